package changes

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
)

// Severity is how much attention a report needs.
type Severity int

// The severities.
const (
	Harmless Severity = iota
	// Notable is a change of module format, or a report with gaps.
	Notable
	// Grave is a broken import, or a package that may not be what it says.
	Grave
)

// Counts says how many findings of each kind the report has, by the names that --fail-on takes.
func (r *Report) Counts() map[string]int {
	counts := map[string]int{"unexamined": len(r.Unexamined), "surface": len(r.Surfaces), "mapping": r.rowCount()}
	for _, kind := range []string{
		string(Broken), string(FormatChanged), string(Moved), string(Fixed), string(ESMOnly),
		string(Added), string(Removed), string(Upgraded), string(Downgraded), string(Changed),
		string(IntegrityFlag), string(SourceFlag), string(PatchFlag), string(DuplicateFlag), string(FewerFlag), string(PeerFlag),
	} {
		counts[kind] = 0
	}
	for _, change := range r.Imports {
		counts[string(change.Kind)]++
	}
	for _, change := range r.Surfaces {
		if change.Kind == ESMOnly {
			counts[string(ESMOnly)]++
		}
	}
	for _, change := range r.Packages {
		counts[string(change.Kind)]++
		for _, flag := range change.Flags {
			counts[string(flag.Kind)]++
		}
	}
	counts["any"] = len(r.Imports) + len(r.Surfaces) + len(r.Packages) + r.rowCount()
	return counts
}

// Gates lists the names that Counts has.
func Gates() []string { return slices.Sorted(maps.Keys(new(Report).Counts())) }

func (r *Report) rowCount() (rows int) {
	for _, scope := range r.Scopes {
		rows += len(scope.Rows)
	}
	return rows
}

// Verdict is the whole report in one line.
func (r *Report) Verdict() (string, Severity) {
	counts := r.Counts()
	var parts []string
	say := func(kind, noun, singular, plural string) {
		if counts[kind] == 1 {
			parts = append(parts, source.Count(1, noun)+" "+singular)
		} else if counts[kind] > 1 {
			parts = append(parts, source.Count(counts[kind], noun)+" "+plural)
		}
	}
	say(string(Broken), "import", "breaks", "break")
	say(string(IntegrityFlag), "package", "has a different hash for the same version", "have a different hash for the same version")
	say(string(SourceFlag), "package", "changes its source", "change their source")
	severity := Harmless
	if len(parts) > 0 {
		severity = Grave
	} else if counts[string(FormatChanged)]+len(r.Unexamined) > 0 {
		severity = Notable
	}
	say(string(FormatChanged), "import", "changes module format", "change module format")
	say(string(Moved), "import", "resolves to a different file", "resolve to a different file")
	say(string(Fixed), "import", "is fixed", "are fixed")
	if len(r.Imports)+len(r.UnexaminedImports) == 0 && r.ImportCount > 0 && len(r.Packages) > 0 {
		parts = append(parts, stillResolve(r.ImportCount))
	}
	if len(r.Packages) > 0 {
		parts = append(parts, source.Count(len(r.Packages), "package change"))
	} else if len(parts) == 0 && counts["any"] > 0 {
		parts = append(parts, source.Count(max(counts["mapping"], counts["surface"]), "mapping change"))
	}
	text := "Nothing changed"
	if len(parts) > 0 {
		text = strings.Join(parts, ", ")
	} else if len(r.Unexamined) > 0 {
		text = "Nothing changed in what could be examined"
	}
	if len(r.Unexamined) > 0 {
		text += fmt.Sprintf("; %s not examined", UnexaminedInWords(r))
	}
	return strings.ToUpper(text[:1]) + text[1:], severity
}

// UnexaminedInWords counts the packages, imports and files that could not be examined.
func UnexaminedInWords(r *Report) string {
	files := 0
	for _, gap := range r.Unexamined {
		if gap.IsFile {
			files++
		}
	}
	var parts []string
	add := func(count int, noun string) {
		if count > 0 {
			parts = append(parts, source.Count(count, noun))
		}
	}
	add(len(r.Unexamined)-files, "package")
	add(len(r.UnexaminedImports), "import")
	add(files, "file")
	return source.List(parts, len(parts))
}

func stillResolve(imports int) string {
	if imports == 1 {
		return "the 1 import resolves as before"
	}
	return "all " + source.Count(imports, "import") + " resolve as before"
}
