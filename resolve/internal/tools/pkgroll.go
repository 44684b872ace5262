package tools

import (
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// readPkgroll follows pkgroll 2, which builds what the package.json publishes.
func readPkgroll(r *reading) []*Tool {
	m := r.machine()
	t := r.nodeResolveTool(r.object(map[string]static.Value{
		"extensions": m.Texts(".mjs", ".js", ".ts", ".jsx", ".tsx", ".json"), "exportConditions": m.Texts(r.Flags("--export-condition")...),
	}))
	t.Rules.SourceExtensions = sourcesFirst()
	r.useProjectPaths(t, r.Dir, r.Flag("-p", "--tsconfig"))
	t.Before = append(r.dependenciesLeftOut(shippedFields, static.Value{}), t.Before...)
	// It takes "imports" for aliases or for entries, by its version.
	t.Rules.Approximate = r.version.before("2.12.0") || r.Flag("--src", "--srcdist") != "" || r.manifest(r.home).Field("imports") != nil
	files, folders := r.sourcesOfTargets()
	for _, folder := range folders {
		t.claim(scanned(folder, "**"))
	}
	r.enterPatterns(t, r.Dir, m.Texts(append(files, r.Flags("-i", "--input")...)...))
	r.holdEntries(t)
	return []*Tool{r.finish(t)}
}
