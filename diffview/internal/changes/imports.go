package changes

import (
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// ImportKind is how an import's outcome changed. Its value is the word to show.
type ImportKind string

// The kinds of change to an import, the gravest first.
const (
	Broken        ImportKind = "broken"
	FormatChanged ImportKind = "format"
	Moved         ImportKind = "moved"
	Fixed         ImportKind = "fixed"
)

// Use is one import in the new side's own sources.
type Use struct {
	// File is relative to the project's root.
	File      string
	At        source.Span
	Specifier string
	Mode      trace.Mode
	Written   script.ImportKind
}

// Place is "file:line".
func (u Use) Place() string { return u.File + ":" + strconv.Itoa(u.At.Line()) }

// Statement is the import as it would be written.
func (u Use) Statement() string {
	return report.Statement(trace.Query{Specifier: u.Specifier, Mode: u.Mode, Written: u.Written})
}

// ImportChange is an import whose outcome differs.
type ImportChange struct {
	Use
	Kind     ImportKind
	Old, New *trace.Trace
	// OldStep and NewStep are where the traces part. One is -1 if its trace has ended there.
	OldStep, NewStep int
	// Because is the package change behind it, if there is one.
	Because *PackageChange
	// In is the folder of its project, if that is not the report's own.
	In string
}

// LoadFailure is the first failure of an import that resolves on both sides and loads on only one. It is nil for any other.
func (c ImportChange) LoadFailure() *trace.LoadProblem {
	switch {
	case c.Old.Failure != nil || c.New.Failure != nil:
	case c.Kind == Broken && c.New.Load.Fails():
		return &c.New.Load.Failures[0]
	case c.Kind == Fixed && c.Old.Load.Fails():
		return &c.Old.Load.Failures[0]
	}
	return nil
}

// SortImports puts the gravest first.
func SortImports(imports []ImportChange) {
	kinds := []ImportKind{Broken, FormatChanged, Moved, Fixed}
	slices.SortStableFunc(imports, func(a, b ImportChange) int { return slices.Index(kinds, a.Kind) - slices.Index(kinds, b.Kind) })
}
