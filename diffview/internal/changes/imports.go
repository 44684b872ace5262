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

// Statement is the import as it would be written. A Use with no Specifier is a file that fails by itself, and this is its text at fault.
func (u Use) Statement() string {
	if u.Specifier == "" && u.Written == "" {
		return source.Printable(u.At.Text())
	}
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
	// IsAdded reports that the old side does not have the import.
	IsAdded bool

	extent Extent
}

// Extent says where an import breaks, if it does not break everywhere.
type Extent struct {
	// IsForTypes reports that it is TypeScript that no longer takes it.
	IsForTypes bool
	// OnlyIn names the program in which it breaks, if it still works in the one that answers for its file.
	OnlyIn string
}

// ExtentOf is a change's Extent, to read or to fill in.
func ExtentOf(c *ImportChange) *Extent { return &c.extent }

// UnlessSupplied is the code of a note on a broken import: a plugin or a setting that could not be read may yet provide it.
const UnlessSupplied = "unless-supplied"

// ImportDoubt is an import that is new or has other rules, and that fails unless something that mapview cannot see mends it.
type ImportDoubt struct {
	Use
	// Failure is what is likely, and Unknown is what could mend it.
	Failure, Unknown string
}

// UseOutcome is an import that reaches a package, and what becomes of it.
type UseOutcome struct {
	Use
	// Kind is empty if it resolves and loads as before, or IsUnexamined.
	Kind         ImportKind
	IsUnexamined bool
	// Through names the package that it imports, if that is another one, which loads this.
	Through string
}

// LoadFailure is the first failure of an import that resolves on both sides and loads on only one. It is nil for any other.
func (c ImportChange) LoadFailure() *trace.LoadProblem {
	switch {
	case c.Old.Failure != nil && !c.IsAdded || c.New.Failure != nil:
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

// FailureInWords is why a broken import fails, in a sentence.
func FailureInWords(c ImportChange) string {
	if failure := c.LoadFailure(); failure != nil {
		return report.ProblemText(*failure)
	}
	return c.New.Diagnosis
}

// IsOfFile reports a file that no longer loads, whatever it imports.
func IsOfFile(c ImportChange) bool { return c.Specifier == "" && c.Written == "" }
