package auto

import (
	"slices"
	"strings"
	"sync/atomic"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
)

// scanned holds a file's imports once it is parsed. They are no fact of their own, since files are parsed many at a time.
var scanned = tree.NewFact(func(*tree.Node) *atomic.Pointer[[]Import] { return new(atomic.Pointer[[]Import]) })

// importsOf has a file's imports that run before those of types.
func (c *Chooser) importsOf(file string) []Import {
	node := c.project.Files.At(file)
	if !node.IsFile() || !script.IsSource(file) {
		return nil
	}
	c.scan([]string{file})
	return *scanned.Of(node).Load()
}

// scan parses the files that have not been, together.
func (c *Chooser) scan(files []string) {
	var names []string
	var nodes []*tree.Node
	for _, file := range files {
		if node := c.project.Files.At(file); node.IsFile() && script.IsSource(file) && scanned.Of(node).Load() == nil {
			names, nodes = append(names, tree.Rel(c.project.Root, file)), append(nodes, node)
		}
	}
	for i, scan := range c.project.Imports(names) {
		Remember(nodes[i], scan)
	}
}

// Remember keeps what a file imports, so that no chooser parses it again. It accepts nil.
func Remember(file *tree.Node, scan script.Scan) {
	if file == nil {
		return
	}
	var imports []Import
	for i, found := range slices.Concat(scan.Imports, scan.TypeOnly) {
		in := Import{Specifier: strings.Clone(found.Specifier), File: file.Path(), Kind: found.Kind}
		if i >= len(scan.Imports) {
			in.TypeOnly = found.SaysType()
			in.isUnused = !in.TypeOnly
		}
		imports = append(imports, in)
	}
	scanned.Of(file).Store(&imports)
}
