package tools

import (
	"regexp"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
)

// Jest reads a test's environment from the comment that starts the file, and Vitest from anywhere in it.
var (
	jestDocblock   = regexp.MustCompile(`^\s*/\*\*?(?s:[^*]|\*+[^*/])*?@jest-environment[ \t]+(\S+)`)
	vitestDocblock = regexp.MustCompile(`@(?:jest|vitest)-environment\s+([\w-]+)`)
)

// environmentsIn gives those that a test asks each runner for.
func environmentsIn(text string) (jest, vitest string) {
	if !strings.Contains(text, "-environment") {
		return "", ""
	}
	return firstGroup(jestDocblock, text), firstGroup(vitestDocblock, text)
}

func firstGroup(pattern *regexp.Regexp, text string) string {
	if found := pattern.FindStringSubmatch(text); found != nil {
		return found[1]
	}
	return ""
}

// testTraitsOf gives none for an installed file, which is no test.
func (f *Finder) testTraitsOf(file string) SourceTraits {
	if tree.InNodeModules(file) {
		return SourceTraits{}
	}
	return TraitsOf(f.project.Files.At(file))
}
