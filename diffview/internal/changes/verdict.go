package changes

import (
	"cmp"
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
	// Notable is a risk in the lockfile, a change of module format, or a report with gaps.
	Notable
	// Grave is a broken import, or a package that may not be what it says.
	Grave
)

// Counts says how many findings of each kind the report has, by the names that --fail-on takes.
func (r *Report) Counts() map[string]int {
	counts := map[string]int{
		UnexaminedKind: len(r.Unexamined), SurfaceCount: len(r.Surfaces), "mapping": r.rowCount(), "doubt": len(r.review.Doubts), "accepted": len(r.review.Accepted),
	}
	for _, kind := range []string{
		string(Broken), string(FormatChanged), string(Moved), string(Fixed), string(ESMOnly),
		string(Added), string(Removed), string(Upgraded), string(Downgraded), string(Changed),
		string(PatchFlag), string(DuplicateFlag), string(FewerFlag), string(PeerFlag),
	} {
		counts[kind] = 0
	}
	for _, kind := range RiskKinds {
		counts[string(kind)] = 0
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
	counts["any"] = r.findingCount()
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

// Verdict is the whole report in one line: what was checked, and what was found.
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
	if checked := r.checked(counts); checked != "" {
		parts = append(parts, checked)
	}
	harmless := len(parts)
	say(string(IntegrityFlag), "package", "has a different hash for the same version", "have a different hash for the same version")
	if counts[string(SourceFlag)] > 1 && r.hasOneSourceChange() {
		say(string(SourceFlag), "package", "", "move to another registry")
	} else {
		say(string(SourceFlag), "package", "changes its source", "change their source")
	}
	isGrave := len(parts) > harmless || counts[string(Broken)] > 0
	say("doubt", "import", "may now fail", "may now fail")
	if lost := r.ownLosses(); lost != nil {
		parts = append(parts, "the users of "+source.List(lost, 2)+" lose subpaths")
	}
	say(string(TransportFlag), "package", "changes its transport", "change their transport")
	say(string(ScriptFlag), "package", "gains an install script", "gain an install script")
	say(string(PlatformFlag), "package", "loses a platform", "lose a platform")
	say(string(EnginesFlag), "package", "needs another Node", "need another Node")
	say(string(TwiceFlag), "package", "is now loaded twice", "are now loaded twice")
	say(string(RangeFlag), "range", "is no longer met", "are no longer met")
	say(string(FormatChanged), "import", "changes module format", "change module format")
	severity := Harmless
	if isGrave {
		severity = Grave
	} else if len(parts) > harmless || len(r.Unexamined) > 0 {
		severity = Notable
	}
	say(string(Moved), "import", "resolves to a different file", "resolve to a different file")
	say(string(Fixed), "import", "is fixed", "are fixed")
	say("accepted", "finding", "is accepted", "are accepted")
	switch listed := len(r.Listed()); {
	case listed > 0 || slices.ContainsFunc(r.Packages, func(c PackageChange) bool { return !IsUntouched(c) }) && counts[string(SourceFlag)] == 0:
		parts = append(parts, source.Count(cmp.Or(listed, len(r.Packages)), "package change"))
	case len(parts) == harmless && counts[string(Broken)] == 0 && counts["mapping"]+counts[SurfaceCount] > 0:
		parts = append(parts, source.Count(max(counts["mapping"], counts[SurfaceCount]), "mapping change"))
	case len(parts) == 0 && len(r.review.Programs) > 0:
		parts = append(parts, "no package changed, but "+source.Count(len(r.review.Programs), "program")+" will load other files of them")
	case len(parts) == 0 && len(r.Notes) > 0:
		parts = append(parts, "no package's files changed")
	}
	text := "Nothing changed"
	switch {
	case len(parts) > 0:
		text = strings.Join(parts, ", ")
	case len(r.Unexamined) > 0:
		text = "Nothing changed in what could be examined"
	case r.IsRewritten:
		text = "Nothing changed but the lockfile's text"
	}
	if len(r.Unexamined) > 0 {
		text += fmt.Sprintf("; %s not examined", UnexaminedInWords(r))
	}
	return strings.ToUpper(text[:1]) + text[1:], severity
}

// hasOneSourceChange reports that all the packages with another source make the same move.
func (r *Report) hasOneSourceChange() bool {
	moves := map[Flag]bool{}
	for _, change := range r.Packages {
		for _, flag := range change.Flags {
			if flag.Kind == SourceFlag {
				moves[flag] = true
			}
		}
	}
	return len(moves) == 1
}

// ownLosses names the project's packages that export less than they did.
func (r *Report) ownLosses() (names []string) {
	for _, change := range r.Surfaces {
		if IsOwnSurface(change) && !change.isOfImports && (change.Kind == SubpathsRemoved || change.Kind == ExportsAdded) {
			names = append(names, change.Package.Name())
		}
	}
	return names
}

// Coverage says what the verdict speaks of and what it does not, in two short sentences. It is empty if maps were compared.
func (r *Report) Coverage() string {
	if len(r.review.Checked) == 0 {
		return ""
	}
	text := "Checked: " + strings.Join(r.review.Checked, ", ") + ". Not checked: " + strings.Join(r.review.NotChecked, "; ")
	if r.review.Caveat != "" {
		text += ". " + r.review.Caveat
	}
	return text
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

// checked says how many imports were judged, and how many of them break. It is empty if there was no cause to judge any.
func (r *Report) checked(counts map[string]int) string {
	broken, judged := counts[string(Broken)], r.ImportCount-len(r.UnexaminedImports)
	files := len(slices.DeleteFunc(slices.Clone(r.Imports), func(c ImportChange) bool { return !IsOfFile(c) }))
	switch {
	case files > 0:
		return filesInWords(files, broken-files)
	case broken == 1 && r.ImportCount <= 1:
		return "1 import breaks"
	case broken == 1:
		return "1 of " + source.Count(r.ImportCount, "import") + " breaks"
	case broken > 1:
		return fmt.Sprintf("%d of %s break", broken, source.Count(max(r.ImportCount, broken), "import"))
	case judged <= 0 || len(r.Packages)+len(r.Imports) == 0 && !r.review.IsTrial:
		return ""
	case slices.ContainsFunc(r.review.Accepted, func(a Accepted) bool { return a.Kind == string(Broken) }):
		return "no further break in " + source.Count(judged, "import")
	case len(r.Imports)+len(r.UnexaminedImports)+len(r.review.Doubts)+len(r.review.Accepted) > 0 || r.review.IsPartlyAssumed:
		return "no break in " + source.Count(judged, "import")
	case judged == 1:
		return "the 1 import resolves and loads as before"
	}
	return "all " + source.Count(judged, "import") + " resolve and load as before"
}

func filesInWords(files, imports int) string {
	text := source.Count(files, "file") + " no longer load"
	if files == 1 {
		text += "s"
	}
	switch {
	case imports == 1:
		text += ", 1 more import breaks"
	case imports > 1:
		text += ", " + source.Count(imports, "more import") + " break"
	}
	return text
}
