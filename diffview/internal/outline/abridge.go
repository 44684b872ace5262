package outline

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
)

// layout is a report with what it leaves out.
type layout struct {
	*changes.Report
	versionRows, innerRows, peers, binaries, surfaces int
}

// abridged leaves out what a reviewer need not read, and counts it.
func abridged(r *changes.Report) layout {
	short := *r
	l := layout{Report: &short}
	if r.Unabridged || r.New.Project.ImportMap != "" || r.New.Project.PackageMap != "" {
		return l
	}
	short.Packages = slices.DeleteFunc(slices.Clone(r.Packages), changes.PackageChange.IsOnlyPeer)
	short.Surfaces = slices.DeleteFunc(slices.Clone(r.Surfaces), func(s changes.SurfaceChange) bool {
		return !s.Package.IsDirect() || s.Kind == changes.SubpathsAdded
	})
	l.peers = len(r.Packages) - len(short.Packages)
	short.Packages = slices.DeleteFunc(short.Packages, isPlainBinary)
	l.binaries, l.surfaces, short.Scopes = len(r.Packages)-l.peers-len(short.Packages), len(r.Surfaces)-len(short.Surfaces), nil
	for _, scope := range r.Scopes {
		isOwn := scope.New != nil && scope.New.IsLocal() || scope.Old != nil && scope.Old.IsLocal()
		scope.Rows = slices.DeleteFunc(slices.Clone(scope.Rows), func(row changes.Row) bool {
			switch {
			case withoutVersion(row.Old) == withoutVersion(row.New):
				l.versionRows++
			case !isOwn || len(r.Packages) > 0 && !strings.HasPrefix(row.Old+row.New, "./"):
				l.innerRows++
			default:
				return false
			}
			return true
		})
		if len(scope.Rows) > 0 {
			short.Scopes = append(short.Scopes, scope)
		}
	}
	return l
}

// isPlainBinary is true of one platform's build of a package, which follows that package.
func isPlainBinary(change changes.PackageChange) bool {
	p := cmp.Or(change.New, change.Old)
	return p.Optional && p.Install.OS+p.Install.CPU != "" && !change.IsDirect() && !slices.ContainsFunc(change.Flags, changes.Flag.IsRisk) && len(p.Dependents) > 0
}

// withoutVersion turns "a@1.0.0/b.js" into "a/b.js".
func withoutVersion(target string) string {
	choices := strings.Split(target, " or ")
	for i, choice := range choices {
		name, rest := graph.SplitLabel(choice)
		_, file, _ := strings.Cut(rest, "/")
		choices[i] = name + "/" + file
	}
	return strings.Join(slices.Compact(choices), " or ")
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
	add(l.surfaces, "minor change", " to exports")
	add(l.versionRows, "map row", " with only a new version")
	add(l.innerRows, "map row", " that the package changes imply")
	if len(parts) == 0 {
		return ""
	}
	return "Not listed: " + source.List(parts, len(parts))
}
