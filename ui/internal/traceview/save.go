package traceview

import (
	"context"
	"io"

	"fyne.io/fyne/v2/dialog"

	"github.com/mapview-app/mapview/model/store"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/lesson"
)

func (v *View) askToSaveLesson() {
	resolver, shown := v.state.Project.Resolver, v.trace.Trace()
	kit.PickNewFile(v.state.Window, "Save as a lesson, with the files that this trace touched", tree.Join(v.state.SaveFolder(), "lesson.toml"),
		func(file string) { v.saveLesson(resolver, shown, file) })
}

// saveLesson opens what it wrote, so that the user sees which files it holds before they pass it on.
func (v *View) saveLesson(resolver *resolve.Resolver, shown *trace.Trace, file string) {
	v.saving.Run(func(context.Context) func() {
		text, err := lesson.FromTrace(resolver, shown)
		if err == nil {
			err = store.WriteFile(tree.ToOS(file), func(w io.Writer) error {
				_, err := w.Write(text)
				return err
			})
		}
		return func() {
			if err != nil {
				dialog.ShowError(err, v.state.Window)
				return
			}
			v.state.Go(state.Place{View: state.Learn, Lesson: file})
			v.state.Tell("Saved the lesson as " + tree.ToOS(file) + ".")
		}
	})
}
