// Package mappage is the Map view: a project's import map, package map or resolution table, by scope.
package mappage

import (
	"context"
	"slices"
	"sort"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/listing"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// View is the Map view.
type View struct {
	*listing.Page
	state      *state.State
	saveButton *widget.Button

	format format
	// sheet is nil while one is made.
	sheet *sheet
	// found are the sections that match the search, and chosen is the title of the one shown alone, if any is.
	found  []section
	chosen string
	// toggled has the sections that the user has folded or opened, by their titles.
	toggled map[string]bool

	searching, saving *job.Latest
}

// New makes the view.
func New(s *state.State) *View {
	v := &View{state: s, format: importMap, toggled: map[string]bool{}, searching: job.New(s.Dispatch), saving: job.New(s.Dispatch)}
	v.saveButton = kit.NewPicker("Save", v.saveItems)
	v.Page = listing.New(s, listing.Spec{
		View: state.Map, Picker: kit.NewPicker(string(v.format), v.formatItems), Action: v.saveButton, IndexShare: 0.27, Make: v.build,
		Failed: "The map cannot be made", Cancelled: "The map was not made.",
	})
	v.Search.PlaceHolder = "Search specifiers, files and scopes"
	v.Search.OnChanged = func(string) {
		v.chosen = ""
		v.filter()
	}
	v.Index.OnSelect = v.choose

	s.ProjectChanged.Listen(v.load)
	s.RulesChanged.Listen(v.Outdate)
	return v
}

// Escape shows the whole map again, and reports whether less was shown.
func (v *View) Escape() bool {
	isNarrowed := v.Search.Text != "" || v.chosen != ""
	if isNarrowed {
		v.chosen = ""
		v.Search.SetText("")
		v.filter()
	}
	return isNarrowed
}

func (v *View) load() {
	if !v.state.Project.Reloaded {
		v.format, v.sheet = importMap, nil
		v.Search.SetText("")
		v.chosen = ""
	}
	v.Outdate()
}

func (v *View) formatItems() []*fyne.MenuItem {
	var items []*fyne.MenuItem
	for _, f := range formats {
		if f.suits(v.state.Project, v.state.Rules.Query(state.Place{})) {
			items = append(items, kit.Choice(string(f), f == v.format, func() { v.setFormat(f) }))
		}
	}
	return items
}

func (v *View) setFormat(f format) {
	v.format, v.chosen = f, ""
	v.build()
}

func (v *View) build() {
	project, query, f := v.state.Project, v.state.Rules.Query(state.Place{}), v.format
	v.sheet = nil
	v.searching.Cancel()
	v.saveButton.Disable()
	title := "Making the " + strings.ToLower(string(f))
	v.Run(string(f), title, "Resolving what each package exports", func(ctx context.Context, progress func(string)) (func(), error) {
		made, err := f.build(ctx, project, query, progress)
		return func() {
			v.sheet = made
			// The project's own scopes are what its author came for.
			installed := slices.DeleteFunc(slices.Clone(made.scopes), func(s section) bool { return !s.isInstalled() })
			made.scopes = append(slices.DeleteFunc(made.scopes, section.isInstalled), installed...)
			v.saveButton.Enable()
			v.filter()
		}, err
	})
}

func (v *View) filter() {
	shown, search := v.sheet, v.Search.Text
	if shown == nil {
		return
	}
	v.searching.Run(func(context.Context) func() {
		found := matching(slices.Concat(shown.faults, shown.scopes), search)
		return func() {
			v.found = found
			v.describe()
			v.showIndex()
		}
	})
}

func (v *View) describe() {
	s, project := v.sheet, v.state.Project
	size := entries(entryCount(s.scopes)) + " in " + source.Count(len(s.scopes), "scope")
	switch found := scopesOf(v.found); {
	case len(s.scopes) == 0:
		size = "No entries"
	case strings.TrimSpace(v.Search.Text) != "":
		size = strconv.Itoa(entryCount(found)) + " of " + entries(entryCount(s.scopes)) + ", in " + source.Count(len(found), "scope")
	}
	rows := []kit.Row{kit.Line(kit.Strong(size), kit.Muted("  ·  "+s.about))}
	warn := func(text, link string, open func()) {
		rows = append(rows, kit.Row{Open: open, Cells: []kit.Cell{
			kit.Fixed(14, kit.Strong("!").In(look.Warn)), kit.Flex(kit.Text(text+"  "), kit.Text(link).In(look.Accent)),
		}})
	}
	for _, faults := range s.faults {
		warn(faults.warning, "Show which", func() {
			v.Search.SetText("")
			v.chosen = faults.title
			v.filter()
		})
	}
	for _, warning := range s.warnings {
		warn(warning, "", nil)
	}
	if project.Locked && !project.Origin.Fetch && slices.ContainsFunc(s.faults, func(faults section) bool { return faults.title == unknownTitle }) {
		warn("Packages that are not installed can be read from the registry.", "Download…", v.state.AskToFetch)
	}
	v.Show(rows, false)
}

func (v *View) showIndex() {
	found := v.found
	count := func(n int) kit.Cell { return kit.Aside(kit.Muted(strconv.Itoa(n))) }
	total := entryCount(scopesOf(found))
	v.Index.SetLazy(1+len(found), func(i int) kit.Row {
		if i == 0 {
			return kit.Row{Cells: []kit.Cell{kit.Flex(kit.Strong("All scopes")), count(total)}}
		}
		name := kit.Name(1, found[i-1].shortName())
		name.KeepEnd = found[i-1].warning == ""
		return kit.Row{Cells: []kit.Cell{name, count(len(found[i-1].entries))}}
	})
	v.Index.Select(1 + slices.IndexFunc(found, func(s section) bool { return s.title == v.chosen }))
}

// scopesOf leaves out the lists of faults, which come first.
func scopesOf(sections []section) []section {
	return sections[sort.Search(len(sections), func(i int) bool { return sections[i].warning == "" }):]
}

func (v *View) choose(row int) {
	// The faults follow the scopes, so that a search for a package that the map lacks says why.
	scopes := scopesOf(v.found)
	sections := slices.Concat(scopes, v.found[:len(v.found)-len(scopes)])
	v.chosen = ""
	if row > 0 {
		sections, v.chosen = v.found[row-1:row], v.found[row-1].title
	}
	if len(sections) == 0 {
		v.Rows.OnWidth = nil
		v.Rows.SetRows([]kit.Row{kit.Line(kit.Muted("No entry matches."))})
		return
	}
	clear(v.toggled)
	v.Rows.SetRows(nil)
	v.showRows(sections)
}

// showRows folds what would bury the first scope, unless the user has searched or chosen.
func (v *View) showRows(whole []section) {
	const fewRows = 60
	sections, isLong := slices.Clone(whole), entryCount(whole) > fewRows
	for i, s := range sections {
		if (i > 0 && isLong && v.Search.Text == "") != v.toggled[s.title] {
			sections[i].entries = nil
		}
	}
	headings, shape := starts(sections), shapeOf(whole, v.Rows.Size().Width)
	v.Rows.OnWidth = func(float32) { v.reshape(whole, shape) }
	v.Rows.Update(headings[len(sections)], func(i int) kit.Row {
		at, isHeading := slices.BinarySearch(headings, i)
		if isHeading {
			return sections[at].heading().Foldable(sections[at].entries == nil, func() {
				v.toggled[whole[at].title] = !v.toggled[whole[at].title]
				v.showRows(whole)
			})
		}
		e := sections[at-1].entries[i-headings[at-1]-1]
		row := e.row(shape)
		if e.place.View != "" {
			row.Open = func() { v.open(e.place) }
		}
		return row
	})
}

// reshape makes the rows again if a new width has changed their shape.
func (v *View) reshape(whole []section, before rowShape) {
	if shapeOf(nil, v.Rows.Size().Width).isNarrow != before.isNarrow {
		v.showRows(whole)
	}
}

// open goes to a row's trace.
func (v *View) open(place state.Place) {
	if place.Profile != "" {
		place.Conditions = strings.Join(v.state.Rules.Conditions, ",")
	}
	v.state.GoToExample(place)
}
