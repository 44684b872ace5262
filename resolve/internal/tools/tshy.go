package tools

import (
	"path"
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/trace"
)

// readTshy gives Node's rules on what tshy has tsc make of src: ES modules, and CommonJS besides.
func readTshy(r *reading) []*Tool {
	options := r.machine().JSON(r.manifest(r.home).Field("tshy"))
	t := r.tool(Compiles, "tsx")
	t.addFormats(options.Get("dialects"), "esm", "commonjs")
	t.Does = "runs what " + t.Tool + " makes of this file"
	r.useNode(t)
	// It writes "imports" anew for each dialect, where they lead into src.
	t.Compiles, t.Rules.Approximate = true, r.manifest(r.home).Field("imports") != nil || options.Get("imports").IsSet()
	hasModules := slices.Contains(t.outputs, trace.Import)
	t.Output = &setup.Output{SourceDir: r.path("src"), Dir: r.path("dist/commonjs")}
	if hasModules {
		t.Output.Dir = r.path("dist/esm")
	}
	t.Requires = func(file string, kind script.ImportKind) bool {
		return kind == script.Static && (!hasModules || path.Ext(file) == ".cts")
	}
	for _, file := range paths(r.Dir, orDefault(options.Get("exports"), "src/index.ts")) {
		if tree.Within(t.Output.SourceDir, file) {
			t.Entries = append(t.Entries, r.filesAt(file)...)
		}
	}
	t.Territory = []string{t.Output.SourceDir}
	return []*Tool{t}
}
