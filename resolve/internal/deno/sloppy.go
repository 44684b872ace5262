package deno

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// This follows https://docs.deno.com/runtime/reference/cli/unstable_flags/#--unstable-sloppy-imports, in the order that Deno 2.9 was seen to take.

var completing = run.Topic{Kind: trace.File, Rule: "deno.json"}

var (
	addedExtensions = []string{".ts", ".js", ".tsx", ".jsx", ".mts", ".mjs"}
	indexFiles      = []string{"index.ts", "index.mts", "index.tsx", "index.js", "index.mjs", "index.jsx"}
	// sourceExtensions has each extension to which Deno adds none, with those that it tries instead.
	sourceExtensions = map[string][]string{
		".js": {".ts", ".tsx"}, ".jsx": {".tsx"}, ".mjs": {".mts"}, ".cjs": {".cts"},
		".ts": nil, ".tsx": nil, ".mts": nil, ".cts": nil, ".json": nil, ".wasm": nil,
	}
)

// sloppySetting reports whether "sloppy-imports" is on, and where. Only the root of a workspace can say so.
func (q *query) sloppySetting() (at source.Span, isOn bool) {
	if _, settings := q.root(); slices.Contains(settings.Get("unstable").Strings(), "sloppy-imports") {
		return settings.Member("unstable").Span(), true
	}
	return at, q.Rules.Switches.SloppyImports
}

// completeSloppily replaces a path that names no file by that of the file which "sloppy-imports" takes for it.
func (q *query) completeSloppily() {
	at, isOn := q.sloppySetting()
	if !isOn || q.Dir == "" || !q.IsPath(q.Specifier) && !fileurl.IsFile(q.Specifier) {
		return
	}
	href, _ := fileurl.Join(fileurl.OfFolder(q.Dir), q.Specifier)
	name, err := fileurl.ToPath(href)
	if err != nil || q.Find(name).IsFile() {
		return
	}
	for _, candidate := range sloppyCandidates(name) {
		if q.Find(candidate).IsFile() {
			q.Step(completing, trace.Chosen).About("sloppy-imports").At(at).Say(`There is no file %p, so "sloppy-imports" takes %p`, name, candidate)
			q.Specifier = fileurl.FromPath(candidate, true)
			return
		}
	}
}

func sloppyCandidates(name string) (candidates []string) {
	stem, extensions := name, addedExtensions
	switch sources, isKnown := sourceExtensions[path.Ext(name)]; {
	case strings.HasSuffix(name, "/"):
		extensions = nil
	case isKnown && sources == nil:
		return nil
	case isKnown:
		stem, extensions = strings.TrimSuffix(name, path.Ext(name)), sources
	}
	for _, extension := range extensions {
		candidates = append(candidates, stem+extension)
	}
	for _, index := range indexFiles {
		candidates = append(candidates, tree.Join(strings.TrimSuffix(name, "/"), index))
	}
	return candidates
}
