package loader

import (
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/trace"
)

// mayBeMended is true of a failure that other code of the same program may prevent as it runs.
func (w *walk) mayBeMended(f finding) bool {
	if f.code == commonJSInESM {
		return f.name != "" && w.isPolyfilled(f.name)
	}
	return f.code == unknownExtension && f.chain.hasRequired(f.name) || slices.Contains(mendedByHooks, f.code) && w.isHooked(f.chain)
}

// isPolyfilled reports that some module makes a CommonJS name global, as bundlers' banners do.
func (w *walk) isPolyfilled(name string) bool {
	return w.polyfills.Get(name, func() bool {
		return slices.ContainsFunc(w.order, func(v *visit) bool { return v.module.record != nil && v.module.record.DefinesGlobal(name) })
	})
}

// mendedByHooks are the refusals of a file's language, which a hook may compile.
var mendedByHooks = []string{
	unknownExtension, notJavaScript, esmSyntaxInCommonJS, "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX", "ERR_UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING",
}

// isHooked reports that a chain's last import may come after a hook on loading.
func (w *walk) isHooked(c *chain) bool {
	if c == nil || c.edge.from.host.kind != nodeHost && c.edge.from.host.kind != lenientHost {
		return false
	}
	return followsHook(c.edge) || w.hookedFiles()[c.edge.from.path]
}

// followsHook is true of an import in one of the project's files that hooks loading, itself or by a module that it imports.
// An ES module's statements are linked before any of that has run.
func followsHook(e *edge) bool {
	from := e.from
	if from.isInstalled() || from.record == nil || e.request.Kind == script.Static && e.mode != trace.Require {
		return false
	}
	return from.record.HooksLoading() || slices.ContainsFunc(from.edges, func(other *edge) bool {
		isEarlier := other.request.Kind == script.Static && e.request.Kind != script.Static || other.request.At.Start < e.request.At.Start
		return isEarlier && other.to != nil && other.to.expand().record != nil && other.to.record.HooksLoading()
	})
}

// hookedFiles has all that such imports load. The shortest chain to one of them need not pass the hook.
func (w *walk) hookedFiles() map[string]bool {
	if w.hooked != nil {
		return w.hooked
	}
	w.hooked = map[string]bool{}
	queue := slices.Clone(w.roots)
	for _, v := range w.order {
		queue = append(queue, w.edgesOf(v.module)...)
	}
	for queue = slices.DeleteFunc(queue, func(e *edge) bool { return !followsHook(e) }); len(queue) > 0; queue = queue[1:] {
		if to := queue[0].to; to != nil && !w.hooked[to.path] {
			w.hooked[to.path], queue = true, append(queue, to.expand().edges...)
		}
	}
	return w.hooked
}
