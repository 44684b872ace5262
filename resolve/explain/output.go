package explain

import (
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Verdict says in a sentence whether the error happens here.
func (e Error) Verdict() string {
	verdict := "mapview could not reproduce it, so its cause is still open"
	switch {
	case e.Symptom != nil:
		return e.Symptom.verdict(e.Reproduced)
	case e.Reproduced:
		verdict = strings.TrimSuffix("It fails here too. "+e.Cause, ". ")
	case e.Cause != "":
		verdict = "A likely cause: " + e.Cause
	case e.Query.From == "":
		verdict = "mapview cannot tell which import that is"
	case e.Trace != nil && e.Trace.Failure.IsOpen(), e.Load != nil && e.Load.Outcome == trace.LoadUnknown:
		verdict = "Whether it fails here is unknown"
	}
	if e.Others > 0 {
		verdict += ". The message fits " + source.Count(e.Others, "other import") + " as well"
	}
	return verdict
}

// Text is the report for a terminal. Only a single error has its steps.
func (r *Report) Text(style report.Style) string {
	var parts []string
	for _, e := range r.Errors {
		text := style.Paint(report.Faint, e.Tool+" says: ") + style.Paint(report.Strong, e.Message) + "\n" + style.Paint(report.Plain, e.Verdict()) + "\n"
		text += bullets(e.Differences, style) + report.CausesText(r.Root, nil, nil, e.Fixes, style)
		if e.Trace != nil {
			t := *e.Trace
			// The log settles a doubt, and whatever else would excuse the failure.
			if e.Reproduced && t.Failure != nil && !t.Failure.IsOpen() && t.Verdict.Build == nil {
				t.Verdict = trace.Verdict{Status: trace.Fault}
			}
			if len(r.Errors) > 1 {
				t.Steps = nil
			}
			text += "\n" + report.Text(&t, style)
		} else if e.Load != nil && e.Load.Outcome != trace.Loads {
			t := &trace.Trace{Query: e.Query, Result: trace.Result{Program: e.Program, Guess: e.Guess}}
			heading := "load " + tree.Short(r.Root, e.Query.From) + report.InProgram(t)
			text += "\n" + report.LoadText(r.Root, heading, report.Rules(t), "", e.Load, style, false)
		}
		if e.Symptom != nil {
			text += e.Symptom.text(r.Root, style)
		}
		parts = append(parts, text)
	}
	if r.Leads != nil {
		const checked = "mapview checked the text against the import errors that it knows, looked up what it mentions, and did not find what is wrong."
		const heading = "That rules nothing out. These are leads from what it mentions, and not an answer:"
		parts = append(parts, style.Paint(report.Strong, checked)+"\n"+style.Paint(report.Strong, heading)+"\n"+bullets(r.Leads, style))
	}
	if r.IsCut {
		parts = append(parts, "The log has more errors; mapview explains the first "+strconv.Itoa(complaint.Most)+"\n")
	}
	return r.pnp.ByPackage(strings.Join(parts, "\n"+style.Paint(report.Faint, "────")+"\n\n"))
}

func bullets(sentences []string, style report.Style) (text string) {
	for _, sentence := range sentences {
		text += style.Paint(report.Warning, "  - ") + style.Paint(report.Plain, sentence) + "\n"
	}
	return text
}

// Document is a Report in JSON.
type Document struct {
	Errors []errorInJSON `json:"errors"`
	Cut    bool          `json:"cut,omitempty"`
	Leads  []string      `json:"leads,omitempty"`
}

type errorInJSON struct {
	Message     string          `json:"message"`
	Tool        string          `json:"tool"`
	Profile     string          `json:"profile"`
	Program     string          `json:"program,omitempty"`
	Guess       bool            `json:"guess,omitempty"`
	Specifier   string          `json:"specifier"`
	From        string          `json:"from"`
	Mode        trace.Mode      `json:"mode,omitempty"`
	Reproduced  bool            `json:"reproduced"`
	Differences []string        `json:"differences,omitempty"`
	Cause       string          `json:"cause,omitempty"`
	Fixes       []report.Remark `json:"fixes,omitempty"`
	Trace       *report.Trace   `json:"trace,omitempty"`
	Load        *report.Load    `json:"load,omitempty"`
	Symptom     *symptomInJSON  `json:"symptom,omitempty"`
}

// Document converts the report.
func (r *Report) Document() Document {
	d := Document{Errors: []errorInJSON{}, Cut: r.IsCut, Leads: r.Leads}
	for _, e := range r.Errors {
		out := errorInJSON{
			Message: e.Message, Tool: e.Tool, Profile: e.Query.Profile, Specifier: e.Query.Specifier, Mode: e.Query.Mode,
			Program: e.Program, Guess: e.Guess, Reproduced: e.Reproduced, Differences: e.Differences, Symptom: e.Symptom.inJSON(r.Root),
			Cause: e.Cause, Fixes: report.FixesOf(r.Root, e.Fixes),
		}
		if e.Query.From != "" {
			out.From = tree.Short(r.Root, e.Query.From)
		}
		if e.Trace != nil {
			out.Trace = new(report.TraceOf(e.Trace))
		} else {
			out.Load = report.LoadOf(r.Root, e.Load)
		}
		d.Errors = append(d.Errors, out)
	}
	return d
}
