// Package spelling finds the file that a misspelt path was meant to name.
package spelling

import (
	"math/bits"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// name is an entry of a folder.
type name struct {
	whole, folded string
	// stem lacks a file's extension.
	stem string
	// letters and stemLetters have a bit for each character, so that most names are ruled out at no cost.
	letters, stemLetters uint64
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
		names[i] = name{entry.Name, strings.ToLower(entry.Name), stem, lettersOf(entry.Name), lettersOf(stem)}
	}
	slices.SortFunc(names, func(a, b name) int { return strings.Compare(a.folded, b.folded) })
	return names
})

func lettersOf(text string) (letters uint64) {
	for _, letter := range []byte(strings.ToLower(text)) {
		letters |= 1 << (letter % 64)
	}
	return letters
}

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
	dir, meant := files.At("/"), "/"
	for part := range strings.SplitSeq(strings.Trim(missing, "/"), "/") {
		if dir.At(part) == nil {
			near := nearest(dir, part)
			if near == "" {
				return "", nil
			}
			slips, part = append(slips, Slip{part, near}), near
		}
		dir, meant = dir.At(part), tree.Join(meant, part)
	}
	return meant, slips
}

// mostLettersApart is what three edits, the most that count as a slip, can change.
const mostLettersApart = 6

func nearest(dir *tree.Node, wrong string) string {
	if !dir.IsDir() {
		return ""
	}
	letters, stem := lettersOf(wrong), strings.TrimSuffix(wrong, path.Ext(wrong))
	var candidates []string
	for _, n := range namesIn.Of(dir) {
		isClose := func(other uint64) bool { return bits.OnesCount64(letters^other) <= mostLettersApart }
		// Another extension is no typo. A dot need not start an extension, as in user.service.
		if stem != wrong && isClose(n.letters) && !strings.HasPrefix(n.whole, stem+".") {
			candidates = append(candidates, n.whole)
		}
		if isClose(n.stemLetters) && (stem == wrong || n.stem != n.whole && path.Ext(n.stem) != "") {
			candidates = append(candidates, n.stem)
		}
	}
	if near := source.Nearest(wrong, candidates); len(near) > 0 {
		return near[0]
	}
	return ""
}
