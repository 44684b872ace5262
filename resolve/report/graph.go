package report

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
)

// ReadFrom says what a project's graph was read from.
func ReadFrom(p *model.Project) string {
	if p.ImportMap != "" {
		return path.Base(p.ImportMap)
	}
	if p.Lockfile == "" {
		return "node_modules"
	}
	if len(p.IgnoredLockfiles) > 0 {
		return path.Base(p.Lockfile) + ", not " + strings.Join(p.IgnoredLockfiles, " or ")
	}
	return path.Base(p.Lockfile)
}

// GraphText lists each package with its dependencies.
func GraphText(p *model.Project, g *graph.Graph, style Style) string {
	var out strings.Builder
	out.WriteString(style.Paint(Faint, p.Name+": "+source.Count(len(g.Packages), "package")+", from "+ReadFrom(p)) + "\n")
	for _, pkg := range g.Packages {
		var facts []string
		if pkg.Source != graph.Registry {
			facts = append(facts, string(pkg.Source))
		}
		if copies := len(g.Copies(pkg.Name)); copies > 1 {
			facts = append(facts, "one of "+source.Count(copies, "copy"))
		}
		if pkg.Patch != "" {
			facts = append(facts, "patched")
		}
		if pkg.ID != "node_modules/"+pkg.Name && pkg.ID != pkg.Label() {
			facts = append(facts, pkg.ID)
		}
		out.WriteString(strings.TrimSpace(style.Paint(Strong, pkg.Label())+"  "+style.Paint(Faint, strings.Join(facts, ", "))) + "\n")
		for _, edge := range pkg.Edges {
			out.WriteString("  " + edgeText(edge, style) + "\n")
		}
	}
	return out.String()
}

func edgeText(edge graph.Edge, style Style) string {
	var text string
	switch {
	case edge.To == nil:
		text = style.Paint(Faint, edge.Name+" (absent)")
	case edge.To.Name != edge.Name:
		text = style.Paint(Plain, edge.Name+" = "+edge.To.Label())
	default:
		text = style.Paint(Plain, edge.To.Label())
	}
	if edge.Kind != graph.Prod {
		text += "  " + style.Paint(Faint, string(edge.Kind))
	}
	if edge.IsOutOfRange() {
		text += "  " + style.Paint(Warning, "out of range: it asks for "+edge.Range)
	}
	return text
}

// Graph is a package graph in JSON.
type Graph struct {
	// Lockfile is the name of the lockfile that was read, if one was.
	Lockfile string         `json:"lockfile,omitempty"`
	Packages []GraphPackage `json:"packages"`
}

// GraphPackage is one package of a Graph.
type GraphPackage struct {
	ID           string       `json:"id"`
	Name         string       `json:"name"`
	Version      string       `json:"version"`
	Source       graph.Source `json:"source"`
	Patched      bool         `json:"patched,omitempty"`
	Dependencies []GraphEdge  `json:"dependencies"`
	// Absent are the declared dependencies that nothing satisfies, such as optional peers.
	Absent []GraphEdge `json:"absent,omitempty"`
}

// GraphEdge is one dependency of a GraphPackage.
type GraphEdge struct {
	Name       string     `json:"name"`
	ID         string     `json:"id,omitempty"`
	Kind       graph.Kind `json:"kind"`
	OutOfRange bool       `json:"outOfRange,omitempty"`
}

// GraphOf converts a graph.
func GraphOf(p *model.Project, g *graph.Graph) Graph {
	out := Graph{Packages: make([]GraphPackage, len(g.Packages))}
	if p.Lockfile != "" {
		out.Lockfile = path.Base(p.Lockfile)
	}
	for i, pkg := range g.Packages {
		converted := GraphPackage{
			ID: pkg.ID, Name: pkg.Name, Version: pkg.Version, Source: pkg.Source, Patched: pkg.Patch != "",
			Dependencies: make([]GraphEdge, 0, len(pkg.Edges)),
		}
		for _, edge := range pkg.Edges {
			if edge.To == nil {
				converted.Absent = append(converted.Absent, GraphEdge{Name: edge.Name, Kind: edge.Kind})
			} else {
				converted.Dependencies = append(converted.Dependencies, GraphEdge{Name: edge.Name, ID: edge.To.ID, Kind: edge.Kind, OutOfRange: edge.IsOutOfRange()})
			}
		}
		out.Packages[i] = converted
	}
	return out
}
