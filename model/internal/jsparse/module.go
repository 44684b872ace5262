// Package jsparse reads a JavaScript, TypeScript or JSX file once, and keeps only what it says about modules.
//
// It follows the whole grammar (https://tc39.es/ecma262/#sec-grammar-summary), since nothing less tells a regular
// expression from a division or a type from a value, but it builds a tree only on request. It accepts some code that an engine would
// refuse, such as a name that is declared twice.
package jsparse

import (
	"sync/atomic"

	"github.com/mapview-app/mapview/model/source"
)

// Module is the record of one source file.
type Module struct {
	File *source.File
	// Requests has every import with a literal specifier, in order.
	Requests []Request
	// Exports has the names that the file's own declarations export. Re-exports are in Requests.
	Exports []Binding
	// Syntax names the first construct that only an ES module can have, such as "an import statement". It is empty if there is none.
	Syntax   string
	SyntaxAt source.Span
	// SyntaxIsDeclaration reports that it is only the file's own declaration of require, module or the like.
	SyntaxIsDeclaration bool
	// NotJavaScript is the first JSX or decorator, and NotErasable the first TypeScript that is more than a type, such as an enum.
	NotJavaScript, NotErasable source.Span
	// Await is the first await outside every function.
	Await source.Span
	// Computed has each require or import() whose specifier is not a literal.
	Computed []Use
	// Patterns has the sets of files that it brings in without a literal import. Dead code is left out.
	Patterns []Pattern
	// CommonJSGlobals has the first uses of require, module, exports, __dirname or __filename that may be sure to run.
	CommonJSGlobals []Use
	// Mocks has the specifiers in jest.mock and vi.mock.
	Mocks []string
	// VirtualMocks has those that need no real module: vi.mock with a factory, and jest.mock with { virtual: true }.
	VirtualMocks []Binding
	// Directives are the strings that start the file, such as "use client".
	Directives []string
	// Ambient has the name in each "declare module". It is empty in a file that has an import or export of its own,
	// where those words only add to a module that must exist.
	Ambient []Binding
	// Augments reports such a "declare module". ListsExports reports an export statement with braces or a star,
	// and AssignsExports TypeScript's "export =".
	Augments, ListsExports, AssignsExports bool
	// Err is set if the file, or one script of a component, cannot be read or parsed. That part's imports and exports are then missing.
	Err error

	parts    []part
	detailed atomic.Pointer[details]
}

// Request is one place where a file asks for a module.
type Request struct {
	Specifier string
	Kind      ImportKind
	// At covers the specifier with its quotes.
	At source.Span
	// Names are those of an import or export statement.
	Names []Binding
	// Attributes are those after "with" or "assert". Asserts reports that the word is "assert".
	Attributes []Attribute
	Asserts    bool
	// HasComputedOptions reports an import() whose attributes cannot be read.
	HasComputedOptions bool
	// ReExports reports an export statement.
	ReExports bool
	// TypeOnly reports that the import is written as one of types. Unused reports that it is not, but that TypeScript
	// would drop it all the same, since none of its names is used as a value.
	TypeOnly, Unused bool
	// Locates reports require.resolve, import.meta.resolve or the address of an asset, which load nothing.
	Locates bool
	Run
}

// Binding is a name that is imported or exported: "Name as As". Name is "default" for a default import, and "*" for
// the whole module. As is empty in "export *".
type Binding struct {
	Name, As string
	At       source.Span
	// TypeOnly reports that it is written as a type, and Unused that TypeScript code never uses it as a value.
	TypeOnly, Unused bool
}

// Use is an expression, and when it runs.
type Use struct {
	At source.Span
	Run
}

// Attribute is one entry of an import's attributes, such as type: "json".
type Attribute struct{ Key, Value string }

// Attribute gives the value of an attribute, or nothing.
func (r Request) Attribute(key string) string {
	for _, a := range r.Attributes {
		if a.Key == key {
			return a.Value
		}
	}
	return ""
}

// IsErased reports that the import is gone once TypeScript is compiled.
func (r Request) IsErased() bool { return r.TypeOnly || r.Unused }

// Distinct lists what there is to resolve: the first request for each specifier and kind, and then the first for each
// further specifier that only types need. Dead code is left out. A request is Guarded only if all that it stands for are.
func (m *Module) Distinct() []Request {
	// Once this is inlined, a short list stays on its caller's stack.
	return m.appendDistinct(make([]Request, 0, 16))
}

func (m *Module) appendDistinct(distinct []Request) []Request {
	if len(m.Requests) > cap(distinct) {
		distinct = make([]Request, 0, len(m.Requests))
	}
	type key struct {
		specifier string
		kind      ImportKind
	}
	places := make(map[key]int, len(m.Requests))
	for _, r := range m.Requests {
		if r.IsErased() || r.Timing == Never {
			continue
		}
		if at, seen := places[key{r.Specifier, r.Kind}]; seen {
			distinct[at].Guarded = distinct[at].Guarded && r.Guarded
			continue
		}
		places[key{r.Specifier, r.Kind}], places[key{specifier: r.Specifier}] = len(distinct), 0
		distinct = append(distinct, r)
	}
	for _, r := range m.Requests {
		if _, seen := places[key{specifier: r.Specifier}]; !seen && r.IsErased() {
			places[key{specifier: r.Specifier}], distinct = 0, append(distinct, r)
		}
	}
	return distinct
}
