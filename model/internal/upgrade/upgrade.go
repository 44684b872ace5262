// Package upgrade changes what a lockfile says into what it would likely say after an upgrade. It is no solver: each range takes
// a version that the project has, or else the registry's newest that fits, and no choice is taken back.
package upgrade

import (
	"cmp"
	"maps"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/releases"
)

// Plan is the upgrades to make, and what is needed to make them.
type Plan struct {
	// Versions has the new version for each name by which a package is imported.
	Versions map[string]string
	// Release gives the version of a package that fits a range or a tag. It is called from several goroutines at once.
	Release func(name, wanted string) (*releases.Release, error)
	// InstallsPeers reports that the package manager adds a peer which the project lacks.
	InstallsPeers bool
}

type upgrader struct {
	Plan
	file *lock.File
	// overrides are the ranges that the project forces on a name, wherever it is asked for.
	overrides map[string]string
	// byName has the packages that a range may take.
	byName map[string][]*graph.Package
	// fresh are the new packages whose dependencies have yet to be chosen.
	fresh []newcomer
}

// Apply makes the upgrades in a file that is read and not yet finished.
func (plan Plan) Apply(file *lock.File, in lock.Input) error {
	u := &upgrader{Plan: plan, file: file, overrides: OverridesIn(in.Root), byName: map[string][]*graph.Package{}}
	for _, p := range file.Packages {
		if p.Source == graph.Registry && !p.Bundled {
			u.byName[p.Name] = append(u.byName[p.Name], p)
		}
	}
	// What nothing depends on is none of this change's business.
	used := file.Reached(anyEdge)
	isUnused := map[*graph.Package]bool{}
	for _, p := range file.Packages {
		isUnused[p] = !used[p]
	}
	for _, name := range slices.Sorted(maps.Keys(plan.Versions)) {
		if err := u.replace(name); err != nil {
			return err
		}
	}
	for len(u.fresh) > 0 {
		if err := u.connectFresh(); err != nil {
			return err
		}
	}
	u.prune(isUnused)
	if file.FixesLayout {
		if err := layOut(file, in); err != nil {
			return err
		}
		u.prune(isUnused)
	}
	file.MarkOptional()
	u.acceptAnyRange()
	return nil
}

func anyEdge(*graph.Edge) bool { return true }

// replace gives the new version to each workspace that depends on a name. If none does, or if an override holds for the name,
// all its dependents get it.
func (u *upgrader) replace(name string) error {
	var workspaces, others []*graph.Package
	for _, p := range u.file.Packages {
		switch {
		case installedEdge(p, name) == nil:
		case p.Source == graph.Workspace:
			workspaces = append(workspaces, p)
		default:
			others = append(others, p)
		}
	}
	isOverridden := len(workspaces) == 0 || u.overrides[name] != ""
	if isOverridden {
		u.overrides[name] = u.Versions[name]
	}
	// Below a package with a copy of its own, a peer stays that copy.
	sharers := u.file.Reached(func(edge *graph.Edge) bool {
		own := installedEdge(edge.To, name)
		return isOverridden || own == nil || own.Kind == graph.Peer
	})
	successors := map[*graph.Package]*graph.Package{}
	for _, p := range slices.Concat(workspaces, others) {
		if !sharers[p] {
			continue
		}
		edge := installedEdge(p, name)
		old := edge.To
		if successors[old] == nil || p.Source == graph.Workspace {
			release, err := u.Release(old.Name, u.Versions[name])
			if err != nil {
				return err
			}
			if successors[old], err = u.successor(release, p, old); err != nil {
				return err
			}
		}
		edge.To = successors[old]
		if p.Source == graph.Workspace && edge.Kind != graph.Peer {
			edge.Range = Rewritten(edge.Range, edge.To.Version)
		}
	}
	return nil
}

// successor is what a dependent gets in place of an old package. In a store, workspaces that give it other peers each have an instance.
func (u *upgrader) successor(release *releases.Release, dependent, old *graph.Package) (*graph.Package, error) {
	hasInstances := dependent.Source == graph.Workspace && !u.file.FixesLayout && !u.file.Sharing.Nests
	instances := slices.DeleteFunc(slices.Clone(u.fresh), func(p newcomer) bool { return p.Name != old.Name || p.Version != release.Version })
	if !hasInstances || len(instances) == 0 {
		return u.adopt(old.Name, release, dependent, old)
	}
	if at := slices.IndexFunc(instances, func(p newcomer) bool { return u.hasPeersOf(p, dependent) }); at >= 0 {
		return instances[at].Package, nil
	}
	return u.add(old.Name, release, dependent, old)
}

// hasPeersOf reports that a workspace would give a package the same peers as its first dependent does.
func (u *upgrader) hasPeersOf(p newcomer, workspace *graph.Package) bool {
	return !slices.ContainsFunc(p.manifest.Get("peerDependencies").Keys(), func(name string) bool {
		has, wouldHave := u.givenBy(p.dependent, name), u.givenBy(workspace, name)
		return u.Versions[name] == "" && has != nil && wouldHave != nil && !isSameRelease(has, wouldHave)
	})
}

// installedEdge is nil unless the dependency leads to a package that is not the project's own.
func installedEdge(p *graph.Package, name string) *graph.Edge {
	if edge := edgeOf(p, name); edge != nil && edge.To != nil && !edge.To.IsLocal() {
		return edge
	}
	return nil
}

// edgeOf is for edges that are not sorted yet. It accepts nil.
func edgeOf(p *graph.Package, name string) *graph.Edge {
	if p == nil {
		return nil
	}
	if at := slices.IndexFunc(p.Edges, func(edge graph.Edge) bool { return edge.Name == name }); at >= 0 {
		return &p.Edges[at]
	}
	return nil
}

// prune takes out what the upgrades have left without a dependent.
func (u *upgrader) prune(isUnused map[*graph.Package]bool) {
	kept := u.file.Reached(anyEdge)
	queue := slices.DeleteFunc(slices.Clone(u.file.Packages), func(p *graph.Package) bool { return !isUnused[p] })
	for ; len(queue) > 0; queue = queue[1:] {
		if p := queue[0]; !kept[p] {
			kept[p] = true
			for _, edge := range p.Edges {
				queue = append(queue, cmp.Or(edge.To, p))
			}
		}
	}
	u.file.Packages = slices.DeleteFunc(u.file.Packages, func(p *graph.Package) bool { return !kept[p] })
}

// acceptAnyRange keeps a catalog's old range from counting as a stale lockfile.
func (u *upgrader) acceptAnyRange() {
	if recorded := u.file.Recorded; recorded != nil {
		rewrites := recorded.Rewrites
		recorded.Rewrites = func(name string) bool { return u.Versions[name] != "" || rewrites != nil && rewrites(name) }
	}
}
