package script_test

import (
	"encoding/json"
	"fmt"
	"hash/maphash"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
)

var loaders = map[string]api.Loader{
	".js": api.LoaderJSX, ".mjs": api.LoaderJSX, ".cjs": api.LoaderJSX, ".jsx": api.LoaderJSX,
	".ts": api.LoaderTS, ".mts": api.LoaderTS, ".cts": api.LoaderTS, ".tsx": api.LoaderTSX,
}

var esbuildKinds = map[api.ResolveKind]script.ImportKind{
	api.ResolveJSImportStatement: script.Static, api.ResolveJSDynamicImport: script.Dynamic, api.ResolveJSRequireCall: script.Require,
}

// view is what both readers can tell of a file.
type view struct{ imports, exports []string }

func (v view) String() string {
	return fmt.Sprint(slices.Compact(slices.Sorted(slices.Values(v.imports))), slices.Compact(slices.Sorted(slices.Values(v.exports))))
}

// askEsbuild gives false for a file that esbuild refuses.
func askEsbuild(file *source.File) (v view, ok bool) {
	var mu sync.Mutex
	collect := func(args api.OnResolveArgs) (api.OnResolveResult, error) {
		mu.Lock()
		defer mu.Unlock()
		if kind := esbuildKinds[args.Kind]; kind != "" {
			v.imports = append(v.imports, fmt.Sprint(kind, " ", args.Path, " ", args.With["type"]))
		}
		return api.OnResolveResult{External: true}, nil
	}
	result := api.Build(api.BuildOptions{
		Stdin:  &api.StdinOptions{Contents: file.Text, Loader: loaders[filepath.Ext(file.Path)]},
		Bundle: true, Metafile: true, Format: api.FormatESModule, Platform: api.PlatformNeutral, JSX: api.JSXPreserve, LogLevel: api.LogLevelSilent,
		TsconfigRaw: `{"compilerOptions":{"experimentalDecorators":true}}`,
		Plugins:     []api.Plugin{{Name: "collect", Setup: func(b api.PluginBuild) { b.OnResolve(api.OnResolveOptions{Filter: ".*"}, collect) }}},
	})
	var meta struct {
		Inputs  map[string]struct{ Format string }
		Outputs map[string]struct{ Exports []string }
	}
	if json.Unmarshal([]byte(result.Metafile), &meta) != nil {
		return v, false
	}
	if meta.Inputs["<stdin>"].Format == "esm" && !strings.Contains(filepath.Ext(file.Path), "ts") {
		v.exports = meta.Outputs["stdin.js"].Exports
	}
	return v, true
}

// viewOf leaves out the exports of TypeScript, where esbuild knows which local names are types.
func viewOf(m *script.Module) (v view) {
	exports := m.Exports
	for _, r := range m.Requests {
		if r.Timing != script.Never && !r.Locates {
			attribute := r.Attribute("type")
			if r.Asserts {
				attribute = ""
			}
			v.imports = append(v.imports, fmt.Sprint(r.Kind, " ", r.Specifier, " ", attribute))
		}
		if r.ReExports {
			exports = slices.Concat(exports, r.Names)
		}
	}
	for _, b := range exports {
		if b.As != "" && !strings.Contains(filepath.Ext(m.File.Path), "ts") {
			v.exports = append(v.exports, b.As)
		}
	}
	return v
}

// disagreement is empty if the two agree, or if esbuild refuses the file.
func disagreement(file *source.File) (text string, isCompared bool) {
	want, ok := askEsbuild(file)
	if !ok {
		return "", false
	}
	m := script.Parse(file)
	got := viewOf(m)
	// esbuild does not follow a require that createRequire made.
	if strings.Contains(file.Text, "reateRequire") {
		got.imports = slices.DeleteFunc(got.imports, func(s string) bool { return strings.HasPrefix(s, "require ") && !slices.Contains(want.imports, s) })
	}
	// It gives a default export to a file that has import statements and also uses module or exports.
	if len(got.exports) == 0 && slices.Equal(want.exports, []string{"default"}) && !strings.Contains(file.Text, "export default") {
		want.exports = nil
	}
	if m.Err != nil || got.String() != want.String() {
		return fmt.Sprintf("%s: %v\n got %.600v\nwant %.600v", file.Path, m.Err, got, want), true
	}
	return "", true
}

// corpus reads the distinct scripts under the folders in $MAPVIEW_CORPUS, or else the demo project's.
func corpus(tb testing.TB) (files []*source.File) {
	tb.Helper()
	dirs := filepath.SplitList(os.Getenv("MAPVIEW_CORPUS"))
	if len(dirs) == 0 {
		dirs = []string{"../../assets"}
	}
	seed, seen := maphash.MakeSeed(), map[uint64]bool{}
	for _, dir := range dirs {
		err := filepath.WalkDir(dir, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || !entry.Type().IsRegular() || loaders[filepath.Ext(name)] == api.LoaderNone || !script.IsSource(name) {
				return err
			}
			content, err := os.ReadFile(name)
			if hash := maphash.Bytes(seed, content); !seen[hash] {
				seen[hash], files = true, append(files, source.Decode(name, content))
			}
			return err
		})
		if err != nil {
			tb.Fatal(err)
		}
	}
	return files
}

func TestAgreesWithEsbuild(t *testing.T) {
	files := corpus(t)
	if os.Getenv("MAPVIEW_CORPUS") == "" {
		files = append(files, seeds()...)
	}
	compared := 0
	for _, isCompared := range parallel.Map(files, func(file *source.File) bool {
		text, isCompared := disagreement(file)
		if text != "" {
			t.Error(text)
		}
		return isCompared
	}) {
		if isCompared {
			compared++
		}
	}
	t.Logf("compared %d files; esbuild refuses %d more", compared, len(files)-compared)
	if compared <= len(files)*9/10 {
		t.Error("too few files were compared")
	}
}

func seeds() (files []*source.File) {
	for name, text := range map[string]string{
		"a.js":  "#!x\nimport a, { b as c } from 'a' with { type: 'json' }\nexport * as d from 'd'\nexport const { e = /'/, f: [g] } = await import(`h`).catch(c)",
		"a.cjs": "try { require(a ? 'b' : 'c') } catch {}\n0 && require('d')\nclass A { static #b = (require) => require('e') }\nfor (var f in g) x = `${f}` / 2",
		"a.ts":  "import { A, b } from 'a'; import type C from 'c'; import D from 'd'\nexport enum E { f = b<A>(1) }\nlet g: import('g').G = <T,>(h?: T): h is D => !h!",
		"a.tsx": "import A from 'a'; import b from 'b'\nexport default <T,>(c: T) => <A d='e' {...c}>it's {c ? <b/> : <></>}</A>",
	} {
		files = append(files, &source.File{Path: "/" + name, Text: text})
	}
	return files
}

func FuzzParse(f *testing.F) {
	extensions := []string{".js", ".cjs", ".ts", ".tsx", ".vue", ".svelte", ".astro"}
	for _, seed := range seeds() {
		f.Add(seed.Text, uint8(slices.Index(extensions, filepath.Ext(seed.Path))))
	}
	f.Add("<script lang=\"ts\">import a from 'a'</script><p>{import('b')}</p>", uint8(4))
	f.Add("---\nimport a from './a.astro'\n---\n<script>import 'b'</script>", uint8(6))
	f.Fuzz(func(t *testing.T, text string, kind uint8) {
		file := &source.File{Path: "/a" + extensions[int(kind)%len(extensions)], Text: text}
		m := script.Parse(file)
		if m.Err != nil && !strings.HasPrefix(m.Err.Error(), file.Path+":") {
			t.Errorf("the error names no file: %v", m.Err)
		}
		if _, isScript := loaders[filepath.Ext(file.Path)]; isScript {
			if again, body := script.ParseTree(file); (body == nil) != (m.Err != nil) || viewOf(again).String() != viewOf(m).String() {
				t.Errorf("the record differs if a tree is built: %v", again.Err)
			}
		}
		for _, r := range m.Requests {
			// An escape or a sum may spell the specifier otherwise.
			if written := r.At.Text(); written[1:len(written)-1] != r.Specifier && !strings.ContainsAny(written, `\+`) {
				t.Errorf("%q is placed at %q", r.Specifier, written)
			}
		}
	})
}

func BenchmarkParse(b *testing.B) {
	files, size := corpus(b), 0
	for _, file := range files {
		size += len(file.Text)
	}
	b.SetBytes(int64(size))
	for b.Loop() {
		for _, file := range files {
			script.Parse(file)
		}
	}
}
