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

type rank struct{ tier, score int }

func (m *Match) rank() rank { return rank{m.Tier, m.Score} }

func (a rank) compare(b rank) int { return cmp.Or(a.tier-b.tier, b.score-a.score) }

// Before reports whether m ranks above other.
func (m *Match) Before(other *Match) bool {
	return cmp.Or(m.rank().compare(other.rank()), m.Index-other.Index) < 0
}

// Rank gives the matches among count texts, by tier, then score, then index. It calls text and tier from several goroutines.
// Once the context is cancelled, matches may be missing.
func Rank(ctx context.Context, pattern string, count int, text func(index int) string, tier func(text string) int) []Match {
	shares := make([]share, runtime.GOMAXPROCS(0))
	var working sync.WaitGroup
	for n := range shares {
		working.Go(func() {
			var indexes []int
			for i, end := count*n/len(shares), count*(n+1)/len(shares); i < end; i++ {
				if mayMatch(pattern, text(i)) {
					indexes = append(indexes, i)
				}
			}
			shares[n] = score(ctx, pattern, indexes, text, tier)
		})
	}
	working.Wait()
	return ordered(shares)
}

// share is one goroutine's matches, in order of index, and how many have each rank.
type share struct {
	matches []Match
	counts  map[rank]int
}

func score(ctx context.Context, pattern string, indexes []int, text func(int) string, tier func(string) int) share {
	// fuzzy grows its result by appending, which costs less in small batches.
	const batchSize = 256
	s := share{make([]Match, 0, len(indexes)), map[rank]int{}}
	var texts []string
	for batch := range slices.Chunk(indexes, batchSize) {
		if ctx.Err() != nil {
			break
		}
		texts = texts[:0]
		for _, i := range batch {
			texts = append(texts, text(i))
		}
		for _, found := range fuzzy.FindNoSort(pattern, texts) {
			found.Index = batch[found.Index]
			match := Match{found, tier(found.Str)}
			s.matches = append(s.matches, match)
			s.counts[match.rank()]++
		}
	}
	return s
}

// ordered is a counting sort, since thousands of matches have few ranks between them.
func ordered(shares []share) []Match {
	next := map[rank]int{}
	for _, s := range shares {
		for r, count := range s.counts {
			next[r] += count
		}
	}
	total := 0
	for _, r := range slices.SortedFunc(maps.Keys(next), rank.compare) {
		next[r], total = total, total+next[r]
	}
	matches := make([]Match, total)
	for _, s := range shares {
		for _, match := range s.matches {
			r := match.rank()
			matches[next[r]] = match
			next[r]++
		}
	}
	return matches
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
		if at++; at > len(text) {
			return false
		}
	}
	return true
}
