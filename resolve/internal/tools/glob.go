package tools

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/memo"
)

// glob compiles a pattern of micromatch's, whose groups such as ?(c|m) no Go library has. It is nil for a malformed one.
func glob(pattern string) *regexp.Regexp {
	var out strings.Builder
	var closers []string
	for rest := pattern; rest != ""; {
		c, taken := rest[0], 1
		switch {
		case strings.HasPrefix(rest, "**/"):
			out.WriteString("(?:.*/)?")
			taken = 3
		case strings.HasPrefix(rest, "**"):
			out.WriteString(".*")
			taken = 2
		case len(rest) > 1 && rest[1] == '(' && strings.IndexByte("?+*@", c) >= 0:
			out.WriteString("(?:")
			closers, taken = append(closers, ")"+strings.TrimPrefix(rest[:1], "@")), 2
		case c == '(' || c == '{':
			out.WriteString("(?:")
			closers = append(closers, ")")
		case len(closers) > 0 && (c == ')' || c == '}'):
			out.WriteString(closers[len(closers)-1])
			closers = closers[:len(closers)-1]
		case c == '|' || c == ',' && len(closers) > 0:
			out.WriteByte('|')
		case c == '*':
			out.WriteString("[^/]*")
		case c == '?':
			out.WriteString("[^/]")
		case c == '[' && strings.Contains(rest, "]"):
			taken = strings.IndexByte(rest, ']') + 1
			out.WriteString(strings.Replace(rest[:taken], "[!", "[^", 1))
		default:
			out.WriteString(regexp.QuoteMeta(rest[:1]))
		}
		rest = rest[taken:]
	}
	expression, _ := regexp.Compile("^(?:" + out.String() + ")$")
	return expression
}

// compiled has the latest patterns, since each workspace's test runner brings the same few.
var compiled memo.Recent[string, *regexp.Regexp]

// globMatcher is nil for a malformed pattern. For the usual shape, folder/**/name, only the name goes to a regular expression.
func globMatcher(pattern string) func(name string) bool {
	folder, base, isSplit := strings.Cut(pattern, "**/")
	if !isSplit || strings.ContainsAny(folder, "*?[({|") || !strings.HasSuffix("/"+folder, "/") || strings.ContainsAny(base, "/!^") || strings.Contains(base, "**") {
		folder, base, isSplit = "", pattern, false
	}
	expression := compiled.Get(base, func() *regexp.Regexp { return glob(base) })
	switch {
	case expression == nil:
		return nil
	case !isSplit:
		return expression.MatchString
	}
	return func(name string) bool {
		return strings.HasPrefix(name, folder) && expression.MatchString(path.Base(name))
	}
}

// globs matches the files in a folder against patterns from that folder. One that starts with "!" takes files out again.
func globs(dir string, patterns ...string) func(file string) bool {
	var in, out []func(name string) bool
	for _, pattern := range patterns {
		pattern, negates := strings.CutPrefix(pattern, "!")
		if strings.HasPrefix(pattern, "/") && tree.Within(dir, pattern) {
			pattern = tree.Rel(dir, pattern)
		}
		switch matches := globMatcher(strings.TrimPrefix(pattern, "./")); {
		case matches == nil:
		case negates:
			out = append(out, matches)
		default:
			in = append(in, matches)
		}
	}
	return func(file string) bool {
		if !tree.Within(dir, file) {
			return false
		}
		name := tree.Rel(dir, file)
		matches := func(pattern func(string) bool) bool { return pattern(name) }
		return slices.ContainsFunc(in, matches) && !slices.ContainsFunc(out, matches)
	}
}

// globsFrom is globs for patterns that may lead out of their folder.
func (f *Finder) globsFrom(dir string, patterns []string) func(file string) bool {
	fromRoot := make([]string, len(patterns))
	for i, written := range patterns {
		pattern, negates := strings.CutPrefix(written, "!")
		if fromRoot[i] = tree.Rel(f.project.Root, tree.FromOS(dir, pattern)); negates {
			fromRoot[i] = "!" + fromRoot[i]
		}
	}
	return globs(f.project.Root, fromRoot...)
}

// expand lists the files that an absolute pattern matches, outside node_modules.
func (f *Finder) expand(pattern string) (files []string) {
	dir := tree.Parent(pattern[:strings.IndexAny(pattern, "*{")+1])
	if !tree.Within(f.project.Root, dir) || !f.isDir(dir) {
		return nil
	}
	matches, depth := globs(dir, pattern), strings.Count(pattern[len(dir):], "/")
	names, _ := f.project.Files.At(dir).Files(func(name string, isDir bool) bool {
		if isDir {
			return !strings.Contains(pattern, "**") && strings.Count(name, "/")+1 >= depth
		}
		return !matches(tree.Join(dir, name))
	})
	for _, name := range names {
		files = append(files, tree.Join(dir, name))
	}
	return files
}
