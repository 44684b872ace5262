// Package saving writes a picture to a file that the user names.
package saving

import (
	"io"
	"os"

	"fyne.io/fyne/v2/dialog"

	"github.com/mapview-app/mapview/model/store"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// Ask offers a name in the project's folder, and writes in the background.
func Ask(s *state.State, title, name string, write func(io.Writer) error) {
	dir := s.Project.Root
	if s.Project.Origin.Tree != tree.Disk() {
		home, _ := os.UserHomeDir() // Without one, the user types a folder.
		dir = tree.FromOS("/", home)
	}
	kit.PickNewFile(s.Window, title, tree.Join(dir, name), func(file string) {
		go func() {
			err := store.WriteFile(tree.ToOS(file), write)
			s.Dispatch(func() {
				if err != nil {
					dialog.ShowError(err, s.Window)
				} else {
					s.Tell("Saved to " + tree.ToOS(file))
				}
			})
		}()
	})
}
