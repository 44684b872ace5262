package loader

import (
	"context"
	"slices"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Share is what one program loads of some packages, now or by a lazy import in the project's own files.
type Share struct {
	Program string
	// Shipped names the programs in which Node loads what this one makes.
	Shipped  []string
	Packages []trace.LoadedPackage
	// Imports are those by a name, not a path, in all that is loaded. ToDir is empty for one that leads to no file.
	Imports []trace.Crossing
	// Unfollowed names the packages with a file that could not be had, or that does not load.
	Unfollowed []string
}

// Shares follows each program that runs, but enters an installed package only if enters is true of its folder. It judges nothing.
func (l *Loader) Shares(ctx context.Context, q trace.Query, enters func(dir string) bool) []Share {
	return parallel.Map(l.Running(q), func(t *tools.Tool) Share {
		w := l.newWalk(ctx)
		w.isLazy, w.onlyOwnLazy = true, true
		w.leavesOut = func(e *edge) bool {
			return l.isIgnored(e) || e.to != nil && e.to.isInstalled() && !enters(w.packageDirOf(e.to))
		}
		w.startAtAll(l.entriesOf(t, q))
		share := w.share()
		share.Program = t.Name
		for _, shipped := range l.engine.Chooser().Finder().AsShipped(t) {
			share.Shipped = append(share.Shipped, shipped.Name)
		}
		return share
	})
}

func (w *walk) share() (share Share) {
	w.traverse()
	for _, v := range w.order {
		if m := v.module; m.refusal != nil && !m.isParsed() && m.isInstalled() {
			share.noteUnfollowed(w.describe(w.packageOf(m), nil).Label)
		}
		for _, e := range w.edgesOf(v.module) {
			if !e.isSure() && !e.isLazy || w.isMocked(e) {
				continue
			}
			for _, p := range e.problems {
				share.noteUnfollowed(p.unavailable.Package)
			}
			if setup.IsBare(e.request.Specifier) {
				share.Imports = append(share.Imports, w.crossing(e))
			}
		}
	}
	share.Packages, _ = w.weigh()
	slices.Sort(share.Unfollowed)
	return share
}

func (s *Share) noteUnfollowed(label string) {
	if label != "" && !slices.Contains(s.Unfollowed, label) {
		s.Unfollowed = append(s.Unfollowed, label)
	}
}

func (w *walk) crossing(e *edge) trace.Crossing {
	hop := trace.Hop{Query: e.from.host.query(e), At: e.request.At, To: e.result.Path, Lazy: e.isLazy}
	crossing := trace.Crossing{Hop: hop, FromDir: w.packageDirOf(e.from)}
	if e.to != nil && e.to.file != nil {
		crossing.ToDir = w.packageDirOf(e.to)
	}
	return crossing
}
