package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
)

// projectNode is the Node that each side runs on, as a range. It is empty where a side does not say.
type projectNode struct {
	was, is string
	// isOldest reports that the new side's is only the oldest that its "engines" allows.
	isOldest bool
}

func (c *comparison) findNode() (node projectNode) {
	node.was, _ = c.Old.Resolver.NodeVersions()
	node.is, node.isOldest = c.New.Resolver.NodeVersions()
	return node
}

// raisedEngines reports a package whose "engines" now rules out the project's Node, since either of them has changed.
func (c *comparison) raisedEngines(p pair) []string {
	node := c.node()
	if node.is == "" || p.after == nil || p.after[0].IsLocal() || p.after[0].Optional {
		return nil
	}
	// "engines" is a promise to a package's users, who get none of its development tools.
	if node.isOldest && !slices.ContainsFunc(p.after, func(q *graph.Package) bool { return c.shipped()[q] }) {
		return nil
	}
	// A package that stays is not worth a download, so it counts only if the lockfile has its "engines".
	needs := p.after[0].Install.Node
	switch {
	case c.isReplaced(p):
		now, _ := install(&c.New, p.after[0])
		if needs = now.Node; !excludes(needs, node.is) || c.wasExcluded(p, cmp.Or(node.was, node.is)) {
			return nil
		}
	case node.was == node.is || !excludes(needs, node.is) || node.was != "" && excludes(needs, node.was):
		return nil
	}
	has := "the project runs on"
	if node.isOldest {
		has = `the project's "engines" allows`
	}
	return []string{fmt.Sprintf("needs Node %s, but %s %s", needs, has, strings.TrimSuffix(node.is, ".x"))}
}

func (c *comparison) wasExcluded(p pair, node string) bool {
	if p.before == nil {
		return false
	}
	was, _ := install(&c.Old, p.before[0])
	return excludes(was.Node, node)
}

func excludes(engines, node string) bool {
	_, isUnderstood := graph.Satisfies("0.0.0", engines)
	return engines != "" && isUnderstood && !graph.Overlap(engines, node)
}
