package advice

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/profile"
)

// publishedBuiltins have a polyfill on npm under their own name.
var publishedBuiltins = []string{"assert", "buffer", "events", "process", "punycode", "string_decoder", "url", "util"}

// lacksBuiltin is true of a module of Node's that a bundler does not find.
func (a *advisor) lacksBuiltin() bool {
	return a.t.Failure != nil && a.state.Rules != nil && a.state.Rules.Family == profile.Bundler && a.isNodeBuiltin() && !a.state.Rules.IsBuiltin(a.state.Specifier)
}

// fixBuiltinInFramework reports whether the tool has a way of its own to do without a built-in, or to get it.
func (a *advisor) fixBuiltinInFramework() bool {
	if a.traits().BuiltinFixes == "" || !a.lacksBuiltin() {
		return false
	}
	config := "the tool's configuration"
	if a.config() != "" {
		config = tree.Short(a.Project().Root, a.config())
	}
	words := strings.NewReplacer("{module}", strconv.Quote(strings.TrimPrefix(a.state.Specifier, "node:")), "{config}", config)
	for fix := range strings.Lines(a.traits().BuiltinFixes) {
		a.edit(source.Span{}, "%s", words.Replace(strings.TrimSpace(fix)))
	}
	return true
}

// noteWayToBuiltin shows the project's own imports that bring a server's code into the build, since one of those is the one to cut.
func (a *advisor) noteWayToBuiltin() {
	if !a.lacksBuiltin() || a.t.Program == "" {
		return
	}
	chains := a.UsesOf(a.t.Program, []string{a.state.From}).Chains
	if len(chains) == 0 {
		return
	}
	var places []string
	var last source.Span
	for _, edge := range chains[0].Edges {
		if !edge.At.IsZero() && !tree.InNodeModules(edge.From) {
			last = edge.At
			places = append(places, a.state.Sentence("%p:%s", edge.From, strconv.Itoa(edge.At.Line())))
		}
	}
	if places = slices.Compact(places); places != nil {
		a.note("reached-from", last, "The program %s gets there by %s", cmp.Or(chains[0].Program, a.t.Program), strings.Join(places, " → "))
	}
}
