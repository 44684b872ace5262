// Package pages is a report for a reader who can open folds and follow links. The window and the HTML both draw it.
package pages

import (
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
)

// Pages has a report's sections, whose counts are those of its verdict, and gives a page for each package.
type Pages struct {
	// Sections are the outline's, and then folds for the minor changes that it only counts.
	Sections []outline.Section
	// Packages are the changes that the verdict counts.
	Packages []changes.PackageChange

	report  *changes.Report
	omitted string
	minor   []outline.Section
	byKey   map[string]changes.PackageChange
	// rowOfSwitch and switchOfRow tie a switch between two releases to the row that tells it.
	rowOfSwitch map[string]string
	switchOfRow map[string]changes.PackageChange
	// importsAlike has each import's cause, and flagsAlike counts the packages with each flag.
	importsAlike map[importKey][]changes.ImportChange
	flagsAlike   map[changes.Flag]int
}

type importKey struct{ place, statement string }

func keyOf(change changes.ImportChange) importKey {
	return importKey{change.Place(), change.Statement()}
}

// Of lays a report out. It reads no file.
func Of(r *changes.Report) *Pages {
	p := &Pages{
		Sections: outline.Of(r), Packages: r.Listed(), report: r, byKey: map[string]changes.PackageChange{},
		importsAlike: map[importKey][]changes.ImportChange{}, flagsAlike: map[changes.Flag]int{},
	}
	for _, change := range r.Packages {
		p.byKey[p.Key(change)] = change
		for _, flag := range change.Flags {
			p.flagsAlike[flag]++
		}
	}
	for _, alike := range outline.ByCause(r.Imports) {
		for _, change := range alike {
			p.importsAlike[keyOf(change)] = alike
		}
	}
	p.findSwitches()
	p.addMinor()
	return p
}

// Omitted counts the rows of the map that the sections leave out, in a sentence. It is empty if nothing is.
func Omitted(p *Pages) string { return p.omitted }

// itemsIn has the outline tell some of the report's findings, and leave none out.
func (p *Pages) itemsIn(some changes.Report, kind outline.SectionKind) (items []outline.Item) {
	some.Old, some.New, some.Unabridged = p.report.Old, p.report.New, true
	for _, s := range outline.Of(&some) {
		if s.Kind == kind {
			items = append(items, itemsOf(s)...)
		}
	}
	return items
}

func itemsOf(s outline.Section) (items []outline.Item) {
	for _, g := range s.Groups {
		items = append(items, g.Items...)
	}
	return items
}

// Count is the number of findings in a section, as the verdict counts them.
func (p *Pages) Count(s outline.Section) (findings int) {
	for _, it := range itemsOf(s) {
		findings += p.Alike(s.Kind, it)
	}
	return findings
}

// Alike is the number of findings that one item of a section stands for: the imports with one cause, or the packages with one risk.
func (p *Pages) Alike(kind outline.SectionKind, it outline.Item) int {
	if kind == outline.ImportSection && it.Import != nil {
		return max(len(p.ImportsLike(*it.Import)), 1)
	}
	if flag, isRisk := riskOf(it); isRisk && kind == outline.RiskSection {
		return p.flagsAlike[flag]
	}
	return 1
}

// ImportsLike lists the imports that changed for the same reason as one. The first is the one that has an item.
func (p *Pages) ImportsLike(change changes.ImportChange) []changes.ImportChange {
	return p.importsAlike[keyOf(change)]
}

func riskOf(it outline.Item) (changes.Flag, bool) {
	if it.Package != nil {
		for _, flag := range it.Package.Flags {
			if string(flag.Kind) == it.Label {
				return flag, true
			}
		}
	}
	return changes.Flag{}, false
}

// Sharing lists the packages that have the risk which an item tells.
func (p *Pages) Sharing(risk outline.Item) []outline.Item {
	flag, _ := riskOf(risk)
	lacksIt := func(change changes.PackageChange) bool { return !slices.Contains(change.Flags, flag) }
	return p.items(slices.DeleteFunc(slices.Clone(p.report.Packages), lacksIt))
}

func (p *Pages) items(packages []changes.PackageChange) []outline.Item {
	return p.itemsIn(changes.Report{Packages: packages}, outline.PackageSection)
}

// Title is a group's title, with words for the scope that the outline calls ".".
func (p *Pages) Title(g outline.ItemGroup) []outline.Span {
	if g.Scope != nil && g.Scope.Name == "." {
		return []outline.Span{words("In the project's root")}
	}
	return g.Title
}

// HowAsked says which programs use a row of the map, and what chose its targets. It is nil if the row does not tell.
func (p *Pages) HowAsked(row changes.Row) (line []outline.Span) {
	if row.Programs != "" {
		line = append(line, faint("in "+row.Programs))
	}
	if changes.ConditionOf(row) != "" {
		line = append(line, faint(", chosen by "), code(changes.ConditionOf(row)))
	}
	return line
}
