package loader

import (
	"slices"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/advice"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/shake"
	"github.com/mapview-app/mapview/resolve/trace"
)

// handOver is the target of an import that a server's build leaves to Node. It is nil if Node refuses the file.
func (h *host) handOver(e *edge, file *tree.Node) *module {
	node, asWritten := h.with(h.loading.Handover.Node), *e
	e.handedBy, e.result.Format = h, node.formatOf(file, e.handedAs)
	asWritten.mode, asWritten.result = e.handedAs, e.result
	if refusal := node.refuseInNode(&asWritten); refusal != nil {
		e.problems = append(e.problems, refusal)
		return nil
	}
	return h.loader.module(node, file, file.Path(), e.result.Format)
}

// handedMode is empty for an import that the tool loads itself.
func (h *host) handedMode(e *edge) trace.Mode {
	if h.loading.Handover == nil || e.result.Path == "" || setup.IsForBundlers(e.request.Kind) {
		return ""
	}
	return dispatch.HandedMode(h.rules.Run(e.request.Specifier, e.from.path, e.mode))
}

// hidesNames is true of an import that is left to Node in a form in which nobody links its names.
func (e *edge) hidesNames() bool {
	return e.handedAs == trace.Require || e.handedAs != "" && e.handedBy.loading.Handover.Output != setup.Statement
}

// handing is the part of a chain that ends in an import which is left to Node. It is nil if there is none.
func (c *chain) handing() *chain {
	for c != nil && c.edge.handedAs == "" {
		c = c.before
	}
	return c
}

// mayNotRun is true of a failure, in a whole project's load, on a side that is only taken to load the file which leads to it.
// An import() often keeps a browser's code from the server, and the server's from the browser.
func (w *walk) mayNotRun(f finding) bool {
	if len(w.entries) == 0 || w.repeat != nil || f.chain == nil {
		return false
	}
	choice, handing := w.choices[f.first()], f.chain.handing()
	if handing == nil && (choice == nil || choice.Program == nil || !choice.Program.TakesLazyImports) {
		return false
	}
	if handing != nil {
		if runs := handing.edge.handedBy.loading.Handover.Runs; runs != nil && !runs(f.first().path) {
			return true
		}
	}
	return !slices.Contains(w.entries, f.first())
}

// doubtOfHandover has no status if the build is sure to leave to Node all that a failure needs.
func doubtOfHandover(f finding) (v trace.Verdict) {
	handing := f.chain.handing()
	if handing == nil {
		return v
	}
	const settle = "Build it, and start the server"
	switch h := handing.edge.handedBy; {
	case h.loading.Handover.Doubt != nil:
		return trace.Verdict{Status: trace.Doubt, Reason: "But the package may be bundled, since " + h.loading.Handover.Doubt.Text, Settle: settle}
	case f.code == missingExport && handing == f.chain && !slices.Contains(handing.neededNames(), f.name):
		return trace.Verdict{Status: trace.Doubt, Reason: "But " + h.name() + " drops the name if the server's code does not need it", Settle: settle}
	}
	return v
}

// neededNames are those of a chain's last import that no shaking of the tree can remove.
func (c *chain) neededNames() []string {
	needed := []string{"*"}
	var edges []*edge
	for ; c != nil; c = c.before {
		edges = append(edges, c.edge)
	}
	for _, e := range slices.Backward(edges) {
		if !e.isRoot {
			needed = shake.Needs(e.from.file, needed, e.request.Request)
			continue
		}
		needed = nil
		for _, b := range e.request.Names {
			needed = append(needed, b.Name)
		}
	}
	return needed
}

// handedPackages tells the advice what would have to be bundled: the packages on the way to a finding, from the first that Node loads.
func (w *walk) handedPackages(f finding) *advice.Handed {
	handing := f.chain.handing()
	if handing == nil {
		return nil
	}
	handed := &advice.Handed{By: handing.edge.handedBy.state.Setup}
	for c := f.chain; c != handing.before; c = c.before {
		if c.edge.to == nil || c.edge.to.file == nil {
			continue
		}
		if m, _ := manifest.In(w.packageOf(c.edge.to)); m != nil && !slices.Contains(handed.Packages, m.Name) {
			handed.Packages = slices.Insert(handed.Packages, 0, m.Name)
		}
	}
	return handed
}
