package trial

import (
	"context"
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/compare"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Mend looks for the newest version of a dependency, later or earlier than the project's, under which an import of it that fails today
// works and no other breaks. It gives name@version, or nothing if it finds none.
func Mend(ctx context.Context, project *model.Project, failing trace.Query, options compare.Options) (string, error) {
	d, isKnown := importedBy(project, failing)
	if !isKnown {
		return "", nil
	}
	releases, err := project.Releases(d.oldest.Name)
	if err != nil {
		return "", cannotTry("other versions of "+d.name, err)
	}
	base, err := compare.LockedBase("", project, options)
	if err != nil {
		return "", err
	}
	s := search{ctx: ctx, base: base, from: base.Project, asked: upgrades{{dependency: d}}, failed: new(changes.Report)}
	file := tree.Rel(project.Root, tree.FromOS(project.Root, failing.From))
	isMended := func(c changes.ImportChange) bool {
		return c.Kind == changes.Fixed && c.File == file && c.Specifier == failing.Specifier
	}
	b := bisection{versions: around(releases.Versions, d.oldest.Version), try: func(version string) outcome {
		found, r := s.try(s.asked.at(version), nil)
		if found == works && !slices.ContainsFunc(r.Imports, isMended) {
			return breaks
		}
		return found
	}}
	if found := b.newest(); found != "" {
		return upgrade{d, found}.label(), nil
	}
	return "", ctx.Err()
}

// CanMend reports that an import is in the project's own files, and names a direct dependency from a registry.
func CanMend(project *model.Project, q trace.Query) bool {
	_, isKnown := importedBy(project, q)
	return isKnown
}

func importedBy(project *model.Project, q trace.Query) (d dependency, isKnown bool) {
	g, err := project.Graph()
	if err != nil || project.ImportMap+project.PackageMap != "" || tree.InNodeModules("/"+q.From) {
		return d, false
	}
	name, _ := manifest.SplitSpecifier(q.Specifier)
	d = dependenciesOf(g)[name]
	return d, d.isDirect && d.oldest.Source == graph.Registry && d.oldest.Dir != ""
}

// around keeps the major versions nearest to one, as many as are tried one by one.
func around(versions []string, version string) []string {
	lines := byMajor(versions)
	own := slices.IndexFunc(lines, func(line []string) bool { return graph.CompareVersions(line[len(line)-1], version) <= 0 })
	first := max(0, min(own-mostScanned/2, len(lines)-mostScanned))
	return slices.Concat(lines[first:min(first+mostScanned, len(lines))]...)
}
