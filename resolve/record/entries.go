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

func (r *recording) isOwnPage(file string) bool {
	return script.IsPage(file) && tree.Within(r.project.Root, file) && !tree.InNodeModules(file) && slices.ContainsFunc(
		r.project.ModuleAt(file).Requests, func(request script.Request) bool { return request.Kind.IsScript() })
}

// withUnreached adds files until all that were loaded are reached: first those that nothing imports, and then one of each cycle.
func withUnreached(starts []string, loaded map[string]bool, imported map[string][]string) []string {
	isReached, isImported := map[string]bool{}, map[string]bool{}
	reach := func(queue ...string) {
		for ; len(queue) > 0; queue = queue[1:] {
			if !isReached[queue[0]] {
				isReached[queue[0]], queue = true, append(queue, imported[queue[0]]...)
			}
		}
	}
	for _, targets := range imported {
		for _, target := range targets {
			isImported[target] = true
		}
	}
	reach(slices.Clone(starts)...)
	for _, takesImported := range []bool{false, true} {
		for _, file := range slices.Sorted(maps.Keys(loaded)) {
			if !isReached[file] && isImported[file] == takesImported {
				starts = append(starts, file)
				reach(file)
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
	return patterns
}

// patternsFor has the narrowest ending first, and for each the widest folder first.
func patternsFor(name string) (patterns []string) {
	base, dirs := path.Base(name), strings.Split(name, "/")
	var endings []string
	if at := strings.Index(base[1:], "."); at >= 0 && base[at+1:] != path.Ext(base) {
		// As in .test.js and .stories.tsx.
		endings = append(endings, "*"+base[at+1:])
	}
	for _, ending := range append(endings, "**/"+base, "*"+path.Ext(base)) {
		for depth := 1; depth < len(dirs); depth++ {
			patterns = append(patterns, strings.Join(dirs[:depth], "/")+"/"+ending)
		}
	}
	return patterns
}
