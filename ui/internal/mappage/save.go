package mappage

import (
	"context"
	"io"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"

	"github.com/mapview-app/mapview/model/store"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// output is one of the formats of the map command.
type output struct {
	label, fileName string
	format          format
	isText          bool
}

// outputs have the table for the mode that is on show.
func (v *View) outputs() []output {
	table := importTable
	if v.format == requireTable {
		table = requireTable
	}
	return []output{
		{label: string(importMap), fileName: "importmap.json", format: importMap},
		{label: string(packageMap), fileName: "package-map.json", format: packageMap},
		{label: string(table) + " as text", fileName: "resolution-table.txt", format: table, isText: true},
		{label: string(table) + " as JSON", fileName: "resolution-table.json", format: table},
	}
}

func (v *View) saveItems() (items []*fyne.MenuItem) {
	s := v.state
	for _, out := range v.outputs() {
		if out.format.suits(s.Project, s.Rules.Query(state.Place{})) {
			items = append(items, fyne.NewMenuItem(out.label+"…", func() {
				suggested := tree.Join(s.SaveFolder(), out.fileName)
				kit.PickNewFile(s.Window, "Save: "+out.label, suggested, func(file string) { v.save(out, file) })
			}))
		}
	}
	return items
}

// save writes the whole map, whatever the search has left on show. It makes the map first if another is on show.
func (v *View) save(out output, file string) {
	project, query, shown, isShown := v.state.Project, v.state.Rules.Query(state.Place{}), v.sheet, out.format == v.format
	v.saving.Run(func(ctx context.Context) func() {
		made := shown
		var err error
		if !isShown || made == nil {
			made, err = out.format.build(ctx, project, query, func(string) {})
		}
		if err == nil {
			err = store.WriteFile(tree.ToOS(file), func(w io.Writer) error {
				if out.isText {
					return made.writeText(w)
				}
				return made.writeJSON(w, file)
			})
		}
		return func() {
			if err != nil {
				dialog.ShowError(err, v.state.Window)
			} else {
				v.state.Tell("Saved to " + tree.ToOS(file))
			}
		}
	})
}
