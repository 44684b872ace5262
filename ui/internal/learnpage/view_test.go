package learnpage

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
	"github.com/mapview-app/mapview/ui/lesson"
)

const ownLesson = `version = 1
title = "Doors"
[files]
"package.json" = '{}'
"node_modules/a/package.json" = '{"exports": "./one.js"}'
"node_modules/a/one.js" = ''
"node_modules/a/two.js" = ''
[[pages]]
prose = "Look."
specifier = "a"
question = "Which?"
choices = ["node_modules/a/two.js", "node_modules/a/one.js"]
after = "Because of exports."
[[pages]]
prose = "Again."
specifier = "a"
compare = ["webpack"]
`

func start(t *testing.T) (*uitest.Loop, *View) {
	loop := uitest.New(t)
	s := loop.State()
	v := New(s)
	s.PlaceChanged.Listen(func() { v.Visit(s.Place) })
	loop.Show(v.Content())
	return loop, v
}

func openOwn(t *testing.T, text string) (*uitest.Loop, *View) {
	loop, v := start(t)
	file := filepath.Join(t.TempDir(), "own.toml")
	if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	v.state.Go(placeOf(tree.FromOS("/", file), 0))
	return loop, v
}

func TestTheAnswerWaitsForAPrediction(t *testing.T) {
	loop, v := openOwn(t, ownLesson)
	r := v.reader
	loop.Until(r.hidden.Visible, r.prose.String)
	if text := r.prose.String(); r.trace.Visible() || strings.ContainsAny(text, "✓✗") || strings.Contains(text, "Because") {
		t.Fatalf("the answer is given away:\n%s", text)
	}
	r.typedKey(fyne.Key1)
	for _, want := range []string{"✗ node_modules/a/two.js", "✓ node_modules/a/one.js", "Not this time", "Because"} {
		loop.Expect(r.prose.String, want)
	}
	if v.state.Progress.IsDone(r.course.ID) {
		t.Error("the lesson is done before its last page")
	}
	r.goOn()
	loop.Expect(r.prose.String, "webpack")
	if !v.state.Progress.IsDone(r.course.ID) {
		t.Error("the lesson is not done after its last page")
	}
}

func TestAnEditTracesAgainUntilItIsReset(t *testing.T) {
	loop, v := openOwn(t, ownLesson)
	r := v.reader
	loop.Until(r.hidden.Visible, r.prose.String)
	r.typedKey(fyne.Key2)
	r.files.editor.SetText(`{"exports": "./two.js"}`)
	loop.Expect(r.trace.Answer.String, "two.js")
	loop.Expect(r.prose.String, "Right.")
	r.files.editor.SetText("{\n\"exports\": }")
	loop.Expect(r.files.problem.String, "package.json:2:")
	r.files.title.Click(0)
	loop.Expect(r.trace.Answer.String, "one.js")
	if r.files.strip.Visible() || r.files.editor.Text != `{"exports": "./one.js"}` {
		t.Errorf("a reset leaves %q", r.files.editor.Text)
	}
}

func TestEditsGoBackButNotForward(t *testing.T) {
	loop, v := openOwn(t, ownLesson)
	r := v.reader
	loop.Until(r.hidden.Visible, r.prose.String)
	r.predict("")
	r.files.editor.SetText(`{}`)
	r.goOn()
	loop.Expect(r.prose.String, "webpack")
	loop.Expect(r.trace.Answer.String, "one.js")
	r.files.editor.SetText(`{"main": "two.js"}`)
	r.goBack()
	loop.Expect(r.prose.String, "Because of exports.\n\nWith your edits, the answer is node_modules/a/two.js")
}

func TestAStepIsExplainedAndLeadsToItsLesson(t *testing.T) {
	loop, v := openOwn(t, ownLesson)
	r := v.reader
	loop.Until(r.hidden.Visible, r.prose.String)
	r.predict("")
	r.trace.Steps.Select(0)
	r.trace.Steps.OnKey(fyne.KeyE)
	want, rows := lesson.ExplainIn(r.outcome.Trace, 0), r.trace.Explanation
	loop.Expect(rows.String, "▶")
	for i := range rows.Len() {
		rows.Click(i)
	}
	if want.Lesson == nil || v.state.Place.Lesson != want.Lesson.ID {
		t.Errorf("this leads to %+v:\n%s", v.state.Place, rows)
	}
}

func TestAMalformedLessonShowsItsLine(t *testing.T) {
	loop, v := openOwn(t, ownLesson+`mode = "fetch"`)
	loop.Expect(v.fault.Message.String, `own.toml:18:1  page 2: unknown mode "fetch"`)
}

func TestEveryBuiltInPageIsShown(t *testing.T) {
	loop, v := start(t)
	r := v.reader
	for _, l := range lesson.BuiltIn() {
		for i, page := range l.Pages {
			v.state.Go(placeOf(l.ID, i))
			loop.Until(func() bool { return r.outcome != nil }, r.prose.String)
			r.predict("")
			if !page.IsProse() && !r.trace.Visible() && !r.diff.Content().Visible() {
				t.Errorf("%s, page %d, shows no outcome: %v", l.ID, i+1, r.outcome.Err)
			}
		}
	}
	v.state.Go(placeOf(state.AllLessons, 0))
	if strings.Contains(v.catalog.list.String(), "○") || v.catalog.resume.Visible() {
		t.Errorf("not every lesson is done:\n%s", v.catalog.list)
	}
}
