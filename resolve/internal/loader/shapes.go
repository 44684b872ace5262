package loader

import (
	"cmp"
	"path"
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/trace"
)

// mostForwards bounds a row of "module.exports = require(…)".
const mostForwards = 4

type shapeKey struct {
	named
	forwards int
}

// shapeOf is that of a variable of an ES module, or with no name that of module.exports.
func (l *Loader) shapeOf(m *module, variable string, forwards int) *rehearsal.Shape {
	return l.shapes.Get(shapeKey{named{m, variable}, forwards}, func() *rehearsal.Shape {
		if !m.expand().isParsed() || !m.isScript() || forwards > mostForwards {
			return nil
		}
		// The tree is not kept, since each shape is asked for once.
		code := rehearsal.Parse(m.record)
		if code == nil {
			return nil
		}
		part := &rehearsal.Module{Code: code, Format: m.runsAs(), Environment: m.host.environmentOf(m)}
		for _, e := range m.edges {
			in := &rehearsal.Import{Request: e.request.Request, From: part}
			if e.to != nil && e.request.Kind == script.Require && e.to.expand().isPlainCommonJS() {
				in.Gives = func(string) *rehearsal.Shape { return l.shapeOf(e.to, "", forwards+1) }
			}
			part.Imports = append(part.Imports, in)
		}
		return rehearsal.Exports(part, variable)
	})
}

func (m *module) isPlainCommonJS() bool {
	return m.isParsed() && m.isJavaScript() && m.runsAs() == rehearsal.CommonJS && len(m.record.CommonJSGlobals) > 0
}

// interopOf is the rule for an edge's default import of CommonJS, once the importer's own kind is taken into account.
func interopOf(e *edge) switches.Interop {
	h := e.from.host
	rule := cmp.Or(h.loading.Interop, h.traits().Interop)
	switch {
	case h.loading.HasHooks, h.kind == browserHost, e.hidesNames():
		return switches.UnknownInterop
	case e.handedAs != "", h.kind == nodeHost && e.mode == trace.Import:
		return switches.Whole
	case e.mode == trace.Require && h.loading.InteropConfig == "":
		return switches.OnlyMarked
	case (rule == switches.MarkedUnlessModule || rule == switches.MarkedWithDefaultUnlessModule) && e.from.isModuleToNode():
		return switches.Whole
	case rule == switches.MarkedWithDefaultUnlessModule:
		return switches.MarkedWithDefault
	case rule == switches.MarkedUnlessModule:
		return switches.Marked
	case rule == switches.OnlyMarked && e.mode == trace.Import && e.from.isModuleToNode(), rule == switches.Whole && e.mode == trace.Require:
		return switches.UnknownInterop
	}
	return rule
}

// isModuleToNode is as a bundler judges it. One that is strict about extensions counts only .js and .mjs.
func (m *module) isModuleToNode() bool {
	h := m.host
	if h.state.Rules.Switches.ExactImports != "" {
		return h.isStrictModule(m)
	}
	_, scope := h.loader.engine.Packages().Scope(tree.Parent(m.path))
	ext := path.Ext(m.path)
	return ext == ".mjs" || ext == ".mts" || ext != ".cjs" && ext != ".cts" && m.isScript() && scope.Field("type").Str() == "module"
}

// takesMember reports whether a default import is module.exports.default, and whether that is known.
func takesMember(rule switches.Interop, exports *rehearsal.Shape) (isMember, isKnown bool) {
	isMarked, isMarkKnown := exports.IsMarked()
	switch rule {
	case switches.Whole, switches.Member:
		return rule == switches.Member, true
	case switches.Marked:
		return isMarked, isMarkKnown
	case switches.MarkedWithDefault:
		if !isMarked {
			return false, isMarkKnown
		}
		return exports.Has("default"), exports.Has("default") || exports.Member("default").Is(rehearsal.IsUndefined)
	case switches.OnlyMarked:
		return isMarked, isMarked
	}
	return false, false
}

// givenBy is what an import gives for each name. It is nil where nothing can be known.
func (l *Loader) givenBy(e *edge) func(name string) *rehearsal.Shape {
	switch to := e.to; {
	case to == nil || to.file == nil || !to.expand().isParsed() || !to.isScript():
		return nil
	case to.isPlainCommonJS():
		return func(name string) *rehearsal.Shape { return fromCommonJS(e, l.shapeOf(to, "", 0), name) }
	case to.hasOnlyModuleExports():
		return func(name string) *rehearsal.Shape { return l.fromModule(e, name) }
	}
	return nil
}

func fromCommonJS(e *edge, exports *rehearsal.Shape, name string) *rehearsal.Shape {
	rule := interopOf(e)
	switch {
	case e.request.Kind == script.Require, name == "*" && rule == switches.Member:
		return exports
	case name == "*":
		return namespaceOf(rule == switches.Whole && e.from.host.linksStrictly() || rule == switches.Marked && e.mode == trace.Require,
			func(name string) *rehearsal.Shape { return fromCommonJS(e, exports, name) })
	case name != "default" && (e.from.host.kind == bundlerHost || e.mode == trace.Require):
		return exports.Member(name)
	case name != "default":
		// A name that Node does not find fails as it is linked.
		return nil
	}
	switch isMember, isKnown := takesMember(rule, exports); {
	case !isKnown:
		return nil
	case isMember:
		return exports.Member("default")
	}
	return exports
}

// namespaceOf takes a namespace for a function, unless the tool is known to make one that cannot be called.
func namespaceOf(isObject bool, member func(name string) *rehearsal.Shape) *rehearsal.Shape {
	if isObject {
		return &rehearsal.Shape{Kind: rehearsal.IsObject, Namespace: member}
	}
	return &rehearsal.Shape{Kind: rehearsal.IsFunction, Namespace: member}
}

// fromModule knows only the default and the names that are missing, since any other is what it is in every tool.
func (l *Loader) fromModule(e *edge, name string) *rehearsal.Shape {
	h := e.from.host
	isLinked := e.mode == trace.Import && e.request.Kind == script.Static
	if name == "*" {
		if l.sourceLinker.resolve(e.to, "module.exports").state != absent {
			return nil
		}
		isObject := h.kind == nodeHost || h.kind == bundlerHost && (isLinked || !h.traits().CallsNamespaces)
		if !isObject {
			return nil
		}
		return namespaceOf(true, func(name string) *rehearsal.Shape { return l.memberOfModule(e.to, name, true) })
	}
	// Without a default, Node does not mark the namespace, so a compiler's helper makes that the default.
	isWrapped := name == "default" && interopOf(e) != switches.Member
	return l.memberOfModule(e.to, name, !isLinked && h.kind == nodeHost && !isWrapped)
}

func (l *Loader) memberOfModule(m *module, name string, mayLack bool) *rehearsal.Shape {
	switch b := l.sourceLinker.resolve(m, name); {
	case b.state == absent && mayLack && !slices.Contains([]string{"__esModule", "hasOwnProperty", "toString", "then"}, name):
		return &rehearsal.Shape{}
	case b.state == found && name == "default":
		return l.shapeOf(b.module, b.name, 0)
	}
	return nil
}
