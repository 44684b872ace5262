package loader

import (
	"errors"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// What Node refuses is in https://github.com/nodejs/node/tree/main/lib/internal/modules: esm/assert.js, esm/get_format.js and cjs/loader.js.

// line is the Node release line, such as 24.
func (h *host) line() int { return h.state.Rules.Switches.Line }

// hasAssertions is true of the lines that still read "assert", and name their errors after it.
func (h *host) hasAssertions() bool { return h.kind == nodeHost && h.line() < 22 }

// codeOf is the code of an import that does not resolve. require has another for a built-in than require.resolve.
func (h *host) codeOf(e *edge) string {
	if h.kind == nodeHost && e.result.Failure.Cause == trace.NoSuchBuiltin && !e.request.Locates {
		return "ERR_UNKNOWN_BUILTIN_MODULE"
	}
	return e.result.Failure.Code
}

// refuseInNode is for an import whose file is found, and not read.
func (h *host) refuseInNode(e *edge) *problem {
	from, r, format, file := e.from, e.request, e.result.Format, e.result.Path
	scheme, _, _ := strings.Cut(e.result.URL, ":")
	isCompiled := h.loading.Compiles && !tree.InNodeModules(file)
	// A build for CommonJS in a package of ES modules gives its output a package.json of its own.
	staysModule := isCompiled && h.state.Setup.Output != nil && !h.loading.Requires(file, script.Static)
	switch {
	case file == "" && !slices.Contains([]string{"node", "data", "virtual", "empty", "external"}, scheme):
		return from.problem("ERR_UNSUPPORTED_ESM_URL_SCHEME", r.At, "Node loads only file:, data: and node: URLs")
	case file == "":
		return nil
	case format == "" && e.mode == trace.Import:
		refusal := from.problem(unknownExtension, r.At, "%s cannot import a %s file, such as %p", h.name(), path.Ext(file), file)
		refusal.name = file
		return refusal
	case format == "":
		return from.problem("ERR_INVALID_PACKAGE_CONFIG", r.At, "The package.json above %p is invalid", file)
	case (format == trace.ModuleTypeScript || format == trace.CommonJSTypeScript) && tree.InNodeModules(file):
		return from.problem("ERR_UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING", r.At, "Node never loads TypeScript from node_modules, such as %p", file)
	case e.mode == trace.Require && format.IsModule() && !h.state.Rules.Switches.RequireESM && (!isCompiled || staysModule):
		return from.problem("ERR_REQUIRE_ESM", r.At, "%p is an ES module, which %s cannot require; use import(), or Node 20.19 or later", file, h.name())
	case e.mode == trace.Import:
		return h.refuseAttributes(e, format == trace.JSON)
	}
	return nil
}

func (h *host) refuseAttributes(e *edge, isJSON bool) *problem {
	r := e.request
	pick := func(old, now string) string {
		if h.hasAssertions() {
			return old
		}
		return now
	}
	kind := r.Attribute("type")
	if r.Asserts && !h.hasAssertions() {
		if r.Kind == script.Static {
			return e.from.problem(notJavaScript, r.At, `%s no longer reads "assert" in an import; write "with"`, h.name())
		}
		kind = ""
	}
	switch {
	case kind == "" && isJSON:
		missing := e.from.problem(pick("ERR_IMPORT_ASSERTION_TYPE_MISSING", "ERR_IMPORT_ATTRIBUTE_MISSING"), r.At, `An import of JSON needs the attribute: with { type: "json" }`)
		missing.isDoubt = r.HasComputedOptions
		return missing
	case kind == "json" && !isJSON:
		return e.from.problem(pick("ERR_IMPORT_ASSERTION_TYPE_FAILED", "ERR_IMPORT_ATTRIBUTE_TYPE_INCOMPATIBLE"), r.At, `The import has type: "json", but %p is not JSON`, e.result.Path)
	case kind != "" && kind != "json" && h.kind == nodeHost:
		unsupported := e.from.problem(pick("ERR_IMPORT_ASSERTION_TYPE_UNSUPPORTED", "ERR_IMPORT_ATTRIBUTE_UNSUPPORTED"), r.At, "%s does not support type: %q", h.name(), kind)
		// A flag may add text and bytes.
		unsupported.isDoubt = h.line() >= 24 && (kind == "text" || kind == "bytes")
		return unsupported
	}
	return nil
}

// guardedAs guards a copy of a file as the file itself is.
type guardedAs struct{ original *source.File }

func (g guardedAs) Withholds(*source.File) string { return g.original.WhyWithheld() }

// refuseSyntax is for a file that an engine runs as it is. isModule says how.
func (h *host) refuseSyntax(m *module, isModule bool) *problem {
	record := m.record
	stripsTypes := m.format == trace.ModuleTypeScript || m.format == trace.CommonJSTypeScript
	if !m.isJavaScript() && !stripsTypes && path.Ext(m.path) != "" {
		record = script.Parse(&source.File{Path: m.path + ".js", Text: record.File.Text, Guard: guardedAs{record.File}})
	}
	// The spans of a second reading are in a file of another name.
	place := func(at source.Span) source.Span {
		if !at.IsZero() {
			at.File = m.record.File
		}
		return at
	}
	syntaxError, _ := errors.AsType[*source.Error](record.Err)
	switch {
	case !isModule && record.Syntax != "":
		code := esmSyntaxInCommonJS
		if record.SyntaxIsDeclaration {
			code = notJavaScript
		}
		return m.problem(code, place(record.SyntaxAt), "%p has %s, but %s loads it as CommonJS", m.path, record.Syntax, h.name())
	case syntaxError != nil:
		return m.problem(notJavaScript, place(syntaxError.Span), "%s runs %p as JavaScript, and it %s", h.name(), m.path, syntaxError.Cause)
	case record.IsFlow():
		return m.problem(notJavaScript, place(record.NotJavaScript), "%p has Flow's syntax, which %s cannot run", m.path, h.name())
	case !record.NotJavaScript.IsZero():
		return m.problem(notJavaScript, place(record.NotJavaScript), "%p has JSX or a decorator, which %s cannot run", m.path, h.name())
	case !record.NotErasable.IsZero():
		return m.problem("ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX", record.NotErasable, "%p has TypeScript that is more than a type, and Node only strips types", m.path)
	case isModule:
		return h.refuseGlobals(m)
	}
	return nil
}

func (h *host) refuseGlobals(m *module) *problem {
	for _, use := range m.record.CommonJSGlobals {
		if use.In(h.inModule) == script.Sure {
			p := m.problem(commonJSInESM, use.At, "%s loads %p as an ES module, where %s is not defined", h.name(), m.path, use.At.Text())
			p.name = use.At.Text()
			return p
		}
	}
	return nil
}

// refuseAsync is for a require of an ES module. It needs the modules below to be expanded.
func (h *host) refuseAsync(e *edge) *problem {
	if h.kind != nodeHost || e.mode != trace.Require || !e.to.format.IsModule() {
		return nil
	}
	awaiting := h.loader.linker.awaitIn(e.to)
	if awaiting == nil {
		return nil
	}
	where := "it"
	if awaiting != e.to {
		where = awaiting.short() + ", which it imports,"
	}
	return e.from.problem("ERR_REQUIRE_ASYNC_MODULE", awaiting.record.Await, "require cannot load %p, since %s has a top-level await; use import()", e.to.path, where)
}
