package shell

import (
	"runtime"
	"testing"
	"weak"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/ui/internal/state"
)

func liveHeap() int64 {
	// The second collection empties the pools.
	runtime.GC()
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc) //nolint:gosec // No heap is that large.
}

func TestAHundredReloadsDoNotGrowMemory(t *testing.T) {
	w := start(t)
	w.Open(w.state, state.Demo())
	// A project holds its graph, so a graph that is gone shows that its project is too.
	var projects []weak.Pointer[graph.Package]
	reload := func(times int) {
		for i := range times {
			w.show(w.pages[i%len(w.pages)].name)
			projects = append(projects, weak.Make(w.state.Project.Graph.Root()))
			w.state.Reload()
			w.Until(func() bool { return w.state.Load.Stage == "" }, w.Text)
		}
	}
	// Fonts and widgets are made on first use.
	reload(3 * len(w.pages))
	// A view out of sight may hold the project that it last showed, and Fyne keeps its tables' templates for a minute.
	const mostGrowth = 1500 << 10
	before := liveHeap()
	reload(100)
	grown, kept := liveHeap()-before, 0
	// Fyne's caches hold the windows of earlier tests too, and grow in steps. A leak grows in every round.
	if grown > mostGrowth {
		before = liveHeap()
		reload(100)
		grown = liveHeap() - before
	}
	for _, project := range projects {
		if project.Value() != nil {
			kept++
		}
	}
	t.Logf("%d of %d old projects are kept; the heap of %d kB grew by %d kB", kept, len(projects), before>>10, grown>>10)
	if kept > len(w.pages) || grown > mostGrowth {
		t.Error("reloads leave memory behind")
	}
	runtime.KeepAlive(w)
}
