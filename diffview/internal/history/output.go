package history

import (
	"io"
	"time"

	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/diffview/internal/render/json"
	"github.com/mapview-app/mapview/diffview/internal/render/text"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
)

// Item is an entry as a line with its details.
func (e Entry) Item() outline.Item {
	it := outline.ImportItem(e.Change)
	it.Line = []outline.Span{{Text: e.Commit.Subject}}
	if e.Commit.Hash != "" {
		it.Line = append([]outline.Span{{Text: e.Commit.Short(), Code: true}, {Text: "  " + e.Commit.Time.Format(time.DateOnly) + "  ", Tone: report.Faint}}, it.Line...)
	}
	if e.Unexamined > 0 {
		doubt := "one of the " + source.Count(e.Unexamined, "commit") + " before it that could not be examined"
		it.Details = append(it.Details, outline.Item{Label: "or", Line: []outline.Span{{Text: doubt, Tone: report.Warning}}})
	}
	return it
}

// Text is an entry for a terminal.
func (e Entry) Text(style report.Style) string { return text.Item(e.Item(), style) }

// Summary says what was searched, in a sentence or more.
func (h *History) Summary() []string {
	found := "No commit changed it"
	if len(h.Entries) > 0 {
		found = source.Count(len(h.Entries), "change")
	} else if h.Unexamined > 0 {
		found = "No change found"
	}
	found += "; examined " + source.Count(h.Examined, "version")
	if h.Oldest.Hash != "" {
		found += ", back to " + h.Oldest.Short() + " of " + h.Oldest.Time.Format(time.DateOnly)
	}
	lines := []string{found}
	if h.Unexamined > 0 {
		lines = append(lines, source.Count(h.Unexamined, "commit")+" could not be examined; for the newest, "+h.Reason)
	}
	if h.IsCut {
		lines = append(lines, "There are older commits; a higher --max-count goes further")
	} else if h.IsShallow {
		lines = append(lines, `This is a shallow clone; "git fetch --unshallow" gets the older commits`)
	}
	return lines
}

type jsonHistory struct {
	Specifier  string      `json:"specifier"`
	Commits    []jsonEntry `json:"commits"`
	Examined   int         `json:"examined"`
	Unexamined int         `json:"unexamined"`
	Reason     string      `json:"reason,omitempty"`
	Complete   bool        `json:"complete"`
}

type jsonEntry struct {
	Commit     string    `json:"commit,omitempty"`
	Date       time.Time `json:"date,omitzero"`
	Subject    string    `json:"subject"`
	Before     string    `json:"before"`
	Unexamined int       `json:"unexamined,omitempty"`
	json.Import
}

// WriteJSON writes the history for other programs.
func (h *History) WriteJSON(w io.Writer) error {
	return report.WriteJSON(w, jsonHistory{
		Specifier: h.Now.Query.Specifier, Examined: h.Examined, Unexamined: h.Unexamined, Reason: h.Reason, Complete: h.Unexamined == 0 && !h.IsCut && !h.IsShallow,
		Commits: outline.Mapped(h.Entries, func(e Entry) jsonEntry {
			return jsonEntry{Commit: e.Commit.Hash, Date: e.Commit.Time, Subject: e.Commit.Subject, Before: e.Before, Unexamined: e.Unexamined, Import: json.ImportOf(e.Change)}
		}),
	})
}
