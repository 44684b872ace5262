package loader

import "github.com/mapview-app/mapview/resolve/trace"

// barrel indexes the names behind a module's "export *". Without it, each name would search them all.
type barrel struct {
	// providers has the module that lists a name, or nil if several do.
	providers map[string]*module
	// isOpen reports a module among them whose names are not all known.
	isOpen bool
}

func (k *linker) barrelOf(m *module) *barrel {
	b, seen := &barrel{providers: map[string]*module{}}, map[*module]bool{m: true}
	for queue := []*module{m}; len(queue) > 0; queue = queue[1:] {
		next := queue[0]
		t := k.tableOf(next)
		b.isOpen = b.isOpen || t.isOpen && (next == nil || next.format != trace.Builtin)
		for name := range t.own {
			if _, isTaken := b.providers[name]; isTaken {
				b.providers[name] = nil
			} else {
				b.providers[name] = next
			}
		}
		for _, star := range t.stars {
			if !seen[star.to] {
				seen[star.to], queue = true, append(queue, star.to)
			}
		}
	}
	return b
}

// soleProvider is the one module behind m that lists a name, where that is known, and otherwise m. It needs the lock.
func (k *linker) soleProvider(m *module, name string) *module {
	// An index costs as much as a search, and most modules are asked for a few names.
	const searchesBeforeIndex = 8
	k.asked[m]++
	if k.asked[m] <= searchesBeforeIndex || name == "default" {
		return m
	}
	if k.barrels[m] == nil {
		k.barrels[m] = k.barrelOf(m)
	}
	if b := k.barrels[m]; !b.isOpen && b.providers[name] != nil {
		return b.providers[name]
	}
	return m
}
