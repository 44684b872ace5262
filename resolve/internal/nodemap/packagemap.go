// Package nodemap generates the package map that Node loads.
package nodemap

import (
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
)

// PackageMap is a Node package map, in the form that encodes as its JSON.
type PackageMap struct {
	Packages map[string]MappedPackage `json:"packages"`
}

// MappedPackage is one package of a PackageMap. Its dependencies lead from a name to an ID.
type MappedPackage struct {
	URL          string            `json:"url"`
	Dependencies map[string]string `json:"dependencies"`
}

// Generate makes the map under which each package sees itself and what it declares, for a file in dir.
func Generate(project *model.Project, dir string) (*PackageMap, error) {
	g, err := project.Layout()
	if err != nil {
		return nil, err
	}
	m := &PackageMap{Packages: map[string]MappedPackage{}}
	for _, p := range g.Packages {
		if p.Dir == "" {
			continue
		}
		// Under a map, Node finds a package's own name only if it is listed.
		dependencies := map[string]string{p.Name: MappedID(g, p)}
		for _, edge := range p.Edges {
			if edge.To != nil && edge.To.Dir != "" {
				dependencies[edge.Name] = MappedID(g, edge.To)
			}
		}
		m.Packages[MappedID(g, p)] = MappedPackage{URL: relativeURL(tree.Rel(dir, p.Dir)), Dependencies: dependencies}
	}
	return m, nil
}

// MappedID is a package's ID in a generated package map: its name and version, or its ID in the graph where those are not enough.
func MappedID(g *graph.Graph, p *graph.Package) string {
	for _, other := range g.Copies(p.Name) {
		if other != p && other.Version == p.Version || p.IsLocal() || p.Version == "" {
			return p.ID
		}
	}
	return p.Label()
}

func relativeURL(relative string) string {
	escaped := strings.TrimPrefix(fileurl.FromPath(relative, true), "file://")
	if strings.HasPrefix(relative+"/", "../") || relative == "." {
		return escaped
	}
	return "./" + escaped
}
