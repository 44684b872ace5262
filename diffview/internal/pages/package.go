package pages

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

// Package is all that is known of one package's change.
type Package struct {
	Change changes.PackageChange
	// Facts are lines under a label each.
	Facts []outline.Item
	Links []Link
	// Columns name the two sides of its exports. A side that lacks the package has no name.
	Columns [2]string
	Parts   []Part
	// Along are the other changes that it brought about.
	Along []changes.PackageChange
}

// Part is what stands under one heading: items, or the rows of a table of exports.
type Part struct {
	Title string
	// Count is the number of imports or packages that the items stand for.
	Count int
	// Remark is a sentence that comes first. It may be all that there is.
	Remark string
	Items  []outline.Item
	// Exports are the rows to show, and SameExports those to fold, since nothing in their subpaths changed.
	Exports, SameExports []ExportRow
}

func words(text string) outline.Span { return outline.Span{Text: text} }
func code(text string) outline.Span  { return outline.Span{Text: text, Code: true} }
func faint(text string) outline.Span { return outline.Span{Text: text, Tone: report.Faint} }

// Package makes a change's page. It reads the manifest of each version, which may download it.
func (p *Pages) Package(change changes.PackageChange) Package {
	compared := change
	if pair, isSwitch := p.switchOfRow[pairOf(change)]; isSwitch {
		compared = pair
	}
	// A workspace's exports can change while its package does not.
	known, isChanged := p.byKey[p.Key(change)]
	if isChanged {
		change = known
	}
	before, after := readRelease(p.report.Old, compared.Old, change.In), readRelease(p.report.New, compared.New, change.In)
	page := Package{Change: change, Facts: p.facts(change), Columns: p.columns(compared)}
	if pairOf(compared) != pairOf(change) {
		line := []outline.Span{words("your code goes from " + compared.Old.Version + " to " + compared.New.Version)}
		page.Facts = slices.Insert(page.Facts, 0, outline.Item{Label: "switch", Line: line})
	}
	newest := after
	if compared.New == nil {
		newest = before
	}
	if page.Links = linksOf(newest); page.Links == nil && newest.manifest != nil && !newest.isOwn {
		none := faint("unknown, since its package.json names no repository on the web")
		page.Facts = append(page.Facts, outline.Item{Label: "changelog", Line: []outline.Span{none}})
	}
	page.Parts = []Part{p.exportsPart(compared, before, after)}
	if !isChanged {
		return page
	}
	page.Parts, page.Along = slices.Insert(page.Parts, 0, p.importsPart(change)), p.along(change)
	for _, part := range []struct {
		title string
		kinds []changes.PackageKind
	}{
		{"Brings", []changes.PackageKind{changes.Added}},
		{"Drops", []changes.PackageKind{changes.Removed}},
		{"Changes with it", []changes.PackageKind{changes.Upgraded, changes.Downgraded, changes.Changed}},
	} {
		isOther := func(other changes.PackageChange) bool { return !slices.Contains(part.kinds, other.Kind) }
		if items := p.items(slices.DeleteFunc(slices.Clone(page.Along), isOther)); len(items) > 0 {
			page.Parts = append(page.Parts, Part{Title: part.title, Count: len(items), Items: items})
		}
	}
	if names := p.listedElsewhere(page); len(names) > 0 {
		line := []outline.Span{words(source.List(names, mostNames)), faint(", which the report lists elsewhere")}
		page.Facts = append(page.Facts, outline.Item{Label: "also changes", Line: line})
	} else if len(page.Along) == 0 {
		page.Facts = append(page.Facts, outline.Item{Label: "brings", Line: []outline.Span{faint("no other package, and drops none")}})
	}
	return page
}

func (p *Pages) columns(change changes.PackageChange) [2]string {
	switch before, after := change.Old, change.New; {
	case before == nil:
		return [2]string{"", cmp.Or(after.Version, p.report.New.Label)}
	case after == nil:
		return [2]string{cmp.Or(before.Version, p.report.Old.Label), ""}
	case before.Version == after.Version || before.Version == "" || after.Version == "":
		return [2]string{p.report.Old.Label, p.report.New.Label}
	default:
		return [2]string{before.Version, after.Version}
	}
}

// mostNames is how many packages a fact names.
const mostNames = 6

func (p *Pages) facts(change changes.PackageChange) (facts []outline.Item) {
	add := func(label string, tone report.Tone, line ...outline.Span) {
		facts = append(facts, outline.Item{Label: label, Tone: tone, Line: line})
	}
	for _, flag := range change.Flags {
		switch {
		case flag.IsAlarming():
			add(string(flag.Kind), report.Bad, words(flag.Text))
		case flag.IsRisk():
			add(string(flag.Kind), report.Warning, words(flag.Text))
		default:
			add(string(flag.Kind), report.Plain, words(flag.Text))
		}
	}
	if change.In != "" {
		add("project", report.Plain, code(change.In))
	}
	if names := dependentsOf(cmp.Or(change.New, change.Old)); len(names) > 0 {
		add("needed by", report.Plain, words(source.List(names, mostNames)))
	}
	if change.Old != nil && change.New != nil {
		if names := needsOnlyIn(change.New, change.Old); len(names) > 0 {
			add("now needs", report.Plain, words(source.List(names, mostNames)))
		}
		if names := needsOnlyIn(change.Old, change.New); len(names) > 0 {
			add("needed before", report.Plain, words(source.List(names, mostNames)))
		}
	}
	return facts
}

// dependentsOf has the project's own packages first.
func dependentsOf(p *graph.Package) []string {
	var own, others []string
	for _, edge := range p.Dependents {
		name := cmp.Or(edge.From.Name, edge.From.ID)
		if edge.From.Index == 0 {
			name = "the project"
		}
		if edge.Kind != graph.Prod {
			name += " (" + string(edge.Kind) + ")"
		}
		if edge.From.IsLocal() {
			own = append(own, name)
		} else if !slices.Contains(others, name) {
			others = append(others, name)
		}
	}
	return append(own, others...)
}

func needsOnlyIn(p, other *graph.Package) (names []string) {
	for _, edge := range p.Edges {
		if edge.To != nil && other.Edge(edge.Name) == nil {
			names = append(names, edge.Name)
		}
	}
	return names
}

// along is the rest of a direct dependency's fold. For any other package, it is the changes that only changed packages lead to from it.
func (p *Pages) along(change changes.PackageChange) (others []changes.PackageChange) {
	isBelow := func(other changes.PackageChange) bool { return other.Cause == change.Cause }
	if change.Name() != change.Cause || !p.isListed(change) {
		below := p.changedBelow(change)
		isBelow = func(other changes.PackageChange) bool { return below[p.Key(other)] }
	}
	for _, other := range p.Packages {
		if other.In == change.In && p.Key(other) != p.Key(change) && isBelow(other) {
			others = append(others, other)
		}
	}
	return others
}

// listedElsewhere names the changes below a package that its page lacks: the minor ones, and those that another dependency shares.
func (p *Pages) listedElsewhere(page Package) (names []string) {
	below := p.changedBelow(page.Change)
	delete(below, p.Key(page.Change))
	for _, change := range page.Along {
		delete(below, p.Key(change))
	}
	for key := range below {
		names = append(names, p.byKey[key].Name())
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func (p *Pages) isListed(change changes.PackageChange) bool {
	isSame := func(other changes.PackageChange) bool { return other.Old == change.Old && other.New == change.New }
	return slices.ContainsFunc(p.Packages, isSame)
}

func (p *Pages) changedBelow(top changes.PackageChange) map[string]bool {
	below := map[string]bool{}
	for _, sideOf := range []func(changes.PackageChange) *graph.Package{
		func(c changes.PackageChange) *graph.Package { return c.Old },
		func(c changes.PackageChange) *graph.Package { return c.New },
	} {
		unvisited := map[string]changes.PackageChange{}
		for _, change := range p.report.Packages {
			if side := sideOf(change); side != nil && change.In == top.In && !change.IsOnlyPeer() {
				unvisited[side.Label()] = change
			}
		}
		for queue := []*graph.Package{sideOf(top)}; len(queue) > 0 && queue[0] != nil; queue = queue[1:] {
			for _, edge := range queue[0].Edges {
				if edge.To == nil || edge.Kind == graph.Peer {
					continue
				}
				if change, isChanged := unvisited[edge.To.Label()]; isChanged {
					delete(unvisited, edge.To.Label())
					below[p.Key(change)], queue = true, append(queue, edge.To)
				}
			}
		}
	}
	return below
}
