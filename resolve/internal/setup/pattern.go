package setup

import "strings"

// Covers reports whether one of the patterns matches a name, or a folder that it lies in.
func Covers(patterns []string, name string) bool {
	for _, pattern := range patterns {
		pattern = strings.TrimSuffix(pattern, "/")
		if !strings.Contains(pattern, "*") {
			if rest, ok := strings.CutPrefix(name, pattern); ok && (rest == "" || rest[0] == '/') {
				return true
			}
		} else if Matches(pattern, name) || Matches(pattern+"/*", name) {
			return true
		}
	}
	return false
}

// Matches takes * for any text, and **/ for any number of folders, none included.
func Matches(pattern, name string) bool {
	before, after, hasFolders := strings.Cut(pattern, "**/")
	if !hasFolders {
		return matchesStars(pattern, name)
	}
	// Each way to drop a **/ doubles the work, and no real pattern has more than a few.
	const mostFolderStars = 6
	if strings.Count(after, "**/") < mostFolderStars && Matches(before+after, name) {
		return true
	}
	return Matches(strings.TrimRight(before, "*")+"*/"+after, name)
}

func matchesStars(pattern, name string) bool {
	first, rest, isPattern := strings.Cut(pattern, "*")
	if !isPattern {
		return pattern == name
	}
	name, ok := strings.CutPrefix(name, first)
	for ok {
		part, more, isInner := strings.Cut(rest, "*")
		if !isInner {
			return strings.HasSuffix(name, part)
		}
		_, name, ok = strings.Cut(name, part)
		rest = more
	}
	return false
}
