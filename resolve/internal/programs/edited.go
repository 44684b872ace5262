package programs

import (
	"slices"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/tools"
)

// Edited is the map of a project that differs only in the text of some source files, which no tool reads for its settings.
// If each leads where it did, the search of the project is shared. Its links then have the places of an older text.
func (m *Map) Edited(project *model.Project, graph *modules.Graph, files []string) *Map {
	edited := newMap(m.catalogue, project, graph)
	whole := m.searched.Load()
	if whole == nil {
		return edited
	}
	leadsElsewhere := func(v *visit) bool { return v != nil && !slices.Equal(m.waysFrom(v), edited.waysFrom(v)) }
	for _, file := range files {
		visits := append([]*visit{whole.at(file)}, whole.byLinks()[file]...)
		if !slices.Equal(m.builtinsIn(file), edited.builtinsIn(file)) || slices.ContainsFunc(visits, leadsElsewhere) {
			return edited
		}
	}
	edited.searched.Store(whole)
	return edited
}

// IsSearched reports that the program of each file is known without reading any.
func (m *Map) IsSearched() bool { return m.searched.Load() != nil }

// projectSearch is a search of the whole project that has ended.
type projectSearch struct {
	*search
	// packages has the searches from which it went on, by their homes.
	packages map[string]*search
	byLinks  func() map[string][]*visit
}

// visitsByLinks has the visits that name a file by a symbolic link, as a pattern's may, under its real path.
func (s *search) visitsByLinks() map[string][]*visit {
	visits := map[string][]*visit{}
	for _, v := range s.order {
		if file := s.project.Files.At(v.by.knownAs); file != nil && file.Path() != v.file() {
			visits[file.Path()] = append(visits[file.Path()], v)
		}
	}
	return visits
}

// way is all that a search takes from a link.
type way struct {
	link
	side, secondSide *tools.Tool
	isForTypes       bool
}

func (m *Map) waysFrom(v *visit) (ways []way) {
	s := m.newSearch(isOwn)
	for _, l := range s.leave(v) {
		l.At = source.Span{}
		ways = append(ways, way{link: l, side: s.sideOf(v, l), secondSide: s.secondSideOf(v, l)})
	}
	for _, l := range m.linksOf(v.program, v.by.knownAs, true) {
		l.At = source.Span{}
		ways = append(ways, way{link: l, isForTypes: true})
	}
	return ways
}
