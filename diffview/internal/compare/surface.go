package compare

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

var surfaceKinds = []changes.SurfaceKind{changes.ESMOnly, changes.ExportsAdded, changes.SubpathsRemoved, changes.Redirected, changes.ExportsRemoved, changes.SubpathsAdded}

func (c *comparison) compareSurfaces(pairs []pair) {
	c.Surfaces = slices.Concat(parallel.Map(withSwitches(pairs), func(p pair) []changes.SurfaceChange {
		var list []changes.SurfaceChange
		if before, after := p.before.imported(), p.after.imported(); before != nil && after != nil && !c.sameFiles(before, after) && c.ctx.Err() == nil {
			list = c.surfaceChanges(before, after)
		}
		if p.before == nil || p.after == nil || !p.before[0].IsLocal() || !p.after[0].IsLocal() {
			return list
		}
		if manifestOf(&c.Old, p.before[0]).Field("exports") != nil || manifestOf(&c.New, p.after[0]).Field("exports") != nil {
			list = slices.DeleteFunc(list, func(change changes.SurfaceChange) bool { return change.Kind != changes.ESMOnly })
		}
		return append(list, c.ownSurfaceChanges(p.before[0], p.after[0])...)
	})...)
	slices.SortStableFunc(c.Surfaces, func(a, b changes.SurfaceChange) int {
		return slices.Index(surfaceKinds, a.Kind) - slices.Index(surfaceKinds, b.Kind)
	})
}

// withSwitches adds each pair of releases between which a workspace switches, although the old one stays for another dependent.
func withSwitches(pairs []pair) []pair {
	seen := map[[2]string]bool{}
	for _, p := range pairs {
		if p.before != nil && p.after != nil {
			seen[[2]string{p.before[0].Label(), p.after[0].Label()}] = true
		}
	}
	all := slices.Clone(pairs)
	for _, p := range pairs {
		if p.before == nil || p.after == nil || !p.any().IsLocal() {
			continue
		}
		for _, edge := range p.after[0].Edges {
			if old := p.before[0].Edge(edge.Name); old != nil && old.To != nil && edge.To != nil && !edge.To.IsLocal() {
				if key := [2]string{old.To.Label(), edge.To.Label()}; !seen[key] {
					seen[key], all = true, append(all, pair{before: release{old.To}, after: release{edge.To}})
				}
			}
		}
	}
	return all
}

// imported is an instance that has files and a dependent to import them.
func (r release) imported() *graph.Package {
	for _, p := range r {
		if p.Dir != "" && slices.ContainsFunc(p.Dependents, func(edge *graph.Edge) bool { return edge.From.Dir != "" }) {
			return p
		}
	}
	return nil
}

func (c *comparison) surfaceChanges(before, after *graph.Package) []changes.SurfaceChange {
	conditions := slices.Concat(c.Old.Resolver.ConditionsOf(before), c.New.Resolver.ConditionsOf(after))
	slices.Sort(conditions)
	conditions = slices.Compact(conditions)
	was, errBefore := c.Old.Resolver.Surface(before, c.Query, conditions)
	is, errAfter := c.New.Resolver.Surface(after, c.Query, conditions)
	c.noteMapGap(before.Label(), errBefore)
	c.noteMapGap(after.Label(), errAfter)
	if errBefore != nil || errAfter != nil {
		return nil
	}
	var list []changes.SurfaceChange
	add := func(kind changes.SurfaceKind, text string, items []string) {
		list = append(list, changes.SurfaceChange{Package: changes.PackageChange{Old: before, New: after}, Kind: kind, Text: text, Items: items})
	}
	if text := esmOnly(was, is); text != "" {
		add(changes.ESMOnly, text, nil)
	}
	removed, added := onlyIn(was, is), onlyIn(is, was)
	switch {
	case !was.HasExports && is.HasExports:
		hidden := c.hiddenFiles(before, after)
		add(changes.ExportsAdded, `now has "exports", which hides `+source.Count(len(hidden), "file")+" that could be imported", hidden)
	case was.HasExports && !is.HasExports:
		add(changes.ExportsRemoved, `no longer has "exports", so every file can be imported`, nil)
	}
	if len(removed) > 0 && was.HasExports {
		add(changes.SubpathsRemoved, "no longer exports "+source.Count(len(removed), "subpath"), removed)
	}
	if len(added) > 0 && is.HasExports && was.HasExports {
		add(changes.SubpathsAdded, "exports "+source.Count(len(added), "new subpath"), added)
	}
	if moves := redirections(was, is); len(moves) > 0 {
		add(changes.Redirected, "resolves differently in "+source.Count(len(moves), "case"), moves)
	}
	return list
}

func esmOnly(was, is *resolve.Surface) string {
	before, after := was.Main[trace.Require], is.Main[trace.Require]
	switch {
	case !before.Format.IsCommonJS():
	case after.Format.IsModule():
		return "is now ESM-only: require gets an ES module, which Node 18 cannot load"
	case after.Failure != nil && is.Main[trace.Import].Format.IsModule():
		return "is now ESM-only: require fails with " + after.Failure.Code
	}
	return ""
}

// onlyIn lists the subpaths that lead somewhere on one surface and nowhere on the other.
func onlyIn(s, other *resolve.Surface) []string {
	var subpaths []string
	for _, row := range s.Rows {
		if leadsSomewhere(row) && !leadsSomewhere(other.Row(row.Subpath)) {
			subpaths = append(subpaths, row.Subpath)
		}
	}
	return subpaths
}

func leadsSomewhere(row resolve.SurfaceRow) bool {
	return slices.ContainsFunc(row.Cells, func(cell resolve.SurfaceCell) bool { return cell.File != "" })
}

// redirections lists where the same subpath under the same conditions gives another file. A condition that merely follows its mode is left out.
func redirections(was, is *resolve.Surface) []string {
	var moves []string
	for _, row := range was.Rows {
		now := is.Row(row.Subpath)
		if !leadsSomewhere(row) || !leadsSomewhere(now) {
			continue
		}
		columnsByMove, isByMode := map[string][]string{}, map[string]bool{}
		for i, column := range was.Columns {
			move := cmp.Or(row.Cells[i].File, "nothing") + " → " + cmp.Or(now.Cells[i].File, "nothing")
			if row.Cells[i].File != now.Cells[i].File && (column.Condition == "" || !isByMode[move]) {
				isByMode[move] = column.Condition == ""
				columnsByMove[move] = append(columnsByMove[move], column.String())
			}
		}
		for _, move := range slices.Sorted(maps.Keys(columnsByMove)) {
			moves = append(moves, row.Subpath+" under "+strings.Join(columnsByMove[move], ", ")+": "+move)
		}
	}
	return moves
}

// hiddenFiles lists the old release's modules whose path no longer leads anywhere.
func (c *comparison) hiddenFiles(before, after *graph.Package) []string {
	files, err := c.Old.Project.Files.At(before.Dir).Files(func(name string, isDir bool) bool {
		return !isDir && !script.IsSource(name) && !strings.HasSuffix(name, ".json")
	})
	c.noteMapGap(before.Label(), err)
	return slices.DeleteFunc(files, func(file string) bool {
		return slices.ContainsFunc([]trace.Mode{trace.Import, trace.Require}, func(mode trace.Mode) bool {
			q := c.Query
			q.Mode = mode
			return c.New.Resolver.Resolve(resolve.Into(after, "./"+file, q)).Failure == nil
		})
	})
}
