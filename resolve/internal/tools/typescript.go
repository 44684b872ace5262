package tools

import (
	"cmp"
	"path"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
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
func (f *Finder) ScriptedChecks(home string) (checks []*Tool) {
	for _, c := range f.Commands(home) {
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
