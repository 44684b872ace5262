package tools

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/static"
)

// applyWebpackChanges reads what a project lays over a framework's configuration: objects, or functions that are given it.
func (r *reading) applyWebpackChanges(t *Tool, changes static.Value, context string) {
	for _, change := range flatPlugins(changes) {
		given := r.webpackSkeleton()
		changed := cmp.Or(r.settle(change, given, r.machine().Unknown("it comes from the framework")), given)
		before := t.Before
		t.Before = r.webpackExternals(changed.Get("externals"))
		for _, p := range flatPlugins(changed.Get("plugins")) {
			r.webpackPlugin(t, p)
		}
		r.applyWebpackResolve(t, changed.Get("resolve"), context)
		t.Before = append(t.Before, before...)
		if changed.Get("target").IsSet() {
			r.webpackTarget(t, changed)
		}
		r.enterRequests(t, context, changed.Get("entry"))
		t.applyModuleTypes(changed)
		distrustUnread(t, changed)
	}
}

// applyWebpackChain reads a function that changes the configuration through webpack-chain.
// Only aliases, externals and entries are followed, so any other call that bears on resolving makes the answers guesses.
func (r *reading) applyWebpackChain(t *Tool, change static.Value, context string) {
	const chain = "webpack-chain"
	if !change.IsSet() {
		return
	}
	m := r.machine()
	earlier := len(m.Chained(chain))
	m.Call(change, m.Opaque(chain, change.At), m.Unknown("it comes from the framework"))
	distrustUnread(t, change)
	for _, call := range m.Chained(chain)[earlier:] {
		if call.Method() != "when" {
			continue
		}
		if condition := call.Arg(0); isUnknown(condition) {
			t.Rules.Approximate = true
		} else if condition.IsTrue() {
			m.Call(call.Arg(1), m.Opaque(chain, call.At))
		} else {
			m.Call(call.Arg(2), m.Opaque(chain, call.At))
		}
	}
	for _, call := range m.Chained(chain)[earlier:] {
		option, _, _ := strings.Cut(call.ChainStart(), ".")
		switch start, key := call.ChainStart(), call.Arg(0); {
		case start == "resolve.alias.set" && call.Method() == "set" && key.Kind == static.String:
			alias := m.Object(static.Entry{Key: key.Str(), Value: call.Arg(1), At: key.At})
			t.Before = slices.Concat(r.webpackAliases("resolve.alias", alias), t.Before)
		case start == "externals" && call.Method() == start:
			t.Before = slices.Concat(r.webpackExternals(key), t.Before)
		case start == "entry" && call.Method() == "add":
			r.enterRequests(t, context, key)
		case option == "module" && call.Method() == "type":
			t.TakesOnlyDefault = nil
		case has("resolve merge target set", option):
			t.Rules.Approximate = true
		}
	}
}
