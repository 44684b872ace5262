package script

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/mapview-app/mapview/model/source"
)

// Import is one place where a source file asks for a module by a literal specifier.
type Import struct {
	Specifier string
	Kind      ImportKind
	// At covers the specifier with its quotes.
	At source.Span
}

// ImportKind is the syntax of an import.
type ImportKind string

// The kinds. Static covers re-exports too.
const (
	Static  ImportKind = "static"
	Dynamic ImportKind = "dynamic"
	Require ImportKind = "require"
)

// Scan is what one file imports when it runs: imports that only serve types are kept apart.
type Scan struct {
	// Imports are in order, and have the first use of each specifier with each kind.
	Imports []Import
	// TypeOnly are the further imports of a TypeScript file, which are gone when it runs.
	TypeOnly []Import
	// Err is set if the file does not parse. Its imports are then unknown.
	Err error
}

var loaders = map[string]api.Loader{
	".js": api.LoaderJSX, ".mjs": api.LoaderJSX, ".cjs": api.LoaderJSX, ".jsx": api.LoaderJSX,
	".ts": api.LoaderTS, ".mts": api.LoaderTS, ".cts": api.LoaderTS, ".tsx": api.LoaderTSX,
}

// IsSource reports whether a file of this name has imports that run.
func IsSource(name string) bool {
	ext := path.Ext(name)
	_, isScript := loaders[ext]
	return isScript && !strings.HasSuffix(strings.TrimSuffix(name, ext), ".d") || isComponent(name)
}

// block is a stretch of a file that is one script.
type block struct {
	source.Span
	loader api.Loader
	scan   *Scan
}

func blocksOf(file *source.File, scan *Scan) []block {
	if isComponent(file.Path) {
		return componentBlocks(file, scan)
	}
	return []block{{Span: file.Whole(), loader: cmp.Or(loaders[path.Ext(file.Path)], api.LoaderJSX), scan: scan}}
}

const withDecorators = `{"compilerOptions":{"experimentalDecorators":true}}`

// Imports parses the files, on all cores.
func Imports(files []*source.File) []Scan {
	scans := make([]Scan, len(files))
	var plain, inComponents []block
	for i, file := range files {
		switch {
		case isTooDeep(file.Text):
			scans[i].Err = file.Errorf("%v", errTooDeep)
		case isComponent(file.Path):
			inComponents = append(inComponents, blocksOf(file, &scans[i])...)
		default:
			plain = append(plain, blocksOf(file, &scans[i])...)
		}
	}
	parseBlocks(plain, withDecorators)
	// What a component's script imports may be used only by its markup, and must not pass for a type.
	parseBlocks(inComponents, `{"compilerOptions":{"preserveValueImports":true}}`)
	findTypeImports(slices.Concat(plain, inComponents))
	for i := range scans {
		slices.SortFunc(scans[i].Imports, func(a, b Import) int { return a.At.Start - b.At.Start })
	}
	return scans
}

var importKinds = map[api.ResolveKind]ImportKind{
	api.ResolveJSImportStatement: Static, api.ResolveJSDynamicImport: Dynamic,
	api.ResolveJSRequireCall: Require,
}

const namespace = "block"

// parseBlocks uses esbuild as a parser. Its API tells the place of an import only in a message about it, so the plug-in
// answers each with an error. That also ends the build before the work of linking.
func parseBlocks(blocks []block, tsconfig string) {
	if len(blocks) == 0 {
		return
	}
	entries := make([]string, len(blocks))
	for i := range blocks {
		entries[i] = strconv.Itoa(i)
	}
	result := api.Build(api.BuildOptions{
		EntryPoints: entries, Bundle: true, Outdir: "out", Format: api.FormatESModule, Platform: api.PlatformNode, JSX: api.JSXPreserve,
		TsconfigRaw: tsconfig, LogLevel: api.LogLevelSilent, Plugins: []api.Plugin{{Name: "imports", Setup: func(build api.PluginBuild) {
			build.OnResolve(api.OnResolveOptions{Filter: ".*"}, reportImport)
			build.OnLoad(api.OnLoadOptions{Filter: ".*"}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
				i, err := strconv.Atoi(args.Path)
				if err != nil || args.Namespace != namespace {
					return api.OnLoadResult{Contents: new(string), Loader: api.LoaderEmpty}, nil
				}
				text := asPlainImports(blocks[i].Text())
				return api.OnLoadResult{Contents: &text, Loader: blocks[i].loader, ResolveDir: nowhere(text)}, nil
			})
		}}},
	})
	lines := make([][]int, len(blocks))
	for _, message := range result.Errors {
		if message.Location == nil {
			continue
		}
		if i, err := strconv.Atoi(strings.TrimPrefix(message.Location.File, namespace+":")); err == nil {
			if lines[i] == nil {
				lines[i] = lineStarts(blocks[i].Text())
			}
			blocks[i].record(message, lines[i])
		}
	}
}

// nowhere is a folder that does not exist and that the text cannot climb out of, since esbuild would
// search the real disk for the files that a computed specifier might mean.
func nowhere(text string) string {
	return "/mapview-nowhere" + strings.Repeat("/x", strings.Count(text, "../"))
}

func reportImport(args api.OnResolveArgs) (api.OnResolveResult, error) {
	if args.Kind == api.ResolveEntryPoint {
		return api.OnResolveResult{Path: args.Path, Namespace: namespace}, nil
	}
	return api.OnResolveResult{Errors: []api.Message{{Text: "import", Detail: Import{Specifier: args.Path, Kind: importKinds[args.Kind]}}}}, nil
}

func (b block) record(message api.Message, lineStarts []int) {
	place := message.Location
	start := min(b.Start+lineStarts[min(place.Line, len(lineStarts))-1]+place.Column, b.End)
	at := source.Span{File: b.File, Start: start, End: min(start+place.Length, b.End)}
	found, isImport := message.Detail.(Import)
	switch {
	case isImport:
		found.At = at
		b.scan.Imports = append(b.scan.Imports, found)
	// esbuild tries to expand a computed specifier as a pattern, which says nothing about the file.
	case b.scan.Err == nil && !strings.HasPrefix(message.Text, "Could not resolve") && !isForgivable(message.Text):
		b.scan.Err = at.Errorf("cannot be parsed: %s", message.Text)
	}
}

// isForgivable reports whether an error is only about bundling the file as an ES module, which leaves its imports known.
func isForgivable(text string) bool {
	return strings.Contains(text, `"esm" output format`) || strings.HasPrefix(text, "Cannot assign to import") || strings.HasPrefix(text, "Top-level return")
}

// lineStarts counts lines as esbuild does.
func lineStarts(text string) []int {
	starts := []int{0}
	for i, r := range text {
		if r == '\n' || r == '\u2028' || r == '\u2029' || r == '\r' && !strings.HasPrefix(text[i:], "\r\n") {
			starts = append(starts, i+len(string(r)))
		}
	}
	return starts
}

var ownRequire = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\b((?:const|let|var)\s+)require(\s*=\s*[\w$.]*[cC]reateRequire\b)`)
})

// locating matches a resolve with a lone string. One with options looks elsewhere, and one that ends in a slash or a dot names a folder.
var locating = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\b(require|import)(\.meta)?\.resolve\(\s*["'][^"'\n]*[^"'\n/.]["']\s*\)`)
})

// asPlainImports rewrites what esbuild would not take for an import, and moves no specifier.
func asPlainImports(text string) string {
	if strings.Contains(text, "reateRequire") {
		// An ES module makes this require for itself.
		text = ownRequire().ReplaceAllString(text, "${1}requir_${2}")
	}
	if !strings.Contains(text, "require.resolve(") && !strings.Contains(text, "meta.resolve(") {
		return text
	}
	return locating().ReplaceAllStringFunc(text, func(call string) string {
		dot, open := strings.IndexByte(call, '.'), strings.IndexByte(call, '(')
		return call[:dot] + strings.Repeat(" ", open-dot) + call[open:]
	})
}
