package tracepane

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

func (e Explained) verdict() (word string, ink, wash fyne.ThemeColorName) {
	switch {
	case e.Load.Fails():
		return "Resolves", look.Warn, look.WarnWash
	case e.Failure == nil:
		return "Resolves", look.Good, look.GoodWash
	case e.Failure.IsOpen():
		return "Unknown", look.Warn, look.WarnWash
	}
	return "Fails", look.Bad, look.BadWash
}

const labelWidth = 84

func labelled(label kit.Span, spans ...kit.Span) kit.Row {
	return kit.Row{Cells: []kit.Cell{kit.Fixed(labelWidth, label), kit.Flex(spans...)}}
}

func (e Explained) answerRows(goTo func(state.Place)) []kit.Row {
	word, ink, _ := e.verdict()
	var headline, detail kit.Row
	if e.Failure != nil {
		headline = labelled(kit.Span{}, kit.Strong(e.Diagnosis))
		detail = labelled(kit.Span{}, kit.Code(e.Failure.Code).In(look.Muted))
	} else {
		headline, detail = e.foundRows(goTo)
	}
	symbol := symbols[ink]
	if e.Load.Fails() {
		symbol = "!"
	}
	headline.Cells[0] = kit.Fixed(labelWidth, kit.Code(symbol+" ").In(ink), kit.Strong(word).In(ink))
	if len(e.Active) > 0 {
		active := kit.Muted("active conditions: " + strings.Join(e.Active, ", "))
		detail.Cells = append(detail.Cells, kit.Cell{Spans: []kit.Span{active}, Weight: 0.8, Trailing: true})
	}
	return []kit.Row{headline, detail}
}

func (e Explained) noteRows() []kit.Row {
	var rows []kit.Row
	if e.Approximate {
		rows = append(rows, labelled(kit.Strong("Note").In(look.Warn), kit.Text(e.Query.Profile+" is approximate: this profile is not tested against its real tool.")))
	}
	if e.Historical {
		rows = append(rows, labelled(kit.Strong("Historical").In(look.Warn), kit.Text(e.Query.Profile+" is a design that never shipped in this form. No tool resolves this way.")))
	}
	if e.imagined {
		rows = append(rows, labelled(kit.Muted("Note"), kit.Text("The referrer does not exist. This is the answer for a file in its place.")))
	}
	for _, note := range report.Notes(e.Trace) {
		rows = append(rows, labelled(kit.Strong("Note").In(look.Warn), kit.Text(report.NoteText(note))))
	}
	return rows
}

func (e Explained) fixRow(label string, fix trace.Fix) kit.Row {
	return labelled(kit.Strong(label).In(look.Accent), kit.Text(report.FixText(e.Root, fix)))
}

func (e Explained) foundRows(goTo func(state.Place)) (headline, detail kit.Row) {
	spans := []kit.Span{kit.Strong(cmp.Or(e.InPackage, e.URL))}
	if e.Package != "" {
		spans = append(spans, kit.Muted("  in  "), kit.Text(e.Package))
	}
	if e.owner != nil && e.Package != "" {
		spans[len(spans)-1].Ink = look.Accent
		headline.Open = func() { goTo(state.Place{View: state.Graph, Package: e.owner.ID}) }
	}
	if e.Format != "" {
		spans = append(spans, kit.Muted("  ·  "), kit.Text(e.Format.InWords()))
	}
	if e.Load.Fails() {
		spans = append(spans, kit.Muted("  ·  "), kit.Strong("but does not load").In(look.Bad))
	}
	headline.Cells = labelled(kit.Span{}, spans...).Cells
	if e.Path == "" {
		return headline, labelled(kit.Span{}, kit.Muted("This URL is not a file of the project."))
	}
	file := tree.Short(e.Root, e.Path)
	detail = labelled(kit.Span{}, kit.Code(file).In(look.Muted))
	if goTo != nil && script.IsSource(file) {
		detail = linked(detail, "Follow", func() { goTo(state.Place{View: state.Trace, From: file}) })
	}
	return headline, detail
}
