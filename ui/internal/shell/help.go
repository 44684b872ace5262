package shell

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"

	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// otherKeys are those that no menu has.
var otherKeys = [][2]string{
	{"Escape", "Close what is open"},
	{"Tab, the arrows, Enter", "Reach a list, walk its links, open one"},
	{"The arrows, in the search", "Step through a trace"},
	{"L, in the search", "List the steps and conditions, or draw them"},
	{"E or F1, in the search", "Explain the step's rule"},
	{"Enter or Space, on a condition", "Switch it on or off"},
	{kit.Keys(shortcut(fyne.KeyC)), "Copy the text that you have dragged over"},
}

func (sh *Shell) helpMenu() *fyne.Menu {
	s := sh.state
	return fyne.NewMenu("Help",
		command("Keyboard Shortcuts", shortcut(fyne.KeySlash), sh.showKeys),
		fyne.NewMenuItem("Lessons", func() { s.Go(state.Place{View: state.Learn, Lesson: state.AllLessons}) }),
		fyne.NewMenuItem("About mapview", func() {
			s.Tell("mapview " + fyne.CurrentApp().Metadata().Version + " explains why a JavaScript import resolves where it does.")
		}),
	)
}

// keyRows come from the menus, so that the list cannot fall behind them.
func (sh *Shell) keyRows() (rows []kit.Row) {
	const keysWidth = 240
	add := func(keys, effect string) {
		rows = append(rows, kit.Row{Cells: []kit.Cell{kit.Fixed(keysWidth, kit.Code(keys)), kit.Flex(kit.Text(effect))}})
	}
	for _, pair := range otherKeys {
		add(pair[0], pair[1])
	}
	for _, menu := range sh.state.Window.MainMenu().Items {
		rows = append(rows, kit.Heading(menu.Label, ""))
		for _, item := range menu.Items {
			if keys, ok := item.Shortcut.(fyne.KeyboardShortcut); ok {
				add(kit.Keys(keys), item.Label)
			}
		}
	}
	return rows
}

func (sh *Shell) showKeys() {
	window, list := sh.state.Window, kit.NewList()
	list.SetRows(sh.keyRows())
	kit.DismissOffers(window.Canvas())
	sheet := dialog.NewCustom("Keyboard shortcuts", "Close", list, window)
	sheet.Show()
	sheet.Resize(fyne.NewSize(620, 860))
	list.FocusOn(window.Canvas())
}
