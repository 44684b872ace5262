package tsconfig

import (
	"path"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/mapview-app/mapview/model/tree"
)

// members says which files a configuration has.
type members struct {
	// named has each of "files", and its folder with a slash at the end.
	named            map[string]bool
	include, exclude []pattern
	allowsJS         bool
}

func (c *Config) findMembers() *members {
	named, include, exclude := c.List("files"), c.List("include"), c.List("exclude")
	if include == nil && named == nil {
		include = []string{c.dir.Path()}
	}
	if outDir := c.Path("outDir"); exclude == nil && outDir != "" && outDir != c.dir.Path() {
		exclude = []string{outDir}
	}
	m := &members{named: map[string]bool{}, include: patternsOf(include), exclude: patternsOf(exclude), allowsJS: c.AllowsJS()}
	for _, name := range named {
		m.named[name], m.named[tree.Parent(name)+"/"] = true, true
	}
	return m
}

// Includes reports whether "files", or "include" without "exclude", has a file. A path that ends in a slash stands for any file there.
func (c *Config) Includes(file string) bool {
	m := c.members()
	if m.named[file] {
		return true
	}
	if ext := path.Ext(file); !m.allowsJS && (ext == ".js" || ext == ".jsx" || ext == ".mjs" || ext == ".cjs") {
		return false
	}
	return slices.ContainsFunc(m.include, func(p pattern) bool { return p.covers(file) || p.hasFilesIn(file) }) &&
		!slices.ContainsFunc(m.exclude, func(p pattern) bool { return p.covers(file) })
}

// pattern is an item of "include" or "exclude".
type pattern struct {
	// fixed is the path up to the first part with a wildcard, and rest is a glob from there. That is empty if there is none.
	fixed, rest string
	// ending is the plain text with which rest ends, and settles most files without the glob.
	ending string
	// folders is a glob for those that hold the files. It is empty if the pattern seems to name a folder.
	folders string
}

// TypeScript's only wildcards are *, ** and ?, and folders such as app/[id] are common.
var literal = strings.NewReplacer("[", `\[`, "]", `\]`, "{", `\{`, "}", `\}`)

func patternsOf(list []string) []pattern {
	patterns := make([]pattern, len(list))
	for i, written := range list {
		p := &patterns[i]
		// A folder may be written with a final slash.
		written = path.Clean(written)
		p.fixed = written
		if wildcard := strings.IndexAny(written, "*?"); wildcard >= 0 {
			p.fixed = tree.Parent(written[:wildcard+1])
			p.rest = literal.Replace(strings.TrimPrefix(written[len(p.fixed):], "/"))
			p.ending = p.rest[strings.LastIndexAny(p.rest, `*?/\`)+1:]
		}
		if strings.ContainsAny(path.Base(written), ".*") {
			p.folders = literal.Replace(path.Dir(written))
		}
	}
	return patterns
}

func (p pattern) covers(file string) bool {
	if isWithin := tree.Within(p.fixed, file); !isWithin || p.rest == "" {
		return isWithin
	}
	name := strings.TrimPrefix(file[len(p.fixed):], "/")
	switch {
	case !strings.Contains(name, p.ending):
		return false
	case name != "" && strings.HasSuffix(name, p.ending) && strings.TrimSuffix(p.rest, p.ending) == "**/*":
		return true
	}
	return doublestar.MatchUnvalidated(p.rest, name) || doublestar.MatchUnvalidated(p.rest+"/**", name)
}

func (p pattern) hasFilesIn(folder string) bool {
	return p.folders != "" && strings.HasSuffix(folder, "/") && doublestar.MatchUnvalidated(p.folders, path.Clean(folder))
}
