package literal

import (
	"testing"

	"github.com/mapview-app/mapview/model/source"
)

func TestEditsKeepTheLayout(t *testing.T) {
	alias := func(v *Value) Edit { return v.Set(v.Requote(`"b"`), "resolve", "alias", "@a") }
	inline := func(v *Value) Edit { return v.Add(v.Requote(`"x"`), "inline") }
	for _, c := range []struct {
		name, file, text string
		edit             func(*Value) Edit
		want             string
	}{
		{"empty", "a.js", `export default {}`, alias, `export default { resolve: { alias: { "@a": "b" } } }`},
		{"JSON", "a.json", "{\r\n  \"a\": 1\r\n}", inline, "{\r\n  \"a\": 1,\r\n  \"inline\": [\"x\"]\r\n}"},
		{
			"parameters and imports are no literals", "a.ts", "import d, { e } from 'v'\nexport default d(({ mode }) => ({\n\tresolve: {\n\t\tx: /[{,]/,\n\t},\n}))", alias,
			"import d, { e } from 'v'\nexport default d(({ mode }) => ({\n\tresolve: {\n\t\tx: /[{,]/,\n\t\talias: { '@a': 'b' },\n\t},\n}))",
		},
		{"a spread keeps the last word", "a.js", `module.exports = { ...base }`, inline, `module.exports = { inline: ["x"], ...base }`},
		{"an array grows", "a.js", "x = { inline: [`${a, b}`] }", inline, "x = { inline: [`${a, b}`, \"x\"] }"},
		{"removal", "a.json", `{"a": 1, "b": {}}`, func(v *Value) Edit { return v.Remove("a") }, `{"b": {}}`},
		{"a shorthand is left", "a.js", `x = { resolve }`, alias, ""},
		{"a call is left", "a.js", `x = { inline: f([]) }`, inline, ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			objects := Objects(&source.File{Path: c.file, Text: c.text})
			if len(objects) != 1 {
				t.Fatalf("%d objects, want 1", len(objects))
			}
			got := ""
			if edit := c.edit(objects[0]); edit != (Edit{}) {
				got = Apply(c.text, []Edit{edit})
			}
			if got != c.want {
				t.Errorf("got  %q\nwant %q", got, c.want)
			}
		})
	}
}

func FuzzAnEditLeavesTheBracketsPaired(f *testing.F) {
	f.Add("export default { a: [1, /]/], b() {}, ...c }")
	f.Fuzz(func(t *testing.T, text string) {
		for _, v := range Objects(&source.File{Path: "a.js", Text: text}) {
			if edit := v.Add("1", "a"); edit != (Edit{}) && tokenize(Apply(text, []Edit{edit})) == nil {
				t.Errorf("%q breaks %q", edit.Text, text)
			}
		}
	})
}
