package loader

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/trace"
)

// module is one file under one tool.
type module struct {
	host *host
	// file is nil for a built-in, a virtual module, a URL, and a referrer that does not exist. path is then the URL.
	file *tree.Node
	path string
	// format is Node's. Under other tools it is empty, and the syntax decides.
	format trace.Format
	// isPage marks a page that a program starts from. One that is imported is no script.
	isPage bool

	expanded, linked sync.Once
	// record is nil for what is no script.
	record *script.Module
	bytes  int
	edges  []*edge
	// lazy is what lazyEdges gives.
	lazy                         []*edge
	expandedLazily, linkedLazily sync.Once
	// refusal is why the tool cannot load the file itself.
	refusal *problem
}

type moduleKey struct {
	host   *host
	path   string
	format trace.Format
}

func (l *Loader) module(h *host, file *tree.Node, path string, format trace.Format) *module {
	if h.kind != nodeHost && format != trace.Builtin {
		format = ""
	}
	return l.modules.Get(moduleKey{h, path, format}, func() *module { return &module{host: h, file: file, path: path, format: format} })
}

// edge is one import of a module.
type edge struct {
	from    *module
	request *script.Request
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
}

// isSure reports that loading the module loads the edge's target, and fails if that does.
func (e *edge) isSure() bool { return e.isRoot || e.timing == script.Sure && !e.request.Guarded }

// problem is a trace.LoadProblem without its chain.
type problem struct {
	code, message, name string
	at                  source.Span
	// isDoubt is for what may be harmless, and isUnread for what could not be read.
	isDoubt, isUnread bool
	// unavailable is set if that is for lack of a package's files.
	unavailable tree.UnavailableError
}

// The codes that are used in several places. Most are for what a tool throws without one.
const (
	missingExport       = "MISSING_EXPORT"
	esmSyntaxInCommonJS = "ESM_SYNTAX_IN_COMMONJS"
	commonJSInESM       = "COMMONJS_IN_ESM"
	notJavaScript       = "NOT_JAVASCRIPT"
	unknownExtension    = "ERR_UNKNOWN_FILE_EXTENSION"
	computed            = "COMPUTED"
	unknown             = "UNKNOWN"
)

func (m *module) isInstalled() bool { return tree.InNodeModules(m.path) }

func (m *module) isTypeScript() bool { return script.IsTypeScript(m.path) }

func (m *module) isJavaScript() bool {
	return slices.Contains([]string{".js", ".mjs", ".cjs"}, path.Ext(m.path))
}

// isScript leaves out components, whose compiler adds imports and exports of its own.
func (m *module) isScript() bool {
	return m.isJavaScript() || m.isTypeScript() || path.Ext(m.path) == ".jsx" || m.isPage
}

func (m *module) isCommonJS() bool {
	switch m.host.kind {
	case nodeHost:
		return m.format.IsCommonJS() || m.host.compilesToCommonJS(m)
	case browserHost:
		return false
	case jestHost:
		return m.host.modeOf(m, script.Static) == trace.Require
	}
	return m.record != nil && m.record.Syntax == ""
}

func (m *module) short() string { return tree.Short(m.host.state.Root, m.path) }

func (m *module) problem(code string, at source.Span, format string, args ...string) *problem {
	return &problem{code: code, at: at, message: m.host.state.Sentence(format, args...)}
}

func (m *module) unread(err error) *problem {
	p := &problem{code: unknown, message: tree.ShortError(m.host.state.Root, err), isUnread: true}
	if located, ok := errors.AsType[*source.Error](err); ok {
		p.at = located.Span
	}
	return p.since(err)
}

func (p *problem) since(err error) *problem {
	if missing, ok := errors.AsType[*tree.UnavailableError](err); ok {
		p.unavailable = *missing
	}
	return p
}

// expand reads the file and resolves its imports, once.
func (m *module) expand() *module {
	m.expanded.Do(func() {
		if m.file != nil && !m.isPage {
			m.read()
		}
		if !m.isParsed() {
			return
		}
		for i := range m.record.Requests {
			r := &m.record.Requests[i]
			if timing := m.host.timing(m, r); timing != script.Never && (r.Kind != script.Require || m.refusal == nil && m.host.kind != browserHost) {
				m.edges = append(m.edges, m.host.follow(m, r, m.host.modeOf(m, r.Kind), timing))
			}
		}
	})
	return m
}

// isParsed is true of a script that the tool gets as far as linking. A missing global shows only after that.
func (m *module) isParsed() bool {
	return m.record != nil && (m.refusal == nil || m.refusal.code == commonJSInESM)
}

func (m *module) read() {
	isData := m.format == trace.JSON || m.format == trace.Wasm || m.format == trace.Addon
	isCode := script.IsSource(m.path) || m.host.kind == nodeHost || m.host.kind == jestHost && m.isUntransformed() && !isKnownData(m.path)
	if isData || !isCode {
		content, err := m.file.Bytes(script.MaxSize)
		m.bytes = len(content)
		if err != nil {
			m.refusal = m.unread(err)
		} else if m.format == trace.JSON && !json.Valid(bytes.TrimPrefix(content, []byte("\uFEFF"))) {
			m.refusal = m.problem(notJavaScript, source.Span{}, "%p is not valid JSON", m.path)
		}
		return
	}
	m.record = script.ModuleOf(m.file)
	m.bytes = len(m.record.File.Text)
	if _, err := script.SyntaxOf(m.file); err != nil {
		m.refusal = m.unread(err)
		return
	}
	m.refusal = m.host.refuseFile(m)
	if m.refusal == nil && m.record.Err != nil {
		m.refusal = m.unread(m.record.Err)
	}
}

func isKnownData(file string) bool { return path.Ext(file) == ".json" || path.Ext(file) == ".node" }

// follow resolves one import. For one that may not run, it reads no more than it must.
func (h *host) follow(from *module, r *script.Request, mode trace.Mode, timing script.Timing) *edge {
	return h.resolve(&edge{from: from, request: r, mode: mode, timing: timing})
}

func (h *host) resolve(e *edge) *edge {
	r, isFollowed := e.request, e.isSure() || e.isLazy
	// A look into a package could mean a download that the question does not need.
	if !isFollowed && h.kind != browserHost && h.loader.engine.Project().Locked && setup.IsBare(r.Specifier) {
		return e
	}
	state := h.run(r.Specifier, e.from.path, e.mode)
	state.Format = isFollowed && (h.kind == nodeHost || h.kind == typesHost)
	e.result = dispatch.Answer(state)
	h.findAsBuilt(e)
	h.findFromPageRoot(e)
	switch failure := e.result.Failure; {
	case failure.IsOpen():
		e.problems = []*problem{(&problem{code: unknown, message: failure.Message, at: r.At, isUnread: true}).since(failure.Err)}
	case failure != nil:
		if !h.excuses(e) {
			e.problems = []*problem{{code: h.codeOf(e), message: failure.Message, at: r.At, isDoubt: h.mayDrop(e) || h.mayBeInstalledLater(e) || h.mayBeSloppy(e)}}
		}
	case r.Locates:
	case isFollowed || h.kind == browserHost:
		e.to = h.target(e)
	}
	return e
}

// target is the module that an import loads, under the tool that takes it over. It is nil if the import is refused.
func (h *host) target(e *edge) *module {
	if refusal := h.refuseImport(e); refusal != nil {
		e.problems = append(e.problems, refusal)
		if !refusal.isDoubt {
			return nil
		}
	}
	file := h.state.Files.At(e.result.Path)
	switch {
	case h.kind == typesHost:
		return nil
	case strings.HasPrefix(e.result.URL, "node:"):
		return h.loader.module(h, nil, e.result.URL, trace.Builtin)
	// With a query, as in "./a.js?raw", a bundler's plugin decides what the module is.
	case e.result.Path == "" || !file.IsFile() || !h.linksStrictly() && strings.Contains(e.result.URL, "?"):
		return h.loader.module(h, nil, e.result.URL, "")
	case h.kind == vitestHost && h.handsToNode(file):
		return h.inNode(e, file)
	case h.loading.OtherSide != nil:
		if other := h.loading.OtherSide(e.result.Path); other != nil {
			return h.loader.module(h.with(other), file, e.result.Path, "")
		}
	}
	return h.loader.module(h, file, e.result.Path, e.result.Format)
}

// rootEdges are the statements with which a referrer imports a query's specifier, or else one that asks for no names.
func (h *host) rootEdges(from *module, state *run.Run, statement string) (roots []*edge) {
	record := script.Parse(&source.File{Path: "pasted.ts", Text: statement})
	isPasted := len(record.Requests) > 0
	if from.record != nil && !isPasted {
		record = from.record
	}
	for _, written := range record.Requests {
		isMeant := written.Kind == state.Written || state.Written == "" && (written.Kind == script.Require) == (state.Mode == trace.Require)
		if written.Specifier != state.Specifier || !isMeant || written.TypeOnly != state.TypeOnly && h.kind != typesHost {
			continue
		}
		if isPasted {
			written.At, written.Unused = source.Span{}, false
			for i := range written.Names {
				written.Names[i].At, written.Names[i].Unused = source.Span{}, false
			}
		}
		roots = append(roots, h.rootEdge(from, written, state.Mode))
	}
	if roots == nil {
		kind := cmp.Or(state.Written, script.Static)
		roots = append(roots, h.rootEdge(from, script.Request{Specifier: state.Specifier, Kind: kind, TypeOnly: state.TypeOnly}, state.Mode))
	}
	return roots
}

// rootEdge follows an import as if it ran, whatever is around it.
func (h *host) rootEdge(from *module, written script.Request, mode trace.Mode) *edge {
	bare := written
	bare.Guarded, bare.Locates = false, false
	e := h.follow(from, &bare, mode, script.Sure)
	e.request, e.isRoot = &written, true
	return e
}
