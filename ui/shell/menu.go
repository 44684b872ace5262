package shell

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/kit"
	"github.com/mapview-app/mapview/ui/look"
	"github.com/mapview-app/mapview/ui/state"
)

const appearanceKey = "appearance"

// Shortcuts sit on menu items, since a focused entry swallows the canvas's.
func (sh *Shell) menu() *fyne.MainMenu {
	s := sh.state
	file := fyne.NewMenu("File",
		command("Open Folder…", fyne.KeyO, sh.welcome.PickProject),
		fyne.NewMenuItem("Open Page, Map or Lockfile…", func() {
			kit.PickFile(s.Window, "", func(file string) { s.Open(state.Origin{Folder: model.Folder{Tree: tree.Disk(), Path: file}}) })
		}),
		fyne.NewMenuItem("Open the Demo", func() { s.Open(state.Demo()) }),
		command("Reload", fyne.KeyR, s.Reload),
	)
	view := fyne.NewMenu("View")
	for i, page := range sh.pages {
		key := fyne.KeyName(strconv.Itoa(i + 1))
		view.Items = append(view.Items, command(string(page.name), key, func() { s.Go(state.Place{View: page.name}) }))
	}
	view.Items = append(append(view.Items, fyne.NewMenuItemSeparator()), appearanceItems(view.Refresh)...)
	return fyne.NewMainMenu(file, view)
}

func command(label string, key fyne.KeyName, action func()) *fyne.MenuItem {
	shortcut := &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
	return &fyne.MenuItem{Label: label, Action: action, Shortcut: shortcut}
}

func savedAppearance() look.Appearance {
	return look.Appearance(fyne.CurrentApp().Preferences().StringWithFallback(appearanceKey, string(look.System)))
}

func applyAppearance() { fyne.CurrentApp().Settings().SetTheme(look.Theme(savedAppearance())) }

func appearanceItems(refresh func()) []*fyne.MenuItem {
	var items []*fyne.MenuItem
	for i, appearance := range []look.Appearance{look.System, look.Light, look.Dark} {
		items = append(items, kit.Choice(string(appearance)+" Theme", appearance == savedAppearance(), func() {
			fyne.CurrentApp().Preferences().SetString(appearanceKey, string(appearance))
			applyAppearance()
			for j, item := range items {
				item.Checked = i == j
			}
			refresh()
		}))
	}
	return items
}
