package advice

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/trace"
)

// These say whether a fix that no trial can vouch for applies to the project at all.

// olderThan is the manifest of a package that a file gets in a version before another. It is nil for any other.
func olderThan(r *engine.Resolver, from, name, version string) *manifest.Manifest {
	if name == "" {
		return nil
	}
	m, _ := manifest.In(r.Chooser().Finder().Installed(from, name))
	if m == nil || m.Version == "" || graph.CompareVersions(m.Version, version) >= 0 {
		return nil
	}
	return m
}

// inEarlierVersion is the fix in the place of a setting that the tool in a folder does not have yet. It is empty if it has that.
func (a *advisor) inEarlierVersion(home, name, list string) string {
	setting, pkg := complaint.SettingNamed(name)
	if olderThan(a.Resolver, tree.Join(home, "package.json"), pkg, setting.Since) == nil {
		return ""
	}
	return strings.ReplaceAll(setting.Earlier, "{names}", list)
}

// CrashOnNewNode is a clause on the tool of a file that does not start under today's Node. It is empty if there is none.
func CrashOnNewNode(r *engine.Resolver, from string) string {
	for _, t := range complaint.NeedingOldNode() {
		m, _ := manifest.In(r.Chooser().Finder().Installed(from, t.Package))
		if m == nil {
			continue
		}
		if crashes, _ := graph.Satisfies(m.Version, t.NeedsOldOpenSSL); crashes {
			return m.Label() + " crashes there unless NODE_OPTIONS has --openssl-legacy-provider"
		}
	}
	return ""
}

// loadingPrograms are those that are known to load the importer.
func (a *advisor) loadingPrograms() (all []*tools.Tool) {
	if a.state.From == "" {
		return nil
	}
	for _, chain := range a.UsesOf("", []string{a.state.From}).Chains {
		if t := a.Chooser().Programs().Named(chain.Program); t != nil {
			all = append(all, t)
		}
	}
	return all
}

// startsInSource reports that the way to the importer starts in a file that someone wrote, and not in what may be a build's output.
func (a *advisor) startsInSource() bool {
	starts := []string{a.state.From}
	if tree.InNodeModules(a.state.From) {
		starts = nil
		for _, chain := range a.UsesOf("", []string{a.state.From}).Chains {
			if len(chain.Edges) > 0 {
				starts = append(starts, chain.Edges[0].From)
			}
		}
	}
	isOutputFolder := func(name string) bool {
		return complaint.IsOutputFolder(name) || slices.Contains([]string{"dist", "build", "out"}, name)
	}
	return len(starts) > 0 && !slices.ContainsFunc(starts, func(file string) bool {
		folders := strings.Split(tree.Rel(a.Project().Root, tree.Parent(file)), "/")
		return file == "" || tree.InNodeModules(file) || a.Project().Ignores(file) || slices.ContainsFunc(folders, isOutputFolder)
	})
}

// areConfigurations is true of programs that a tool has Node run before it reads any setting.
func areConfigurations(programs []*tools.Tool) bool {
	return len(programs) > 0 && !slices.ContainsFunc(programs, func(t *tools.Tool) bool { return t.Role != tools.Configures })
}

// putTriedFirst keeps the order among the fixes that were tried, and among the rest.
func (a *advisor) putTriedFirst() {
	rank := func(fix trace.Fix) int {
		// Another specifier is for the user to write only in a file of their own.
		isRespelt := fix.Query != nil && fix.Query.Specifier != a.state.Specifier && !a.isInDependency()
		if isRespelt || fix.Patch != "" && !slices.Contains(a.untriedPatches, fix.Patch) {
			return 0
		}
		return 1
	}
	slices.SortStableFunc(a.t.Fixes, func(x, y trace.Fix) int { return rank(x) - rank(y) })
}
