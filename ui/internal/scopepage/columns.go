package scopepage

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// column is one of the table's.
type column struct {
	title string
	// shape is its cell without text. leastWidth is that of the narrowest table that has it.
	shape      kit.Cell
	leastWidth float32
	spans      func(*table, duplicate) []kit.Span
	// compare puts first what a user sorts by it to find.
	compare          func(f facts, a, b duplicate) int
	startsDescending bool
}

var columns = []*column{
	{
		title: "Package", shape: kit.Cell{Weight: 1.1, KeepEnd: true},
		spans:   func(_ *table, d duplicate) []kit.Span { return []kit.Span{kit.Code(d.name).In(look.Accent)} },
		compare: func(_ facts, a, b duplicate) int { return strings.Compare(a.name, b.name) },
	},
	{
		title: "Copies", shape: kit.Cell{Width: 62, Trailing: true}, startsDescending: true,
		spans:   func(_ *table, d duplicate) []kit.Span { return []kit.Span{kit.Text(strconv.Itoa(len(d.copies)))} },
		compare: func(_ facts, a, b duplicate) int { return len(b.copies) - len(a.copies) },
	},
	{
		title: "Versions", shape: kit.Cell{Weight: 1.1}, leastWidth: 860, startsDescending: true,
		spans: func(_ *table, d duplicate) []kit.Span {
			return []kit.Span{kit.Code(strings.Join(d.versions, ", ")).In(look.Muted)}
		},
		compare: func(_ facts, a, b duplicate) int { return len(b.versions) - len(a.versions) },
	},
	{
		title: "Size", shape: kit.Cell{Width: 70, Trailing: true}, startsDescending: true, spans: sizeSpans,
		compare: func(f facts, a, b duplicate) int { return cmp.Compare(f.sizes[b.name], f.sizes[a.name]) },
	},
	{
		title: "Loaded twice by", shape: kit.Cell{Weight: 0.9}, startsDescending: true, spans: loaderSpans,
		compare: func(f facts, a, b duplicate) int { return len(f.loaders[b.name]) - len(f.loaders[a.name]) },
	},
	{
		title: "Can be merged", shape: kit.Cell{Width: 156}, startsDescending: true, spans: mergeSpans,
		compare: func(f facts, a, b duplicate) int { return int(f.merges[a.name].kind - f.merges[b.name].kind) },
	},
}

func columnsWithin(width float32) []*column {
	return slices.DeleteFunc(slices.Clone(columns), func(c *column) bool { return c.leastWidth > width })
}

func (c *column) sized(spans ...kit.Span) kit.Cell {
	cell := c.shape
	cell.Spans = spans
	return cell
}

// gap follows the column. It is wider after numbers, which end where the next text starts.
func (c *column) gap() kit.Cell {
	if c.shape.Trailing {
		return kit.Fixed(2.4 * kit.Gap)
	}
	return kit.Fixed(kit.Gap)
}

var (
	pending = []kit.Span{kit.Muted("…")}
	unknown = []kit.Span{kit.Muted("unknown")}
)

func sizeSpans(t *table, d duplicate) []kit.Span {
	switch size, isKnown := t.sizes[d.name]; {
	case !isKnown:
		return pending
	case size == unknownSize:
		return unknown
	default:
		return []kit.Span{kit.Text(report.ByteSize(int(size)))}
	}
}

const mostPrograms = 6

// loaderSpans does not say "none" of a lockfile, since a load stops at each package whose files are not at hand.
func loaderSpans(t *table, d duplicate) []kit.Span {
	switch programs, project := t.loaders[d.name], t.state.Project; {
	case t.loaders == nil:
		return pending
	case len(programs) > 0:
		return []kit.Span{kit.Strong("! ").In(look.Warn), kit.Text(source.List(programs, mostPrograms)).In(look.Warn)}
	case t.whyNoLoaders != "" || project.Locked && !project.Origin.Fetch:
		return unknown
	}
	return []kit.Span{kit.Muted("none found")}
}

var mergeWords = [...]kit.Span{
	mergesPartly: kit.Text("Some of them").In(look.Good),
	mergeUnknown: kit.Muted("unknown"),
	keptByPeers:  kit.Muted("No, the peers differ"),
	keptByPlace:  kit.Muted("No, it cannot be hoisted"),
	keptBySource: kit.Muted("No, the sources differ"),
	keptByRanges: kit.Muted("No, the ranges differ"),
}

func mergeSpans(t *table, d duplicate) []kit.Span {
	switch m, isKnown := t.merges[d.name]; {
	case !isKnown:
		return pending
	case m.kind == mergesWhole:
		return []kit.Span{kit.Strong("Yes, into " + m.version).In(look.Good)}
	default:
		return []kit.Span{mergeWords[m.kind]}
	}
}
