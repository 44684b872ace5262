package script_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
)

func TestImports(t *testing.T) {
	cases := []struct{ name, text, want string }{
		{"kinds.js", "import a from 'a'\nexport * from \"b\"\r\nimport(`c`); require('d')", "1 static 'a', 2 static \"b\", 3 dynamic `c`, 3 require 'd'"},
		{"decoys.js", "// import 'a'\nconst s = \"require('b')\", r = /import 'c'/; x.require('d'); import('./' + s); require(s)", ""},
		{"shadow.js", "function f(require) { require('a') }", ""},
		{"own.mjs", "import { createRequire } from 'module'\nconst require = createRequire(import.meta.url)\nawait require('a')", "1 static 'module', 3 require 'a'"},
		{"guarded.cjs", "try { require('a') } catch {}\nif (process.env.NODE_ENV === 'x') require('b')\nwith (a) { b = 010 }\nreturn", "1 require 'a', 2 require 'b'"},
		{"view.js", "const é = <a>it's</a>; import 'a'", "1 static 'a'"},
		{"types.ts", "import type A from 'a'\nimport { B } from 'b'\nimport { c, type C } from 'c'\nexport type { D } from 'd'\nimport e = require('e')\nlet x: A | B | import('f').F = <C>c(e)", "3 static 'c', 5 require 'e'"},
		{"a.vue", "<template><p>import 'no'</p></template>\n<script setup lang=\"ts\">\nimport A from 'a'\nimport type B from 'b'\n</script>", "3 static 'a'"},
		{"a.svelte", "<script context=\"module\">import 'a'</script>\n<script>\n$: b = import('b')</script><script type=\"application/ld+json\">{\"a\":1,\"b\":2}</script>", "1 static 'a', 3 dynamic 'b'"},
		{"a.astro", "---\nimport A from 'a'\nconst s = '<script>'\nif (s) return A\n---\n<A/>\n<script>import 'b'</script>", "2 static 'a', 7 static 'b'"},
		{"broken.js", "import 'a'\nlet x = ;", "error: broken.js:2:9: cannot be parsed: Unexpected \";\""},
	}
	files := make([]*source.File, len(cases))
	for i, c := range cases {
		files[i] = &source.File{Path: c.name, Text: c.text}
	}
	for i, scan := range script.Imports(files) {
		var got []string
		for _, found := range scan.Imports {
			got = append(got, fmt.Sprint(found.At.Line(), " ", found.Kind, " ", found.At.Text()))
		}
		if scan.Err != nil {
			got = append(got, "error: "+scan.Err.Error())
		}
		if strings.Join(got, ", ") != cases[i].want {
			t.Errorf("%s:\n got %s\nwant %s", cases[i].name, strings.Join(got, ", "), cases[i].want)
		}
	}
}

func TestTheDeprecatedHelpersStillAnswer(t *testing.T) {
	file := &source.File{Path: "a.ts", Text: "import type A from 'a'\ntry { require('b') } catch {}\nrequire('c')"}
	scan := script.Imports([]*source.File{file})[0]
	if len(scan.TypeOnly) != 1 || len(scan.Imports) != 2 || !scan.Imports[0].IsGuarded() || scan.Imports[1].IsGuarded() {
		t.Errorf("got %+v", scan)
	}
	if got := script.AmbientModules(&source.File{Text: "declare module 'a/*'"}); len(got) != 1 || got[0] != "a/*" {
		t.Errorf("got %q", got)
	}
}
