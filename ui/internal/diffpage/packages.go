package diffpage

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/phrase"
)

// countWidth is the column that counts a fold's packages, its own among them.
const countWidth = 32

// packageEntries has a row for each package of a group. If the group has a title they are one fold, headed by its own package.
func (r *result) packageEntries(section diffview.Section, g diffview.ItemGroup) (entries []entry) {
	hasHead, rest := g.Package != nil && len(g.Title) > 0, g.Items
	if hasHead {
		rest = rest[1:]
	}
	for _, it := range rest {
		entries = append(entries, r.packageEntry(it, len(g.Title) > 0, 0))
	}
	if len(g.Title) == 0 {
		return entries
	}
	var fold entry
	if hasHead {
		fold = r.packageEntry(g.Items[0], false, len(rest))
	} else {
		fold = r.groupEntry(section, g)
		fold.show = func() { r.showPackages(textOf(g.Title), g) }
	}
	if len(rest) > 0 {
		// The fold's sign takes the place of the margin.
		fold.row.Cells, fold.members, fold.foldsBySign = fold.row.Cells[1:], entries, true
		fold.startsFolded = section.Folded && (len(section.Groups) > 1 || r.pages.IsMinor(section))
	}
	return []entry{fold}
}

// nameOf has a word for a project that has no name.
func nameOf(change diffview.PackageChange) string { return cmp.Or(change.Name(), "the project") }

func (r *result) packageEntry(it diffview.Item, isInFold bool, others int) entry {
	change := *it.Package
	versions := []kit.Span{brief(change.Versions())}
	if slices.ContainsFunc(change.Flags, diffview.Flag.IsRisk) {
		ink := look.Warn
		if slices.ContainsFunc(change.Flags, diffview.Flag.IsAlarming) {
			ink = look.Bad
		}
		versions = slices.Insert(versions, 0, kit.Strong("! ").In(ink))
	}
	row := changeRow(wordOf(it), change.Name(), versions...)
	if isInFold {
		row.Cells[0].Width, row.Cells[1].Spans[0].Bold = 2*signWidth, false
	}
	count := kit.Cell{Width: countWidth, Trailing: true}
	if others > 0 {
		count.Spans = []kit.Span{kit.Muted(strconv.Itoa(1 + others))}
		row.Tip = "It and " + source.Count(others, "other package")
	}
	row.Cells = append(row.Cells, count)
	return entry{key: r.pages.Key(change), row: row, show: func() { r.showPackage(change, nil) }}
}

func changesIn(groups ...diffview.ItemGroup) (changes []diffview.PackageChange) {
	for _, g := range groups {
		for _, it := range g.Items {
			changes = append(changes, *it.Package)
		}
	}
	return changes
}

// showPackages draws some groups of packages.
func (r *result) showPackages(title string, groups ...diffview.ItemGroup) {
	heading := kit.Line(append([]kit.Span{kit.Headline(title + "    ")}, kindsOf(groups...)...)...)
	r.showLines(nil, diagram.ChangeOf(r.report, changesIn(groups...)), heading)
}

// showRisk lists the packages that share a risk.
func (r *result) showRisk(it diffview.Item) {
	sharing := diffview.ItemGroup{Items: r.pages.Sharing(it)}
	count := kit.Headline(source.Count(len(sharing.Items), "package"))
	var rows []kit.Row
	for _, member := range sharing.Items {
		rows = append(rows, r.leadingRow(member))
	}
	title := []kit.Row{kit.Line(count, kit.Text("   "), wordOf(it)), kit.Line(phrase.Spans(it.Line)...)}
	r.showLines(rows, diagram.ChangeOf(r.report, changesIn(sharing)), title...)
}
