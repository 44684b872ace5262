package explain

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/trace"
)

// peerConflict believes the log, since an install that stops leaves nothing to read. The project only adds to it.
func (e *explainer) peerConflict(c complaint.Complaint) (d diagnosis) {
	dependent, _ := graph.SplitLabel(c.Dependent)
	if dependent == "" || c.Package == "" {
		d.checked = []string{`The log lacks the lines that name the peer dependency and its range; they follow "Could not resolve dependency"`}
		return d
	}
	conflict := advice.PeerConflict{
		Dependent: dependent, Peer: c.Package, Range: c.Range, Version: c.Found, Manager: c.Symptom.Manager, StopsInstall: !c.Symptom.IsAside,
	}
	// npm may have found one package, and then name another as the peer.
	if name, version := graph.SplitLabel(c.Found); version != "" {
		if conflict.Version = version; name != c.Package {
			conflict.Version = ""
		}
	}
	if conflict.Version == "undefined" {
		d.Cause = "npm found no version of " + c.Package + " at all, so its range matches no release, or the registry did not answer"
		d.Fixes = []trace.Fix{{Text: "Check that the range in package.json matches a release, and that npm reaches the registry and is logged in"}}
		return d
	}
	e.completeFromInstall(&conflict)
	d.Cause = c.Dependent + " needs " + c.Package + " " + cmp.Or(conflict.Range, "in another version") + " as a peer, but gets " + cmp.Or(conflict.Version, "another")
	if declared := e.declarationOf(c.Package); declared != nil {
		d.Cause += "; " + e.short(declared.Span().File.Path) + " asks for " + declared.Str()
		d.isLikely = conflict.Version != "" && graph.IsOutside(conflict.Version, declared.Str())
		d.checked = []string{"That range leaves " + conflict.Version + " out, so the log is from another commit or workspace, or the lockfile is older than package.json"}
	}
	if conflict.Version != "" {
		d.Fixes = e.fixesForPeer(conflict)
	}
	return d
}

// completeFromInstall fills in what a package manager has left unsaid.
func (e *explainer) completeFromInstall(conflict *advice.PeerConflict) {
	for _, p := range e.copiesOf(conflict.Dependent) {
		if edge := p.Edge(conflict.Peer); edge != nil && edge.IsOutOfRange() {
			conflict.Range, conflict.Version = cmp.Or(conflict.Range, edge.Range), cmp.Or(conflict.Version, edge.To.Version)
		}
	}
	if copies := e.copiesOf(conflict.Peer); len(copies) == 1 && conflict.Version == "" && graph.IsOutside(copies[0].Version, conflict.Range) {
		conflict.Version = copies[0].Version
	}
}

func (e *explainer) fixesForPeer(conflict advice.PeerConflict) []trace.Fix {
	conflict.Declared, conflict.IsDirect = e.declarationOf(conflict.Peer), e.declarationOf(conflict.Dependent) != nil
	return advice.OfPeerConflict((*engine.Resolver)(e.resolver), conflict)
}

// declarationOf is a package's entry in the root's package.json, or else in a workspace's. It may be nil.
func (e *explainer) declarationOf(name string) *jsondoc.Member {
	project := e.resolver.Project()
	dirs := []string{project.Root}
	if g, err := project.Layout(); err == nil {
		for _, p := range g.Workspaces() {
			dirs = append(dirs, p.Dir)
		}
	}
	for _, dir := range slices.Compact(dirs) {
		if m, _ := manifest.In(project.Files.At(dir)); m.Declaration(name) != nil {
			return m.Declaration(name)
		}
	}
	return nil
}
