// Package script reads JavaScript and TypeScript sources, without running them.
package script

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/jsparse"
	"github.com/mapview-app/mapview/model/internal/stylesheet"
	"github.com/mapview-app/mapview/model/jstree"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// MaxSize is the largest source file that mapview reads.
const MaxSize = 256 << 20

type (
	// Module is the record of one source file: its imports, its exports and its syntax.
	Module = jsparse.Module
	// Request is one place where a file asks for a module by a literal specifier.
	Request = jsparse.Request
	// Binding is a name that is imported or exported.
	Binding = jsparse.Binding
	// Pattern is a set of files that a module brings in without a literal import.
	Pattern = jsparse.Pattern
	// Call is a call of a whole module, or of one of its members.
	Call = jsparse.Call
	// Timing says whether some code runs when its file is loaded.
	Timing = jsparse.Timing
	// Environment is what is known of where a module runs, such as the value of "typeof window".
	Environment = jsparse.Environment
	// ImportKind is the syntax of an import.
	ImportKind = jsparse.ImportKind
)

// The kinds of import. Static covers re-exports too.
const (
	Static  = jsparse.Static
	Dynamic = jsparse.Dynamic
	Require = jsparse.Require
)

// The timings, from the most certain.
const (
	Sure        = jsparse.Sure
	Conditional = jsparse.Conditional
	Lazy        = jsparse.Lazy
	Never       = jsparse.Never
)

var (
	javaScript = jsparse.Dialect{JSX: true, Plain: true}
	typeScript = jsparse.Dialect{TypeScript: true}
	dialects   = map[string]jsparse.Dialect{
		".js": javaScript, ".mjs": javaScript, ".cjs": javaScript, ".jsx": {JSX: true},
		".ts": typeScript, ".mts": typeScript, ".cts": typeScript, ".tsx": {TypeScript: true, JSX: true},
	}
)

// IsSource reports whether a file of this name has imports that run.
func IsSource(name string) bool {
	ext := path.Ext(name)
	_, isScript := dialects[ext]
	return isScript && !strings.HasSuffix(strings.TrimSuffix(name, ext), ".d") || isComponent(name)
}

// IsTypeScript reports whether a file's name, or an extension alone, is TypeScript's. That of a declaration file is too.
func IsTypeScript(name string) bool {
	ext := path.Ext(name)
	return ext == ".ts" || ext == ".tsx" || ext == ".mts" || ext == ".cts"
}

var moduleOf = tree.NewFact(func(file *tree.Node) *Module {
	text, err := file.Text(MaxSize)
	if err != nil {
		return &Module{File: &source.File{Path: file.Path()}, Err: err}
	}
	return Parse(text)
})

// ModuleOf gives a file's record, which is made once and shared, so it must not be changed.
func ModuleOf(file *tree.Node) *Module { return moduleOf.OfContent(file) }

// MayImport reports whether a file's name is that of a source, a declaration, a style sheet or a page.
func MayImport(name string) bool {
	return IsSource(name) || IsTypeScript(name) || IsStyleSheet(name) || IsPage(name)
}

// Parse makes the record of a text, in the language that its extension names, or else in JavaScript.
func Parse(file *source.File) *Module {
	m := &Module{File: file}
	switch {
	case isComponent(file.Path):
		addComponent(m)
	case IsPage(file.Path):
		return ParsePage(file)
	case IsStyleSheet(file.Path):
		m.Requests = stylesheet.Requests(file.Whole(), languageOf(file.Path))
	default:
		jsparse.Add(m, file.Whole(), dialectOf(file.Path))
		addAngularParts(m)
	}
	return m
}

// ParseTree is Parse for a file that is no component, and also gives its statements as a block. That is nil if the record has an error.
func ParseTree(file *source.File) (*Module, *jstree.Node) {
	m := &Module{File: file}
	return m, jsparse.AddWithTree(m, file.Whole(), dialectOf(file.Path))
}

func dialectOf(name string) jsparse.Dialect {
	if dialect, isKnown := dialects[path.Ext(name)]; isKnown {
		return dialect
	}
	return javaScript
}

// CallsOf lists what a file calls of a module that it requires, awaits, or imports as a namespace.
// It reads the file again, and nothing of a component.
func CallsOf(r Request) []Call {
	if r.At.IsZero() || r.Kind != Require && r.Kind != Dynamic && !slices.ContainsFunc(r.Names, func(b Binding) bool { return b.Name == "*" }) {
		return nil
	}
	if dialect, isKnown := dialects[path.Ext(r.At.File.Path)]; isKnown {
		return jsparse.Calls(r, dialect)
	}
	return nil
}
