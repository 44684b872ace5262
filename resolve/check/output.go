package check

import (
	"fmt"
	"math"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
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

// rules names the profiles, and the program that they are for.
func (f Finding) rules() string {
	profiles := strings.Join(f.Profiles, ", ")
	switch {
	case f.Program != "":
		return profiles + ", in the program " + f.Program
	case f.isGuess && f.Kind == Unresolved:
		return profiles + ", a guess, but it fails either way"
	case f.isGuess:
		return profiles + ", a guess"
	}
	return profiles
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

// Text is the report for a terminal. It has every problem, but only the first few doubts, unknowns and notes.
func (r *Report) Text(style report.Style) string { return r.text(style, 3) }

// FullText is Text with nothing left out.
func (r *Report) FullText(style report.Style) string { return r.text(style, math.MaxInt) }

func (r *Report) text(style report.Style, most int) string {
	var out strings.Builder
	r.writeGroups(&out, style, most)
	r.writeTwice(&out, style, most)
	r.writeRanges(&out, style, most)
	tone := report.Good
	if r.Faults() > 0 {
		tone = report.Bad
	} else if len(r.Findings) > 0 {
		tone = report.Warning
	}
	fmt.Fprintf(&out, "%s: %s\n", style.Paint(tone, r.Verdict()), r.Extent())
	if nested := r.NestedText(); nested != "" {
		fmt.Fprintln(&out, style.Paint(report.Faint, nested))
	}
	r.writeUsage(&out, style, most)
	if r.Guesses > 0 {
		fmt.Fprintln(&out, style.Paint(report.Faint, "The rules are a guess for "+source.Count(r.Guesses, "file")+"; mapview programs says why"))
	}
	return out.String()
}

// writeUsage gives the rarer profiles one line between them.
func (r *Report) writeUsage(out *strings.Builder, style report.Style, most int) {
	usage := r.Usage()
	var rare []string
	for i, use := range usage {
		if i < most || i == len(usage)-1 && rare == nil {
			fmt.Fprintln(out, style.Paint(report.Faint, "Under "+use.String()))
		} else {
			rare = append(rare, fmt.Sprintf("%s for %d", use.Name, use.Files))
		}
	}
	if rare != nil {
		fmt.Fprintln(out, style.Paint(report.Faint, "Under "+source.List(rare, len(rare))))
	}
}

// writeGroups relies on the findings' order, in which those of one kind stand together.
func (r *Report) writeGroups(out *strings.Builder, style report.Style, most int) {
	groups := r.Groups()
	ofKind, leftOut := 0, 0
	for i, group := range groups {
		if ofKind++; ofKind <= most || group.Kind != Doubt && group.Kind != Unknown {
			if group.diagnose != nil {
				group.diagnose(&group.Finding)
				group.widen(r.Root)
			}
			r.writeGroup(out, style, group)
		} else {
			leftOut += 1 + len(group.Others)
		}
		if i+1 < len(groups) && groups[i+1].Kind == group.Kind {
			continue
		}
		if leftOut > 0 {
			more := "And " + source.Count(leftOut, "more "+string(group.Kind)) + ", which --all lists"
			fmt.Fprintf(out, "%s\n\n", style.Paint(report.Faint, more))
		}
		ofKind, leftOut = 0, 0
	}
}

// writeTwice spends the lines of two chains only where they may matter, since nearly all projects have some harmless copies.
func (r *Report) writeTwice(out *strings.Builder, style report.Style, most int) {
	var others []string
	for i, t := range r.Twice {
		isShown := most == math.MaxInt || mayMatter(t, len(r.Twice)) && i-len(others) < most
		if !isShown {
			others = append(others, t.Name)
			continue
		}
		programs := "the program "
		if len(t.Programs) > 1 {
			programs = "the programs "
		}
		text := report.TwiceText(t) + ", in " + programs + source.List(t.Programs, most)
		fmt.Fprintf(out, "%s  %s\n", style.Paint(report.Warning, "note"), style.Paint(report.Plain, text))
		fmt.Fprintln(out, report.TwiceChains(r.Root, t, style))
	}
	if others != nil {
		text := "One program loads two instances of " + source.List(others, most) + "; --all has the chains"
		fmt.Fprintf(out, "%s  %s\n\n", style.Paint(report.Warning, "note"), style.Paint(report.Plain, text))
	}
}

func mayMatter(t trace.LoadedTwice, count int) bool {
	const shortChains = 6
	isImportedDirectly := slices.ContainsFunc(t.Chains[:], func(hops []trace.Hop) bool {
		return len(hops) == 0 || !tree.InNodeModules(hops[len(hops)-1].Query.From)
	})
	return isImportedDirectly && (t.IsPeer || t.BothFormats) || count == 1 && len(t.Chains[0])+len(t.Chains[1]) <= shortChains
}

func (r *Report) writeRanges(out *strings.Builder, style report.Style, most int) {
	for _, e := range r.OutOfRange[:min(len(r.OutOfRange), most)] {
		fmt.Fprintf(out, "%s  %s\n", style.Paint(report.Warning, "out of range"), style.Paint(report.Plain, e.Mismatch()))
	}
	if more := len(r.OutOfRange) - most; more > 0 {
		fmt.Fprintln(out, style.Paint(report.Faint, fmt.Sprintf("and %d more, which --all lists", more)))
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
		out.WriteString("  " + style.Paint(report.Faint, "under "+f.rules()))
	}
	if f.Project != "" {
		out.WriteString("  " + style.Paint(report.Faint, "(the project in "+f.Project+")"))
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
			lines = append(lines, "Under "+f.rules())
		}
		title := strings.TrimSpace(string(f.Kind) + " " + f.Subject())
		out.WriteString(report.Annotation(level, path.Join(dir, f.File), f.At, title, strings.Join(lines, "\n")))
	}
	fmt.Fprintf(&out, "%s: %s\n", r.Verdict(), r.Extent())
	return out.String()
}
