package programs

import (
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
)

// Checker is TypeScript under a file's tsconfig. It is nil under Deno, which checks types itself.
func (m *Map) Checker(file string) *tools.Tool {
	return m.checkers.Get(file, func() *tools.Tool { return m.findChecker(file) })
}

func (m *Map) findChecker(file string) *tools.Tool {
	config, _ := tsconfig.Including(m.project.Files, file)
	switch {
	case config != nil && len(config.Missing) == 0:
		return m.finder.TypeCheck(m.Home(file), "", config)
	case m.denoConfig(file) != "":
		return nil
	case config != nil && config.Option("moduleResolution").Member != nil:
		return m.finder.TypeCheck(m.Home(file), "", config)
	}
	// That is what an editor takes for a file that no tsconfig speaks for.
	return m.finder.TypeCheck(m.Home(file), "ts-bundler", config)
}

func (m *Map) denoConfig(file string) string {
	for dir := range tree.Upward(tree.Parent(file)) {
		if sign := m.finder.DenoSign(dir); sign != "" {
			return tree.Short(m.root, sign)
		}
		if dir == m.root {
			break
		}
	}
	return ""
}
