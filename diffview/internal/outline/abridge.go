package outline

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/source"
)

// layout is a report with what it leaves out.
type layout struct {
	*changes.Report
	versionRows, otherRows, peers, binaries, moves, surfaces int
}

// abridged leaves out what a reviewer need not read, and counts it.
func abridged(r *changes.Report) layout {
	short := *r
	l := layout{Report: &short}
	if r.Unabridged || r.New.Project.ImportMap != "" || r.New.Project.PackageMap != "" {
		return l
	}
	short.Packages = r.Listed()
	l.peers, l.binaries = count(r.Packages, changes.PackageChange.IsOnlyPeer), count(r.Packages, changes.IsPlatformBuild)
	l.binaries -= count(r.Packages, func(c changes.PackageChange) bool { return c.IsOnlyPeer() && changes.IsPlatformBuild(c) })
	l.moves = len(r.Packages) - len(short.Packages) - l.peers - l.binaries - count(r.Packages, changes.IsUntouched)
	short.Surfaces = slices.DeleteFunc(slices.Clone(r.Surfaces), func(s changes.SurfaceChange) bool {
		return !changes.IsOwnSurface(s) && (!s.Package.IsDirect() || s.Kind == changes.SubpathsAdded)
	})
	l.surfaces = len(r.Surfaces) - len(short.Surfaces)
	if !r.ListsMap || r.Counts()["mapping"] > MostItems {
		l.abridgeMap(r)
	}
	return l
}

func count[T any](list []T, counts func(T) bool) int {
	return len(list) - len(slices.DeleteFunc(slices.Clone(list), counts))
}

func (l *layout) abridgeMap(r *changes.Report) {
	l.Scopes = nil
	for _, scope := range r.Scopes {
		hasSurface := slices.ContainsFunc(r.Surfaces, func(s changes.SurfaceChange) bool { return s.Package.New == scope.New })
		isOwnNews := changes.IsOwnScope(scope) && scope.Old != nil && scope.New != nil && !hasSurface
		scope.Rows = slices.DeleteFunc(slices.Clone(scope.Rows), func(row changes.Row) bool {
			followsPackages := len(r.Packages) > 0 && !strings.HasPrefix(row.Old+row.New, "./")
			switch {
			case r.ListsMap && row.IsUsed:
				return false
			case changes.IsOnlyVersion(row):
				l.versionRows++
			case !isOwnNews || followsPackages || isTold(changes.ReviewOf(r).Used, scope, row):
				l.otherRows++
			default:
				return false
			}
			return true
		})
		if len(scope.Rows) > 0 {
			l.Scopes = append(l.Scopes, scope)
		}
	}
}

// isTold is true of a row that is among those that programs use.
func isTold(used []changes.ScopeChange, scope changes.ScopeChange, row changes.Row) bool {
	return slices.ContainsFunc(used, func(other changes.ScopeChange) bool {
		return other.Name == scope.Name && slices.ContainsFunc(other.Rows, func(told changes.Row) bool { return told.Specifier == row.Specifier })
	})
}

// Omitted counts what Of leaves out, in a sentence without a full stop. It is empty if nothing is.
func Omitted(r *changes.Report) string {
	l := abridged(r)
	var parts []string
	add := func(count int, noun, rest string) {
		if count > 0 {
			parts = append(parts, source.Count(count, noun)+rest)
		}
	}
	add(l.peers, "package", " with only a new peer version")
	add(l.binaries, "platform build", "")
	add(l.moves, "package", " with only another registry")
	add(l.surfaces, "minor change", " to exports")
	add(l.versionRows, "map row", " with only a new version")
	add(l.otherRows, "other map row", "")
	if len(parts) == 0 {
		return ""
	}
	return "Not listed: " + source.List(parts, len(parts))
}

// Condensed is a section for a format without folds. A long list of packages keeps one line for each direct dependency,
// which counts the rest.
func Condensed(s Section) Section {
	if s.Kind != PackageSection || s.Count() <= MostItems {
		return s
	}
	var items []Item
	for _, g := range s.Groups {
		if g.Title == nil {
			items = append(items, g.Items...)
			continue
		}
		head, below := Item{Line: g.Title}, g.Items
		if g.Package != nil {
			head, below = g.Items[0], g.Items[1:]
		}
		if len(below) > 0 {
			head.Line = append(slices.Clip(head.Line), faint("  "+tally(below)))
		}
		items = append(items, head)
	}
	s.Groups = []ItemGroup{{Items: items}}
	return s
}

// tally counts the changes below a direct dependency by their kind.
func tally(items []Item) string {
	var parts []string
	for _, kind := range []changes.PackageKind{changes.Added, changes.Removed, changes.Upgraded, changes.Downgraded, changes.Changed} {
		if n := count(items, func(it Item) bool { return it.Package.Kind == kind }); n > 0 {
			parts = append(parts, strconv.Itoa(n)+" "+string(kind))
		}
	}
	return "below it: " + strings.Join(parts, ", ")
}
