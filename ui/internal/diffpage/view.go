// Package diffpage is the Diff view: what changes between two revisions, files or folders.
package diffpage

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// View is the Diff view.
type View struct {
	state          *state.State
	before, after  *side
	swap           *widget.Button
	empty, content *fyne.Container
	cancelled      *fyne.Container
	noBase         *kit.List
	busy           *kit.Busy
	fault          *sourcepane.Fault
	result         *result
	deck           kit.Deck
	comparing      *job.Latest
	// place has the sides that were last compared.
	place    state.Place
	mapKind  diffview.MapKind
	mode     trace.Mode
	listsAll bool
	// stale is set when the comparison is out of date. It waits until the view is in front, since it is slow.
	stale bool
}

// New makes the view.
func New(s *state.State) *View {
	v := &View{state: s, noBase: kit.NewParagraph(), busy: kit.NewBusy(), fault: sourcepane.NewFault(), comparing: job.New(s.Dispatch)}
	v.result = newResult(s, func(kind diffview.MapKind) {
		v.mapKind = kind
		v.compare()
	})
	v.before, v.after = newSide(s, "Old", "Merge base", v.compare), newSide(s, "New", "Working tree", v.compare)
	v.swap = widget.NewButtonWithIcon("Swap", theme.ViewRefreshIcon(), func() {
		v.setSides(cmp.Or(v.after.name(), "."), v.before.name())
		v.compare()
	})
	v.empty = kit.Empty("Compare two versions",
		"Choose an old and a new revision, lockfile, folder or import map above, or type one and press Enter. You will see which of your imports resolve differently, and why.", v.noBase)
	v.cancelled = kit.Cancelled("The two sides were not compared.", v.compare)
	v.busy.OnCancel(v.cancel)
	v.deck = kit.NewDeck(v.empty, v.cancelled, v.busy.Container, v.fault.Container, v.result.Container)
	sides := container.NewGridWithColumns(2, v.before.Container, v.after.Container)
	v.content = kit.Column(kit.Toolbar(container.NewBorder(nil, nil, nil, v.swap, sides)), v.deck.Container)

	var revision string
	s.ProjectChanged.Listen(func() {
		switch p := s.Project; {
		case !p.Reloaded && p.ImportMap != "":
			v.setSides("", tree.Short(p.Root, p.ImportMap))
		case !p.Reloaded:
			v.setSides(p.Origin.Earlier, p.Origin.Revision)
		case p.Origin.Revision != revision:
			v.after.set(p.Origin.Revision)
		}
		v.comparing.Cancel()
		v.stale, revision = true, s.Project.Origin.Revision
		s.Amend(v.typed())
	})
	s.RulesChanged.Listen(func() {
		v.stale = true
		if s.Place.View == state.Diff {
			v.compare()
		}
	})
	return v
}

// Content is the view's widgets.
func (v *View) Content() fyne.CanvasObject { return v.content }

// Visit compares the place's sides if it names any, and brings the comparison up to date.
func (v *View) Visit(place state.Place) {
	if place.Map != "" || place.Mode != "" || place.All {
		v.mapKind, v.mode, v.listsAll, v.stale = diffview.MapKind(place.Map), place.Mode, place.All, true
	}
	if place.Old+place.New != "" && place != v.place {
		v.setSides(place.Old, place.New)
		v.stale = true
	}
	if v.stale {
		v.compare()
	}
	v.state.Amend(v.place)
}

// Find gives the filter the keyboard, or the old side while there is nothing to filter.
func (v *View) Find() {
	field := v.before.entry
	if v.result.Visible() {
		field = v.result.filter
	}
	kit.FocusAll(v.state.Window.Canvas(), field)
}

// Escape zooms out of the scope map, or closes it, or clears the filter. It reports whether there was any of that to do.
func (v *View) Escape() bool {
	switch r := v.result; {
	case !r.Visible():
		return false
	case r.scopes.Visible() && r.scopes.IsZoomed():
		r.scopes.ZoomOut()
	case r.scopes.Visible():
		r.fill()
	case r.filter.Text != "":
		r.filter.SetText("")
	default:
		return false
	}
	return true
}

func (v *View) setSides(before, after string) {
	v.before.set(before)
	v.after.set(after)
}

func (v *View) typed() state.Place {
	return state.Place{View: state.Diff, Old: v.before.name(), New: v.after.name()}
}

func (v *View) compare() {
	s, place := v.state, v.typed()
	v.stale, v.place = false, place
	s.Amend(place)
	// A merge base has no name that the new side could take.
	v.swap.Enable()
	if place.Old == "" || place.New == "" && strings.Contains(strings.ReplaceAll(place.Old, "../", ""), "..") {
		v.swap.Disable()
	}
	if p := s.Project; place.Old == "" && (p == nil || p.ImportMap != "" || len(p.Refs)+len(p.Commits) == 0) {
		v.comparing.Cancel()
		v.invite()
		return
	}
	query := s.Rules.WithoutProgram().Query(state.Place{Mode: v.mode})
	folder, options := folderFor(s, place), diffview.Options{Query: query, Map: v.mapKind}
	if s.Project != nil {
		options.Fetch = s.Project.Downloads
	}
	listsAll := v.listsAll
	v.deck.Raise(v.busy.Container)
	v.busy.Start("Comparing", "Reading both sides, and resolving your imports in each")
	v.comparing.Run(func(ctx context.Context) func() {
		var report *diffview.Report
		before, after, err := diffview.Sides(folder, place.Old, place.New)
		if err == nil {
			report, err = diffview.Compare(ctx, before, after, options)
		}
		if err != nil {
			return func() {
				v.settle(v.fault.Container)
				v.fault.Set("Cannot compare "+cmp.Or(before.Label, place.Old, "the merge base")+" with "+cmp.Or(after.Label, place.New, diffview.WorkingTree), folder.Path, err)
			}
		}
		report.Unabridged = listsAll
		outline := outlineOf(report)
		return func() {
			v.settle(v.result.Container)
			v.result.show(report, outline)
		}
	})
}

// invite asks for the sides, and says why git has not given the usual ones.
func (v *View) invite() {
	var rows []kit.Row
	if p := v.state.Project; p != nil && p.ImportMap == "" && p.GitErr != nil {
		rows = append(rows, kit.Line(kit.Text("There is no merge base to start from:")))
		rows = append(rows, sourcepane.ErrorRows(p.Root, p.GitErr)...)
	}
	v.noBase.SetRows(rows)
	v.settle(v.empty)
	v.empty.Refresh()
}

func (v *View) cancel() {
	v.comparing.Cancel()
	v.settle(v.cancelled)
}

func (v *View) settle(top fyne.CanvasObject) {
	v.busy.Stop()
	v.deck.Raise(top)
}

// outlineOf is the text report's outline with the whole map, which costs one folded row here.
func outlineOf(report *diffview.Report) []diffview.Section {
	whole := *report
	whole.Unabridged = true
	isMap := func(s diffview.Section) bool { return s.Kind == diffview.MapSection }
	return append(slices.DeleteFunc(report.Outline(), isMap), slices.DeleteFunc(whole.Outline(), func(s diffview.Section) bool { return !isMap(s) })...)
}
