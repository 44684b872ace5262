package traceview

import (
	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

func (v *View) copyItems() []*fyne.MenuItem {
	item := func(label string, write func(*trace.Trace) string) *fyne.MenuItem {
		shown := v.trace.Trace()
		return &fyne.MenuItem{Label: label, Disabled: shown == nil, Action: func() { fyne.CurrentApp().Clipboard().SetContent(write(shown)) }}
	}
	return []*fyne.MenuItem{
		item("Copy as text", v.text),
		item("Copy as Markdown, for a bug report", report.Markdown),
		item("Copy as the command", report.Command),
		fyne.NewMenuItemSeparator(),
		{Label: "Save as lesson…", Disabled: v.trace.Trace() == nil, Action: v.askToSaveLesson},
	}
}

func (v *View) text(t *trace.Trace) string {
	text := report.Text(t, report.Style{})
	if expected := v.trace.Expectation(); expected != nil {
		text += report.ExpectationText(t, *expected, report.Style{})
	}
	return text
}
