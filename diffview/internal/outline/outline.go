// Package outline is a report as the text, the Markdown, the HTML and the window all tell it. Each of those only decorates.
package outline

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

// Section is one part of a report.
type Section struct {
	Kind   SectionKind
	Title  string
	Groups []ItemGroup
	// Folded sections are details that a reader opens on demand.
	Folded bool
	// Lengthy sections can run to thousands of lines.
	Lengthy bool
}

// SectionKind says what a section's items are.
type SectionKind int

// The kinds.
const (
	ImportSection SectionKind = iota
	SurfaceSection
	PackageSection
	UnexaminedSection
	MapSection
	RiskSection
	NoteSection
	ProgramSection
	DoubtSection
	AcceptedSection
	RemedySection
	UpgradeSection
)

// ItemGroup is the items under one title, which may be empty.
type ItemGroup struct {
	Title []Span
	Items []Item
	// Scope is set in a MapSection. Fetchable reports, in an UnexaminedSection, that a download would get the packages.
	Scope     *changes.ScopeChange
	Fetchable bool
	// Package is set in a PackageSection, if the dependency that a group is named after has changed itself.
	Package *changes.PackageChange
}

// Item is one line with its details.
type Item struct {
	Tone  report.Tone
	Label string
	Line  []Span
	// Details are further lines, each under its own label.
	Details []Item
	// At most one of these is set: the change that the line tells.
	Import  *changes.ImportChange
	Surface *changes.SurfaceChange
	Package *changes.PackageChange
	Row     *changes.Row
	// Program names the program whose change the line tells.
	Program string
	// Try has the versions that the line offers, as the arguments of mapview try.
	Try []string
	// Accept, if set, is how mapview.toml accepts the finding, once it has a reason.
	Accept *model.Acceptance

	// alike are the further programs that the item stands for.
	alike []string
}

// Span is a stretch of a line. Any may hold a stranger's text.
type Span struct {
	Text string
	// Code is for names and paths.
	Code bool
	Tone report.Tone
}

// Count is the number of a section's items.
func (s Section) Count() (items int) {
	for _, g := range s.Groups {
		items += len(g.Items)
	}
	return items
}

// Of lays out a report, by risk. It has no empty section, and unless the report is Unabridged, nothing that Omitted counts.
func Of(r *changes.Report) []Section {
	review := changes.ReviewOf(r)
	l, isProject := abridged(r), r.New.Project.ImportMap == ""
	only := func(items []Item) []ItemGroup { return []ItemGroup{{Items: items}} }
	sections := []Section{
		{Kind: ImportSection, Title: "Broken imports", Groups: only(l.importItems(true))},
		{Kind: RemedySection, Title: "Versions that work", Groups: only(Mapped(review.Remedies, remedyItem))},
		{Kind: DoubtSection, Title: "Imports that may fail", Groups: only(Mapped(review.Doubts, doubtItem)), Lengthy: true},
		{Kind: RiskSection, Title: "Risks in the lockfile", Groups: only(RiskItems(r)), Lengthy: true},
		{Kind: SurfaceSection, Title: "What your own packages export", Groups: only(l.surfaceItems(true)), Lengthy: true},
		{Kind: ProgramSection, Title: "What each program loads", Groups: only(l.programItems()), Folded: len(review.Programs) > 5, Lengthy: true},
		{Kind: PackageSection, Title: "Packages", Groups: packageGroups(l.Groups()), Folded: len(l.Packages) > 5, Lengthy: true},
		{Kind: ImportSection, Title: "Changed imports", Groups: only(l.importItems(false)), Folded: true, Lengthy: true},
		{Kind: MapSection, Title: "Map rows that your programs use", Groups: Mapped(review.Used, scopeGroup), Folded: true, Lengthy: true},
		{Kind: SurfaceSection, Title: "What your dependencies export", Groups: only(l.surfaceItems(false)), Folded: true, Lengthy: true},
		{Kind: AcceptedSection, Title: "Accepted in " + model.ConfigName, Groups: only(Mapped(review.Accepted, acceptedItem)), Lengthy: true},
		{Kind: NoteSection, Title: "Also", Groups: only(Mapped(r.Notes, func(note string) Item { return Item{Line: []Span{words(note)}} }))},
		{Kind: UnexaminedSection, Title: "Not examined", Groups: gapGroups(r), Folded: true, Lengthy: true},
		{Kind: MapSection, Title: mapTitles[r.Map], Groups: Mapped(l.Scopes, scopeGroup), Folded: isProject, Lengthy: isProject && !r.ListsMap},
	}
	return slices.DeleteFunc(sections, func(s Section) bool { return s.Count() == 0 })
}

// MostItems is how many a Lengthy section shows, unless the report is Unabridged.
const MostItems = 30

// Tones has the colour of each severity.
var Tones = map[changes.Severity]report.Tone{changes.Harmless: report.Good, changes.Notable: report.Warning, changes.Grave: report.Bad}

// Plain is a line without decoration.
func Plain(line []Span) string {
	return strings.Join(Mapped(line, func(s Span) string { return s.Text }), "")
}

var mapTitles = map[changes.MapKind]string{changes.Table: "Resolution table", changes.ImportMap: "Import map", changes.PackageMap: "Package map"}

// Mapped converts each element of a list.
func Mapped[T, R any](list []T, convert func(T) R) []R {
	converted := make([]R, len(list))
	for i, element := range list {
		converted[i] = convert(element)
	}
	return converted
}

// Heading says what was compared.
func Heading(r *changes.Report) string {
	text := r.Old.Label + " → " + r.New.Label
	if r.New.Project.ImportMap != "" {
		return text
	}
	if before, after := report.ReadFrom(r.Old.Project), report.ReadFrom(r.New.Project); r.Old.Project.Manager != r.New.Project.Manager {
		text += ", from " + before + " → " + after
	} else if len(r.New.Project.IgnoredLockfiles) > 0 {
		text += ", from " + after
	}
	if r.In != "" {
		text += ", in " + r.In
	}
	if len(r.Projects) > 0 {
		text += ", with " + source.List(r.Projects, 3)
	}
	if r.ByTool {
		return text + ", each under the tool that handles its file"
	}
	return text + ", under " + r.Query.Profile
}
