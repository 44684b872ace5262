// Package publishpage is the Publish view: each entry of a package under each tool, as the package's users get it.
package publishpage

import (
	"context"
	"errors"
	"path"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/listing"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/saving"
	"github.com/mapview-app/mapview/ui/internal/state"
)

const ownPackages = "What would be packed"

// View has the packages and their findings at the side, and the table above the trace of the selected cell.
type View struct {
	*listing.Page
	state *state.State

	packages, findings, verdict, reason   *kit.List
	wash                                  *kit.Fill
	table                                 *table
	detail                                *detail
	frame, side, column, checked, nothing *fyne.Container
	body                                  kit.Deck

	// tarball is checked in place of the project's packages, if it is set. It may be a folder.
	tarball string
	// report is nil while one is made. rules are what it is made with.
	rules  state.Rules
	report *check.PublishedReport
	shown  *check.PublishedPackage
	// wanted is the place to show once there is a report.
	wanted state.Place
}

// New makes the view.
func New(s *state.State) *View {
	v := &View{
		state: s, packages: kit.NewList(), findings: kit.NewList(), verdict: kit.NewParagraph(), reason: kit.NewParagraph(),
		wash: kit.NewFill(look.Panel), detail: newDetail(s),
	}
	v.table = newTable(v.showCell, v.fillTable)
	v.findings.Wrap, v.packages.OnSelect = true, func(row int) { v.showPackage(v.report.Packages[row]) }
	v.checked = container.New(above{0.46, v.table.heightWithin}, v.table.Container, kit.Column(kit.NewFill(look.Line), v.detail.Container))
	v.side = container.New(above{0.3, v.packagesHeight}, v.packages, kit.Column(kit.NewFill(look.Line), v.findings))
	v.nothing = kit.Pad(24, 24, kit.Column(v.reason, container.NewStack()))
	v.body = kit.NewDeck(v.checked, v.nothing)
	v.column = kit.Column(kit.Band(v.wash, kit.Pad(10, 6, v.verdict)), v.body.Container)
	v.frame = kit.RightFirst(0.27, v.side, v.column)
	again := kit.NewIconButton(theme.ViewRefreshIcon(), "Check again, as after a build", s.Reload)
	v.Page = listing.New(s, listing.Spec{
		View: state.Publish, Picker: kit.NewPicker(ownPackages, v.sourceItems), Body: v.frame, Make: v.run,
		Action: container.NewHBox(again, kit.NewPicker("Save", v.saveItems)),
		Empty: kit.Empty("Nothing is published",
			`Each package.json of this project is "private" or has no name. For a library, this view shows what its users get. `+
				"A tarball can be checked in any project."),
		Failed: "The package cannot be checked", Cancelled: "The packages were not checked.",
	})
	v.Search.PlaceHolder = "Filter the entries"
	v.Search.OnChanged = func(string) { v.fillTable() }
	v.Search.OnSubmitted = func(string) { v.table.rows.Focus() }
	s.ProjectChanged.Listen(func() {
		if !s.Project.Reloaded {
			v.tarball, v.wanted = "", state.Place{}
			v.Search.SetText("")
		}
		v.report = nil
		v.Outdate()
	})
	s.RulesChanged.Listen(func() {
		if chosen := s.Chosen(); chosen.Profile != v.rules.Profile || !slices.Equal(chosen.Conditions, v.rules.Conditions) {
			v.report = nil
			v.Outdate()
		}
	})
	return v
}

// Visit shows the place's package and cell, or else what the user left.
func (v *View) Visit(place state.Place) {
	if place.Package != "" || place.Tarball != "" {
		v.wanted = place
		if place.Tarball != v.tarball {
			v.tarball, v.report = place.Tarball, nil
			v.Outdate()
		}
	}
	v.Page.Visit(place)
	if v.report != nil {
		v.showWanted()
	}
}

func (v *View) sourceItems() []*fyne.MenuItem {
	return []*fyne.MenuItem{
		kit.Choice(ownPackages, v.tarball == "", func() { v.setTarball("") }),
		kit.Choice("A tarball…", v.tarball != "", func() { kit.PickFile(v.state.Window, v.state.SaveFolder(), v.setTarball) }),
	}
}

func (v *View) setTarball(name string) {
	v.tarball, v.wanted = name, state.Place{}
	v.run()
}

func (v *View) saveItems() []*fyne.MenuItem {
	r := v.report
	if r == nil {
		return []*fyne.MenuItem{{Label: "There is no check to save yet", Disabled: true}}
	}
	text := saving.Text(func() string { return r.Text(report.Style{}, true) })
	return saving.Items(v.state, "check", text, saving.Format{Name: "JSON", Extension: ".json", Write: r.WriteJSON})
}

func (v *View) run() {
	v.rules = v.state.Chosen()
	resolver, picked := v.state.Project.Resolver, ownPackages
	options := check.PublishedOptions{Profiles: v.rules.NamedProfiles(), Conditions: v.rules.Conditions}
	if v.report = nil; v.tarball != "" {
		options.Paths, picked = []string{v.tarball}, path.Base(v.tarball)
	}
	v.Run(picked, "Checking what is published", "Listing the files", func(ctx context.Context, progress func(string)) (func(), error) {
		options.Progress = func(name string) { progress("Loading each entry of " + name) }
		r, err := check.Published(ctx, resolver, options)
		if errors.Is(err, check.ErrNothingPublished) {
			return func() { v.Show(nil, true) }, nil
		}
		return func() { v.show(r) }, err
	})
}

func (v *View) show(r *check.PublishedReport) {
	v.report = r
	var summary, rows []kit.Row
	for _, p := range r.Packages {
		cells := []kit.Cell{kit.Fixed(18, markOf(p).sign()), kit.Name(1, kit.Text(p.Name)), countOf(p)}
		rows = append(rows, kit.Row{Tip: p.Verdict(), Cells: cells})
	}
	if len(rows) > 1 {
		summary = []kit.Row{kit.Line(kit.Strong(r.Verdict()), kit.Muted("  ·  "+r.Extent()))}
	}
	v.packages.SetRows(rows)
	v.packages.Hidden = len(rows) < 2
	v.side.Layout.Layout(v.side.Objects, v.side.Size())
	v.Show(summary, false)
	v.showWanted()
}

// showWanted starts with the first package that has a problem.
func (v *View) showWanted() {
	at := slices.IndexFunc(v.report.Packages, func(p *check.PublishedPackage) bool { return p.Name == v.wanted.Package })
	if at < 0 {
		at = slices.IndexFunc(v.report.Packages, func(p *check.PublishedPackage) bool { return p.Count(trace.Fault) > 0 })
	}
	v.packages.Select(max(at, 0))
}

func (v *View) showPackage(p *check.PublishedPackage) {
	if v.shown = p; v.wanted.Package != p.Name {
		v.remember("")
	}
	mark := markOf(p)
	v.wash.SetColor(mark.wash)
	v.verdict.SetRows([]kit.Row{
		kit.Line(mark.sign(), kit.Headline(" "+p.Label()), kit.Headline("   "+p.Verdict()).In(mark.ink)), kit.Line(kit.Muted(originOf(p))),
	})
	if len(p.Rows) == 0 {
		v.reason.SetRows(v.whyEmpty(p))
		v.listFindings(nil)
		v.body.Raise(v.nothing)
	} else {
		v.body.Raise(v.checked)
	}
	v.fillTable()
	v.column.Layout.Layout(v.column.Objects, v.column.Size())
}

func (v *View) fillTable() {
	if v.report == nil || len(v.shown.Rows) == 0 {
		return
	}
	v.table.show(v.shown, v.Search.Text, v.wanted.Cell)
	v.checked.Layout.Layout(v.checked.Objects, v.checked.Size())
}

// remember makes the selection part of the place, so that Back and a reload return to it.
func (v *View) remember(cell string) {
	v.wanted = state.Place{View: state.Publish, Package: v.shown.Name, Tarball: v.tarball, Cell: cell}
	v.state.Amend(v.wanted)
}

func (v *View) showCell(row *check.PublishedRow, column int) {
	v.remember(keyOf(v.shown, row, column))
	v.listFindings(row.Cells[column].Findings)
	v.detail.showCell(v.shown, row, column)
}

func (v *View) showFinding(f *check.PublishedFinding) {
	if len(v.shown.Rows) == 0 {
		return
	}
	if v.table.markFirstOf(f) {
		v.remember(v.table.key())
	}
	v.listFindings([]*check.PublishedFinding{f})
	v.detail.showFinding(v.shown, f)
}

// packagesHeight leaves no room for a list of one.
func (v *View) packagesHeight(most float32) float32 {
	if v.packages.Len() < 2 {
		return 0
	}
	return kit.RowHeight * float32(max(min(v.packages.Len(), int(most/kit.RowHeight)), 2))
}

// above gives the first of two objects the height that it asks for, up to a share of the whole.
type above struct {
	share  float32
	height func(most float32) float32
}

func (above) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (l above) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	height := l.height(size.Height * l.share)
	objects[0].Resize(fyne.NewSize(size.Width, height))
	objects[1].Move(fyne.NewPos(0, height))
	objects[1].Resize(fyne.NewSize(size.Width, size.Height-height))
}
