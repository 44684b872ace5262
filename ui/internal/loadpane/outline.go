package loadpane

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/tracepane"
)

const (
	markWidth  = 22
	labelWidth = 64
	// mostEach bounds each section, since every row is measured for wrapping.
	mostEach = 25
)

// outline is a load as rows, each with what selecting it shows.
type outline struct {
	state    *state.State
	project  *state.Project
	root     string
	question Question
	ask      func(Question)
	rows     []kit.Row
	targets  []target
}

type target struct {
	at  source.Span
	hop *trace.Hop
	// cycle is set for each row of a problem that has one.
	cycle *trace.Cycle
	// isEnd marks the last row of a chain.
	isEnd bool
}

func (o *outline) addLoad(load *trace.Load, isGuess bool) {
	root := o.root
	if why := o.question.Why; why != "" {
		o.section("Why "+strings.TrimPrefix(why, root+"/"), whyRemark(load.Why))
		o.chain(load.Why, source.Span{}, false)
	}
	if load.Receives != nil {
		o.add(kit.Row{Cells: []kit.Cell{kit.Fixed(labelWidth, kit.Muted("Gets")), kit.Flex(kit.Text(report.ReceivedText(load.Receives)))}}, target{})
	}
	if isGuess {
		o.problems(load.Failures, "Likely failures", "under rules that are a guess", look.Warn, look.WarnWash)
	} else {
		o.problems(load.Failures, "Failures", "sure to run, and to fail", look.Bad, look.BadWash)
	}
	o.problems(load.Unread, "Could not be read", "so whether it loads is unknown", look.Warn, look.WarnWash)
	section(o, load.Packages, "Packages", "the largest first; a click shows why one is loaded", func(p trace.LoadedPackage) {
		o.addPackage(p, load.Packages[0].Bytes)
	})
	if len(load.Packages) == 0 && !load.Fails() {
		o.add(kit.Line(kit.Muted("It loads no file: the runtime or the tool supplies it, or it could not be read.")), target{})
	}
	o.twice(load.Twice)
	o.problems(load.Doubts, "Doubts", "may not run, or have a computed specifier", look.Warn, look.Panel)
}

func (o *outline) twice(all []trace.LoadedTwice) {
	section(o, all, "Loaded twice", "each instance has its own state", func(twice trace.LoadedTwice) {
		o.add(kit.Row{Fill: look.WarnWash, Cells: []kit.Cell{kit.Flex(kit.Text(report.TwiceText(twice)))}}, target{})
		for _, hops := range twice.Chains {
			o.chain(hops, source.Span{}, false)
			if len(hops) > 0 {
				o.add(kit.Row{Cells: []kit.Cell{kit.Fixed(markWidth, kit.Muted("→")), kit.Flex(kit.Code(tree.Short(o.root, hops[len(hops)-1].To)).In(look.Warn))}}, target{})
			}
		}
		o.fixes(twice.Fixes)
	})
}

func whyRemark(chain []trace.Hop) string {
	switch {
	case chain == nil:
		return "no import leads there, eager or lazy"
	case len(chain) == 0:
		return "the program starts there"
	case slices.ContainsFunc(chain, func(hop trace.Hop) bool { return hop.Lazy }):
		return "the shortest chain is lazy"
	}
	return "the shortest chain is eager"
}

func (o *outline) addPackage(p trace.LoadedPackage, largest int) {
	name := kit.Flex(kit.Text(p.Label))
	if p.LazyModules > 0 && p.LazyModules == p.Modules {
		name.Spans = append(name.Spans, kit.Strong("  lazy"))
	} else if p.LazyModules > 0 {
		name.Spans = append(name.Spans, kit.Strong("  "+report.ByteSize(p.LazyBytes)+" of it lazy"))
	}
	share := source.Count(p.Modules, "module") + "  ·  " + report.ByteSize(p.Bytes)
	const shareWidth = 170
	bar := kit.Cell{Weight: 0.5, Bars: kit.Weight(p.Bytes-p.LazyBytes, p.Bytes, largest)}
	row := kit.Row{Cells: []kit.Cell{name, bar, {Spans: []kit.Span{kit.Muted(share)}, Width: shareWidth, Trailing: true}}}
	if pkg := o.project.PackageAt(p.Dir); pkg != nil && pkg.Name != "" {
		question := o.question
		question.Why, name.Spans[0].Ink = pkg.Name, look.Accent
		row.Open = func() { o.ask(question) }
	}
	o.add(row, target{})
}

func (o *outline) section(title, remark string) {
	if len(o.rows) > 0 {
		o.add(kit.Line(), target{})
	}
	o.add(kit.Heading(title, remark), target{})
}

func (o *outline) add(row kit.Row, t target) {
	o.rows, o.targets = append(o.rows, row), append(o.targets, t)
}

func section[T any](o *outline, items []T, title, remark string, add func(T)) {
	if len(items) == 0 {
		return
	}
	o.section(title, remark)
	shown := len(items)
	if !o.question.ListsAll {
		shown = min(shown, mostEach)
	}
	for _, item := range items[:shown] {
		add(item)
	}
	if shown < len(items) {
		question := o.question
		question.ListsAll = true
		more := kit.Line(kit.Text("and " + strconv.Itoa(len(items)-shown) + " more").In(look.Accent))
		more.Open = func() { o.ask(question) }
		o.add(more, target{})
	}
}

func (o *outline) problems(problems []trace.LoadProblem, title, remark string, ink, wash fyne.ThemeColorName) {
	section(o, problems, title, remark, func(p trace.LoadProblem) {
		first := len(o.rows)
		o.add(kit.Row{Fill: wash, Cells: []kit.Cell{kit.Flex(kit.Code(p.Code+"  ").In(ink), kit.Text(report.ProblemText(p)))}}, target{at: p.At})
		o.chain(p.Chain, p.At, report.IsMisuse(p))
		o.fixes(p.Fixes)
		for i := first; i < len(o.rows); i++ {
			o.targets[i].cycle = p.Cycle
		}
	})
}

func (o *outline) fixes(fixes []trace.Fix) {
	for _, fix := range fixes {
		row := kit.Line(kit.Strong("Fix  ").In(look.Accent), kit.Text(report.FixText(o.root, fix)))
		if fix.Patch != "" {
			row.Cells = append(row.Cells, kit.Aside(kit.Badge("tried", look.Good, look.GoodWash)))
		}
		if o.state.CanApply(fix) {
			row.Cells = append(row.Cells, kit.Link("Apply", func() { o.state.Apply(fix, o.state.Place) }))
		}
		for _, row := range append([]kit.Row{row}, tracepane.PatchRows(o.root, fix)...) {
			o.add(row, target{at: fix.Span})
		}
	}
}

// chain ends with the text at fault, unless that is the last import itself. isUse says that it is not.
func (o *outline) chain(hops []trace.Hop, at source.Span, isUse bool) {
	arrow := ""
	line := func(place, text string, t target) {
		words := kit.Flex(kit.Code(text), kit.Muted("   "+place))
		if t.hop != nil && t.hop.Lazy {
			words.Spans = append(words.Spans, kit.Strong("  lazy"))
		}
		o.add(kit.Row{Cells: []kit.Cell{kit.Fixed(markWidth, kit.Muted(arrow)), words}}, t)
		arrow = "→"
	}
	for i, hop := range hops {
		if hop.Skipped > 0 {
			line(source.Count(hop.Skipped, "more import"), "…", target{})
		}
		place, statement := report.HopText(o.root, hop)
		line(place, statement, target{at: hop.At, hop: &hops[i]})
	}
	if !at.IsZero() && (isUse || len(hops) == 0 || at.File != hops[len(hops)-1].At.File) {
		line(report.Place(o.root, at), at.Excerpt(), target{at: at})
	}
	o.targets[len(o.targets)-1].isEnd = true
}
