// Package loose ranks many texts against what has been typed, fast enough to follow each keystroke.
package loose

import (
	"cmp"
	"context"
	"maps"
	"runtime"
	"slices"
	"sync"
	"unicode/utf8"

	"github.com/sahilm/fuzzy"
)

// Match is a text that has the pattern's letters in order.
type Match struct {
	fuzzy.Match
	// Tier outranks the score, and the lowest is the best.
	Tier int
}

// Before reports whether m ranks above other.
func (m *Match) Before(other *Match) bool { return compare(*m, *other) < 0 }

func compare(a, b Match) int { return cmp.Or(a.Tier-b.Tier, b.Score-a.Score, a.Index-b.Index) }

// Most is how many matches Rank gives. Scoring 50,000 would take several frames, and nobody scrolls so far.
const Most = 1000

// Rank gives the matches among count texts, by tier, then score, then index. Of more than Most, it keeps the
// shortest of the best tiers. It calls text and tier from several goroutines.
// Once the context is cancelled, matches may be missing.
func Rank(ctx context.Context, pattern string, count int, text func(index int) string, tier func(text string) int) []Match {
	groups := candidates(pattern, count, text, tier)
	matches := []Match{}
	var texts []string
	for _, g := range slices.SortedFunc(maps.Keys(groups), group.compare) {
		for indexes := groups[g]; len(indexes) > 0 && len(matches) < Most && ctx.Err() == nil; indexes = indexes[len(texts):] {
			texts = texts[:0]
			for _, i := range indexes[:min(len(indexes), Most-len(matches))] {
				texts = append(texts, text(i))
			}
			for _, found := range fuzzy.FindNoSort(pattern, texts) {
				found.Index = indexes[found.Index]
				matches = append(matches, Match{found, g.tier})
			}
		}
	}
	slices.SortFunc(matches, compare)
	return matches
}

// group is what can be told of a text's rank without scoring it.
type group struct{ tier, length int }

func (a group) compare(b group) int { return cmp.Or(a.tier-b.tier, a.length-b.length) }

// candidates gives the indexes of the texts that may match, in order within each group.
func candidates(pattern string, count int, text func(int) string, tier func(string) int) map[group][]int {
	shares := make([]map[group][]int, runtime.GOMAXPROCS(0))
	var working sync.WaitGroup
	for n := range shares {
		working.Go(func() {
			share := map[group][]int{}
			for i, end := count*n/len(shares), count*(n+1)/len(shares); i < end; i++ {
				if candidate := text(i); mayMatch(pattern, candidate) {
					g := group{tier(candidate), len(candidate)}
					share[g] = append(share[g], i)
				}
			}
			shares[n] = share
		})
	}
	working.Wait()
	all := shares[0]
	for _, share := range shares[1:] {
		for g, indexes := range share {
			all[g] = append(all[g], indexes...)
		}
	}
	return all
}

// mayMatch is false only if the text lacks the pattern's letters in order. What is not ASCII is left for fuzzy to judge.
func mayMatch(pattern, text string) bool {
	const lowerCase = 0x20
	at := 0
	for _, wanted := range []byte(pattern) {
		for at < len(text) && text[at]|lowerCase != wanted|lowerCase {
			if text[at]|wanted >= utf8.RuneSelf {
				return true
			}
			at++
		}
		at++
		if at > len(text) {
			return false
		}
	}
	return true
}
