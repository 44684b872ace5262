package publishpage

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// mostFindings bounds the rows that are measured so that long sentences can break.
const mostFindings = 200

// listFindings has each finding of the package, with some marked, and then what the tarball holds.
func (v *View) listFindings(marked []*check.PublishedFinding) {
	var rows []kit.Row
	findings, level, first := v.shown.Findings, "", -1
	for _, f := range findings[:min(len(findings), mostFindings)] {
		if f.Level() != level {
			level = f.Level()
			rows = append(rows, kit.Caption(map[string]string{
				"problem": "PROBLEMS", "doubt": "DOUBTS", "unknown": "NOT CHECKED", "note": "NOTES",
			}[level]))
		}
		isMarked := slices.Contains(marked, f)
		if isMarked && first < 0 {
			first = len(rows)
		}
		for _, row := range findingRows(f) {
			if row.Open = func() { v.showFinding(f) }; isMarked {
				row.Fill = markOfFinding(f).wash
			}
			rows = append(rows, row)
		}
		rows = append(rows, kit.Line())
	}
	if rest := len(findings) - mostFindings; rest > 0 {
		rows = append(rows, kit.Line(kit.Muted("And "+source.Count(rest, "more finding")+"; Save has them all")), kit.Line())
	}
	v.findings.Replace(append(rows, fileRows(v.shown)...))
	if first >= 0 && !v.findings.InSight(first) {
		v.findings.Reveal(first)
	}
}

func findingRows(f *check.PublishedFinding) []kit.Row {
	const indent = 18
	below := func(spans ...kit.Span) kit.Row {
		return kit.Row{Cells: []kit.Cell{kit.Fixed(indent), kit.Flex(spans...)}}
	}
	where := f.Place()
	if reach := f.Reach(); reach != "" {
		where += "  ·  " + reach
	}
	cause := kit.Text(f.Cause)
	cause.Bold = f.Status == trace.Fault
	rows := []kit.Row{{Cells: []kit.Cell{kit.Fixed(indent, markOfFinding(f).sign()), kit.Flex(cause)}}}
	for _, fix := range f.Fixes {
		rows = append(rows, below(kit.Strong("Fix  ").In(look.Good), kit.Text(fix.Text)))
	}
	return append(rows, below(kit.Span{Text: where, Ink: look.Muted, Size: kit.Small}))
}

// fileRows have the tarball's first level: each folder with the number of its files, then the files.
func fileRows(p *check.PublishedPackage) []kit.Row {
	var folders, files []string
	counts := map[string]int{}
	for _, file := range p.Files {
		folder, _, isInFolder := strings.Cut(file, "/")
		if !isInFolder {
			files = append(files, file)
		} else if counts[folder]++; counts[folder] == 1 {
			folders = append(folders, folder)
		}
	}
	rows := []kit.Row{kit.Caption("IN THE TARBALL", kit.Aside(kit.Muted(source.Count(len(p.Files), "file"))))}
	for _, folder := range folders[:min(len(folders), mostFindings)] {
		rows = append(rows, kit.Row{Cells: []kit.Cell{kit.Name(1, kit.Code(folder+"/")),
			kit.Aside(kit.Muted(strconv.Itoa(counts[folder])))}})
	}
	for _, file := range files[:min(len(files), mostFindings)] {
		rows = append(rows, kit.Line(kit.Code(file).In(look.Muted)))
	}
	if rest := max(len(folders)-mostFindings, 0) + max(len(files)-mostFindings, 0); rest > 0 {
		rows = append(rows, kit.Line(kit.Muted("And "+strconv.Itoa(rest)+" more; the JSON of Save has them all")))
	}
	return rows
}

// whyEmpty takes the place of a table with no rows.
func (v *View) whyEmpty(p *check.PublishedPackage) []kit.Row {
	switch {
	case p.Unbuilt != "":
		again := kit.Line(kit.Text("Check again").In(look.Accent))
		again.Open = v.state.Reload
		return []kit.Row{kit.Line(kit.Strong(p.Unbuilt + ".")),
			kit.Line(kit.Muted("mapview runs no script, so it cannot build the package.")), again}
	case len(p.Files) > 0:
		return []kit.Row{kit.Line(kit.Strong(`It has no "exports", "main" or "bin", so there is no entry to load.`))}
	}
	return []kit.Row{kit.Line(kit.Strong("Its files cannot be listed, so nothing of it is checked."))}
}
