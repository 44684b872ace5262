package report

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/trace"
)

// mostPrograms and mostFolders bound the rows of a list that is not asked for whole.
const (
	mostPrograms = 30
	mostFolders  = 8
)

// ProgramsText has a paragraph for each program, and then the files that none reaches. Unless all is set, it folds the configurations.
func ProgramsText(programs trace.Programs, all bool, style Style) string {
	var out strings.Builder
	shown, configs := programs.List, []string(nil)
	if !all {
		shown = slices.DeleteFunc(slices.Clone(shown), func(p trace.Program) bool {
			if p.Role == trace.Configures {
				configs = append(configs, p.Entries...)
			}
			return p.Role == trace.Configures
		})
	}
	omitted := 0
	if !all && len(shown) > mostPrograms {
		slices.SortStableFunc(shown, func(a, b trace.Program) int { return len(b.Files) - len(a.Files) })
		shown, omitted = shown[:mostPrograms], len(shown)-mostPrograms
	}
	for _, p := range shown {
		writeProgram(&out, p, style)
	}
	if omitted > 0 {
		fmt.Fprintf(&out, "%s\n\n", style.Paint(Faint, "and "+source.Count(omitted, "smaller program")+", which --all lists"))
	}
	if len(configs) > 0 {
		fmt.Fprintf(&out, "%s  %s\n\n", style.Paint(Strong, "Configurations"), style.Paint(Plain, source.List(configs, 4)))
	}
	writeTooling(&out, programs.Tooling, all, style)
	writeUnreached(&out, programs.Unreached, all, style)
	if programs.Recording != nil {
		fmt.Fprintf(&out, "%s\n\n", style.Paint(Plain, "If a script loads them, record it once: "+programs.Recording.String()))
	}
	if nested := programs.Nested; len(nested) > 0 {
		most := 4
		if all {
			most = len(nested)
		}
		fmt.Fprintf(&out, "%s  %s\n", style.Paint(Strong, "Nested projects"), style.Paint(Plain, source.List(nested, most)))
		fmt.Fprintf(&out, "  %s\n\n", style.Paint(Faint, "Each has a lockfile of its own; run mapview in its folder for its programs"))
	}
	fmt.Fprintln(&out, ProgramsSummary(programs))
	return out.String()
}

// ProgramsSummary counts the programs, and the files whose rules are a guess.
func ProgramsSummary(programs trace.Programs) string {
	files, guesses := programs.Files()
	text := source.Count(len(programs.List), "program") + " for " + source.Count(files, "file")
	if len(programs.Pinned) > 0 {
		text += fmt.Sprintf(", of which mapview.toml gives %d a profile", len(programs.Pinned))
	}
	if guesses == 0 {
		return text + "; none is a guess"
	}
	return text + "; the rules are a guess for " + source.Count(guesses, "file")
}

// ProgramText is a program's tool and what it is for, as in "Vite 8.0, for the browser".
func ProgramText(p trace.Program) string {
	purposes := map[trace.Role]string{
		trace.Tests: "for tests", trace.Configures: "for a configuration", trace.Checks: "for types", trace.Command: "for a script's command",
	}
	if purpose, ok := purposes[p.Role]; ok {
		return p.Tool + ", " + purpose
	}
	return p.Tool + ", " + sideText(p.Side)
}

func sideText(side trace.Side) string {
	switch side {
	case trace.BrowserSide:
		return "for the browser"
	case trace.EdgeSide:
		return "for an edge runtime"
	case trace.NativeSide:
		return "for a native app"
	}
	return "server-side"
}

func writeProgram(out *strings.Builder, p trace.Program, style Style) {
	fmt.Fprintf(out, "%s  %s", style.Paint(Strong, p.Name), style.Paint(Plain, ProgramText(p)))
	if p.Approximate {
		out.WriteString("  " + style.Paint(Warning, "a guess: no exact profile"))
		if p.Recording != nil {
			out.WriteString("\n  " + style.Paint(Plain, p.Recording.String()+" would learn its rules"))
		}
	}
	starts := "starts at " + source.List(p.Entries, 3)
	switch {
	case len(p.Entries) == 0 && len(p.Files) > 0:
		starts = "is reached from the files of other programs"
	case len(p.Entries) == 0:
		starts = "no entry was found"
	case p.Role == trace.Checks:
		starts = "includes " + source.Count(len(p.Entries), "file")
	}
	fmt.Fprintf(out, "\n  %s\n", style.Paint(Plain, starts))
	fmt.Fprintf(out, "  %s\n\n", style.Paint(Faint, "answers for "+source.Count(len(p.Files), "file")+"; from "+p.Origin))
}

func writeTooling(out *strings.Builder, tooling []trace.Program, all bool, style Style) {
	if len(tooling) == 0 {
		return
	}
	names, most := make([]string, len(tooling)), 4
	for i, p := range tooling {
		names[i] = p.Name
	}
	if all {
		most = len(names)
	}
	fmt.Fprintf(out, "%s  %s\n\n", style.Paint(Strong, "Tooling"), style.Paint(Plain, source.List(names, most)))
}

func writeUnreached(out *strings.Builder, files []string, all bool, style Style) {
	if len(files) == 0 {
		return
	}
	fmt.Fprintln(out, style.Paint(Warning, "No program reaches "+source.Count(len(files), "file")))
	lines := files
	if !all && len(files) > mostFolders {
		lines = byFolder(files)
	}
	for _, line := range lines {
		fmt.Fprintf(out, "  %s\n", style.Paint(Plain, line))
	}
	fmt.Fprintf(out, "  %s\n\n", style.Paint(Faint, "They are unused, or their program is not found; [[programs]] in mapview.toml names one"))
}

// byFolder has a line for each of the folders that hold the most of some files.
func byFolder(files []string) (lines []string) {
	var folders []string
	held := map[string][]string{}
	for _, file := range files {
		dir := path.Dir(file)
		if held[dir] == nil {
			folders = append(folders, dir)
		}
		held[dir] = append(held[dir], file)
	}
	slices.SortStableFunc(folders, func(a, b string) int { return len(held[b]) - len(held[a]) })
	rest := len(files)
	for _, dir := range folders[:min(len(folders), mostFolders)] {
		line := held[dir][0]
		if len(held[dir]) > 1 {
			line = dir + "/  " + source.Count(len(held[dir]), "file")
		}
		lines, rest = append(lines, line), rest-len(held[dir])
	}
	if rest > 0 {
		lines = append(lines, fmt.Sprintf("and %d more, which --all lists", rest))
	}
	return lines
}

// Programs are a project's in JSON.
type Programs struct {
	Programs  []Program `json:"programs"`
	Tooling   []Program `json:"tooling,omitempty"`
	Files     int       `json:"files"`
	Guesses   int       `json:"guesses"`
	Unreached []string  `json:"unreached"`
	Nested    []string  `json:"nested,omitempty"`
}

// Program is one of Programs. Files counts those for which it gives the answer.
type Program struct {
	Name        string     `json:"name"`
	Tool        string     `json:"tool"`
	Profile     string     `json:"profile"`
	Side        trace.Side `json:"side"`
	Role        trace.Role `json:"role"`
	Approximate bool       `json:"approximate,omitempty"`
	Entries     []string   `json:"entries"`
	Files       int        `json:"files"`
	Origin      string     `json:"origin"`
	Source      *Source    `json:"source,omitempty"`
}

// ProgramsOf converts a list.
func ProgramsOf(root string, programs trace.Programs) Programs {
	out := Programs{Programs: []Program{}, Unreached: append([]string{}, programs.Unreached...), Nested: programs.Nested}
	out.Files, out.Guesses = programs.Files()
	for _, p := range programs.List {
		out.Programs = append(out.Programs, programOf(root, p))
	}
	for _, p := range programs.Tooling {
		out.Tooling = append(out.Tooling, programOf(root, p))
	}
	return out
}

func programOf(root string, p trace.Program) Program {
	return Program{
		Name: p.Name, Tool: p.Tool, Profile: p.Profile, Side: p.Side, Role: p.Role, Approximate: p.Approximate,
		Entries: append([]string{}, p.Entries...), Files: len(p.Files), Origin: p.Origin, Source: sourceOf(root, p.At),
	}
}
