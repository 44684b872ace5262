package programs

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/jsregexp"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Match is a source that a pattern brings in.
type Match struct {
	*script.Pattern
	File string
}

// Matches lists the sources that a file brings in by import.meta.glob, require.context, a template or a script's URL.
// A worker is left out where the tool follows it as a request.
func (m *Map) Matches(under *setup.Setup, file string, record *script.Module) (matches []Match) {
	if tree.InNodeModules(file) {
		return nil
	}
	for i, pattern := range record.Patterns {
		if startsWorker(record, pattern) && under.Follows(script.Worker) {
			continue
		}
		for _, match := range m.matching(under, file, pattern) {
			matches = append(matches, Match{&record.Patterns[i], match})
		}
	}
	return matches
}

func (m *Map) matchesOf(t *tools.Tool, file string, record *script.Module) (links []link) {
	for _, match := range m.Matches(t.For(file), file, record) {
		edge := trace.Edge{From: record.File.Path, Specifier: strings.Join(match.Globs, " "), To: match.File, At: match.At, Timing: trace.Eager}
		if !match.IsEager {
			edge.Timing, edge.OnDemand = trace.Lazy, true
		}
		links = append(links, link{Edge: edge, knownAs: match.File, isText: match.IsText})
	}
	// A bundler does not follow these, and a guess should not take files from a program that does import them.
	if t.Role == tools.Builds || t.ChecksOnly() || t.Rules.Approximate || !isOwn(file) {
		return links
	}
	for _, folder := range m.finder.FoldersLoadedBy(record) {
		for _, loaded := range folder.Files {
			edge := trace.Edge{From: record.File.Path, Specifier: folder.Written, To: loaded, At: folder.At}
			edge.Timing, edge.OnDemand = trace.Lazy, true
			links = append(links, link{Edge: edge, knownAs: loaded})
		}
	}
	return links
}

func startsWorker(record *script.Module, pattern script.Pattern) bool {
	at, _ := slices.BinarySearchFunc(record.Requests, pattern.At.Start, func(r script.Request, start int) int { return r.At.Start - start })
	return at < len(record.Requests) && record.Requests[at].At.End <= pattern.At.End && record.Requests[at].Kind == script.Worker
}

func (m *Map) matching(under *setup.Setup, file string, pattern script.Pattern) (matches []string) {
	var excluded []string
	for _, glob := range pattern.Globs {
		if rest, isExclusion := strings.CutPrefix(glob, "!"); isExclusion {
			excluded = append(excluded, path.Join("/**", strings.TrimLeft(rest, "./")))
		}
	}
	isExcluded := tools.Globs("/", excluded...)
	// A filter that does not compile keeps every file.
	filter, _ := m.finder.Regexp(pattern.Filter)
	for _, glob := range pattern.Globs {
		fixed := glob[:strings.IndexAny(glob+"*", "*{[(?")]
		written, _ := path.Split(fixed)
		dir := m.folderFor(under, file, written)
		if dir == "" || strings.HasPrefix(glob, "!") {
			continue
		}
		// A template may leave the extension or an index file to the tool.
		rest := glob[len(written):]
		isMatch := tools.Globs(dir, rest, rest+".*", rest+"/index.*")
		for _, candidate := range m.sourcesUnder(dir) {
			if candidate != file && isMatch(candidate) && !isExcluded(candidate) && passes(filter, "./"+tree.Rel(dir, candidate)) {
				matches = append(matches, candidate)
			}
		}
	}
	return matches
}

func passes(filter *jsregexp.Regexp, name string) bool {
	if filter == nil {
		return true
	}
	isMatch, _ := filter.Test(name)
	return isMatch
}

// folderFor finds the folder at the start of a pattern, through the tool's aliases. It is empty if there is none.
func (m *Map) folderFor(under *setup.Setup, file, written string) string {
	if !setup.IsBare(written) && !strings.HasPrefix(written, "/") {
		return path.Join(tree.Parent(file), written)
	}
	// Where the tool misses a file in that folder, it shows where the folder is.
	const absent = "mapview-absent.js"
	var missed []string
	probe := m.graph.Under(under).Run(written+absent, file, trace.Import).Presuming()
	probe.Missed = &missed
	dispatch.Answer(probe)
	for _, name := range missed {
		if dir := m.project.Files.At(tree.Parent(name)); path.Base(name) == absent && dir.IsDir() {
			return dir.Path()
		}
	}
	return ""
}

// sourcesUnder takes time only for what it gives.
func (c *catalogue) sourcesUnder(dir string) []string {
	sorted := c.layout().sorted()
	from, _ := slices.BinarySearch(sorted, tree.Join(dir, ""))
	to := from
	for to < len(sorted) && tree.Within(dir, sorted[to]) {
		to++
	}
	return sorted[from:to]
}
