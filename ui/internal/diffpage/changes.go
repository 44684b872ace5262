package diffpage

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/phrase"
)

// The list of changes draws the report's pages, as the HTML does. This file only decorates their sections.

const wordWidth = 96

// sectionEntry is a heading with a row for each item that the filter shows. A section that may be lengthy has one for each group instead.
func (r *result) sectionEntry(whole, section diffview.Section) entry {
	count := strconv.Itoa(r.pages.Count(whole))
	if shown := r.pages.Count(section); shown != r.pages.Count(whole) {
		count = strconv.Itoa(shown) + " of " + count
	}
	heading := entry{key: section.Title, row: kit.Heading(section.Title, count)}
	heading.startsFolded = r.startsFolded(section)
	heading.show = func() { r.showGroups(section, section.Groups...) }
	for _, g := range section.Groups {
		switch {
		case section.Kind == diffview.PackageSection:
			heading.members = append(heading.members, r.packageEntries(section, g)...)
		case section.Kind == diffview.UnexaminedSection || section.Kind == diffview.MapSection || len(g.Title) > 0:
			heading.members = append(heading.members, r.groupEntry(section, g))
		default:
			for _, it := range g.Items {
				heading.members = append(heading.members, r.itemEntry(section, it))
			}
		}
	}
	if section.Kind == diffview.PackageSection {
		heading.show = func() { r.showPackages(section.Title, section.Groups...) }
	}
	return heading
}

// isLesser is true of the sections that the verdict does not count.
func (r *result) isLesser(section diffview.Section) bool {
	return r.pages.IsMinor(section) || section.Title == r.wholeMap
}

// startsFolded is false of the first section, which matters most, of the packages, which are folded by their causes instead,
// and of all that fit one screen together.
func (r *result) startsFolded(section diffview.Section) bool {
	if !section.Folded || section.Title == r.sections[0].Title {
		return false
	}
	if r.isLesser(section) {
		return true
	}
	const screenful = 26
	rows := 0
	for _, other := range r.sections {
		if !r.isLesser(other) {
			rows += other.Count()
		}
	}
	return section.Kind != diffview.PackageSection && rows > screenful
}

func (r *result) groupEntry(section diffview.Section, g diffview.ItemGroup) entry {
	row := kit.Row{Cells: []kit.Cell{kit.Fixed(signWidth), kit.Flex(r.groupTitle(g)...), kit.Aside(kit.Muted(strconv.Itoa(len(g.Items))))}}
	return entry{key: section.Title + "\n" + textOf(g.Title), row: row, show: func() { r.showGroups(section, g) }}
}

func (r *result) groupTitle(g diffview.ItemGroup) []kit.Span {
	if g.Fetchable { // The window has a button in place of --fetch.
		return []kit.Span{kit.Text("Not installed or cached; “Download…” would get these")}
	}
	return phrase.Spans(r.pages.Title(g))
}

// showGroups has all that some groups of a section say.
func (r *result) showGroups(section diffview.Section, groups ...diffview.ItemGroup) {
	if section.Kind == diffview.MapSection {
		r.showScopes(groups)
		return
	}
	var lines []kit.Row
	for _, g := range groups {
		if len(g.Title) > 0 {
			lines = append(lines, r.headingOf(g))
		}
		for _, it := range g.Items {
			row := itemRow(it)
			if section.Kind == diffview.UnexaminedSection {
				row.Cells = slices.Insert(row.Cells, 0, kit.Fixed(signWidth, kit.Code("?").In(look.Warn)))
			} else if len(g.Title) == 0 {
				row.Open = func() { r.goTo(itemKey(section, it)) }
			}
			lines = append(append(lines, row), detailRows(it, wordWidth)...)
		}
	}
	title := kit.Line(kit.Headline(section.Title))
	if section.Kind == diffview.UnexaminedSection {
		title = kit.Line(kit.Headline(section.Title), kit.Muted("   These may hide further changes."))
	}
	r.showLines(lines, r.whole(), title)
}

func (r *result) headingOf(g diffview.ItemGroup) kit.Row {
	var title strings.Builder
	for _, s := range r.groupTitle(g) {
		title.WriteString(s.Text)
	}
	return kit.Heading(title.String(), strconv.Itoa(len(g.Items)))
}

func wordOf(it diffview.Item) kit.Span { return kit.Strong(it.Label).In(phrase.Ink(it.Tone)) }

// itemRow is an item's whole line, after its label if it has one.
func itemRow(it diffview.Item) kit.Row {
	if it.Label == "" {
		return kit.Line(phrase.Spans(it.Line)...)
	}
	return kit.Row{Cells: []kit.Cell{kit.Fixed(wordWidth, wordOf(it)), kit.Flex(phrase.Spans(it.Line)...)}}
}

func itemKey(section diffview.Section, it diffview.Item) string {
	return section.Title + "\n" + it.Label + " " + textOf(it.Line)
}

func (r *result) itemEntry(section diffview.Section, it diffview.Item) entry {
	e := entry{key: itemKey(section, it), row: itemRow(it)}
	e.row.Cells = slices.Insert(e.row.Cells, 0, kit.Fixed(signWidth))
	alike := r.pages.Alike(section.Kind, it)
	switch {
	case it.Import != nil:
		e.row = changeRow(wordOf(it), cmp.Or(it.Import.Specifier, it.Import.File), brief(path.Base(it.Import.Place())))
		e.show = func() { r.showImport(it) }
	case it.Surface != nil:
		change := it.Surface.Package
		e.row = changeRow(surfaceWords[it.Surface.Kind], nameOf(change), brief(change.Versions()))
		e.show = func() { r.showPackage(change, it.Surface) }
	case it.Try != nil:
		e.show = func() { r.showRemedy(it) }
	case it.Program != "":
		e.show = func() { r.showProgram(it) }
	case it.Package != nil && alike == 1:
		e.show = func() { r.showPackage(*it.Package, nil) }
	case it.Package != nil:
		e.show = func() { r.showRisk(it) }
	default:
		e.show = func() { r.showLines(detailRows(it, 0), r.whole(), itemRow(it)) }
	}
	if it.Accept != nil {
		e.row.Menu = func() []*fyne.MenuItem {
			return []*fyne.MenuItem{fyne.NewMenuItem("Copy the entry that accepts this", func() { r.copyAcceptance(*it.Accept) })}
		}
	}
	if alike > 1 {
		e.row.Cells = append(e.row.Cells, kit.Aside(kit.Muted("×"+strconv.Itoa(alike))))
	}
	return e
}

func (r *result) showRemedy(it diffview.Item) {
	title := itemRow(it)
	if r.showsOpenProject() || r.isTrial {
		title.Cells = append(title.Cells, kit.Link("Try it", func() { r.state.Go(placeOfTrial(source.Command(it.Try...))) }))
	}
	r.showLines(detailRows(it, 0), r.whole(), title)
}

func (r *result) copyAcceptance(entry model.Acceptance) {
	kit.Copy(diffview.InTOML(entry))
	r.state.Tell("Copied. Paste it into " + model.ConfigName + ", and give the reason.")
}

// showImport has both traces, at their first difference.
func (r *result) showImport(it diffview.Item) {
	change := it.Import
	title := kit.Line(slices.Concat([]kit.Span{wordOf(it), kit.Text("  ")}, phrase.Spans(it.Line))...)
	if because, has := r.pages.Because(*change); has && r.pages.Has(because) {
		title.Cells = append(title.Cells, kit.Link(because.Name()+" "+because.Versions(), func() { r.goTo(r.pages.Key(because)) }))
	}
	heading := []kit.Row{title}
	before := change.Old
	if change.IsAdded {
		heading = append(heading, kit.Line(kit.Muted("The change adds this import.")))
		// The old trace is of use only if the old packages would have served it.
		if change.Because == nil {
			before = nil
		}
	}
	if change.LoadFailure() != nil {
		// Both sides resolve, so the traces do not tell what breaks.
		const mostDetails = 10
		heading = append(heading, detailRows(it, 0)[:min(len(it.Details), mostDetails)]...)
	} else if alike := r.pages.ImportsLike(*change); len(alike) > 1 {
		var places []string
		for _, other := range alike[1:] {
			places = append(places, other.Place())
		}
		heading = append(heading, kit.Line(kit.Muted("Also in "+source.List(places, 3))))
	}
	r.raise(r.traces.Container, heading...)
	r.traces.Show(before, change.New, change.OldStep, change.NewStep)
}

func detailRows(it diffview.Item, indent float32) (rows []kit.Row) {
	for _, detail := range it.Details {
		cells := []kit.Cell{kit.Flex(phrase.Spans(detail.Line)...)}
		if detail.Label != "" {
			cells = slices.Insert(cells, 0, kit.Fixed(wordWidth, kit.Muted(detail.Label)))
		}
		if it.Label == "" {
			indent = min(indent, 2*kit.Gap)
		}
		if indent > 0 {
			cells = slices.Insert(cells, 0, kit.Fixed(indent))
		}
		rows = append(rows, kit.Row{Cells: cells})
	}
	return rows
}

func changeRow(word kit.Span, name string, aside ...kit.Span) kit.Row {
	return kit.Row{Cells: []kit.Cell{kit.Fixed(signWidth), kit.Fixed(wordWidth, word), kit.Name(1, kit.Code(name)), kit.Aside(aside...)}}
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
