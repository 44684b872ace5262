package scopepage

import (
	"context"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/why"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// duplicate is a name with several copies.
type duplicate struct {
	name   string
	copies []*graph.Package
	// versions are distinct, and oldest first.
	versions []string
	// rank is its place among the project's duplicates.
	rank int
}

func duplicatesOf(project *state.Project) (all []duplicate) {
	for i, name := range project.Duplicates() {
		d := duplicate{name: name, copies: project.Graph.Copies(name), rank: i}
		for _, p := range d.copies {
			if p.Version != "" {
				d.versions = append(d.versions, p.Version)
			}
		}
		d.versions = slices.Compact(d.versions)
		all = append(all, d)
	}
	return all
}

// mergeKind is how far the ranges allow copies to be merged, from the most to the least.
type mergeKind int

const (
	mergesWhole mergeKind = iota
	mergesPartly
	mergeUnknown
	keptByPeers
	keptByPlace
	keptBySource
	keptByRanges
)

type merge struct {
	kind mergeKind
	// version is the newest that every range accepts, if one does.
	version string
	reasons []why.Reason
}

var mergeKinds = map[why.Kind]mergeKind{
	why.Deduplicate: mergesPartly, why.Unknown: mergeUnknown, why.Peer: keptByPeers,
	why.Placement: keptByPlace, why.Source: keptBySource, why.Ranges: keptByRanges,
}

func mergeOf(project *state.Project, d duplicate) merge {
	answer, err := why.Explain(project.Project, d.name)
	if err != nil || len(answer.Reasons) == 0 {
		return merge{kind: mergeUnknown}
	}
	m := merge{reasons: answer.Reasons}
	var kinds []mergeKind
	for _, reason := range answer.Reasons {
		kinds = append(kinds, mergeKinds[reason.Kind])
	}
	// The most hopeful reason counts while it leaves a merge open. Otherwise it is the firmest that keeps the copies apart.
	if m.kind = slices.Min(kinds); m.kind > mergeUnknown {
		m.kind = slices.Max(kinds)
	}
	isSplitAnyway := slices.Contains(kinds, keptByPeers) || slices.Contains(kinds, keptBySource)
	if m.kind == mergesPartly && !isSplitAnyway {
		if m.version = acceptedByAll(d.versions, answer.Copies); m.version != "" {
			m.kind = mergesWhole
		}
	}
	return m
}

// acceptedByAll is the newest of some versions that lies in every range, or empty.
func acceptedByAll(versions []string, copies []why.Copy) string {
	for _, version := range slices.Backward(versions) {
		refuses := func(want why.Want) bool {
			accepts, _ := graph.Satisfies(version, want.Asks)
			return !accepts || want.Asks == ""
		}
		if !slices.ContainsFunc(copies, func(c why.Copy) bool { return slices.ContainsFunc(c.Wants, refuses) }) {
			return version
		}
	}
	return ""
}

const unknownSize = -1

// sizeOf adds up the files of the copies that are installed. It is unknownSize if none is.
func sizeOf(ctx context.Context, project *state.Project, d duplicate) int64 {
	total := int64(unknownSize)
	for _, p := range d.copies {
		if p.Dir == "" {
			continue
		}
		size, err := project.BytesOf(ctx, p)
		if err != nil {
			return unknownSize
		}
		total = max(total, 0) + size
	}
	return total
}

// byName works out one fact for each duplicate. It gives nil once it is cancelled.
func byName[Fact any](ctx context.Context, all []duplicate, factOf func(duplicate) Fact) map[string]Fact {
	facts, err := parallel.MapUntil(ctx, all, factOf)
	if err != nil {
		return nil
	}
	named := make(map[string]Fact, len(all))
	for i, d := range all {
		named[d.name] = facts[i]
	}
	return named
}

// loadersOf has the programs that load two copies of a name. One copy in two module formats is no duplicate.
func loadersOf(twice []trace.LoadedTwice) map[string][]string {
	loaders := map[string][]string{}
	for _, t := range twice {
		if !t.BothFormats {
			loaders[t.Name] = t.Programs
		}
	}
	return loaders
}
