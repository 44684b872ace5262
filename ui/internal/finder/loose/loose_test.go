package loose

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/sahilm/fuzzy"
)

func TestRankAgreesWithFuzzyAlone(t *testing.T) {
	// The Kelvin sign and the long s fold to ASCII letters.
	letters, random := []rune("aAbBkKsS/._@`1éÉ\u212a\u017f包"), rand.New(rand.NewPCG(1, 2))
	word := func(most int) string {
		runes := make([]rune, 1+random.IntN(most))
		for i := range runes {
			runes[i] = letters[random.IntN(1+random.IntN(len(letters)))]
		}
		return string(runes)
	}
	texts := make([]string, Most)
	for i := range texts {
		texts[i] = word(14)
	}
	tier := func(text string) int { return len(text) % 3 }
	total := 0
	for range 300 {
		pattern := word(3)
		want := []Match{}
		for _, found := range fuzzy.Find(pattern, texts) {
			want = append(want, Match{found, tier(found.Str)})
		}
		slices.SortStableFunc(want, func(a, b Match) int { return a.Tier - b.Tier })
		got := Rank(t.Context(), pattern, len(texts), func(i int) string { return texts[i] }, tier)
		total += len(got)
		if !reflect.DeepEqual(got, want) {
			t.Fatalf("%q: the %d matches differ from fuzzy's %d", pattern, len(got), len(want))
		}
	}
	if total == 0 {
		t.Error("nothing matched")
	}
}

func TestOfTooManyMatchesTheShortestOfTheBestTiersStay(t *testing.T) {
	// The first kind gets past the quick test without matching.
	texts := slices.Concat(slices.Repeat([]string{"é", "a--b"}, 2*Most), []string{"a-b", "best of all: ab"})
	got := Rank(t.Context(), "ab", len(texts), func(i int) string { return texts[i] }, func(text string) int {
		return 1 - strings.Count(text, "ab")
	})
	if len(got) != Most || got[0].Str != "best of all: ab" || got[1].Str != "a-b" {
		t.Errorf("%d matches, first %v", len(got), got[:2])
	}
}
