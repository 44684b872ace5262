package pages

import (
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

// outcome is the word for what becomes of an import.
type outcome struct {
	word string
	tone report.Tone
}

// outcomes has the gravest first.
var outcomes = []outcome{
	{string(changes.Broken), report.Bad}, {"unknown", report.Warning}, {string(changes.FormatChanged), report.Warning},
	{string(changes.Moved), report.Accent}, {string(changes.Fixed), report.Good}, {"as before", report.Good},
}

func rankOf(use changes.UseOutcome) int {
	const unknown = 1
	switch {
	case use.Kind != "":
		return slices.IndexFunc(outcomes, func(o outcome) bool { return o.word == string(use.Kind) })
	case use.IsUnexamined:
		return unknown
	}
	return len(outcomes) - 1
}

// importsPart has one item for the imports that are written alike and fare alike. If they are several, its details are their places.
func (p *Pages) importsPart(change changes.PackageChange) Part {
	part := Part{Title: "Your imports that reach it", Count: len(changes.UsesOf(change))}
	if change.New == nil {
		part.Title = "Your imports that reached it"
	}
	type likeness struct {
		rank               int
		statement, through string
	}
	var order []likeness
	alike := map[likeness][]changes.UseOutcome{}
	for _, use := range changes.UsesOf(change) {
		key := likeness{rankOf(use), use.Statement(), use.Through}
		if alike[key] == nil {
			order = append(order, key)
		}
		alike[key] = append(alike[key], use)
	}
	slices.SortStableFunc(order, func(a, b likeness) int { return a.rank - b.rank })
	for _, key := range order {
		part.Items = append(part.Items, usesItem(alike[key]))
	}
	if part.Count == 0 && len(p.report.Unexamined) > 0 {
		part.Remark = "None was found, but not everything could be examined."
	} else if part.Count == 0 {
		part.Remark = "None was found. A tool or a script may still load it."
	}
	return part
}

func usesItem(uses []changes.UseOutcome) outline.Item {
	importOf := func(use changes.UseOutcome) *changes.ImportChange {
		return &changes.ImportChange{Use: use.Use, Kind: use.Kind}
	}
	first, o := uses[0], outcomes[rankOf(uses[0])]
	it := outline.Item{Label: o.word, Tone: o.tone, Line: []outline.Span{code(first.Statement())}}
	if first.Through != "" {
		it.Line = append(it.Line, faint("  which loads it,"))
	}
	if len(uses) == 1 {
		it.Import, it.Line = importOf(first), append(it.Line, faint("  in "+placeOf(first.Use)))
		return it
	}
	it.Line = append(it.Line, faint("  in "+source.Count(len(uses), "place")))
	for _, use := range uses {
		it.Details = append(it.Details, outline.Item{Import: importOf(use), Line: []outline.Span{code(placeOf(use.Use))}})
	}
	return it
}

func placeOf(use changes.Use) string {
	if use.At.IsZero() {
		return use.File
	}
	return use.Place()
}
