package tools

import (
	"cmp"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

// Checker is TypeScript as it looks for the types of a package's files, under a profile or else the one that a tsconfig implies.
func (f *Finder) Checker(home, profile string, config *tsconfig.Config) *Tool {
	origin := ""
	if config != nil {
		origin = tree.Short(f.project.Root, config.File.Path)
		if tree.Within(f.project.Repository(), config.File.Path) {
			origin = tree.Rel(f.project.Root, config.File.Path)
		}
	}
	return f.plain.Get(request{home, "TypeScript " + profile + " " + origin}, func() *Tool {
		var typescript version
		if f.declarer(home, "typescript") != nil {
			typescript = f.versionOf(home, "typescript")
		}
		t := &Tool{Role: Compiles, Does: "looks for these types", Origin: origin}
		t.Rules, t.Tool, t.Version = ownRules(cmp.Or(profile, config.Profile(typescript.major()))), typescript.label("TypeScript"), typescript.release()
		t.Rules.Switches.HashSlash = typescript.atLeast("6.0.0")
		if option := cmp.Or(config.Option("moduleResolution").Member, config.Option("module").Member); option != nil {
			t.At = option.Span()
		} else if config != nil {
			t.At = config.File.LineSpan(1)
		}
		t.Requires = func(file string, kind script.ImportKind) bool {
			if t.Rules.Traits.ModeByFormat {
				return kind == script.Static && !f.isModule(file)
			}
			return config.Module() == "commonjs" && !t.Rules.Switches.IgnoresExports && profile == "" && path.Ext(file) != ".mts"
		}
		return t
	})
}

// ScriptedChecks are TypeScript under each tsconfig that a script of a package names, and that is there only to check files.
// tsd is among them.
func (f *Finder) ScriptedChecks(home string) (checks []*Tool) {
	for _, c := range f.Commands(home) {
		if c.Program == "tsd" && f.declarer(home, c.Program) != nil {
			checks = append(checks, f.tsd(home, c))
		}
		named := c.Flag("-p", "--project")
		if named == "" || !has(compilers, c.Program) {
			continue
		}
		config := f.tsconfigAt(f.firstFile(c.Dir, named, named+"/tsconfig.json"))
		if config != nil && config.Missing == nil && (c.Has("--noEmit") || config.Option("noEmit").Value().IsTrue()) {
			checks = append(checks, f.TypeCheck(home, "", config))
		}
	}
	return checks
}

// tsd sets "moduleResolution" itself, by "module": Node 10's, unless that is one of Node's.
func (f *Finder) tsd(home string, c scripts.Command) *Tool {
	return f.plain.Get(request{home, "tsd"}, func() *Tool {
		settings := f.manifest(home).Field("tsd")
		config, _ := tsconfig.Nearest(f.project.Files, tree.Join(c.Dir, "_"))
		profile := "ts-node10"
		if has("node16 nodenext", strings.ToLower(cmp.Or(settings.Get("compilerOptions").Get("module").Str(), config.Module()))) {
			profile = "ts-nodenext"
		}
		t := *f.Checker(home, profile, config)
		t.Name, t.Home, t.Tool = f.prefixOf(home)+"tsd", home, f.versionOf(home, "tsd").label("tsd")
		t.Origin, t.At = tree.Short(f.project.Root, c.At.File.Path)+", "+c.Origin(), c.At
		t.Claims = globs(c.Dir, append(c.Flags("-f", "--files"), "**/*.test-d.ts?(x)", cmp.Or(settings.Get("directory").Str(), "test-d")+"/**")...)
		return &t
	})
}
