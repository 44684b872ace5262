package traceview

import (
	"context"

	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/state"
)

func isLoadable(t *trace.Trace) bool { return t.Failure == nil && !t.Historical && t.Path != "" }

// followLoad works out whether the import loads, once its trace is on show.
func (v *View) followLoad(project *state.Project, t *trace.Trace) {
	if !isLoadable(t) || v.skipsLoad {
		return
	}
	query, options := t.Asked(), load.Options{Sizes: true, Statement: v.specifier.Text, Why: v.why}
	v.trace.AwaitLoad()
	v.loads.Wait()
	v.loading.Run(func(ctx context.Context) func() {
		if !awaitPause(ctx) {
			return nil
		}
		loaded, err := project.Loader.Import(ctx, query, options)
		return func() {
			v.trace.SetLoad(loaded, func() { v.setShowingLoad(true) })
			if err != nil || loaded == nil {
				v.setShowingLoad(false)
			} else if v.showingLoad {
				v.loads.Show(project.Root, loaded, options.Why, v.listsAll)
			}
		}
	})
}

func (v *View) setShowingLoad(showing bool) {
	if showing == v.showingLoad {
		return
	}
	place := v.place()
	place.Compare, place.Load = false, showing
	v.state.Go(place)
	if showing {
		v.loads.List.Focus()
	} else {
		v.trace.Focus()
	}
}
