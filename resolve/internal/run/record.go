package run

import (
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Record collects the steps and notes of a run.
type Record struct {
	Steps []trace.Step
	Notes []trace.Note
}

// Topic is a kind of step under one rule of a specification.
type Topic struct {
	Kind trace.Kind
	Rule string
}

// Recording reports whether steps are wanted. The rules ask only to skip work that serves a sentence alone.
func (r *Run) Recording() bool { return r.Record != nil && r.blocked == nil }

// Indent makes the following steps parts of the last one, until Outdent.
func (r *Run) Indent() { r.depth++ }

// Outdent undoes Indent.
func (r *Run) Outdent() { r.depth-- }

// Draft is a step that is being described. It costs no allocation when nothing records it.
type Draft struct {
	run           *Run
	topic         Topic
	outcome       trace.Outcome
	subject, path string
	span          source.Span
}

// Step starts a step, which Say or Fail ends.
func (r *Run) Step(topic Topic, outcome trace.Outcome) Draft {
	return Draft{run: r, topic: topic, outcome: outcome}
}

// About sets the step's subject.
func (d Draft) About(subject string) Draft { d.subject = subject; return d }

// At sets the text that decided the step.
func (d Draft) At(span source.Span) Draft { d.span = span; return d }

// On sets the path that the step looked at.
func (d Draft) On(path string) Draft { d.path = path; return d }

// Said is a recorded step, which can still be amended. Its methods do nothing if the step was not recorded.
type Said struct {
	record *Record
	index  int
}

// Say records the step with a Sentence.
func (d Draft) Say(format string, args ...string) Said {
	if !d.run.Recording() {
		return Said{}
	}
	return d.add(d.run.Sentence(format, args...))
}

func (d Draft) add(text string) Said {
	record := d.run.Record
	record.Steps = append(record.Steps, trace.Step{
		Kind: d.topic.Kind, Rule: d.topic.Rule, Depth: d.run.depth, Outcome: d.outcome,
		Text: text, Subject: d.subject, Span: d.span, Path: d.path,
	})
	return Said{record: record, index: len(record.Steps) - 1}
}

// Amend changes the step's outcome and text, once its parts are known.
func (s Said) Amend(outcome trace.Outcome, text string) {
	if s.record != nil {
		s.record.Steps[s.index].Outcome, s.record.Steps[s.index].Text = outcome, text
	}
}

// Detail lists the places that the step stands for.
func (s Said) Detail(details []string) {
	if s.record != nil {
		s.record.Steps[s.index].Details = details
	}
}

// Through names the link by which the step's path was reached.
func (s Said) Through(link string) {
	if s.record != nil {
		s.record.Steps[s.index].Via = link
	}
}

// Failure starts a step that Fail ends.
func (r *Run) Failure(topic Topic) Draft { return r.Step(topic, trace.Failed) }

// Fail records the step, and gives the failure that it describes.
func (d Draft) Fail(cause trace.Cause, code, format string, args ...string) *trace.Failure {
	failure := &trace.Failure{Code: code, Cause: cause, Message: d.run.Sentence(format, args...), Span: d.span, Path: d.path, Subject: d.subject}
	if d.run.Recording() {
		d.add(failure.Message)
	}
	return failure
}

// Forgive makes mere misses of the failures so far, since the search has gone on.
func (r *Run) Forgive() {
	if r.Record == nil {
		return
	}
	for i := range r.Record.Steps {
		if r.Record.Steps[i].Outcome == trace.Failed {
			r.Record.Steps[i].Outcome = trace.NoMatch
		}
	}
}

// Note records something that does not change the answer.
func (r *Run) Note(code string, at source.Span, format string, args ...string) {
	if r.Recording() {
		r.Record.Notes = append(r.Record.Notes, trace.Note{Code: code, Span: at, Text: r.Sentence(format, args...)})
	}
}

// Sentence fills in a format: %s takes text as it is, %q quotes it, and %p shortens a path.
// The arguments are strings, not interfaces, so that a call that records nothing allocates nothing.
func (r *Run) Sentence(format string, args ...string) string {
	// Most sentences fit, and so take one allocation.
	out := make([]byte, 0, 512)
	for {
		at := strings.IndexByte(format, '%')
		if at < 0 || len(args) == 0 {
			return string(append(out, format...))
		}
		out = append(out, format[:at]...)
		switch format[at+1] {
		case 'q':
			out = strconv.AppendQuoteToGraphic(out, args[0])
		case 'p':
			out = append(out, tree.Short(r.Root, args[0])...)
		default:
			out = append(out, args[0]...)
		}
		format, args = format[at+2:], args[1:]
	}
}

// Misses gathers places that were tried in vain, so that they become one step.
type Misses struct {
	run    *Run
	topic  Topic
	places []string
}

// Misses starts a list of places.
func (r *Run) Misses(topic Topic) Misses { return Misses{run: r, topic: topic} }

// Add notes one more place.
func (m *Misses) Add(path string) {
	if m.run.Recording() {
		m.places = append(m.places, path)
	}
}

// Say records the places so far, if there are any, as the only %s of the format.
func (m *Misses) Say(format string) {
	if len(m.places) == 0 {
		return
	}
	shown := make([]string, len(m.places))
	for i, place := range m.places {
		shown[i] = tree.Short(m.run.Root, place)
	}
	summary := shown[0]
	if len(shown) > 1 {
		summary += " (and " + strconv.Itoa(len(shown)-1) + " more)"
	}
	said := m.run.Step(m.topic, trace.NoMatch).On(m.places[0]).Say(format, summary)
	if len(shown) > 1 {
		said.Detail(shown)
	}
	m.places = nil
}
