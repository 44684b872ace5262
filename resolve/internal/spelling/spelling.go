// Package spelling finds the file that a misspelt path was meant to name.
package spelling

import (
	"path"
	"slices"
	"sort"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/memo"
)

// name is an entry of a folder.
type name struct {
	whole, folded string
	// stem lacks a file's extension.
	stem string
}

// namesIn is nil for a folder that cannot be listed.
var namesIn = tree.NewFact(func(dir *tree.Node) []name {
	entries, err := dir.Entries()
	if err != nil {
		return nil
	}
	names := make([]name, len(entries))
	for i, entry := range entries {
		stem := entry.Name
		if entry.Kind != tree.Dir {
			stem = strings.TrimSuffix(stem, path.Ext(stem))
		}
		names[i] = name{entry.Name, strings.ToLower(entry.Name), stem}
	}
	for _, n := range names {
		// Sass imports a partial without its underscore.
		if ext := path.Ext(n.whole); strings.HasPrefix(n.whole, "_") && n.stem != n.whole && (ext == ".scss" || ext == ".sass") {
			names = append(names, name{n.whole[1:], n.folded[1:], n.stem[1:]})
		}
	}
	slices.SortFunc(names, func(a, b name) int { return strings.Compare(a.folded, b.folded) })
	return names
})

// Starting lists the names in a folder that start so, in any letter case. isKnown is false if the folder cannot be listed.
func Starting(dir *tree.Node, start string) (found []string, isKnown bool) {
	if !dir.IsDir() {
		return nil, true
	}
	names, start := namesIn.Of(dir), strings.ToLower(start)
	at, _ := slices.BinarySearchFunc(names, start, func(n name, start string) int { return strings.Compare(n.folded, start) })
	for ; at < len(names) && strings.HasPrefix(names[at].folded, start); at++ {
		found = append(found, names[at].whole)
	}
	return found, names != nil
}

// Slip is a name that is not there, and the one that was most likely meant.
type Slip struct{ Wrong, Right string }

// IsCase reports that the two differ only in their letter case.
func (s Slip) IsCase() bool { return strings.EqualFold(s.Wrong, s.Right) }

// Respell follows a missing path, and takes the nearest name for each part that is not there. It gives nil if one has none.
// The last part may lack its extension, and so may the path that is given back.
func Respell(files *tree.Index, missing string) (meant string, slips []Slip) {
	dir, meant, rest := files.At("/"), "/", missing
	for at, found := range files.Upward(path.Clean(missing)) {
		if found.IsDir() && len(at) < len(missing) && strings.HasPrefix(missing, at+"/") {
			dir, meant, rest = found, at, missing[len(at):]
			break
		}
	}
	for part := range strings.SplitSeq(strings.Trim(rest, "/"), "/") {
		if dir.At(part) == nil {
			near := nearest(dir, part)
			if near == "" || near == part {
				return "", nil
			}
			slips, part = append(slips, Slip{part, near}), near
		}
		dir, meant = dir.At(part), tree.Join(meant, part)
	}
	return meant, slips
}

// nearestIn remembers, since the verdict and the advice ask about the same paths, and so do all who import one missing file.
var nearestIn = tree.NewFact(func(*tree.Node) *memo.Table[string, string] { return new(memo.Table[string, string]) })

func nearest(dir *tree.Node, wrong string) string {
	if !dir.IsDir() {
		return ""
	}
	return nearestIn.Of(dir).Get(wrong, func() string { return nearestAmong(namesIn.Of(dir), wrong) })
}

func nearestAmong(names []name, wrong string) string {
	folded, stem := strings.ToLower(wrong), strings.TrimSuffix(wrong, path.Ext(wrong))
	var candidates []string
	for len(names) > 0 {
		n := names[0]
		// The names are sorted, so a large folder is mostly passed over.
		if start := hopelessStart(n.folded, folded); start != "" {
			names = names[sort.Search(len(names), func(i int) bool { return !strings.HasPrefix(names[i].folded, start) }):]
			continue
		}
		// Another extension is no typo. A dot need not start an extension, as in user.service.
		if stem != wrong && !strings.HasPrefix(n.whole, stem+".") {
			candidates = append(candidates, n.whole)
		}
		if stem == wrong || n.stem != n.whole && path.Ext(n.stem) != "" {
			candidates = append(candidates, n.stem)
		}
		names = names[1:]
	}
	if near := source.Nearest(wrong, candidates); len(near) > 0 {
		return near[0]
	}
	return ""
}

// mostEdits is the most that count as a slip.
const mostEdits = 3

// hopelessStart is a start of a name, before its first dot, with which no slip of wrong begins. It is empty if it finds none.
// Each letter costs an edit unless wrong has it near the same place.
func hopelessStart(name, wrong string) string {
	edits := 0
	for i := 0; i < len(name) && name[i] != '.'; i++ {
		near := wrong[min(max(i-mostEdits, 0), len(wrong)):min(i+mostEdits+1, len(wrong))]
		if strings.IndexByte(near, name[i]) < 0 {
			edits++
		}
		if edits > mostEdits {
			return name[:i+1]
		}
	}
	return ""
}

// Stem is the last part of a path or a specifier, up to its first dot.
func Stem(name string) string {
	stem, _, _ := strings.Cut(path.Base(name), ".")
	return stem
}
