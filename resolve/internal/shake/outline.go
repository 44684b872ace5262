package shake

import (
	"path"
	"slices"
	"strings"
	"unicode"

	"github.com/mapview-app/mapview/model/jstree"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// outline is the top level of a script. It is empty for a component, and for a file that cannot be parsed.
type outline struct {
	statements []*statement
	declarers  map[string][]*statement
	// isPartial reports that what some statement uses is not known.
	isPartial bool
}

// statement is one at the top level, or one variable of it. It ends where the next starts.
type statement struct {
	start, end int
	// opening makes a whole statement of the text.
	opening        string
	declares, uses []string
}

func (s *statement) onlyRuns() bool { return len(s.declares) == 0 }

var outlines = tree.NewFact(func(file *tree.Node) outline {
	o := outline{declarers: map[string][]*statement{}}
	if ext := path.Ext(file.Path()); !script.IsTypeScript(ext) && !slices.Contains([]string{".js", ".jsx", ".mjs", ".cjs"}, ext) {
		return o
	}
	record, block := script.ParseTree(script.ModuleOf(file).File)
	if block == nil {
		return o
	}
	o.statements = statementsOf(block, record.File.Text)
	isTopLevel := map[string]bool{}
	for _, s := range o.statements {
		for _, name := range s.declares {
			isTopLevel[name], o.declarers[name] = name != "default", append(o.declarers[name], s)
		}
	}
	for _, r := range record.Requests {
		for _, b := range r.Names {
			isTopLevel[b.As] = isTopLevel[b.As] || !r.ReExports
		}
	}
	text := withoutExportedNames(record)
	for _, s := range o.statements {
		uses, isKnown := freeNames(file.Path(), s.opening+text[s.start:s.end], isTopLevel)
		s.uses, o.isPartial = uses, o.isPartial || !isKnown
	}
	return o
})

func outlineOf(file *tree.Node) outline { return outlines.OfContent(file) }

func statementsOf(block *jstree.Node, text string) (all []*statement) {
	add := func(start int, opening string, declares []string) {
		if len(all) > 0 {
			all[len(all)-1].end = start
		}
		all = append(all, &statement{start: start, end: len(text), opening: opening, declares: declares})
	}
	for _, n := range block.Parts {
		switch {
		case n == nil:
		case n.Is(jstree.Variables) && len(n.Parts) > 0:
			add(n.Start, "", declaredBy(n.Parts[0]))
			for _, variable := range n.Parts[1:] {
				add(variable.Start, "var ", declaredBy(variable))
			}
		case n.Is(jstree.ExportDefault):
			add(n.Start, "export ", append(nameOf(n.Part(0)), "default"))
		case nameOf(n) != nil:
			add(keywordsBefore(text, n.Start), "", nameOf(n))
		default:
			add(n.Start, "", nil)
		}
	}
	return all
}

// keywordsBefore is where a declaration starts, since its node starts at the name.
func keywordsBefore(text string, start int) int {
	for _, keyword := range []string{"*", "function", "async", "class", "abstract", "enum", "const"} {
		if before, ok := strings.CutSuffix(strings.TrimRight(text[:start], " \t"), keyword); ok {
			start = len(before)
		}
	}
	return start
}

// nameOf is empty for a node that is no declaration.
func nameOf(n *jstree.Node) []string {
	if n.Is(jstree.Function) || n.Is(jstree.Class) || n.Is(jstree.Enum) {
		return declaredBy(n.Part(0))
	}
	return nil
}

func declaredBy(pattern *jstree.Node) (declared []string) {
	switch {
	case pattern.Is(jstree.Name):
		return []string{pattern.Token}
	case pattern.Is(jstree.Assign), pattern.Is(jstree.Spread):
		return declaredBy(pattern.Part(0))
	case pattern.Is(jstree.Property):
		return declaredBy(pattern.Part(1))
	case pattern.Is(jstree.Array), pattern.Is(jstree.Object):
		for _, part := range pattern.Parts {
			declared = append(declared, declaredBy(part)...)
		}
	}
	return declared
}

// withoutExportedNames keeps an export list, which is in no statement of the tree, from counting as a use by the one before it.
func withoutExportedNames(record *script.Module) string {
	text := []byte(record.File.Text)
	for _, b := range record.Exports {
		if b.Name != "default" && !b.At.IsZero() {
			copy(text[b.At.Start:b.At.End], strings.Repeat("$", b.At.End-b.At.Start))
		}
	}
	return string(text)
}

// freeNames lists the names of the top level that some code refers to. The tree has no JSX and no scopes,
// but the module record knows both for an imported name, so the code is read as if it imported them.
func freeNames(file, code string, isTopLevel map[string]bool) (free []string, isKnown bool) {
	words := strings.FieldsFunc(code, func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) && c != '_' && c != '$' })
	words = slices.DeleteFunc(words, func(word string) bool { return !isTopLevel[word] })
	slices.Sort(words)
	if words = slices.Compact(words); len(words) == 0 {
		return nil, true
	}
	// The code may end in the "export" of the next statement, or in the comma before the next variable.
	for _, closing := range []string{"\nconst $ = 0", "\n$ = 0"} {
		record := script.Parse(&source.File{Path: file, Text: "import {" + strings.Join(words, ",") + "} from '';\n" + code + closing})
		if record.Err == nil {
			return slices.DeleteFunc(words, func(word string) bool { return !record.Uses(script.Binding{As: word}) }), true
		}
	}
	return nil, false
}
