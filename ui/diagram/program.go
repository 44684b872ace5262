package diagram

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// lazyKind is the kind of an edge of a program that only lazy imports make.
const lazyKind graph.Kind = "lazy"

// Program is what one program loads.
type Program struct {
	// Graph has the root and the packages that are loaded, under the IDs that they have in the project. Its edges are imports.
	Graph *graph.Graph
	// Unfollowed are the imports behind which there may be more than the graph has.
	Unfollowed []trace.LoadProblem

	name    string
	shares  map[*graph.Package]trace.LoadedPackage
	imports map[[2]*graph.Package][]trace.Hop
}

// ProgramOf makes a graph of a load with its sizes, and of its imports between packages.
func ProgramOf(name string, project *graph.Graph, load *trace.Load, crossings []trace.Crossing) *Program {
	p := &Program{name: name, shares: map[*graph.Package]trace.LoadedPackage{}, imports: map[[2]*graph.Package][]trace.Hop{}}
	installed := map[string]*graph.Package{}
	for _, pkg := range project.Packages {
		installed[pkg.Dir] = cmp.Or(installed[pkg.Dir], pkg)
	}
	var packages []*graph.Package
	copies, byDir := map[*graph.Package]*graph.Package{}, map[string]*graph.Package{}
	copyOf := func(original *graph.Package) *graph.Package {
		if copies[original] == nil {
			bare := *original
			bare.Edges, bare.Dependents = nil, nil
			copies[original], packages = &bare, append(packages, &bare)
		}
		return copies[original]
	}
	copyOf(project.Root())
	for _, share := range load.Packages {
		pkg := copyOf(ownerOf(share, project.Root(), installed))
		sum := p.shares[pkg]
		sum.Modules, sum.LazyModules = sum.Modules+share.Modules, sum.LazyModules+share.LazyModules
		sum.Bytes, sum.LazyBytes = sum.Bytes+share.Bytes, sum.LazyBytes+share.LazyBytes
		p.shares[pkg], byDir[share.Dir] = sum, pkg
	}
	for _, crossing := range crossings {
		if from, to := byDir[crossing.FromDir], byDir[crossing.ToDir]; from != nil && to != nil && from != to {
			p.addImport(from, to, crossing.Hop)
		}
	}
	unresolved, _ := partition(slices.Concat(load.Failures, load.Doubts), mayHideMore)
	p.Graph, p.Unfollowed = graph.New(packages), slices.Concat(load.Unread, unresolved)
	return p
}

// mayHideMore is true of a computed specifier, and of an import that should lead to a file and does not.
func mayHideMore(p trace.LoadProblem) bool {
	const computed = "COMPUTED"
	leadsNowhere := len(p.Chain) > 0 && p.Chain[len(p.Chain)-1].To == ""
	isMissed := slices.Contains([]trace.Status{trace.NotBuilt, trace.Unanswered, trace.Doubt, trace.Fault}, p.Verdict.Status)
	return p.Code == computed || leadsNowhere && isMissed
}

// ownerOf is the package of a share. A folder that the graph lacks is a package of its own in node_modules, and else its workspace's.
func ownerOf(share trace.LoadedPackage, root *graph.Package, installed map[string]*graph.Package) *graph.Package {
	if installed[share.Dir] == nil && tree.InNodeModules(share.Dir) {
		name, version := graph.SplitLabel(share.Label)
		return &graph.Package{ID: tree.Short(root.Dir, share.Dir), Name: name, Version: version, Dir: share.Dir}
	}
	for dir := range tree.Upward(share.Dir) {
		if installed[dir] != nil {
			return installed[dir]
		}
	}
	return root
}

func (p *Program) addImport(from, to *graph.Package, hop trace.Hop) {
	pair := [2]*graph.Package{from, to}
	if p.imports[pair] == nil {
		from.Edges = append(from.Edges, graph.Edge{Name: cmp.Or(to.Name, to.ID), Kind: lazyKind, To: to})
	}
	if p.imports[pair] = append(p.imports[pair], hop); !hop.Lazy {
		edgeBetween(from, to).Kind = graph.Prod
	}
}

// Imports are those behind an edge of the program's graph.
func (p *Program) Imports(edge *graph.Edge) []trace.Hop {
	return p.imports[[2]*graph.Package{edge.From, edge.To}]
}

// Size adds up what is loaded of some packages of the program's graph. Lazy is the part of that which only lazy imports reach.
func (p *Program) Size(packages ...*graph.Package) (bytes, lazy int) {
	for _, pkg := range packages {
		bytes, lazy = bytes+p.shares[pkg].Bytes, lazy+p.shares[pkg].LazyBytes
	}
	return bytes, lazy
}

// isLazy reports that only lazy imports reach a package. It is false if there is no program.
func (p *Program) isLazy(pkg *graph.Package) bool {
	return p != nil && p.shares[pkg].Modules > 0 && p.shares[pkg].Modules == p.shares[pkg].LazyModules
}

// leavesOut is true of the root, where the program lies in another workspace.
func (p *Program) leavesOut(pkg *graph.Package) bool {
	return p != nil && p.shares[pkg].Modules == 0 && len(p.shares) > 0
}

// OfProgram makes a sketch of a program's graph weigh in bytes, and set what is lazy apart. Nil undoes that.
func (v View) OfProgram(p *Program) View {
	v.program = p
	return v
}
