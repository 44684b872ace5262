package script

import (
	"slices"

	"github.com/mapview-app/mapview/model/internal/jsparse"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// This file keeps the released names that the module record has replaced.

// Import is one place where a source file asks for a module by a literal specifier.
//
// Deprecated: Use Request.
type Import struct {
	Specifier string
	Kind      ImportKind
	// At covers the specifier with its quotes.
	At source.Span
}

// Scan is what one file imports when it runs: imports that only serve types are kept apart.
//
// Deprecated: Use Module.Distinct.
type Scan struct {
	// Imports are in order, and have the first use of each specifier with each kind.
	Imports []Import
	// TypeOnly are the further imports of a TypeScript file, which are gone when it runs.
	TypeOnly []Import
	// Err is set if the file does not parse. Its imports are then unknown.
	Err error
}

// Imports parses the files, on all cores.
//
// Deprecated: Use ModuleOf or Parse.
func Imports(files []*source.File) []Scan {
	return parallel.Map(files, func(file *source.File) Scan {
		m := Parse(file)
		scan := Scan{Err: m.Err}
		for _, r := range m.Distinct() {
			if found := (Import{r.Specifier, r.Kind, r.At}); r.IsErased() {
				scan.TypeOnly = append(scan.TypeOnly, found)
			} else if r.Kind.IsScript() {
				scan.Imports = append(scan.Imports, found)
			}
		}
		return scan
	})
}

// IsGuarded reports whether the file handles the failure of every such import: by try, or by catch on an import().
//
// Deprecated: Use Request.Guarded.
func (i Import) IsGuarded() bool {
	return slices.ContainsFunc(Parse(i.At.File).Distinct(), func(r Request) bool {
		return r.Specifier == i.Specifier && r.Kind == i.Kind && r.Guarded
	})
}

// AmbientModules lists the names and patterns that a declaration file brings into being by "declare module".
//
// Deprecated: Use Module.Ambient.
func AmbientModules(file *source.File) (names []string) {
	m := &Module{File: file}
	jsparse.Add(m, file.Whole(), typeScript)
	for _, declared := range m.Ambient {
		names = append(names, declared.Name)
	}
	return names
}

// AwaitsAtTop reports whether a file has an await outside every function.
//
// Deprecated: Use Module.Await.
func AwaitsAtTop(file *tree.Node) bool { return !ModuleOf(file).Await.IsZero() }
