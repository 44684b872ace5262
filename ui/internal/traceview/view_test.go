package traceview

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

func open(t *testing.T) (*uitest.Loop, *View) {
	loop := uitest.New(t)
	s := loop.State()
	v := New(s)
	s.PlaceChanged.Listen(func() { v.Visit(s.Place) })
	loop.Show(v.Content())
	loop.Open(s, uitest.Files(map[string]string{
		"mapview.toml":                    `conditions = ["browser"]`,
		"package.json":                    `{"name": "app", "type": "module", "dependencies": {"paint": "1"}}`,
		"src/main.js":                     "import 'node:fs';\nimport 'paint/brush'; import 'node:os';\nimport './gone.js';",
		"src/legacy.cjs":                  "",
		"node_modules/paint/web.js":       "",
		"node_modules/paint/esm.mjs":      "",
		"node_modules/paint/fallback.cjs": "",
		"node_modules/paint/package.json": `{"name": "paint", "version": "1.0.0", "exports": {"./brush": {
			"deno": "./web.js",
			"browser": "./web.js",
			"import": "./esm.mjs",
			"default": "./fallback.cjs"}}}`,
	}))
	return loop, v
}

func TestTraceFollowsTypingAndRules(t *testing.T) {
	loop, v := open(t)
	answer := v.trace.Answer.String
	test.Type(v.specifier, "paint/bru")
	loop.Expect(answer, "ERR_PACKAGE_PATH_NOT_EXPORTED")
	test.Type(v.specifier, "sh")
	loop.Expect(answer, "✓ Resolves web.js  in  paint@1.0.0")
	for _, want := range []string{"deno not active", "browser chosen", "default not reached"} {
		loop.Expect(v.trace.Steps.String, want)
	}
	loop.Expect(v.trace.Source.Title.String, "node_modules/paint/package.json line 3")

	v.state.SetRules(v.state.Rules.Toggled("browser"))
	loop.Expect(answer, "Resolves esm.mjs")
	loop.Expect(v.trace.Source.Title.String, "line 4")
}

func TestBothFieldsComplete(t *testing.T) {
	loop, v := open(t)
	v.state.SetRules(state.Rules{Profile: "node26"})
	test.Type(v.specifier, "paint/bsh")
	loop.Until(v.specifier.Offering, v.specifier.Offers.String)
	v.specifier.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	test.Type(v.from, "lgcy")
	loop.Until(v.from.Offering, v.from.Offers.String)
	v.from.TypedKey(&fyne.KeyEvent{Name: fyne.KeyTab})

	loop.Expect(v.trace.Answer.String, "Resolves fallback.cjs")
	want := state.Place{View: state.Trace, Specifier: "paint/brush", From: "src/legacy.cjs"}
	if v.state.Place != want || v.modePicker.Text != "require" {
		t.Errorf("at %+v in mode %s", v.state.Place, v.modePicker.Text)
	}
}

func TestTabLeadsFromTheSpecifierToTheReferrer(t *testing.T) {
	loop, v := open(t)
	canvas := loop.Window.Canvas()
	canvas.Focus(v.specifier)
	canvas.FocusNext()
	if canvas.Focused() != v.from {
		t.Errorf("the focus is on a %T", canvas.Focused())
	}
}

func TestExampleLeadsToItsTrace(t *testing.T) {
	loop, v := open(t)
	loop.Expect(v.examples.String, "Try paint")
	v.examples.Click(0)
	if v.state.Place.Specifier != "paint" {
		t.Errorf("at %+v", v.state.Place)
	}
}

func TestMissingReferrerIsPointedOut(t *testing.T) {
	loop, v := open(t)
	const note = "The referrer does not exist"
	v.Visit(state.Place{Specifier: "node:fs", From: "src/mian.js"})
	loop.Expect(v.trace.Answer.String, note)
	v.Visit(state.Place{Specifier: "node:os", From: "src/main.js"})
	loop.Expect(v.trace.Answer.String, "node:os")
	if strings.Contains(v.trace.Answer.String(), note) {
		t.Error(v.trace.Answer)
	}
}
