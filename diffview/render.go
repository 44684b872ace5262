package diffview

import (
	"io"

	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/diffview/internal/render/annotations"
	"github.com/mapview-app/mapview/diffview/internal/render/html"
	"github.com/mapview-app/mapview/diffview/internal/render/json"
	"github.com/mapview-app/mapview/diffview/internal/render/markdown"
	"github.com/mapview-app/mapview/diffview/internal/render/patch"
	"github.com/mapview-app/mapview/diffview/internal/render/text"
	"github.com/mapview-app/mapview/resolve/report"
)

// Text is the report for a terminal. Unless all is set, a long list ends early and says how much it leaves out.
func (r *Report) Text(style report.Style, all bool) string {
	shown := *r.changes()
	shown.Unabridged = shown.Unabridged || all
	return text.Render(&shown, style)
}

// Omitted counts, in a sentence, what the Outline leaves out unless the report is Unabridged. It is empty if nothing is.
func (r *Report) Omitted() string { return outline.Omitted(r.changes()) }

// Markdown is the report for a comment on a pull request. If it would not fit, the least important goes first, and it says what.
func (r *Report) Markdown() string { return markdown.Render(r.changes()) }

// HTML is the report as one page, which has no script and loads nothing.
func (r *Report) HTML() string { return html.Render(r.changes(), nil) }

// WriteJSON writes the report for other programs.
func (r *Report) WriteJSON(w io.Writer) error { return json.Write(r.changes(), w) }

// Patch is the report as a unified diff.
func (r *Report) Patch() string { return patch.Render(r.changes()) }

// Annotations are GitHub's workflow commands. dir is the project's folder in its repository.
func (r *Report) Annotations(dir string) string { return annotations.Render(r.changes(), dir) }

// Outline is the report as the text, the Markdown, the HTML and the window all lay it out.
func (r *Report) Outline() []Section { return outline.Of(r.changes()) }

type (
	// Section is one part of an outline.
	Section = outline.Section
	// SectionKind says what a section's items are.
	SectionKind = outline.SectionKind
	// ItemGroup is the items under one title.
	ItemGroup = outline.ItemGroup
	// Item is one line with its details.
	Item = outline.Item
	// Span is a stretch of a line.
	Span = outline.Span
)

// The kinds of section.
const (
	ImportSection     = outline.ImportSection
	SurfaceSection    = outline.SurfaceSection
	PackageSection    = outline.PackageSection
	UnexaminedSection = outline.UnexaminedSection
	MapSection        = outline.MapSection
	RiskSection       = outline.RiskSection
	NoteSection       = outline.NoteSection
)
