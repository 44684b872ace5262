package diffpage

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// The list of changes draws the report's outline, as the text and the Markdown do. This file only decorates it.

// entry is a row of the list of changes.
type entry struct {
	row kit.Row
	// show fills the detail.
	show func()
	// section is set for a section's heading, and release for a package.
	section *diffview.Section
	release string
}

const wordWidth = 82

var inks = map[report.Tone]fyne.ThemeColorName{
	report.Faint: look.Muted, report.Good: look.Good, report.Bad: look.Bad, report.Warning: look.Warn, report.Accent: look.Accent,
}

func spansOf(line []diffview.Span) []kit.Span {
	spans := make([]kit.Span, len(line))
	for i, s := range line {
		spans[i] = kit.Text(s.Text)
		if s.Code {
			spans[i] = kit.Code(s.Text)
		}
		spans[i].Ink = cmp.Or(inks[s.Tone], spans[i].Ink)
	}
	return spans
}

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
			members = append(members, r.itemEntries(it)...)
		}
		if len(g.Title) > 0 {
			entries = append(entries, entry{row: kit.Line(groupTitle(g)...), show: members[0].show})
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
	return slices.Insert(entries, 0, heading)
}

func groupTitle(g diffview.ItemGroup) []kit.Span {
	switch {
	// The window has a button in place of --fetch.
	case g.Fetchable:
		return []kit.Span{kit.Text("Not installed or cached; “Download…” would get these")}
	case g.Scope != nil && g.Scope.Name == ".":
		return []kit.Span{kit.Text("In the project's root")}
	}
	return spansOf(g.Title)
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
			lines = append(lines, kit.Line(slices.Insert(spansOf(it.Line), 0, kit.Code("? ").In(look.Warn))...))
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

func (r *result) itemEntries(it diffview.Item) []entry {
	word := kit.Strong(it.Label).In(inks[it.Tone])
	title := slices.Concat([]kit.Span{word, kit.Text("  ")}, spansOf(it.Line))
	switch {
	case it.Package != nil:
		return r.packageEntries(*it.Package, word)
	case it.Surface != nil:
		change := it.Surface
		return []entry{{row: changeRow(surfaceWords[change.Kind], change.Package.Name(), brief(change.Package.Versions())), show: func() {
			var lines []kit.Row
			for _, text := range change.Items {
				lines = append(lines, kit.Line(kit.Code(text)))
			}
			r.showLines(lines, kit.Line(spansOf(it.Line)...))
		}}}
	}
	change := it.Import
	return []entry{{row: changeRow(word, change.Specifier, brief(path.Base(change.Place()))), show: func() {
		r.raise(r.traces.Container, kit.Row{Cells: []kit.Cell{kit.Flex(title...), kit.Aside(kit.Muted("Both traces are at their first difference"))}})
		r.traces.Show(change.Old, change.New, change.OldStep, change.NewStep)
	}}}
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
