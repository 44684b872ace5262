// Package searchtree lays a trace out as the folders that the resolver looked in, with each step on its folder or file.
package searchtree

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/storepath"
)

// Line is a file, or a folder with any that lead straight to it.
type Line struct {
	// Branch is the drawing before the name. The name of a folder ends in a slash.
	Branch, Name string
	// Path is absolute, and empty for a line that stands for several.
	Path string
	// Marks are what happened there, in order.
	Marks []Mark
}

// Mark is a step in a few words.
type Mark struct {
	// Step is the index in the trace, or NoStep.
	Step    int
	Outcome trace.Outcome
	Words   string
	// Tried has the paths that a step tried there in vain, if they are several.
	Tried []string
}

// NoStep is the Step of a mark that only remarks on a place.
const NoStep = -1

// Shown is the mark of a step if the line has it, and otherwise the last of those that matter most. It is zero for a plain folder.
func (l Line) Shown(step int) (mark Mark, isCurrent bool) {
	weights := map[trace.Outcome]int{trace.Failed: 3, trace.NotKnown: 3, trace.Chosen: 2, trace.Found: 2, trace.NoMatch: 1}
	for _, m := range l.Marks {
		if m.Step == step && step != NoStep {
			return m, true
		}
		if mark.Words == "" || weights[m.Outcome] > 0 && weights[m.Outcome] >= weights[mark.Outcome] {
			mark = m
		}
	}
	return mark, false
}

// Steps are the indexes of the steps on the line.
func (l Line) Steps() (steps []int) {
	for _, m := range l.Marks {
		if m.Step != NoStep {
			steps = append(steps, m.Step)
		}
	}
	return steps
}

type node struct {
	name, path string
	isFile     bool
	marks      []Mark
	children   []*node
}

// reach makes the nodes on the way to a path inside this one, in the order in which they are first reached.
func (n *node) reach(target string, isFile bool) *node {
	if target == n.path {
		return n
	}
	name, _, _ := strings.Cut(tree.Rel(n.path, target), "/")
	isLast := tree.Join(n.path, name) == target
	// A file that was tried, and a folder of the same name, are two places.
	at := slices.IndexFunc(n.children, func(child *node) bool { return child.name == name && child.isFile == (isLast && isFile) })
	if at < 0 {
		at, n.children = len(n.children), append(n.children, &node{name: name, path: tree.Join(n.path, name), isFile: isLast && isFile})
	}
	return n.children[at].reach(target, isFile)
}

func (n *node) label() string {
	name := n.name
	if tree.InNodeModules(n.path) && strings.HasPrefix(path.Base(tree.Parent(n.path)), ".") {
		name = storepath.Folder(name)
	}
	if n.isFile || strings.HasSuffix(name, "/") {
		return name
	}
	return name + "/"
}

// lines joins each folder in which nothing happened to its only child. branch starts its own line, and indent those below it.
func (n *node) lines(branch, indent string) []Line {
	name := n.label()
	for branch != "" && len(n.marks) == 0 && len(n.children) == 1 && !n.children[0].isFile {
		n = n.children[0]
		name += n.label()
	}
	lines := []Line{{Branch: branch, Name: name, Path: n.path, Marks: n.marks}}
	for i, child := range n.children {
		if i < len(n.children)-1 {
			lines = append(lines, child.lines(indent+"├ ", indent+"│ ")...)
		} else {
			lines = append(lines, child.lines(indent+"└ ", indent+"  ")...)
		}
	}
	return lines
}
