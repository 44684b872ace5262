package changes

import (
	"strconv"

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
}

// Place is "file:line".
func (u Use) Place() string { return u.File + ":" + strconv.Itoa(u.At.Line()) }

// Statement is the import as it would be written.
func (u Use) Statement() string {
	return report.Statement(trace.Query{Specifier: u.Specifier, Mode: u.Mode})
}

// ImportChange is an import whose outcome differs.
type ImportChange struct {
	Use
	Kind     ImportKind
	Old, New *trace.Trace
	// OldStep and NewStep are where the traces part. One is -1 if its trace has ended there.
	OldStep, NewStep int
}
