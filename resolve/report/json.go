package report

import (
	"io"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
	v1 "github.com/go-json-experiment/json/v1"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// WriteJSON writes a value as every command does: indented, with escapes for what could mislead a terminal, and none for HTML.
func WriteJSON[T any](w io.Writer, value T) error {
	// Unlike encoding/json, this encoder indents as it goes, and needs no copy of the whole document.
	encoder := jsontext.NewEncoder(printableWriter{w}, v1.DefaultOptionsV1(), jsontext.EscapeForHTML(false), jsontext.WithIndent("  "))
	return json.MarshalEncode(encoder, value)
}

// printableWriter relies on the encoder, which writes only whole tokens.
type printableWriter struct{ io.Writer }

func (w printableWriter) Write(encoded []byte) (int, error) {
	if _, err := w.Writer.Write(source.PrintableJSON(encoded)); err != nil {
		return 0, err
	}
	return len(encoded), nil
}

// Answer is a result in the form of the batch protocol.
type Answer struct {
	URL    string       `json:"url,omitempty"`
	Format trace.Format `json:"format,omitempty"`
	Error  *AnswerError `json:"error,omitempty"`
	// Profile is the one that auto chose.
	Profile string `json:"profile,omitempty"`
	// Program is the one that auto answered for, and Guess reports that the rules are a guess.
	Program string `json:"program,omitempty"`
	Guess   bool   `json:"guess,omitempty"`
	Load    *Load  `json:"load,omitempty"`
}

// AnswerError is a failure in the form of the batch protocol.
type AnswerError struct {
	Code    string `json:"code"`
	Message string `json:"message"`
}

// AnswerOf converts a result.
func AnswerOf(result trace.Result) Answer {
	answer := Answer{URL: result.URL, Format: result.Format, Profile: result.Chosen, Program: result.Program, Guess: result.Guess}
	if f := result.Failure; f != nil {
		answer.Error = &AnswerError{Code: f.Code, Message: f.Message}
	}
	return answer
}

// AppendAnswer appends a result as one line of JSON. It gives what encoding an Answer would, without reflection.
func AppendAnswer(line []byte, result trace.Result) []byte {
	if f := result.Failure; f != nil {
		line = appendString(append(line, `{"error":{"code":`...), f.Code)
		line = append(appendString(append(line, `,"message":`...), f.Message), '}')
	} else {
		line = appendString(append(line, `{"url":`...), result.URL)
	}
	if result.Failure == nil && result.Format != "" {
		line = appendString(append(line, `,"format":`...), string(result.Format))
	}
	if result.Chosen != "" {
		line = appendString(append(line, `,"profile":`...), result.Chosen)
	}
	if result.Program != "" {
		line = appendString(append(line, `,"program":`...), result.Program)
	}
	if result.Guess {
		line = append(line, `,"guess":true`...)
	}
	return append(line, "}\n"...)
}

// appendString appends a JSON string. Bytes that are not UTF-8 become U+FFFD.
func appendString(out []byte, text string) []byte {
	start := len(out)
	out, _ = jsontext.AppendQuote(out, text)
	return append(out[:start], source.PrintableJSON(out[start:])...)
}

// Source is a span in JSON.
type Source struct {
	File   string `json:"file"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
	Text   string `json:"text"`
}

// sourceOf converts a span, and gives nil for a zero one.
func sourceOf(root string, span source.Span) *Source {
	if span.IsZero() {
		return nil
	}
	return &Source{File: tree.Short(root, span.File.Path), Line: span.Line(), Column: span.Column(), Text: span.Excerpt()}
}

// Step is a step in JSON.
type Step struct {
	Kind    trace.Kind    `json:"kind"`
	Depth   int           `json:"depth"`
	Outcome trace.Outcome `json:"outcome"`
	Text    string        `json:"text"`
	Rule    string        `json:"rule,omitempty"`
	Subject string        `json:"subject,omitempty"`
	Source  *Source       `json:"source,omitempty"`
	Details []string      `json:"details,omitempty"`
}

// StepOf converts a step.
func StepOf(root string, step trace.Step) Step {
	return Step{
		Kind: step.Kind, Depth: step.Depth, Outcome: step.Outcome, Text: step.Sentence(), Rule: step.Rule,
		Subject: step.Subject, Source: sourceOf(root, step.Span), Details: step.Details,
	}
}

// Remark is a note or a fix in JSON.
type Remark struct {
	Code   string       `json:"code,omitempty"`
	Text   string       `json:"text"`
	Source *Source      `json:"source,omitempty"`
	Query  *trace.Query `json:"query,omitempty"`
	URL    string       `json:"url,omitempty"`
	Patch  string       `json:"patch,omitempty"`
}

// FixesOf converts fixes.
func FixesOf(root string, fixes []trace.Fix) []Remark {
	remarks := []Remark{}
	for _, fix := range fixes {
		remarks = append(remarks, Remark{Text: fix.Text, Source: sourceOf(root, fix.Span), Query: fix.Query, URL: fix.Result.URL, Patch: fix.Patch})
	}
	return remarks
}

func notesOf(root string, notes []trace.Note) []Remark {
	remarks := []Remark{}
	for _, note := range notes {
		remarks = append(remarks, Remark{Code: note.Code, Text: note.Text, Source: sourceOf(root, note.Span)})
	}
	return remarks
}

// Trace is a trace in JSON: the batch answer, and all that explains it.
type Trace struct {
	Answer
	Specifier     string       `json:"specifier"`
	From          string       `json:"from"`
	Mode          trace.Mode   `json:"mode"`
	Profile       string       `json:"profile"`
	ProfileOrigin string       `json:"profileOrigin,omitempty"`
	Approximate   bool         `json:"approximate,omitempty"`
	Historical    bool         `json:"historical,omitempty"`
	Unbuilt       bool         `json:"unbuilt,omitempty"`
	Verdict       trace.Status `json:"verdict,omitempty"`
	// Doubt says what is not known of a failure that is no fault.
	Doubt      string       `json:"doubt,omitempty"`
	Setting    string       `json:"setting,omitempty"`
	Conditions []string     `json:"conditions"`
	Package    string       `json:"package,omitempty"`
	Cause      trace.Cause  `json:"cause,omitempty"`
	Diagnosis  string       `json:"diagnosis,omitempty"`
	Source     *Source      `json:"source,omitempty"`
	Expect     *Expectation `json:"expect,omitempty"`
	Fixes      []Remark     `json:"fixes"`
	Notes      []Remark     `json:"notes"`
	Steps      []Step       `json:"steps"`
}

// TraceOf converts a trace.
func TraceOf(t *trace.Trace) Trace {
	out := Trace{
		Answer: AnswerOf(t.Result), Specifier: t.Query.Specifier, From: tree.ToOS(t.Query.From), Mode: t.Query.Mode,
		Profile: t.Query.Profile, ProfileOrigin: t.ProfileOrigin, Setting: t.Setting, Conditions: append([]string{}, t.Active...), Package: t.Package,
		Fixes: FixesOf(t.Root, t.Fixes), Notes: notesOf(t.Root, t.Notes), Approximate: t.Approximate, Historical: t.Historical, Unbuilt: t.Unbuilt, Steps: []Step{},
	}
	out.Load, out.Verdict = LoadOf(t.Root, t.Load), t.Verdict.Status
	if t.Verdict.Status == trace.Doubt {
		out.Doubt = t.Verdict.Reason
	}
	if t.Failure != nil {
		out.Cause, out.Diagnosis, out.Source = t.Failure.Cause, t.Diagnosis, sourceOf(t.Root, t.At)
	}
	for _, step := range t.Steps {
		out.Steps = append(out.Steps, StepOf(t.Root, step))
	}
	return out
}

// Expectation is the answer to "why not this file?" in JSON.
type Expectation struct {
	File string `json:"file"`
	Met  bool   `json:"met"`
	Text string `json:"text"`
	// Step is an index into the trace's steps.
	Step   *int    `json:"step,omitempty"`
	Change *Remark `json:"change,omitempty"`
}

// ExpectationOf converts an expectation.
func ExpectationOf(root string, e trace.Expectation) *Expectation {
	out := &Expectation{File: tree.Short(root, e.File), Met: e.Met, Text: e.Text}
	if e.Step >= 0 {
		out.Step = &e.Step
	}
	if e.Change != nil {
		out.Change = &FixesOf(root, []trace.Fix{*e.Change})[0]
	}
	return out
}
