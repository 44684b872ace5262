package tools

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

// readNcc follows the configuration that ncc gives its own copy of webpack.
func readNcc(r *reading) []*Tool {
	t := r.tool(Builds, "webpack")
	t.Before = []setup.Rule{withoutLoaders}
	t.amend(nil, nodeBuiltins())
	t.Rules.Conditions, t.Rules.MainFields, t.Rules.Switches.BrowserObject = []string{"node", "production"}, []string{"main"}, ""
	t.Rules.Extensions = []string{".js", ".mjs", ".ts", ".tsx", ".json", ".node"}
	if r.version.before("0.39.0") {
		t.Rules.Extensions = []string{".js", ".json", ".node", ".mjs", ".ts", ".tsx"}
	}
	t.Rules.SourceExtensions = map[string][]string{".js": {".js", ".ts", ".tsx"}}
	t.Rules.Approximate = r.version.before("0.38.0")
	r.useProjectPaths(t, r.Dir)
	if config := tsconfig.ReadInPart(r.project.Files.At(r.path("tsconfig.json"))); config != nil {
		module := config.Module()
		t.Rules.Approximate = t.Rules.Approximate || module == "" && config.Missing != nil
		t.Requires = func(file string, kind script.ImportKind) bool {
			isCommonJS := module == "commonjs" || strings.HasPrefix(module, "node") && kind == script.Static && !r.isModule(file)
			return isCommonJS && script.IsTypeScript(file)
		}
	}
	for _, name := range r.Flags("-e", "--external") {
		t.Before = append(t.Before, leftOut("--external", static.Text(name), setup.Exact)...)
	}
	entry := cmp.Or(r.manifest(r.Dir).Field("main").Str(), "index")
	if operands := r.Operands("-o --out -e --external --license --target --stats-out"); len(operands) > 1 {
		entry = operands[1]
	}
	if file := r.locate(r.path(entry), r.path("_")); !r.project.Ignores(file) {
		r.enter(t, r.path(entry))
	}
	r.holdEntries(t)
	return []*Tool{r.finish(t)}
}
