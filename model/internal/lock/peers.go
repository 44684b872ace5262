package lock

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
)

// SplitByPeers is for a lockfile that has one entry for a package, whoever uses it. It leads each peer to what the
// dependent provides, and makes an instance for each distinct set of peers. A peer edge that is set beforehand
// is the default, for when the dependent provides nothing; the last resort is what the root has.
// With keepsDefaults, a default that every dependent overrides still has its edge, from an instance that nothing uses.
func (f *File) SplitByPeers(in Input, keepsDefaults bool) {
	s := splitter{file: f, root: f.Packages[0], entries: map[*graph.Package]*entry{}, origin: map[*graph.Package]*graph.Package{}}
	all := f.Packages
	f.Packages = nil
	for i, p := range all {
		p.Index = i
		s.work += workPerEdge * (1 + len(p.Edges))
		if p.Source != graph.Workspace && slices.ContainsFunc(p.Edges, func(e graph.Edge) bool { return e.Kind == graph.Peer }) {
			s.entries[p] = &entry{instances: map[string]*graph.Package{}}
		} else {
			f.Packages = append(f.Packages, p)
		}
		slices.SortFunc(p.Edges, func(a, b graph.Edge) int { return cmp.Compare(a.Name, b.Name) })
	}
	s.work += leastWork
	s.drain()
	for _, p := range all {
		if entry := s.entries[p]; entry != nil && entry.first == nil {
			s.instance(s.root, p)
			s.settle(s.root)
			s.drain()
		} else if entry != nil && keepsDefaults && s.hidesDefault(p) {
			nobody := &graph.Package{}
			s.instance(nobody, p)
			s.settle(nobody)
			s.drain()
		}
	}
	if s.work < 0 {
		f.Warnings = append(f.Warnings, in.Text.Errorf("peer dependencies combine in more ways than mapview's limit, so some packages are shown with another dependent's peers"))
	}
}

// The combinations of peers can grow exponentially, so the work is bounded in step with the lockfile.
const (
	leastWork   = 1 << 20
	workPerEdge = 16
)

// entry is a package with peers as the lockfile has it. Only its instances end up in the graph.
type entry struct {
	instances map[string]*graph.Package
	first     *graph.Package
}

type splitter struct {
	file    *File
	root    *graph.Package
	entries map[*graph.Package]*entry
	origin  map[*graph.Package]*graph.Package
	// fresh are the instances whose peers are not set yet, and done counts the packages whose dependencies are.
	fresh      []*graph.Package
	done, work int
}

func (s *splitter) hidesDefault(p *graph.Package) bool {
	for i, edge := range p.Edges {
		hidden := edge.Kind == graph.Peer && edge.To != nil
		for _, instance := range s.entries[p].instances {
			if to := instance.Edges[i].To; hidden && cmp.Or(s.origin[to], to) == edge.To {
				hidden = false
			}
		}
		if hidden {
			return true
		}
	}
	return false
}

func (s *splitter) drain() {
	for ; s.done < len(s.file.Packages); s.done++ {
		p := s.file.Packages[s.done]
		for i := range p.Edges {
			edge := &p.Edges[i]
			if edge.Kind == graph.Peer && p.Source == graph.Workspace && edge.To == nil {
				edge.To = provided(s.root, edge.Name)
			}
			edge.To = s.instance(p, edge.To)
		}
		s.settle(p)
	}
}

// settle sets the peers of the instances that one dependent called for. They may be each other's.
func (s *splitter) settle(dependent *graph.Package) {
	for i := 0; i < len(s.fresh); i++ { //nolint:intrange // The loop adds to the list.
		for j := range s.fresh[i].Edges {
			if edge := &s.fresh[i].Edges[j]; edge.Kind == graph.Peer {
				if to := s.peer(dependent, edge); to != nil {
					edge.To = s.instance(dependent, to)
				}
			}
		}
	}
	s.fresh = s.fresh[:0]
}

// peer is what a peer gets from outside, or nil if it is left with its default.
func (s *splitter) peer(dependent *graph.Package, edge *graph.Edge) *graph.Package {
	if to := provided(dependent, edge.Name); to != nil || edge.To != nil {
		return to
	}
	return provided(s.root, edge.Name)
}

func provided(dependent *graph.Package, name string) *graph.Package {
	if edge := dependent.Edge(name); edge != nil && edge.To != nil {
		return edge.To
	}
	if dependent.Name == name && dependent.ID != "." {
		return dependent
	}
	return nil
}

// instance is what a dependent gets for p, which is p itself unless that is an entry with peers.
func (s *splitter) instance(dependent, p *graph.Package) *graph.Package {
	entry := s.entries[p]
	if entry == nil {
		return p
	}
	if entry.first != nil && (s.work < 0 || StaysInPlace(p)) {
		return entry.first
	}
	key := s.signature(dependent, p)
	if entry.instances[key] == nil {
		made := new(*p)
		made.Edges = slices.Clone(p.Edges)
		s.work -= workPerEdge + len(p.Edges)
		entry.instances[key], entry.first, s.origin[made] = made, cmp.Or(entry.first, made), p
		s.fresh, s.file.Packages = append(s.fresh, made), append(s.file.Packages, made)
	}
	return entry.instances[key]
}

// signature is the set of who gets which peer, among p, its peers, theirs and so on. It names entries and not
// instances, so it is finite and the same however often a cycle has been gone round.
func (s *splitter) signature(dependent, p *graph.Package) string {
	var choices [][3]int
	seen := map[*graph.Package]bool{p: true}
	for queue := []*graph.Package{p}; len(queue) > 0 && s.work >= 0; queue = queue[1:] {
		user := queue[0]
		isSettled := s.entries[user] == nil && !slices.Contains(s.fresh, user)
		entry := cmp.Or(s.origin[user], user)
		s.work -= len(user.Edges) + len(s.fresh)/workPerEdge
		for i := range user.Edges {
			to := user.Edges[i].To
			if user.Edges[i].Kind != graph.Peer {
				continue
			}
			if !isSettled {
				to = cmp.Or(s.peer(dependent, &entry.Edges[i]), to)
			}
			if to == nil {
				continue
			}
			choices = append(choices, [3]int{user.Index, i, to.Index})
			if !seen[to] && s.entries[cmp.Or(s.origin[to], to)] != nil {
				seen[to], queue = true, append(queue, to)
			}
		}
	}
	slices.SortFunc(choices, func(a, b [3]int) int { return slices.Compare(a[:], b[:]) })
	var key []byte
	for _, choice := range slices.Compact(choices) {
		for _, number := range choice {
			key = binary.AppendVarint(key, int64(number))
		}
	}
	return string(key)
}
