package jsondoc

import (
	"iter"
	"slices"
	"strings"
	"sync"
)

// keyIndex spares a search of every member in an object that has many, such as the "exports" of a package of icons.
type keyIndex struct {
	position map[string]int

	once sync.Once
	// byStem has the positions of the keys that are patterns or folders, by what stands before the *.
	byStem  map[string][]int
	longest int
	dotted  int
}

const worthAnIndex = 24

func (v *Value) stems() *keyIndex {
	x := v.index
	x.once.Do(func() {
		x.byStem = map[string][]int{}
		for i := range v.members {
			if stem, _, isPattern := strings.Cut(v.members[i].Key, "*"); isPattern || strings.HasSuffix(stem, "/") {
				x.byStem[stem], x.longest = append(x.byStem[stem], i), max(x.longest, len(stem))
			}
		}
		x.dotted = countDotted(v.members)
	})
	return x
}

// Candidates yields, in the order written, at least the members whose key has a * or ends in a slash, and starts as request does.
func (v *Value) Candidates(request string) iter.Seq[*Member] {
	return func(yield func(*Member) bool) {
		members := v.Members()
		if len(members) == 0 || v.index == nil {
			for i := range members {
				if !yield(&members[i]) {
					break
				}
			}
			return
		}
		var found []int
		for x, end := v.stems(), 0; end <= min(len(request), x.longest); end++ {
			found = append(found, x.byStem[request[:end]]...)
		}
		slices.Sort(found)
		for _, at := range found {
			if !yield(&members[at]) {
				break
			}
		}
	}
}

// DottedKeys counts the keys that start with a dot.
func (v *Value) DottedKeys() int {
	if v != nil && v.index != nil {
		return v.stems().dotted
	}
	return countDotted(v.Members())
}

func countDotted(members []Member) (count int) {
	for i := range members {
		if strings.HasPrefix(members[i].Key, ".") {
			count++
		}
	}
	return count
}
