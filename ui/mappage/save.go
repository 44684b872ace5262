package mappage

import (
	"context"
	"io"
	"os"
	"path"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/store"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/kit"
)

// askToSave has a form of its own, since Fyne's save dialog empties the file before anything is written.
func (v *View) askToSave() {
	shown, window, dir := v.sheet, v.state.Window, v.state.Project.Root
	if v.state.Project.Origin.Tree != tree.Disk() {
		home, _ := os.UserHomeDir() // Without one, the user types a folder.
		dir = tree.FromOS("/", home)
	}
	name := widget.NewEntry()
	name.SetText(tree.ToOS(tree.Join(dir, shown.fileName)))
	file := func() string { return tree.FromOS(dir, strings.TrimSpace(name.Text)) }
	browse := widget.NewButton("Folder…", func() {
		kit.PickFolder(window, tree.Parent(file()), func(folder string) { name.SetText(tree.ToOS(tree.Join(folder, path.Base(file())))) })
	})
	item := widget.NewFormItem("File", container.NewBorder(nil, nil, nil, browse, name))
	if v.format == importTable || v.format == requireTable {
		item.HintText = "A name that ends in .json gives JSON, and any other gives text."
	}
	form := dialog.NewForm("Save the whole map", "Save", "Cancel", []*widget.FormItem{item}, func(confirmed bool) {
		if confirmed {
			v.saveUnlessTaken(shown, file())
		}
	}, window)
	name.OnSubmitted = func(string) { form.Submit() }
	form.Resize(fyne.NewSize(720, 0))
	form.Show()
	window.Canvas().Focus(name)
}

func (v *View) saveUnlessTaken(shown *sheet, file string) {
	if info, err := os.Stat(tree.ToOS(file)); err != nil || info.IsDir() {
		v.save(shown, file)
		return
	}
	confirm := dialog.NewConfirm("Replace the file?", tree.ToOS(file)+" exists.", func(replace bool) {
		if replace {
			v.save(shown, file)
		}
	}, v.state.Window)
	confirm.SetConfirmText("Replace")
	confirm.SetDismissText("Keep it")
	confirm.Show()
}

func (v *View) save(shown *sheet, file string) {
	v.saving.Run(func(context.Context) func() {
		err := store.WriteFile(tree.ToOS(file), func(w io.Writer) error { return shown.write(w, file) })
		return func() {
			if err != nil {
				dialog.ShowError(err, v.state.Window)
			} else if v.sheet == shown {
				v.saved = tree.ToOS(file)
				v.describe()
			}
		}
	})
}
