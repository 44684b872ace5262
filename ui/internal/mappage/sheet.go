package mappage

import (
	"io"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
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
	if s.title == "." {
		return kit.Text("The project's root")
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

// rowShape is what all the rows on show have in common, so that their columns line up.
type rowShape struct{ hasRemarks, isNarrow bool }

func shapeOf(sections []section, width float32) rowShape {
	const roomy = 800
	hasRemark := func(e entry) bool { return e.remark != "" }
	return rowShape{
		hasRemarks: slices.ContainsFunc(sections, func(s section) bool { return slices.ContainsFunc(s.entries, hasRemark) }),
		isNarrow:   width > 0 && width < roomy,
	}
}

func (e entry) row(shape rowShape) kit.Row {
	const arrowWidth, remarkWidth = 26, 70
	key, target := kit.Code(e.key), e.targetCell(shape)
	if e.place.View != "" {
		key.Ink = look.Accent
	}
	if target.Weight = 1.6; shape.isNarrow {
		target.Weight = 1
	}
	row := kit.Row{Cells: []kit.Cell{kit.Fixed(kit.Gap), kit.Name(1, key), kit.Fixed(arrowWidth, kit.Code(" →").In(look.Muted)), target}}
	if shape.hasRemarks {
		row.Cells = append(row.Cells, kit.Cell{Spans: []kit.Span{kit.Muted(e.remark)}, Width: remarkWidth, Trailing: true})
	}
	if e.owner != "" {
		row.Paths = []string{e.target}
	}
	return row
}

// targetCell has a package, its version and the file in it. A narrow row leaves out a name that its specifier starts with.
func (e entry) targetCell(shape rowShape) kit.Cell {
	switch {
	case e.owner != "":
		name, version := graph.SplitLabel(e.owner)
		spans := []kit.Span{kit.Code(name + " "), kit.Code(version + "  ").In(look.Muted), kit.Code(e.file)}
		if asked, _ := manifest.SplitSpecifier(e.key); shape.isNarrow && asked == name && version != "" {
			spans = spans[1:]
		}
		return kit.Flex(spans...)
	case e.ink != "":
		return kit.Flex(kit.Text(e.target).In(e.ink))
	}
	return kit.Name(1, kit.Code(e.target))
}
