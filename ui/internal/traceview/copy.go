package traceview

import (
	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
)

func (v *View) copyItems() []*fyne.MenuItem {
	shown := v.trace.Trace()
	item := func(label string, write func(*trace.Trace) string) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label, Disabled: shown == nil, Action: func() { kit.Copy(write(shown)) }}
	}
	items := []*fyne.MenuItem{
		item("Copy as text", v.text),
		item("Copy as Markdown, for a bug report", report.Markdown),
		item("Copy as the command", report.Command),
		fyne.NewMenuItemSeparator(),
	}
	return append(append(items, v.saveItems()...), &fyne.MenuItem{Label: "Save as lesson…", Disabled: shown == nil, Action: v.askToSaveLesson})
}

func (v *View) text(t *trace.Trace) string {
	text := report.Text(t, report.Style{})
	if expected := v.trace.Expectation(); expected != nil {
		text += report.ExpectationText(t, *expected, report.Style{})
	}
	return text
}
