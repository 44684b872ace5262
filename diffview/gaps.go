package diffview

import (
	"errors"
	"maps"
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model/tree"
)

// gaps collects what could not be examined, from several goroutines.
type gaps struct {
	mu      sync.Mutex
	reasons map[string]string
}

// add records why something about a package is unknown. It accepts a nil error.
func (g *gaps) add(pkg string, err error) {
	if err == nil {
		return
	}
	reason := err.Error()
	if missing, ok := errors.AsType[*tree.UnavailableError](err); ok {
		pkg, reason = missing.Package, missing.Reason
	}
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.reasons == nil {
		g.reasons = map[string]string{}
	}
	// The least reason wins, so that the report does not depend on which goroutine came first.
	if known, seen := g.reasons[pkg]; !seen || reason < known {
		g.reasons[pkg] = reason
	}
}

func (g *gaps) sorted() []Unexamined {
	var list []Unexamined
	for _, pkg := range slices.Sorted(maps.Keys(g.reasons)) {
		list = append(list, Unexamined{Package: pkg, Reason: g.reasons[pkg]})
	}
	return list
}
