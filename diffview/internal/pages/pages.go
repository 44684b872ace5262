// Package pages is a report for a reader who can open folds and follow links. The window and the HTML both draw it.
package pages

import (
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/model/graph"
)

// Pages has a report's sections, whose counts are those of its verdict, and gives a page for each package.
type Pages struct {
	// Sections are the outline's, with every package, since a fold hides what a terminal must leave out.
	Sections []outline.Section
	// Packages are the changes that the verdict counts.
	Packages []changes.PackageChange
	// Omitted counts what the sections leave out, in a sentence. It is empty if nothing is.
	Omitted string

	report *changes.Report
	byKey  map[string]changes.PackageChange
	// importsAlike has each import's cause, and flagsAlike counts the packages with each flag.
	importsAlike map[importKey][]changes.ImportChange
	flagsAlike   map[changes.Flag]int
}

// Key names a change, whichever instances of its packages stand for it.
func (p *Pages) Key(change changes.PackageChange) string {
	label := func(side *graph.Package) string {
		if side == nil {
			return ""
		}
		return side.Label()
	}
	return change.In + "\n" + label(change.Old) + "\n" + label(change.New)
}

type importKey struct{ place, statement string }

func keyOf(change changes.ImportChange) importKey {
	return importKey{change.Place(), change.Statement()}
}

// Of lays a report out. It reads no file.
func Of(r *changes.Report) *Pages {
	p := &Pages{
		report: r, byKey: map[string]changes.PackageChange{},
		importsAlike: map[importKey][]changes.ImportChange{}, flagsAlike: map[changes.Flag]int{},
	}
	var peers []changes.PackageChange
	for _, change := range r.Packages {
		p.byKey[p.Key(change)] = change
		for _, flag := range change.Flags {
			p.flagsAlike[flag]++
		}
		if change.IsOnlyPeer() {
			peers = append(peers, change)
		} else {
			p.Packages = append(p.Packages, change)
		}
	}
	if len(p.Packages) == 0 {
		p.Packages, peers = peers, nil
	}
	for _, alike := range outline.ByCause(r.Imports) {
		for _, change := range alike {
			p.importsAlike[keyOf(change)] = alike
		}
	}
	p.layOut(peers)
	return p
}

func isPackageSection(s outline.Section) bool { return s.Kind == outline.PackageSection }

// layOut puts every package in the outline. Those with only a new peer get a section of their own, since the verdict leaves them out.
func (p *Pages) layOut(peers []changes.PackageChange) {
	p.Sections = outline.Of(p.report)
	shortened := *p.report
	shortened.Packages = nil
	at := slices.IndexFunc(p.Sections, isPackageSection)
	if at >= 0 {
		for _, it := range itemsOf(p.Sections[at]) {
			shortened.Packages = append(shortened.Packages, *it.Package)
		}
		p.Sections = slices.Delete(p.Sections, at, at+1)
	}
	p.Omitted = outline.Omitted(&shortened)
	if len(p.Packages) > 0 {
		p.Sections = slices.Insert(p.Sections, max(at, 0), p.sectionOf(p.Packages))
	}
	if len(peers) > 0 {
		s := p.sectionOf(peers)
		s.Title, s.Folded, s.Groups = "Same version, with a new peer", true, []outline.ItemGroup{{Items: itemsOf(s)}}
		p.Sections = append(p.Sections, s)
	}
}

// sectionOf has the outline tell some package changes, and leave none out.
func (p *Pages) sectionOf(packages []changes.PackageChange) outline.Section {
	some := changes.Report{Old: p.report.Old, New: p.report.New, Imports: p.report.Imports, Packages: packages, Unabridged: true}
	sections := outline.Of(&some)
	return sections[slices.IndexFunc(sections, isPackageSection)]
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
	if len(packages) == 0 {
		return nil
	}
	return itemsOf(p.sectionOf(packages))
}

// Head splits a group of packages into the change of the dependency that it is named after, if that has one, and the rest.
func (p *Pages) Head(g outline.ItemGroup) (own *outline.Item, rest []outline.Item) {
	if first := g.Items[0].Package; len(g.Title) > 0 && first != nil && first.Name() == first.Cause {
		return &g.Items[0], g.Items[1:]
	}
	return nil, g.Items
}
