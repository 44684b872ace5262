package model

import (
	"maps"
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/installed"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/upgrade"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// Upgraded is the project with other versions of some packages, by the names under which they are imported. Nothing is written.
// Each workspace that depends on a package gets the version; if none does, or if it has an Override, every dependent gets it.
// What that brings takes a version that the project has, or else the registry's newest that fits, so a real install may differ.
//
// The result is Locked. With no versions it is the same project in that form, even if it has no lockfile.
func (p *Project) Upgraded(versions map[string]string) (*Project, error) {
	g := p.unboundGraph()
	if g == nil {
		_, err := p.Graph()
		return nil, err
	}
	if p.ImportMap+p.PackageMap != "" || p.lockfile == nil && !p.isInstalled() {
		return nil, &source.Error{Path: p.Root, Cause: "it has no lockfile and nothing installed, so its packages' versions are unknown; install them first"}
	}
	next := p.opening
	next.Locked, next.upgrades = true, map[string]string{}
	maps.Copy(next.upgrades, p.opening.upgrades)
	maps.Copy(next.upgrades, versions)
	var edits []tree.Change
	for _, workspace := range g.Workspaces() {
		if m, _ := manifest.In(p.Files.At(p.Root).At(workspace.Place)); m != nil {
			if text := withVersions(m, workspace, versions); text != m.File.Text {
				edits = append(edits, tree.Change{Path: m.File.Path, Text: text})
				// The earliest text goes last, where it wins.
				next.unupgraded = append([]tree.Change{{Path: m.File.Path, Text: m.File.Text}}, next.unupgraded...)
			}
		}
	}
	return next.with(edits).open()
}

// Override is the range that the project forces on a name for every dependent, in "overrides" or "resolutions". It is empty if there is none.
func (p *Project) Override(name string) string { return upgrade.OverridesIn(p.Files.At(p.Root))[name] }

// withVersions is a manifest's text with the new ranges. Those of its peers are a promise to its users, and stay.
func withVersions(m *manifest.Manifest, workspace *graph.Package, versions map[string]string) string {
	var outdated []jsondoc.Member
	for _, field := range []string{"dependencies", "devDependencies", "optionalDependencies"} {
		for _, member := range m.Field(field).Members() {
			if edge := workspace.Edge(member.Key); versions[member.Key] != "" && edge != nil && edge.To != nil && !edge.To.IsLocal() {
				outdated = append(outdated, member)
			}
		}
	}
	slices.SortFunc(outdated, func(a, b jsondoc.Member) int { return b.Span().Start - a.Span().Start })
	text := m.File.Text
	for _, member := range outdated {
		at := member.Value.Span()
		text = text[:at.Start] + strconv.Quote(upgrade.Rewritten(member.Str(), versions[member.Key])) + text[at.End:]
	}
	return text
}

func (o opening) beforeUpgrades() *tree.Index {
	if len(o.unupgraded) == 0 {
		return o.files
	}
	return o.files.With(o.unupgraded...)
}

// amendment changes what a lockfile says, before anything is made of it.
type amendment func(*lock.File, lock.Input) error

// upgrading is the amendment for the upgrades that the project is opened with, or nil. own is the project before it is locked.
func (o opening) upgrading(own *Project) amendment {
	if len(o.upgrades) == 0 {
		return nil
	}
	catalog := o.catalogFor(own)
	return upgrade.Plan{Versions: o.upgrades, Release: catalog.release, InstallsPeers: own.Manager != "yarn"}.Apply
}

// readInstall stands in for the lockfile of a project that has none.
func readInstall(root *tree.Node, amend amendment) (*reading, error) {
	file, err := installed.AsLockfile(root)
	if err != nil {
		return nil, err
	}
	in := lock.Input{Root: root, Text: source.DecodeString(tree.Join(root.Path(), "node_modules"), "")}
	return finish(file, in, amend)
}
