package traceview

import (
	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/saving"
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

// saveItems are for the report in front: the comparison, the load or the trace.
func (v *View) saveItems() []*fyne.MenuItem {
	switch t, c := v.trace.Trace(), v.panel.comparison; {
	case v.panel.Visible() && c != nil:
		text := func() string { return report.ComparisonText(c, report.Style{}) }
		return saving.Items(v.state, "comparison", saving.Text(text), saving.JSON(func() report.Comparison { return report.ComparisonOf(c) }))
	case v.loads.Visible():
		return v.loads.SaveItems()
	case t != nil:
		text, document := v.text(t), report.TraceOf(t)
		if expected := v.trace.Expectation(); expected != nil {
			document.Expect = report.ExpectationOf(t.Root, *expected)
		}
		return saving.Items(v.state, "trace", saving.Text(func() string { return text }), saving.JSON(func() report.Trace { return document }))
	}
	return nil
}

func (v *View) text(t *trace.Trace) string {
	text := report.Text(t, report.Style{})
	if expected := v.trace.Expectation(); expected != nil {
		text += report.ExpectationText(t, *expected, report.Style{})
	}
	return text
}
