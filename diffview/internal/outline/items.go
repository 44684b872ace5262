package outline

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

func words(text string) Span { return Span{Text: text} }
func code(text string) Span  { return Span{Text: text, Code: true} }
func faint(text string) Span { return Span{Text: text, Tone: report.Faint} }

var importTones = map[changes.ImportKind]report.Tone{changes.Broken: report.Bad, changes.FormatChanged: report.Warning, changes.Moved: report.Accent, changes.Fixed: report.Good}

// ImportItem tells how an import changed.
func ImportItem(change changes.ImportChange) Item {
	it := Item{Import: &change, Tone: importTones[change.Kind], Label: string(change.Kind), Line: []Span{code(change.Place()), words("  "), code(change.Statement())}}
	detail := func(label string, line ...Span) { it.Details = append(it.Details, Item{Label: label, Line: line}) }
	detail("was", outcomeSpans(change.Old)...)
	detail("now", outcomeSpans(change.New)...)
	before, after := firstDifference(change)
	detail("differs at", faint(before+" → "), words(after))
	if change.New.Failure != nil && after != change.New.Diagnosis {
		detail("cause", words(change.New.Diagnosis))
	}
	for _, note := range change.New.Notes {
		if strings.HasPrefix(note.Code, "ERR_") {
			detail("note", Span{Text: report.NoteText(note), Tone: report.Warning})
		}
	}
	if len(change.New.Fixes) > 0 {
		detail("fix", words(change.New.Fixes[0].Text))
	}
	return it
}

func outcomeSpans(t *trace.Trace) []Span {
	if t.Format == "" {
		return []Span{code(Outcome(t))}
	}
	return []Span{code(Outcome(t)), faint(", " + t.Format.InWords())}
}

func surfaceItem(change changes.SurfaceChange) Item {
	it := Item{Surface: &change, Line: []Span{code(change.Package.Name()), faint(" " + change.Package.Versions() + " "), words(change.Text)}}
	if slices.Contains([]changes.SurfaceKind{changes.ESMOnly, changes.ExportsAdded, changes.SubpathsRemoved}, change.Kind) {
		it.Line[2].Tone = report.Warning
	}
	const most = 5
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
	return ItemGroup{Title: title, Items: Mapped(g.Changes, func(change changes.PackageChange) Item {
		it := Item{Package: &change, Tone: packageTones[change.Kind], Label: string(change.Kind), Line: []Span{code(change.Name()), words(" " + change.Versions())}}
		for _, flag := range change.Flags {
			if flag.IsAlarming() {
				it.Line = append(it.Line, Span{Text: "  ! " + flag.Text, Tone: report.Bad})
			} else {
				it.Line = append(it.Line, faint("  ("+flag.Text+")"))
			}
		}
		return it
	})}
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
	var groups []ItemGroup
	if len(r.UnexaminedImports) > 0 {
		groups = append(groups, ItemGroup{Title: []Span{words(source.Count(len(r.UnexaminedImports), "import") + " that may resolve differently")}, Items: Mapped(r.UnexaminedImports, func(use changes.Use) Item {
			return Item{Line: []Span{code(use.Place()), words("  "), code(use.Statement())}}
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
	return groups
}

// firstDifference says what each trace did at the first step that differs.
func firstDifference(c changes.ImportChange) (before, after string) {
	sentence := func(t *trace.Trace, step int) string {
		if step < 0 {
			return "The answer is " + Outcome(t)
		}
		return t.Steps[step].Sentence()
	}
	return sentence(c.Old, c.OldStep), sentence(c.New, c.NewStep)
}

// Outcome is a trace's answer in a few words that do not depend on where its package is installed.
func Outcome(t *trace.Trace) string {
	if t.Failure != nil {
		return t.Failure.Code
	}
	text := cmp.Or(t.InPackage, t.URL)
	if t.Package != "" {
		text = t.Package + "/" + text
	}
	return text
}
