package script

import (
	"github.com/mapview-app/mapview/model/internal/cjsnames"
	"github.com/mapview-app/mapview/model/tree"
)

var detected = [2]*tree.Fact[cjsnames.Found]{
	tree.NewFact(func(file *tree.Node) cjsnames.Found { return cjsnames.In(ModuleOf(file).File.Text, false) }),
	tree.NewFact(func(file *tree.Node) cjsnames.Found { return cjsnames.In(ModuleOf(file).File.Text, true) }),
}

// CommonJSExports gives the names that Node detects in a CommonJS file, and the specifiers of the modules whose names it adds to them.
// isNative asks for the detection of Node 24 and later. The lists are shared, so they must not be changed.
func CommonJSExports(file *tree.Node, isNative bool) (names, reExports []string) {
	fact := detected[0]
	if isNative {
		fact = detected[1]
	}
	found := fact.Of(file)
	return found.Names, found.ReExports
}
