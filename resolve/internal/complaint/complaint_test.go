package complaint

import (
	"encoding/binary"
	"fmt"
	"io"
	"strings"
	"testing"
	"unicode/utf16"
)

func read(tb testing.TB, log io.Reader) []Complaint {
	tb.Helper()
	found, _, err := Read(tb.Context(), log)
	if err != nil {
		tb.Fatal(err)
	}
	return found
}

func brief(found []Complaint) string {
	var parts []string
	for _, c := range found {
		parts = append(parts, strings.Join(strings.Fields(strings.Join([]string{c.Tool.Name, c.Version, "|", c.Specifier, c.Named, c.Package, c.Subpath, c.Target, c.Name, "|", c.From, c.Frame}, " ")), " "))
	}
	return strings.Join(parts, "; ")
}

var samples = []struct{ log, want string }{
	{"Error: Cannot find module 'a'\nRequire stack:\n- /app/b.js\n\nNode.js v22.1.0", "Node.js 22.1.0 | a | /app/b.js"},
	{"#12 3.456 Error: Cannot find module 'a'\n#12 3.456 Require stack:\n#12 3.456 - /app/b.js", "Node.js | a | /app/b.js"},
	{"Error: Cannot find module 'a'\r\nRequire stack:\r\n- C:\\Users\\Ada Byron\\app\\b.js\r\n", `Node.js | a | C:\Users\Ada Byron\app\b.js`},
	{"Error [ERR_MODULE_NOT_FOUND]: Cannot find\npackage 'a' imported\nfrom /app/b.js", "Node.js | a | /app/b.js"},
	{"Error [ERR_MODULE_NOT_FOUND]: Cannot find package 'a' imported from /home/runner\n/app/b.js", "Node.js | a | /home/runner/app/b.js"},
	{" RUN  v3.0.0 /app\nError: Cannot find package 'a' imported from /app/b.js", "Vitest 3.0.0 | a | /app/b.js"},
	{"▲ Next.js 15.0.0\n./app/(shop)/[id]/page.tsx:3:1\nModule not found: Can't resolve 'a'", "Next.js 15.0.0 | a | ./app/(shop)/[id]/page.tsx"},
	{"error: [ERR_PACKAGE_PATH_NOT_EXPORTED] Package subpath './x' is not defined by \"exports\" in '/p/package.json' imported from 'file:///m.js'", "Deno | ./x | file:///m.js"},
	{"error: Error: Unable to resolve module a from /app/App.js: a could not be found", "Metro | a | /app/App.js"},
	{`Unable to resolve "a" from "src/App.tsx"`, "Metro | a | src/App.tsx"},
	{"Uncaught TypeError: The specifier “a” was a bare specifier, but was not remapped to anything.", "A browser | a |"},
	{"TypeError: Module name, 'a' does not resolve to a valid URL.", "A browser | a |"},
	{"Uncaught SyntaxError: The requested module '/b.js' does not provide an export named 'c' (at a.js:1:9)", "A browser | /b.js c | a.js"},
	{"a.ts(1,2): error TS2307: Cannot find module 'x' or its corresponding type declarations.\nb.ts:1:2 - error TS2307: Cannot find module 'x'", "TypeScript | x | a.ts; TypeScript | x | b.ts"},
	{"SyntaxError: Importing binding name 'b' is not found.", "A browser | b |"},
	{"TypeError: error loading dynamically imported module: http://127.0.0.1/a.js", "A browser | http://127.0.0.1/a.js |"},
	{"While trying to resolve module `a` from file `/app/App.js`, the package", "Metro | a | /app/App.js"},
	{`The package at "node_modules/a/i.js" attempted to import the Node standard library module "fs".`, "Metro | fs | node_modules/a/i.js"},
	{"a.ts(1,2): error TS2307: Das Modul \"x\" wurde nicht gefunden.\nb.ts(1,2): error TS2307: 找不到模块“x”。", "TypeScript | | a.ts; TypeScript | | b.ts"},
	{"Error [ERR_MODULE_NOT_FOUND]: Cannot find package 'a' imported from \r\n/app/b.js\r\n", "Node.js | a | /app/b.js"},
	{strings.Repeat("\rbuilding 10% of the modules", 500) + "\rUnable to resolve \"a\" from \"b.js\"\n", "Metro | a | b.js"},
	{"started\r\n" + inUTF16("über\r\nUnable to resolve \"ä\" from \"b.js\"\r\n") + "Unable to resolve \"c\" from \"d.js\"", "Metro | ä | b.js; Metro | c | d.js"},
	{"TypeError: Cannot read properties of undefined", ""},
}

func inUTF16(text string) string {
	var stored []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		stored = binary.LittleEndian.AppendUint16(stored, unit)
	}
	return string(stored)
}

func TestWordings(t *testing.T) {
	for _, s := range samples {
		if got := brief(read(t, strings.NewReader(s.log))); got != s.want {
			t.Errorf("%s\n got %s\nwant %s", s.log, got, s.want)
		}
	}
}

func TestAnErrorIsFoundWhereverABlockEnds(t *testing.T) {
	for skipped := blockLines - contextLines - 5; skipped < blockLines+5; skipped++ {
		log := strings.Repeat("ok\n", skipped) + samples[0].log + "\n" + strings.Repeat("x", 3*longestLine) + strings.Repeat("\nok", blockLines)
		if got := brief(read(t, strings.NewReader(log))); got != samples[0].want {
			t.Fatalf("after %d lines: %s", skipped, got)
		}
	}
}

func TestOnlyTheFirstDistinctErrorsAreKept(t *testing.T) {
	var log strings.Builder
	for i := range 3 * Most {
		fmt.Fprintf(&log, "Cannot find module 'a%d' from 'b.js'\n", i/2)
	}
	found, isCut, err := Read(t.Context(), strings.NewReader(log.String()))
	if err != nil || !isCut || len(found) != Most || found[Most-1].Specifier != "a99" {
		t.Errorf("%d errors, cut: %v, %v", len(found), isCut, err)
	}
}

func FuzzRead(f *testing.F) {
	for _, s := range samples {
		f.Add(s.log)
	}
	f.Fuzz(func(t *testing.T, log string) {
		for _, c := range read(t, strings.NewReader(log)) {
			if c.Tool == nil || c.Text == "" {
				t.Errorf("got %+v", c)
			}
		}
	})
}
