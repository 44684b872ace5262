package shell

import (
	"runtime"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/mapview-app/mapview/ui/internal/finder"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/learnpage"
	"github.com/mapview-app/mapview/ui/internal/prefs"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/welcome"
)

var findShortcut, sidebarShortcut = shortcut(fyne.KeyK), shortcut(fyne.KeyB)

// setMenu makes the menus afresh. Shortcuts sit on their items, since a focused entry swallows the canvas's.
func (sh *Shell) setMenu() {
	s := sh.state
	file := fyne.NewMenu("File",
		command("Open Folder…", shortcut(fyne.KeyO), sh.welcome.PickProject),
		fyne.NewMenuItem("Open Page, Map or Lockfile…", func() { kit.PickFile(s.Window, "", s.OpenPath) }),
		fyne.NewMenuItem("Open a Lesson…", func() { learnpage.PickLesson(s) }),
		sh.recentItem(),
		fyne.NewMenuItem("Open the Demo", func() { s.Open(state.Demo()) }),
		fyne.NewMenuItemSeparator(),
		command("Reload", shortcut(fyne.KeyR), s.Reload),
		fyne.NewMenuItemSeparator(),
		&fyne.MenuItem{Label: "Quit", Shortcut: shortcut(fyne.KeyQ), Action: s.Window.Close, IsQuit: true},
	)
	view := fyne.NewMenu("View")
	for i, page := range sh.pages {
		label := string(page.name)
		if page.name == state.Check {
			label = "All Findings"
		}
		view.Items = append(view.Items, command(label, shortcut(fyne.KeyName(strconv.Itoa(i+1))), func() { sh.show(page.name) }))
	}
	separator := []*fyne.MenuItem{fyne.NewMenuItemSeparator()}
	view.Items = slices.Concat(view.Items, separator, []*fyne.MenuItem{
		command("Sidebar", sidebarShortcut, sh.toggleSidebar),
		command("Full Screen", shifted(fyne.KeyF), sh.toggleFullScreen),
	}, separator, sh.textSizeItems(), separator, sh.appearanceItems())
	edit := fyne.NewMenu("Edit",
		command("Find in This View", shortcut(fyne.KeyF), sh.search),
		command("Undo the Last Fix", shifted(fyne.KeyU), sh.undo),
	)
	back, forward := historyShortcuts()
	goTo := fyne.NewMenu("Go",
		command("Package, File or Command…", findShortcut, sh.find),
		fyne.NewMenuItemSeparator(),
		command("Back", back, s.Back),
		command("Forward", forward, s.Forward),
	)
	s.Window.SetMainMenu(fyne.NewMainMenu(file, edit, view, goTo, sh.helpMenu()))
}

func (sh *Shell) undo() {
	if sh.state.CanUndo() {
		sh.state.Undo()
	} else {
		sh.state.Tell("No fix has been applied to this project.")
	}
}

func shifted(key fyne.KeyName) *desktop.CustomShortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

func shortcut(key fyne.KeyName) *desktop.CustomShortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
}

// historyShortcuts are those of the system's browsers.
func historyShortcuts() (back, forward *desktop.CustomShortcut) {
	if runtime.GOOS == "darwin" {
		return shortcut(fyne.KeyLeftBracket), shortcut(fyne.KeyRightBracket)
	}
	return &desktop.CustomShortcut{KeyName: fyne.KeyLeft, Modifier: fyne.KeyModifierAlt},
		&desktop.CustomShortcut{KeyName: fyne.KeyRight, Modifier: fyne.KeyModifierAlt}
}

func command(label string, keys fyne.Shortcut, action func()) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, Action: action, Shortcut: keys}
}

func (sh *Shell) recentItem() *fyne.MenuItem {
	s := sh.state
	item := &fyne.MenuItem{Label: "Open Recent", Disabled: len(s.Recent()) == 0}
	if item.Disabled {
		return item
	}
	item.ChildMenu = fyne.NewMenu("")
	for _, path := range s.Recent() {
		item.ChildMenu.Items = append(item.ChildMenu.Items, fyne.NewMenuItem(welcome.FromHome(path), func() { s.OpenPath(path) }))
	}
	item.ChildMenu.Items = append(item.ChildMenu.Items, fyne.NewMenuItemSeparator(), fyne.NewMenuItem("Clear the List", func() {
		s.Prefer(func(v *prefs.Values) { v.Recent = nil })
	}))
	return item
}

// find offers whatever the menus and the header's pickers can do.
func (sh *Shell) find() {
	var commands []finder.Command
	for _, menu := range sh.state.Window.MainMenu().Items {
		commands = append(commands, commandsOf(menu.Label, menu.Items)...)
	}
	sh.finder.Show(slices.Concat(
		commands,
		commandsOf("Program", sh.header.programChoices()),
		commandsOf("Profile", sh.header.profileChoices()),
		commandsOf("Condition", sh.header.conditionItems()),
	))
}

func commandsOf(group string, items []*fyne.MenuItem) (commands []finder.Command) {
	for _, item := range items {
		switch {
		case item.ChildMenu != nil:
			commands = append(commands, commandsOf(item.Label, item.ChildMenu.Items)...)
		case !item.IsSeparator && item.Action != nil && item.Shortcut != findShortcut:
			found := finder.Command{Name: group + ": " + strings.TrimSuffix(item.Label, "…"), Run: item.Action}
			if keys, ok := item.Shortcut.(fyne.KeyboardShortcut); ok {
				found.Keys = kit.Keys(keys)
			} else if item.Checked {
				found.Keys = "on"
			}
			commands = append(commands, found)
		}
	}
	return commands
}
