package report

import (
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

// TableText is the resolution table for a terminal.
func TableText(root string, table *resolve.Table, style Style) string {
	var out strings.Builder
	heading := "Resolution table for " + string(table.Query.Mode) + " under " + table.Query.Profile
	if len(table.Query.Conditions) > 0 {
		heading += ", with " + strings.Join(table.Query.Conditions, ", ")
	}
	out.WriteString(style.Paint(Faint, heading) + "\n")
	for _, scope := range table.Scopes {
		if len(scope.Entries) == 0 && scope.Unexamined == nil {
			continue
		}
		out.WriteString("\n" + strings.TrimSpace(style.Paint(Strong, scope.Prefix)+"  "+style.Paint(Faint, scope.Package.Label())) + "\n")
		if scope.Unexamined != nil {
			out.WriteString("  " + style.Paint(Warning, "its own entries are unknown: "+tree.ShortError(root, scope.Unexamined)) + "\n")
		}
		const widest = 48
		width := 0
		for _, entry := range scope.Entries {
			width = min(max(width, len(entry.Specifier)), widest)
		}
		for _, entry := range scope.Entries {
			out.WriteString("  " + style.Paint(Plain, Pad(entry.Specifier, width)) + "  " + entryText(root, entry, style) + "\n")
		}
	}
	return out.String()
}

func entryText(root string, entry resolve.Entry, style Style) string {
	text := Destination(root, entry.Result)
	switch {
	case entry.Failure.IsOpen() && entry.Edge != nil && entry.Edge.To != nil:
		return style.Paint(Warning, text+" file in "+entry.Edge.To.Label())
	case entry.Failure != nil:
		return style.Paint(Faint, text)
	case entry.Origin == resolve.Shadowing:
		return style.Paint(Plain, text) + style.Paint(Warning, "  (shadows an outer one)")
	}
	return style.Paint(Plain, text)
}

// Table is the resolution table in JSON.
type Table struct {
	Profile    string       `json:"profile"`
	Mode       trace.Mode   `json:"mode"`
	Conditions []string     `json:"conditions"`
	Scopes     []TableScope `json:"scopes"`
}

// TableScope is one scope of a Table.
type TableScope struct {
	Prefix     string       `json:"prefix"`
	Package    string       `json:"package"`
	Unexamined string       `json:"unexamined,omitempty"`
	Entries    []TableEntry `json:"entries"`
}

// TableEntry is one row of a TableScope.
type TableEntry struct {
	Specifier string `json:"specifier"`
	Answer
	Origin resolve.Origin `json:"origin"`
}

// TableOf converts a table.
func TableOf(root string, table *resolve.Table) Table {
	out := Table{Profile: table.Query.Profile, Mode: table.Query.Mode, Conditions: append([]string{}, table.Query.Conditions...)}
	for _, scope := range table.Scopes {
		converted := TableScope{Prefix: scope.Prefix, Package: scope.Package.Label(), Entries: []TableEntry{}}
		if scope.Unexamined != nil {
			converted.Unexamined = tree.ShortError(root, scope.Unexamined)
		}
		for _, entry := range scope.Entries {
			converted.Entries = append(converted.Entries, TableEntry{Specifier: entry.Specifier, Answer: AnswerOf(entry.Result), Origin: entry.Origin})
		}
		out.Scopes = append(out.Scopes, converted)
	}
	return out
}
