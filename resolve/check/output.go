package check

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Place is "file:line:column", or the file alone.
func (f Finding) Place() string {
	if f.At.IsZero() {
		return f.File
	}
	return fmt.Sprintf("%s:%d:%d", f.File, f.At.Line(), f.At.Column())
}

// Subject is what the finding is about. It is empty for a file.
func (f Finding) Subject() string {
	switch {
	case f.Package != "":
		return "one copy of " + f.Package
	case f.Query.Profile == "":
		return ""
	}
	return report.Statement(f.Query)
}

// Verdict is the outcome in a few words. It never says "No problems" alone while something is unchecked.
func (r *Report) Verdict() string {
	faults, open := r.Faults(), r.Unchecked()
	switch {
	case faults == 0 && open == 0:
		return "No problems"
	case faults == 0:
		return "No problems found, but " + source.Count(open, "place") + " could not be checked"
	case open == 0:
		return source.Count(faults, "problem")
	}
	return source.Count(faults, "problem") + ", and " + source.Count(open, "place") + " that could not be checked"
}

// Extent says how much was checked.
func (r *Report) Extent() string {
	extent := source.Count(r.Imports, "import") + " in " + source.Count(r.Files, "file")
	if r.Expectations > 0 {
		extent += ", and " + source.Count(r.Expectations, "expectation")
	}
	return extent
}

func (p ProfileUse) String() string {
	text := p.Name
	if p.Origin != "" {
		text += " (" + p.Origin + ")"
	}
	return text + " for " + source.Count(p.Files, "file")
}

// Usage is Profiles with each profile once, the one for the most files first.
func (r *Report) Usage() (usage []ProfileUse) {
	byFiles := func(a, b ProfileUse) int { return b.Files - a.Files }
	others := map[string]int{}
	for _, use := range slices.SortedStableFunc(slices.Values(r.Profiles), byFiles) {
		if at := slices.IndexFunc(usage, func(p ProfileUse) bool { return p.Name == use.Name }); at >= 0 {
			usage[at].Files += use.Files
			others[use.Name]++
		} else {
			usage = append(usage, use)
		}
	}
	for i, use := range usage {
		if more := others[use.Name]; more > 0 {
			usage[i].Origin = strings.TrimPrefix(use.Origin+", and "+source.Count(more, "other reason"), ", and ")
		}
	}
	slices.SortStableFunc(usage, byFiles)
	return usage
}

// Text is the report for a terminal.
func (r *Report) Text(style report.Style) string {
	var out strings.Builder
	for _, group := range r.Groups() {
		r.writeGroup(&out, style, group)
	}
	r.writeRanges(&out, style)
	tone := report.Good
	if r.Faults() > 0 {
		tone = report.Bad
	} else if len(r.Findings) > 0 {
		tone = report.Warning
	}
	fmt.Fprintf(&out, "%s: %s\n", style.Paint(tone, r.Verdict()), r.Extent())
	for _, use := range r.Usage() {
		fmt.Fprintln(&out, style.Paint(report.Faint, "Under "+use.String()))
	}
	if r.Guesses > 0 {
		fmt.Fprintln(&out, style.Paint(report.Faint, "The rules are a guess for "+source.Count(r.Guesses, "file")+"; mapview programs says why"))
	}
	return out.String()
}

func (r *Report) writeRanges(out *strings.Builder, style report.Style) {
	const most = 3
	for _, e := range r.OutOfRange[:min(len(r.OutOfRange), most)] {
		fmt.Fprintf(out, "%s  %s\n", style.Paint(report.Warning, "out of range"), style.Paint(report.Plain, e.Mismatch()))
	}
	if more := len(r.OutOfRange) - most; more > 0 {
		fmt.Fprintln(out, style.Paint(report.Faint, fmt.Sprintf("and %d more, which --format json lists", more)))
	}
	if len(r.OutOfRange) > 0 {
		out.WriteString("\n")
	}
}

func (r *Report) writeGroup(out *strings.Builder, style report.Style, f Group) {
	tone := report.Warning
	if f.Kind.IsFault() {
		tone = report.Bad
	}
	out.WriteString(style.Paint(report.Strong, f.Place()) + "  " + style.Paint(tone, string(f.Kind)))
	if subject := f.Subject(); subject != "" {
		out.WriteString("  " + style.Paint(report.Plain, subject))
	}
	if len(f.Profiles) > 0 {
		out.WriteString("  " + style.Paint(report.Faint, "under "+strings.Join(f.Profiles, ", ")))
	}
	fmt.Fprintf(out, "\n  %s\n", style.Paint(report.Plain, f.Cause))
	if f.Kind == Doubt {
		fmt.Fprintf(out, "  %s\n", style.Paint(report.Plain, f.Verdict.Reason+". "+f.Verdict.Settle))
	}
	for i, line := range f.Chain(r.Root) {
		fmt.Fprintf(out, "  %s\n", style.Paint(report.Faint, []string{"  ", "→ "}[min(i, 1)]+line))
	}
	for _, fix := range f.Fixes {
		fmt.Fprintf(out, "  %s %s\n", style.Paint(report.Accent, "Fix:"), style.Paint(report.Plain, report.FixText(r.Root, fix)))
	}
	if repeats := f.Repeats(); repeats != "" {
		fmt.Fprintf(out, "  %s\n", style.Paint(report.Plain, repeats))
	}
	out.WriteString("\n")
}

// Annotations are GitHub's workflow commands, one for each finding. dir is the project's folder in its repository.
func (r *Report) Annotations(dir string) string {
	var out strings.Builder
	for _, f := range r.Findings {
		level, lines := "warning", append([]string{f.Cause}, f.Chain(r.Root)...)
		if f.Kind.IsFault() {
			level = "error"
		} else if f.Kind == Doubt {
			lines = append(lines, f.Verdict.Reason)
		}
		for _, fix := range f.Fixes {
			lines = append(lines, "Fix: "+report.FixText(r.Root, fix))
		}
		if len(f.Profiles) > 0 {
			lines = append(lines, "Under "+strings.Join(f.Profiles, ", "))
		}
		title := strings.TrimSpace(string(f.Kind) + " " + f.Subject())
		out.WriteString(report.Annotation(level, path.Join(dir, f.File), f.At, title, strings.Join(lines, "\n")))
	}
	fmt.Fprintf(&out, "%s: %s\n", r.Verdict(), r.Extent())
	return out.String()
}

// Document is a report as JSON has it.
type Document struct {
	// Clean is true only if there is no problem and nothing went unchecked.
	Clean        bool              `json:"clean"`
	Faults       int               `json:"faults"`
	Unchecked    int               `json:"unchecked"`
	Files        int               `json:"files"`
	Guesses      int               `json:"guesses"`
	Imports      int               `json:"imports"`
	Expectations int               `json:"expectations"`
	Profiles     []ProfileUse      `json:"profiles"`
	Findings     []DocumentFinding `json:"findings"`
	OutOfRange   []DocumentRange   `json:"outOfRange,omitempty"`
}

// DocumentRange is a version outside the range that its dependent declares.
type DocumentRange struct {
	Dependent string     `json:"dependent"`
	Name      string     `json:"name"`
	Kind      graph.Kind `json:"kind"`
	Range     string     `json:"range"`
	Version   string     `json:"version"`
}

// DocumentFinding is a finding as JSON has it.
type DocumentFinding struct {
	Kind      Kind       `json:"kind"`
	File      string     `json:"file"`
	Line      int        `json:"line,omitempty"`
	Column    int        `json:"column,omitempty"`
	Specifier string     `json:"specifier,omitempty"`
	Mode      trace.Mode `json:"mode,omitempty"`
	Package   string     `json:"package,omitempty"`
	Profiles  []string   `json:"profiles,omitempty"`
	Program   string     `json:"program,omitempty"`
	Code      string     `json:"code,omitempty"`
	Cause     string     `json:"cause"`
	// Doubt says what is not known of a doubt, and how to settle it.
	Doubt string          `json:"doubt,omitempty"`
	Fixes []report.Remark `json:"fixes"`
	Load  *report.Load    `json:"load,omitempty"`
}

// Document makes the report ready for JSON.
func (r *Report) Document() Document {
	d := Document{
		Clean: len(r.Findings) == 0, Faults: r.Faults(), Unchecked: r.Unchecked(), Files: r.Files, Guesses: r.Guesses, Imports: r.Imports,
		Expectations: r.Expectations, Profiles: append([]ProfileUse{}, r.Profiles...), Findings: make([]DocumentFinding, len(r.Findings)),
	}
	for i, f := range r.Findings {
		d.Findings[i] = DocumentFinding{
			Kind: f.Kind, File: f.File, Specifier: f.Query.Specifier, Mode: f.Query.Mode, Package: f.Package,
			Profiles: f.Profiles, Program: f.Program, Code: f.Code, Cause: f.Cause, Fixes: report.FixesOf(r.Root, f.Fixes),
		}
		if f.Kind == Doubt {
			d.Findings[i].Doubt = f.Verdict.Reason + ". " + f.Verdict.Settle
		}
		if f.Kind == Unloadable {
			d.Findings[i].Load = report.LoadOf(r.Root, &trace.Load{Outcome: trace.LoadFails, Failures: []trace.LoadProblem{*f.Load}})
		}
		if !f.At.IsZero() {
			d.Findings[i].Line, d.Findings[i].Column = f.At.Line(), f.At.Column()
		}
	}
	for _, e := range r.OutOfRange {
		d.OutOfRange = append(d.OutOfRange, DocumentRange{Dependent: e.From.Label(), Name: e.Name, Kind: e.Kind, Range: e.Range, Version: e.To.Version})
	}
	return d
}
