package loader

import (
	"bytes"
	"encoding/json"
	"errors"
	"path"
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/modules"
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
	return l.modules.Get(moduleKey{h, path, format}, func() *module { return &module{host: h, file: file, path: path, format: format} })
}

// problem is a trace.LoadProblem without its chain.
type problem struct {
	code, message, name string
	at                  source.Span
	// isDoubt is for what may be harmless, and isUnread for what could not be read.
	isDoubt, isUnread bool
	// isUnresolved is for an import that has no target.
	isUnresolved bool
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

// emptyURL is the answer for a module that a tool replaces by an empty one.
const emptyURL = "empty:"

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
		return m.host.state.Setup.ModeOf(m.path, script.Static) == trace.Require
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
		for in := range modules.RequestsOf(m.record) {
			hasNoRequire := m.refusal != nil || m.host.kind == browserHost
			if !m.follows(in.Request) {
				continue
			}
			if timing := m.host.timing(m, in.Request); timing != script.Never && (in.Kind != script.Require || !hasNoRequire) {
				mode := m.host.state.Setup.ModeOf(m.path, in.Kind)
				m.edges = append(m.edges, &edge{from: m, request: in, mode: mode, timing: timing})
				if side := m.host.state.Setup.SharedWith(m.file, in.Specifier); side != nil {
					m.edges = append(m.edges, &edge{from: m, request: in, mode: mode, timing: timing, secondSide: side})
				}
			}
		}
		m.edges = modules.MapImports(m.host.loader.engine.Project(), append(m.edges, m.patternEdges()...), m.host.followAny)
	})
	return m
}

// follows leaves out an asset's address, which loads nothing, and the imports of a package's style sheets where their rules are a guess.
func (m *module) follows(r *script.Request) bool {
	under := m.host.state.Setup
	if r.Kind.IsScript() {
		return true
	}
	isGuess := m.isInstalled() && !under.IsExactFor(r.Kind) || under.StartsFromIncluder(r.Kind, m.path)
	return under.Follows(r.Kind) && !r.Locates && !isGuess
}

// isParsed is true of a script that the tool gets as far as linking. A missing global shows only after that.
func (m *module) isParsed() bool {
	return m.record != nil && (m.refusal == nil || m.refusal.code == commonJSInESM)
}

func (m *module) read() {
	isData := m.format == trace.JSON || m.format == trace.Wasm || m.format == trace.Addon
	isCode := script.IsSource(m.path) || m.host.kind == nodeHost || m.host.kind == jestHost && m.isUntransformed() && !isKnownData(m.path)
	isSheet := script.IsStyleSheet(m.path) && m.host.state.Setup.Follows(script.SassUse)
	if isData || !isCode && !isSheet {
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
	if isCode && m.record.Err == nil && (script.IsStyleSheet(m.path) || script.IsPage(m.path)) {
		// Node and Jest run it as JavaScript all the same.
		m.record, _ = script.ParseTree(m.record.File)
	}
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
