package traceview

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/uitest"
	"github.com/mapview-app/mapview/ui/lesson"
)

func showDemo(t *testing.T) (*uitest.Loop, *View) {
	loop := uitest.New(t)
	v := New(loop.State())
	loop.Show(v.Content())
	loop.Open(v.state, state.Demo())
	loop.Expect(v.trace.Answer.String, "Resolves")
	return loop, v
}

func TestASavedLessonGivesTheSameAnswer(t *testing.T) {
	loop, v := showDemo(t)
	file := tree.FromOS("/", filepath.Join(t.TempDir(), "lesson.toml"))
	v.saveLesson(v.state.Project.Resolver, v.trace.Trace(), file)
	loop.Expect(func() string { return v.state.Place.Lesson }, file)
	stored, err := os.ReadFile(tree.ToOS(file))
	if err != nil {
		t.Fatal(err)
	}
	saved, err := lesson.Parse(source.Decode(file, stored))
	if err != nil {
		t.Fatal(err)
	}
	if got := saved.Run(saved.Files, 0); got.Err != nil || got.Trace.InPackage != v.trace.Trace().InPackage {
		t.Errorf("the lesson answers %q, %v", got.Answer, got.Err)
	}
}

func TestAHistoricalAnswerIsMarked(t *testing.T) {
	loop, v := showDemo(t)
	v.state.SetRules(state.Rules{Profile: "proposal-exports"})
	loop.Expect(v.trace.Answer.String, "Historical proposal-exports is a design")
}
