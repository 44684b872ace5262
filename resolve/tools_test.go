package resolve_test

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

func toolFiles(manifest string) map[string]string {
	return map[string]string{
		"node_modules/p/package.json":                manifest,
		"package.json":                               "{}",
		"main.js":                                    "",
		"src/a.ts":                                   "",
		"m/mod.ts":                                   "",
		"m/deno.json":                                `{"name":"@s/m","exports":"./mod.ts"}`,
		"deno.json":                                  `{"workspace":["./m"],"imports":{"@/":"./src/","alias":"npm:p@^1"}}`,
		"node_modules/q/package.json":                "{}",
		"node_modules/q/outer.js":                    "",
		"node_modules/p/a.js":                        "",
		"node_modules/p/b.js":                        "",
		"node_modules/p/index.js":                    "",
		"node_modules/p/lib.js":                      "",
		"node_modules/p/lib/index.js":                "",
		"node_modules/p/lib/a.js":                    "",
		"node_modules/p/view.js":                     "",
		"node_modules/p/view.ios.js":                 "",
		"node_modules/p/sub/index.js":                "",
		"node_modules/p/node_modules/q/index.js":     "",
		"node_modules/p/esm.js":                      "export default 1",
		"node_modules/p/sub/package.json":            "{}",
		"node_modules/p/node_modules/q/package.json": "{}",
	}
}

// The expected answers were taken from the real tools, through scripts/conformance/references/tools.mjs. An empty one is a failure.
func TestToolRules(t *testing.T) {
	const outside, inside = "/app/main.js", "/app/node_modules/p/index.js"
	for _, c := range []struct {
		profile, rule, manifest string
		mode                    trace.Mode
		specifier, from, want   string
	}{
		{"vite", "first condition decides", `{"exports":{"browser":{"worker":"./a.js"},"default":"./b.js"}}`, trace.Import, "p", outside, ""},
		{"vite", "unchecked target", `{"exports":{"./x":"lib/a"}}`, trace.Import, "p/x", outside, "node_modules/p/lib/a.js"},
		{"vite", "first main only", `{"module":"gone.js","main":"a.js"}`, trace.Import, "p", outside, ""},
		{"vite", "browser entry is no module", `{"browser":"a.js","module":"b.js"}`, trace.Import, "p", outside, "node_modules/p/b.js"},
		{"vite", "browser entry is a module", `{"browser":"esm.js","module":"b.js"}`, trace.Import, "p", outside, "node_modules/p/esm.js"},
		{"vite", "browser entry under require", `{"browser":"a.js","module":"b.js"}`, trace.Require, "p", outside, "node_modules/p/a.js"},
		{"vite", "entry replaced", `{"main":"a.js","browser":{"./a.js":"./b.js"}}`, trace.Import, "p", outside, "node_modules/p/b.js"},
		{"vite", "subpath replaced", `{"browser":{"a.js":"./b.js"}}`, trace.Import, "p/a", outside, "node_modules/p/b.js"},
		{"vite", "bare name matches a path", `{"browser":{"./q.js":false}}`, trace.Import, "q", inside, "empty:"},
		{"vite", "nearest copy only", `{}`, trace.Import, "q/outer.js", inside, ""},
		{"vite", "empty built-in", `{}`, trace.Import, "fs", outside, "empty:"},
		{"vite", "path loses its slash", `{}`, trace.Import, "./lib/", inside, "node_modules/p/lib.js"},
		{"vite", "folder by its exports", `{"exports":"./a.js"}`, trace.Import, ".", inside, "node_modules/p/a.js"},
		{"vite", "folder falls back to its index", `{"main":"gone.js"}`, trace.Import, ".", inside, "node_modules/p/index.js"},
		{"vite", "query is cut first", `{"exports":{"./x":"./a.js"}}`, trace.Import, "p/x?raw", outside, "node_modules/p/a.js?raw"},
		{"vite-ssr", "no browser object", `{"main":"a.js","browser":{"./a.js":"./b.js"}}`, trace.Import, "p", outside, "node_modules/p/a.js"},
		{"vite-ssr", "built-in", `{}`, trace.Import, "fs", outside, "node:fs"},
		{"jest", "main loses its slash", `{"main":"lib/"}`, trace.Require, "p", outside, "node_modules/p/lib.js"},
		{"jest", "outer copy", `{}`, trace.Require, "q/outer.js", inside, "node_modules/q/outer.js"},
		{"jest-jsdom", "node under require", `{"exports":{"node":"./a.js","browser":"./b.js"}}`, trace.Require, "p", outside, "node_modules/p/a.js"},
		{"jest-jsdom", "no node under import", `{"exports":{"node":"./a.js","browser":"./b.js"}}`, trace.Import, "p", outside, "node_modules/p/b.js"},
		{"react-native", "falls back to files", `{"exports":"./b.js"}`, trace.Import, "p/a", outside, "node_modules/p/a.js"},
		{"react-native", "platform file", `{}`, trace.Import, "p/view", outside, "node_modules/p/view.ios.js"},
		{"react-native", "react-native object", `{"browser":{"./a.js":false},"react-native":{"./a.js":"./b.js"}}`, trace.Import, "./a", inside, "node_modules/p/b.js"},
		{"react-native", "no self-reference", `{"name":"me","exports":"./a.js"}`, trace.Import, "me", inside, ""},
		{"react-native", "nearest exports", `{"exports":{"./sub":"./a.js"}}`, trace.Import, "p/sub", outside, "node_modules/p/sub/index.js"},
		{"deno", "deno under import", `{"exports":{"deno":"./a.js","default":"./b.js"}}`, trace.Import, "p", outside, "node_modules/p/a.js"},
		{"deno", "no deno under require", `{"exports":{"deno":"./a.js","default":"./b.js"}}`, trace.Require, "p", outside, "node_modules/p/b.js"},
		{"deno", "import map", `{}`, trace.Import, "@/a.ts", outside, "src/a.ts"},
		{"deno", "no import map under require", `{}`, trace.Require, "@/a.ts", outside, ""},
		{"deno", "no extension added", `{}`, trace.Import, "@/a", outside, ""},
		{"deno", "npm alias with a subpath", `{"name":"p","version":"1.2.0","exports":{"./x":"./a.js"}}`, trace.Import, "alias/x", outside, "node_modules/p/a.js"},
		{"deno", "npm range does not fit", `{"name":"p","version":"1.2.0"}`, trace.Import, "npm:p@2", outside, ""},
		{"deno", "workspace member", `{}`, trace.Import, "@s/m", outside, "m/mod.ts"},
	} {
		t.Run(c.profile+"/"+c.rule, func(t *testing.T) {
			resolver := open(t, tree.NewMemory("/app", toolFiles(c.manifest)), "/app")
			result := resolver.Resolve(trace.Query{Profile: c.profile, Mode: c.mode, Specifier: c.specifier, From: c.from})
			if got := strings.TrimPrefix(result.URL, "file:///app/"); got != c.want {
				t.Errorf("got %q (%v), want %q", got, result.Failure, c.want)
			}
		})
	}
}

// Deno needs a registry for these, so the answers are what the lockfile says.
func TestDenoLock(t *testing.T) {
	resolver := open(t, tree.NewMemory("/app", map[string]string{
		"deno.json": `{"nodeModulesDir":"auto","imports":{"path":"jsr:@std/path@^1.0.0","p":"npm:p@^2.1.0"}}`,
		"deno.lock": `{"version":"5","specifiers":{"jsr:@std/path@1":"1.0.8","npm:p@^2.1.0":"2.3.0_q@1.0.0"},
			"redirects":{"https://example.com/a.ts":"https://example.com/v2/a.ts"}}`,
		"node_modules/.deno/p@2.3.0/node_modules/p/index.js": "",
	}), "/app")
	for specifier, want := range map[string]string{
		"path":                     "jsr:@std/path@1.0.8",
		"path/join":                "jsr:@std/path@1.0.8/join",
		"jsr:@std/path@2":          "jsr:@std/path@2",
		"p":                        "file:///app/node_modules/.deno/p@2.3.0/node_modules/p/index.js",
		"https://example.com/a.ts": "https://example.com/v2/a.ts",
	} {
		result := resolver.Resolve(trace.Query{Profile: "deno", Mode: trace.Import, Specifier: specifier, From: "/app/main.ts"})
		if result.URL != want {
			t.Errorf("%s: got %q (%v), want %q", specifier, result.URL, result.Failure, want)
		}
	}
}

func TestDenoFindsALockedPackageUnderAnotherName(t *testing.T) {
	resolver := open(t, tree.NewMemory("/app", map[string]string{
		"deno.json": `{"nodeModulesDir":"manual","imports":{"short":"npm:@a/long@^1.0.0","later":"npm:later@2"}}`,
		"deno.lock": `{"version":"5","specifiers":{"npm:@a/long@1":"1.2.0"},"npm":{"@a/long@1.2.0":{}},"workspace":{"dependencies":["npm:@a/long@1"]}}`,
	}), "/app")
	q := trace.Query{Profile: "deno", Mode: trace.Import, Specifier: "short", From: "/app/main.ts"}
	if failure := resolver.Resolve(q).Failure; failure == nil || !strings.Contains(failure.Message, "the files of @a/long@1.2.0 are not available") {
		t.Errorf("got %v, want only its files to be missing", failure)
	}
	q.Specifier = "later"
	if fixes := resolver.Trace(q).Fixes; len(fixes) != 1 || fixes[0].Text != "Run deno install" {
		t.Errorf("the fixes for a package that is not installed are %+v", fixes)
	}
}
