package compare

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/tree"
)

// gaps collects what could not be examined, from several goroutines.
type gaps struct {
	root   string
	mu     sync.Mutex
	byName map[string]changes.Unexamined
	// isMuted changes only while nothing is being recorded.
	isMuted bool
}

// add records why something about a package is unknown. It accepts a nil error.
func (g *gaps) add(pkg string, err error) { g.record(changes.Unexamined{Package: pkg}, err) }

// addFile is add for one of the project's own files.
func (g *gaps) addFile(file string, err error) {
	g.record(changes.Unexamined{Package: file, IsFile: true}, err)
}

func (g *gaps) record(gap changes.Unexamined, err error) {
	if err == nil || g.isMuted {
		return
	}
	gap.Reason = tree.ShortError(g.root, err)
	if missing, ok := errors.AsType[*tree.UnavailableError](err); ok {
		gap = changes.Unexamined{Package: missing.Package, Reason: missing.Reason, Fetchable: missing.Fetchable}
	}
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.byName == nil {
		g.byName = map[string]changes.Unexamined{}
	}
	// The least reason wins, so that the report does not depend on which goroutine came first.
	if known, seen := g.byName[gap.Package]; !seen || gap.Reason < known.Reason {
		g.byName[gap.Package] = gap
	}
}

func (g *gaps) sorted() []changes.Unexamined {
	return slices.SortedFunc(maps.Values(g.byName), func(a, b changes.Unexamined) int { return strings.Compare(a.Package, b.Package) })
}
