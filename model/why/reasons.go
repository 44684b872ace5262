package why

import (
	"fmt"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
)

// Reason is one cause of there being several copies.
type Reason struct {
	Kind Kind
	Text string
}

// Kind is a kind of Reason.
type Kind string

// The kinds.
const (
	Ranges      Kind = "ranges"
	Peer        Kind = "peer"
	Placement   Kind = "placement"
	Source      Kind = "source"
	Deduplicate Kind = "deduplicate"
	Unknown     Kind = "unknown"
)

// version is the copies that share a version, and all that is asked of them.
type version struct {
	copies []*graph.Package
	// ranges has one want for each range, and others has the wants that are no range.
	ranges, others []Want
}

func (v version) String() string { return v.copies[0].Version }

func reasons(copies []Copy) []Reason {
	var versions []version
	seen := map[[2]string]bool{}
	for _, c := range copies {
		if last := len(versions) - 1; last < 0 || versions[last].String() != c.Version {
			versions = append(versions, version{})
		}
		last := &versions[len(versions)-1]
		last.copies = append(last.copies, c.Package)
		for _, want := range c.Wants {
			switch key := [2]string{c.Version, want.Asks}; {
			case seen[key]:
			case isRange(want):
				seen[key], last.ranges = true, append(last.ranges, want)
			default:
				last.others = append(last.others, want)
			}
		}
	}
	var list []Reason
	for i, v := range versions {
		if len(v.copies) > 1 {
			list = append(list, whyTwice(v.copies))
		}
		if i < len(versions)-1 {
			list = append(list, whyApart(v, versions[i+1:]))
		}
	}
	return list
}

func whyTwice(copies []*graph.Package) Reason {
	first := copies[0]
	times := fmt.Sprintf("%s is there %d times", first.Version, len(copies))
	for _, other := range copies[1:] {
		if first.Source != other.Source || first.Patch != other.Patch || first.Source != graph.Registry && first.Resolved != other.Resolved {
			return Reason{Source, times + ", since the copies differ in their source or patch"}
		}
		if split := splittingPeer(first, other, map[*graph.Package]bool{}); split != "" {
			return Reason{Peer, times + ", once for each set of peers: " + split}
		}
	}
	return Reason{Placement, times + ", since it cannot be hoisted: another version takes its name in every node_modules that its dependents share"}
}

// splittingPeer follows two instances of one release down to the peer in which they differ.
func splittingPeer(a, b *graph.Package, seen map[*graph.Package]bool) string {
	if seen[a] {
		return ""
	}
	seen[a] = true
	var deeper [][2]*graph.Package
	for _, edges := range [][]graph.Edge{a.Edges, b.Edges} {
		for _, edge := range edges {
			left, right := target(a, edge.Name), target(b, edge.Name)
			switch {
			case label(left) != label(right) && edge.Kind == graph.Peer:
				return fmt.Sprintf("the peer %s of %s is %s for one and %s for another", edge.Name, a.Name, label(left), label(right))
			case label(left) == label(right) && left != right && left.Place == "":
				deeper = append(deeper, [2]*graph.Package{left, right})
			}
		}
	}
	for _, pair := range deeper {
		if split := splittingPeer(pair[0], pair[1], seen); split != "" {
			return split
		}
	}
	return ""
}

func target(p *graph.Package, name string) *graph.Package {
	if edge := p.Edge(name); edge != nil {
		return edge.To
	}
	return nil
}

func label(p *graph.Package) string {
	if p == nil {
		return "absent"
	}
	return p.Label()
}

// whyApart says why a version is not replaced by, and does not replace, a newer one.
func whyApart(v version, newer []version) Reason {
	newest := newer[len(newer)-1]
	// To try every pair would take the square of the number of versions.
	const mostTried = 50
	if len(newer) > mostTried {
		newer = append(slices.Clone(newer[:mostTried-1]), newest)
	}
	for _, other := range slices.Backward(newer) {
		if v.givesWayTo(other) {
			return Reason{Deduplicate, fmt.Sprintf("%s could be deduplicated: everything that asks for it accepts %s", v, other)}
		}
	}
	for _, other := range slices.Backward(newer) {
		if other.givesWayTo(v) {
			return Reason{Deduplicate, fmt.Sprintf("%s could be deduplicated: everything that asks for it accepts %s", other, v)}
		}
	}
	if a, b, found := conflict(v.ranges, newest.ranges); found {
		return Reason{Ranges, fmt.Sprintf("%s and %s cannot be deduplicated: %s asks for %s and %s for %s, and no version is in both", v, newest, a.From.Label(), a.Asks, b.From.Label(), b.Asks)}
	}
	unknown := slices.Concat(v.others, newest.others)
	switch {
	case len(unknown) == 0:
		return Reason{Ranges, fmt.Sprintf("Neither %s nor %s is in all the ranges that ask for them; a version between them may be", v, newest)}
	case slices.ContainsFunc(unknown, func(w Want) bool { return w.Asks == "" }):
		return Reason{Unknown, fmt.Sprintf("Whether %s and %s could be deduplicated is unknown: the lockfile lacks the ranges of %s, which --fetch would get", v, newest, source.Count(len(unknown), "dependent"))}
	}
	return Reason{Source, fmt.Sprintf("%s and %s are separate since %s asks for %q, which is not a version range", v, newest, unknown[0].From.Label(), unknown[0].Asks)}
}

func isRange(w Want) bool {
	_, understood := graph.Satisfies("0.0.0", w.Asks)
	return understood && w.Asks != ""
}

// givesWayTo reports whether all that asks for a version accepts another.
func (v version) givesWayTo(other version) bool {
	return len(v.ranges) > 0 && len(v.others) == 0 && !slices.ContainsFunc(v.ranges, func(w Want) bool {
		accepts, _ := graph.Satisfies(other.String(), w.Asks)
		return !accepts
	})
}

func conflict(left, right []Want) (a, b Want, found bool) {
	for _, a := range left {
		for _, b := range right {
			if !graph.Overlap(a.Asks, b.Asks) {
				return a, b, true
			}
		}
	}
	return a, b, false
}
