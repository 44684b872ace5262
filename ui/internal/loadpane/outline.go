package loadpane

import (
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

const (
	markWidth = 22
	// mostEach bounds each section, since every row is measured for wrapping.
	mostEach = 25
)

// outline is a load as rows, each with what selecting it shows.
type outline struct {
	root    string
	most    int
	rows    []kit.Row
	targets []target
}

type target struct {
	at  source.Span
	hop *trace.Hop
	// isEnd marks the last row of a chain.
	isEnd bool
}

func outlineOf(root string, load *trace.Load, why string, listsAll bool) outline {
	o := outline{root: root, most: mostEach}
	if listsAll {
		o.most = math.MaxInt
	}
	if why != "" {
		remark := "the shortest chain"
		if load.Why == nil {
			remark = "it is not among the modules that were followed"
		}
		o.add(kit.Heading("Why "+strings.TrimPrefix(why, root+"/"), remark), target{})
		o.chain(load.Why, source.Span{})
	}
	o.problems(load.Failures, "Failures", "sure to run, and to fail", look.Bad, look.BadWash)
	o.problems(load.Unread, "Could not be read", "so whether it loads is unknown", look.Warn, look.WarnWash)
	section(&o, load.Twice, "Loaded twice", "each instance has its own state", func(twice trace.LoadedTwice) {
		o.add(kit.Row{Fill: look.WarnWash, Cells: []kit.Cell{kit.Flex(kit.Text(report.TwiceText(twice)))}}, target{})
		for _, hops := range twice.Chains {
			o.chain(hops, source.Span{})
			if len(hops) > 0 {
				o.add(kit.Row{Cells: []kit.Cell{kit.Fixed(markWidth, kit.Muted("→")), kit.Flex(kit.Code(tree.Short(root, hops[len(hops)-1].To)).In(look.Warn))}}, target{})
			}
		}
	})
	section(&o, load.Packages, "Packages", "the largest first", func(p trace.LoadedPackage) {
		share := source.Count(p.Modules, "module") + "  ·  " + report.ByteSize(p.Bytes)
		o.add(kit.Row{Cells: []kit.Cell{kit.Flex(kit.Text(p.Label)), kit.Aside(kit.Muted(share))}}, target{})
	})
	o.problems(load.Doubts, "Doubts", "may not run, or have a computed specifier", look.Warn, look.Panel)
	return o
}

func (o *outline) add(row kit.Row, t target) {
	o.rows, o.targets = append(o.rows, row), append(o.targets, t)
}

func section[T any](o *outline, items []T, title, remark string, add func(T)) {
	if len(items) == 0 {
		return
	}
	if len(o.rows) > 0 {
		o.add(kit.Line(), target{})
	}
	o.add(kit.Heading(title, remark), target{})
	for _, item := range items[:min(len(items), o.most)] {
		add(item)
	}
	if len(items) > o.most {
		o.add(kit.Line(kit.Muted("And "+strconv.Itoa(len(items)-o.most)+" more; mapview load --all lists them")), target{})
	}
}

func (o *outline) problems(problems []trace.LoadProblem, title, remark string, ink, wash fyne.ThemeColorName) {
	section(o, problems, title, remark, func(p trace.LoadProblem) {
		o.add(kit.Row{Fill: wash, Cells: []kit.Cell{kit.Flex(kit.Code(p.Code+"  ").In(ink), kit.Text(report.ProblemText(p)))}}, target{at: p.At})
		o.chain(p.Chain, p.At)
		for _, fix := range p.Fixes {
			o.add(kit.Line(kit.Strong("Fix  ").In(look.Accent), kit.Text(report.FixText(o.root, fix))), target{at: fix.Span})
		}
	})
}

// chain ends with the text at fault, unless that is the last import itself.
func (o *outline) chain(hops []trace.Hop, at source.Span) {
	arrow := ""
	line := func(place, text string, t target) {
		o.add(kit.Row{Cells: []kit.Cell{kit.Fixed(markWidth, kit.Muted(arrow)), kit.Flex(kit.Code(text), kit.Muted("   "+place))}}, t)
		arrow = "→"
	}
	for i, hop := range hops {
		if hop.Skipped > 0 {
			line(source.Count(hop.Skipped, "more import"), "…", target{})
		}
		place, statement := report.HopText(o.root, hop)
		line(place, statement, target{at: hop.At, hop: &hops[i]})
	}
	if !at.IsZero() && (len(hops) == 0 || at.File != hops[len(hops)-1].At.File) {
		line(report.Place(o.root, at), at.Excerpt(), target{at: at})
	}
	o.targets[len(o.targets)-1].isEnd = true
}
