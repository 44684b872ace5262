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
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/listing"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/problemview"
	"github.com/mapview-app/mapview/ui/internal/programview"
	"github.com/mapview-app/mapview/ui/internal/state"
)

const ownProfiles = "Each file's own program"

// View lists every finding in full. The sidebar leads to it.
type View struct {
	*listing.Page
	state *state.State

	// profiles and program are the view's own, since opening a finding's trace changes the window's.
	profiles   []string
	program    string
	conditions []string
	// opened are the profiles that the project opened with.
	opened []string
	// loads also follows each import through the dependencies.
	loads bool
	// report is nil while one is made. options are what it was made with.
	report  *check.Report
	options check.Options
	// groups are the rows of the index, and chosen is the title of the selected one.
	groups []group
	chosen string
}

// New makes the view.
func New(s *state.State) *View {
	v := &View{state: s, loads: true}
	v.Page = listing.New(s, listing.Spec{
		View: state.Check, Picker: kit.NewPicker(ownProfiles, v.profileItems), IndexShare: 0.24, Make: v.run,
		Action: kit.NewPicker("Save", func() []*fyne.MenuItem { return problemview.SaveItems(s, v.report) }),
		Empty:  kit.Empty("No problems", "Imports that fail, packages that are not declared and unmet [[expect]] entries of mapview.toml are listed here. mapview check does the same in CI."),
		Failed: "The project cannot be checked", Cancelled: "The project was not checked.",
	})
	v.Search.PlaceHolder = "Filter by specifier, file, cause, program or profile"
	v.Search.OnChanged = func(string) { v.filter() }
	v.Index.OnSelect = v.choose

	s.ProjectChanged.Listen(v.load)
	s.RulesChanged.Listen(func() {
		if !slices.Equal(v.conditions, s.Chosen().Conditions) {
			v.Outdate()
		}
	})
	return v
}

// Visit returns to the check that the Overview shows, if the place asks for a load.
func (v *View) Visit(place state.Place) {
	if place.Load && (!v.loads || v.program != "" || !slices.Equal(v.profiles, v.opened)) {
		v.loads, v.program, v.profiles = true, "", v.opened
		v.Outdate()
	}
	// A reload visits the place again, and must leave what the user has picked since.
	v.state.Amend(state.Place{View: state.Check})
	v.Page.Visit(place)
}

func (v *View) load() {
	if project := v.state.Project; !project.Reloaded {
		v.opened = v.state.Rules.NamedProfiles()
		v.profiles, v.program, v.report, v.chosen = v.opened, "", nil, ""
		v.Search.SetText("")
	}
	v.Outdate()
}

func (v *View) profileItems() []*fyne.MenuItem {
	items := []*fyne.MenuItem{
		kit.Choice("Also check that imports load", v.loads, func() { v.loads = !v.loads; v.run() }), fyne.NewMenuItemSeparator(),
		kit.Choice(ownProfiles, len(v.profiles) == 0 && v.program == "", func() { v.setProfiles(nil) }),
	}
	items = append(append(items, programview.Submenu(v.state.KnownPrograms(), v.program, v.setProgram)...), fyne.NewMenuItemSeparator())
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
	v.profiles, v.program = names, ""
	v.run()
}

func (v *View) setProgram(name string) {
	v.profiles, v.program = nil, name
	v.run()
}

func (v *View) run() {
	project, options := v.state.Project, v.state.Chosen().CheckOptions(v.profiles)
	options.Load, options.Query.Program = v.loads, v.program
	v.report, v.conditions = nil, v.state.Chosen().Conditions
	picked := cmp.Or(source.Printable(v.program), strings.Join(v.profiles, ", "), ownProfiles)
	if !v.loads {
		picked += ", without loading"
	}
	v.Run(picked, "Checking", "Resolving every import in the project's own sources", func(ctx context.Context, _ func(string)) (func(), error) {
		report, err := v.state.Check(ctx, project, options)
		return func() {
			v.report, v.options = report, options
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
	if nested := r.NestedText(); nested != "" {
		rows = append(rows, kit.Line(kit.Muted(nested+". A finding there opens that project.")))
	}
	var profiles []string
	for _, use := range r.Usage() {
		profiles = append(profiles, use.String())
	}
	if len(profiles) > 0 {
		rows = append(rows, kit.Line(kit.Muted("Under "+source.List(profiles, 4))))
	}
	if r.Guesses > 0 {
		line := kit.Line(kit.Muted("The rules for some files are a guess.  "), kit.Text("See the programs").In(look.Accent))
		line.Open = func() { v.state.Go(state.Place{View: state.Overview}) }
		rows = append(rows, line)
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
	v.Show(rows, len(r.Findings)+len(r.Twice) == 0)
}

func (v *View) filter() {
	if v.report == nil {
		return
	}
	groups := grouped(matching(v.report.Findings, v.Search.Text), matchingNotes(v.report.Twice, v.Search.Text))
	v.groups = groups
	v.Index.SetLazy(len(groups), func(i int) kit.Row {
		count := strconv.Itoa(len(groups[i].findings) + len(groups[i].notes))
		return kit.Row{Cells: []kit.Cell{kit.Name(1, groups[i].title), kit.Aside(kit.Muted(count))}}
	})
	v.Index.Select(max(0, slices.IndexFunc(groups, func(g group) bool { return g.title.Text == v.chosen })))
}

func (v *View) choose(row int) {
	v.chosen = v.groups[row].title.Text
	rows := []kit.Row{}
	shown := check.Report{Root: v.report.Root}
	for _, f := range v.groups[row].findings {
		shown.Findings = append(shown.Findings, *f)
	}
	for _, part := range parted(shown.Groups()) {
		rows = append(rows, part.heading())
		for _, cause := range part.causes {
			rows = append(rows, rowsOf(v.report.Root, cause, v.opener)...)
		}
	}
	rows = append(rows, v.noteRows(v.groups[row].notes)...)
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
	if f.Project == "" && f.Query.Profile == "" && v.state.Project.PlaceOf(f, v.options).View == "" {
		return nil
	}
	return func() { v.state.GoToFinding(f, v.options) }
}
