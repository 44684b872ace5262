package compare

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/sides"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// checkComparable refuses two sides of which one would pass for empty, or for the other's project, without being so.
func checkComparable(r *changes.Report, before, after sides.Side) error {
	if was, is := r.Old.Project.Root, r.New.Project.Root; before.Path == after.Path && was != is {
		return fmt.Errorf("the project's root is %s in %s but %s in %s; compare from the outer folder, with -C", tree.ToOS(was), before.Label, tree.ToOS(is), after.Label)
	}
	return cmp.Or(checkRecorded(&r.Old, &r.New), checkRecorded(&r.New, &r.Old))
}

// checkRecorded refuses a side that has lost its lockfile and has nothing installed, since every package would seem to be gone.
func checkRecorded(v *changes.Version, other *changes.Version) error {
	if v.Project.Locked || !other.Project.Locked || slices.ContainsFunc(v.Graph.Packages, func(p *graph.Package) bool { return !p.IsLocal() }) {
		return nil
	}
	if names := unrecorded(v.Graph); len(names) > 0 {
		return fmt.Errorf("%s: it has no lockfile that can be read and nothing installed, so the version of %s is unknown", v.Label, names[0])
	}
	return nil
}

// unrecorded lists what the workspaces need and the graph lacks.
func unrecorded(g *graph.Graph) []string {
	var names []string
	for _, workspace := range g.Workspaces() {
		for _, edge := range workspace.Edges {
			if edge.To == nil && (edge.Kind == graph.Prod || edge.Kind == graph.Dev) {
				names = append(names, edge.Name)
			}
		}
	}
	return names
}

// noteUnread adds the gaps in the graphs themselves, which no comparison of two graphs can show.
func (c *comparison) noteUnread() {
	c.noteWarnings(&c.New, &c.Old)
	c.noteWarnings(&c.Old, &c.New)
	c.noteUnrecorded(&c.New, &c.Old)
	c.noteUnrecorded(&c.Old, &c.New)
	known := slices.Sorted(slices.Values(c.Old.Project.Drift()))
	for _, drift := range c.New.Project.Drift() {
		if _, shared := slices.BinarySearch(known, drift); !shared {
			c.gaps.addFile(tree.Short(c.New.Project.Root, c.New.Project.Lockfile), errors.New(drift))
		}
	}
}

// noteWarnings leaves out a flaw that both lockfiles share, and one that is already the reason for a package's gap.
func (c *comparison) noteWarnings(v, other *changes.Version) {
	shared, told := map[string]bool{}, map[string]bool{}
	for _, warning := range other.Project.Warnings() {
		if fault, ok := errors.AsType[*source.Error](warning); ok && fault.Path == other.Project.Lockfile {
			shared[fault.Cause] = true
		}
	}
	for _, gap := range c.gaps.sorted() {
		told[gap.Reason] = true
	}
	for _, warning := range v.Project.Warnings() {
		if fault, ok := errors.AsType[*source.Error](warning); !ok {
			c.gaps.addFile(".", warning)
		} else if !shared[fault.Cause] && !told[tree.ShortError(c.gaps.root, warning)] && !isOfDanglingPeer(v, fault) {
			c.gaps.addFile(tree.Short(v.Project.Root, fault.Path), warning)
		}
	}
}

// isOfDanglingPeer is true of a flaw in the lockfile's line for a peer that the install has anyway, as pnpm leaves with an outdated suffix.
// An import of that peer is judged as one of any hoisted package.
func isOfDanglingPeer(v *changes.Version, flaw *source.Error) bool {
	if flaw.Path != v.Project.Lockfile || flaw.Span.IsZero() {
		return false
	}
	key, _, _ := strings.Cut(flaw.Span.File.LineSpan(flaw.Span.Line()).Text(), ":")
	name, isDangling := strings.Trim(key, ` '"`), false
	for _, p := range v.Graph.Packages {
		if edge := p.Edge(name); edge != nil && edge.To == nil {
			if edge.Kind != graph.Peer || p.IsLocal() {
				return false
			}
			isDangling = true
		}
	}
	return isDangling && len(v.Graph.Copies(name)) > 0
}

// noteUnrecorded finds the dependencies of which neither side knows a version.
func (c *comparison) noteUnrecorded(v, other *changes.Version) {
	if v.Project.Locked {
		return
	}
	for _, name := range unrecorded(v.Graph) {
		if len(other.Graph.Copies(name)) == 0 {
			c.gaps.add(name, fmt.Errorf("it is not installed, and %s has no lockfile to say which version it is", v.Label))
		}
	}
}
