package yamldoc

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/mapview-app/mapview/model/source"
)

func outline(values []Value) string {
	var out strings.Builder
	for _, v := range values {
		fmt.Fprintf(&out, "%q@%d=%q{%s}", v.Key, v.At.Start, v.text, outline(v.members))
	}
	return out.String()
}

func TestQuickReadsAsTheLibraryDoes(t *testing.T) {
	line := rapid.Custom(func(t *rapid.T) string {
		pick := func(options ...string) string { return rapid.SampledFrom(options).Draw(t, "part") }
		return pick("", "", "  ", "  ", "    ") + pick("a:", "b:", "'@c/d@1(e)':", `"f@npm:1, g":`, "/h/1_i:", "j@https://k#l:", "- m", "# n", "---", "<<:", "") +
			pick("", "", "", " 1.0", " '>=1'", " 'it''s'", ` "\t"`, " {}", " []", " {a: b, c: 'd'}", " {a: x://y?z}", " [a, b]", " a # b", " a: b", " |-", " &x", " *x", " ^1 || ^2", " 'open") +
			pick("\n", "\n", "\r\n", " \n")
	})
	accepted := 0
	rapid.Check(t, func(t *rapid.T) {
		for range 50 {
			file := &source.File{Text: "top:\n" + strings.Join(rapid.SliceOfN(line, 0, 4).Draw(t, "lines"), "")}
			if quick, ok := parseQuickly(file); ok {
				accepted++
				if full, err := parseFully(file); err != nil || outline(quick) != outline(full) {
					t.Fatalf("%q: quickly %s, fully %s, %v", file.Text, outline(quick), outline(full), err)
				}
			}
		}
	})
	if accepted == 0 {
		t.Error("the quick reader accepted nothing")
	}
}

func TestMergeKeys(t *testing.T) {
	docs, err := Parse(&source.File{Text: "a: &a {x: 1, y: 2}\nb:\n  <<: [*a]\n  x: 3\n"})
	if err != nil {
		t.Fatal(err)
	}
	if b := docs[0].Get("b"); b.Get("x").Str() != "3" || b.Get("y").Str() != "2" {
		t.Errorf("got %s", outline(docs))
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"a:\n  'b@1(c)':\n    d: {e: f, g: 'h'}\n    i: [j, k]\n  l:\n  - m\n---\nn: \"o\"\r\n",
		"a: &a {x: 1}\nb:\n  <<: [*a]\n  ? c\n  : |-\n    d # e\n",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		file := &source.File{Path: "/a.yaml", Text: text}
		full, err := parseFully(file)
		if err != nil && !strings.HasPrefix(err.Error(), file.Path) {
			t.Fatalf("the error names no file: %v", err)
		}
		// The quick reader lets pass some bytes and lengths that YAML forbids, so only what both accept is compared.
		if quick, ok := parseQuickly(file); ok && err == nil && outline(quick) != outline(full) {
			t.Fatalf("quickly %s, fully %s", outline(quick), outline(full))
		}
	})
}
