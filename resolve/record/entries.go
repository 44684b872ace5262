package record

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

// entriesOf has patterns for the project's files at which a build starts. A file that only a plugin, a dependency or generated code imports is one.
func (r *recording) entriesOf(b *build) []string {
	loaded, imported := map[string]bool{}, map[string][]string{}
	for _, l := range b.links {
		loaded[l.from], loaded[l.path] = true, true
	}
	for _, in := range r.imports {
		for i, o := range in.outcomes {
			if in.isOwn && in.builds[i] == b {
				imported[in.from] = append(imported[in.from], o.path)
			}
		}
	}
	starts := slices.DeleteFunc(slices.Sorted(slices.Values(b.entries)), func(file string) bool { return !r.own[file] && !r.isOwnPage(file) })
	for _, file := range starts {
		loaded[file] = true
	}
	maps.DeleteFunc(loaded, func(file string, _ bool) bool { return !r.own[file] || !script.IsSource(file) })
	// A page leads to its scripts by addresses, which are no imports.
	for _, l := range b.links {
		if script.IsPage(l.from) {
			imported[l.from] = append(imported[l.from], l.path)
		}
	}
	return r.asPatterns(withUnreached(slices.Compact(starts), loaded, imported), loaded)
}

// installedEntriesOf has the files of packages, such as a polyfill or a framework's runtime, that no import of the project's leads to,
// and below which an answer differs. Those with the most differences come first.
func (r *recording) installedEntriesOf(b *build, a answers) (entries []string) {
	imported, importing := map[string][]string{}, map[string]bool{}
	for _, in := range r.imports {
		for i, o := range in.outcomes {
			if in.builds[i] == b {
				imported[in.from], importing[in.from] = append(imported[in.from], o.path), true
			}
		}
	}
	own := slices.DeleteFunc(slices.Sorted(maps.Keys(importing)), func(file string) bool { return !r.own[file] })
	differences, below := map[string]int{}, map[string]int{}
	for i, in := range r.imports {
		if a.standings[i] == differs && slices.Contains(in.builds, b) {
			differences[in.from]++
		}
	}
	least := 1
	if b.runsUnbundled {
		// A tool loads many small modules of its own by computed names, and a list of them tells a reader nothing.
		least = leastForPattern
	}
	isReached := map[string]bool{}
	reach(isReached, imported, own...)
	for _, start := range withUnreached(own, importing, imported)[len(own):] {
		name, isPortable := r.portable(start)
		name = strings.TrimPrefix(name, "./")
		for _, file := range reach(isReached, imported, start) {
			below[name] += differences[file]
		}
		if isPortable && below[name] >= least {
			entries = append(entries, name)
		}
	}
	slices.SortStableFunc(entries, func(a, b string) int { return below[b] - below[a] })
	return entries
}

// reach marks all that some files lead to, and lists what had no mark yet.
func reach(isReached map[string]bool, imported map[string][]string, starts ...string) (reached []string) {
	for queue := slices.Clone(starts); len(queue) > 0; queue = queue[1:] {
		if file := queue[0]; !isReached[file] {
			isReached[file], reached, queue = true, append(reached, file), append(queue, imported[file]...)
		}
	}
	return reached
}

func (r *recording) isOwnPage(file string) bool {
	return script.IsPage(file) && tree.Within(r.project.Root, file) && !tree.InNodeModules(file) && slices.ContainsFunc(
		r.project.ModuleAt(file).Requests, func(request script.Request) bool { return request.Kind.IsScript() })
}

// withUnreached adds files until all that were loaded are reached: first those that nothing imports, and then one of each cycle.
func withUnreached(starts []string, loaded map[string]bool, imported map[string][]string) []string {
	isReached, isImported := map[string]bool{}, map[string]bool{}
	for _, targets := range imported {
		for _, target := range targets {
			isImported[target] = true
		}
	}
	reach(isReached, imported, starts...)
	for _, takesImported := range []bool{false, true} {
		for _, file := range slices.Sorted(maps.Keys(loaded)) {
			if !isReached[file] && isImported[file] == takesImported {
				starts = append(starts, file)
				reach(isReached, imported, file)
			}
		}
	}
	return starts
}

// leastForPattern is the number of entries from which a pattern is likelier than a list.
const leastForPattern = 3

// asPatterns takes a pattern for some entries if the build loaded all that it covers, so that it holds for the next page or test too.
func (r *recording) asPatterns(starts []string, loaded map[string]bool) (patterns []string) {
	relative := func(files []string) (names []string) {
		for _, file := range files {
			names = append(names, tree.Rel(r.project.Root, file))
		}
		return names
	}
	names, isGood := relative(starts), map[string]bool{}
	unloaded := relative(slices.DeleteFunc(slices.Collect(maps.Keys(r.own)), func(file string) bool { return loaded[file] }))
	fits := func(pattern string) bool {
		if _, isKnown := isGood[pattern]; !isKnown {
			covers := func(name string) bool { return setup.Covers([]string{pattern}, name) }
			covered := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !covers(name) })
			isGood[pattern] = len(covered) >= leastForPattern && !slices.ContainsFunc(unloaded, covers)
		}
		return isGood[pattern]
	}
	for _, name := range names {
		if setup.Covers(patterns, name) {
			continue
		}
		candidates := append(patternsFor(name), name)
		patterns = append(patterns, candidates[slices.IndexFunc(candidates, func(pattern string) bool { return pattern == name || fits(pattern) })])
	}
	return withoutNeedless(patterns, names)
}

// withoutNeedless drops each pattern whose files the others cover, as a wider one that came later may.
func withoutNeedless(patterns, names []string) []string {
	for i := 0; i < len(patterns); {
		others := slices.Delete(slices.Clone(patterns), i, i+1)
		isNeeded := func(name string) bool { return setup.Covers(patterns[i:i+1], name) && !setup.Covers(others, name) }
		if slices.ContainsFunc(names, isNeeded) {
			i++
		} else {
			patterns = others
		}
	}
	return patterns
}

// patternsFor has the narrowest ending first, and for each the widest folder first.
func patternsFor(name string) (patterns []string) {
	base, dirs := path.Base(name), strings.Split(name, "/")
	var endings []string
	if at := strings.Index(base[1:], "."); at >= 0 && base[at+1:] != path.Ext(base) {
		// As in .test.js and .stories.tsx.
		endings = append(endings, "**/*"+base[at+1:])
	}
	for _, ending := range append(endings, "**/"+base, "**/*"+path.Ext(base)) {
		for depth := 1; depth < len(dirs); depth++ {
			patterns = append(patterns, strings.Join(dirs[:depth], "/")+"/"+ending)
		}
	}
	return patterns
}
