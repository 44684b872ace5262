package tracepane

import (
	"slices"

	"fyne.io/fyne/v2/container"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/recordview"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// Debugger is the pane for a trace of the open project: the answer, its fixes, and the search.
// Its fixes and conditions can be tried, and it shows what that changed.
type Debugger struct {
	*Pane
	// Also has what else there is to know of the import.
	Also *kit.List

	state   *state.State
	ask     func(trace.Query)
	page    *kit.Page
	fixes   *fixes
	search  *search
	version versionSearch
	// before is the same import's trace under the rules or the files before the present ones, if there was one.
	before *trace.Trace
	// parted is the first step that differs from that trace's, or -1.
	parted int
	// load and others say whether it loads and what other profiles say.
	load, others []kit.Row
	// pasted starts the answer, with what a pasted error says.
	pasted []kit.Row
}

// NewDebugger makes an empty pane, which passes each changed query that the user picks to ask.
// Its Evidence is for the caller to place.
func NewDebugger(s *state.State, ask func(trace.Query)) *Debugger {
	d := &Debugger{Pane: newPane(s.Go), Also: kit.NewParagraph(), state: s, ask: ask}
	d.Source.OnOpen, d.version = s.OpenInEditor, versionSearch{d: d, running: job.New(s.Dispatch)}
	s.ProgramsChanged.Listen(d.showAnswer)
	s.ProblemsChanged.Listen(func() {
		d.shown.finding = d.shown.findingFor(s.Problems)
		d.showAnswer()
	})
	d.fixes, d.search = newFixes(d), newSearch(d)
	sections := kit.Column(d.fixes.Container, kit.Pad(6, 0, d.search.Container), d.Also)
	d.page = kit.NewPage(0, kit.Band(d.wash, kit.Pad(8, 4, d.Answer)), kit.Pad(6, kit.Gap, sections))
	d.Steps.Page, d.search.tree.Page = d.page, d.page
	d.Container, d.relayout, d.onStep = container.NewStack(d.page), d.page.Relayout, d.search.follow
	d.focus = func() { d.search.inFront().Focus() }
	return d
}

// Forget drops the trace that the next would be compared with.
func (d *Debugger) Forget() { d.shown, d.before = Explained{}, nil }

// Trace is the trace on show, or nil.
func (d *Debugger) Trace() *trace.Trace { return d.shown.Trace }

// Expectation is the answer on show to "why not this file?", or nil.
func (d *Debugger) Expectation() *trace.Expectation { return d.shown.Expectation }

// SetOthers adds what other profiles say, and a link to them. Without words, that line goes.
func (d *Debugger) SetOthers(open func(), words ...kit.Span) {
	d.others = nil
	if len(words) > 0 {
		d.others = []kit.Row{linked(labelled(kit.Muted("Others"), words...), "Compare", open)}
	}
	d.showAlso()
}

func (d *Debugger) showAnswer() {
	if d.shown.Trace != nil {
		d.wash.SetColor(d.shown.mark().Wash)
		d.Answer.SetRows(d.answerRows())
		d.fixes.show(d.shown.allFixes())
		d.showAlso()
	}
}

func (d *Debugger) showAlso() {
	e := d.shown
	if e.Trace == nil {
		return
	}
	rows := []kit.Row{kit.Caption("ALSO")}
	if !e.Load.Fails() {
		rows = append(rows, d.load...)
	}
	d.Also.SetRows(slices.Concat(rows, d.version.rows(), d.others, e.conditionRows(), e.importerRows(d.state.Go)))
	d.relayout()
}

// Show replaces the trace. It selects the step that ruled out the expected file, the step where a change took effect,
// the step that the user was at if the trace is the same, or else the one that decided it.
func (d *Debugger) Show(e Explained) {
	last, kept := d.shown, -1
	switch {
	case last.Trace == nil || !sameImport(last.Query, e.Query):
		d.before, d.fixes.showsAll, d.page.Offset.Y = nil, false, 0
	case !sameRules(last.Query, e.Query) || outcome(last.Trace) != outcome(e.Trace):
		d.before = last.Trace
	case len(last.Steps) == len(e.Steps) && ruledOut(last) == ruledOut(e):
		kept = d.Steps.Selected()
	}
	d.parted = -1
	if d.before != nil {
		_, d.parted = trace.Parting(d.before, e.Trace)
	}
	e.finding = e.findingFor(d.state.Problems)
	d.shown, d.load, d.pasted = e, nil, nil
	steps := stepRows(e.Steps)
	for i := range steps {
		steps[i] = d.withActions(steps[i], i)
	}
	d.fixes.show(e.allFixes())
	d.showAlso()
	// The line behind a failure says more than the last place that was tried.
	cause := slices.IndexFunc(e.Steps, func(step trace.Step) bool { return e.Failure != nil && !e.At.IsZero() && step.Span == e.At })
	if deciding := e.Deciding(); deciding >= 0 && e.Steps[deciding].Span == e.At {
		cause = -1
	}
	candidates := []int{kept, ruledOut(e), d.parted, cause}
	if at := slices.IndexFunc(candidates, func(step int) bool { return step >= 0 }); at >= 0 {
		d.show(e, d.answerRows(), steps, candidates[at])
		return
	}
	d.show(e, d.answerRows(), steps, e.Deciding())
	// The referrer has a pane of its own.
	if e.Failure != nil && !e.At.IsZero() && e.At.File.Path != e.Query.From && !d.explaining {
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
	if d.shown.Trace == nil || index < 0 {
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

// withActions ends a step's row in what sets it apart, and what can be done with it.
func (d *Debugger) withActions(row kit.Row, step int) kit.Row {
	tag := func(words string) {
		row.Fill, row.Cells = look.WarnWash, append(row.Cells, kit.Aside(kit.Strong(words).In(look.Warn)))
	}
	switch step {
	case ruledOut(d.shown):
		tag("ruled out here")
	case d.parted:
		tag("changed here")
	}
	if label, act := d.StepAction(step); act != nil {
		row.Cells = append(row.Cells, kit.Link(label, act))
	}
	return row
}

func (d *Debugger) answerRows() []kit.Row {
	e := d.shown
	rows := slices.Concat(e.answerRows(d.state.Go), e.findingRows(), e.answererRows(d.state.ProgramsAndTooling()), e.verdictRows())
	if e.Load.Fails() {
		rows = append(rows, d.load...)
	}
	if d.before != nil {
		rows = append(rows, changeRow(d.before, e.Trace))
	}
	rows = append(rows, e.noteRows()...)
	if button := recordview.Button(d.state, e.Recording); button != nil {
		offer := labelled(kit.Strong("Be sure").In(look.Accent), kit.Text("Watch one run of "), kit.Code(source.Command(e.Recording.Command...)))
		offer.Cells, offer.Open = append(offer.Cells, button...), button[0].Open
		rows = append(rows, offer)
	}
	if project := d.state.Project; e.Failure != nil && e.Failure.Cause == trace.Unknown && project.Locked && !project.Origin.Fetch {
		offer := labelled(kit.Strong("Find out").In(look.Accent), kit.Text("Read the package from the registry"))
		rows = append(rows, linked(offer, "Download…", d.state.AskToFetch))
	}
	if expected := e.Expectation; expected != nil {
		rows = append(rows, labelled(kit.Strong("Why not"), kit.Code(tree.Short(e.Root, expected.File)+"  "), kit.Text(expected.Text)))
		if change := expected.Change; change != nil && change.Query != nil {
			rows = append(rows, linked(e.fixRow("", *change), "Try it", func() { d.ask(*change.Query) }))
		}
	}
	return slices.Concat(rows, d.pasted)
}

// apply goes on to the import as the fix leaves it.
func (d *Debugger) apply(fix trace.Fix) {
	then := d.state.Place
	if fix.Query != nil {
		then.Specifier = fix.Query.Specifier
	}
	d.state.Apply(fix, then)
}

// linked ends a row in the words for what a click on it does.
func linked(row kit.Row, words string, open func()) kit.Row {
	last := &row.Cells[len(row.Cells)-1]
	last.Spans, row.Open = append(last.Spans, kit.Text("   "), kit.Strong(words).In(look.Accent)), open
	return row
}
