package published

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The terminal and the window say these alike.

// Verdict is the outcome in a few words. It never says "No problems" alone while something is unchecked.
func (r *Report) Verdict() string {
	unbuilt := 0
	for _, p := range r.Packages {
		if p.Unbuilt != "" {
			unbuilt++
		}
	}
	if unbuilt == len(r.Packages) {
		return "Nothing is built yet, so nothing is checked"
	}
	return verdict(r.Count, unbuilt)
}

// Verdict is the outcome for one package.
func (p *Package) Verdict() string {
	if p.Unbuilt != "" {
		return "Not built yet"
	}
	return verdict(p.Count, 0)
}

func verdict(count func(trace.Status) int, unbuilt int) string {
	var rest []string
	add := func(n int, noun, tail string) {
		if n > 0 {
			rest = append(rest, source.Count(n, noun)+tail)
		}
	}
	add(count(trace.Doubt), "doubt", "")
	add(count(trace.Unanswered)+count(trace.NotBuilt), "place", " that could not be checked")
	add(unbuilt, "package", " not built yet")
	lead := "No problems"
	switch faults := count(trace.Fault); {
	case faults > 0:
		lead = source.Count(faults, "problem")
	case len(rest) > 0:
		lead += " found"
	}
	add(count(trace.Fine), "note", "")
	return strings.Join(append([]string{lead}, rest...), ", ")
}

// Extent says how much was checked.
func (r *Report) Extent() string {
	rows := 0
	for _, p := range r.Packages {
		rows += len(p.Rows)
	}
	return source.Count(rows, "entry") + " of " + source.Count(len(r.Packages), "package")
}

// Origin says where the package's files come from.
func (p *Package) Origin() string {
	text := source.Count(len(p.Files), "file")
	switch {
	case len(p.Files) == 0:
		return ""
	case p.Manager == "":
		return text + " in " + p.Dir
	case p.Dir != ".":
		text += " of " + p.Dir
	}
	if text += ", as " + p.Manager + " would pack them"; p.hook != "" {
		text += ", but without running " + p.hook
	}
	return text
}

// Title is the row's name in a folded table.
func (r *Row) Title() string {
	switch {
	case r.Alike == 0:
		return r.Name
	case r.Pattern != "":
		return r.Pattern + " (" + strconv.Itoa(r.Alike+1) + ")"
	}
	return r.Name + " and " + strconv.Itoa(r.Alike) + " more"
}

// Place is "file:line:column", or the file alone.
func (f *Finding) Place() string {
	if f.At.IsZero() {
		return f.File
	}
	return fmt.Sprintf("%s:%d:%d", f.File, f.At.Line(), f.At.Column())
}

// Level is "problem", "doubt", "unknown" or "note".
func (f *Finding) Level() string {
	return map[trace.Status]string{
		trace.Fault: "problem", trace.Doubt: "doubt", trace.Unanswered: "unknown", trace.NotBuilt: "unknown", trace.Fine: "note",
	}[f.Status]
}

// Reach names the entries and the tools that a finding spoils. It may be empty.
func (f *Finding) Reach() string {
	var entries []string
	for _, name := range f.Entries {
		entries = append(entries, strconv.Quote(name))
	}
	if len(f.Profiles) == 0 {
		return source.List(entries, 3)
	}
	return source.List(entries, 3) + " under " + strings.Join(f.Profiles, ", ")
}

// ShortChain is Chain without the middle of a long one.
func (f *Finding) ShortChain() []string {
	const most = 4
	if len(f.Chain) <= most {
		return f.Chain
	}
	return slices.Concat(f.Chain[:1], []string{"… " + source.Count(len(f.Chain)-3, "more import")}, f.Chain[len(f.Chain)-2:])
}

// legend has a word and a sentence for each kind of cell that no finding explains.
func (p *Package) legend() (lines [][2]string) {
	for _, row := range p.Rows {
		for _, cell := range row.Cells {
			line := [2]string{cell.Word, cell.Reason}
			if cell.Word == notForWord {
				line[1] = "The package does not offer it to this tool"
			}
			isTold := slices.ContainsFunc(lines, func(other [2]string) bool { return other[0] == cell.Word })
			if cell.Reason != "" && !isTold {
				lines = append(lines, line)
			}
		}
	}
	return lines
}
