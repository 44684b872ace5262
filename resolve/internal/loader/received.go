package loader

import (
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/trace"
)

// received is nil unless one of some statements has a default import of CommonJS.
func received(roots []*edge) *trace.Received {
	for _, e := range roots {
		hasDefault := slices.ContainsFunc(e.request.Names, func(b script.Binding) bool { return b.Name == "default" && !b.TypeOnly })
		if hasDefault && e.to != nil && e.to.file != nil && e.to.expand().isPlainCommonJS() {
			return receivedBy(e)
		}
	}
	return nil
}

func receivedBy(e *edge) *trace.Received {
	exports, rule := e.from.host.loader.shapeOf(e.to, "", 0), interopOf(e)
	isMember, isKnown := takesMember(rule, exports)
	if !isKnown {
		return nil
	}
	r := &trace.Received{Value: "module.exports", Kind: kindOf(fromCommonJS(e, exports, "default")), Because: whyGiven(e, rule, exports)}
	if isMember {
		r.Value += ".default"
	}
	return r
}

func kindOf(s *rehearsal.Shape) string {
	switch {
	case s.Is(rehearsal.IsFunction):
		return "a function"
	case s.Is(rehearsal.IsObject):
		return "an object"
	case s.Is(rehearsal.IsUndefined):
		return "undefined"
	}
	return ""
}

func whyGiven(e *edge, rule switches.Interop, exports *rehearsal.Shape) string {
	h := e.from.host
	isMarked, _ := exports.IsMarked()
	switch isMember, _ := takesMember(rule, exports); {
	case rule == switches.Member:
		return h.state.Sentence("esModuleInterop is off in %p", h.loading.InteropConfig)
	case e.handedAs != "":
		return h.name() + " leaves the package to Node, which ignores __esModule"
	case rule == switches.Whole && h.kind == bundlerHost:
		return h.name() + ` ignores __esModule, as Node does, in an .mjs file and under "type": "module"`
	case rule == switches.Whole:
		return h.name() + " gives that whether or not the module sets __esModule"
	case isMember:
		return "the module sets __esModule"
	case isMarked:
		return "the module has no default"
	}
	return "the module does not set __esModule"
}
