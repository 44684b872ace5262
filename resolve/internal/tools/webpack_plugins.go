package tools

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

func (r *reading) webpackExternals(externals static.Value) []setup.Rule {
	const setting = "externals"
	return r.eachItem(setting, r.machine().List(flatExternals(externals)...), func(item static.Value) (rules []setup.Rule) {
		switch item.Kind {
		case static.Unknown:
			return []setup.Rule{r.nodeExternals(item)}
		case static.Function:
			return []setup.Rule{r.externalsHook(item)}
		case static.Object:
			for _, entry := range item.Entries() {
				if entry.IsGap() {
					rules = append(rules, setup.Unreadable(setting, r.doubt(setting, entry.Value)))
				} else if entry.Value.IsSet() && !entry.Value.IsFalse() {
					rules = append(rules, setup.Rule{Setting: setting, Name: setting, At: entry.At, Ask: setup.Exact(entry.Key, setup.Outcome{Verdict: setup.LeavesOut})})
				}
			}
			return rules
		}
		return leftOut(setting, item, setup.Exact)
	})
}

func flatExternals(externals static.Value) (items []static.Value) {
	for _, item := range externals.Items() {
		items = append(items, item.Items()...)
	}
	return items
}

// nodeExternals is webpack-node-externals, which leaves out whatever is installed at the top.
func (r *reading) nodeExternals(call static.Value) setup.Rule {
	const setting = "externals"
	allowed := r.eachItem(setting, call.Arg(0).Get("allowlist"), func(item static.Value) []setup.Rule { return leftOut(setting, item, setup.Exact) })
	return setup.Rule{Setting: setting, Name: call.Package(), At: call.At, Ask: func(specifier, from string) setup.Outcome {
		name, _ := manifest.SplitSpecifier(specifier)
		if !setup.IsBare(specifier) || !r.isDir(r.path("node_modules/"+name)) ||
			slices.ContainsFunc(allowed, func(rule setup.Rule) bool { return rule.Ask(specifier, from).Verdict != setup.Passes }) {
			return setup.Outcome{}
		}
		return setup.Outcome{Verdict: setup.LeavesOut}
	}}
}

// externalsHook serves both of webpack's forms: a callback, and a promise.
func (r *reading) externalsHook(function static.Value) setup.Rule {
	m := r.machine()
	asker := m.Func(func(args []static.Value) static.Value {
		answer := r.object(nil)
		callback := m.Func(func(given []static.Value) static.Value {
			if len(given) > 1 {
				m.Set(answer, "external", given[1])
			}
			return static.Value{}
		})
		passed := []static.Value{r.object(map[string]static.Value{"request": args[0], "context": args[1]}), callback}
		if r.version.before("5.0.0") {
			passed = []static.Value{args[1], args[0], callback}
		}
		if result := m.Apply(function, passed...); result.IsSet() {
			return result
		}
		return answer.Get("external")
	})
	asker.At = function.At
	return r.hook("externals", "externals", asker, func(specifier, from string) []static.Value {
		return []static.Value{static.Text(specifier), static.Text(tree.Parent(from))}
	}, func(_ string, result static.Value) setup.Outcome {
		if result.IsTrue() {
			return setup.Outcome{Verdict: setup.LeavesOut}
		}
		return setup.Outcome{}
	})
}

func (r *reading) webpackPlugin(t *Tool, p static.Value) {
	options := p.Arg(0)
	// A plugin is a member of webpack, or a file in it.
	names := strings.FieldsFunc(p.Package()+"."+p.Member(), func(c rune) bool { return c == '.' || c == '/' })
	is := func(name string) bool { return slices.Contains(names, name) }
	switch {
	case p.Kind != static.Unknown:
	case is("ModuleFederationPlugin"):
		for _, remote := range options.Get("remotes").Entries() {
			if remote.IsGap() {
				r.usePlugin(t, "", remote.At)
			} else {
				t.provideVirtual("Module Federation", remote.At, remote.Key)
			}
		}
	case is("NormalModuleReplacementPlugin") && options.Kind == static.Regexp:
		rule := setup.Rule{Setting: "plugins", Name: "The NormalModuleReplacementPlugin for " + options.Pattern().String(), At: options.At}
		rule.Ask = setup.Pattern(options.Pattern(), options.At, true, r.targets(rule.Name, p.Arg(1), nil))
		t.Before = append(t.Before, rule)
	case is("IgnorePlugin") && options.Get("resourceRegExp").Kind == static.Regexp && !options.Get("contextRegExp").IsSet():
		t.Before = append(t.Before, leftOut("IgnorePlugin", options.Get("resourceRegExp"), setup.Exact)...)
	default:
		r.usePlugin(t, p.Package(), p.At)
	}
}
