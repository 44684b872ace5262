// Package mappage is the Map view: a project's import map, package map or resolution table, by scope.
package mappage

import (
	"context"
	"slices"
	"sort"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// View is the Map view.
type View struct {
	state                *state.State
	picker, saveButton   *widget.Button
	search               *widget.Entry
	summary, index, rows *kit.List
	busy                 *kit.Busy
	fault                *sourcepane.Fault
	bar, result, content *fyne.Container
	cancelled            *fyne.Container
	deck                 kit.Deck

	format format
	// sheet is nil while one is made. It is stale after a change that came while another view was in front.
	sheet *sheet
	stale bool
	// found are the sections that match the search, and chosen is the title of the one shown alone, if any is.
	found         []section
	chosen, saved string

	building, searching, saving *job.Latest
}

// New makes the view.
func New(s *state.State) *View {
	v := &View{
		state: s, format: importMap, search: widget.NewEntry(), summary: kit.NewParagraph(), index: kit.NewList(), rows: kit.NewList(),
		busy: kit.NewBusy(), fault: sourcepane.NewFault(),
		building: job.New(s.Dispatch), searching: job.New(s.Dispatch), saving: job.New(s.Dispatch),
	}
	v.picker = kit.NewPicker(string(v.format), v.formatItems)
	v.saveButton = widget.NewButtonWithIcon("Save…", theme.DocumentSaveIcon(), v.askToSave)
	v.search.PlaceHolder = "Search specifiers, files and scopes"
	v.search.OnChanged = func(string) {
		v.chosen = ""
		v.filter()
	}
	v.search.OnSubmitted = func(string) {
		v.rows.Focus()
		v.rows.Step(1)
	}
	v.index.OnSelect = v.choose
	v.bar = container.NewBorder(nil, nil, v.picker, v.saveButton, v.search)
	v.result = kit.Column(kit.Band(kit.NewFill(look.Page), kit.Pad(6, 0, v.summary)), kit.Split(0.27, v.index, v.rows))
	v.cancelled = kit.Cancelled("The map was not made.", v.build)
	v.busy.OnCancel(v.cancel)
	v.deck = kit.NewDeck(v.busy.Container, v.result, v.fault.Container, v.cancelled)
	v.content = kit.Column(kit.Toolbar(v.bar), v.deck.Container)

	s.ProjectChanged.Listen(v.load)
	s.RulesChanged.Listen(v.outdate)
	return v
}

// Content is the view's widgets.
func (v *View) Content() fyne.CanvasObject { return v.content }

// Visit shows the map as the user left it.
func (v *View) Visit(state.Place) {
	if v.stale {
		v.build()
	}
	v.state.Window.Canvas().Focus(v.search)
}

func (v *View) load() {
	if !v.state.Project.Reloaded {
		v.format, v.sheet = importMap, nil
		v.search.SetText("")
		v.chosen = ""
	}
	v.outdate()
}

// outdate leaves the work for later while nobody looks, since a map reads every package.
func (v *View) outdate() {
	if v.stale = true; v.state.Place.View == state.Map {
		v.build()
	}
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
	if project == nil {
		return
	}
	v.sheet, v.stale, v.saved = nil, false, ""
	v.searching.Cancel()
	v.saveButton.Disable()
	v.picker.SetText(string(f))
	v.bar.Refresh()
	work := "Making the " + strings.ToLower(string(f))
	v.deck.Raise(v.busy.Container)
	v.busy.Start(work, "Resolving what each package offers")
	v.building.Run(func(ctx context.Context) func() {
		made, err := f.build(project, query, func(stage string) { v.building.Post(ctx, func() { v.busy.Start(work, stage) }) })
		return func() {
			if v.busy.Stop(); err != nil {
				v.deck.Raise(v.fault.Container)
				v.fault.Set("The map cannot be made", project.Root, err)
				return
			}
			v.sheet = made
			v.saveButton.Enable()
			v.filter()
		}
	})
}

func (v *View) cancel() {
	v.building.Cancel()
	v.busy.Stop()
	v.deck.Raise(v.cancelled)
}

func (v *View) filter() {
	shown, search := v.sheet, v.search.Text
	if shown == nil {
		return
	}
	v.searching.Run(func(context.Context) func() {
		found := matching(slices.Concat(shown.faults, shown.scopes), search)
		return func() {
			v.found = found
			v.deck.Raise(v.result)
			v.describe()
			v.showIndex()
		}
	})
}

func (v *View) describe() {
	s, project := v.sheet, v.state.Project
	size := entries(entryCount(s.scopes)) + " in " + source.Count(len(s.scopes), "scope")
	if len(s.scopes) == 0 {
		size = "No entries"
	}
	rows := []kit.Row{kit.Line(kit.Strong(size), kit.Muted("  ·  "+s.about))}
	warn := func(text, link string, open func()) {
		rows = append(rows, kit.Row{Open: open, Cells: []kit.Cell{
			kit.Fixed(14, kit.Strong("!").In(look.Warn)), kit.Flex(kit.Text(text+"  "), kit.Text(link).In(look.Accent)),
		}})
	}
	for _, faults := range s.faults {
		warn(faults.warning, "Show which", func() {
			v.search.SetText("")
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
	if v.saved != "" {
		rows = append(rows, kit.Line(kit.Code("✓ ").In(look.Good), kit.Text("Saved to "), kit.Code(v.saved)))
	}
	v.summary.SetRows(rows)
	v.result.Layout.Layout(v.result.Objects, v.result.Size())
}

func (v *View) showIndex() {
	found := v.found
	count := func(n int) kit.Cell { return kit.Aside(kit.Muted(strconv.Itoa(n))) }
	total := entryCount(scopesOf(found))
	v.index.SetLazy(1+len(found), func(i int) kit.Row {
		if i == 0 {
			return kit.Row{Cells: []kit.Cell{kit.Flex(kit.Strong("All scopes")), count(total)}}
		}
		return kit.Row{Cells: []kit.Cell{kit.Name(1, found[i-1].shortName()), count(len(found[i-1].entries))}}
	})
	v.index.Select(1 + slices.IndexFunc(found, func(s section) bool { return s.title == v.chosen }))
}

// scopesOf leaves out the lists of faults, which come first.
func scopesOf(sections []section) []section {
	return sections[sort.Search(len(sections), func(i int) bool { return sections[i].warning == "" }):]
}

func (v *View) choose(row int) {
	// The faults follow the scopes, so that a search for a package that the map lacks says why.
	scopes := scopesOf(v.found)
	sections := slices.Concat(scopes, v.found[:len(v.found)-len(scopes)])
	if v.chosen = ""; row > 0 {
		sections, v.chosen = v.found[row-1:row], v.found[row-1].title
	}
	if len(sections) == 0 {
		v.rows.SetRows([]kit.Row{kit.Line(kit.Muted("No entry matches."))})
		return
	}
	headings := starts(sections)
	v.rows.SetLazy(headings[len(sections)], func(i int) kit.Row {
		at, isHeading := slices.BinarySearch(headings, i)
		if isHeading {
			return sections[at].heading()
		}
		e := sections[at-1].entries[i-headings[at-1]-1]
		row := e.row()
		if e.place.View != "" {
			row.Open = func() { v.open(e.place) }
		}
		return row
	})
}

// open goes to a row's trace.
func (v *View) open(place state.Place) {
	if place.Profile != "" {
		place.Conditions = strings.Join(v.state.Rules.Conditions, ",")
	}
	v.state.GoToExample(place)
}
