package advice

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// polyfills has the package that stands in for each of Node's modules in a browser, where one is in common use.
var polyfills = map[string]string{
	"assert": "assert", "buffer": "buffer", "events": "events", "process": "process", "punycode": "punycode",
	"string_decoder": "string_decoder", "url": "url", "util": "util",
	"constants": "constants-browserify", "crypto": "crypto-browserify", "http": "stream-http", "https": "https-browserify",
	"os": "os-browserify", "path": "path-browserify", "querystring": "querystring-es3", "stream": "stream-browserify",
	"timers": "timers-browserify", "tty": "tty-browserify", "vm": "vm-browserify", "zlib": "browserify-zlib",
}

// polyfillsNeed has the modules of Node's that a polyfill, or a package below it, loads without depending on a stand-in.
var polyfillsNeed = map[string][]string{
	"crypto": {"buffer", "events", "stream", "vm"}, "stream": {"buffer", "events"}, "http": {"buffer", "events", "url"},
	"https": {"http", "url"}, "zlib": {"assert", "buffer", "stream", "util"}, "string_decoder": {"buffer"},
}

// withTheirNeeds adds what the polyfills of some modules would not find in their turn.
func (a *advisor) withTheirNeeds(lacked []string) []string {
	for i := 0; i < len(lacked); i++ {
		for _, need := range polyfillsNeed[lacked[i]] {
			if !slices.Contains(lacked, need) && a.Packages().Nearest(a.Project().Root, need) == nil && !a.isMapped(need) {
				lacked = append(lacked, need)
			}
		}
	}
	return lacked
}

// isMapped is true of a module of Node's for which the tool has a file.
func (a *advisor) isMapped(module string) bool { return a.Resolve(a.withSpecifier(module)).Path != "" }

// OfBuiltin is for a module of Node's that a build for browsers has emptied.
func OfBuiltin(r *engine.Resolver, exports Exports, q trace.Query) []trace.Fix {
	a := advisorFor(r, q)
	a.exports = exports
	a.offerPolyfill()
	a.edit(source.Span{}, "Keep the code that needs %s on the server, or take a package that is made for browsers", a.state.Specifier)
	return a.t.Fixes
}

// offerPolyfill reports whether the module has one. Installed under the module's own name, that needs no alias in any tool.
// One command covers all that the importer's package lacks, so that it does not lead to the next error.
func (a *advisor) offerPolyfill() bool {
	name, hasPrefix := strings.CutPrefix(a.state.Specifier, "node:")
	if polyfills[name] == "" || a.state.Rules.Family != profile.Bundler {
		return false
	}
	lacked := []string{name}
	if a.exports != nil {
		lacked = append(lacked, slices.DeleteFunc(a.exports.LackedBuiltins(a.t.Asked()), func(other string) bool { return other == name })...)
	}
	var wanted, without []string
	for _, module := range a.withTheirNeeds(lacked) {
		switch polyfill := polyfills[module]; polyfill {
		case "":
			without = append(without, module)
		case module:
			wanted = append(wanted, module)
		default:
			wanted = append(wanted, module+"@npm:"+polyfill)
		}
	}
	sentence := "Install the package of that name, which is a polyfill for it"
	if len(wanted) > 1 {
		sentence = "Install a polyfill, under the module's own name, for each of Node's modules that this code and those polyfills load"
	} else if wanted[0] != name {
		sentence = "Install a polyfill under the module's own name"
	}
	if hasPrefix {
		sentence += `, and have the tool drop "node:" from the specifier`
	}
	if without != nil {
		sentence = "This code also loads " + source.List(without, 5) + ", for which no polyfill works, so it is made for Node. " +
			"If that part never runs, map those to an empty module, and install polyfills for the rest"
	}
	a.edit(source.Span{}, "%s: %s", sentence, a.commandToAdd(wanted))
	return true
}

// lacksBuiltin is true of a module of Node's that a bundler does not find.
func (a *advisor) lacksBuiltin() bool {
	return a.t.Failure != nil && a.state.Rules != nil && a.state.Rules.Family == profile.Bundler && a.isNodeBuiltin() && !a.state.Rules.IsBuiltin(a.state.Specifier)
}

// fixBuiltinInFramework reports whether the tool has a way of its own to do without a built-in, or to get it.
func (a *advisor) fixBuiltinInFramework() bool {
	if a.traits().BuiltinFixes == "" || !a.lacksBuiltin() {
		return false
	}
	// A framework that has a server would rather have the code there.
	if polyfills[a.state.Specifier] != "" && a.state.Setup != nil && a.state.Setup.OtherSide == nil && a.state.Setup.Split == nil {
		a.offerPolyfill()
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

// offerBrowserEntry is for a package on the way to a built-in that has a build for browsers, which its "exports" does not choose.
func (a *advisor) offerBrowserEntry() bool {
	for _, chain := range a.UsesOf(a.t.Program, []string{a.state.From}).Chains {
		for _, edge := range chain.Edges {
			m, _ := manifest.In(a.Packages().DirOf(edge.To))
			if m == nil || !tree.InNodeModules(edge.To) || tree.InNodeModules(edge.From) || m.Field("exports").Member("./browser") == nil {
				continue
			}
			q := a.withSpecifier(m.Name + "/browser")
			q.From, q.Mode = edge.From, ""
			if found := a.Resolve(q).Path; found != "" && found != edge.To {
				a.edit(edge.At, `Import %q, since the "exports" of %s gives a browser its build for Node`, q.Specifier, m.Name)
				return true
			}
		}
	}
	return false
}
