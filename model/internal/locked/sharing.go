package locked

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// candidates has, for each name by which something is asked for, one package of each version. A workspace counts under its own name.
type candidates map[string][]*graph.Package

func candidatesIn(g *graph.Graph) candidates {
	byName := candidates{}
	add := func(name string, p *graph.Package) {
		isKnown := slices.ContainsFunc(byName[name], func(other *graph.Package) bool {
			return other.Name == p.Name && other.Version == p.Version && other.IsLocal() == p.IsLocal()
		})
		if p.Dir != "" && !isKnown && lock.IsInstallable(name) {
			byName[name] = append(byName[name], p)
		}
	}
	for _, p := range g.Packages {
		if p.Source == graph.Workspace && p != g.Root() {
			add(p.Name, p)
		}
		for _, edge := range p.Dependents {
			add(edge.Name, p)
		}
	}
	return byName
}

func undecided(name string, packages []*graph.Package) error {
	reason := "the importer does not declare it, and only an install shows whether the package manager hoists it"
	if len(packages) > 1 {
		versions := make([]string, len(packages))
		for i, p := range packages {
			versions[i] = p.Version
		}
		reason = fmt.Sprintf("the importer does not declare it, and only an install shows which of %s is hoisted", source.List(versions, 4))
	}
	return &tree.UnavailableError{Package: name, Reason: reason, Unplaced: true}
}

// share links what the package manager hoists, at the root or in the store's own node_modules.
func (t *install) share(top *entry) {
	root := t.graph.Root()
	if t.sharing.PnP {
		for _, p := range t.graph.Workspaces() {
			if edge := p.Edge(p.Name); lock.IsInstallable(p.Name) && lock.IsInside(p.Place) && (edge == nil || edge.To == nil) {
				top.make(tree.Join(p.Dir, "node_modules/"+p.Name)).link = p.Dir
			}
		}
	}
	if t.sharing.Reach == nil {
		return
	}
	for name, packages := range t.candidates() {
		reach := lock.Nobody
		for _, p := range packages {
			reach = max(reach, t.sharing.Reach(name, p))
		}
		if reach == lock.Nobody || declares(root, name) {
			continue
		}
		modules := "node_modules/"
		if reach == lock.Packages {
			modules += Store + "/node_modules/"
		}
		at := top.make(tree.Join(root.Dir, modules+name))
		if reach == lock.Unsure || len(packages) > 1 {
			at.unknown = undecided(name, packages)
		} else {
			at.link = packages[0].Dir
		}
	}
	for _, p := range t.graph.Packages {
		// One package here is two folders on disk, and only that under its own name finds itself.
		isTwice := t.sharing.Nests && !p.IsLocal() && aliasOf(p) != "" && strings.HasSuffix(p.Dir, "/"+p.Name)
		if isTwice && !declares(p, p.Name) && len(t.candidates()[p.Name]) > 1 {
			top.make(p.Dir + "/node_modules/" + p.Name).unknown = undecided(p.Name, t.candidates()[p.Name])
		}
	}
	for _, p := range t.graph.Workspaces()[1:] {
		if lock.IsInside(p.Place) && !lock.InNodeModules(p.Place+"/") {
			t.doubtNested(top.make(tree.Join(p.Dir, "node_modules")), p)
		}
	}
}

func declares(p *graph.Package, name string) bool {
	edge := p.Edge(name)
	return edge != nil && edge.To != nil
}

// mayBeNested reports a dependency that need not lie at the top of a hoisted tree.
func (t *install) mayBeNested(edge *graph.Edge) bool {
	if edge.To == nil || len(t.candidates()[edge.Name]) < 2 {
		return false
	}
	root := t.graph.Root()
	return !declares(root, edge.Name) || root.Edge(edge.Name).To.Label() != edge.To.Label()
}

// doubtNested marks in an importer's node_modules the names for which it may find a nearer copy than the one at the top:
// one that lies inside it, or inside a package in which it lies itself.
func (t *install) doubtNested(modules *entry, importer *graph.Package) {
	if !t.sharing.Nests {
		return
	}
	holders, seen := []*graph.Package{importer}, map[*graph.Package]bool{importer: true}
	add := func(p *graph.Package) {
		if !seen[p] {
			seen[p], holders = true, append(holders, p)
		}
	}
	for i := 0; i < len(holders); i++ { //nolint:intrange // The loop adds to the list.
		for _, edge := range holders[i].Dependents {
			if !holders[i].IsLocal() && t.mayBeNested(edge) {
				add(edge.From)
			}
		}
	}
	for i := 0; i < len(holders); i++ { //nolint:intrange // The loop adds to the list.
		for j := range holders[i].Edges {
			edge := &holders[i].Edges[j]
			if !t.mayBeNested(edge) {
				continue
			}
			add(edge.To)
			if at := modules.make("/" + edge.Name); at.kind() == tree.Missing {
				at.unknown = undecided(edge.Name, t.candidates()[edge.Name])
			}
		}
	}
}

// folderName is the name of a package's folder in the store. In a hoisted tree, one that is installed under an alias does not find itself by its own.
func folderName(p *graph.Package, file *lock.File) string {
	if alias := aliasOf(p); alias != "" && file.Sharing.Nests && !slices.ContainsFunc(p.Dependents, func(edge *graph.Edge) bool { return edge.Name == p.Name }) {
		return alias
	}
	return p.Name
}

func aliasOf(p *graph.Package) string {
	if at := slices.IndexFunc(p.Dependents, func(edge *graph.Edge) bool { return edge.Name != p.Name && lock.IsInstallable(edge.Name) }); at >= 0 {
		return p.Dependents[at].Name
	}
	return ""
}

// modulesAround is the node_modules that holds a package's folder.
func modulesAround(p *graph.Package) string {
	return p.Dir[:strings.LastIndex(p.Dir, "/node_modules/")+len("/node_modules")]
}
