package auto

import (
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
)

var importsIn = tree.NewFact(func(file *tree.Node) (imports []Import) {
	for _, r := range script.ModuleOf(file).Distinct() {
		imports = append(imports, Import{Specifier: r.Specifier, File: file.Path(), Kind: r.Kind, TypeOnly: r.TypeOnly, isUnused: r.Unused})
	}
	return imports
})

// importsOf has a file's imports that run before those of types.
func (c *Chooser) importsOf(file string) []Import {
	node := c.project.Files.At(file)
	if !node.IsFile() || !script.IsSource(file) {
		return nil
	}
	return importsIn.Of(node)
}

// erasedImport finds a specifier that a file imports only for its types. Those come last.
func erasedImport(imports []Import, specifier string) (found Import) {
	for _, in := range slices.Backward(imports) {
		if !in.TypeOnly && !in.isUnused {
			break
		}
		if in.Specifier == specifier {
			return in
		}
	}
	return found
}
