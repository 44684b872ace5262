// Package checkpage is the Check view: what is wrong with the imports in a project's own sources.
package checkpage

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/listing"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

const ownProfiles = "Each file's own tool"

// View is the Check view.
type View struct {
	*listing.Page
	state *state.State

	// profiles are the view's own, since opening a finding's trace changes the window's.
	profiles   []string
	conditions []string
	// loads also follows each import through the dependencies.
	loads bool
	// report is nil while one is made.
	report *check.Report
	// groups are the rows of the index, and chosen is the title of the selected one.
	groups []group
	chosen string
}

// New makes the view.
func New(s *state.State) *View {
	v := &View{state: s}
	v.Page = listing.New(s, listing.Spec{
		View: state.Check, Picker: kit.NewPicker(ownProfiles, v.profileItems), IndexShare: 0.24, Make: v.run,
		Empty:  kit.Empty("No problems", "Imports that fail, packages that are not declared and unmet [[expect]] entries of mapview.toml are listed here. mapview check does the same in CI."),
		Failed: "The project cannot be checked", Cancelled: "The project was not checked.",
	})
	v.Search.PlaceHolder = "Filter by specifier, file, cause or profile"
	v.Search.OnChanged = func(string) { v.filter() }
	v.Index.OnSelect = v.choose

	s.ProjectChanged.Listen(v.load)
	s.RulesChanged.Listen(func() {
		if !slices.Equal(v.conditions, s.Rules.Conditions) {
			v.Outdate()
		}
	})
	return v
}

// Visit follows imports through the dependencies too, if the place asks for that.
func (v *View) Visit(place state.Place) {
	if place.Load && !v.loads {
		v.loads = true
		v.Outdate()
	}
	v.Page.Visit(place)
}

func (v *View) load() {
	if project := v.state.Project; !project.Reloaded {
		v.profiles, v.report, v.chosen = nil, nil, ""
		if v.state.Rules.Profile != profile.Auto {
			v.profiles = []string{v.state.Rules.Profile}
		}
		v.Search.SetText("")
	}
	v.Outdate()
}

func (v *View) profileItems() []*fyne.MenuItem {
	items := []*fyne.MenuItem{
		kit.Choice("Also check that imports load", v.loads, func() { v.loads = !v.loads; v.run() }), fyne.NewMenuItemSeparator(),
		kit.Choice(ownProfiles, len(v.profiles) == 0, func() { v.setProfiles(nil) }), fyne.NewMenuItemSeparator(),
	}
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
	resolver, options := v.state.Project.Resolver, check.Options{Profiles: v.profiles, Load: v.loads, Query: v.state.Rules.Query(state.Place{})}
	v.report, v.conditions = nil, v.state.Rules.Conditions
	picked := cmp.Or(strings.Join(v.profiles, ", "), ownProfiles)
	if v.loads {
		picked += ", with loading"
	}
	v.Run(picked, "Checking", "Resolving every import in the project's own sources", func(ctx context.Context, _ func(string)) (func(), error) {
		report, err := check.Run(ctx, resolver, options)
		return func() {
			v.report = report
			v.describe()
			v.filter()
		}, err
	})
}

func (v *View) describe() {
	r, project := v.report, v.state.Project
	mark, ink := "✓ ", look.Good
	if r.Faults() > 0 {
		mark, ink = "✗ ", look.Bad
	} else if len(r.Findings) > 0 {
		mark, ink = "! ", look.Warn
	}
	rows := []kit.Row{kit.Line(kit.Code(mark).In(ink), kit.Strong(r.Verdict()), kit.Muted("  ·  "+r.Extent()))}
	var profiles []string
	for _, use := range r.Usage() {
		profiles = append(profiles, use.String())
	}
	if len(profiles) > 0 {
		rows = append(rows, kit.Line(kit.Muted("Under "+source.List(profiles, 4))))
	}
	if edges := r.OutOfRange; len(edges) > 0 {
		line := kit.Line(kit.Text(source.Count(len(edges), "version")+" out of range").In(look.Warn), kit.Muted("  ·  "+edges[0].Mismatch()))
		line.Open = func() { v.state.Go(state.Place{View: state.Graph, Package: edges[0].To.ID}) }
		rows = append(rows, line)
	}
	if project.Locked && !project.Origin.Fetch && r.Count(check.Unreadable) > 0 {
		offer := kit.Line(kit.Text("Packages that are not installed can be read from the registry.  "), kit.Text("Download…").In(look.Accent))
		offer.Open = v.state.AskToFetch
		rows = append(rows, offer)
	}
	v.Show(rows, len(r.Findings) == 0)
}

func (v *View) filter() {
	if v.report == nil {
		return
	}
	groups := grouped(matching(v.report.Findings, v.Search.Text))
	v.groups = groups
	v.Index.SetLazy(len(groups), func(i int) kit.Row {
		return kit.Row{Cells: []kit.Cell{kit.Name(1, groups[i].title), kit.Aside(kit.Muted(strconv.Itoa(len(groups[i].findings))))}}
	})
	v.Index.Select(max(0, slices.IndexFunc(groups, func(g group) bool { return g.title.Text == v.chosen })))
}

func (v *View) choose(row int) {
	v.chosen = v.groups[row].title.Text
	rows := []kit.Row{}
	var shown check.Report
	for _, f := range v.groups[row].findings {
		shown.Findings = append(shown.Findings, *f)
	}
	for _, cause := range shown.Groups() {
		rows = append(rows, rowsOf(v.report.Root, cause, v.opener)...)
	}
	if len(rows) == 0 {
		rows = append(rows, kit.Line(kit.Muted("No finding matches.")))
	}
	v.Rows.Wrap = len(rows) <= mostWrapped
	v.Rows.SetRows(rows)
}

// mostWrapped bounds the rows that are measured so that long sentences can break.
const mostWrapped = 1000

// opener is nil for a finding that leads nowhere.
func (v *View) opener(f *check.Finding) func() {
	place := v.state.Project.PlaceOf(f)
	if place.View == "" {
		return nil
	}
	return func() { v.state.Go(place) }
}
