package programs

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tools"
)

// OtherModules lists the project's files that are no sources, and whose imports a program follows: style sheets and pages.
func (m *Map) OtherModules() (files []string) {
	for _, v := range m.global().order {
		file := v.file()
		if !m.reads(v.program, file) || len(modules.ImportsIn(m.project.Files.At(file))) == 0 {
			continue
		}
		if m.IsModule(file) && !m.project.Ignores(file) && m.isInProject(file) {
			files = append(files, file)
		}
	}
	slices.Sort(files)
	return files
}

// isInProject is false for a file beside the project, and for a copy of another's that is checked in.
func (m *Map) isInProject(file string) bool {
	return tree.Within(m.root, file) && !tools.IsOthersOutput(m.root, file)
}

// reads reports whether a program looks for imports in a file that is no source.
func (m *Map) reads(t *tools.Tool, file string) bool {
	switch {
	case script.IsStyleSheet(file):
		return t.Follows(script.SassUse)
	case script.IsPage(file):
		// Under another tool a page is a template, whose addresses are those of the output.
		return t.StyleRules().Pipeline == setup.ViteStyles && slices.Contains(t.Entries, file)
	}
	return false
}

// Includer is the outermost sheet or component into whose output Sass or Less puts a file. It is empty if there is none.
func (m *Map) Includer(file string) (includer string) {
	if !isOwn(file) {
		return ""
	}
	for v := m.firstVisit(file); v != nil && v.by.isIncluded; v = v.parent {
		includer = v.parent.file()
	}
	return includer
}

// OfStyles is Of for an import in a style sheet. A test runner reaches such a file too, but never looks inside.
func (m *Map) OfStyles(file string) Answerer {
	if a := m.Of(file); a.Program.Follows(script.SassUse) {
		return a
	}
	builds := func(t *tools.Tool) bool { return t.Role == tools.Builds && t.Follows(script.SassUse) }
	return Answerer{Program: cmp.Or(first(m.Around(file), builds), m.finder.AnyBundler(m.Home(file)))}
}
