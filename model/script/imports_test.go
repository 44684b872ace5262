package script_test

import (
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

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

func FuzzImports(f *testing.F) {
	f.Add("import type { A } from 'a'; declare module 'm' {}\r\ntry { require('b') } catch {}", uint8(1))
	f.Add("<script lang=\"ts\">import a from 'a'</script><p>{import('b')}</p>", uint8(3))
	f.Add("---\nimport a from './a.astro'\n---\n<script>import 'b'</script>", uint8(5))
	f.Add("#!x\nconst exports = await import(`a`).catch(f)", uint8(0))
	extensions := []string{".js", ".ts", ".tsx", ".vue", ".svelte", ".astro"}
	f.Fuzz(func(t *testing.T, text string, kind uint8) {
		file := &source.File{Path: "/a" + extensions[int(kind)%len(extensions)], Text: text}
		scan := script.Imports([]*source.File{file})[0]
		if scan.Err != nil && !strings.HasPrefix(scan.Err.Error(), file.Path+":") {
			t.Errorf("the error names no file: %v", scan.Err)
		}
		for _, found := range append(scan.Imports, scan.TypeOnly...) {
			// An escape or a concatenation may spell the specifier otherwise.
			if found.IsGuarded(); !strings.Contains(found.At.Text(), found.Specifier) && utf8.ValidString(text) && !strings.ContainsAny(text, "\\+`") {
				t.Errorf("%q is placed at %q", found.Specifier, found.At.Text())
			}
		}
		script.AmbientModules(file)
		script.Detect([]byte(text))
	})
}
