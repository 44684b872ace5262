package shell

import (
	"runtime"
	"slices"
	"testing"
	"weak"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/ui/state"
)

func TestAHundredReloadsKeepNoOldProjects(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	var old []weak.Pointer[model.Project]
	for i := range 100 {
		w.show(w.pages[i%len(w.pages)].name)
		old = append(old, weak.Make(w.state.Project.Project))
		w.state.Reload()
		w.Until(func() bool { return w.state.Load.Stage == "" }, w.text)
	}
	runtime.GC()
	// A view out of sight may hold the project that it last showed.
	kept := slices.DeleteFunc(old, func(p weak.Pointer[model.Project]) bool { return p.Value() == nil })
	if len(kept) > len(w.pages) {
		t.Errorf("%d old projects are kept", len(kept))
	}
	runtime.KeepAlive(w)
}
