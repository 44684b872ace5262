// Package saving writes a picture or a report to a file that the user names.
package saving

import (
	"io"

	"fyne.io/fyne/v2/dialog"

	"github.com/mapview-app/mapview/model/store"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// Ask offers a name in the project's folder, and writes in the background.
func Ask(s *state.State, title, name string, write func(io.Writer) error) {
	kit.PickNewFile(s.Window, title, tree.Join(s.SaveFolder(), name), func(file string) {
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
