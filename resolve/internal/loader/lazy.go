package loader

import (
	"slices"

	"github.com/mapview-app/mapview/model/manifest"
)

// mayRunLater is true of an import that loads something, but is not sure to do so while its own module loads.
func (e *edge) mayRunLater() bool { return !e.isSure() && !e.request.Locates }

// lazyEdges are copies of those that may run later, with their targets. They are kept apart so that other questions never read those.
func (m *module) lazyEdges() []*edge {
	m.expandedLazily.Do(func() {
		for _, e := range m.expand().edges {
			if e.mayRunLater() {
				m.lazy = append(m.lazy, m.host.followAny(&edge{from: m, request: e.request, mode: e.mode, timing: e.timing, isLazy: true}))
			}
		}
	})
	return m.lazy
}

func (w *walk) edgesOf(m *module) []*edge {
	if !w.isLazyIn(m) {
		return m.edges
	}
	return slices.Concat(m.edges, m.lazyEdges())
}

func (w *walk) isLazyIn(m *module) bool {
	return w.isLazy && (!w.onlyOwnLazy || !m.isInstalled() || w.lazyPackages != nil && slices.ContainsFunc(m.edges, w.isLazyPackage))
}

func (w *walk) isLazyPackage(e *edge) bool {
	name, _ := manifest.SplitSpecifier(e.request.Specifier)
	return e.mayRunLater() && slices.Contains(w.lazyPackages, name)
}

// searchLazily comes after search, so a module that has an eager chain keeps it, however short a lazy one is.
func (w *walk) searchLazily() {
	w.isLazy, w.searched = true, 0
	w.expandAll()
	w.searchVisited()
}
