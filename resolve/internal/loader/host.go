package loader

import (
	"maps"
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/node"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/trace"
)

// host is a tool in the act of loading.
type host struct {
	loader *Loader
	kind   switches.Loader
	rules  *modules.Rules
	// state is a query under the rules, with no specifier and no referrer.
	state   *run.Run
	loading setup.Loading
	// inModule and inCommonJS decide the conditions around a require.
	inModule, inCommonJS script.Environment
}

// The kinds of host are the profiles' loaders.
const (
	lenientHost = switches.LenientLoader
	nodeHost    = switches.NodeLoader
	browserHost = switches.BrowserLoader
	bundlerHost = switches.BundlerLoader
	jestHost    = switches.JestLoader
	vitestHost  = switches.VitestLoader
	typesHost   = switches.TypesLoader
)

// hostFor gives no host for a historical profile.
func (l *Loader) hostFor(q trace.Query) (*host, engine.Beginning, error) {
	b, err := l.engine.Begin(q)
	if err != nil || b.Rules.Historical {
		return nil, b, err
	}
	engine.FollowReferrer(b.Run)
	return l.host(b.Run), b, nil
}

func (l *Loader) host(state *run.Run) *host {
	rules := l.engine.Chooser().Graph().For(state)
	return l.hosts.Get(rules, func() *host {
		h := &host{loader: l, rules: rules, state: rules.Run("", state.Root, "")}
		if state.Setup != nil {
			h.loading = state.Setup.Loading
		}
		h.kind = h.traits().Loader
		if h.loading.HasHooks && h.kind != typesHost && h.kind != browserHost {
			h.kind = lenientHost
		}
		h.inModule, h.inCommonJS = h.environment(false), h.environment(true)
		return h
	})
}

// with is the same query under another tool.
func (h *host) with(other *setup.Setup) *host {
	state := *h.state
	state.Rules, state.Setup = other.Rules, other
	return h.loader.host(&state)
}

func (h *host) traits() *switches.Traits { return &h.state.Rules.Traits }

// linksStrictly is true where the engine itself links the names.
func (h *host) linksStrictly() bool { return h.kind == nodeHost || h.kind == browserHost }

// linksUsedNames is true where a compiler comes first, so that only a name which the code uses is sure to be linked.
func (h *host) linksUsedNames() bool { return h.kind == bundlerHost || h.traits().LinksUsedNames }

func (h *host) name() string {
	switch {
	case h.kind == browserHost:
		return "the browser"
	case h.state.Setup == nil && h.kind == nodeHost:
		return h.state.Rules.Summary
	}
	return h.state.Tool()
}

func (h *host) environment(isCommonJS bool) script.Environment {
	conditions := slices.Concat(h.state.Rules.Conditions, h.state.Conditions)
	env := script.Environment{"typeof define": "undefined", "process.env.NODE_ENV": h.loading.NodeEnv}
	switch {
	case h.loading.NodeEnv != "":
	case h.kind == jestHost || h.kind == vitestHost:
		env["process.env.NODE_ENV"] = "test"
	case h.kind == bundlerHost && slices.Contains(conditions, "production"):
		env["process.env.NODE_ENV"] = "production"
	case h.kind != nodeHost:
		delete(env, "process.env.NODE_ENV")
	}
	isWorker := slices.Contains(conditions, "worker") || slices.Contains(conditions, "edge-light")
	switch {
	case h.loading.HasDOM, h.kind == browserHost, slices.Contains(conditions, "browser") && !isWorker:
		env["typeof window"], env["typeof document"] = "object", "object"
	case slices.Contains(conditions, "node") && !slices.Contains(conditions, "deno"):
		env["typeof window"], env["typeof document"] = "undefined", "undefined"
	}
	if h.kind == nodeHost || h.kind == jestHost {
		maps.Copy(env, script.Environment{
			"typeof process": "object", "process": "true", "process.env": "true", "process.browser": "", "process.type": "", "process.__nwjs": "",
			"typeof Deno": "undefined", "typeof Bun": "undefined",
		})
	}
	if isCommonJS {
		maps.Copy(env, script.Environment{
			"typeof exports": "object", "typeof module": "object", "typeof module.exports": "object", "typeof require": "function",
			"exports": "true", "module": "true", "module.exports": "true", "require": "true",
		})
	} else if h.linksStrictly() {
		maps.Copy(env, script.Environment{
			"typeof exports": "undefined", "typeof module": "undefined", "typeof require": "undefined",
			"typeof __dirname": "undefined", "typeof __filename": "undefined",
		})
	}
	return env
}

func (h *host) environmentOf(m *module) script.Environment {
	if m.isCommonJS() {
		return h.inCommonJS
	}
	return h.inModule
}

// timing also knows the imports that TypeScript would drop, but that Node keeps when it only strips the types.
func (h *host) timing(m *module, r *script.Request) script.Timing {
	switch {
	case h.kind == typesHost, r.Unused && h.keepsUnused(m):
		return script.Sure
	case r.Locates:
		return max(r.In(h.environmentOf(m)), script.Lazy)
	}
	return r.In(h.environmentOf(m))
}

func (h *host) keepsUnused(m *module) bool { return h.kind == nodeHost && !h.compiles(m) }

// compiles is true of a source that Node never sees as it is.
func (h *host) compiles(m *module) bool {
	if m.isInstalled() || h.loader.buildsSources || !h.loading.Compiles {
		return !m.isInstalled() && h.loader.buildsSources
	}
	return m.isTypeScript() || m.isScript() && (h.state.Setup.Output != nil || h.loading.CompilesScripts)
}

// compilesToCommonJS is true of a source whose imports become require, whatever its syntax would make it to Node.
func (h *host) compilesToCommonJS(m *module) bool {
	return h.compiles(m) && h.loading.Requires != nil && h.loading.Requires(m.path, script.Static)
}

// formatOf is empty under a tool that is not Node, and for a file that has no format.
func (h *host) formatOf(file *tree.Node, mode trace.Mode) trace.Format {
	if h.kind != nodeHost || !file.IsFile() {
		return ""
	}
	asked := h.rules.Run("", file.Path(), mode)
	asked.Format = true
	return node.FormatOf(asked, file)
}

// query asks the resolver what the host asks.
func (h *host) query(e *edge) trace.Query {
	q := h.state.Query
	q.Specifier, q.From, q.Mode, q.Written = e.request.Specifier, e.from.path, e.mode, e.request.Kind
	return q
}
