package shell

import (
	"testing"

	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/ui/internal/state"
)

func TestASavedTypoIsListedBeforeTheLoadIsDone(t *testing.T) {
	w := start(t)
	t.Cleanup(w.state.Watch())
	dir := w.onDisk(t)
	replace(t, dir, "start.mjs", "import { absent } from './part.mjs'\nabsent()")
	replace(t, dir, "package.json", `{"scripts": {"start": "node start.mjs", "other": "node a.js"}}`)
	replace(t, dir, "part.mjs", "export {}")
	w.state.Reload()
	isLoaded := func(faults int) func() bool {
		return func() bool { p := w.state.Problems; return p != nil && p.Options.Load && p.Report.Faults() == faults }
	}
	w.Until(isLoaded(1), w.Text)

	var first *state.Problems
	w.state.ProblemsChanged.Listen(func() {
		if p := w.state.Problems; first == nil && p != nil && p.Report.Count(check.Unresolved) > 0 {
			first = p
		}
	})
	replace(t, dir, "a.js", "require('./prat.mjs')")
	w.Until(isLoaded(2), w.Text)
	if first.Options.Load || first.New() != 1 || first.Report.Count(check.Unloadable) != 1 {
		t.Errorf("the first list has %d new, loading %v, and the findings %+v", first.New(), first.Options.Load, first.Report.Findings)
	}
	if marked := w.state.Problems.New(); marked != 1 {
		t.Errorf("after the load, %d are new", marked)
	}
}
