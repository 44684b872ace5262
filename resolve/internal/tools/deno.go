package tools

import (
	"slices"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
)

const denoFlags = "-c --config --import-map --lock --cert --location --seed --filter --port --host -o --output --target --include --conditions"

func isDenoProject(f *Finder, home string) bool { return f.DenoSign(home) != "" }

// DenoSign is the file that shows a folder to be Deno's: its configuration, or its lockfile with no package.json. It may be empty.
func (f *Finder) DenoSign(dir string) string {
	return f.denoSigns.Get(dir, func() string {
		if config := f.firstFile(dir, scripts.DenoConfigs...); config != "" || f.manifest(dir) != nil {
			return config
		}
		return f.firstFile(dir, "deno.lock")
	})
}

func readDeno(r *reading) []*Tool {
	operands := r.Operands(denoFlags)
	config := r.jsonIn(r.firstFile(r.Dir, scripts.DenoConfigs...))
	switch {
	case r.Program == "":
		return slices.Concat(r.denoExports(config), r.denoTests(config, "test", nil), r.denoTests(config, "bench", nil))
	// That flag checks the examples in comments, and not the files.
	case len(operands) == 0, r.Has("--doc-only"):
		return nil
	case has("test bench", operands[0]):
		return r.denoTests(config, operands[0], operands[1:])
	case has("check cache", operands[0]):
		return r.startingAt(r.denoTool(Runs), operands[1:]...)
	case has("run serve compile bundle", operands[0]) && len(operands) > 1:
		operands = operands[1:]
	}
	return r.startingAt(r.denoTool(Runs), operands[0])
}

func (r *reading) denoTool(role Role) *Tool {
	unread := r.Flag("-c", "--config", "--import-map")
	if unread != "" && r.path(unread) == r.firstFile(r.Dir, scripts.DenoConfigs...) {
		unread = ""
	}
	t := r.otherRuntime(role, "deno", unread)
	t.Rules.Switches.SloppyImports = r.Has("--sloppy-imports", "--unstable-sloppy-imports")
	if file := r.DenoSign(r.home); r.Program == "" {
		t.Origin, t.At = r.short(file), r.firstLine(file)
	}
	return t
}

// denoTests serves the subcommands test and bench, each of which names its files and its part of the configuration.
func (r *reading) denoTests(config *jsondoc.Value, subcommand string, places []string) []*Tool {
	names := []string{"**/?(*[._])" + subcommand + ".?(m)[jt]s?(x)"}
	if subcommand == "test" {
		names = append(names, "**/__tests__/**/*.?(m)[jt]s?(x)")
	}
	if len(places) == 0 {
		places = config.Get(subcommand).Get("include").Strings()
	}
	patterns := r.patternsIn(places, names...)
	patterns = append(patterns, excluding(slices.Concat(config.Get("exclude").Strings(), config.Get(subcommand).Get("exclude").Strings()))...)
	isTest := r.matcher(patterns)
	// Beside a package.json, a deno.json may be there only to publish, and the tests another runner's.
	isSure := r.Program != "" || r.manifest(r.home) == nil
	claims := func(file string) bool { return isTest(file) && (r.Program != "" || r.isUnclaimedAtHome(file)) }
	if !isSure || !slices.ContainsFunc(r.sourcesUnder(r.Dir), claims) {
		return nil
	}
	t := r.denoTool(Tests)
	t.Claims, t.Part = claims, subcommand
	return []*Tool{t}
}

func (r *reading) denoExports(config *jsondoc.Value) []*Tool {
	if r.manifest(r.home) != nil {
		return nil
	}
	targets := config.Get("exports").Strings()
	for _, member := range config.Get("exports").Members() {
		targets = append(targets, member.Str())
	}
	t := r.denoTool(Runs)
	t.Role, t.Task, t.Does = Publishes, publishedTask, loadsForUsers
	return r.startingAt(t, targets...)
}
