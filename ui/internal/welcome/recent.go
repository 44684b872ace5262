package welcome

import (
	"os"
	"path"
	"path/filepath"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// FromHome writes a path of the disk as the user would, with ~ for their home.
func FromHome(name string) string {
	if home, err := os.UserHomeDir(); err == nil {
		home = tree.FromOS("/", home)
		if home != "/" && tree.Within(home, name) {
			return filepath.Join("~", tree.Rel(home, name))
		}
	}
	return tree.ToOS(name)
}

func (v *View) showRecent() {
	var rows []kit.Row
	for _, name := range v.state.Recent() {
		rows = append(rows, kit.Row{
			Cells: []kit.Cell{kit.Name(1, kit.Text(path.Base(name)).In(look.Accent)), kit.Name(2, kit.Muted(FromHome(tree.Parent(name))))},
			Open:  func() { v.state.OpenPath(name) },
		})
	}
	if len(rows) > 0 {
		rows = append([]kit.Row{kit.Line(), kit.Line(kit.Strong("Recent"))}, rows...)
	}
	v.recent.SetRows(rows)
	v.invitation.Refresh()
}
