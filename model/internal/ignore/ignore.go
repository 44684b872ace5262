// Package ignore applies .gitignore files.
package ignore

import (
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

type rule struct {
	glob             string
	negates, dirOnly bool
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
		if !strings.Contains(line, "/") {
			line = "**/" + line
		} else if strings.HasSuffix(line, "/**") {
			line += "/*"
		}
		r.glob = literalBraces.Replace(strings.TrimPrefix(line, "/"))
		rules = append(rules, r)
	}
	return rules
}

// Ignores reports whether the files from dir up to the top of its repository ignore an entry of dir.
func Ignores(dir *tree.Node, name string, isDir bool) bool {
	for ; ; dir, name = dir.Parent(), dir.Name()+"/"+name {
		for _, r := range slices.Backward(rulesIn.Of(dir)) {
			if (isDir || !r.dirOnly) && doublestar.MatchUnvalidated(r.glob, name) {
				return !r.negates
			}
		}
		if dir == dir.Parent() || dir.At(".git") != nil {
			return false
		}
	}
}
