// Package checkpage is the Check view: what is wrong with the imports in a project's own sources.
package checkpage

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
)

const ownProfiles = "Each file's own profile"

// View is the Check view.
type View struct {
	state                *state.State
	picker               *widget.Button
	search               *widget.Entry
	summary, index, rows *kit.List
	busy                 *kit.Busy
	fault                *sourcepane.Fault
	bar, result, content *fyne.Container
	lists, clean         *fyne.Container
	deck, body           kit.Deck

	// profiles are the view's own, since opening a finding's trace changes the window's.
	profiles   []string
	conditions []string
	// report is nil while one is made. It is stale after a change that came while another view was in front.
	report *check.Report
	stale  bool
	// groups are the rows of the index, and chosen is the title of the selected one.
	groups []group
	chosen string

	checking *job.Latest
}

// New makes the view.
func New(s *state.State) *View {
	v := &View{
		state: s, search: widget.NewEntry(), summary: kit.NewParagraph(), index: kit.NewList(), rows: kit.NewList(),
		busy: kit.NewBusy(), fault: sourcepane.NewFault(), checking: job.New(s.Dispatch),
	}
	v.picker = kit.NewPicker(ownProfiles, v.profileItems)
	v.search.PlaceHolder = "Filter by specifier, file, cause or profile"
	v.search.OnChanged = func(string) { v.filter() }
	v.search.OnSubmitted = func(string) {
		v.rows.Focus()
		v.rows.Step(1)
	}
	v.index.OnSelect = v.choose
	v.bar = container.NewBorder(nil, nil, v.picker, nil, v.search)
	v.lists = kit.Split(0.24, v.index, v.rows)
	v.clean = kit.Empty("Nothing to mend", "Imports that fail, packages that are not declared and unmet [[expect]] entries of mapview.toml are listed here. mapview check does the same in CI.")
	v.body = kit.NewDeck(v.lists, v.clean)
	v.result = kit.Column(kit.Band(kit.NewFill(look.Page), kit.Pad(6, 0, v.summary)), v.body.Container)
	v.deck = kit.NewDeck(v.busy.Container, v.result, v.fault.Container)
	v.content = kit.Column(kit.Toolbar(v.bar), v.deck.Container)

	s.ProjectChanged.Listen(v.load)
	s.RulesChanged.Listen(func() {
		if !slices.Equal(v.conditions, s.Rules.Conditions) {
			v.outdate()
		}
	})
	return v
}

// Content is the view's widgets.
func (v *View) Content() fyne.CanvasObject { return v.content }

// Visit shows the findings as the user left them.
func (v *View) Visit(state.Place) {
	if v.stale {
		v.run()
	}
	v.state.Window.Canvas().Focus(v.search)
}

func (v *View) load() {
	if project := v.state.Project; !project.Reloaded {
		v.profiles, v.report, v.chosen = nil, nil, ""
		if usual, _ := project.Resolver.DefaultProfile(); v.state.Rules.Profile != usual {
			v.profiles = []string{v.state.Rules.Profile}
		}
		v.search.SetText("")
	}
	v.outdate()
}

// outdate leaves the work for later while nobody looks, since a check reads every source.
func (v *View) outdate() {
	if v.stale = true; v.state.Place.View == state.Check {
		v.run()
	}
}

func (v *View) profileItems() []*fyne.MenuItem {
	items := []*fyne.MenuItem{kit.Choice(ownProfiles, len(v.profiles) == 0, func() { v.setProfiles(nil) }), fyne.NewMenuItemSeparator()}
	for _, name := range v.state.Project.Resolver.Profiles() {
		toggled := slices.DeleteFunc(slices.Clone(v.profiles), func(other string) bool { return other == name })
		ticked := len(toggled) < len(v.profiles)
		if !ticked {
			toggled = append(toggled, name)
		}
		items = append(items, kit.Choice(name, ticked, func() { v.setProfiles(toggled) }))
	}
	return items
}

func (v *View) setProfiles(names []string) {
	v.profiles = names
	v.run()
}

func (v *View) run() {
	project := v.state.Project
	if project == nil {
		return
	}
	options := check.Options{Profiles: v.profiles, Query: v.state.Rules.Query(state.Place{})}
	v.report, v.stale, v.conditions = nil, false, v.state.Rules.Conditions
	v.picker.SetText(cmp.Or(strings.Join(v.profiles, ", "), ownProfiles))
	v.bar.Refresh()
	v.deck.Raise(v.busy.Container)
	v.busy.Start("Checking", "Resolving every import in the project's own sources")
	v.checking.Run(func(ctx context.Context) func() {
		report, err := check.Run(ctx, project.Resolver, options)
		return func() {
			if v.busy.Stop(); err != nil {
				v.deck.Raise(v.fault.Container)
				v.fault.Set("The project cannot be checked", project.Root, err)
				return
			}
			v.report = report
			v.deck.Raise(v.result)
			v.describe()
			v.filter()
		}
	})
}

func (v *View) describe() {
	r, project := v.report, v.state.Project
	mark, ink, body := "✓ ", look.Good, v.clean
	if r.Faults() > 0 {
		mark, ink, body = "✗ ", look.Bad, v.lists
	} else if len(r.Findings) > 0 {
		mark, ink, body = "! ", look.Warn, v.lists
	}
	rows := []kit.Row{kit.Line(kit.Code(mark).In(ink), kit.Strong(r.Verdict()), kit.Muted("  ·  "+r.Extent()))}
	var profiles []string
	for _, use := range r.Profiles {
		profiles = append(profiles, use.String())
	}
	if len(profiles) > 0 {
		rows = append(rows, kit.Line(kit.Muted("Under "+source.List(profiles, 4))))
	}
	if project.Locked && !project.Origin.Fetch && r.Count(check.Unreadable) > 0 {
		offer := kit.Line(kit.Text("Packages that are not installed can be read from the registry.  "), kit.Text("Download…").In(look.Accent))
		offer.Open = v.state.AskToFetch
		rows = append(rows, offer)
	}
	v.body.Raise(body)
	v.summary.SetRows(rows)
	v.result.Layout.Layout(v.result.Objects, v.result.Size())
}

func (v *View) filter() {
	if v.report == nil {
		return
	}
	groups := grouped(matching(v.report.Findings, v.search.Text))
	v.groups = groups
	v.index.SetLazy(len(groups), func(i int) kit.Row {
		return kit.Row{Cells: []kit.Cell{kit.Name(1, groups[i].title), kit.Aside(kit.Muted(strconv.Itoa(len(groups[i].findings))))}}
	})
	v.index.Select(max(0, slices.IndexFunc(groups, func(g group) bool { return g.title.Text == v.chosen })))
}

func (v *View) choose(row int) {
	v.chosen = v.groups[row].title.Text
	rows := []kit.Row{}
	for _, f := range v.groups[row].findings {
		rows = append(rows, rowsOf(v.report.Root, f, v.opener(f))...)
	}
	if len(rows) == 0 {
		rows = append(rows, kit.Line(kit.Muted("No finding matches.")))
	}
	v.rows.Wrap = len(rows) <= mostWrapped
	v.rows.SetRows(rows)
}

// mostWrapped bounds the rows that are measured so that long sentences can break.
const mostWrapped = 1000

// opener leads to a finding's trace, or to the first copy of its package. It is nil if there is neither.
func (v *View) opener(f *check.Finding) func() {
	var place state.Place
	switch q, g := f.Query, v.state.Project.Graph; {
	case q.Profile != "":
		place = state.Place{
			View: state.Trace, Specifier: q.Specifier, From: strings.TrimPrefix(q.From, "./"), Mode: q.Mode,
			Profile: q.Profile, Conditions: strings.Join(q.Conditions, ","),
		}
	case g != nil && f.Package != "" && len(g.Copies(f.Package)) > 0:
		place = state.Place{View: state.Graph, Package: g.Copies(f.Package)[0].ID}
	default:
		return nil
	}
	return func() { v.state.Go(place) }
}
