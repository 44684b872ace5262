package graph

import (
	"slices"
	"strings"

	"deps.dev/util/semver"
)

// CompareVersions orders versions as npm does, and anything else as text.
func CompareVersions(a, b string) int {
	if a == b {
		return 0
	}
	left, errLeft := semver.NPM.Parse(a)
	right, errRight := semver.NPM.Parse(b)
	switch {
	case errLeft == nil && errRight == nil:
		return left.Compare(right)
	case errLeft == nil:
		return 1
	case errRight == nil:
		return -1
	}
	return strings.Compare(a, b)
}

// Satisfies reports whether a version lies in an npm range, and whether both could be understood.
func Satisfies(version, versions string) (satisfies, understood bool) {
	constraint, err := semver.NPM.ParseConstraint(bareRange(versions))
	if err != nil {
		return false, false
	}
	parsed, err := semver.NPM.Parse(version)
	if err != nil {
		return false, false
	}
	return constraint.MatchVersion(parsed), true
}

// bareRange strips the protocol and the alias from a range such as "npm:name@^1".
func bareRange(versions string) string {
	for _, protocol := range []string{"npm:", "jsr:"} {
		if rest, ok := strings.CutPrefix(versions, protocol); ok {
			if _, aliased := SplitLabel(rest); aliased != "" {
				return aliased
			}
			return rest
		}
	}
	return versions
}

// SplitLabel splits "name@rest" at the first @ that does not begin a scope.
func SplitLabel(label string) (name, rest string) {
	if label == "" {
		return "", ""
	}
	if at := strings.IndexByte(label[1:], '@'); at >= 0 {
		return label[:at+1], label[at+2:]
	}
	return label, ""
}

// IsName reports whether text can be a package's name, and so a folder in node_modules that leads nowhere else.
func IsName(text string) bool {
	scope, name, scoped := strings.Cut(text, "/")
	if !scoped {
		name = scope
	}
	return scoped == strings.HasPrefix(scope, "@") && name != "" && name != "." && name != ".." &&
		!strings.Contains(name, "/") && !strings.ContainsAny(text, "\\\x00")
}

// HashesDiffer reports whether two packages have hashes of the same algorithm that do not match.
func HashesDiffer(a, b *Package) bool {
	for left := range strings.FieldsSeq(a.Integrity) {
		algorithm, _, _ := strings.Cut(left, "-")
		if strings.Contains(b.Integrity, algorithm+"-") {
			return !strings.Contains(b.Integrity, left)
		}
	}
	return false
}

// Overlap reports whether some version lies in both npm ranges. It is false if either is not understood.
func Overlap(a, b string) bool {
	left, errLeft := semver.NPM.ParseConstraint(bareRange(a))
	right, errRight := semver.NPM.ParseConstraint(bareRange(b))
	if errLeft != nil || errRight != nil {
		return false
	}
	both := left.Set()
	return both.Intersect(right.Set()) == nil && !both.Empty()
}

// IsOutside reports that a version is known not to be in a range. A prerelease is let pass, as is a range that is no semver.
func IsOutside(version, versions string) bool {
	// Most ranges start at the very version, and parsing them all is a tenth of printing a graph.
	if versions == version || strings.HasSuffix(versions, version) && len(versions) == len(version)+1 && (versions[0] == '^' || versions[0] == '~') {
		return false
	}
	satisfies, understood := Satisfies(version, versions)
	return understood && !satisfies && version != "" && !strings.Contains(version, "-")
}

// IsOutOfRange reports an installed version that is outside the range which the dependent declares.
func (e *Edge) IsOutOfRange() bool {
	return e.To != nil && e.To.Source == Registry && e.Range != "" && IsOutside(e.To.Version, e.Range)
}

// OutOfRange lists the edges that are, those of the project's own packages first.
func (g *Graph) OutOfRange() []*Edge {
	var own, others []*Edge
	// Many packages ask for the same version with the same range.
	known := map[[2]string]bool{}
	isOutOfRange := func(e *Edge) bool {
		if e.To == nil || e.To.Source != Registry {
			return false
		}
		key := [2]string{e.To.Version, e.Range}
		isOut, isKnown := known[key]
		if !isKnown {
			isOut = e.IsOutOfRange()
			known[key] = isOut
		}
		return isOut
	}
	for _, p := range g.Packages {
		for i := range p.Edges {
			switch e := &p.Edges[i]; {
			case !isOutOfRange(e):
			case p.IsLocal():
				own = append(own, e)
			default:
				others = append(others, e)
			}
		}
	}
	// Copies of one version that differ in their peers have the same complaint.
	return slices.CompactFunc(append(own, others...), func(a, b *Edge) bool { return a.Mismatch() == b.Mismatch() })
}

// Mismatch says in a sentence what an edge that IsOutOfRange asks for and gets.
func (e *Edge) Mismatch() string {
	needs := " needs "
	if e.Kind == Peer {
		needs = " needs the peer "
	}
	return e.From.Label() + needs + e.Name + " " + e.Range + ", but gets " + e.To.Version
}
