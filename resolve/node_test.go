package resolve_test

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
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

// withPackage is a project whose one package, p, has the given manifest.
func withPackage(t testing.TB, manifest string) *resolve.Resolver {
	files := map[string]string{"package.json": "{}", "node_modules/p/package.json": manifest, "node_modules/q/index.js": ""}
	for _, name := range []string{"a.js", "b.js", "index.js", "lib/index.js", "lib/a.js", "with space.js", "[id].js", "a.ts", "a.wasm", "a.node"} {
		files["node_modules/p/"+name] = ""
	}
	files["node_modules/p/esm.js"] = "export {}"
	return open(t, tree.NewMemory("/app", files), "/app")
}

func short(result trace.Result) string {
	if result.Failure != nil {
		return result.Failure.Code
	}
	return strings.TrimSpace(strings.TrimPrefix(result.URL, "file:///app/node_modules/") + " " + string(result.Format))
}

// The expected answers were taken from the real Node of each line.
func TestNodeRules(t *testing.T) {
	const inside = "/app/node_modules/p/x.js"
	for _, c := range []struct {
		name, manifest, specifier, from, profile string
		imported, required                       string
	}{
		{name: "key order", manifest: `{"exports":{"default":"./a.js","import":"./b.js"}}`, imported: "p/a.js", required: "p/a.js"},
		{name: "nested fall-through", manifest: `{"exports":{"node":{"require":"./a.js"},"default":"./b.js"}}`, imported: "p/b.js", required: "p/a.js"},
		{name: "null stops the search", manifest: `{"exports":{"import":null,"default":"./b.js"}}`, imported: "ERR_PACKAGE_PATH_NOT_EXPORTED", required: "p/b.js"},
		{name: "array skips invalid", manifest: `{"exports":["a.js",null,"./b.js"]}`, imported: "p/b.js", required: "p/b.js"},
		{name: "array keeps missing", manifest: `{"exports":["./gone.js","./b.js"]}`, imported: "ERR_MODULE_NOT_FOUND", required: "MODULE_NOT_FOUND"},
		{name: "specificity", manifest: `{"exports":{"./*":"./b.js","./l/*":"./lib/*.js"}}`, specifier: "p/l/a", imported: "p/lib/a.js", required: "p/lib/a.js"},
		{name: "star cannot climb", manifest: `{"exports":{"./*":"./*"}}`, specifier: "p/lib/%2E./a.js", imported: "ERR_INVALID_MODULE_SPECIFIER", required: "ERR_INVALID_MODULE_SPECIFIER"},
		{name: "slash keys are dead", manifest: `{"exports":{"./lib/":"./lib/"}}`, specifier: "p/lib/a.js", imported: "ERR_PACKAGE_PATH_NOT_EXPORTED", required: "ERR_PACKAGE_PATH_NOT_EXPORTED"},
		{name: "mixed keys", manifest: `{"exports":{".":"./a.js","node":"./b.js"}}`, imported: "ERR_INVALID_PACKAGE_CONFIG", required: "ERR_INVALID_PACKAGE_CONFIG"},
		{name: "fraction as condition", manifest: `{"exports":{"1.5":"./a.js"}}`, imported: "ERR_INVALID_PACKAGE_CONFIG", required: "ERR_INVALID_PACKAGE_CONFIG"},
		{name: "target is a URL", manifest: `{"exports":"./with%20space.js?x"}`, imported: "p/with%20space.js?x", required: "p/with%20space.js"},
		{name: "main is a folder", manifest: `{"main":"lib"}`, imported: "p/lib/index.js", required: "p/lib/index.js"},
		{name: "main is missing", manifest: `{"main":"gone"}`, imported: "p/index.js", required: "p/index.js"},
		{name: "no extension", manifest: `{}`, specifier: "p/a", imported: "ERR_MODULE_NOT_FOUND", required: "p/a.js"},
		{name: "folder", manifest: `{}`, specifier: "p/lib", imported: "ERR_UNSUPPORTED_DIR_IMPORT", required: "p/lib/index.js"},
		{name: "self-reference", manifest: `{"name":"me","exports":"./a.js"}`, specifier: "me", from: inside, imported: "p/a.js", required: "p/a.js"},
		{name: "imports to a package", manifest: `{"imports":{"#q":"q"}}`, specifier: "#q", from: inside, imported: "q/index.js", required: "q/index.js"},
		{name: "imports to a built-in", manifest: `{"imports":{"#fs":"fs"}}`, specifier: "#fs", from: inside, imported: "node:fs", required: "ERR_INVALID_URL_SCHEME"},
		{name: "no imports", manifest: `{}`, specifier: "#a", from: inside, imported: "ERR_PACKAGE_IMPORT_NOT_DEFINED", required: "MODULE_NOT_FOUND"},
		{name: "unknown built-in", manifest: `{}`, specifier: "node:gone", imported: "ERR_UNKNOWN_BUILTIN_MODULE", required: "MODULE_NOT_FOUND"},
		{name: "prefix-only built-in", manifest: `{}`, specifier: "test", imported: "ERR_MODULE_NOT_FOUND", required: "MODULE_NOT_FOUND"},
		{name: "fault in a skipped field", manifest: `{"scripts":{"a":"b",},"main":"a.js"}`, imported: "p/a.js", required: "p/a.js"},
		{name: "fault at the top", manifest: `{"main":"a.js",}`, imported: "ERR_INVALID_PACKAGE_CONFIG", required: "ERR_INVALID_PACKAGE_CONFIG"},

		{name: "fault in a skipped field", profile: "node20", manifest: `{"scripts":{"a":"b",}}`, imported: "ERR_INVALID_PACKAGE_CONFIG", required: "SyntaxError"},
		{name: "module-sync", profile: "node18", manifest: `{"exports":{"module-sync":"./a.js","default":"./b.js"}}`, imported: "p/b.js", required: "p/b.js"},
		{name: "module-sync", profile: "node20", manifest: `{"exports":{"module-sync":"./a.js","default":"./b.js"}}`, imported: "p/a.js", required: "p/a.js"},
		{name: "exports false", profile: "node20", manifest: `{"exports":false}`, imported: "ERR_PACKAGE_PATH_NOT_EXPORTED", required: "ERR_PACKAGE_PATH_NOT_EXPORTED"},
		{name: "exports false", profile: "node22", manifest: `{"exports":false}`, imported: "p/index.js", required: "p/index.js"},
		{name: "type null", profile: "node22", manifest: `{"type":null}`, imported: "ERR_INVALID_PACKAGE_CONFIG", required: "ERR_INVALID_PACKAGE_CONFIG"},
		{name: "main as a URL", profile: "node20", manifest: `{"main":"%61.js"}`, imported: "p/a.js", required: "p/index.js"},
		{name: "main as a path", profile: "node22", manifest: `{"main":"%61.js"}`, imported: "p/index.js", required: "p/index.js"},
		{name: "hash and slash", profile: "node22", manifest: `{"imports":{"#/*":"./*.js"}}`, specifier: "#/a", from: inside, imported: "ERR_INVALID_MODULE_SPECIFIER", required: "ERR_INVALID_MODULE_SPECIFIER"},
		{name: "hash and slash", profile: "node24", manifest: `{"imports":{"#/*":"./*.js"}}`, specifier: "#/a", from: inside, imported: "p/a.js", required: "p/a.js"},
		{name: "brackets", profile: "node18", manifest: `{}`, specifier: "p/[id].js", imported: "p/[id].js", required: "p/[id].js"},
		{name: "brackets", profile: "node20", manifest: `{}`, specifier: "p/[id].js", imported: "p/%5Bid%5D.js", required: "p/%5Bid%5D.js"},
		{name: "removed built-in", profile: "node26", manifest: `{}`, specifier: "_stream_wrap", imported: "ERR_MODULE_NOT_FOUND", required: "MODULE_NOT_FOUND"},
	} {
		resolver := withPackage(t, c.manifest)
		for mode, want := range map[trace.Mode]string{trace.Import: c.imported, trace.Require: c.required} {
			q := trace.Query{Specifier: cmp.Or(c.specifier, "p"), From: cmp.Or(c.from, "/app/main.js"), Mode: mode, Profile: c.profile}
			if got := short(resolver.Resolve(q)); got != want {
				t.Errorf("%s, %s under %q: got %s, want %s", c.name, mode, c.profile, got, want)
			}
		}
	}
}

func TestNodeFormats(t *testing.T) {
	for _, c := range []struct{ manifest, file, profile, want string }{
		{`{"type":"module"}`, "a.js", "node18", "module"},
		{`{"type":"commonjs"}`, "esm.js", "node24", "commonjs"},
		{`{"type":"Module"}`, "a.js", "node24", "commonjs"},
		{`{}`, "esm.js", "node18", "commonjs"},
		{`{}`, "esm.js", "node20", "module"},
		{`{"type":"module"}`, "a.ts", "node20", ""},
		{`{"type":"module"}`, "a.ts", "node22", "module-typescript"},
		{`{}`, "a.wasm", "node22", "wasm"},
		{`{}`, "a.node", "node22", ""},
		{`{}`, "a.node", "node24", "addon"},
		{`{}`, "package.json", "node18", "json"},
	} {
		got := withPackage(t, c.manifest).Resolve(trace.Query{Specifier: "p/" + c.file, Mode: trace.Import, Profile: c.profile, Format: true})
		if got.Failure != nil || string(got.Format) != c.want {
			t.Errorf("%s in %s under %s: got %s, want %q", c.file, c.manifest, c.profile, short(got), c.want)
		}
	}
}

func TestEveryProfileLoads(t *testing.T) {
	resolver := withPackage(t, "{}")
	for _, name := range resolver.Profiles() {
		if p, err := resolver.Profile(name); err != nil || p.Summary == "" || p.Family == "" {
			t.Errorf("%s: got %+v, %v", name, p, err)
		}
	}
}

func TestPasted(t *testing.T) {
	for text, want := range map[string]string{
		" a/b ": "a/b ", `"a"`: "a ", `'a';`: "a ", "it's": "it's ",
		`import x, { y as require } from "a";`: "a import", "import('a')": "a import", `} from 'a'`: "a import",
		`const from = require("a").b`: "a require", `export * from "a"`: "a import",
	} {
		if specifier, mode := resolve.Pasted(text); specifier+" "+string(mode) != want {
			t.Errorf("%s: got %q, %q", text, specifier, mode)
		}
	}
	for text, want := range map[string]string{
		`src\a.js:3:14`: "src/a.js", "file:///a.js:3": "file:///a.js", "http://localhost:8080": "http://localhost:8080", `"a 1"`: "a 1",
	} {
		if got := resolve.PastedReferrer(text); got != want {
			t.Errorf("%s: got %q", text, got)
		}
	}
}

func TestImportable(t *testing.T) {
	now, _ := model.Demo()
	resolver := open(t, now.Tree, now.Path)
	for typed, want := range map[string]string{
		"coinage/": "coinage coinage/locales/de coinage/locales/en", "#": "#settings", "./s": "./hydrate.js ./render.js ./settings.dev.js ./settings.js",
	} {
		if got := strings.Join(resolver.Importable(trace.Query{Specifier: typed, From: "src/render.js"}), " "); got != want {
			t.Errorf("%s: got %s, want %s", typed, got, want)
		}
	}
}

func TestExpectDoesNotClaimToHaveTriedWhatItHasNot(t *testing.T) {
	for count, want := range map[int]string{3: "No mode, condition, profile or specifier reaches it", 100: "too many to try them all"} {
		conditions := `"default":"./a.js"`
		for i := range count {
			conditions += fmt.Sprintf(`,"c%d":"./a.js"`, i)
		}
		resolver := open(t, tree.NewMemory("/app/node_modules/q/node_modules/p", map[string]string{"package.json": `{"exports":{` + conditions + `}}`, "a.js": ""}), "/app")
		if e := resolver.Expect(resolver.Trace(trace.Query{Specifier: "p"}), "node_modules/q/node_modules/p/a.js"); !strings.Contains(e.Text, want) {
			t.Errorf("%d conditions: %s", count, e.Text)
		}
	}
}

func TestAManifestBehindALoopOfLinksCountsAsMissing(t *testing.T) {
	files := tree.NewMemory("/app", map[string]string{"node_modules/p/package.json -> package.json": "", "node_modules/p/index.js": ""})
	if got := short(open(t, files, "/app").Resolve(trace.Query{Specifier: "p", Mode: trace.Require})); got != "p/index.js" {
		t.Errorf("got %s", got)
	}
}
