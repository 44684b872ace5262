package kit

import (
	"os"
	"path"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/tree"
)

// PickNewFile asks where to write a file, and asks again before one is replaced. Both paths are tree paths.
// Fyne's own save dialog empties the file before anything is written.
func PickNewFile(window fyne.Window, title, suggested string, picked func(path string)) {
	name := NewEntry()
	name.SetText(tree.ToOS(suggested))
	file := func() string { return tree.FromOS(tree.Parent(suggested), strings.TrimSpace(name.Text)) }
	browse := widget.NewButton("Folder…", func() {
		PickFolder(window, tree.Parent(file()), func(folder string) { name.SetText(tree.ToOS(tree.Join(folder, path.Base(file())))) })
	})
	items := []*widget.FormItem{widget.NewFormItem("File", container.NewBorder(nil, nil, nil, browse, name))}
	form := dialog.NewForm(title, "Save", "Cancel", items, func(confirmed bool) {
		if confirmed {
			confirmReplacing(window, file(), picked)
		}
	}, window)
	name.OnSubmitted = func(string) { form.Submit() }
	form.Resize(fyne.NewSize(720, 0))
	form.Show()
	window.Canvas().Focus(name)
}

func confirmReplacing(window fyne.Window, file string, picked func(path string)) {
	if info, err := os.Stat(tree.ToOS(file)); err != nil || info.IsDir() {
		picked(file)
		return
	}
	confirm := dialog.NewConfirm("Replace the file?", tree.ToOS(file)+" exists.", func(replace bool) {
		if replace {
			picked(file)
		}
	}, window)
	confirm.SetConfirmText("Replace")
	confirm.SetDismissText("Keep it")
	confirm.Show()
}
