package mappage

import (
	"context"
	"io"

	"fyne.io/fyne/v2/dialog"

	"github.com/mapview-app/mapview/model/store"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/kit"
)

func (v *View) askToSave() {
	shown, dir := v.sheet, v.state.SaveFolder()
	title := "Save the whole map"
	if v.format == importTable || v.format == requireTable {
		title = "Save the whole table: as JSON if the name ends in .json, else as text"
	}
	kit.PickNewFile(v.state.Window, title, tree.Join(dir, shown.fileName), func(file string) { v.save(shown, file) })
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
