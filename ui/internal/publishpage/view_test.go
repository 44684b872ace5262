package publishpage

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

func show(t *testing.T, files map[string]string) (*uitest.Loop, *View) {
	loop := uitest.New(t)
	s := loop.State()
	v := New(s)
	loop.Show(v.Content())
	loop.Open(s, uitest.Files(files))
	s.Go(state.Place{View: state.Publish})
	v.Visit(s.Place)
	return loop, v
}

var packages = map[string]string{
	"package.json":     `{"private": true, "workspaces": ["p/*"]}`,
	"p/a/package.json": `{"name": "a", "scripts": {"build": "tsc"}, "main": "dist/a.js"}`,
	"p/b/package.json": `{"name": "b", "files": ["lib"], "devDependencies": {"c": "1"},
		"exports": {".": {"import": "./lib/b.mjs", "require": "./lib/b.js"}, "./extra": "./extra.js", "./tools": "./lib/tools.js"}}`,
	"p/b/lib/b.js": "", "p/b/lib/b.mjs": "", "p/b/extra.js": "", "p/b/lib/tools.js": "require('c')",
}

func TestEachCellLeadsToItsTrace(t *testing.T) {
	loop, v := show(t, packages)
	loop.Expect(v.verdict.String, "2 problems")
	loop.Expect(v.detail.heading.String, `import "b/extra"`)
	loop.Expect(v.detail.trace.Steps.String, "does not have that file")

	v.table.rows.Row(0).Cells[1].Open()
	loop.Expect(v.detail.trace.Answer.String, "lib/b.mjs")
	v.table.rows.OnKey(fyne.KeyRight)
	loop.Expect(v.detail.trace.Answer.String, "lib/b.js")

	left := v.state.Place
	v.table.rows.Select(2)
	loop.Expect(v.detail.trace.Answer.String, "package c")
	v.Visit(left)
	loop.Expect(v.detail.heading.String, `require("b")`)
}

func TestAFindingSelectsItsCell(t *testing.T) {
	loop, v := show(t, packages)
	loop.Expect(v.findings.String, `Add "extra.js" to "files"`)
	for row := range v.findings.Len() {
		if strings.Contains(v.findings.Row(row).String(), "Move c") {
			v.findings.Click(row)
		}
	}
	if v.state.Place.Cell != "./tools node24 import" {
		t.Errorf("it is at %+v", v.state.Place)
	}
}

func TestTheFilterAndTheListOfPackages(t *testing.T) {
	loop, v := show(t, packages)
	loop.Expect(v.table.rows.String, "./extra")
	if v.Search.SetText("TOOLS"); v.table.rows.Len() != 1 {
		t.Errorf("the filter leaves:\n%s", v.table.rows)
	}
	v.Search.SetText("nothing")
	loop.Expect(v.table.head.String, "No entry matches")
	v.packages.Select(0)
	loop.Expect(loop.Text, "Run npm run build in p/a")
}

func TestAProfileTakesThePlaceOfTheUsualOnes(t *testing.T) {
	loop, v := show(t, packages)
	loop.Expect(v.table.head.String, "webpack")
	v.state.SetRules(state.Rules{Profile: "bun"})
	loop.Expect(v.table.head.String, "bun")
}

func TestAPrivateProjectSaysSo(t *testing.T) {
	loop, v := show(t, map[string]string{"package.json": `{"name": "a", "private": true}`})
	loop.Expect(loop.Text, "Nothing is published")
	v.setTarball("/gone.tgz")
	loop.Expect(loop.Text, "no such tarball")
}
