package shell

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/prefs"
)

var appearances = []look.Appearance{look.System, look.Light, look.Dark}

func (sh *Shell) appearance() look.Appearance {
	if saved := look.Appearance(sh.state.Preferences.Theme); slices.Contains(appearances, saved) {
		return saved
	}
	return look.System
}

func (sh *Shell) applyAppearance() {
	fyne.CurrentApp().Settings().SetTheme(look.Theme(sh.appearance()))
}

func (sh *Shell) appearanceItems() (items []*fyne.MenuItem) {
	for _, appearance := range appearances {
		items = append(items, kit.Choice(string(appearance)+" Theme", appearance == sh.appearance(), func() {
			sh.state.Prefer(func(v *prefs.Values) { v.Theme = string(appearance) })
			sh.applyAppearance()
		}))
	}
	return items
}
