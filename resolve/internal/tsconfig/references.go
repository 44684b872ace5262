package tsconfig

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
)

// referred has the configurations that one refers to, however indirectly, the nearest first. One that cannot be read is the last.
type referred struct {
	all []reading
	// byPlace has the indexes of those that may include a path or what lies below it, so that a file need not ask each.
	byPlace map[string][]int
}

var referredFrom = tree.NewFact(func(start *tree.Node) *referred {
	r := &referred{byPlace: map[string][]int{}}
	queue, isQueued := []*tree.Node{start}, map[*tree.Node]bool{start: true}
	for ; len(queue) > 0; queue = queue[1:] {
		read := inFile.Of(queue[0])
		if queue[0] != start {
			r.add(read)
		}
		if read.err != nil {
			break
		}
		for _, file := range read.config.References() {
			if !isQueued[file] {
				isQueued[file], queue = true, append(queue, file)
			}
		}
	}
	return r
})

func (r *referred) add(read reading) {
	at := len(r.all)
	if r.all = append(r.all, read); read.err != nil {
		return
	}
	m := read.config.members()
	for name := range m.named {
		r.byPlace[name] = append(r.byPlace[name], at)
	}
	for _, p := range m.include {
		r.byPlace[p.fixed] = append(r.byPlace[p.fixed], at)
		if p.rest == "" && p.folders != "" {
			folder := tree.Join(tree.Parent(p.fixed), "")
			r.byPlace[folder] = append(r.byPlace[folder], at)
		}
	}
}

// including is the first that has a file, or that cannot be read. It is nil if there is none.
func (r *referred) including(file string) *reading {
	if len(r.all) == 0 {
		return nil
	}
	candidates := slices.Concat(r.byPlace[file], r.byPlace["/"], []int{len(r.all) - 1})
	for place := range tree.Upward(strings.TrimSuffix(file, "/")) {
		candidates = append(candidates, r.byPlace[place]...)
	}
	slices.Sort(candidates)
	for _, at := range slices.Compact(candidates) {
		if read := &r.all[at]; read.err != nil || read.config.Includes(file) {
			return read
		}
	}
	return nil
}
