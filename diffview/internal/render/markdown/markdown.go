// Package markdown renders a report for a comment on a pull request.
package markdown

import (
	"fmt"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

const (
	// commentLimit is the most that GitHub takes in a comment. Counting bytes stays below it however characters are counted.
	commentLimit = 65536
	// reserve is for the frames of the sections, the note on what was cut, and a line that a script adds to find its comment.
	reserve = 2000
)

var severitySigns = map[changes.Severity]string{changes.Harmless: "✅", changes.Notable: "⚠️", changes.Grave: "❌"}

// Render gives the report for a comment on a pull request: the verdict, the imports, and the rest folded.
// If it would not fit, the least important goes first, and it says what.
func Render(r *changes.Report) string {
	var out strings.Builder
	verdict, severity := r.Verdict()
	fmt.Fprintf(&out, "%s **%s**\n\n<sub>%s</sub>\n", severitySigns[severity], report.MarkdownText(verdict), report.MarkdownText(outline.Heading(r)))
	if coverage := r.Coverage(); coverage != "" && !r.IsEmpty() {
		fmt.Fprintf(&out, "\n<sub>%s</sub>\n", report.MarkdownText(coverage))
	}
	var cuts []string
	for _, s := range outline.Of(r) {
		total := s.Count()
		if !r.Unabridged {
			s = outline.Condensed(s)
		}
		most := s.Count()
		if s.Lengthy && !r.Unabridged {
			most = min(most, outline.MostItems)
		}
		body, left := markdownBody(s, commentLimit-reserve-out.Len(), most)
		switch {
		case body == "":
		case s.Folded:
			fmt.Fprintf(&out, "\n<details><summary>%s (%d)</summary>\n%s\n</details>\n", s.Title, total, body)
		default:
			fmt.Fprintf(&out, "\n#### %s\n%s", s.Title, body)
		}
		if left > 0 {
			cuts = append(cuts, fmt.Sprintf("%d of %d under “%s”", left, s.Count(), s.Title))
		}
	}
	var notes []string
	if len(cuts) > 0 {
		notes = append(notes, "Cut to fit a comment: "+source.List(cuts, len(cuts)))
	}
	if omitted := outline.Omitted(r); omitted != "" {
		notes = append(notes, omitted)
	}
	if len(notes) > 0 {
		fmt.Fprintf(&out, "\n_%s. `mapview diff --all` has everything._\n", strings.Join(notes, ". "))
	}
	return out.String()
}

func markdownBody(s outline.Section, room, most int) (body string, left int) {
	var out strings.Builder
	left = s.Count()
	for _, g := range outline.Unindented(s) {
		lead := "\n"
		if len(g.Title) > 0 {
			lead = "\n" + markdownSpans(g.Title) + "\n\n"
		}
		for _, it := range g.Items {
			text := lead + markdownItem(it, "")
			if out.Len()+len(text) > room || s.Count()-left == most {
				return out.String(), left
			}
			out.WriteString(text)
			lead, left = "", left-1
		}
	}
	return out.String(), left
}

func markdownItem(it outline.Item, indent string) string {
	label := ""
	switch {
	case it.Row != nil:
		label = report.MarkdownText(it.Label) + " "
	case it.Label != "" && indent == "":
		label = "**" + it.Label + "** "
	case it.Label != "":
		label = it.Label + ": "
	}
	text := indent + "- " + label + markdownSpans(it.Line) + "\n"
	for _, detail := range it.Details {
		text += markdownItem(detail, indent+"  ")
	}
	return text
}

// markdownSpans joins neighbouring code into one element, inside which the changes of a line are marked.
func markdownSpans(spans []outline.Span) string {
	var out strings.Builder
	for i, s := range spans {
		startsCode, endsCode := s.Code && (i == 0 || !spans[i-1].Code), s.Code && (i == len(spans)-1 || !spans[i+1].Code)
		if startsCode && endsCode {
			out.WriteString(report.MarkdownCode(s.Text))
			continue
		}
		text := report.MarkdownText(s.Text)
		if tag := map[report.Tone]string{report.Added: "ins", report.Removed: "del", report.Bad: "b"}[s.Tone]; tag != "" {
			text = "<" + tag + ">" + text + "</" + tag + ">"
		}
		if startsCode {
			text = "<code>" + text
		}
		if endsCode {
			text += "</code>"
		}
		out.WriteString(text)
	}
	return out.String()
}
