package mappage

import (
	"io"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/storepath"
)

// sheet is a map of any format, ready to show. It does not change once made.
type sheet struct {
	// about says what the map is, and under which rules it holds.
	about    string
	warnings []string
	// faults list what the map cannot cover, apart from its scopes.
	faults, scopes []section
	// writeJSON gives the map's bytes for a file at a tree path. Only a table has a writeText.
	writeJSON func(w io.Writer, file string) error
	writeText func(w io.Writer) error
}

const unknownTitle = "Unknown"

// section is a scope, or a list of faults of one kind.
type section struct {
	title, remark string
	// warning says in a sentence what a list of faults means. It is empty for a scope.
	warning string
	entries []entry
}

// entry is one row. Its place has no view if there is no import to trace, and its specifier may be a pattern.
type entry struct {
	key, target, remark string
	// owner and file name the target by its package, if it has one.
	owner, file string
	ink         fyne.ThemeColorName
	place       state.Place
}

// matching keeps the entries in which, or in whose section's title, every word of the search occurs.
func matching(sections []section, search string) []section {
	words := strings.Fields(strings.ToLower(search))
	if len(words) == 0 {
		return sections
	}
	var found []section
	for _, s := range sections {
		wanted, all := lacking(words, s.title+" "+s.remark), s.entries
		s.entries = nil
		for _, e := range all {
			if len(lacking(wanted, e.key+" "+e.target+" "+e.owner+" "+e.remark)) == 0 {
				s.entries = append(s.entries, e)
			}
		}
		if len(s.entries) > 0 {
			found = append(found, s)
		}
	}
	return found
}

func lacking(words []string, text string) []string {
	text = strings.ToLower(text)
	return slices.DeleteFunc(slices.Clone(words), func(word string) bool { return strings.Contains(text, word) })
}

// starts gives the row of each section's heading, and lastly the number of rows.
func starts(sections []section) []int {
	rows := []int{0}
	for i, s := range sections {
		rows = append(rows, rows[i]+1+len(s.entries))
	}
	return rows
}

func entryCount(sections []section) (count int) {
	for _, s := range sections {
		count += len(s.entries)
	}
	return count
}

func entries(count int) string { return source.Count(count, "entry") }

func (s section) name() kit.Span {
	if s.warning != "" {
		return kit.Strong("! " + s.title).In(look.Warn)
	}
	return kit.Code(s.title)
}

// isInstalled tells the scope of an installed package from the project's own.
func (s section) isInstalled() bool {
	return s.remark != "" && strings.Contains(s.title, "node_modules/")
}

// shortName stands for the long folder of an installed package with the package's label.
func (s section) shortName() kit.Span {
	if s.isInstalled() {
		return kit.Code(s.remark)
	}
	return s.name()
}

func (s section) heading() kit.Row {
	name, remark := s.shortName(), s.remark
	row := kit.Row{Fill: look.Panel}
	if name.Bold = true; name.Text == remark {
		remark = s.title
	}
	// In short, a folder in a store would only repeat its package's name.
	if _, paths := storepath.Shorten(remark); len(paths) > 0 {
		remark, row.Paths = "", paths
	}
	row.Cells = []kit.Cell{kit.Name(1, name)}
	if remark != "" {
		row.Cells = append(row.Cells, kit.Cell{Spans: []kit.Span{kit.Muted(remark)}, Trailing: true, KeepEnd: true})
	}
	return row
}

func (e entry) row() kit.Row {
	const arrowWidth = 26
	key := kit.Code(e.key)
	if e.place.View != "" {
		key.Ink = look.Accent
	}
	target := kit.Name(1.6, kit.Code(e.target))
	if at := strings.LastIndexByte(e.owner, '@'); e.owner != "" {
		if at <= 0 {
			at = len(e.owner)
		}
		target = kit.Cell{Weight: 1.6, Spans: []kit.Span{kit.Code(e.owner[:at]), kit.Code(" " + strings.TrimPrefix(e.owner[at:], "@") + "  ").In(look.Muted), kit.Code(e.file)}}
	} else if e.ink != "" {
		target = kit.Cell{Spans: []kit.Span{kit.Text(e.target).In(e.ink)}, Weight: 1.6}
	}
	const remarkWidth = 70
	return kit.Row{Cells: []kit.Cell{
		kit.Fixed(kit.Gap), kit.Flex(key), kit.Fixed(arrowWidth, kit.Code(" →").In(look.Muted)), target,
		{Spans: []kit.Span{kit.Muted(e.remark)}, Width: remarkWidth, Trailing: true},
	}}
}
