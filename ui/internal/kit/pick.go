package kit

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/tree"
)

// PickFile asks for a file on disk, starting at near if there is such a folder. Both are tree paths.
func PickFile(window fyne.Window, near string, picked func(path string)) {
	picker := dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
		if err != nil {
			dialog.ShowError(err, window)
		} else if file != nil {
			_ = file.Close() // Nothing was read.
			picked(tree.FromOS("/", file.URI().Path()))
		}
	}, window)
	DismissOffers(window.Canvas())
	if start, err := storage.ListerForURI(storage.NewFileURI(tree.ToOS(near))); err == nil && near != "" {
		picker.SetLocation(start)
	}
	picker.SetView(dialog.ListView)
	picker.Show()
	picker.Resize(fyne.NewSize(820, 540))
}

// Ask asks for one line of text, and passes it on unless it is blank.
func Ask(window fyne.Window, title, label, verb string, answered func(text string)) {
	entry := NewEntry()
	form := dialog.NewForm(title, verb, "Cancel", []*widget.FormItem{widget.NewFormItem(label, entry)}, func(confirmed bool) {
		if text := strings.TrimSpace(entry.Text); confirmed && text != "" {
			answered(text)
		}
	}, window)
	entry.OnSubmitted = func(string) { form.Submit() }
	form.Resize(fyne.NewSize(360, 0))
	form.Show()
	window.Canvas().Focus(entry)
}
