package outline

import (
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

// OfRanking has a section for each verdict that some upgrade has.
func OfRanking(r changes.Ranking) []Section {
	section := func(title string, upgrades []changes.Upgrade) Section {
		isFetchable := slices.ContainsFunc(upgrades, func(u changes.Upgrade) bool { return u.Fetchable })
		return Section{Kind: UpgradeSection, Title: title, Groups: []ItemGroup{{Items: Mapped(upgrades, upgradeItem), Fetchable: isFetchable}}}
	}
	holding := r.With(changes.UpgradeHolds)
	// Those with a risk are sorted first.
	risky := count(holding, func(u changes.Upgrade) bool { return len(u.Risks) > 0 })
	sections := []Section{
		section("Breaks an import", r.With(changes.UpgradeBreaks)),
		section("Unknown", r.With(changes.UpgradeUnknown)),
		section("No break found, but a risk", holding[:risky]),
		section("No break found", holding[risky:]),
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
	case u.Broken == 1:
		it.Line = append(it.Line, faint("  1 import breaks"))
	case u.Broken > 1:
		it.Line = append(it.Line, faint("  "+source.Count(u.Broken, "import")+" break"))
	case u.Verdict == changes.UpgradeUnknown:
	case u.Imports == 0:
		it.Line = append(it.Line, faint("  no import reaches it"))
	default:
		it.Line = append(it.Line, faint("  "+source.Count(u.Imports, "import")+" checked"))
	}
	if u.Place != "" {
		detail("at", code(withoutStore(u.Place)), words("  "), code(u.Statement))
	}
	if u.Reason != "" {
		detail("because", words(withoutStore(u.Reason)))
	}
	if u.Verdict == changes.UpgradeHolds {
		it.Details = append(it.Details, riskDetails(u.Risks, it.Try)...)
	}
	it.Details = append(it.Details, Mapped(u.Remedies, remedyItem)...)
	return it
}
