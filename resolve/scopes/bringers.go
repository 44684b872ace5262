package scopes

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
)

// origin is how a package comes into the project.
type origin struct {
	// direct is the workspaces' dependency that is nearest to it, which may be the package itself.
	direct *graph.Package
	isDev  bool
}

// originsOf prefers a way through dependencies to one through devDependencies, and either to one through a peer.
func originsOf(g *graph.Graph) map[*graph.Package]origin {
	origins := make(map[*graph.Package]origin, len(g.Packages))
	var reached []*graph.Package
	reach := func(p *graph.Package, by origin) {
		if _, seen := origins[p]; !seen && p != nil && p.Source != graph.Workspace {
			origins[p], reached = by, append(reached, p)
		}
	}
	spread := func(from int, throughPeers bool) {
		for i := from; i < len(reached); i++ { // The list grows.
			for _, edge := range reached[i].Edges {
				if edge.Kind != graph.Dev && (edge.Kind != graph.Peer || throughPeers) {
					reach(edge.To, origins[reached[i]])
				}
			}
		}
	}
	for _, isDev := range []bool{false, true} {
		from := len(reached)
		for _, workspace := range g.Workspaces() {
			for _, edge := range workspace.Edges {
				if (edge.Kind == graph.Dev) == isDev {
					reach(edge.To, origin{edge.To, isDev})
				}
			}
		}
		spread(from, false)
	}
	spread(0, true)
	return origins
}

// onlyUser is the one workspace that depends on a package, or nil if there are several.
func onlyUser(p *graph.Package) (user *graph.Package) {
	for _, edge := range p.Dependents {
		if edge.From.Source != graph.Workspace {
			continue
		}
		if user != nil && user != edge.From {
			return nil
		}
		user = edge.From
	}
	return user
}

// The sections of a chart, in their order.
const (
	shipped    = "Through dependencies"
	developing = "Through devDependencies"
	extraneous = "Nothing depends on these"
)

// heading is one level of what a scope is drawn under.
type heading struct {
	name string
	kind headingKind
}

type headingKind int

const (
	plainHeading headingKind = iota
	// A folderHeading gathers workspaces. An npmScopeHeading takes the place of the direct dependencies that share it.
	// Either is left out around a single one.
	folderHeading
	npmScopeHeading
)

// headingsOf leads from a section down to what brings a scope. What one workspace alone brings lies under that workspace.
func headingsOf(s *Scope, origins map[*graph.Package]origin, specifier string) []heading {
	sections := map[bool]heading{false: {name: shipped}, true: {name: developing}}
	if s.Package.Source == graph.Workspace {
		return append([]heading{sections[s.Declares(specifier).Kind == graph.Dev]}, workspaceHeadings(s.Package)...)
	}
	by, isNeeded := origins[s.Package]
	if !isNeeded {
		return []heading{{name: extraneous}}
	}
	headings := []heading{sections[by.isDev]}
	if user := onlyUser(by.direct); user != nil && user.ID != "." {
		return slices.Concat(headings, workspaceHeadings(user))
	}
	if npmScope, _, isScoped := strings.Cut(by.direct.Name, "/"); isScoped {
		headings = append(headings, heading{npmScope + "/*", npmScopeHeading})
	}
	return append(headings, heading{name: cmp.Or(by.direct.Name, by.direct.ID)})
}

func workspaceHeadings(workspace *graph.Package) (headings []heading) {
	if workspace.ID == "." {
		return nil
	}
	if folder := path.Dir(workspace.ID); folder != "." {
		top, _, _ := strings.Cut(folder, "/")
		headings = append(headings, heading{top + "/*", folderHeading})
	}
	return append(headings, heading{name: cmp.Or(workspace.Name, workspace.ID)})
}

// underBringers nests the scopes that ask for a specifier.
func underBringers(g *graph.Graph, name, specifier string, askers []*Scope) *Scope {
	type place struct {
		outer *Scope
		heading
	}
	top, origins := &Scope{Name: name}, originsOf(g)
	groups, kinds := map[place]*Scope{}, map[*Scope]headingKind{}
	slices.SortFunc(askers, func(a, b *Scope) int { return a.Package.Index - b.Package.Index })
	for _, s := range askers {
		outer := top
		for _, h := range headingsOf(s, origins, specifier) {
			at := place{outer, h}
			if groups[at] == nil {
				groups[at] = &Scope{Name: h.name}
				kinds[groups[at]] = h.kind
				outer.add(groups[at])
			}
			outer = groups[at]
		}
		outer.add(s)
	}
	order := []string{shipped, developing, extraneous}
	slices.SortFunc(top.Inner, func(a, b *Scope) int { return slices.Index(order, a.Name) - slices.Index(order, b.Name) })
	for _, section := range top.Inner {
		dropIdleGroups(section, kinds)
		// A folder that holds the whole section sets nothing apart.
		if folder := section.Inner[0]; len(section.Inner) == 1 && kinds[folder] == folderHeading {
			section.Inner = nil
			for _, s := range folder.Inner {
				section.add(s)
			}
		}
	}
	return top
}

// dropIdleGroups takes away each frame that would say nothing: one that gathers a single thing, or holds only its namesake.
func dropIdleGroups(outer *Scope, kinds map[*Scope]headingKind) {
	for i, s := range outer.Inner {
		if directs := s.Inner; kinds[s] == npmScopeHeading && len(directs) > 1 {
			s.Inner = nil
			for _, direct := range directs {
				for _, asker := range direct.Inner {
					s.add(asker)
				}
			}
		}
		dropIdleGroups(s, kinds)
		if len(s.Inner) == 1 && (kinds[s] != plainHeading || s.Inner[0].Name == s.Name) {
			outer.Inner[i], s.Inner[0].Outer = s.Inner[0], outer
		}
	}
}
