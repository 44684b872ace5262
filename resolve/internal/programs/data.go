package programs

import (
	"path"
	"slices"

	"github.com/mapview-app/mapview/model/tree"
)

// dataFolders hold files that tests read or generators copy. No tool marks those, so only custom does.
var dataFolders = []string{"fixtures", "fixture", "__fixtures__", "__testfixtures__", "templates", "template", "_templates", "blueprints"}

// IsModule is false for a source file that is only imported as text, or that lies among fixtures or templates which nothing outside loads.
func (m *Map) IsModule(file string) bool {
	v := m.firstVisit(file)
	if v == nil && m.global().texts[file] {
		return false
	}
	for dir := range tree.Upward(tree.Parent(file)) {
		if len(dir) <= len(m.root) {
			break
		}
		if slices.Contains(dataFolders, path.Base(dir)) && (v == nil || m.isStartedInside(dir, v)) {
			return false
		}
	}
	return true
}

// isStartedInside is true where the program itself lies in a folder, as a template has its build script, unless that is a workspace.
func (m *Map) isStartedInside(dir string, v *visit) bool {
	return v.program.Home != "" && tree.Within(dir, v.program.Home) && m.project.PackageAt(v.program.Home) == nil
}
