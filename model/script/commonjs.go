package script

import (
	"sync"

	"github.com/mapview-app/mapview/model/internal/cjsnames"
	"github.com/mapview-app/mapview/model/tree"
)

var detected = tree.NewFact(func(*tree.Node) *sync.Map { return new(sync.Map) })

// CommonJSExports gives the names that a release line of Node, such as 24, detects in a CommonJS file, and the specifiers
// of the modules whose names it adds to them. The lists are shared, so they must not be changed.
func CommonJSExports(file *tree.Node, line int) (names, reExports []string) {
	scan, _ := detected.Of(file).LoadOrStore(line, sync.OnceValue(func() cjsnames.Found { return cjsnames.In(ModuleOf(file).File.Text, line) }))
	found := scan.(func() cjsnames.Found)()
	return found.Names, found.ReExports
}
