package lesson

import (
	"bytes"
	"encoding/json"
	"io"

	"github.com/mapview-app/mapview/resolve/report"
)

type lessonJSON struct {
	Name    string            `json:"name"`
	Title   string            `json:"title"`
	Summary string            `json:"summary,omitempty"`
	Files   map[string]string `json:"files,omitempty"`
	Pages   []pageJSON        `json:"pages"`
}

type pageJSON struct {
	Prose      string             `json:"prose"`
	Question   string             `json:"question,omitempty"`
	Choices    []choiceJSON       `json:"choices,omitempty"`
	Answer     string             `json:"answer,omitempty"`
	After      string             `json:"after,omitempty"`
	Trace      *report.Trace      `json:"trace,omitempty"`
	Comparison *report.Comparison `json:"comparison,omitempty"`
	Diff       json.RawMessage    `json:"diff,omitempty"`
}

type choiceJSON struct {
	Text  string `json:"text"`
	Right bool   `json:"right"`
}

// WriteJSON writes the lesson with what the resolver answers on each page.
func (l *Lesson) WriteJSON(w io.Writer) error {
	written := lessonJSON{Name: l.ID, Title: l.Title, Summary: l.Summary, Files: l.Files}
	for i, page := range l.Pages {
		outcome := l.Run(l.Files, i)
		if outcome.Err != nil {
			return l.pageError(i, "", "%s", outcome.problem())
		}
		p := pageJSON{Prose: page.Prose, Question: page.Question, Answer: outcome.Answer, After: page.After}
		for _, choice := range page.Choices {
			p.Choices = append(p.Choices, choiceJSON{Text: choice, Right: outcome.IsRight(choice)})
		}
		if outcome.Trace != nil {
			p.Trace = new(report.TraceOf(outcome.Trace))
		}
		if outcome.Comparison != nil {
			p.Comparison = new(report.ComparisonOf(outcome.Comparison))
		}
		if outcome.Diff != nil {
			var diff bytes.Buffer
			if err := outcome.Diff.WriteJSON(&diff); err != nil {
				return err
			}
			p.Diff = diff.Bytes()
		}
		written.Pages = append(written.Pages, p)
	}
	return report.WriteJSON(w, written)
}
