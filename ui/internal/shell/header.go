package shell

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// commonConditions are offered in the picker. Any other can be typed.
var commonConditions = []string{"browser", "development", "production", "react-server", "types", "worker"}

// header has the tabs, and picks the rules.
type header struct {
	state                                   *state.State
	tabs                                    map[state.View]*kit.Tab
	revision, download, profile, conditions *widget.Button
	reloading                               *widget.Button
	back, forward, sidebar                  *kit.TipButton
	bar                                     *fyne.Container
}

func newHeader(sh *Shell) *header {
	s := sh.state
	h := &header{state: s, tabs: map[state.View]*kit.Tab{}}
	back, forward := historyShortcuts()
	h.back = kit.NewIconButton(theme.NavigateBackIcon(), "Back ("+kit.Keys(back)+")", s.Back)
	h.forward = kit.NewIconButton(theme.NavigateNextIcon(), "Forward ("+kit.Keys(forward)+")", s.Forward)
	h.sidebar = kit.NewIconButton(theme.MenuIcon(), "Show or hide the sidebar ("+kit.Keys(sidebarShortcut)+")", sh.toggleSidebar)
	h.reloading = widget.NewButtonWithIcon("Reloading", theme.CancelIcon(), s.Abandon)
	tabs := container.New(layout.NewCustomPaddedHBoxLayout(0), kit.Pad(4, 6, container.NewHBox(h.sidebar, h.back, h.forward)))
	for _, page := range sh.pages {
		if page.name != state.Check {
			h.tabs[page.name] = kit.NewTab(string(page.name), func() { sh.show(page.name) })
			tabs.Add(h.tabs[page.name])
		}
	}
	find := widget.NewButtonWithIcon(kit.Keys(findShortcut), theme.SearchIcon(), sh.find)
	h.profile, h.conditions = kit.NewPicker("", h.ruleItems), kit.NewPicker("", h.conditionItems)
	h.revision, h.download = kit.NewPicker("", h.revisionItems), widget.NewButton("", h.toggleDownloads)
	h.bar = kit.Flow(0, tabs, kit.Stretch(1, layout.NewSpacer()))
	for _, button := range []*widget.Button{h.reloading, h.download, h.revision, h.profile, h.conditions, find} {
		h.bar.Add(kit.Spaced(button))
	}
	for _, signal := range []*state.Signal{&s.PlaceChanged, &s.LoadChanged, &s.RulesChanged} {
		signal.Listen(h.update)
	}
	s.HistoryChanged.Listen(h.updateHistory)
	h.update()
	return h
}

func (h *header) updateHistory() {
	for button, leads := range map[*kit.TipButton]bool{h.back: h.state.CanGoBack(), h.forward: h.state.CanGoForward()} {
		if leads {
			button.Enable()
		} else {
			button.Disable()
		}
	}
}

// longestName keeps a name that the user chose from pushing the header past the window's edge.
const longestName = 22

func clipped(text string) string {
	if runes := []rune(text); len(runes) > longestName {
		text = string(runes[:longestName-1]) + "…"
	}
	return source.Printable(text)
}

// clippedAtStart is for the names of programs, which start with their folder.
func clippedAtStart(text string) string {
	if runes := []rune(text); len(runes) > longestName {
		text = "…" + string(runes[len(runes)-longestName+1:])
	}
	return source.Printable(text)
}

func (h *header) update() {
	s := h.state
	for name, tab := range h.tabs {
		tab.SetActive(name == s.Place.View)
	}
	h.updateHistory()
	h.reloading.Hidden = !s.Load.Background
	h.profile.SetText("Profile: " + clipped(s.Rules.Profile))
	if s.Rules.Program != "" {
		h.profile.SetText("Program: " + clippedAtStart(s.Rules.Program))
	}
	if p, err := profile.Named(s.Rules.Profile); err == nil && p.Historical {
		h.profile.SetText("Historical: " + strings.TrimPrefix(p.Name, "proposal-"))
	}
	conditions := "+ Condition"
	if len(s.Rules.Conditions) > 0 {
		conditions = "+ " + clipped(source.List(s.Rules.Conditions, 3))
	}
	h.conditions.SetText(conditions)
	h.revision.Hidden = s.Project == nil || len(s.Project.Refs)+len(s.Project.Commits) == 0
	h.download.Hidden = s.Project == nil || s.Downloading == "" && (!s.Project.Locked || s.Project.Origin.Fetch)
	h.download.SetText("Download…")
	if s.Downloading != "" {
		h.download.SetText(s.Downloading + ": stop")
	}
	// A lesson brings its own files and rules, so the pickers would change nothing in sight.
	learning := s.Place.View == state.Learn
	h.profile.Hidden, h.conditions.Hidden = learning, learning
	if learning {
		h.revision.Hidden, h.download.Hidden = true, s.Downloading == ""
	}
	if s.Project != nil {
		h.revision.SetText(clipped(cmp.Or(s.Project.Origin.Revision, workingTree)))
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

func (h *header) conditionItems() []*fyne.MenuItem {
	rules := h.state.Rules
	var own []string
	if p := h.state.Project; p != nil {
		if inForce, err := p.Resolver.Profile(rules.Profile); err == nil {
			own = inForce.Conditions
		}
	}
	names := slices.Concat(commonConditions, own)
	for _, name := range rules.Conditions {
		names = append(names, strings.TrimPrefix(name, "!"))
	}
	var items []*fyne.MenuItem
	for _, name := range slices.Compact(slices.Sorted(slices.Values(names))) {
		isOn, toggled := slices.Contains(rules.Conditions, name), rules.Toggled(name)
		if isOff := slices.Contains(rules.Conditions, "!"+name); isOff || !isOn && slices.Contains(own, name) {
			isOn, toggled = !isOff, rules.Without(name)
		}
		items = append(items, kit.Choice(name, isOn, func() { h.state.SetRules(toggled) }))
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
