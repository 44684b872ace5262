package traceview

import (
	"math"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/internal/saving"
)

// saveItems are for the reports on show, in the formats of their commands.
func (v *View) saveItems() []*fyne.MenuItem {
	var inFront []*fyne.MenuItem
	switch {
	case v.panel.Visible():
		inFront = v.comparisonItems()
	case v.loads.Visible():
		inFront = v.loads.SaveItems()
	case v.bench.Visible() && v.file.Visible():
		inFront = v.usesItems()
	default:
		inFront = v.traceItems()
	}
	return slices.Concat(inFront, v.historyItems(), v.explanationItems())
}

func (v *View) traceItems() []*fyne.MenuItem {
	t := v.trace.Trace()
	if t == nil {
		return nil
	}
	text, document := v.text(t), report.TraceOf(t)
	if expected := v.trace.Expectation(); expected != nil {
		document.Expect = report.ExpectationOf(t.Root, *expected)
	}
	return saving.Items(v.state, "trace", saving.Text(func() string { return text }), saving.JSON(func() report.Trace { return document }))
}

func (v *View) comparisonItems() []*fyne.MenuItem {
	c := v.panel.comparison
	if c == nil {
		return nil
	}
	return saving.Items(v.state, "comparison",
		saving.Text(func() string { return report.ComparisonText(c, report.Style{}) }),
		saving.JSON(func() report.Comparison { return report.ComparisonOf(c) }))
}

func (v *View) usesItems() []*fyne.MenuItem {
	uses := v.file.uses
	if uses == nil {
		return nil
	}
	root := v.file.file.project.Root
	name := tree.Short(root, v.file.file.path)
	document := func() report.Uses {
		document := report.UsesOf(root, *uses)
		document.File = name
		return document
	}
	text := func() string { return name + "\n\n" + report.UsesText(root, *uses, math.MaxInt, report.Style{}) }
	return saving.Items(v.state, "importers", saving.Text(text), saving.JSON(document))
}

func (v *View) historyItems() []*fyne.MenuItem {
	history := v.timeline.history
	if history == nil || !v.timeline.Visible() {
		return nil
	}
	text := func() string {
		var lines []string
		for _, entry := range history.Entries {
			lines = append(lines, entry.Text(report.Style{}))
		}
		return strings.Join(append(lines, history.Summary()...), "\n") + "\n"
	}
	return saving.Items(v.state, "history", saving.Text(text), saving.Format{Name: "JSON", Extension: ".json", Write: history.WriteJSON})
}

func (v *View) explanationItems() []*fyne.MenuItem {
	r := v.explained
	if r == nil {
		return nil
	}
	return saving.Items(v.state, "explanation", saving.Text(func() string { return r.Text(report.Style{}) }), saving.JSON(r.Document))
}
