package node

import (
	"mime"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The steps in capitals are those of https://nodejs.org/api/esm.html#resolution-algorithm-specification.

// FormatOf is the format that the run's Node would give a file in the run's mode, or "" if it has none.
func FormatOf(r *run.Run, file *tree.Node) trace.Format {
	q := query{Run: r}
	if r.Mode == trace.Require {
		return q.requireFormat(file)
	}
	format, _ := q.fileFormat(file)
	return format
}

// PackageType is the "type" that governs the files in a folder, or "".
func PackageType(r *run.Run, dir string) string {
	q := query{Run: r}
	scope, _ := q.lookupPackageScope(dir, forFormat)
	return scope.Field("type").Str()
}

// extension does not take the dot of a name such as .eslintrc for the start of one.
func extension(name string) string {
	if ext := path.Ext(name); ext != name {
		return ext
	}
	return ""
}

// fileFormat is ESM_FILE_FORMAT. Node works it out while it resolves an import, so a broken package.json above
// the file fails the import even if nobody asks for the format.
func (q *query) fileFormat(file *tree.Node) (trace.Format, *trace.Failure) {
	ext, switches := extension(file.Name()), q.Rules.Switches
	if q.isCompiled(file) {
		return q.compiledFormat(file), nil
	}
	if ext == ".js" || ext == "" || ext == ".ts" && switches.StripTypes {
		return q.scopeFormat(file, ext)
	}
	format := q.extensionFormat(ext)
	if format == "" {
		q.Note("ERR_UNKNOWN_FILE_EXTENSION", noSpan, "The file is found, but %s cannot import a %s file", q.Rules.Summary, ext)
	}
	return q.loadable(file, format), nil
}

func (q *query) isCompiled(file *tree.Node) bool {
	return q.Setup != nil && q.Setup.Output.Compiles(file.Path())
}

// compiledFormat is that of the file that TypeScript makes of a source.
func (q *query) compiledFormat(file *tree.Node) trace.Format {
	format := trace.CommonJS
	if ext := path.Ext(file.Name()); ext == ".mts" || ext != ".cts" && PackageType(q.Quiet(), file.Parent().Path()) == "module" {
		format = trace.Module
	}
	q.Step(formatting, trace.Found).About(string(format)).Say(`By its extension and the nearest "type", Node loads the compiled file as: %s`, format.InWords())
	return format
}

// extensionFormat is the part of ESM_FILE_FORMAT that goes by the extension.
func (q *query) extensionFormat(ext string) (format trace.Format) {
	switch switches := q.Rules.Switches; {
	case ext == ".mjs":
		format = trace.Module
	case ext == ".cjs":
		format = trace.CommonJS
	case ext == ".json":
		format = trace.JSON
	case ext == ".node" && (q.Mode == trace.Require || switches.ImportAddons):
		format = trace.Addon
	case ext == ".wasm" && switches.Wasm && q.Mode == trace.Import:
		format = trace.Wasm
	case ext == ".mts" && switches.StripTypes:
		format = trace.ModuleTypeScript
	case ext == ".cts" && switches.StripTypes:
		format = trace.CommonJSTypeScript
	default:
		return ""
	}
	q.Step(formatting, trace.Found).About(string(format)).Say("The extension %s decides the format: %s", ext, format.InWords())
	return format
}

// scopeFormat is the part of ESM_FILE_FORMAT that goes by "type".
func (q *query) scopeFormat(file *tree.Node, ext string) (trace.Format, *trace.Failure) {
	scope, failure := q.lookupPackageScope(file.Parent().Path(), forFormat)
	if failure != nil || !q.Format {
		return "", failure
	}
	declared := trace.Format(scope.Field("type").Str())
	if ext == "" && declared != trace.CommonJS && q.Rules.Switches.Wasm && q.syntaxOf(file).IsWasm {
		q.Step(formatting, trace.Found).About("wasm").Say("The file starts as WebAssembly does")
		return trace.Wasm, nil
	}
	format := declared
	if declared == trace.Module || declared == trace.CommonJS {
		q.Step(formatting, trace.Found).About(string(format)).At(scope.Span("type")).Say(`"type" is %q in %p: %s`, string(declared), scope.File.Path, format.InWords())
	} else {
		format = q.typelessFormat(file, scope)
	}
	if ext == ".ts" {
		format += "-typescript"
	}
	return q.loadable(file, format), nil
}

// typelessFormat is the part of ESM_FILE_FORMAT that calls DETECT_MODULE_SYNTAX.
func (q *query) typelessFormat(file *tree.Node, scope pkg) trace.Format {
	reason := "The file has no package.json above it"
	if scope.Manifest != nil && q.Recording() {
		reason = q.Sentence(`%p has no "type"`, scope.File.Path)
		if written := scope.Field("type"); written != nil {
			reason = q.Sentence(`Node does not know the "type" %s in %p`, written.Raw(), scope.File.Path)
		}
	}
	step := q.Step(formatting, trace.Found).About(string(trace.CommonJS)).At(scope.Span("type"))
	if !q.Rules.Switches.DetectSyntax {
		step.Say("%s: CommonJS", reason)
		if q.Recording() && q.syntaxOf(file).Module != "" {
			q.Note("SyntaxError", scope.Span("type"), "The file has %s, but %s loads it as CommonJS, which fails", q.syntaxOf(file).Module, q.Rules.Summary)
		}
		return trace.CommonJS
	}
	syntax := q.syntaxOf(file)
	if syntax.Module == "" {
		step.Say("%s, and the file has no module syntax: CommonJS", reason)
		return trace.CommonJS
	}
	q.Step(detecting, trace.Found).About(string(trace.Module)).At(scope.Span("type")).Say("%s, and the file has %s: ES module", reason, syntax.Module)
	return trace.Module
}

func (q *query) syntaxOf(file *tree.Node) script.Syntax {
	syntax, err := script.SyntaxOf(file)
	q.Block(err)
	return syntax
}

// requireFormat is how require loads a file. Unlike import, it takes an extension that it does not know for JavaScript.
func (q *query) requireFormat(file *tree.Node) trace.Format {
	if q.isCompiled(file) {
		return q.compiledFormat(file)
	}
	ext := extension(file.Name())
	if ext == ".js" || ext == ".ts" && q.Rules.Switches.StripTypes {
		// require.resolve succeeds whatever the manifest above the file holds; only loading fails.
		quiet := query{Run: q.Quiet()}
		if _, failure := quiet.lookupPackageScope(file.Parent().Path(), forFormat); failure != nil {
			q.Note(failure.Code, failure.Span, "The file is found, but loading it fails. %s", failure.Message)
			return ""
		}
		format, _ := q.scopeFormat(file, ext)
		return format
	}
	format := q.extensionFormat(ext)
	if format == "" {
		format = trace.CommonJS
		if q.Rules.Switches.DetectSyntax && q.syntaxOf(file).Module != "" {
			format = trace.Module
		}
		q.Step(formatting, trace.Found).About(string(format)).Say("require treats a file with any other extension as JavaScript: %s", format.InWords())
	}
	return q.loadable(file, format)
}

// loadable notes a file that is found, but that this Node cannot load in this way.
func (q *query) loadable(file *tree.Node, format trace.Format) trace.Format {
	if !q.Recording() {
		return format
	}
	requiresModule := q.Mode == trace.Require && format.IsModule()
	switch {
	case strings.HasSuffix(string(format), "-typescript") && tree.InNodeModules(file.Path()):
		q.Note("ERR_UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING", noSpan, "The file is found, but Node never loads TypeScript from inside node_modules")
	case requiresModule && !q.Rules.Switches.RequireESM:
		q.Note("ERR_REQUIRE_ESM", noSpan, "The file is found, but %s cannot require an ES module; use import(), or Node 20.19 or later", q.Rules.Summary)
	case requiresModule && !script.ModuleOf(file).Await.IsZero():
		q.Note("ERR_REQUIRE_ASYNC_MODULE", noSpan, "The file is found, but require cannot load an ES module with top-level await; use import()")
	case q.Mode == trace.Import && format == trace.JSON:
		q.Note("json-attribute", noSpan, `An import of JSON needs the attribute: with { type: "json" }`)
	}
	return format
}

func dataFormat(body string) trace.Format {
	header, _, _ := strings.Cut(body, ",")
	kind, _, _ := mime.ParseMediaType(strings.TrimSuffix(header, ";base64"))
	return FormatOfType(kind)
}

// FormatOfType is the format that a media type stands for, or empty.
func FormatOfType(kind string) trace.Format {
	switch kind {
	case "text/javascript", "application/javascript":
		return trace.Module
	case "application/json":
		return trace.JSON
	case "application/wasm":
		return trace.Wasm
	}
	return ""
}
