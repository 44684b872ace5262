package learnpage

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/lesson"
)

const markWidth = 22

func plain(title string) string { return strings.ReplaceAll(title, "`", "") }

// rows is the page's text, and the row of the verdict if there is one.
func (r *reader) rows(page lesson.Page, a *attempt) (rows []kit.Row, verdict int) {
	add := func(section ...kit.Row) {
		if len(rows) > 0 && len(section) > 0 {
			rows = append(rows, kit.Line())
		}
		rows = append(rows, section...)
	}
	add(kit.Prose(page.Prose)...)
	add(r.taskRows(page)...)
	if page.Question != "" {
		add(r.questionRows(page, a)...)
	}
	if !a.revealed {
		return rows, 0
	}
	if page.Question != "" && a.judged != nil {
		add(verdictRow(a, page.Choices))
		verdict = len(rows) - 1
	}
	add(kit.Prose(page.After)...)
	if o := r.outcome; o != nil && o.Comparison != nil {
		add(r.comparisonRows(o.Comparison)...)
	}
	if o := r.outcome; o != nil && o.Answer != "" && len(a.edits) > 0 {
		add(kit.Row{Fill: look.WarnWash, Cells: []kit.Cell{kit.Flex(kit.Text("With your edits, the answer is "), kit.Code(o.Answer))}})
		if _, isEdited := a.edits[page.From]; isEdited {
			add(kit.Line(kit.Muted("This page always asks about "), kit.Code(page.Specifier), kit.Muted(", whatever the file imports.")))
		}
	}
	return rows, verdict
}

// taskRows say what is asked of the resolver, and nothing of its answer.
func (r *reader) taskRows(page lesson.Page) []kit.Row {
	const labelWidth = 78
	var rows []kit.Row
	add := func(label, value string) {
		if value != "" {
			rows = append(rows, kit.Row{Fill: look.Panel, Cells: []kit.Cell{kit.Fixed(labelWidth, kit.Muted(label)), kit.Flex(kit.Code(value))}})
		}
	}
	if page.Specifier != "" {
		mode := page.Mode
		if o := r.outcome; mode == "" && o != nil && o.Trace != nil {
			mode = string(o.Trace.Query.Mode)
		}
		add(mode, strconv.Quote(page.Specifier))
	}
	add("from", page.From)
	add("compare", strings.Join(page.Diff, " → "))
	add("under", page.Profile)
	add("conditions", strings.Join(page.Conditions, ", "))
	add("map", cmp.Or(page.ImportMap, page.PackageMap))
	add("served at", page.BaseURL)
	return rows
}

func (r *reader) questionRows(page lesson.Page, a *attempt) []kit.Row {
	question := kit.Inline(strings.Join(strings.Fields(page.Question), " "), look.Ink)
	for i := range question {
		question[i].Bold = !question[i].Mono
	}
	rows := []kit.Row{kit.Line(question...)}
	for i, choice := range page.Choices {
		mark, text := kit.Muted(strconv.Itoa(i+1)), kit.Code(choice)
		var row kit.Row
		switch {
		case !a.revealed:
			text.Ink, row.Open = look.Accent, func() { r.predict(choice) }
		case a.judged == nil:
		case a.judged.IsRight(choice):
			mark, row.Fill = kit.Code("✓").In(look.Good), look.GoodWash
		case choice == a.prediction:
			mark, row.Fill = kit.Code("✗").In(look.Bad), look.BadWash
		default:
			text.Ink = look.Muted
		}
		row.Cells = []kit.Cell{kit.Fixed(markWidth, mark), kit.Flex(text)}
		rows = append(rows, row)
	}
	if a.revealed {
		return rows
	}
	return append(rows, kit.Row{Open: func() { r.predict("") }, Cells: []kit.Cell{
		kit.Fixed(markWidth), kit.Flex(kit.Muted("Click one, or press its number. Or "), kit.Text("show me").In(look.Accent)),
	}})
}

func verdictRow(a *attempt, choices []string) kit.Row {
	answer := []kit.Span{kit.Text("The resolver says "), kit.Code(a.judged.AnswerAmong(choices))}
	switch {
	case a.prediction == "":
		return kit.Line(answer...)
	case a.judged.IsRight(a.prediction):
		return kit.Line(kit.Strong("Right.").In(look.Good))
	}
	return kit.Line(slices.Insert(answer, 0, kit.Strong("Not this time. ").In(look.Bad))...)
}

// comparisonRows have each distinct answer, which a click traces.
func (r *reader) comparisonRows(c *resolve.Comparison) []kit.Row {
	rows := []kit.Row{kit.Heading("Who answers what", "click one to trace it")}
	for _, g := range c.Groups {
		t := g.Traces[0]
		rows = append(rows, kit.Row{
			Cells: kit.Line(kit.Code(report.Destination(t.Root, t.Result)).In(look.Accent)).Cells,
			Open:  func() { r.traceAs(t.Query) },
		})
		for _, line := range slices.Concat(report.Members(g), report.LoadFailures(g), []string{g.Parting}) {
			if line != "" {
				rows = append(rows, kit.Row{Cells: []kit.Cell{kit.Fixed(markWidth), kit.Flex(kit.Muted(line))}})
			}
		}
	}
	for _, note := range c.Notes {
		rows = append(rows, kit.Row{Fill: look.WarnWash, Cells: kit.Line(kit.Text(report.NoteText(note))).Cells})
	}
	return rows
}

// traceAs runs the page under another profile and mode, since a comparison's own traces lack the diagnosis.
func (r *reader) traceAs(query trace.Query) {
	page, _ := r.course.current()
	page.Profile, page.Mode, page.Compare = query.Profile, string(query.Mode), nil
	variant, files := lesson.Lesson{Pages: []lesson.Page{page}}, r.course.files()
	r.running.Run(func(context.Context) func() {
		outcome := variant.Run(files, 0)
		return func() {
			if outcome.Trace != nil {
				r.trace.ShowTrace(outcome.Trace)
			}
		}
	})
}
