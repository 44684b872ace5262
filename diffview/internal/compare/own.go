package compare

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve"
)

// ownSurfaceChanges compares what a workspace's manifest says, since its files may be those of a build that has not run.
func (c *comparison) ownSurfaceChanges(before, after *graph.Package) (list []changes.SurfaceChange) {
	was, is := manifestOf(&c.Old, before), manifestOf(&c.New, after)
	if was == nil || is == nil {
		return nil
	}
	hadExports, hasExports := was.Field("exports") != nil, is.Field("exports") != nil
	for _, field := range []string{"exports", "imports"} {
		if was.Field(field).Raw() == is.Field(field).Raw() {
			continue
		}
		add := func(kind changes.SurfaceKind, text string, items []string) {
			own := changes.PackageChange{Old: before, New: after}
			change := changes.SurfaceChange{Package: own, Kind: kind, Text: text, Items: items}
			if field == "imports" {
				change = changes.OfImports(change)
			}
			list = append(list, change)
		}
		olds, news := c.New.Resolver.Declared(was, is, field)
		removed, added := onlyIn(olds, news), onlyIn(news, olds)
		switch {
		case field == "imports" && len(removed) > 0:
			add(changes.SubpathsRemoved, "drops "+source.Count(len(removed), "key")+` from "imports"`, removed)
		case field == "imports":
		case !hadExports && hasExports:
			add(changes.ExportsAdded, `now has "exports", so its users lose every file but `+source.List(subpathsOf(news), 3), nil)
		case hadExports && !hasExports:
			add(changes.ExportsRemoved, `no longer has "exports", so every file can be imported, but only by its path`, nil)
		default:
			if len(removed) > 0 {
				add(changes.SubpathsRemoved, "no longer exports "+source.Count(len(removed), "subpath")+", which its users lose", removed)
			}
			if len(added) > 0 {
				add(changes.SubpathsAdded, "exports "+source.Count(len(added), "new subpath"), added)
			}
		}
		if moves := redirections(olds, news); len(moves) > 0 {
			add(changes.Redirected, `leads elsewhere in `+source.Count(len(moves), "case")+` of "`+field+`"`, moves)
		}
	}
	return list
}

func subpathsOf(s *resolve.Surface) []string { return onlyIn(s, new(resolve.Surface)) }

// noteWorkspaceEdges tells of a workspace that takes up or drops another, which no package's change shows.
func (c *comparison) noteWorkspaceEdges(pairs []pair) {
	for _, p := range pairs {
		if p.before == nil || p.after == nil || !p.any().IsLocal() {
			continue
		}
		name := cmp.Or(p.any().Name, p.any().Place)
		if gained := workspacesOnlyIn(p.after[0], p.before[0]); gained != nil {
			c.Notes = append(c.Notes, "The workspace "+name+" now depends on "+source.List(gained, 5))
		}
		if lost := workspacesOnlyIn(p.before[0], p.after[0]); lost != nil {
			c.Notes = append(c.Notes, "The workspace "+name+" no longer depends on "+source.List(lost, 5))
		}
	}
}

func workspacesOnlyIn(p, other *graph.Package) (names []string) {
	for _, edge := range p.Edges {
		if edge.To != nil && edge.To.IsLocal() && other.Edge(edge.Name) == nil {
			names = append(names, edge.Name)
		}
	}
	slices.Sort(names)
	return names
}
