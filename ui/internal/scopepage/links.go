package scopepage

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/scopes"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// open traces the map's specifier from a scope. Without one, it shows the package.
func (v *View) open(s *scopes.Scope) {
	specifier := v.canvas.Chart().Specifier
	if specifier == "" {
		v.showInGraph(s.Package)
		return
	}
	from := strings.TrimPrefix(s.From, v.state.Project.Root+"/")
	v.state.Go(state.Place{View: state.Trace, Specifier: specifier, Mode: v.mode, From: from})
}

// showInGraph finds a package of the install in the graph, which is the lockfile's and may have other IDs.
func (v *View) showInGraph(installed *graph.Package) {
	place := state.Place{View: state.Graph, Package: installed.ID}
	if g := v.state.Project.Graph; g != nil && g.ByID(installed.ID) == nil {
		copies := g.Copies(installed.Name)
		at := slices.IndexFunc(copies, func(p *graph.Package) bool { return p.Dir == installed.Dir })
		if at < 0 {
			v.state.Tell(installed.Label() + " is installed, but is not in the lockfile, from which the graph is drawn.")
			return
		}
		place.Package = copies[at].ID
	}
	v.state.Go(place)
}

func (v *View) menuOf(s *scopes.Scope) (items []*fyne.MenuItem) {
	if v.canvas.Chart().Specifier != "" {
		items = append(items, fyne.NewMenuItem("Trace from here", func() { v.open(s) }))
	}
	return append(items, fyne.NewMenuItem("Show in graph", func() { v.showInGraph(s.Package) }))
}

// pathOf is a scope's folder from the project's root, or its prefix in an import map.
func (v *View) pathOf(s *scopes.Scope) string {
	project := v.state.Project
	if project.ImportMap != "" {
		return s.From
	}
	return tree.Short(project.Root, strings.TrimSuffix(project.InstalledPath(s.From), "/"))
}
