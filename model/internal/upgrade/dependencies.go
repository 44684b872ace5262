package upgrade

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/integrity"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/registry"
	"github.com/mapview-app/mapview/model/internal/releases"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/tree"
)

// mostPackages ends an upgrade whose registry makes up dependencies without end.
const mostPackages = 100_000

var errTooMany = errors.New("the upgrade brings more packages than mapview's limit")

// newcomer is a package that the lockfile did not have.
type newcomer struct {
	*graph.Package
	manifest *jsondoc.Value
	// dependent is the first to ask for it, and predecessor the version that it replaces there, or nil.
	dependent, predecessor *graph.Package
}

// adopt gives the package of a release, which is new unless the project has that version.
func (u *upgrader) adopt(name string, release *releases.Release, dependent, predecessor *graph.Package) (*graph.Package, error) {
	if have := u.newestFitting(name, release.Version, predecessor); have != nil {
		return have, nil
	}
	return u.add(name, release, dependent, predecessor)
}

func (u *upgrader) add(name string, release *releases.Release, dependent, predecessor *graph.Package) (*graph.Package, error) {
	manifest, err := release.Manifest()
	if err != nil {
		return nil, &tree.UnavailableError{Package: name + "@" + release.Version, Reason: err.Error()}
	}
	if len(u.file.Packages) > mostPackages {
		return nil, errTooMany
	}
	p := &graph.Package{Name: name, Version: release.Version, Source: graph.Registry}
	dist := manifest.Get("dist")
	if hash := cmp.Or(integrity.Parse(dist.Get("integrity").Str()), integrity.FromHex("sha1", dist.Get("shasum").Str())); !hash.IsZero() {
		p.Integrity = hash.String()
	}
	p.Install.Node, p.Install.HasScript = manifest.Get("engines").Get("node").Str(), manifest.Get("hasInstallScript").IsTrue()
	u.file.NotePlatform(p, lock.ListsIn(manifest.Get))
	u.file.Packages, u.byName[name] = append(u.file.Packages, p), append(u.byName[name], p)
	u.fresh = append(u.fresh, newcomer{Package: p, manifest: manifest, dependent: dependent, predecessor: predecessor})
	return p, nil
}

// newestFitting chooses among the packages that the project has, and gives nil if none fits. One that is preferred comes first.
func (u *upgrader) newestFitting(name, versions string, preferred *graph.Package) (newest *graph.Package) {
	for _, p := range u.byName[name] {
		switch fits, _ := graph.Satisfies(p.Version, versions); {
		case !fits:
		case p == preferred:
			return p
		case newest == nil || graph.CompareVersions(p.Version, newest.Version) > 0:
			newest = p
		}
	}
	return newest
}

// need is a dependency for which the project has no version.
type need struct {
	from           newcomer
	edge           *graph.Edge
	name, versions string
	release        *releases.Release
	err            error
}

// connectFresh gives the newest packages their dependencies, and asks the registry for all that is missing at once.
func (u *upgrader) connectFresh() error {
	level := u.fresh
	u.fresh = nil
	var needs []*need
	for _, p := range level {
		p.Edges = declaredBy(p)
		for i := range p.Edges {
			if missing := u.connect(p, &p.Edges[i]); missing != nil {
				needs = append(needs, missing)
			}
		}
	}
	var asking errgroup.Group
	asking.SetLimit(mostQuestions)
	for _, n := range needs {
		asking.Go(func() error {
			n.release, n.err = u.Release(n.name, n.versions)
			return nil
		})
	}
	_ = asking.Wait() // Each need has its own error.
	for _, n := range needs {
		if err := u.meet(n); err != nil {
			return err
		}
	}
	return nil
}

const mostQuestions = 16

// declaredBy leaves out what comes inside the tarball.
func declaredBy(p newcomer) (edges []graph.Edge) {
	bundled := cmp.Or(p.manifest.Get("bundleDependencies"), p.manifest.Get("bundledDependencies"))
	for _, declared := range lock.Declarations(p.manifest.Get, false) {
		if declared.Kind != graph.Peer && (bundled.IsTrue() || slices.Contains(bundled.Strings(), declared.Name)) {
			p.Install.Bundles = true
		} else if lock.IsInstallable(declared.Name) {
			edges = append(edges, declared.Edge)
		}
	}
	return edges
}

// connect leads an edge to a package that the project has, or else says what to ask the registry for.
func (u *upgrader) connect(p newcomer, edge *graph.Edge) *need {
	if edge.Kind == graph.Peer {
		edge.To = u.providedPeer(p, edge)
		isOptional := p.manifest.Get("peerDependenciesMeta").Get(edge.Name).Get("optional").IsTrue()
		if edge.To != nil || isOptional || !u.InstallsPeers {
			return nil
		}
	}
	written := cmp.Or(u.overrides[edge.Name], edge.Range)
	had := edgeOf(p.predecessor, edge.Name)
	if had == nil {
		had = new(graph.Edge)
	}
	name, versions, source := target(edge.Name, written)
	if source != graph.Registry {
		edge.To = u.elsewhere(name, written, source, had)
		return nil
	}
	// What the project itself has comes first, as that is what a package manager shares.
	if own := u.ownVersion(edge.Name); own != nil && u.newestFitting(name, versions, own) == own && u.Versions[edge.Name] != "" {
		edge.To = own
	} else {
		edge.To = u.newestFitting(name, versions, cmp.Or(had.To, own))
	}
	if edge.To == nil && edge.Kind == graph.Optional && had.To != nil && u.file.Omits(had.To) && registry.CanHold(name, versions) {
		edge.To = u.foreignBuild(had.To, versions)
	}
	if edge.To != nil {
		return nil
	}
	return &need{from: p, edge: edge, name: name, versions: versions}
}

// foreignBuild is the next version of a build for another platform. It is never installed here, so the registry is not asked.
func (u *upgrader) foreignBuild(old *graph.Package, version string) *graph.Package {
	p := &graph.Package{Name: old.Name, Version: version, Source: graph.Registry, Optional: true, Install: old.Install}
	platform := map[string]string{"os": old.Install.OS, "cpu": old.Install.CPU, "libc": old.Install.Libc}
	u.file.NotePlatform(p, func(key string) []string { return strings.Fields(platform[key]) })
	u.file.Packages, u.byName[p.Name] = append(u.file.Packages, p), append(u.byName[p.Name], p)
	return p
}

// ownVersion is the package that the first workspace to depend on a name has, or nil.
func (u *upgrader) ownVersion(name string) *graph.Package {
	for _, p := range u.file.Packages {
		if p.Source != graph.Workspace {
			continue
		}
		if edge := edgeOf(p, name); edge != nil && edge.To != nil {
			return edge.To
		}
	}
	return nil
}

// givenBy is what a dependent has under a name, or else what the project has. It may be nil.
func (u *upgrader) givenBy(dependent *graph.Package, name string) *graph.Package {
	if given := edgeOf(dependent, name); given != nil && given.To != nil {
		return given.To
	}
	return u.ownVersion(name)
}

// providedPeer is what the project has under a peer's name, whether or not it fits the range.
func (u *upgrader) providedPeer(p newcomer, peer *graph.Edge) *graph.Package {
	if p.dependent.Name == peer.Name && p.dependent.ID != "." {
		return p.dependent
	}
	if given := u.givenBy(p.dependent, peer.Name); given != nil {
		return given
	}
	var had *graph.Package
	if edge := edgeOf(p.predecessor, peer.Name); edge != nil {
		had = edge.To
	}
	return u.newestFitting(peer.Name, peer.Range, had)
}

// elsewhere is a package from git or from an address. Unless the old version had the same, its files are unknown.
func (u *upgrader) elsewhere(name, address string, source graph.Source, had *graph.Edge) *graph.Package {
	if had.To != nil && had.Range == address {
		return had.To
	}
	p := &graph.Package{Name: name, Source: source, Resolved: address}
	u.file.Packages = append(u.file.Packages, p)
	return p
}

// meet takes the registry's answer. As in an install, an optional dependency that the registry lacks is left out.
func (u *upgrader) meet(n *need) (err error) {
	// Another package of this round may have brought a version that fits.
	if n.edge.To = u.newestFitting(n.name, n.versions, nil); n.edge.To != nil {
		return nil
	}
	missing, isMissing := errors.AsType[*tree.UnavailableError](n.err)
	switch {
	case isMissing && n.edge.Kind == graph.Optional && !missing.Fetchable:
		return nil
	case isMissing:
		reason := "it needs " + n.name + " " + n.versions + ", and " + missing.Reason
		return &tree.UnavailableError{Package: n.from.Label(), Reason: reason, Fetchable: missing.Fetchable}
	case n.err != nil:
		return n.err
	}
	var predecessor *graph.Package
	if had := edgeOf(n.from.predecessor, n.edge.Name); had != nil {
		predecessor = had.To
	}
	n.edge.To, err = u.adopt(n.name, n.release, n.from.Package, predecessor)
	return err
}
