package outline

import (
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

// OfRanking has a section for each verdict that some upgrade has.
func OfRanking(r changes.Ranking) []Section {
	section := func(title string, verdict changes.UpgradeVerdict) Section {
		upgrades := r.With(verdict)
		isFetchable := slices.ContainsFunc(upgrades, func(u changes.Upgrade) bool { return u.Fetchable })
		return Section{Kind: UpgradeSection, Title: title, Groups: []ItemGroup{{Items: Mapped(upgrades, upgradeItem), Fetchable: isFetchable}}}
	}
	sections := []Section{
		section("Breaks an import", changes.UpgradeBreaks),
		section("Unknown", changes.UpgradeUnknown),
		section("No break found", changes.UpgradeHolds),
	}
	return slices.DeleteFunc(sections, func(s Section) bool { return s.Count() == 0 })
}

var verdictTones = map[changes.UpgradeVerdict]report.Tone{
	changes.UpgradeBreaks: report.Bad, changes.UpgradeUnknown: report.Warning, changes.UpgradeHolds: report.Good,
}

func upgradeItem(u changes.Upgrade) Item {
	it := Item{Tone: verdictTones[u.Verdict], Label: u.Name, Line: []Span{words(u.Old)}}
	detail := func(label string, line ...Span) { it.Details = append(it.Details, Item{Label: label, Line: line}) }
	if u.New != "" {
		it.Line, it.Try = []Span{words(u.Old + " → " + u.New)}, []string{u.Name + "@" + u.New}
	}
	switch {
	case u.Verdict != changes.UpgradeHolds:
	case u.Imports == 0:
		it.Line = append(it.Line, faint("  no import reaches it"))
	default:
		it.Line = append(it.Line, faint("  "+source.Count(u.Imports, "import")+" checked"))
	}
	if u.Place != "" {
		at := []Span{code(withoutStore(u.Place)), words("  "), code(u.Statement)}
		if u.Broken > 1 {
			at = append(at, faint("  and "+source.Count(u.Broken-1, "more import")))
		}
		detail("at", at...)
	}
	if u.Reason != "" {
		detail("because", words(withoutStore(u.Reason)))
	}
	it.Details = append(it.Details, Mapped(u.Remedies, remedyItem)...)
	const mostRisks = 2
	for i, risk := range u.Risks[:min(len(u.Risks), mostRisks)] {
		line := []Span{words(risk.Text)}
		// A range that is not met names both its packages, unless it is the package's own.
		if risk.Package != u.Name+"@"+u.New {
			line = []Span{code(risk.Package), words(": " + risk.Text)}
		}
		if i == mostRisks-1 && len(u.Risks) > mostRisks {
			line = append(line, faint("  and "+source.Count(len(u.Risks)-mostRisks, "more risk")))
		}
		it.Details = append(it.Details, Item{Label: "risk", Tone: report.Warning, Line: line})
	}
	return it
}
