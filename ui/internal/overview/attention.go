package overview

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/phrase"
	"github.com/mapview-app/mapview/ui/internal/problemview"
	"github.com/mapview-app/mapview/ui/internal/state"
)

func (v *View) goTo(place state.Place) func() { return func() { v.state.Go(place) } }

// verdictRows say what the project is, and whether it is well.
func (v *View) verdictRows() ([]kit.Row, fyne.ThemeColorName) {
	p := v.state.Project
	sign, words, wash := problemview.Verdict(v.state)
	sign.Size = kit.Large
	verdict := kit.Row{Cells: []kit.Cell{kit.Fixed(signWidth+4, sign), kit.Flex(kit.Headline(words))}, Open: v.goTo(problemview.All)}
	facts := []kit.Span{kit.Strong(p.Name)}
	add := func(fact string) { facts = append(facts, kit.Muted("  ·  "+fact)) }
	if checked := v.state.Problems; checked != nil && checked.Report != nil {
		add(checked.Report.Extent())
		if len(checked.Options.Profiles) > 0 {
			add("under " + checked.Options.Profiles[0])
		}
		if !checked.Options.Load {
			verdict.Cells = append(verdict.Cells, kit.Aside(kit.Muted("checking that they load…")))
		}
	}
	about := kit.Row{Open: v.goTo(state.Place{View: state.Graph})}
	switch {
	case p.ImportMap != "":
		add(tree.Short(p.Root, p.ImportMap))
		about.Open = v.goTo(state.Place{View: state.Map})
	case p.Graph != nil:
		if workspaces := len(p.Graph.Workspaces()) - 1; workspaces > 0 {
			add(source.Count(workspaces, "workspace"))
		}
		add(source.Count(len(p.Graph.Packages), "package") + ", " + cmp.Or(p.Manager, "no lockfile"))
	}
	about.Cells = belowVerdict(facts...).Cells
	return []kit.Row{verdict, about}, wash
}

func belowVerdict(spans ...kit.Span) kit.Row {
	return kit.Row{Cells: []kit.Cell{kit.Fixed(signWidth + 4), kit.Flex(spans...)}}
}

func (v *View) attentionRows() []kit.Row {
	const title, mostCauses = "Needs attention", 4
	p := v.state.Problems
	if p == nil || p.Report == nil {
		return nil
	}
	var rows []kit.Row
	causes := slices.Concat(problemview.Split(p.Causes))
	for _, cause := range causes[:min(len(causes), mostCauses)] {
		sign := problemview.Sign(cause.Kind)
		subject := kit.Flex(kit.Strong(string(cause.Kind)+" ").In(sign.Ink), kit.Code(cause.Subject()), kit.Muted("  "+cause.Place()))
		headline := kit.Row{Cells: append([]kit.Cell{kit.Fixed(signWidth, sign), subject}, problemview.Marks(p, cause)...)}
		why := kit.Row{Cells: []kit.Cell{kit.Fixed(signWidth), kit.Flex(kit.Muted(cause.Cause))}}
		rows = append(rows, problemview.Linked(v.state, cause, headline), problemview.Linked(v.state, cause, why))
	}
	rows = append(rows, more(problemview.Places(causes[min(len(causes), mostCauses):]), v.goTo(problemview.All))...)
	if names := problemview.TwiceNames(p); len(names) > 0 {
		twice := signed(look.Warn, kit.Strong("loaded twice ").In(look.Warn), kit.Code(source.List(names, 3)))
		rows = append(rows, opening(twice, v.goTo(problemview.All)))
	}
	if len(rows) == 0 {
		return nil
	}
	return titled(title, "", rows...)
}

// branchRows are a card, or a single row where there is too little to fill one.
func (v *View) branchRows(r *diffview.Report, err error) []kit.Row {
	const title = "What this branch changes"
	inDiff := v.goTo(state.Place{View: state.Diff, Old: v.state.Project.Origin.Earlier, New: v.state.Project.Origin.Revision})
	if err != nil {
		cause, _, _ := strings.Cut(tree.ShortError(v.state.Project.Root, err), "\n")
		return []kit.Row{opening(belowVerdict(kit.Muted(title+" is unknown: "+cause)), inDiff)}
	}
	if r.IsEmpty() {
		return []kit.Row{opening(belowVerdict(kit.Muted("No package has changed since "+r.Old.Label)), inDiff)}
	}
	text, severity := r.Verdict()
	inks := map[diffview.Severity]fyne.ThemeColorName{diffview.Harmless: look.Good, diffview.Notable: look.Warn, diffview.Grave: look.Bad}
	rows := []kit.Row{opening(signed(inks[severity], kit.Text(text)), inDiff)}
	var items []diffview.Item
	for _, section := range r.Outline() {
		for i := 0; !section.Folded && i < len(section.Groups); i++ {
			items = append(items, section.Groups[i].Items...)
		}
	}
	for _, item := range items[:min(len(items), mostLines)] {
		const labelWidth = 92
		label := kit.Fixed(labelWidth, kit.Strong(item.Label).In(phrase.Ink(item.Tone)))
		rows = append(rows, kit.Row{Cells: []kit.Cell{kit.Fixed(signWidth), label, kit.Flex(phrase.Spans(item.Line)...)}, Open: inDiff})
	}
	if len(items) > mostLines {
		rows = append(rows, opening(kit.Line(kit.Text("See all in Diff").In(look.Accent)), inDiff))
	}
	return titled(title, "since "+r.Old.Label, rows...)
}
