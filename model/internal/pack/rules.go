package pack

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// rule packs what it covers, or leaves that out.
type rule struct {
	globs []glob
	packs bool
	// at is zero for one of npm's own.
	at source.Span
}

// ruleOf reads a line of an ignore file.
func ruleOf(line string, at source.Span) (rule, error) {
	pattern := strings.TrimLeft(line, "!")
	r := rule{packs: (len(line)-len(pattern))%2 == 1, at: at}
	alternatives, ok := alternativesOf(pattern)
	if !ok {
		return r, at.Errorf("the pattern has more than 1,000 alternatives, which is mapview's limit")
	}
	for _, alternative := range alternatives {
		r.globs = append(r.globs, globOf(alternative))
	}
	return r, nil
}

func builtIn(lines string) (rules []rule) {
	for line := range strings.FieldsSeq(lines) {
		r, _ := ruleOf(line, source.Span{}) // They are within the limit.
		rules = append(rules, r)
	}
	return rules
}

// packing is the rule that packs a name or a path, whatever characters it has.
func packing(name string) rule {
	var g glob
	for name := range strings.SplitSeq(name, "/") {
		g = append(g, part{matches: compiled(specials.Replace(name))})
	}
	return rule{globs: []glob{g}, packs: true}
}

var specials = strings.NewReplacer(`\`, `\\`, "*", `\*`, "?", `\?`, "[", `\[`, "(", `\(`)

func (r *rule) covers(name string, orBelow bool) bool {
	names := strings.Split("/"+name, "/")
	return slices.ContainsFunc(r.globs, func(g glob) bool { return g.covers(names, orBelow) || g.covers(names[1:], orBelow) })
}

// applies takes a path from the rule's folder, and its last name if it has several.
func (r *rule) applies(name string, isDir bool, base string) bool {
	if r.covers(name, false) {
		return true
	}
	return isDir && (r.coversFolder(name) || base != "" && r.isForAnyDepth() && r.coversFolder(base))
}

// coversFolder is also true of a folder that must be entered to reach what the rule packs.
func (r *rule) coversFolder(name string) bool {
	return r.covers(name+"/", false) || r.packs && r.covers(name, true)
}

// isForAnyDepth is true of a name alone, with or without a slash after it.
func (r *rule) isForAnyDepth() bool {
	return slices.ContainsFunc(r.globs, func(g glob) bool { return len(g) == 1 || len(g) == 2 && !g[1].isDeep() && g[1].takes("") })
}

// rulesIn reads a folder's .npmignore, or else its .gitignore.
func rulesIn(dir *tree.Node) (rules []rule, err error) {
	file := dir.At(".npmignore")
	if !file.IsFile() {
		file = dir.At(".gitignore")
	}
	if !file.IsFile() {
		return nil, nil
	}
	text, err := file.Text(manifest.MaxSize)
	if err != nil {
		return nil, err
	}
	start := 0
	for line := range strings.Lines(text.Text) {
		at := source.Span{File: text, Start: start, End: start + len(strings.TrimRight(line, "\r\n"))}
		start += len(line)
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		r, err := ruleOf(line, at)
		if err != nil {
			return nil, err
		}
		rules = append(rules, r)
	}
	return rules, nil
}
