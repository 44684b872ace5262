// Package ignore applies .gitignore files.
package ignore

import (
	"path"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

type rule struct {
	glob string
	// literal is a part of every name that the glob matches, which rules out most names at little cost.
	literal string
	// needs has letters that the last part of such a name has, which rules them out at less.
	needs letters
	// anyDepth has the glob match the last part of a name alone.
	anyDepth, negates, dirOnly bool
}

func (r *rule) matches(name, base string) bool {
	if r.anyDepth {
		name = base
	}
	return strings.Contains(name, r.literal) && doublestar.MatchUnvalidated(r.glob, name)
}

// letters is a set of bytes, in which some share a place.
type letters uint64

func lettersOf(text string) (set letters) {
	for i := range len(text) {
		set |= 1 << (text[i] % 64)
	}
	return set
}

// lastPart is empty for a glob with a class or an escape, either of which may hold a slash.
func lastPart(glob string) string {
	if strings.ContainsAny(glob, `[\`) {
		return ""
	}
	return glob[strings.LastIndexByte(glob, '/')+1:]
}

// longestLiteral stops at a class or an escape, whose characters are not what they seem.
func longestLiteral(glob string) (longest string) {
	plain := glob[:strings.IndexAny(glob+"[", `[\`)]
	for part := range strings.FieldsFuncSeq(plain, func(c rune) bool { return c == '*' || c == '?' || c == '/' }) {
		if len(part) > len(longest) {
			longest = part
		}
	}
	return longest
}

var rulesIn = tree.NewFact(func(dir *tree.Node) []rule {
	var rules []rule
	for _, name := range []string{".git/info/exclude", ".gitignore"} {
		if file := dir.At(name); file.IsFile() {
			if text, err := file.Text(manifest.MaxSize); err == nil {
				rules = append(rules, parse(text.Text)...)
			}
		}
	}
	return rules
})

// git has no alternatives in braces.
var literalBraces = strings.NewReplacer(`\\`, `\\`, `\{`, `\{`, `\}`, `\}`, "{", `\{`, "}", `\}`)

func parse(text string) []rule {
	var rules []rule
	for line := range strings.Lines(text) {
		line = strings.TrimRight(line, " \r\n")
		if line == "" || line[0] == '#' {
			continue
		}
		var r rule
		line, r.negates = strings.CutPrefix(line, "!")
		line, r.dirOnly = strings.CutSuffix(line, "/")
		if r.anyDepth = !strings.Contains(line, "/"); strings.HasSuffix(line, "/**") {
			line += "/*"
		}
		r.glob = literalBraces.Replace(strings.TrimPrefix(line, "/"))
		r.literal = longestLiteral(r.glob)
		r.needs = lettersOf(longestLiteral(lastPart(r.glob)))
		rules = append(rules, r)
	}
	return rules
}

// layer is the rules of one folder, for a folder at or below it.
type layer struct {
	rules []rule
	// way leads from the one to the other, and is empty or ends in a slash.
	way string
}

// layersOver has the rules from a folder up to the top of its repository, the nearest first.
var layersOver = tree.NewFact(func(dir *tree.Node) (layers []layer) {
	for way := ""; ; dir, way = dir.Parent(), dir.Name()+"/"+way {
		if rules := rulesIn.Of(dir); len(rules) > 0 {
			layers = append(layers, layer{rules, way})
		}
		if dir == dir.Parent() || dir.At(".git") != nil {
			return layers
		}
	}
})

// Ignores reports whether the files from dir up to the top of its repository ignore an entry of dir.
func Ignores(dir *tree.Node, name string, isDir bool) bool {
	base := path.Base(name)
	has := lettersOf(base)
	for _, l := range layersOver.Of(dir) {
		name := l.way + name
		for i := range slices.Backward(l.rules) {
			if r := &l.rules[i]; (isDir || !r.dirOnly) && r.needs&^has == 0 && r.matches(name, base) {
				return !r.negates
			}
		}
	}
	return false
}

var isIgnoredFolder = tree.NewFact(func(dir *tree.Node) bool { return Ignores(dir.Parent(), dir.Name(), true) })

// IgnoresFolder is Ignores for a folder that is there. It remembers, since every path below asks the same.
func IgnoresFolder(dir *tree.Node) bool { return isIgnoredFolder.Of(dir) }
