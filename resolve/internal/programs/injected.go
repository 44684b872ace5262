package programs

import (
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/tools"
)

// injectorOf is the program to which a framework may add an installed file, or one that leads to it. It is nil if there is none.
func (m *Map) injectorOf(file string) *tools.Tool {
	injectors := slices.DeleteFunc(slices.Clone(m.All()), func(t *tools.Tool) bool { return t.Injected == nil })
	if len(injectors) == 0 || m.project.Locked {
		return nil
	}
	holds := func(t *tools.Tool) bool {
		return slices.ContainsFunc(t.Injected, func(dir string) bool { return tree.Within(dir, file) })
	}
	// The innermost folder is that of the server's side, which comes later.
	if holders := slices.DeleteFunc(slices.Clone(injectors), func(t *tools.Tool) bool { return !holds(t) }); len(holders) > 0 {
		return holders[len(holders)-1]
	}
	dependents := m.dependentsOf(packageDir(file))
	leadsThere := func(dir string) bool { return dependents[packageDir(dir)] }
	return first(injectors[:min(len(injectors), mostFollowed)], func(t *tools.Tool) bool {
		return slices.ContainsFunc(t.Injected, leadsThere) && m.searchInjected(t).at(file) != nil
	})
}

func (m *Map) searchInjected(t *tools.Tool) *search {
	return m.injected.Get(t, func() *search {
		var files []string
		for _, dir := range t.Injected {
			names, _ := m.project.Files.At(dir).Files(func(name string, isDir bool) bool { return !isDir && !script.IsSource(name) })
			for _, name := range names {
				files = append(files, tree.Join(dir, name))
			}
		}
		s := m.newSearch(tree.InNodeModules)
		s.start(entries(t, files))
		return s
	})
}
