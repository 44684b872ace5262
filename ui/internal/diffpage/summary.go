package diffpage

import (
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/phrase"
)

// summaryKey is the key of the first row, and the place of a comparison in which nothing else is picked.
const summaryKey = "Summary"

func (r *result) summaryEntry() entry {
	row := kit.Row{Cells: []kit.Cell{kit.Fixed(signWidth), kit.Flex(kit.Strong("Summary"))}, Fill: look.Panel}
	return entry{key: summaryKey, row: row, show: r.showSummary}
}

// showSummary has a line for each section, and one for all the lesser ones, above the picture of the change.
func (r *result) showSummary() {
	const titleWidth, numberWidth = 230, 44
	var rows []kit.Row
	lesser := []kit.Cell{kit.Fixed(numberWidth)}
	for _, section := range r.sections {
		count, open := strconv.Itoa(r.pages.Count(section)), func() { r.goToSection(section) }
		if r.isLesser(section) {
			link := kit.Aside(kit.Text(section.Title).In(look.Accent), kit.Muted(" "+count+"     "))
			link.Open = open
			lesser = append(lesser, link)
			continue
		}
		rows = append(rows, kit.Row{Open: open, Cells: []kit.Cell{
			{Spans: []kit.Span{kit.Strong(count)}, Width: numberWidth, Trailing: true}, kit.Fixed(kit.Gap),
			kit.Fixed(titleWidth, kit.Text(section.Title).In(look.Accent)), kit.Flex(r.gist(section)...),
		}})
	}
	if len(lesser) > 1 {
		rows = append(rows, kit.Row{Cells: lesser})
	}
	r.showLines(rows, r.whole(), kit.Line(kit.Headline("Summary"), kit.Muted("   Click a line or a card to open it.")))
	r.sheet.lines.Wrap = false
	r.sheet.lines.Redraw()
	r.sheet.arrange()
}

// gist is a section in one line: its kinds of package change, or else how it starts.
func (r *result) gist(section diffview.Section) (spans []kit.Span) {
	first := section.Groups[0]
	switch {
	case section.Kind == diffview.PackageSection:
		return kindsOf(section.Groups...)
	case section.Kind == diffview.MapSection:
		var specifiers []string
		for _, g := range section.Groups {
			for _, it := range g.Items {
				specifiers = append(specifiers, it.Row.Specifier)
			}
		}
		return []kit.Span{kit.Text(source.List(slices.Compact(slices.Sorted(slices.Values(specifiers))), 4))}
	case len(first.Title) > 0:
		spans = r.groupTitle(first)
	case first.Items[0].Label != "":
		spans = append([]kit.Span{wordOf(first.Items[0]), kit.Text("  ")}, phrase.Spans(first.Items[0].Line)...)
	default:
		spans = phrase.Spans(first.Items[0].Line)
	}
	if len(section.Groups) > 1 || len(first.Title) == 0 && r.pages.Count(section) > 1 {
		spans = append(spans, kit.Muted(", and more"))
	}
	return spans
}

// kindsOf counts package changes by their word.
func kindsOf(groups ...diffview.ItemGroup) (spans []kit.Span) {
	counts, words := map[diffview.PackageKind]int{}, map[diffview.PackageKind]kit.Span{}
	for _, g := range groups {
		for _, it := range g.Items {
			counts[it.Package.Kind]++
			words[it.Package.Kind] = wordOf(it)
		}
	}
	for _, kind := range []diffview.PackageKind{diffview.Added, diffview.Removed, diffview.Upgraded, diffview.Downgraded, diffview.Changed} {
		if counts[kind] > 0 {
			spans = append(spans, kit.Text(strconv.Itoa(counts[kind])+" "+string(kind)+"    ").In(words[kind].Ink))
		}
	}
	return spans
}
