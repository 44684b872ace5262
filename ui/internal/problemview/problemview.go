// Package problemview shows the window's one check in the same words, signs and counts wherever it is listed.
package problemview

import (
	"cmp"
	"path"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// All is the place that lists every finding.
var All = state.Place{View: state.Check, Load: true}

// Tally counts findings: those that fail the check, and the doubts and places that could not be checked.
type Tally struct{ Faults, Open int }

// Add counts one more.
func (t Tally) Add(f check.Finding) Tally {
	if f.Kind.IsFault() {
		t.Faults++
	} else {
		t.Open++
	}
	return t
}

// Badges has a count for each kind that there is, with its sign.
func (t Tally) Badges() (cells []kit.Cell) {
	if t.Faults > 0 {
		cells = append(cells, badge(kit.Badge("✗ "+strconv.Itoa(t.Faults), look.Bad, look.BadMark)))
	}
	if t.Open > 0 {
		cells = append(cells, badge(kit.Badge("? "+strconv.Itoa(t.Open), look.Warn, look.WarnMark)))
	}
	return cells
}

func badge(span kit.Span) kit.Cell {
	const space = 4
	return kit.Cell{Spans: []kit.Span{span}, Width: span.Width() + space, Trailing: true}
}

// TallyOf counts a program's findings.
func TallyOf(p *state.Problems, program string) (tally Tally) {
	for _, f := range p.Of(program) {
		tally = tally.Add(f)
	}
	return tally
}

// StateOf is a program's findings as badges, or a tick if it is known to have none.
func StateOf(p *state.Problems, program trace.Program) []kit.Cell {
	switch {
	case !p.IsSound(program.Name):
		return TallyOf(p, program.Name).Badges()
	case program.Approximate:
		return []kit.Cell{badge(kit.Badge("guess", look.Warn, look.WarnMark))}
	}
	return []kit.Cell{kit.Aside(kit.Code("✓").In(look.Good))}
}

// Split parts the causes into those that fail the check and the rest, of which the most widespread come first.
func Split(causes []check.Group) (faults, open []check.Group) {
	isFault := func(cause check.Group) bool { return cause.Kind.IsFault() }
	isOpen := func(cause check.Group) bool { return !isFault(cause) }
	open = slices.DeleteFunc(slices.Clone(causes), isFault)
	slices.SortStableFunc(open, func(a, b check.Group) int { return len(b.Others) - len(a.Others) })
	return slices.DeleteFunc(slices.Clone(causes), isOpen), open
}

// Sign stands before a finding.
func Sign(kind check.Kind) kit.Span {
	if kind.IsFault() {
		return kit.Code("✗").In(look.Bad)
	}
	return kit.Code("?").In(look.Warn)
}

// Name is what a finding is about, in a word.
func Name(f check.Finding) string { return cmp.Or(f.Query.Specifier, f.Package, path.Base(f.File)) }

// Marks say whether the last save brought a cause, and in how many places it is found.
func Marks(p *state.Problems, cause check.Group) (cells []kit.Cell) {
	if p.IsNew(cause) {
		cells = append(cells, badge(kit.Badge("new", look.Accent, look.AccentMark)))
	}
	if len(cause.Others) > 0 {
		cells = append(cells, kit.Aside(kit.Muted("×"+strconv.Itoa(1+len(cause.Others)))))
	}
	return cells
}

// Linked makes a row open a cause, and gives it a menu.
func Linked(s *state.State, cause check.Group, row kit.Row) kit.Row {
	options := s.Problems.Options
	row.Open = func() {
		if !s.GoToFinding(&cause.Finding, options) {
			s.Go(All)
		}
	}
	row.Menu = func() []*fyne.MenuItem {
		edit := func() { s.OpenInEditor(cause.File, 0) }
		if !cause.At.IsZero() {
			edit = func() { s.OpenInEditor(cause.At.File.Path, cause.At.Line()) }
		}
		return []*fyne.MenuItem{
			fyne.NewMenuItem("Open in editor", edit),
			fyne.NewMenuItem("Show all findings", func() { s.Go(All) }),
			kit.CopyItem("Copy the problem", cause.Place()+": "+cause.Cause),
		}
	}
	return row
}

// Verdict sums the check up, with its sign, and gives the wash that goes with that.
func Verdict(s *state.State) (sign kit.Span, words string, wash fyne.ThemeColorName) {
	switch p := s.Problems; {
	case p == nil:
		return kit.Code("…").In(look.Muted), "Checking…", look.Panel
	case p.Err != nil:
		return kit.Code("!").In(look.Warn), tree.ShortError(s.Project.Root, p.Err), look.WarnWash
	case p.Report.Files == 0 && len(p.Report.Findings) == 0:
		return kit.Code("–").In(look.Muted), "It has no source files to check", look.Panel
	case p.Report.Faults() > 0:
		return kit.Code("✗").In(look.Bad), p.Report.Verdict(), look.BadWash
	case len(p.Report.Findings) > 0:
		return kit.Code("!").In(look.Warn), p.Report.Verdict(), look.WarnWash
	default:
		return kit.Code("✓").In(look.Good), p.Report.Verdict(), look.GoodWash
	}
}

// TwiceNames has each package that some program loads twice, once.
func TwiceNames(p *state.Problems) (names []string) {
	for i := 0; p != nil && p.Report != nil && i < len(p.Report.Twice); i++ {
		if name := p.Report.Twice[i].Name; !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// Places counts the findings behind some causes.
func Places(causes []check.Group) (count int) {
	for _, cause := range causes {
		count += 1 + len(cause.Others)
	}
	return count
}
