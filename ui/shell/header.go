package shell

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/ui/kit"
	"github.com/mapview-app/mapview/ui/look"
	"github.com/mapview-app/mapview/ui/state"
)

// commonConditions are offered in the picker. Any other can be typed.
var commonConditions = []string{"browser", "development", "production", "react-server", "types", "worker"}

// header has the tabs, says what is open, and picks the rules.
type header struct {
	state                                   *state.State
	tabs                                    map[state.View]*kit.Tab
	summary                                 *kit.List
	revision, download, profile, conditions *widget.Button
	pickers, bar                            *fyne.Container
}

func newHeader(s *state.State, pages []page) fyne.CanvasObject {
	h := &header{state: s, tabs: map[state.View]*kit.Tab{}, summary: kit.NewParagraph()}
	icon := canvas.NewImageFromResource(look.Icon())
	icon.SetMinSize(fyne.NewSquareSize(22))
	tabs := container.New(layout.NewCustomPaddedHBoxLayout(0), container.NewCenter(kit.Pad(0, kit.Gap, icon)))
	for _, page := range pages {
		h.tabs[page.name] = kit.NewTab(string(page.name), func() { s.Go(state.Place{View: page.name}) })
		tabs.Add(h.tabs[page.name])
	}
	h.summary.Wrap = false
	h.profile, h.conditions = kit.NewPicker("", h.profileItems), kit.NewPicker("", h.conditionItems)
	h.revision, h.download = kit.NewPicker("", h.revisionItems), widget.NewButton("", h.toggleDownloads)
	h.pickers = kit.Pad(4, kit.Gap, container.NewHBox(h.download, h.revision, h.profile, h.conditions))
	h.bar = container.NewBorder(nil, nil, tabs, h.pickers, container.New(layout.NewCustomPaddedLayout(9, 0, 0, 0), h.summary))
	for _, signal := range []*state.Signal{&s.PlaceChanged, &s.LoadChanged, &s.RulesChanged} {
		signal.Listen(h.update)
	}
	h.update()
	return kit.Band(kit.NewFill(look.Panel), h.bar)
}

func (h *header) update() {
	s := h.state
	for name, tab := range h.tabs {
		tab.SetActive(name == s.Place.View)
	}
	h.profile.SetText("Profile: " + s.Rules.Profile)
	conditions := "+ Condition"
	if len(s.Rules.Conditions) > 0 {
		conditions = "+ " + source.Printable(source.List(s.Rules.Conditions, 3))
	}
	h.conditions.SetText(conditions)
	h.revision.Hidden = s.Project == nil || len(s.Project.Refs)+len(s.Project.Commits) == 0
	h.download.Hidden = s.Project == nil || s.Downloading == "" && (!s.Project.Locked || s.Project.Origin.Fetch)
	if h.download.SetText("Download…"); s.Downloading != "" {
		h.download.SetText(s.Downloading + ": stop")
	}
	if s.Project != nil {
		h.revision.SetText(source.Printable(cmp.Or(s.Project.Origin.Revision, workingTree)))
		s.Window.SetTitle(source.Printable(s.Project.Name) + " — mapview")
		spans := []kit.Span{kit.Strong(s.Project.Name), kit.Muted(facts(s.Project))}
		h.summary.SetRows([]kit.Row{{Cells: []kit.Cell{{Spans: spans, Trailing: true}}}})
	}
	h.bar.Refresh()
}

func (h *header) toggleDownloads() {
	if h.state.Project.Origin.Fetch {
		h.state.SetFetch(false)
	} else {
		h.state.AskToFetch()
	}
}

func facts(p *state.Project) string {
	facts := []string{"", p.Manager}
	if p.ImportMap != "" {
		facts[1] = "import map"
	} else if p.Manager == "" {
		facts[1] = "no lockfile"
	}
	if p.Graph != nil {
		facts = append(facts, source.Count(len(p.Graph.Packages), "package"))
	}
	if p.Locked {
		facts = append(facts, "from the lockfile")
	}
	return strings.Join(facts, "  ·  ")
}

func (h *header) profileItems() []*fyne.MenuItem {
	var items []*fyne.MenuItem
	names := profile.Names()
	if h.state.Project != nil {
		names = h.state.Project.Resolver.Profiles()
	}
	for _, name := range names {
		items = append(items, kit.Choice(name, name == h.state.Rules.Profile, func() {
			h.state.SetRules(state.Rules{Profile: name, Conditions: h.state.Rules.Conditions})
		}))
	}
	return items
}

func (h *header) conditionItems() []*fyne.MenuItem {
	rules := h.state.Rules
	var items []*fyne.MenuItem
	for _, name := range slices.Compact(slices.Sorted(slices.Values(slices.Concat(commonConditions, rules.Conditions)))) {
		items = append(items, kit.Choice(name, slices.Contains(rules.Conditions, name), func() { h.state.SetRules(rules.Toggled(name)) }))
	}
	return append(items, fyne.NewMenuItemSeparator(), fyne.NewMenuItem("Another…", h.askCondition))
}

func (h *header) askCondition() {
	kit.Ask(h.state.Window, "Add a condition", "Name", "Add", func(name string) {
		if rules := h.state.Rules; !slices.Contains(rules.Conditions, name) {
			h.state.SetRules(rules.Toggled(name))
		}
	})
}
