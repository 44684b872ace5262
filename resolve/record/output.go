package record

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Line is one line of a report, as the terminal and the window both show it.
type Line struct {
	Text string
	Tone report.Tone
	// Depth is 0 for a heading. Query, if it has a Specifier, traces the import that the line is about.
	Depth int
	Query trace.Query
}

// Verdict is the whole report in one line.
func (r *Report) Verdict() (string, report.Tone) {
	if len(r.imports) == 0 {
		return "No import of this project was seen", report.Warning
	}
	text := "mapview agrees on " + r.agreement(r.before.answers)
	switch {
	case r.Patch != "" && r.after.count(differs) == r.before.count(differs):
		return text + "; the patch settles " + strconv.Itoa(r.before.count(guessedRight)-r.after.count(guessedRight)) + " of the guesses", report.Warning
	case r.Patch != "":
		return text + ", and with the patch on " + number(len(r.imports)-r.after.count(differs)), report.Warning
	case r.before.count(differs) > 0:
		return text, report.Warning
	}
	return text, report.Good
}

func (r *Report) agreement(a answers) string {
	_, noun, _ := strings.Cut(source.Count(len(r.imports), "import"), " ")
	text := number(len(r.imports)-a.count(differs)) + " of " + number(len(r.imports)) + " " + noun
	if guesses := a.count(guessedRight); guesses > 0 {
		text += " (" + number(guesses) + " by a guess)"
	}
	return text
}

// number has a comma after the thousands.
func number(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return fmt.Sprintf("%s,%03d", number(n/1000), n%1000)
}

// mostExamples is how many differences of one cause are listed, unless all are asked for.
const mostExamples = 3

// Lines is all but the verdict and the patch.
func (r *Report) Lines(listsAll bool) []Line {
	return slices.Concat(r.watchedLines(), r.differenceLines(listsAll), r.failureLines())
}

func (r *Report) watchedLines() []Line {
	lines := []Line{{Text: "What was watched", Tone: report.Strong}}
	for _, w := range r.watched() {
		text := w.Label + ": " + number(w.Imports) + " " + strings.SplitN(source.Count(w.Imports, "import"), " ", 2)[1]
		if len(w.Entries) > 0 {
			text += ", from " + source.List(w.Entries, 3)
		}
		lines = append(lines, Line{Text: text, Depth: 1})
	}
	for _, name := range r.unwatched {
		lines = append(lines, Line{Text: name + " ran, and cannot be watched, so nothing is known of its imports", Tone: report.Warning, Depth: 1})
	}
	if len(lines) == 1 {
		const text = "Nothing. mapview watches Vite, Rollup, Rolldown, webpack, Rspack, esbuild's JavaScript API, Jest and Node 20 or later. " +
			"A task runner may have taken the result from its cache, or kept NODE_OPTIONS from the command"
		lines = append(lines, Line{Text: text, Depth: 1})
	}
	return lines
}

// watchedBuild is a build as a report lists it.
type watchedBuild struct {
	Label   string   `json:"label"`
	Engine  string   `json:"engine"`
	Version string   `json:"version"`
	Imports int      `json:"imports"`
	Entries []string `json:"entries"`
}

func (r *Report) watched() (all []watchedBuild) {
	for _, b := range r.builds {
		w := watchedBuild{Label: b.label(), Engine: b.word, Version: b.version, Entries: r.entriesOf(b)}
		for _, in := range r.imports {
			if slices.Contains(in.builds, b) {
				w.Imports++
			}
		}
		all = append(all, w)
	}
	return all
}

func (r *Report) differenceLines(listsAll bool) (lines []Line) {
	all := r.differences()
	for _, c := range causes {
		alike := slices.DeleteFunc(slices.Clone(all), func(d difference) bool { return d.Cause != c.cause })
		if len(alike) == 0 {
			continue
		}
		left := slices.DeleteFunc(slices.Clone(alike), func(d difference) bool { return d.IsMended })
		heading := c.text + ": " + source.Count(len(alike), "import")
		switch {
		case len(left) == 0:
			heading += ", mended by the patch"
		case len(left) < len(alike):
			heading += ", of which " + strconv.Itoa(len(left)) + " still differ with the patch"
			alike = left
		}
		lines = append(lines, Line{Text: heading, Tone: report.Strong})
		for i, d := range alike {
			if i == mostExamples && !listsAll {
				lines = append(lines, Line{Text: "and " + strconv.Itoa(len(alike)-i) + " more, which --all lists", Tone: report.Faint, Depth: 1})
				break
			}
			lines = append(lines,
				Line{Text: d.place() + "  " + strconv.Quote(d.Specifier), Depth: 1, Query: d.query},
				Line{Text: d.Engine + ": " + d.Seen + "; mapview: " + d.Answer, Tone: report.Faint, Depth: 2, Query: d.query})
		}
	}
	return lines
}

func (r *Report) failureLines() []Line {
	if !r.failed {
		return nil
	}
	if len(r.failures) == 0 {
		return []Line{
			{Text: "The command failed, so only what it reached was seen", Tone: report.Bad},
			{Text: "No import that a source spells out was seen to fail. If its error is about one, pipe its output to mapview explain", Depth: 1},
		}
	}
	lines := []Line{{Text: "The command failed, and " + source.Count(len(r.failures), "import") + " did not resolve", Tone: report.Bad}}
	for _, t := range r.failures {
		q := t.Asked()
		lines = append(lines,
			Line{Text: report.Statement(t.Query) + " from " + tree.Short(r.project.Root, t.Query.From), Depth: 1, Query: q},
			Line{Text: t.Diagnosis, Depth: 2, Query: q})
		if len(t.Fixes) > 0 {
			lines = append(lines, Line{Text: "Fix: " + report.FixText(r.project.Root, t.Fixes[0]), Depth: 2, Query: q})
		}
	}
	return lines
}

// Text is the report for a terminal. isWritten says that the patch has been applied.
func (r *Report) Text(style report.Style, listsAll, isWritten bool) string {
	var out strings.Builder
	verdict, tone := r.Verdict()
	out.WriteString(style.Paint(tone, verdict) + "\n")
	for _, l := range r.Lines(listsAll) {
		if l.Depth == 0 {
			out.WriteString("\n")
		}
		out.WriteString(strings.Repeat("  ", l.Depth) + style.Paint(l.Tone, l.Text) + "\n")
	}
	if r.Patch == "" {
		return out.String()
	}
	heading := "What " + model.ConfigName + " lacks, which --write adds"
	if isWritten {
		heading = "Written to " + model.ConfigName
	}
	out.WriteString("\n" + style.Paint(report.Strong, heading) + "\n")
	tones := map[byte]report.Tone{'+': report.Good, '-': report.Bad}
	for line := range strings.Lines(r.Patch) {
		out.WriteString(style.Paint(tones[line[0]], strings.TrimRight(line, "\r\n")) + "\n")
	}
	return out.String()
}

type agreementInJSON struct {
	Agree   int `json:"agree"`
	Guesses int `json:"guesses"`
}

type reportInJSON struct {
	Verdict     string          `json:"verdict"`
	Imports     int             `json:"imports"`
	Before      agreementInJSON `json:"before"`
	After       agreementInJSON `json:"after"`
	Watched     []watchedBuild  `json:"watched"`
	Unwatched   []string        `json:"unwatched"`
	Differences []difference    `json:"differences"`
	Patch       string          `json:"patch,omitempty"`
	Failed      bool            `json:"failed,omitzero"`
}

// WriteJSON writes the report for other programs.
func (r *Report) WriteJSON(w io.Writer) error {
	agreement := func(a answers) agreementInJSON {
		return agreementInJSON{len(r.imports) - a.count(differs), a.count(guessedRight)}
	}
	out := reportInJSON{
		Imports: len(r.imports), Before: agreement(r.before.answers), After: agreement(r.after.answers),
		Watched: r.watched(), Unwatched: r.unwatched, Differences: r.differences(), Patch: r.Patch, Failed: r.failed,
	}
	out.Verdict, _ = r.Verdict()
	return report.WriteJSON(w, out)
}
