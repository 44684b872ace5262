package loader

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/trace"
)

// edge is one import of a module.
type edge struct {
	from    *module
	request modules.Import
	mode    trace.Mode
	timing  script.Timing
	result  trace.Result
	// to is nil if the import does not resolve, or if the tool refuses it before it reads the file.
	to       *module
	problems []*problem
	// lacks are those of a first import that only show as its file runs.
	lacks []*problem
	// isRoot marks the import that was asked about.
	isRoot bool
	// isLazy marks the copy of an import that may not run, which is followed as if it did.
	isLazy bool
	// handedAs is the mode in which Node loads the target, if the server's build handedBy leaves that to it.
	handedAs trace.Mode
	handedBy *host
	// secondSide marks the copy of an import that a framework's other side builds as well.
	secondSide *setup.Setup
}

// isSure reports that loading the module loads the edge's target, and fails if that does.
func (e *edge) isSure() bool { return e.isRoot || e.timing == script.Sure && !e.request.Guarded }

func (e *edge) isSureToFail() bool { return e.isSure() && e.result.Failure != nil }

// follow takes an import's answer from the module graph. For one that may not run, it reads no more than it must.
func (h *host) follow(e *edge) *edge {
	// A look into a package could mean a download that the question does not need.
	if !h.entersAt(e) && h.loader.engine.Project().Locked && setup.IsBare(e.request.Specifier) {
		return e
	}
	if other := h.state.Setup.SplitOff(e.from.file, e.request.Specifier); other != nil {
		if !e.isRoot && !h.loading.Split.Crosses {
			return e
		}
		h = h.with(other)
	} else if e.secondSide != nil {
		h = h.with(e.secondSide)
	}
	e.result = h.rules.Node(e.from.path, e.from.record).Edge(e.request.Index, e.mode)
	return h.arrive(e)
}

func (h *host) entersAt(e *edge) bool { return e.isSure() || e.isLazy || h.kind == browserHost }

// arrive gives an edge that has its answer a target, or a problem.
func (h *host) arrive(e *edge) *edge {
	h.findAsBuilt(e)
	h.findFromPageRoot(e)
	switch failure := e.result.Failure; {
	case failure.IsOpen():
		p := e.from.unread(failure.Err)
		p.at, p.isUnresolved = e.request.At, true
		e.problems = []*problem{p}
	case failure != nil && (!e.from.isInstalled() || !h.stubsOptionalPeer(e)):
		isDoubt := h.stubsOptionalPeer(e) || h.mayDrop(e) || h.mayBeInstalledLater(e) || h.mayBeSloppy(e)
		e.problems = []*problem{{code: h.codeOf(e), message: failure.Message, at: e.request.At, isDoubt: isDoubt, isUnresolved: true}}
	case failure == nil && h.entersAt(e) && (e.isRoot || !e.request.Locates):
		e.to = h.target(e)
	}
	return e
}

// target is the module that an import loads, under the tool that takes it over. It is nil if the import is refused.
func (h *host) target(e *edge) *module {
	file := h.state.Files.At(e.result.Path)
	if e.handedAs = h.handedMode(e); e.handedAs != "" {
		return h.handOver(e, file)
	}
	if e.result.Path != "" {
		e.result.Format = h.formatOf(file, e.mode)
	}
	if refusal := h.refuseImport(e); refusal != nil {
		e.problems = append(e.problems, refusal)
		if !refusal.isDoubt {
			return nil
		}
	}
	switch {
	case h.kind == typesHost:
		return nil
	case strings.HasPrefix(e.result.URL, "node:"):
		return h.loader.module(h, nil, e.result.URL, trace.Builtin)
	// With a query or a loader, as in "./a.js?raw" and "worker-loader!./a.js", a bundler's plugin decides what the module is.
	case e.result.Path == "" || !file.IsFile(),
		!h.linksStrictly() && (strings.Contains(e.result.URL, "?") || strings.Contains(e.request.Specifier, "!")):
		return h.loader.module(h, nil, e.result.URL, "")
	case h.kind == vitestHost && h.handsToNode(file):
		under := h.with(h.loader.nodeUnder(h))
		return h.loader.module(under, file, file.Path(), under.formatOf(file, trace.Import))
	// Vite bundles its configuration, but for the packages in it.
	case h.traits().Loader == lenientHost && h.traits().HandsPackagesToNode && !h.loading.CompilesWhatNodeRefuses &&
		tree.InNodeModules(file.Path()):
		under := h.with(&h.loader.engine.Chooser().Finder().ServerNode().Setup)
		return h.loader.module(under, file, file.Path(), under.formatOf(file, e.mode))
	case h.loading.OtherSide != nil:
		if other := h.loading.OtherSide(e.result.Path); other != nil {
			return h.loader.module(h.with(other), file, e.result.Path, "")
		}
	}
	return h.loader.module(h, file, e.result.Path, e.result.Format)
}

// rootEdges are the statements with which a referrer imports a query's specifier, or else one that asks for no names.
// Each is followed as if it ran, whatever is around it.
func (h *host) rootEdges(from *module, state *run.Run, statement string) (roots []*edge) {
	rootFor := func(in modules.Import) *edge {
		return &edge{from: from, request: in, mode: state.Mode, timing: script.Sure, isRoot: true}
	}
	pasted := pastedRecord(statement)
	written := h.requestsFor(state, cmp.Or(pasted, from.record))
	if pasted == nil && written != nil {
		for _, in := range written {
			roots = append(roots, h.follow(rootFor(in)))
		}
		return roots
	}
	if written == nil {
		bare := script.Request{Specifier: state.Specifier, Kind: cmp.Or(state.Written, script.Static), TypeOnly: state.TypeOnly}
		if named, isNamed := h.loader.engine.Chooser().Finder().NamedAs(from.path, state.Specifier, state.Written); isNamed {
			bare.At = named.At
		}
		written = []modules.Import{{Request: &bare}}
	}
	for _, in := range written {
		// The referrer may be a folder or a URL.
		asked, e := h.rules.Run(state.Specifier, from.path, state.Mode), rootFor(in)
		asked.Dir, asked.Written = state.Dir, in.Kind
		e.result = dispatch.Answer(asked)
		roots = append(roots, h.arrive(e))
	}
	return roots
}

// requestsFor finds the statements in a record that a query stands for. The record may be nil.
func (h *host) requestsFor(state *run.Run, record *script.Module) (meant []modules.Import) {
	if record == nil {
		return nil
	}
	for in := range modules.RequestsOf(record) {
		hasKind := in.Kind == state.Written || state.Written == "" && (in.Kind == script.Require) == (state.Mode == trace.Require)
		if in.Specifier == state.Specifier && hasKind && (in.TypeOnly == state.TypeOnly || h.kind == typesHost) {
			meant = append(meant, in)
		}
	}
	return meant
}

// pastedRecord is nil unless the text has an import. Its names count as used, and have no place in any file.
func pastedRecord(statement string) *script.Module {
	if statement == "" {
		return nil
	}
	record := script.Parse(&source.File{Path: "pasted.ts", Text: statement})
	if len(record.Requests) == 0 {
		return nil
	}
	for in := range modules.RequestsOf(record) {
		in.At, in.Unused = source.Span{}, false
		for i := range in.Names {
			in.Names[i].At, in.Names[i].Unused = source.Span{}, false
		}
	}
	return record
}
