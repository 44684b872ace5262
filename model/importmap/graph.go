package importmap

import (
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/graph"
)

// Graph shows a map as packages. The top level is the root, each scope is a workspace and each address is a package;
// the URL of each is its Resolved. An address depends on the entries of the scopes that cover it.
func (m *Map) Graph(name string) *graph.Graph {
	root := &graph.Package{ID: ".", Place: ".", Name: name, Source: graph.Workspace}
	packages := []*graph.Package{root}
	byAddress := map[string]*graph.Package{}
	edges := map[*Scope][]graph.Edge{}
	for _, scope := range m.All() {
		for _, entry := range scope.Sorted() {
			if entry.Implied {
				continue
			}
			if entry.Address != "" && byAddress[entry.Address] == nil {
				byAddress[entry.Address] = m.packageAt(entry)
				packages = append(packages, byAddress[entry.Address])
			}
			edges[scope] = append(edges[scope], graph.Edge{Name: m.Short(entry.Key), Kind: graph.Prod, To: byAddress[entry.Address]})
		}
		if scope != m.Imports {
			packages = append(packages, &graph.Package{ID: "scope " + scope.Prefix, Name: m.Short(scope.Prefix), Resolved: scope.Prefix, Source: graph.Workspace, Edges: edges[scope]})
		}
	}
	root.Edges = edges[m.Imports]
	for address, p := range byAddress {
		named := map[string]bool{}
		covering := m.Covering(address)
		for _, scope := range covering[:len(covering)-1] {
			for _, edge := range edges[scope] {
				if !named[edge.Name] {
					named[edge.Name], p.Edges = true, append(p.Edges, edge)
				}
			}
		}
	}
	return graph.New(packages)
}

func (m *Map) packageAt(entry *Entry) *graph.Package {
	p := &graph.Package{ID: entry.Address, Name: m.Short(entry.Key), Resolved: entry.Address, Source: graph.Remote, Integrity: m.Integrity[entry.Address]}
	// A content network's address says the version, as in /react@19.1.0/. A range is no version.
	if _, rest, ok := strings.Cut(entry.Address, strings.TrimSuffix(entry.Key, "/")+"@"); ok && rest != "" && '0' <= rest[0] && rest[0] <= '9' {
		p.Version = rest[:strings.IndexAny(rest+"/", "/?")]
	}
	return p
}

// Short shows a URL that lies under the base URL's folder as a relative one.
func (m *Map) Short(href string) string {
	if folder, ok := fileurl.Join(m.BaseURL, "./"); ok && strings.HasPrefix(href, folder) {
		return "./" + href[len(folder):]
	}
	return href
}
