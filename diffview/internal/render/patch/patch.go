// Package patch renders a report for the tools that show a unified diff.
package patch

import (
	"fmt"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Render gives the report as a unified diff, for the tools that show one. Its files are "imports", "packages", and one
// for each scope of the map; each holds only the lines that differ.
func Render(r *changes.Report) string {
	var out strings.Builder
	verdict, _ := r.Verdict()
	fmt.Fprintf(&out, "# %s\n# %s\n", verdict, source.Printable(outline.Heading(r)))
	writeHunk(&out, "imports", outline.Mapped(r.Imports, func(change changes.ImportChange) [2]string {
		lead := change.Place() + " " + change.Statement() + " → "
		return [2]string{lead + outcome(change.Old), lead + outcome(change.New)}
	}))
	writeHunk(&out, "packages", outline.Mapped(r.Packages, func(change changes.PackageChange) [2]string {
		lines := [2]string{labelOrNothing(change.Old), labelOrNothing(change.New)}
		for _, flag := range change.Flags {
			if change.New != nil {
				lines[1] += " (" + flag.Text + ")"
			}
		}
		return lines
	}))
	for _, scope := range r.Scopes {
		writeHunk(&out, string(r.Map)+"/"+scope.Name, outline.Mapped(scope.Rows, func(row changes.Row) [2]string {
			return [2]string{rowLine(row, row.Old), rowLine(row, row.New)}
		}))
	}
	return out.String()
}

func outcome(t *trace.Trace) string {
	text := strings.TrimSpace(outline.Outcome(t) + " " + string(t.Format))
	if t.Load.Fails() {
		text += ", does not load: " + t.Load.Failures[0].Code
	}
	return text
}

func labelOrNothing(p *graph.Package) string {
	if p == nil {
		return ""
	}
	return p.Label()
}

func rowLine(r changes.Row, target string) string {
	switch {
	case target == "":
		return ""
	case r.Unexamined:
		target += " (files not examined)"
	}
	return r.Specifier + " → " + target
}

// writeHunk takes the old and the new text of each line. Either is empty if that side lacks it.
func writeHunk(out *strings.Builder, file string, lines [][2]string) {
	if len(lines) == 0 {
		return
	}
	var body strings.Builder
	var counts [2]int
	for _, line := range lines {
		for side, sign := range []string{"-", "+"} {
			if line[side] != "" {
				body.WriteString(sign + source.Printable(line[side]) + "\n")
				counts[side]++
			}
		}
	}
	fmt.Fprintf(out, "--- a/%[1]s\n+++ b/%[1]s\n@@ -%d,%d +%d,%d @@\n%s", source.Printable(file), min(counts[0], 1), counts[0], min(counts[1], 1), counts[1], &body)
}
