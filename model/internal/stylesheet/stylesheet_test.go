package stylesheet

import (
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model/source"
)

var examples = []struct {
	language   Language
	text, want string
}{
	{CSS, `@import "a.css"; @IMPORT url(b.css) screen; @import url( 'c.css' ) layer(x);`, "css-import a.css, css-import b.css, css-import c.css"},
	{CSS, `/* @import "no"; */ a { content: "url(no)"; background: URL(a\ b.png?v=1#x) }`, "css-url a b.png?v=1#x"},
	{CSS, `a { fill: url(#id); b: url(data:a;b), url(//cdn.example.com/a), url(https://example.com/a), url(), my-url(no) }`, ""},
	{CSS, `@namespace svg url(no); @supports (a: url(no)) { a { b: url(yes.png) } }`, "css-url yes.png"},
	{CSS, `.a { composes: b c from "./b.css"; composes: d from global } @value x, y from './c.css';`, "composes ./b.css, composes ./c.css"},
	{CSS, `@reference "../app.css"; @plugin "forms"; @config "./t.js"; a { b: url("{{ asset }}") }`, "css-import ../app.css, tailwind-plugin forms, tailwind-plugin ./t.js"},
	{SCSS, "// it's @use 'no';\n@use 'sass:math'; @use 'a' with ($b: url(b.png)); @forward 'pkg:c' show d;", "sass-use a, css-url b.png, sass-use pkg:c"},
	{SCSS, `@import "a", 'b.css', url(c); @import "d" print; @import "#{$e}";`, "sass-import a, css-import b.css, css-import c, css-import d"},
	{SCSS, `a { b: url($x), url("a" + $x), url(#{$x}/a.png); @include meta.load-css("a", $with: ()); @include meta.load-css("b" + $c) }`, "sass-use a"},
	{Indented, "// a comment\n  @import no\n@import a, b\n@use 'c'\r\na\n  b: url(d.png)", "sass-import a, sass-import b, sass-use c, css-url d.png"},
	{Less, `@import (reference, optional) "a"; @import "b.css"; @import (less) "c.css"; @import "@{d}/e"; @plugin "no"; a { b: url(@c) }`, "less-import a, css-import b.css, less-import c.css"},
	{SCSS, `@use "never closed`, ""},
}

func TestRequests(t *testing.T) {
	for _, example := range examples {
		var got []string
		for _, request := range Requests((&source.File{Text: example.text}).Whole(), example.language) {
			got = append(got, string(request.Kind)+" "+request.Specifier)
		}
		if strings.Join(got, ", ") != example.want {
			t.Errorf("%s\n got %s\nwant %s", example.text, strings.Join(got, ", "), example.want)
		}
	}
}

func FuzzRequests(f *testing.F) {
	for _, example := range examples {
		f.Add(example.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, language := range []Language{CSS, SCSS, Indented, Less} {
			end := 0
			for _, request := range Requests((&source.File{Text: text}).Whole(), language) {
				if request.At.Start < end || request.At.End > len(text) || request.Specifier == "" {
					t.Fatalf("%s: %q is at %d to %d, after %d", language, request.Specifier, request.At.Start, request.At.End, end)
				}
				end = request.At.End
			}
		}
	})
}
