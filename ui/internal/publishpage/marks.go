package publishpage

import (
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// mark is how a status looks. The wash goes behind a block, and the fill behind a word that stands out.
type mark struct {
	symbol          string
	ink, wash, fill fyne.ThemeColorName
}

var (
	good    = mark{"✓", look.Good, look.GoodWash, look.GoodMark}
	bad     = mark{"✗", look.Bad, look.BadWash, look.BadMark}
	unsure  = mark{"?", look.Warn, look.WarnWash, look.WarnMark}
	neutral = mark{"–", look.Muted, look.Panel, look.Line}
	noted   = mark{"i", look.Accent, look.AccentWash, look.AccentMark}

	marks = map[trace.Status]mark{
		trace.Fine: good, trace.Optional: good, trace.Ignored: neutral, trace.Fault: bad,
		trace.Doubt: unsure, trace.Unanswered: unsure, trace.NotBuilt: unsure,
	}
)

func (m mark) sign() kit.Span { return kit.Code(m.symbol).In(m.ink) }

func markOf(p *check.PublishedPackage) mark {
	switch {
	case p.Unbuilt != "":
		return neutral
	case p.Count(trace.Fault) > 0:
		return bad
	case len(p.Findings) > p.Count(trace.Fine):
		return unsure
	}
	return good
}

func markOfFinding(f *check.PublishedFinding) mark {
	if f.Status == trace.Fine {
		return noted
	}
	return marks[f.Status]
}

func countOf(p *check.PublishedPackage) kit.Cell {
	switch faults := p.Count(trace.Fault); {
	case p.Unbuilt != "":
		return kit.Aside(kit.Muted("not built"))
	case faults > 0:
		return kit.Aside(kit.Badge(strconv.Itoa(faults), look.Bad, look.BadMark))
	}
	return kit.Aside()
}

func originOf(p *check.PublishedPackage) string {
	if len(p.Rows) == 0 {
		return p.Origin()
	}
	return p.Origin() + ". Each entry is loaded as a user gets it, without the devDependencies"
}

func capitalised(text string) string { return strings.ToUpper(text[:1]) + text[1:] }
