package tracepane

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// Debugger is the pane for a trace of the open project: its fixes and conditions can be tried, and it shows what that changed.
type Debugger struct {
	*Pane
	// Route draws the way from the referrer's package to the answer's.
	Route *Route

	state *state.State
	ask   func(trace.Query)
	// before is the same import's trace under the rules or the files before the present ones, if there was one.
	before *trace.Trace
	// load and others end the answer, with whether it loads and what other profiles say.
	load, others []kit.Row
	// pasted starts it, with what a pasted error says.
	pasted []kit.Row
}

// NewDebugger makes an empty pane, which passes each changed query that the user picks to ask.
func NewDebugger(s *state.State, ask func(trace.Query)) *Debugger {
	d := &Debugger{Pane: newPane(s.Go), Route: newRoute(s.Go), state: s, ask: ask}
	d.Source.OnOpen = s.OpenInEditor
	s.ProgramsChanged.Listen(d.showAnswer)
	d.OnKey = func(key fyne.KeyName) {
		if step := d.Steps.Selected(); (key == fyne.KeySpace || key == fyne.KeyReturn) && step >= 0 {
			if _, act := d.StepAction(step); act != nil {
				act()
			}
		}
	}
	d.arranged(func(steps, source fyne.CanvasObject) *fyne.Container {
		return kit.Split(0.52, steps, container.NewBorder(nil, d.Route, nil, nil, source))
	})
	return d
}

// Forget drops the trace that the next would be compared with.
func (d *Debugger) Forget() { d.shown, d.before = Explained{}, nil }

// Trace is the trace on show, or nil.
func (d *Debugger) Trace() *trace.Trace { return d.shown.Trace }

// Expectation is the answer on show to "why not this file?", or nil.
func (d *Debugger) Expectation() *trace.Expectation { return d.shown.Expectation }

// SetOthers ends the answer with what other profiles say, and a link to them. Without words, that line goes.
func (d *Debugger) SetOthers(open func(), words ...kit.Span) {
	d.others = nil
	if len(words) > 0 {
		d.others = []kit.Row{linked(labelled(kit.Muted("Others"), words...), "Compare", open)}
	}
	d.showAnswer()
}

func (d *Debugger) showAnswer() {
	if d.shown.Trace != nil {
		d.wash.SetColor(d.shown.mark().Wash)
		d.Answer.SetRows(d.answerRows())
		d.Layout.Layout(d.Objects, d.Size())
	}
}

// Show replaces the trace. It selects the step that ruled out the expected file, the step where a change took effect,
// the step that the user was at if the trace is the same, or else the one that decided it.
func (d *Debugger) Show(e Explained) {
	last, kept := d.shown, -1
	switch {
	case last.Trace == nil || !sameImport(last.Query, e.Query):
		d.before = nil
	case !sameRules(last.Query, e.Query) || outcome(last.Trace) != outcome(e.Trace):
		d.before = last.Trace
	case len(last.Steps) == len(e.Steps) && ruledOut(last) == ruledOut(e):
		kept = d.Steps.Selected()
	}
	parted := -1
	if d.before != nil {
		_, parted = trace.Parting(d.before, e.Trace)
	}
	d.shown, d.load, d.pasted = e, nil, nil
	steps := d.stepRows(parted)
	d.Route.show(e)
	candidates := []int{kept, ruledOut(e), parted}
	if at := slices.IndexFunc(candidates, func(step int) bool { return step >= 0 }); at >= 0 {
		d.show(e, d.answerRows(), steps, candidates[at])
		return
	}
	d.show(e, d.answerRows(), steps, e.Deciding())
	if e.Failure != nil && !e.At.IsZero() && !d.explaining {
		d.mark(e.At)
	}
}

func ruledOut(e Explained) int {
	if e.Expectation == nil {
		return -1
	}
	return e.Expectation.Step
}

// StepAction is what the link at the end of a step says and does. A step without one gives nil.
func (d *Debugger) StepAction(index int) (label string, act func()) {
	if d.shown.Trace == nil {
		return "", nil
	}
	step, query := d.shown.Steps[index], d.shown.Asked()
	rules := state.Rules{Conditions: query.Conditions}
	switch {
	case step.Kind != trace.Condition:
		return "", nil
	case step.Subject == string(query.Mode.Other()):
		label, query.Mode = "use "+step.Subject, query.Mode.Other()
	case slices.Contains(query.Conditions, step.Subject):
		label, query.Conditions = "switch off", rules.Toggled(step.Subject).Conditions
	case slices.Contains(query.Conditions, "!"+step.Subject):
		label, query.Conditions = "switch on", rules.Without(step.Subject).Conditions
	case step.Subject != string(query.Mode) && slices.Contains(d.shown.Active, step.Subject):
		label, query.Conditions = "switch off", rules.Without(step.Subject).Conditions
	case step.Outcome == trace.NotActive:
		label, query.Conditions = "switch on", rules.Toggled(step.Subject).Conditions
	default:
		return "", nil
	}
	return label, func() { d.ask(query) }
}

func (d *Debugger) stepRows(parted int) []kit.Row {
	rows := stepRows(d.shown.Steps)
	for i := range rows {
		tag := func(words string) {
			rows[i].Fill = look.WarnWash
			rows[i].Cells = append(rows[i].Cells, kit.Aside(kit.Strong(words).In(look.Warn)))
		}
		switch i {
		case ruledOut(d.shown):
			tag("ruled out here")
		case parted:
			tag("changed here")
		}
		if label, act := d.StepAction(i); act != nil {
			rows[i].Cells = append(rows[i].Cells, kit.Link(label, act))
		}
	}
	return rows
}

func (d *Debugger) answerRows() []kit.Row {
	e := d.shown
	rows := slices.Concat(e.answerRows(d.state.Go), e.answererRows(d.state.KnownPrograms()), e.verdictRows())
	if d.before != nil {
		rows = append(rows, changeRow(d.before, e.Trace))
	}
	rows = append(rows, e.noteRows()...)
	if project := d.state.Project; e.Failure != nil && e.Failure.Cause == trace.Unknown && project.Locked && !project.Origin.Fetch {
		offer := labelled(kit.Strong("Find out").In(look.Accent), kit.Text("Read the package from the registry"))
		rows = append(rows, linked(offer, "Download…", d.state.AskToFetch))
	}
	for _, fix := range e.Fixes {
		rows = append(rows, d.fixRow("Fix", fix))
		rows = append(rows, d.patchRows(fix.Patch)...)
	}
	if expected := e.Expectation; expected != nil {
		rows = append(rows, labelled(kit.Strong("Why not"), kit.Code(tree.Short(e.Root, expected.File)+"  "), kit.Text(expected.Text)))
		if expected.Change != nil {
			rows = append(rows, d.fixRow("", *expected.Change))
		}
	}
	return slices.Concat(d.pasted, rows, d.load, d.others)
}

func (d *Debugger) fixRow(label string, fix trace.Fix) kit.Row {
	row := d.shown.fixRow(label, fix)
	switch {
	case fix.Query != nil:
		return linked(row, "Try it", func() { d.ask(*fix.Query) })
	case !fix.Span.IsZero():
		return linked(row, "Show "+report.Place(d.shown.Root, fix.Span), func() { d.mark(fix.Span) })
	}
	return row
}

func (d *Debugger) patchRows(patch string) (rows []kit.Row) {
	for line := range strings.Lines(patch) {
		if ink := map[byte]fyne.ThemeColorName{'+': look.Good, '-': look.Bad}[line[0]]; ink != "" && !strings.HasPrefix(line, "+++ ") && !strings.HasPrefix(line, "--- ") {
			rows = append(rows, labelled(kit.Span{}, kit.Code(strings.TrimRight(line, "\r\n")).In(ink)))
		}
	}
	if len(rows) > 0 {
		rows[len(rows)-1] = linked(rows[len(rows)-1], "Copy the patch", func() { fyne.CurrentApp().Clipboard().SetContent(patch) })
	}
	return rows
}

// linked ends a row in the words for what a click on it does.
func linked(row kit.Row, words string, open func()) kit.Row {
	last := &row.Cells[len(row.Cells)-1]
	last.Spans, row.Open = append(last.Spans, kit.Text("   "), kit.Strong(words).In(look.Accent)), open
	return row
}
