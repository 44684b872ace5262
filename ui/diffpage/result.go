package diffpage

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/kit"
	"github.com/mapview-app/mapview/ui/look"
	"github.com/mapview-app/mapview/ui/state"
)

func compare(ctx context.Context, before, after model.Folder, rules state.Rules) (*diffview.Report, error) {
	return diffview.Compare(ctx,
		diffview.Side{Label: tree.ToOS(before.Path), Folder: before},
		diffview.Side{Label: tree.ToOS(after.Path), Folder: after},
		diffview.Options{Query: rules.Query(state.Place{})})
}

// result shows a report: a verdict, the packages, and the two tables.
type result struct {
	*fyne.Container
	state                    *state.State
	report                   *diffview.Report
	wash                     *kit.Fill
	verdict, packages, table *kit.List
	filter                   *widget.Entry
}

func newResult(s *state.State) *result {
	r := &result{
		state: s, wash: kit.NewFill(look.Page), filter: widget.NewEntry(),
		verdict: kit.NewParagraph(), packages: kit.NewList(), table: kit.NewList(),
	}
	r.filter.PlaceHolder, r.filter.TextStyle.Monospace = "Filter the tables", true
	r.filter.OnChanged = func(string) { r.fillTable() }
	filter := container.NewVBox(kit.Pad(0, kit.Gap, container.NewGridWrap(fyne.NewSize(240, r.filter.MinSize().Height), r.filter)))
	top := kit.Band(r.wash, kit.Pad(8, 0, container.NewBorder(nil, nil, nil, filter, r.verdict)))
	tables := kit.Titled(kit.NewParagraph(tableRow(kit.Strong("Specifier"), kit.Flex(kit.Strong("Old")), kit.Flex(kit.Strong("New")))), r.table)
	r.Container = kit.Column(top, kit.Split(0.28, kit.Titled(kit.NewParagraph(kit.Line(kit.Strong("Packages"))), r.packages), tables))
	return r
}

func (r *result) show(report *diffview.Report) {
	r.report = report
	r.wash.SetColor(look.Page)
	if len(report.Unexamined) > 0 {
		r.wash.SetColor(look.WarnWash)
	}
	changes, gaps := r.packageRows(), gapRows(report.Unexamined)
	verdict := verdictRows(report)
	if len(gaps) > 0 {
		verdict[1].Open = func() { r.packages.Reveal(len(changes)) }
	}
	r.verdict.SetRows(verdict)
	r.Refresh()
	r.packages.SetRows(append(changes, gaps...))
	r.filter.SetText("")
	r.fillTable()
}

func verdictRows(report *diffview.Report) []kit.Row {
	counts := map[string]int{}
	for _, change := range report.Packages {
		counts[groupOf(change.Kind).title]++
	}
	var parts []string
	for _, group := range groups {
		if n := counts[group.title]; n > 0 {
			parts = append(parts, strconv.Itoa(n)+" "+strings.ToLower(group.title))
		}
	}
	headline := "No package changes"
	if len(parts) > 0 {
		headline = source.Count(len(report.Packages), "package") + ": " + strings.Join(parts, ", ")
	}
	entries := 0
	for _, scope := range report.Scopes {
		entries += len(scope.Rows)
	}
	detail := []kit.Span{kit.Muted(fmt.Sprintf("%s changed in %s, under %s with %s.",
		source.Count(entries, "entry"), source.Count(len(report.Scopes), "scope"), report.Query.Profile, report.Query.Mode))}
	if n := len(report.Unexamined); n > 0 {
		detail = append(detail, kit.Text("  "+source.Count(n, "package")+" could not be examined, and may hide more.").In(look.Warn))
	}
	return []kit.Row{kit.Line(kit.Strong(headline)), kit.Line(detail...)}
}
