package uitest

import (
	"fmt"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// State is a fresh state for the loop's window.
func (l *Loop) State() *state.State { return state.New(l.Window, l.Dispatch, state.Rules{}) }

// Open waits until a project has loaded, or failed to.
func (l *Loop) Open(s *state.State, origin state.Origin) {
	l.t.Helper()
	s.Open(origin)
	l.Until(func() bool { return s.Load.Stage == "" }, func() string { return fmt.Sprint(s.Load) })
}

// Files is a folder /app that holds the given files.
func Files(files map[string]string) state.Origin {
	return state.Origin{Folder: model.Folder{Tree: tree.NewMemory("/app", files), Path: "/app"}}
}
