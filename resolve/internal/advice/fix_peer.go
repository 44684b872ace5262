package advice

import (
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/trace"
)

// PeerConflict is a peer dependency whose range leaves out the version that its dependent gets.
type PeerConflict struct {
	// Dependent is a package's name, and Range is what it asks of Peer. That may be empty.
	Dependent, Peer, Range, Version string
	// Manager is the one that complained. It is empty for the project's own.
	Manager string
	// Declared is the project's own entry for the peer, or nil.
	Declared *jsondoc.Member
	// IsDirect reports that the project declares the dependent itself.
	IsDirect bool
	// StopsInstall is false of a warning.
	StopsInstall bool
}

// OfPeerConflict gives the ways out, the soundest first.
func OfPeerConflict(r *engine.Resolver, c PeerConflict) []trace.Fix {
	if !isPublishable(c.Peer) || !isPublishable(c.Dependent) {
		return nil
	}
	a, none := atRoot(r, c.Peer), source.Span{}
	a.loggedManager = c.Manager
	var declaredAt source.Span
	if c.Declared != nil {
		declaredAt = c.Declared.Span()
	}
	isAllowed := c.Declared == nil || graph.Overlap(c.Declared.Str(), c.Range)
	if c.Range != "" && isAllowed {
		a.suggestAdding(declaredAt, "Nothing in package.json rules that range out, so install a version in it:", c.Peer+"@"+c.Range)
	}
	update := "Take a version of %s that accepts %s %s, if there is one; %s shows what the latest asks for"
	if !c.IsDirect {
		update += ", and " + source.Command("mapview", "why", c.Dependent) + " which of your dependencies brings it"
	}
	a.edit(none, update, c.Dependent, c.Peer, c.Version, source.Command("npm", "view", c.Dependent, "peerDependencies"))
	if c.Range != "" && !isAllowed {
		a.suggestAdding(declaredAt, a.state.Sentence("Or install a version of %s that %s accepts%s:", c.Peer, c.Dependent, a.withItsPeers(c)), c.Peer+"@"+c.Range)
	}
	if c.StopsInstall && a.manager() == "npm" {
		const text = "Or try the pair, though its author does not vouch for it. --legacy-peer-deps turns every such check off, and this only the one"
		a.override(c.Dependent, c.Peer, a.asOverride(c.Version), text)
	} else if a.manager() == "pnpm" {
		rule := strconv.Quote(c.Dependent+">"+c.Peer) + ": " + strconv.Quote(c.Version)
		a.edit(none, "Or, if the pair works, tell pnpm so: peerDependencyRules: { allowedVersions: { %s } } in %s", rule, a.placeOfPnpmSettings())
	}
	return a.t.Fixes
}

// withItsPeers names the installed packages that the other range would leave unmet in turn.
func (a *advisor) withItsPeers(c PeerConflict) string {
	g, err := a.Project().Layout()
	if err != nil {
		return ""
	}
	var names []string
	for _, p := range g.Copies(c.Peer) {
		for _, edge := range p.Dependents {
			if edge.Kind == graph.Peer && edge.Range != "" && !graph.Overlap(edge.Range, c.Range) && !slices.Contains(names, edge.From.Name) {
				names = append(names, edge.From.Name)
			}
		}
	}
	if names == nil {
		return ""
	}
	return ", which also takes another version of " + source.List(names, 4)
}

func (a *advisor) placeOfPnpmSettings() string {
	if a.overridesAreInYAML() {
		return "pnpm-workspace.yaml"
	}
	return `the "pnpm" of package.json`
}
