package source

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// Nearest returns the candidates that are a plausible slip of the keyboard away from word, closest first.
func Nearest(word string, candidates []string) []string {
	tolerance := min(1+len(word)/6, 3)
	distances, lower := map[string]int{}, strings.ToLower(word)
	var near []string
	for _, candidate := range candidates {
		if _, seen := distances[candidate]; seen || candidate == word || max(len(candidate)-len(word), len(word)-len(candidate)) > tolerance {
			continue
		}
		if d := editDistance(lower, strings.ToLower(candidate), tolerance); d <= tolerance && d < len(word) {
			distances[candidate] = d
			near = append(near, candidate)
		}
	}
	slices.SortFunc(near, func(a, b string) int { return cmp.Or(distances[a]-distances[b], cmp.Compare(a, b)) })
	return near
}

// editDistance counts two swapped neighbours as one edit, since that is the commonest typo. It stops counting beyond most.
func editDistance(a, b string, most int) int {
	width := len(b) + 1
	// The rows of a usual word stay on the stack.
	rows := append(make([]int, 0, 128), make([]int, 3*width)...)
	older, above, row := rows[:width], rows[width:2*width], rows[2*width:]
	for j := range above {
		above[j] = j
	}
	for i := 1; i <= len(a); i++ {
		row[0] = i
		for j := 1; j <= len(b); j++ {
			row[j] = min(above[j], row[j-1], above[j-1]) + 1
			if a[i-1] == b[j-1] {
				row[j] = above[j-1]
			} else if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
		}
		if slices.Min(row) > most {
			return most + 1
		}
		older, above, row = above, row, older
	}
	return above[len(b)]
}

// DidYouMean is the end of a message about a misspelt word, or nothing if no candidate is close.
func DidYouMean(word string, candidates []string) string {
	if near := Nearest(word, candidates); len(near) > 0 {
		return "; did you mean " + strconv.Quote(near[0]) + "?"
	}
	return ""
}

// Count gives "1 package" or "2 packages".
func Count(n int, noun string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(noun, "y") && !strings.HasSuffix(noun, "ey"):
		noun = strings.TrimSuffix(noun, "y") + "ies"
	default:
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// List gives "a", "a and b" or "a, b and c", and counts what lies beyond the first most items.
func List(items []string, most int) string {
	if len(items) > most {
		items = append(items[:most:most], strconv.Itoa(len(items)-most)+" more")
	}
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " and " + items[len(items)-1]
}
