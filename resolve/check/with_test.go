package check_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/model/tree/treetest"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

func open(t testing.TB, files tree.Tree, root string) *resolve.Resolver {
	t.Helper()
	project, err := model.Open(files, root)
	if err != nil {
		t.Fatal(err)
	}
	resolver, err := resolve.New(project)
	if err != nil {
		t.Fatal(err)
	}
	return resolver
}

func with(t testing.TB, resolver *resolve.Resolver, changes ...tree.Change) *resolve.Resolver {
	t.Helper()
	next, err := resolver.With(changes...)
	if err != nil {
		t.Fatal(err)
	}
	return next
}

func run(t testing.TB, resolver *resolve.Resolver, options check.Options) *check.Report {
	t.Helper()
	found, err := check.Run(t.Context(), resolver, options)
	if err != nil {
		t.Fatal(err)
	}
	return found
}

// settings has the texts that each file other than a plain source may have. The empty one stands for no file.
var settings = map[string][]string{
	"package.json": {
		`{"name": "app", "workspaces": ["lib"], "scripts": {"build": "vite build", "test": "vitest"}, "dependencies": {"lib": "*", "ink": "1"}}`,
		`{"name": "app", "workspaces": ["lib"], "scripts": {"build": "next build", "test": "jest"}, "dependencies": {"next": "15", "ink": "1"}}`,
		`{"name": "app", "workspaces": ["lib"], "type": "module", "bin": "tool.js", "scripts": {"start": "node src/a.js", "types": "tsc"}}`,
		`{"name": "app", "main": "src/a.js", "browser": "src/b.js", "devDependencies": {"webpack": "5"}}`,
	},
	"lib/package.json": {`{"name": "lib", "main": "index.js"}`, `{"name": "lib", "browser": "index.js", "module": "other.js"}`, ""},
	"tsconfig.json":    {`{"compilerOptions": {"moduleResolution": "bundler", "paths": {"@/*": ["./src/*"]}}}`, `{"include": ["src"]}`, ""},
	"vite.config.js":   {`import alias from './alias.js'; export default { resolve: { alias } }`, "export default {}", ""},
	"alias.js":         {`export default { '@': '/src' }`, `export default { '@': '/lib' }`, "export default {}"},
	"jest.config.js":   {`module.exports = { moduleNameMapper: { '^@/(.*)': '<rootDir>/src/$1' } }`, "module.exports = {}", ""},
	"index.html":       {`<script type="module" src="/src/a.js"></script>`, `<script type="module" src="/src/c.ts"></script>`, ""},
	"src/env.d.ts":     {`declare module 'ghost'`, ""},
	".gitignore":       {"dist", "dist\nsrc/deep", ""},
	"mapview.toml":     {"[check]\nignore = ['ghost']", "[profiles.own]\nextends = 'vite'\n[[files]]\nmatch = ['lib']\nprofile = 'own'", "", ""},
}

var (
	sources    = strings.Fields("src/a.js src/b.js src/c.ts src/deep/d.tsx src/a.test.js app/page.tsx lib/index.js lib/other.js tool.js")
	specifiers = strings.Fields(`./a.js ./b ./B.js ./c ./deep/d ../src/a.js ../src/b.js ./other.js @/b.js @/c ./style.css ./dist/x.js
		lib ink ghost fs ./gone.js ./b.js?raw`)
	openings = []string{
		"", "", "", "", "", "\n\n", "'use client'\n", "#!/usr/bin/env node\n", "/** @jest-environment jsdom */\n",
		"jest.mock('ghost', () => 1, { virtual: true })\n", "vi.mock('ghost', () => ({}))\n", "import.meta.glob('./deep/*')\n",
	}
	statements = []string{"import '%s'\n", "import '%s'\n", "require('%s')\n", "import('%s')\n", "try { require('%s') } catch {}\n"}
)

const lockfile = `{"lockfileVersion": 3, "packages": {"": {"name": "app", "workspaces": ["lib"]}, "lib": {},
	"node_modules/lib": {"link": true, "resolved": "lib"}, "node_modules/ink": {"version": "1.0.0"}}}`

// editor makes random projects, and changes them.
type editor struct {
	*rand.Rand
	files map[string]string
}

func (e editor) pick(options []string) string { return options[e.IntN(len(options))] }

func (e editor) source() string {
	text := e.pick(openings)
	for range e.IntN(4) {
		text += fmt.Sprintf(e.pick(statements), e.pick(specifiers))
	}
	return text + "// end\n"
}

func newEditor(seed uint64) editor {
	e := editor{rand.New(rand.NewPCG(seed, 0)), map[string]string{"src/style.css": "", "src/deep/": "", "app/": "", "lib/": ""}}
	if seed%3 == 0 {
		e.files["package-lock.json"] = lockfile
	} else {
		e.files["node_modules/lib -> ../lib"], e.files["node_modules/ink/index.js"] = "", "exports.a = 1"
	}
	for _, name := range sources {
		e.set(name, e.source())
	}
	for _, name := range slices.Sorted(maps.Keys(settings)) {
		e.set(name, e.pick(settings[name]))
	}
	return e
}

func (e editor) set(name, text string) tree.Change {
	if e.files[name] = text; text == "" {
		delete(e.files, name)
	}
	return tree.Change{Path: name, Text: text, Removed: text == ""}
}

func (e editor) change() tree.Change {
	switch name := e.pick(sources); e.IntN(10) {
	case 0:
		return e.set(name, "")
	case 1, 2:
		name = e.pick(slices.Sorted(maps.Keys(settings)))
		return e.set(name, e.pick(settings[name]))
	case 3, 4, 5:
		return e.set(name, e.source())
	default:
		return e.set(name, "\n"+e.files[name]+fmt.Sprintf(e.pick(statements), e.pick(specifiers)))
	}
}

// answers has a line for all that a resolver says of its project.
func answers(t *testing.T, resolver *resolve.Resolver, profiles []string) (lines []string) {
	t.Helper()
	say := func(subject string, encoded []byte, err error) {
		lines = append(lines, fmt.Sprint(subject, ": ", string(encoded), " ", err))
	}
	checked := run(t, resolver, check.Options{Load: true, Profiles: profiles})
	lines = append(lines, fmt.Sprint(checked.Extent(), checked.Profiles, checked.Guesses))
	for _, f := range checked.Findings {
		lines = append(lines, fmt.Sprint(f.Place(), f.Kind, f.Program, f.Profiles, f.Cause, f.Verdict.Reason, len(f.Fixes)))
	}
	programs, _ := resolver.Programs()
	for _, p := range programs.List {
		lines = append(lines, fmt.Sprint(p.Name, p.Profile, p.Origin, p.Entries, p.Files))
	}
	for _, name := range sources {
		for _, written := range resolver.Written(trace.Query{From: name, Profile: slices.Concat(profiles, []string{profile.Auto})[0]}) {
			encoded, err := json.Marshal(report.TraceOf(resolver.Trace(written.Query)))
			say(name, encoded, err)
		}
	}
	return lines
}

func requireSame(t *testing.T, step string, got, want []string) {
	t.Helper()
	for i := range max(len(got), len(want)) {
		if i >= min(len(got), len(want)) || got[i] != want[i] {
			t.Fatalf("%s:\n got %q\nwant %q", step, got[i:min(i+1, len(got))], want[i:min(i+1, len(want))])
		}
	}
}

func TestWithEqualsAFreshLoad(t *testing.T) {
	for seed := range uint64(24) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			t.Parallel()
			e, root := newEditor(seed), "/app"
			fresh := func() *resolve.Resolver { return open(t, model.SelfContained(tree.NewMemory(root, e.files)), root) }
			resolver := fresh()
			if seed%3 == 1 {
				root = treetest.Write(t, e.files)
				resolver = open(t, tree.Disk(), root)
			}
			for step := range 16 {
				before, unchanged := resolver, fresh()
				changes := []tree.Change{e.change()}
				if e.IntN(5) == 0 {
					changes = append(changes, e.change())
				}
				resolver = with(t, resolver, changes...)
				// Some are asked nothing, so that the next inherits what is not yet known.
				if e.IntN(4) == 0 {
					continue
				}
				profiles := [][]string{nil, nil, {"vite"}, {"jest"}}[e.IntN(4)]
				what := fmt.Sprintf("step %d, %+v", step, changes)
				requireSame(t, what, answers(t, resolver, profiles), answers(t, fresh(), profiles))
				if step%4 == 0 {
					requireSame(t, "before "+what, answers(t, before, nil), answers(t, unchanged, nil))
				}
			}
		})
	}
}

// app is a Vite app of TypeScript files, each with six imports and 40 lines of code. One further import is broken.
func app(count int) map[string]string {
	files := map[string]string{
		"package.json":                  `{"scripts": {"build": "tsc && vite build"}, "dependencies": {"ink": "1", "pen": "1"}}`,
		"tsconfig.json":                 `{"compilerOptions": {"moduleResolution": "bundler", "paths": {"@/*": ["./src/*"]}}}`,
		"vite.config.js":                `export default { resolve: { alias: { '@': '/src' } } }`,
		"index.html":                    `<script type="module" src="/src/d0/f0.ts"></script>`,
		"node_modules/ink/package.json": `{"name": "ink", "exports": "./index.js"}`,
		"node_modules/ink/index.js":     "export default () => []",
		"node_modules/pen/package.json": `{"name": "pen"}`,
		"node_modules/pen/index.js":     "module.exports = 1",
		"src/broken.ts":                 "export * from './gone'",
	}
	folders := count / 20
	for i := range count {
		text := fmt.Sprintf("import a from 'ink'\nimport b from 'pen'\nimport c from './f%d'\n", (i+1)%20)
		text += fmt.Sprintf("import d from '../d%d/f1'\nimport e from '@/d%d/f2'\nimport type T from '@/d0/f%d'\n", i%folders, (i+1)%folders, i%20)
		for n := range 10 {
			text += fmt.Sprintf("export function f%d(x: T, y: number): string {\n", n)
			text += "  const z = a(b, c, d, e).map((v: T) => v.id + y)\n  return `${x.name}: ${z}`\n}\n"
		}
		files[fmt.Sprintf("src/d%d/f%d.ts", i/20, i%20)] = text + "export default f0\n"
	}
	return files
}

// save gives one of an app's files a new import, which fails.
func save(files map[string]string, n int) (tree.Change, trace.Query) {
	name, specifier := fmt.Sprintf("src/d%d/f%d.ts", n%3, n%20), fmt.Sprint("./new", n%7)
	return tree.Change{Path: name, Text: fmt.Sprintf("import '%s'\n%s", specifier, files[name])},
		trace.Query{From: name, Specifier: specifier, Profile: profile.Auto}
}

func TestASaveSharesTheOtherFilesAnswers(t *testing.T) {
	files := app(60)
	before := open(t, tree.NewMemory("/app", files), "/app")
	failureIn := func(resolver *resolve.Resolver) *trace.Failure {
		imports, _ := resolver.ImportsOf(trace.Query{From: "src/broken.ts", Profile: profile.Auto})
		return imports[0].Failure
	}
	first := failureIn(before)
	change, _ := save(files, 1)
	saved := with(t, before, change)
	if failureIn(saved) != first {
		t.Error("a save resolves another file's import again")
	}
	added := with(t, saved, tree.Change{Path: "src/gone.ts"})
	if failureIn(added) != nil || failureIn(saved) == nil {
		t.Error("a new file is not in just the new project")
	}
	if added.Project().ModuleAt("src/broken.ts") != before.Project().ModuleAt("src/broken.ts") {
		t.Error("a new file has another parsed again")
	}
}

func TestASaveThatBringsAnotherProgramToASoundFile(t *testing.T) {
	before := open(t, tree.NewMemory("/app", map[string]string{
		"package.json":  `{"type": "module", "scripts": {"build": "vite build", "start": "node server.js"}}`,
		"index.html":    `<script type="module" src="/src/main.js"></script>`,
		"server.js":     "import './src/shared.js'",
		"src/main.js":   "import './shared.js'",
		"src/shared.js": "import './leaf'",
		"src/leaf.js":   "",
	}), "/app")
	if found := run(t, before, check.Options{}); len(found.Findings) > 0 {
		t.Fatalf("under Vite, which adds the extension: %+v", found.Findings)
	}
	found := run(t, with(t, before, tree.Change{Path: "src/main.js", Text: "import './leaf.js'"}), check.Options{})
	if found.Faults() != 1 || found.Findings[0].File != "src/shared.js" {
		t.Errorf("under Node, which does not: %+v", found.Findings)
	}
}

func TestASaveOfAFileThatAProgramKnowsByALink(t *testing.T) {
	files := map[string]string{
		"package.json":                     `{"type": "module", "scripts": {"test": "vitest"}}`,
		"test/a.test.js -> ../common/a.js": "",
		"common/a.js":                      "",
		"lib/helper.js":                    "import './leaf'",
		"lib/leaf.js":                      "",
	}
	before := open(t, tree.NewMemory("/app", files), "/app")
	unchanged := answers(t, before, nil)
	files["common/a.js"] = "import '../lib/helper.js'"
	want := answers(t, open(t, tree.NewMemory("/app", files), "/app"), nil)
	if slices.Equal(want, unchanged) {
		t.Fatal("the save changes no answer")
	}
	requireSame(t, "after the save", answers(t, with(t, before, tree.Change{Path: "common/a.js", Text: files["common/a.js"]}), nil), want)
}

func TestSavesKeepNoMemory(t *testing.T) {
	files := app(60)
	resolver := open(t, tree.NewMemory("/app", files), "/app")
	heapAfter := func(saves int) int64 {
		for n := range saves {
			change, q := save(files, n)
			if n%100 == 99 {
				change.Path = "src/added.ts"
			}
			resolver = with(t, resolver, change)
			resolver.Resolve(q)
		}
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	// To keep as little as each save's text would take more.
	const mostBytes = 1 << 20
	if first, later := heapAfter(150), heapAfter(1050); later-first > mostBytes {
		t.Errorf("the heap grew from %d to %d bytes", first, later)
	}
	runtime.KeepAlive(resolver)
}

// BenchmarkSave gives one of 10,000 files on disk an import that fails, and then traces that or checks the whole project.
// Under "new edge" it also gains or loses one that resolves, so that each file's program is searched for again.
func BenchmarkSave(b *testing.B) {
	files := app(10_000)
	resolver, saves := open(b, tree.Disk(), treetest.Write(b, files)), 0
	for _, edit := range []string{"same edges", "new edge"} {
		next := func() trace.Query {
			saves++
			change, q := save(files, saves%2)
			if edit == "new edge" {
				change.Text += fmt.Sprintf("import '@/d%d/f3'\n", saves%499)
			}
			resolver = with(b, resolver, change)
			return q
		}
		b.Run(edit+"/trace", func(b *testing.B) {
			run(b, resolver, check.Options{})
			for b.Loop() {
				q := next()
				if traced := resolver.Trace(q); traced.Failure == nil || traced.Guess {
					b.Fatalf("%+v", traced.Result)
				}
			}
		})
		for _, name := range []string{"check", "load"} {
			b.Run(edit+"/"+name, func(b *testing.B) {
				options := check.Options{Load: name == "load", Nested: true}
				run(b, resolver, options)
				for b.Loop() {
					next()
					if found := run(b, resolver, options); found.Faults() < 2 || found.Faults() > 3 {
						b.Fatal(found.Verdict())
					}
				}
			})
		}
	}
}
