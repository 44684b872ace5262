package diffview

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The outline is the report as text, Markdown and HTML all tell it. Each only escapes and decorates.

type section struct {
	title  string
	groups []group
	// folded sections are details that a reader opens on demand.
	folded bool
	// lengthy sections can run to thousands of lines.
	lengthy bool
}

type group struct {
	title []span
	items []item
}

type item struct {
	tone  report.Tone
	label string
	line  []span
	// details are further lines, each under its own label.
	details []item
	// row is set for a row of a map, which HTML shows side by side.
	row *Row
}

type span struct {
	text string
	// code is for names and paths. Any span may hold a stranger's text.
	code bool
	tone report.Tone
}

func words(text string) span { return span{text: text} }
func code(text string) span  { return span{text: text, code: true} }
func faint(text string) span { return span{text: text, tone: report.Faint} }

func (s section) count() (items int) {
	for _, g := range s.groups {
		items += len(g.items)
	}
	return items
}

func (r *Report) outline() []section {
	isProject := r.New.Project.ImportMap == ""
	sections := []section{
		{title: "Your imports", groups: []group{{items: mapped(r.Imports, importItem)}}},
		{title: "What packages offer", groups: []group{{items: mapped(r.Surfaces, surfaceItem)}}, folded: true},
		{title: "Packages", groups: mapped(r.Groups(), packageGroup), folded: true},
		{title: "Not examined", groups: r.gapGroups(), folded: true, lengthy: true},
		{title: mapTitles[r.Map], groups: mapped(r.Scopes, scopeGroup), folded: isProject, lengthy: isProject},
	}
	return slices.DeleteFunc(sections, func(s section) bool { return s.count() == 0 })
}

var mapTitles = map[MapKind]string{Table: "Resolution table", ImportMap: "Import map", PackageMap: "Package map"}

func mapped[T, R any](list []T, convert func(T) R) []R {
	converted := make([]R, len(list))
	for i, element := range list {
		converted[i] = convert(element)
	}
	return converted
}

// heading says what was compared.
func (r *Report) heading() string {
	text := r.Old.Label + " → " + r.New.Label
	if r.New.Project.ImportMap != "" {
		return text
	}
	if before, after := report.ReadFrom(r.Old.Project), report.ReadFrom(r.New.Project); r.Old.Project.Manager != r.New.Project.Manager {
		text += ", from " + before + " → " + after
	} else if len(r.New.Project.IgnoredLockfiles) > 0 {
		text += ", from " + after
	}
	if r.ByTool {
		return text + ", each under the tool that handles its file"
	}
	return text + ", under " + r.Query.Profile
}

// Place is "file:line".
func (u Use) Place() string { return u.File + ":" + strconv.Itoa(u.At.Line()) }

// Statement is the import as it would be written.
func (u Use) Statement() string {
	return report.Statement(trace.Query{Specifier: u.Specifier, Mode: u.Mode})
}

var importTones = map[ImportKind]report.Tone{Broken: report.Bad, FormatChanged: report.Warning, Moved: report.Accent, Fixed: report.Good}

func importItem(change ImportChange) item {
	it := item{tone: importTones[change.Kind], label: string(change.Kind), line: []span{code(change.Place()), words("  "), code(change.Statement())}}
	detail := func(label string, line ...span) { it.details = append(it.details, item{label: label, line: line}) }
	detail("was", outcomeSpans(change.Old)...)
	detail("now", outcomeSpans(change.New)...)
	before, after := change.parting()
	detail("parts at", faint(before+" → "), words(after))
	if change.New.Failure != nil && after != change.New.Diagnosis {
		detail("cause", words(change.New.Diagnosis))
	}
	for _, note := range change.New.Notes {
		if strings.HasPrefix(note.Code, "ERR_") {
			detail("note", span{text: report.NoteText(note), tone: report.Warning})
		}
	}
	if len(change.New.Fixes) > 0 {
		detail("fix", words(change.New.Fixes[0].Text))
	}
	return it
}

func outcomeSpans(t *trace.Trace) []span {
	if t.Format == "" {
		return []span{code(outcome(t))}
	}
	return []span{code(outcome(t)), faint(", " + t.Format.InWords())}
}

func surfaceItem(change SurfaceChange) item {
	it := item{line: []span{code(change.Package.Name()), faint(" " + change.Package.Versions() + " "), words(change.Text)}}
	if slices.Index(surfaceKinds, change.Kind) <= slices.Index(surfaceKinds, SubpathsRemoved) {
		it.line[2].tone = report.Warning
	}
	const most = 5
	for _, text := range change.Items[:min(len(change.Items), most)] {
		it.details = append(it.details, item{line: []span{code(text)}})
	}
	if more := len(change.Items) - most; more > 0 {
		it.details = append(it.details, item{line: []span{faint("and " + strconv.Itoa(more) + " more")}})
	}
	return it
}

var packageTones = map[PackageKind]report.Tone{
	Added: report.Good, Removed: report.Bad, Upgraded: report.Accent, Downgraded: report.Warning, Changed: report.Warning,
}

func packageGroup(g Group) group {
	title := []span{words("Through "), code(g.Cause)}
	if g.Cause == "" {
		title = []span{words(g.Title())}
	}
	return group{title: title, items: mapped(g.Changes, func(change PackageChange) item {
		it := item{tone: packageTones[change.Kind], label: string(change.Kind), line: []span{code(change.Name()), words(" " + change.Versions())}}
		for _, flag := range change.Flags {
			if flag.IsAlarming() {
				it.line = append(it.line, span{text: "  ! " + flag.Text, tone: report.Bad})
			} else {
				it.line = append(it.line, faint("  ("+flag.Text+")"))
			}
		}
		return it
	})}
}

func scopeGroup(scope ScopeChange) group {
	return group{title: []span{words("In "), code(scope.Name)}, items: mapped(scope.Rows, rowItem)}
}

func rowItem(row Row) item {
	it := item{row: &row, line: []span{code(row.Specifier), words("  ")}}
	switch {
	case row.Old == "":
		it.tone, it.label, it.line = report.Good, "+", append(it.line, code(row.New))
	case row.New == "":
		it.tone, it.label, it.line = report.Bad, "-", append(it.line, code(row.Old))
	default:
		before, after := row.Marks()
		it.label, it.line = "~", slices.Concat(it.line, markedSpans(before, report.Removed), []span{words(" → ")}, markedSpans(after, report.Added))
	}
	if row.Unexamined {
		it.line = append(it.line, faint("  (files not examined)"))
	}
	return it
}

func markedSpans(segments []Segment, tone report.Tone) []span {
	return mapped(segments, func(segment Segment) span {
		if segment.Changed {
			return span{text: segment.Text, code: true, tone: tone}
		}
		return code(segment.Text)
	})
}

func (r *Report) gapGroups() []group {
	var groups []group
	if len(r.UnexaminedImports) > 0 {
		groups = append(groups, group{title: []span{words(source.Count(len(r.UnexaminedImports), "import") + " whose outcome may have changed")}, items: mapped(r.UnexaminedImports, func(use Use) item {
			return item{line: []span{code(use.Place()), words("  "), code(use.Statement())}}
		})})
	}
	position := map[string]int{}
	for _, gap := range r.Unexamined {
		if _, seen := position[gap.Reason]; !seen {
			position[gap.Reason], groups = len(groups), append(groups, group{title: []span{words("Since " + gap.Reason)}})
		}
		g := &groups[position[gap.Reason]]
		g.items = append(g.items, item{line: []span{code(gap.Package)}})
	}
	return groups
}
