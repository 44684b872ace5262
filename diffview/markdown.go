package diffview

import (
	"fmt"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

const (
	// commentLimit is the most that GitHub takes in a comment. Counting bytes stays below it however characters are counted.
	commentLimit = 65536
	// reserve is for the frames of the sections, the note on what was cut, and a line that a script adds to find its comment.
	reserve = 2000
)

var severitySigns = map[Severity]string{Harmless: "✅", Notable: "⚠️", Grave: "❌"}

// Markdown is the report for a comment on a pull request: the verdict, the imports, and the rest folded.
// If it would not fit, the least important goes first, and it says what.
func (r *Report) Markdown() string {
	var out strings.Builder
	verdict, severity := r.Verdict()
	fmt.Fprintf(&out, "%s **%s**\n\n<sub>%s</sub>\n", severitySigns[severity], report.MarkdownText(verdict), report.MarkdownText(r.heading()))
	var cuts []string
	for _, s := range r.outline() {
		body, left := markdownBody(s, commentLimit-reserve-out.Len())
		switch {
		case body == "":
		case s.folded:
			fmt.Fprintf(&out, "\n<details><summary>%s (%d)</summary>\n%s\n</details>\n", s.title, s.count(), body)
		default:
			fmt.Fprintf(&out, "\n#### %s\n%s", s.title, body)
		}
		if left > 0 {
			cuts = append(cuts, fmt.Sprintf("%d of %d under “%s”", left, s.count(), s.title))
		}
	}
	if len(cuts) > 0 {
		fmt.Fprintf(&out, "\n_Cut to fit a comment: %s. `mapview diff --all` has everything._\n", source.List(cuts, len(cuts)))
	}
	return out.String()
}

func markdownBody(s section, room int) (body string, left int) {
	var out strings.Builder
	left = s.count()
	for _, g := range s.groups {
		lead := "\n"
		if len(g.title) > 0 {
			lead = "\n" + markdownSpans(g.title) + "\n\n"
		}
		for _, it := range g.items {
			text := lead + markdownItem(it, "")
			if out.Len()+len(text) > room {
				return out.String(), left
			}
			out.WriteString(text)
			lead, left = "", left-1
		}
	}
	return out.String(), left
}

func markdownItem(it item, indent string) string {
	label := ""
	switch {
	case it.row != nil:
		label = report.MarkdownText(it.label) + " "
	case it.label != "" && indent == "":
		label = "**" + it.label + "** "
	case it.label != "":
		label = it.label + ": "
	}
	text := indent + "- " + label + markdownSpans(it.line) + "\n"
	for _, detail := range it.details {
		text += markdownItem(detail, indent+"  ")
	}
	return text
}

// markdownSpans joins neighbouring code into one element, inside which the changes of a line are marked.
func markdownSpans(spans []span) string {
	var out strings.Builder
	for i, s := range spans {
		startsCode, endsCode := s.code && (i == 0 || !spans[i-1].code), s.code && (i == len(spans)-1 || !spans[i+1].code)
		if startsCode && endsCode {
			out.WriteString(report.MarkdownCode(s.text))
			continue
		}
		text := report.MarkdownText(s.text)
		if tag := map[report.Tone]string{report.Added: "ins", report.Removed: "del", report.Bad: "b"}[s.tone]; tag != "" {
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
