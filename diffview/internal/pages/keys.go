package pages

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
)

// A workspace may switch to another release while the old one stays for other dependents. The packages then list only the new release,
// as added, but its imports and exports are told against the old one. Both are one page.

func labelOf(p *graph.Package) string {
	if p == nil {
		return ""
	}
	return p.Label()
}

// pairOf names the two releases of a change, whichever instances stand for them.
func pairOf(change changes.PackageChange) string {
	return change.In + "\n" + labelOf(change.Old) + "\n" + labelOf(change.New)
}

// Key names the row among the packages that tells a change.
func (p *Pages) Key(change changes.PackageChange) string {
	return cmp.Or(p.rowOfSwitch[pairOf(change)], pairOf(change))
}

// Has reports whether a change has such a row.
func (p *Pages) Has(change changes.PackageChange) bool {
	_, has := p.byKey[p.Key(change)]
	return has
}

// Because is the package change behind an import's, if it has one.
func (p *Pages) Because(change changes.ImportChange) (because changes.PackageChange, has bool) {
	if change.Because == nil {
		return because, false
	}
	because = *change.Because
	because.In = change.In
	return because, true
}

func (p *Pages) findSwitches() {
	p.rowOfSwitch, p.switchOfRow = map[string]string{}, map[string]changes.PackageChange{}
	for _, surface := range p.report.Surfaces {
		p.noteSwitch(surface.Package)
	}
	for _, changed := range p.report.Imports {
		if because, has := p.Because(changed); has {
			p.noteSwitch(because)
		}
	}
}

func (p *Pages) noteSwitch(pair changes.PackageChange) {
	if p.Has(pair) || pair.Old == nil || pair.New == nil || pair.New.IsLocal() {
		return
	}
	hasNew := func(c changes.PackageChange) bool { return c.In == pair.In && labelOf(c.New) == pair.New.Label() }
	hasOld := func(c changes.PackageChange) bool { return c.In == pair.In && labelOf(c.Old) == pair.Old.Label() }
	at := slices.IndexFunc(p.report.Packages, hasNew)
	if at < 0 {
		at = slices.IndexFunc(p.report.Packages, hasOld)
	}
	if at < 0 {
		return
	}
	row := p.report.Packages[at]
	p.rowOfSwitch[pairOf(pair)] = pairOf(row)
	if _, isKnown := p.switchOfRow[pairOf(row)]; !isKnown && (row.Old == nil || row.New == nil) {
		p.switchOfRow[pairOf(row)] = pair
	}
}
