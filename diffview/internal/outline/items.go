package outline

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

func words(text string) Span { return Span{Text: text} }
func code(text string) Span  { return Span{Text: text, Code: true} }
func faint(text string) Span { return Span{Text: text, Tone: report.Faint} }

func (l layout) surfaceItems(isOwn bool) (items []Item) {
	for _, change := range l.Surfaces {
		if changes.IsOwnSurface(change) == isOwn {
			items = append(items, surfaceItem(change))
		}
	}
	return items
}

func surfaceItem(change changes.SurfaceChange) Item {
	versions := strings.TrimRight(" "+change.Package.Versions(), " ")
	it := Item{Surface: &change, Line: []Span{code(change.Package.Name()), faint(versions + " "), words(change.Text)}}
	if slices.Contains([]changes.SurfaceKind{changes.ESMOnly, changes.ExportsAdded, changes.SubpathsRemoved}, change.Kind) {
		it.Line[2].Tone = report.Warning
	}
	most := 3
	if changes.IsOwnSurface(change) {
		most = MostItems
	}
	for _, text := range change.Items[:min(len(change.Items), most)] {
		it.Details = append(it.Details, Item{Line: []Span{code(text)}})
	}
	if more := len(change.Items) - most; more > 0 {
		it.Details = append(it.Details, Item{Line: []Span{faint("and " + strconv.Itoa(more) + " more")}})
	}
	return it
}

var packageTones = map[changes.PackageKind]report.Tone{
	changes.Added: report.Good, changes.Removed: report.Bad, changes.Upgraded: report.Accent, changes.Downgraded: report.Warning, changes.Changed: report.Warning,
}

func packageGroup(g changes.Group) ItemGroup {
	title := []Span{words("Through "), code(g.Cause)}
	if g.Cause == "" {
		title = []Span{words(g.Title())}
	}
	var own *changes.PackageChange
	if first := g.Changes[0]; first.Name() == g.Cause {
		own, title = &first, append(title, faint(" "+first.Versions()))
	}
	if g.In != "" {
		title = append(title, words(" in "), code(g.In))
	}
	return ItemGroup{Title: title, Package: own, Items: Mapped(g.Changes, func(change changes.PackageChange) Item {
		it := Item{Package: &change, Tone: packageTones[change.Kind], Label: string(change.Kind), Line: []Span{code(change.Name()), words(" " + change.Versions())}}
		for _, flag := range change.Flags {
			if flag.IsRisk() {
				it.Line = append(it.Line, Span{Text: "  ! " + string(flag.Kind), Tone: riskTone(flag)})
			} else {
				it.Line = append(it.Line, faint("  ("+flag.Text+")"))
			}
		}
		if change.IsMajor() && change.IsDirect() {
			it.Line = append(it.Line, Span{Text: "  major", Tone: report.Warning})
		}
		return it
	})}
}

// packageGroups gives no title to the direct dependencies that changed alone, and so need none.
func packageGroups(all []changes.Group) (groups []ItemGroup) {
	for _, g := range all {
		next := packageGroup(g)
		if len(g.Changes) > 1 || g.Changes[0].Name() != g.Cause || g.In != "" {
			groups = append(groups, next)
		} else if last := len(groups) - 1; last >= 0 && groups[last].Title == nil {
			groups[last].Items = append(groups[last].Items, next.Items...)
		} else {
			groups = append(groups, ItemGroup{Items: next.Items})
		}
	}
	return groups
}

func riskTone(flag changes.Flag) report.Tone {
	if flag.IsAlarming() {
		return report.Bad
	}
	return report.Warning
}

// RiskItems has each risk once, with the packages that share it.
func RiskItems(r *changes.Report) (items []Item) {
	var flags []changes.Flag
	packages := map[changes.Flag][]changes.PackageChange{}
	for _, change := range r.Packages {
		for _, flag := range change.Flags {
			if flag.IsRisk() && packages[flag] == nil {
				flags = append(flags, flag)
			}
			packages[flag] = append(packages[flag], change)
		}
	}
	slices.SortStableFunc(flags, func(a, b changes.Flag) int {
		return slices.Index(changes.RiskKinds, a.Kind) - slices.Index(changes.RiskKinds, b.Kind)
	})
	for _, flag := range flags {
		first := packages[flag][0]
		it := Item{Package: &first, Tone: riskTone(flag), Label: string(flag.Kind), Line: []Span{code(first.Name()), faint(" " + first.Versions() + ": "), words(flag.Text)}}
		it.Accept = &model.Acceptance{Package: changes.LabelOf(first), Kind: string(flag.Kind)}
		if others := Mapped(packages[flag][1:], changes.PackageChange.Name); len(others) > 0 {
			most := 3
			if r.Unabridged {
				most = len(others)
			}
			it.Details = []Item{{Label: "also", Line: []Span{words(source.List(others, most))}}}
		}
		items = append(items, it)
	}
	return items
}

func scopeGroup(scope changes.ScopeChange) ItemGroup {
	return ItemGroup{Scope: &scope, Title: []Span{words("In "), code(scope.Name)}, Items: Mapped(scope.Rows, rowItem)}
}

func rowItem(row changes.Row) Item {
	it := Item{Row: &row, Line: []Span{code(row.Specifier), words("  ")}}
	switch {
	case row.Old == "":
		it.Tone, it.Label, it.Line = report.Good, "+", append(it.Line, code(row.New))
	case row.New == "":
		it.Tone, it.Label, it.Line = report.Bad, "-", append(it.Line, code(row.Old))
	default:
		before, after := row.Marks()
		it.Label, it.Line = "~", slices.Concat(it.Line, Marked(before, report.Removed), []Span{words(" → ")}, Marked(after, report.Added))
	}
	if row.Unexamined {
		it.Line = append(it.Line, faint("  (files not examined)"))
	}
	if changes.ConditionOf(row) != "" {
		it.Details = append(it.Details, Item{Label: "chosen by", Line: []Span{words(changes.ConditionOf(row))}})
	}
	if row.Programs != "" {
		it.Line = append(it.Line, faint("  in "+row.Programs))
	}
	return it
}

// Marked colours the segments that changed.
func Marked(segments []changes.Segment, tone report.Tone) []Span {
	return Mapped(segments, func(segment changes.Segment) Span {
		if segment.Changed {
			return Span{Text: segment.Text, Code: true, Tone: tone}
		}
		return code(segment.Text)
	})
}

func gapGroups(r *changes.Report) []ItemGroup {
	var groups, imports []ItemGroup
	if len(r.UnexaminedImports) > 0 {
		imports = append(imports, ItemGroup{Title: []Span{words(source.Count(len(r.UnexaminedImports), "import") + " that may resolve or load differently")}, Items: Mapped(r.UnexaminedImports, func(use changes.Use) Item {
			return Item{Line: useSpans(use)}
		})})
	}
	position := map[string]int{}
	for _, gap := range r.Unexamined {
		if _, seen := position[gap.Reason]; !seen {
			position[gap.Reason], groups = len(groups), append(groups, ItemGroup{Fetchable: gap.Fetchable, Title: []Span{words("Since " + gap.Reason)}})
		}
		g := &groups[position[gap.Reason]]
		g.Items = append(g.Items, Item{Line: []Span{code(gap.Package)}})
	}
	return append(groups, imports...)
}

// Unindented gives a section's groups to a format that does not indent them. One with no title would seem part of the one above.
func Unindented(s Section) []ItemGroup {
	groups := slices.Clone(s.Groups)
	for i := 1; i < len(groups); i++ {
		if s.Kind == PackageSection && groups[i].Title == nil {
			groups[i].Title = []Span{words("Changed alone")}
		}
	}
	return groups
}

func acceptedItem(a changes.Accepted) Item {
	reason := Item{Label: "reason", Line: []Span{words(a.Reason)}}
	return Item{Tone: report.Faint, Label: a.Kind, Line: []Span{code(a.Package), words(": " + a.Finding)}, Details: []Item{reason}}
}
