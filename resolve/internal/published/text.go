package published

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

var tones = map[trace.Status]report.Tone{
	trace.Fine: report.Good, trace.Optional: report.Good, trace.Ignored: report.Faint, trace.Fault: report.Bad,
	trace.Doubt: report.Warning, trace.Unanswered: report.Warning, trace.NotBuilt: report.Warning,
}

type writer struct {
	strings.Builder
	report.Style
	// listsAll folds no rows and leaves out no finding.
	listsAll bool
}

func (w *writer) line(parts ...string) {
	w.WriteString(strings.TrimRight(strings.Join(parts, ""), " ") + "\n")
}

// Text is the report for a terminal. Unless all is set, it folds rows that are alike, and has one line for each sound package of several.
func (r *Report) Text(style report.Style, all bool) string {
	w := &writer{Style: style, listsAll: all}
	var brief []*Package
	for _, p := range r.Packages {
		if p.Unbuilt != "" || len(p.Findings) == 0 && len(r.Packages) > 1 && !all {
			brief = append(brief, p)
			continue
		}
		w.line(w.Paint(report.Strong, p.Label()), "  ", w.Paint(report.Faint, p.Origin()))
		w.table(p)
		w.findings(p)
		w.line()
	}
	for _, p := range brief {
		if p.Unbuilt != "" {
			w.line(w.Paint(report.Strong, p.Label()), " is not built yet: ", w.Paint(report.Plain, p.Unbuilt))
		} else {
			w.line(w.Paint(report.Strong, p.Label()), "  ", w.Paint(report.Good, loadsWord),
				w.Paint(report.Faint, "  "+source.Count(len(p.Rows), "entry")))
		}
	}
	if len(brief) == 1 && len(r.Packages) == 1 {
		return w.String()
	}
	if len(brief) > 0 {
		w.line()
	}
	tone := report.Good
	if r.Count(trace.Fault) > 0 {
		tone = report.Bad
	}
	w.line(w.Paint(tone, r.Verdict()), w.Paint(report.Faint, ": "+r.Extent()))
	return w.String()
}

func (w *writer) table(p *Package) {
	rows := p.Rows
	if !w.listsAll {
		rows = p.Folded()
	}
	if len(rows) == 0 {
		if len(p.Files) > 0 {
			w.line(`  It has no "exports", "main" or "bin", so there is no entry to load`)
		}
		return
	}
	const gap, widestName = 2, 44
	names, widths := 0, make([]int, len(p.Columns))
	for _, row := range rows {
		names = max(names, min(len([]rune(row.Title())), widestName)+gap)
		for i, cell := range row.Cells {
			widths[i] = max(widths[i], len(cell.Word)+gap, len(p.Columns[i].Mode)+gap)
		}
	}
	profiles, modes := "", ""
	for i, column := range p.Columns {
		if i == 0 || p.Columns[i-1].Profile != column.Profile {
			profiles = report.Pad(profiles, len(modes)) + column.Profile
		}
		if i == len(p.Columns)-1 || p.Columns[i+1].Profile != column.Profile {
			widths[i] = max(widths[i], len(profiles)+gap-len(modes))
		}
		modes += report.Pad(string(column.Mode), widths[i])
	}
	w.line()
	w.line("  ", report.Pad("", names), w.Paint(report.Strong, profiles))
	w.line("  ", report.Pad("", names), w.Paint(report.Faint, strings.TrimSpace(modes)))
	for _, row := range rows {
		parts := []string{"  ", w.Paint(report.Plain, report.Pad(row.Title()+" ", names))}
		for i, cell := range row.Cells {
			parts = append(parts, w.Paint(tones[cell.Status], cell.Word), report.Pad("", widths[i]-len(cell.Word)))
		}
		w.line(parts...)
	}
	for i, meaning := range p.legend() {
		if i == 0 {
			w.line()
		}
		w.line("  ", w.Paint(report.Faint, report.Pad(meaning[0], len("Node only")+gap)+meaning[1]))
	}
}

func (w *writer) findings(p *Package) {
	const mostPerLevel = 10
	seen := map[string]int{}
	for _, f := range p.Findings {
		if seen[f.Level()]++; seen[f.Level()] > mostPerLevel && !w.listsAll {
			seen[""]++
			continue
		}
		tone, title := tones[f.Status], string(f.Kind)
		if f.Status == trace.Fine {
			tone = report.Accent
		}
		if f.Status == trace.Fine || f.Status == trace.Doubt {
			title = f.Level() + ": " + title
		}
		w.line()
		w.line(w.Paint(report.Strong, f.Place()), "  ", w.Paint(tone, title), "  ", w.Paint(report.Faint, f.Reach()))
		w.line("  ", w.Paint(report.Plain, f.Cause))
		chain := f.ShortChain()
		if w.listsAll {
			chain = f.Chain
		}
		for _, hop := range chain {
			w.line("  ", w.Paint(report.Faint, "→ "+hop))
		}
		for _, fix := range f.Fixes {
			w.line("  ", w.Paint(report.Good, "Fix: "), w.Paint(report.Plain, fix.Text))
		}
	}
	if seen[""] > 0 {
		w.line()
		w.line(w.Paint(report.Faint, "And "+source.Count(seen[""], "more finding")+"; --all lists them"))
	}
}

// Annotations has a workflow command for each finding. dir is the project's folder in its repository.
func (r *Report) Annotations(dir string) string {
	var out strings.Builder
	levels := map[string]string{"problem": "error", "doubt": "warning", "unknown": "warning", "note": "notice"}
	for _, p := range r.Packages {
		if p.Unbuilt != "" {
			out.WriteString(report.Annotation("warning", path.Join(dir, p.Dir, "package.json"), source.Span{},
				p.Label()+" is not built yet", p.Unbuilt))
		}
		for _, f := range p.Findings {
			lines := append([]string{f.Cause}, f.Chain...)
			for _, fix := range f.Fixes {
				lines = append(lines, "Fix: "+fix.Text)
			}
			title := strings.TrimSpace(string(f.Kind) + " in " + p.Label() + " " + f.Reach())
			out.WriteString(report.Annotation(levels[f.Level()], path.Join(dir, f.File), f.At, title, strings.Join(lines, "\n")))
		}
	}
	return out.String() + r.Verdict() + ": " + r.Extent() + "\n"
}
