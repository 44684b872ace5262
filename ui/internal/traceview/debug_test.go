package traceview

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
)

func rowWith(t *testing.T, list *kit.List, text string) int {
	t.Helper()
	for i := range list.Len() {
		if strings.Contains(list.Row(i).String(), text) {
			return i
		}
	}
	t.Fatalf("no %q in:\n%s", text, list)
	return -1
}

func selectedStep(v *View) string { return v.trace.Steps.Row(v.trace.Steps.Selected()).String() }

func brush(t *testing.T) (*uitest.Loop, *View) {
	loop, v := open(t)
	v.state.Go(state.Place{View: state.Trace, Specifier: "paint/brush", From: "src/main.js"})
	loop.Expect(v.trace.Answer.String, "Resolves web.js")
	return loop, v
}

func paste(field *kit.Completer, text string) {
	clipboard := fyne.CurrentApp().Clipboard()
	clipboard.SetContent(text)
	field.TypedShortcut(&fyne.ShortcutPaste{Clipboard: clipboard})
}

func TestPastedStatement(t *testing.T) {
	for text, want := range map[string]string{
		`const { b } = require("paint/brush");`:                 "fallback.cjs",
		"import {\r\n\ta,\r\n\tb,\r\n} from 'paint/brush';\r\n": "esm.mjs",
		`export * from "paint/brush"`:                           "esm.mjs",
		` 'paint/brush' `:                                       "esm.mjs",
	} {
		loop, v := open(t)
		v.state.SetRules(state.Rules{Profile: "node26"})
		paste(v.specifier, text)
		loop.Expect(v.trace.Answer.String, "Resolves "+want)
		if v.specifier.Text != "paint/brush" {
			t.Errorf("%q left %q in the field", text, v.specifier.Text)
		}
	}
}

func TestPastedReferrer(t *testing.T) {
	for _, text := range []string{`src\legacy.cjs`, `.\src\legacy.cjs:9:1`, `"/app/src/legacy.cjs"`, "file:///app/src/le%67acy.cjs", "file:///app/src/legacy.cjs:9:1"} {
		loop, v := open(t)
		v.state.SetRules(state.Rules{Profile: "node26"})
		paste(v.specifier, "paint/brush")
		paste(v.from, text)
		loop.Expect(v.trace.Answer.String, "Resolves fallback.cjs")
		if v.trace.Trace().Query.From != "/app/src/legacy.cjs" {
			t.Errorf("%s: from %s", text, v.trace.Trace().Query.From)
		}
	}
}

func TestPastedLocation(t *testing.T) {
	for location, want := range map[string]string{
		"src/main.js:2": "web.js", `src\main.js:2:31`: "node:os", "/app/src/main.js:1:1": "node:fs", "file:///app/src/main.js:2:31": "node:os",
	} {
		for _, field := range []func(*View) *kit.Completer{func(v *View) *kit.Completer { return v.specifier }, func(v *View) *kit.Completer { return v.from }} {
			loop, v := open(t)
			paste(field(v), location)
			loop.Expect(v.trace.Answer.String, "Resolves "+want)
			if v.trace.Trace().Query.From != "/app/src/main.js" {
				t.Errorf("%s: from %s", location, v.trace.Trace().Query.From)
			}
		}
	}
}

func TestKeysWalkTheStepsAndAReloadKeepsThem(t *testing.T) {
	loop, v := brush(t)
	v.specifier.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	for range 2 {
		loop.Window.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeyUp})
	}
	loop.Expect(v.trace.Source.Title.String, "line 2")
	shown := v.trace.Trace()
	v.state.Reload()
	loop.Until(func() bool { return v.trace.Trace() != shown }, v.trace.Answer.String)
	if step := selectedStep(v); !strings.Contains(step, "deno") {
		t.Error(step)
	}
}

func TestConditionIsToggledInTheSteps(t *testing.T) {
	loop, v := brush(t)
	_, act := v.trace.StepAction(rowWith(t, v.trace.Steps, "switch off"))
	act()
	loop.Expect(v.trace.Answer.String, "Changed It was web.js  with browser")
	if step := selectedStep(v); !strings.Contains(step, "import chosen") || !strings.Contains(step, "changed here") {
		t.Error(step)
	}
	v.trace.Steps.Select(rowWith(t, v.trace.Steps, "deno"))
	v.trace.Steps.Intercept(fyne.KeySpace)
	loop.Expect(v.trace.Answer.String, "It was esm.mjs  without deno")
	v.state.Back()
	loop.Expect(v.trace.Answer.String, "Resolves esm.mjs")
}

func TestFixIsOneClick(t *testing.T) {
	loop, v := open(t)
	test.Type(v.specifier, "paint/brsh")
	loop.Expect(loop.Text, `Write "paint/brush"`)
	loop.Tap("Try it")
	loop.Expect(v.trace.Answer.String, "Resolves web.js")
	if v.specifier.Text != "paint/brush" {
		t.Error(v.specifier.Text)
	}
}

func TestFailureOpensOnItsCause(t *testing.T) {
	loop, v := open(t)
	v.Visit(state.Place{Specifier: "./gone.js", From: "src/main.js"})
	loop.Expect(v.source.Title.String, "src/main.js line 3")
	v.source.Title.Click(0)
	loop.Expect(func() string { return v.state.Message }, "Cannot open src/main.js in the editor")
}

func TestWhyNotThisFile(t *testing.T) {
	loop, v := brush(t)
	test.Type(v.expect, "esm")
	loop.Expect(v.expect.Offers.String, "paint/esm.mjs")
	v.expect.TypedKey(&fyne.KeyEvent{Name: fyne.KeyTab})
	loop.Expect(v.trace.Answer.String, "drop the condition browser")
	if step := selectedStep(v); !strings.Contains(step, "import not reached") || !strings.Contains(step, "ruled out here") {
		t.Error(step)
	}
	v.trace.Answer.Click(rowWith(t, v.trace.Answer, "Try it"))
	loop.Expect(v.trace.Answer.String, "The import does lead to that file")
}

func TestUnknownAnswerOffersTheDownload(t *testing.T) {
	loop, v := open(t)
	loop.Open(v.state, loop.Repository(uitest.Commit{Branch: "main", Files: uitest.Locked("paint", "1.0.0")}))
	v.Visit(state.Place{Specifier: "paint"})
	loop.Expect(v.trace.Answer.String, "Download…")
	v.trace.Answer.Click(rowWith(t, v.trace.Answer, "Find out"))
	if loop.Window.Canvas().Overlays().Top() == nil {
		t.Error("the user is not asked")
	}
}

func TestCopy(t *testing.T) {
	_, v := brush(t)
	for i, want := range []string{"web.js", "```", "mapview trace paint/brush --from src/main.js --mode import"} {
		v.copyItems()[i].Action()
		if got := fyne.CurrentApp().Clipboard().Content(); !strings.Contains(got, want) {
			t.Errorf("want %q in:\n%s", want, got)
		}
	}
}

func TestTheMarkedLineHasTheSelectedStepsOutcome(t *testing.T) {
	loop, v := open(t)
	loop.Open(v.state, uitest.Files(map[string]string{
		"package.json": "{}", "node_modules/a/package.json": `{"name": "a"}`, "node_modules/a/b.js": "",
	}))
	v.Visit(state.Place{Specifier: "a/b.js"})
	loop.Expect(v.trace.Answer.String, "Resolves b.js")
	v.trace.Steps.Select(rowWith(t, v.trace.Steps, `no "exports"`))
	if lines := v.trace.Source.Lines.String(); !strings.Contains(lines, "no match") {
		t.Error(lines)
	}
}
