package programs

import (
	"slices"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/tools"
)

// IsModule is false for a source file that is only imported as text, or is a fixture, a template or a bundle which nothing outside loads.
func (m *Map) IsModule(file string) bool {
	if v := m.firstVisit(file); v != nil {
		isOnlyCompiled := v.program.Role == tools.Compiles && v.parent == nil && !slices.Contains(v.program.Entries, file)
		return !m.isData(v.program) && (!isOnlyCompiled || tools.DataFolder(m.root, file) == "")
	}
	return !m.global().texts[file] && tools.DataFolder(m.root, file) == "" && !tools.IsOthersOutput(m.root, file)
}

// isData is true of a program that itself lies among fixtures or templates, as a template has its build script, unless that is a workspace.
func (m *Map) isData(t *tools.Tool) bool {
	return t.Home != "" && tools.DataFolder(m.root, tree.Join(t.Home, "_")) != "" && !m.project.IsLocalPackage(t.Home)
}
