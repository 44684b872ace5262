package tracepane

import (
	"cmp"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/verdict"
)

func (e Explained) mark() verdict.Mark {
	mark := verdict.MarkOf(e.Failure, e.Verdict.Status)
	if e.Load.Fails() || e.finding != nil || e.Disputed && e.Failure == nil {
		mark.Sign, mark.Ink, mark.Wash = "!", look.Warn, look.WarnWash
	}
	return mark
}

const labelWidth = 84

func labelled(label kit.Span, spans ...kit.Span) kit.Row {
	return kit.Row{Cells: []kit.Cell{kit.Fixed(labelWidth, label), kit.Flex(spans...)}}
}

func (e Explained) answerRows(goTo func(state.Place)) []kit.Row {
	var headline, detail kit.Row
	if e.Failure != nil {
		headline, detail = e.failedRows()
	} else {
		headline, detail = e.foundRows(goTo)
	}
	mark := e.mark()
	headline.Cells[0] = kit.Fixed(labelWidth, kit.Code(mark.Sign+" ").In(mark.Ink), kit.Strong(mark.Word).In(mark.Ink))
	return []kit.Row{headline, detail}
}

func (e Explained) conditionRows() []kit.Row {
	if len(e.Active) == 0 {
		return nil
	}
	return []kit.Row{labelled(kit.Muted("Conditions"), kit.Text(strings.Join(e.Active, ", ")))}
}

// importerRows lead to who imports the referrer, and the answer's package.
func (e Explained) importerRows(goTo func(state.Place)) (rows []kit.Row) {
	add := func(label, words string, place state.Place) {
		row := labelled(kit.Muted(label), kit.Text(words).In(look.Accent))
		row.Open = func() { goTo(place) }
		rows = append(rows, row)
	}
	if !e.written.IsZero() {
		add("This file", "Who imports "+path.Base(e.Query.From)+"?", state.Place{View: state.Trace, From: tree.Short(e.Root, e.Query.From)})
	}
	if p := e.owner; p != nil && p != e.importer {
		add("Package", "Who else needs "+cmp.Or(p.Label(), p.ID)+"?", state.Place{View: state.Graph, Package: p.ID})
	}
	return rows
}

// allFixes are those of the import, or else those of its load or its finding.
func (e Explained) allFixes() []trace.Fix {
	if len(e.fixes) == 0 && e.Load.Fails() {
		return e.Load.Failures[0].Fixes
	}
	if e.finding != nil {
		return e.finding.Fixes
	}
	return e.fixes
}

func (e Explained) failedRows() (headline, detail kit.Row) {
	code := []kit.Span{kit.Code(e.Failure.Code).In(look.Muted)}
	switch likeliest := kit.Code(e.Failure.Likeliest().Code).In(look.Muted); e.Verdict.Status {
	case trace.Doubt:
		code = []kit.Span{kit.Text("It probably fails, with "), likeliest}
	case trace.Fault:
		code = []kit.Span{likeliest}
	}
	return labelled(kit.Span{}, kit.Headline(e.Diagnosis)), labelled(kit.Span{}, code...)
}

// answererRows leave it to a doubt to say that no program reaches the file, where that is its very reason.
func (e Explained) answererRows(programs []trace.Program) []kit.Row {
	isUnreached := e.Program == "" && e.Query.Program == ""
	if isUnreached && e.Verdict.Status == trace.Doubt && !e.Failure.IsOpen() {
		return nil
	}
	return e.answerer.Rows(labelWidth, programs)
}

// verdictRows say why a failure is no fault: what is likely, what is not known, and how to settle that.
func (e Explained) verdictRows() (rows []kit.Row) {
	if e.Failure == nil {
		return nil
	}
	switch v := e.Verdict; v.Status {
	case trace.Doubt:
		rows = append(rows, labelled(kit.Strong("Not known").In(look.Warn), kit.Text(v.Reason)))
		rows = append(rows, labelled(kit.Strong("To settle").In(look.Accent), kit.Text(v.Settle)))
	case trace.Optional, trace.Ignored, trace.Supplied:
		rows = append(rows, labelled(kit.Muted("No fault"), kit.Text(v.Reason+", so it is not listed as a problem")))
	case trace.Unanswered:
		if likely := e.Failure.Likely; likely != nil {
			rows = append(rows, labelled(kit.Strong("Likely"), likelyAnswer(e.Root, *likely)...))
		}
		if v.Reason != e.Diagnosis {
			rows = append(rows, labelled(kit.Strong("Not known").In(look.Warn), kit.Text(v.Reason)))
		}
	}
	return rows
}

func likelyAnswer(root string, likely trace.Result) []kit.Span {
	if likely.Failure != nil {
		return []kit.Span{kit.Text("It fails: " + likely.Failure.Message)}
	}
	return []kit.Span{kit.Text("It leads to "), kit.Code(report.Destination(root, likely))}
}

func (e Explained) noteRows() []kit.Row {
	var rows []kit.Row
	if e.Approximate && !e.answerer.Guess {
		rows = append(rows, labelled(kit.Strong("Note").In(look.Warn), kit.Text(e.Query.Profile+" is approximate: this profile is not tested against its real tool.")))
	}
	if e.Historical {
		rows = append(rows, labelled(kit.Strong("Historical").In(look.Warn), kit.Text(e.Query.Profile+" is a design that never shipped in this form. No tool resolves this way.")))
	}
	if e.imagined {
		rows = append(rows, labelled(kit.Muted("Note"), kit.Text("The referrer does not exist. This is the answer for a file in its place.")))
	}
	for _, note := range report.Notes(e.Trace) {
		if e.finding != nil && note.Code == string(e.finding.Kind) {
			continue // The finding says the same.
		}
		rows = append(rows, labelled(kit.Strong("Note").In(look.Warn), kit.Text(report.NoteText(note))))
	}
	return rows
}

func (e Explained) fixRow(label string, fix trace.Fix) kit.Row {
	return labelled(kit.Strong(label).In(look.Accent), kit.Text(report.FixText(e.Root, fix)))
}

// loadFailure claims no more than is known of the rules.
func (e Explained) loadFailure() kit.Span {
	if e.Guess {
		return kit.Strong("but probably does not load").In(look.Warn)
	}
	return kit.Strong("but does not load").In(look.Bad)
}

func (e Explained) foundRows(goTo func(state.Place)) (headline, detail kit.Row) {
	spans := []kit.Span{kit.Headline(cmp.Or(e.InPackage, e.URL))}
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
	if e.Guess {
		spans = append(spans, kit.Muted("  ·  "), kit.Strong("a guess").In(look.Warn))
	}
	if e.Load.Fails() {
		spans = append(spans, kit.Muted("  ·  "), e.loadFailure())
	}
	headline.Cells = labelled(kit.Span{}, spans...).Cells
	if e.Path == "" {
		return headline, labelled(kit.Span{}, kit.Muted("This URL is not a file of the project."))
	}
	file := tree.Short(e.Root, e.Path)
	detail = labelled(kit.Span{}, kit.Code(file).In(look.Muted))
	if goTo != nil && script.MayImport(file) {
		detail = linked(detail, "Follow", func() { goTo(state.Place{View: state.Trace, From: file}) })
	}
	return headline, detail
}
