package diffpage

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/phrase"
)

// The list of changes draws the report's outline, as the text and the Markdown do. This file only decorates it.

// entry is a row of the list of changes.
type entry struct {
	row kit.Row
	// show fills the detail.
	show func()
	// section is set for a section's heading, and release for a package.
	section   *diffview.Section
	release   string
	isHeading bool
}

const wordWidth = 90

func textOf(line []diffview.Span) string {
	var text strings.Builder
	for _, s := range line {
		text.WriteString(s.Text)
	}
	return text.String()
}

// filtered keeps the items that match the filter, themselves or by their group's title.
func (r *result) filtered(section diffview.Section) diffview.Section {
	groups := section.Groups
	section.Groups = nil
	for _, g := range groups {
		if !r.matches(section.Title, textOf(g.Title)) {
			g.Items = slices.DeleteFunc(slices.Clone(g.Items), func(it diffview.Item) bool { return !r.matches(searchable(it)...) })
		}
		if len(g.Items) > 0 {
			section.Groups = append(section.Groups, g)
		}
	}
	return section
}

func searchable(it diffview.Item) []string {
	texts := []string{it.Label, textOf(it.Line)}
	switch {
	case it.Surface != nil:
		texts = append(append(texts, surfaceWords[it.Surface.Kind].Text), it.Surface.Items...)
	case it.Package != nil:
		texts = append(texts, it.Package.Name()+"@"+it.Package.Versions())
		for _, flag := range it.Package.Flags {
			texts = append(texts, string(flag.Kind))
		}
	}
	return texts
}

// sectionEntries has a heading, and a row for each item. A section that may be lengthy has one for each group instead.
func (r *result) sectionEntries(section diffview.Section) (entries []entry) {
	for _, g := range section.Groups {
		if section.Kind == diffview.UnexaminedSection || section.Kind == diffview.MapSection {
			row := kit.Row{Cells: []kit.Cell{kit.Flex(groupTitle(g)...), kit.Aside(kit.Muted(strconv.Itoa(len(g.Items))))}}
			entries = append(entries, entry{row: row, show: func() { r.showGroups(section, g) }})
			continue
		}
		var members []entry
		for _, it := range g.Items {
			members = append(members, r.itemEntries(section.Kind, it)...)
		}
		if len(g.Title) > 0 {
			row := kit.Row{Cells: []kit.Cell{kit.Flex(groupTitle(g)...), kit.Aside(kit.Muted(strconv.Itoa(len(g.Items))))}}
			members = r.foldable(section.Title+textOf(g.Title), section.Folded && len(members) > 1 && len(entries) > 0, entry{row: row, show: members[0].show}, members)
		}
		entries = append(entries, members...)
	}
	if len(entries) == 0 {
		return nil
	}
	heading := entry{row: kit.Heading(section.Title, strconv.Itoa(section.Count())), show: entries[0].show, section: &section}
	switch section.Kind {
	case diffview.PackageSection:
		heading.show = r.showAllPackages
	case diffview.UnexaminedSection, diffview.MapSection:
		heading.show = func() { r.showGroups(section, section.Groups...) }
	}
	// The first section is what matters most, and the packages are folded by their causes instead.
	return r.foldable(section.Title, section.Folded && section.Title != r.outline[0].Title && section.Kind != diffview.PackageSection, heading, entries)
}

// foldable is a heading, and its members unless they are folded. A filter shows all that it finds.
func (r *result) foldable(key string, startsFolded bool, heading entry, members []entry) []entry {
	isFolded := startsFolded != r.toggled[key] && r.filter.Text == ""
	heading.isHeading = true
	heading.row = heading.row.Foldable(isFolded, func() {
		r.toggled[key] = !r.toggled[key]
		r.list()
	})
	if isFolded {
		return []entry{heading}
	}
	return slices.Insert(members, 0, heading)
}

func groupTitle(g diffview.ItemGroup) []kit.Span {
	switch {
	// The window has a button in place of --fetch.
	case g.Fetchable:
		return []kit.Span{kit.Text("Not installed or cached; “Download…” would get these")}
	case g.Scope != nil && g.Scope.Name == ".":
		return []kit.Span{kit.Text("In the project's root")}
	}
	return phrase.Spans(g.Title)
}

func (r *result) showGroups(section diffview.Section, groups ...diffview.ItemGroup) {
	if section.Kind == diffview.MapSection {
		r.showScopes(groups)
		return
	}
	var lines []kit.Row
	for _, g := range groups {
		lines = append(lines, headingOf(g))
		for _, it := range g.Items {
			lines = append(lines, kit.Line(slices.Insert(phrase.Spans(it.Line), 0, kit.Code("? ").In(look.Warn))...))
		}
	}
	r.showLines(lines, kit.Line(kit.Strong(section.Title), kit.Muted("  These may hide further changes.")))
}

func headingOf(g diffview.ItemGroup) kit.Row {
	var title strings.Builder
	for _, s := range groupTitle(g) {
		title.WriteString(s.Text)
	}
	return kit.Heading(title.String(), strconv.Itoa(len(g.Items)))
}

func (r *result) itemEntries(kind diffview.SectionKind, it diffview.Item) []entry {
	word := kit.Strong(it.Label).In(phrase.Ink(it.Tone))
	title := slices.Concat([]kit.Span{word, kit.Text("  ")}, phrase.Spans(it.Line))
	switch {
	case it.Package != nil && kind == diffview.PackageSection:
		return r.packageEntries(*it.Package, word)
	case it.Import == nil && it.Surface == nil:
		row := kit.Row{Cells: []kit.Cell{kit.Fixed(wordWidth, word), kit.Flex(phrase.Spans(it.Line)...)}}
		if it.Label == "" {
			row.Cells = row.Cells[1:]
		}
		return []entry{{row: row, show: func() { r.showLines(detailRows(it), kit.Line(title...)) }}}
	case it.Surface != nil:
		change := it.Surface
		return []entry{{row: changeRow(surfaceWords[change.Kind], change.Package.Name(), brief(change.Package.Versions())), show: func() {
			var lines []kit.Row
			for _, text := range change.Items {
				lines = append(lines, kit.Line(kit.Code(text)))
			}
			r.showLines(lines, kit.Line(phrase.Spans(it.Line)...))
		}}}
	}
	change := it.Import
	return []entry{{row: changeRow(word, change.Specifier, brief(path.Base(change.Place()))), show: func() {
		heading := []kit.Row{{Cells: []kit.Cell{kit.Flex(title...), kit.Aside(kit.Muted("Both traces are at their first difference"))}}}
		if change.LoadFailure() != nil {
			// Both sides resolve, so the traces do not tell what breaks.
			heading = append(heading, detailRows(it)...)
		}
		r.raise(r.traces.Container, heading...)
		r.traces.Show(change.Old, change.New, change.OldStep, change.NewStep)
	}}}
}

func detailRows(it diffview.Item) (rows []kit.Row) {
	for _, detail := range it.Details {
		rows = append(rows, kit.Row{Cells: []kit.Cell{kit.Fixed(wordWidth, kit.Muted(detail.Label)), kit.Flex(phrase.Spans(detail.Line)...)}})
	}
	return rows
}

func changeRow(word kit.Span, name string, aside ...kit.Span) kit.Row {
	return kit.Row{Cells: []kit.Cell{kit.Fixed(wordWidth, word), kit.Name(1, kit.Code(name)), kit.Aside(aside...)}}
}

// brief keeps the end of a text that must leave room for a name.
func brief(text string) kit.Span {
	const longest = 19
	if runes := []rune(text); len(runes) > longest {
		text = "…" + string(runes[len(runes)-longest+1:])
	}
	return kit.Muted(text)
}

var surfaceWords = map[diffview.SurfaceKind]kit.Span{
	diffview.ESMOnly:         kit.Text("ESM-only").In(look.Warn),
	diffview.ExportsAdded:    kit.Text("hides files").In(look.Warn),
	diffview.SubpathsRemoved: kit.Text("exports less").In(look.Warn),
	diffview.Redirected:      kit.Text("redirects").In(look.Accent),
	diffview.ExportsRemoved:  kit.Text("opens up").In(look.Good),
	diffview.SubpathsAdded:   kit.Text("exports more").In(look.Good),
}
