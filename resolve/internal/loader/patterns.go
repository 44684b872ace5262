package loader

import (
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/trace"
)

// patternEdges has an import of each source that a bundler takes in for import.meta.glob, require.context or a template.
func (m *module) patternEdges() (edges []*edge) {
	under := m.host.state.Setup
	if len(m.record.Patterns) == 0 || m.host.kind != bundlerHost || under == nil || under.Styles == nil {
		return nil
	}
	for _, match := range m.host.loader.engine.Chooser().Programs().Matches(under, m.path, m.record) {
		if match.IsText || match.IsAddress {
			continue
		}
		request := &script.Request{Specifier: "./" + tree.Rel(tree.Parent(m.path), match.File), Kind: script.Dynamic, At: match.At}
		if request.Timing = script.Lazy; match.IsEager {
			request.Kind, request.Timing = script.Static, script.Sure
		}
		edges = append(edges, &edge{from: m, request: modules.Unrecorded(request), mode: trace.Import, timing: request.Timing})
	}
	return edges
}

// followAny is follow for an import that may be in no record.
func (h *host) followAny(e *edge) *edge {
	if e.request.Index >= 0 {
		return h.follow(e)
	}
	e.result = h.rules.AskFor(e.request.Request, e.from.path, e.mode)
	return h.arrive(e)
}
