package kit

import (
	"context"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/sahilm/fuzzy"

	"github.com/mapview-app/mapview/ui/internal/finder/loose"
)

// ranked puts the candidates that hold the text in one piece before those that only have its letters in order.
// It gives their number, and marks each only when its row is drawn.
func ranked(ctx context.Context, text string, candidates []string) (count int, at func(int) fuzzy.Match) {
	piece, err := regexp.Compile("(?i)" + regexp.QuoteMeta(text))
	if err != nil {
		return 0, nil // The text is not UTF-8.
	}
	lower, plain := strings.ToLower(text), isASCII(text)
	matches := loose.Rank(ctx, text, len(candidates), func(i int) string { return candidates[i] }, func(candidate string) int {
		// The regexp is too slow for thousands, and only needed for the case folding of Unicode.
		if plain && isASCII(candidate) {
			if strings.Contains(candidate, lower) || strings.Contains(strings.ToLower(candidate), lower) {
				return 0
			}
		} else if piece.MatchString(candidate) {
			return 0
		}
		return 1
	})
	return len(matches), func(i int) fuzzy.Match {
		match := matches[i].Match
		if at := piece.FindStringIndex(match.Str); at != nil {
			match.MatchedIndexes = nil
			for i := range match.Str[at[0]:at[1]] {
				match.MatchedIndexes = append(match.MatchedIndexes, at[0]+i)
			}
		}
		return match
	}
}

func isASCII(text string) bool {
	for _, c := range []byte(text) {
		if c >= utf8.RuneSelf {
			return false
		}
	}
	return true
}
