package report

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Statement is the query as it would be written in a module.
func Statement(q trace.Query) string {
	if form, isOther := otherStatements[q.Written]; isOther {
		return fmt.Sprintf(form, strconv.QuoteToGraphic(q.Specifier))
	}
	if !q.Written.IsScript() {
		return strings.ReplaceAll(string(q.Written), "-", " ") + " " + strconv.QuoteToGraphic(q.Specifier)
	}
	if q.Mode == trace.Require {
		return "require(" + strconv.QuoteToGraphic(q.Specifier) + ")"
	}
	return "import " + strconv.QuoteToGraphic(q.Specifier)
}

// otherStatements are the forms of the imports that are not JavaScript's own.
var otherStatements = map[script.ImportKind]string{
	script.Address: "new URL(%s)", script.Worker: "new Worker(%s)", script.ComponentPart: "src=%s",
	script.CSSImport: "@import %s", script.SassImport: "@import %s", script.LessImport: "@import %s", script.SassUse: "@use %s",
	script.Composes: "composes from %s", script.CSSURL: "url(%s)", script.TailwindPlugin: "@plugin %s",
}

// Destination is a result in a few words: the file relative to root, the URL, or the error's code.
func Destination(root string, result trace.Result) string {
	switch {
	case result.Failure != nil && result.Failure.Cause == trace.Unknown:
		return "unknown"
	case result.Failure != nil:
		return result.Failure.Code
	case result.Path != "" && strings.HasPrefix(result.URL, "file:"):
		suffix := ""
		if at := strings.IndexAny(result.URL, "?#"); at >= 0 {
			suffix = result.URL[at:]
		}
		return tree.Short(root, result.Path) + suffix
	}
	return result.URL
}

// Place is "file:line" for a span, and empty for a zero one.
func Place(root string, span source.Span) string {
	if span.IsZero() {
		return ""
	}
	return tree.Short(root, span.File.Path) + ":" + strconv.Itoa(span.Line())
}

// Rules names the profile of a trace, where it came from, and the active conditions.
func Rules(t *trace.Trace) string {
	text := t.Query.Profile
	if t.ProfileOrigin != "" {
		text += " (" + t.ProfileOrigin + ")"
	}
	switch {
	case t.Approximate && t.Guess:
		text += ", which is approximate and so a guess"
	case t.Approximate:
		text += ", which is approximate"
	case t.Historical:
		text += ", a historical design"
	case t.Guess:
		text += ", which is a guess"
	}
	if len(t.Active) > 0 {
		text += ", with the conditions " + strings.Join(t.Active, ", ")
	}
	return text
}

// InProgram ends a heading with the program that a trace is for. It is empty for a guess, and where the rules were given.
func InProgram(t *trace.Trace) string {
	if t.Program == "" || t.Program == model.ConfigName || t.Query.ImportMap+t.Query.PackageMap != "" || resolve.IsURL(t.Query.From) {
		return ""
	}
	return ", in the program " + t.Program
}

// Mark is the word that stands before a trace's answer, and its tone.
func Mark(t *trace.Trace) (string, Tone) {
	switch {
	case t.Failure == nil && t.Disputed:
		return "?", Warning
	case t.Failure == nil:
		return "OK", Good
	case t.Failure.IsOpen(), t.Verdict.Status == trace.Doubt:
		return "?", Warning
	}
	return "FAIL", Bad
}

// Text is a trace for a terminal: the answer first, then the steps.
func Text(t *trace.Trace, style Style) string {
	w := textWriter{Trace: t, Style: style}
	w.line(w.Paint(Strong, Statement(t.Query)), " from ", w.Paint(Plain, tree.Short(t.Root, t.Query.From)), w.Paint(Faint, InProgram(t)))
	w.line(w.Paint(Faint, "under "+Rules(t)))
	if t.Setting != "" {
		w.line(w.Paint(Faint, t.Setting))
	}
	w.line()
	w.answer()
	w.fixes(t.Fixes)
	for _, note := range Notes(t) {
		w.aside(Warning, "Note", NoteText(note), note.Span)
	}
	if len(t.Steps) > 0 {
		w.line()
		w.steps()
	}
	return w.out.String()
}

func (w *textWriter) fixes(fixes []trace.Fix) {
	for _, fix := range fixes {
		if fix.Patch == "" {
			w.aside(Accent, "Fix", FixText(w.Root, fix), fix.Span)
			continue
		}
		w.aside(Accent, "Fix", FixText(w.Root, fix), source.Span{})
		for line := range strings.Lines(fix.Patch) {
			w.line(margin, w.Paint(cmp.Or(map[byte]Tone{'+': Good, '-': Bad}[line[0]], Faint), strings.TrimRight(line, "\r\n")))
		}
	}
}

// FixText is a fix's sentence, with where it leads.
func FixText(root string, fix trace.Fix) string {
	if fix.Result.URL == "" || fix.Patch == "" && (fix.Query == nil || fix.Result.URL == fix.Query.Specifier) {
		return fix.Text
	}
	return fix.Text + " → " + Destination(root, fix.Result)
}

// ExpectationText is the answer to "why not this file?" for a terminal.
func ExpectationText(t *trace.Trace, e trace.Expectation, style Style) string {
	w := textWriter{Trace: t, Style: style}
	w.line("\n", w.Paint(Strong, "Why not "+tree.Short(t.Root, e.File)+"?"))
	w.line(margin, w.Paint(Plain, e.Text))
	if e.Step >= 0 {
		w.excerpt(t.Steps[e.Step].Span)
	}
	if e.Change != nil {
		w.line(w.Paint(Accent, Pad("Fix", len(margin))), w.Paint(Plain, e.Change.Text))
	}
	return w.out.String()
}

// Notes are a trace's, without those that only foresee what its load has found.
func Notes(t *trace.Trace) []trace.Note {
	if t.Load == nil || t.Load.Outcome == trace.LoadUnknown {
		return t.Notes
	}
	return slices.DeleteFunc(slices.Clone(t.Notes), func(note trace.Note) bool {
		return note.Code == "json-attribute" || t.Load.Fails() && (note.Code == "SyntaxError" || note.Code == t.Load.Failures[0].Code || note.Text == t.Load.Failures[0].Cause)
	})
}

// NoteText is a note's sentence, with its code if that is Node's.
func NoteText(note trace.Note) string {
	if note.Code != strings.ToLower(note.Code) {
		return note.Text + " (" + note.Code + ")"
	}
	return note.Text
}

type textWriter struct {
	*trace.Trace
	Style
	out strings.Builder
}

func (w *textWriter) line(parts ...string) {
	w.out.WriteString(strings.TrimRight(strings.Join(parts, ""), " ") + "\n")
}

const margin = "      "

func (w *textWriter) headline(mark string, tone Tone, text string) {
	w.line(w.Paint(tone, Pad(mark, len(margin))), w.Paint(Strong, text))
}

func (w *textWriter) answer() {
	mark, tone := Mark(w.Trace)
	switch {
	case w.Failure != nil:
		w.headline(mark, tone, failureHeadline(w.Trace))
		w.line(margin, w.Paint(Plain, w.Diagnosis))
		w.excerpt(w.At)
		w.verdict(w.Verdict)
	case w.Load.Fails():
		mark, tone = loadMark(w.Load)
		w.headline(mark, tone, Destination(w.Root, w.Result)+" resolves, but "+LoadSummary(w.Load))
		w.failures(3, "mapview load lists them")
	default:
		destination := Destination(w.Root, w.Result)
		if w.Disputed {
			destination = "By these rules it leads to " + destination
		}
		w.headline(mark, tone, destination)
		if facts := strings.Trim(w.Package+", "+w.Format.InWords(), ", "); facts != "" {
			w.line(margin, w.Paint(Plain, facts))
		}
		if w.Load != nil && w.Load.Receives != nil {
			w.line(margin, w.Paint(Plain, ReceivedText(w.Load.Receives)))
		}
		if w.Load != nil && w.Load.Outcome == trace.LoadUnknown {
			w.aside(Warning, "?", "Whether it loads is unknown: "+w.Load.Unread[0].Message, source.Span{})
		}
		if w.Recording != nil {
			w.line(margin, w.Paint(Faint, "To be sure of this guess, run "+w.Recording.String()))
		}
	}
}

// failureHeadline leads with what is likely, where the verdict goes by that.
func failureHeadline(t *trace.Trace) string {
	goesByLikely := t.Verdict.Status == trace.NotBuilt || t.Verdict.Lacks == trace.LacksInstall
	switch {
	case t.Verdict.Status == trace.Doubt, t.Failure.IsOpen() && goesByLikely:
		return "Probably fails with " + t.Failure.Likeliest().Code
	case t.Failure.IsOpen():
		return "Unknown"
	}
	return t.Failure.Code
}

// verdict says why a failure is no fault.
func (w *textWriter) verdict(v trace.Verdict) {
	switch v.Status {
	case trace.Doubt:
		w.line(margin, w.Paint(Plain, v.Reason+". "+v.Settle))
	case trace.Optional, trace.Ignored, trace.Supplied:
		w.line(margin, w.Paint(Plain, v.Reason+", so check does not report it"))
	}
}

func (w *textWriter) aside(tone Tone, label, text string, at source.Span) {
	w.line(w.Paint(tone, Pad(label, len(margin))), w.Paint(Plain, text))
	if at != w.At {
		w.excerpt(at)
	}
}

func (w *textWriter) excerpt(at source.Span) {
	if at.End > at.Start {
		w.line(margin, w.Paint(Faint, Place(w.Root, at)+"  "+at.Excerpt()))
	}
}

func (w *textWriter) steps() {
	subjectWidth := 0
	for _, step := range w.Steps {
		if step.Kind == trace.Condition {
			subjectWidth = max(subjectWidth, 2*step.Depth+len(step.Subject))
		}
	}
	number, shown := 0, source.Span{}
	for _, step := range w.Steps {
		lead := margin + strings.Repeat("  ", step.Depth)
		if step.Depth == 0 {
			number++
			lead = w.Paint(Faint, fmt.Sprintf("%4d  ", number))
		}
		switch {
		case step.Kind == trace.Condition:
			w.condition(lead, step, subjectWidth)
			shown = step.Span
			continue
		case step.Outcome == trace.Failed && w.Failure != nil && step.Text == w.Diagnosis:
			w.line(lead, w.Paint(Bad, "Fails with "+w.Failure.Code))
			continue
		}
		w.line(lead, w.Paint(toneOf(step.Outcome, Plain), step.Text))
		if step.Span != shown && step.Span.End > step.Span.Start && (step.Outcome != trace.NoMatch || step.Kind != trace.MapKey && step.Kind != trace.MapScope) {
			shown = step.Span
			w.line(margin, strings.Repeat("  ", step.Depth), w.Paint(Faint, Place(w.Root, shown)+"  "+shown.Excerpt()))
		}
	}
}

func (w *textWriter) condition(lead string, step trace.Step, subjectWidth int) {
	beside := step.Text
	if !step.Span.IsZero() {
		beside = "line " + Pad(strconv.Itoa(step.Span.Line()), 3) + " " + step.Span.Excerpt()
		if step.Text != "" {
			beside += "  (" + step.Text + ")"
		}
	}
	w.line(lead, w.Paint(toneOf(step.Outcome, Strong), Pad(step.Subject, subjectWidth-2*step.Depth)), "  ",
		w.Paint(toneOf(step.Outcome, Good), Pad(string(step.Outcome), len(trace.NotReached))), "  ", w.Paint(Faint, beside))
}

func toneOf(outcome trace.Outcome, success Tone) Tone {
	switch outcome {
	case trace.Failed:
		return Bad
	case trace.NotKnown:
		return Warning
	case trace.NoMatch, trace.NotActive, trace.NotReached:
		return Faint
	}
	return success
}
