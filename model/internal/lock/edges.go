package lock

import (
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
)

// Declared is a dependency as a manifest, or a lockfile's copy of one, declares it.
type Declared struct {
	graph.Edge
	At source.Span
}

// IsRequired reports whether an install must provide the dependency.
func (d *Declared) IsRequired() bool { return d.Kind == graph.Prod || d.Kind == graph.Dev }

var kindOfField = [len(manifest.DependencyFields)]graph.Kind{graph.Peer, graph.Dev, graph.Prod, graph.Optional}

// Declarations reads the dependency fields through field, and gives each name once. Only a local package's
// development dependencies are ever installed.
func Declarations(field func(key string) *jsondoc.Value, isLocal bool) []Declared {
	var declared []Declared
	var position map[string]int
	for i, key := range manifest.DependencyFields {
		members := field(key).Members()
		if len(members) == 0 || kindOfField[i] == graph.Dev && !isLocal {
			continue
		}
		if position == nil && len(declared) > 0 {
			position = map[string]int{}
		}
		for at := len(position); position != nil && at < len(declared); at++ {
			position[declared[at].Name] = at
		}
		for j := range members {
			next := Declared{Edge: graph.Edge{Name: members[j].Key, Kind: kindOfField[i], Range: members[j].Str()}, At: members[j].Span()}
			if at, seen := position[next.Name]; seen {
				declared[at] = next
			} else {
				declared = append(declared, next)
			}
		}
	}
	return declared
}

// Connect gives a package its declared edges, and warns of each required one for which find has no package.
func (f *File) Connect(p *graph.Package, declared []Declared, find func(*Declared) *graph.Package) {
	p.Edges = make([]graph.Edge, len(declared))
	for i := range declared {
		d := &declared[i]
		d.To = find(d)
		if d.To == nil && d.IsRequired() {
			f.Warnf(d.At, "%s depends on %s, which the lockfile does not have", p.Label(), d.Name)
		}
		p.Edges[i] = d.Edge
	}
}

// Edges collects a package's edges, one for each name.
type Edges struct {
	List []graph.Edge
	// position is made only once the list is too long to scan.
	position map[string]int
}

// At is the edge of a name, which is added if it is new. The pointer holds until the next call.
func (e *Edges) At(name string) *graph.Edge {
	const longestScan = 32
	if len(e.List) <= longestScan {
		for i := range e.List {
			if e.List[i].Name == name {
				return &e.List[i]
			}
		}
	} else {
		if e.position == nil {
			e.position = map[string]int{}
		}
		for i := len(e.position); i < len(e.List); i++ {
			e.position[e.List[i].Name] = i
		}
		if i, ok := e.position[name]; ok {
			return &e.List[i]
		}
	}
	e.List = append(e.List, graph.Edge{Name: name})
	return &e.List[len(e.List)-1]
}

// Set adds an edge, in place of any other of its name.
func (e *Edges) Set(edge graph.Edge) { *e.At(edge.Name) = edge }
