package trial

import (
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
)

// outcome is what becomes of the imports under some version.
type outcome int

const (
	works outcome = iota
	breaks
	unknown
)

// bisection looks for the newest version that works, in few tries. Breaks mostly come with a major version, so it tries the newest
// of each first, and then looks inside the one above. It can miss a version that works between two that break.
type bisection struct {
	// versions has the newest first.
	versions []string
	try      func(version string) outcome
	outcomes map[string]outcome
}

const (
	// mostScanned is the number of major versions that are tried one by one. More are bisected.
	mostScanned = 8
	// mostUnknown ends a search in which version after version cannot be examined.
	mostUnknown = 4
)

// newest is empty if none was found to work.
func (b *bisection) newest() string {
	b.outcomes = map[string]outcome{}
	lines := byMajor(b.versions)
	at := b.firstWorking(len(lines), len(lines) <= mostScanned, func(i int) outcome { return b.ofLine(lines[i]) })
	if at > 0 {
		// The break may have come within the line above.
		if above := lines[at-1]; b.outcomeOf(above[len(above)-1]) == works {
			return above[b.firstWorking(len(above), false, func(i int) outcome { return b.outcomeOf(above[i]) })]
		}
	}
	if at == len(lines) {
		return ""
	}
	return lines[at][slices.IndexFunc(lines[at], func(version string) bool { return b.outcomeOf(version) == works })]
}

// firstWorking is count if nothing works.
func (b *bisection) firstWorking(count int, isScanned bool, outcomeAt func(int) outcome) int {
	low, high := 0, count
	for low < high {
		next := (low + high) / 2
		if isScanned {
			next = low
		}
		if outcomeAt(next) == works {
			high = next
		} else {
			low = next + 1
		}
	}
	return high
}

// ofLine is the outcome of a line's newest version that can be examined.
func (b *bisection) ofLine(line []string) outcome {
	for _, version := range line[:min(len(line), 2)] {
		if found := b.outcomeOf(version); found != unknown {
			return found
		}
	}
	return unknown
}

func (b *bisection) outcomeOf(version string) outcome {
	if known, isKnown := b.outcomes[version]; isKnown {
		return known
	}
	if len(b.unknown()) >= mostUnknown {
		return unknown
	}
	b.outcomes[version] = b.try(version)
	return b.outcomes[version]
}

// unknown lists the versions that were tried in vain, the newest first.
func (b *bisection) unknown() []string {
	return slices.DeleteFunc(slices.Clone(b.versions), func(version string) bool {
		found, isTried := b.outcomes[version]
		return !isTried || found != unknown
	})
}

func byMajor(versions []string) (lines [][]string) {
	for i, version := range versions {
		if i == 0 || changes.Major(version) != changes.Major(versions[i-1]) {
			lines = append(lines, nil)
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], version)
	}
	return lines
}
