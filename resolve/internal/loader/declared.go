package loader

import (
	"iter"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
)

// declarationSearch looks for one name among a module's types and values.
type declarationSearch struct {
	*host
	name string
	seen map[*tree.Node]bool
	// isByWord reports that it could only look for the word.
	isByWord bool
}

const mostDeclarationFiles = 3000

var pathReference = regexp.MustCompile(`(?m)^///\s*<reference\s+path=["']([^"']+)`)

// lacks is getExportsOfModule in TypeScript's checker.ts. It is false where that is not known.
func (s *declarationSearch) lacks(file *tree.Node) bool {
	if s.seen[file] {
		return true
	}
	if !s.enter(file) {
		return false
	}
	d := declaredIn.Of(file)
	if d.record.Err != nil || d.names[s.name] {
		return false
	}
	if d.isOpen {
		s.isByWord, s.seen = true, map[*tree.Node]bool{}
		return !s.mentions(file)
	}
	if d.hasMore && hasWord(d.record.File.Text, s.name) {
		return false
	}
	return !slices.ContainsFunc(d.stars, func(index int) bool { return !s.lacks(s.typesOf(file, index)) })
}

// others lists the names that a search has passed.
func (s *declarationSearch) others() (names []string) {
	for file := range s.seen {
		names = slices.AppendSeq(names, maps.Keys(declaredIn.Of(file).names))
	}
	slices.Sort(names)
	return names
}

func (s *declarationSearch) enter(file *tree.Node) bool {
	if !file.IsFile() || !script.IsTypeScript(file.Path()) || len(s.seen) >= mostDeclarationFiles {
		return false
	}
	s.seen[file] = true
	return true
}

// mentions reports whether the name may be in a file, or in any that it brings in.
func (s *declarationSearch) mentions(file *tree.Node) bool {
	if s.seen[file] {
		return false
	}
	if !s.enter(file) {
		return true
	}
	record := script.ModuleOf(file)
	if record.Err != nil || hasWord(record.File.Text, s.name) {
		return true
	}
	for _, reference := range pathReference.FindAllStringSubmatch(record.File.Text, -1) {
		if s.mentions(s.state.Files.At(path.Join(tree.Parent(file.Path()), reference[1]))) {
			return true
		}
	}
	for i, r := range record.Requests {
		if !s.state.Rules.IsBuiltin(r.Specifier) && !strings.HasPrefix(r.Specifier, "node:") && s.mentions(s.typesOf(file, i)) {
			return true
		}
	}
	return false
}

// typesOf follows one of a file's imports. It is nil if that leads to no file.
func (s *declarationSearch) typesOf(from *tree.Node, index int) *tree.Node {
	record := script.ModuleOf(from)
	found := s.rules.Node(from.Path(), record).Edge(index, s.state.Setup.ModeOf(from.Path(), record.Requests[index].Kind))
	if found.Path == "" {
		return nil
	}
	return s.state.Files.At(found.Path)
}

// declarations is what one TypeScript file exports.
type declarations struct {
	record *script.Module
	names  map[string]bool
	// stars has the index of each "export *" among the record's requests.
	stars []int
	// isOpen reports a file whose exports are not its statements'. hasMore reports one that may export what it does not mark so.
	isOpen, hasMore bool
}

var declaredIn = tree.NewFact(func(file *tree.Node) *declarations {
	record := script.ModuleOf(file)
	d := &declarations{record: record, names: map[string]bool{}}
	for _, b := range record.Exports {
		d.names[b.As] = true
	}
	for i, r := range record.Requests {
		for _, b := range r.Names {
			if r.ReExports && b.As == "" {
				d.stars = append(d.stars, i)
			} else if r.ReExports {
				d.names[b.As] = true
			}
		}
	}
	d.isOpen = len(record.Ambient) > 0 || len(d.names) == 0 && !record.ListsExports || record.AssignsExports
	// A declaration file without a list of exports has all its declarations exported.
	d.hasMore = strings.Contains(file.Name(), ".d.") && !record.ListsExports || record.Augments
	return d
})

func hasWord(text, word string) bool {
	for range wordsIn(text, word) {
		return true
	}
	return false
}

// wordsIn gives the offsets at which a name stands in a text, and is no part of a longer one.
func wordsIn(text, word string) iter.Seq[int] {
	isPart := func(at int) bool { return at >= 0 && at < len(text) && rehearsal.IsNameRune(rune(text[at])) }
	return func(yield func(int) bool) {
		for from := 0; word != ""; from++ {
			next := strings.Index(text[from:], word)
			if next < 0 {
				return
			}
			if from += next; !isPart(from-1) && !isPart(from+len(word)) && !yield(from) {
				return
			}
		}
	}
}
