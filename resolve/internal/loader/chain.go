package loader

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/resolve/trace"
)

// chain is a list of imports, from its end. That of a program's first file is nil.
type chain struct {
	edge   *edge
	before *chain
	// first is the module that has the chain's first import.
	first   *module
	length  int
	hasLazy bool
}

func (c *chain) then(e *edge) *chain {
	if c == nil {
		return &chain{edge: e, first: e.from, length: 1, hasLazy: e.isLazy}
	}
	return &chain{e, c, c.first, c.length + 1, c.hasLazy || e.isLazy}
}

func (c *chain) isLazy() bool { return c != nil && c.hasLazy }

// hasRequired reports that a require in the chain has loaded a file as an ES module.
// An import then finds it in the cache, whatever its extension.
func (c *chain) hasRequired(file string) bool {
	for ; c != nil; c = c.before {
		if to := c.edge.to; to != nil && to.path == file && to.format.IsModule() {
			return true
		}
	}
	return false
}

func (c *chain) hops() (hops []trace.Hop) {
	for link := c; link != nil; link = link.before {
		e := link.edge
		if link.length > mostHops/2 && c.length-link.length >= mostHops/2 {
			next := &hops[len(hops)-1]
			next.Skipped, next.Lazy = next.Skipped+1, next.Lazy || e.isLazy
			continue
		}
		hops = append(hops, trace.Hop{Query: e.from.host.query(e), At: e.request.At, To: cmp.Or(e.result.Path, e.result.URL), Lazy: e.isLazy})
	}
	slices.Reverse(hops)
	return hops
}
