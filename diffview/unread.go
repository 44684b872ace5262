package diffview

import (
	"errors"
	"fmt"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// noteUnread adds the gaps in the graphs themselves, which no comparison of two graphs can show.
func (c *comparison) noteUnread() {
	c.noteWarnings(&c.New, &c.Old)
	c.noteWarnings(&c.Old, &c.New)
	c.noteUnrecorded(&c.New, &c.Old)
	c.noteUnrecorded(&c.Old, &c.New)
	for _, drift := range c.New.Project.Drift() {
		if !slices.Contains(c.Old.Project.Drift(), drift) {
			c.gaps.addFile(tree.Short(c.New.Project.Root, c.New.Project.Lockfile), errors.New(drift))
		}
	}
}

// noteWarnings leaves out a flaw that both lockfiles share, and one that is already the reason for a package's gap.
func (c *comparison) noteWarnings(v, other *Version) {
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
		} else if !shared[fault.Cause] && !told[tree.ShortError(c.gaps.root, warning)] {
			c.gaps.addFile(tree.Short(v.Project.Root, fault.Path), warning)
		}
	}
}

// noteUnrecorded finds the dependencies of which neither side knows a version.
func (c *comparison) noteUnrecorded(v, other *Version) {
	if v.Project.Locked {
		return
	}
	for _, workspace := range v.Graph.Workspaces() {
		for _, edge := range workspace.Edges {
			if edge.To == nil && (edge.Kind == graph.Prod || edge.Kind == graph.Dev) && len(other.Graph.Copies(edge.Name)) == 0 {
				c.gaps.add(edge.Name, fmt.Errorf("it is not installed, and %s has no lockfile to say which version it is", v.Label))
			}
		}
	}
}
