package tools

import (
	"regexp"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
)

// Jest reads a test's environment from the comment that starts the file, and Vitest from anywhere in it.
var (
	jestDocblock   = regexp.MustCompile(`^\s*/\*\*?(?s:[^*]|\*+[^*/])*?@jest-environment[ \t]+(\S+)`)
	vitestDocblock = regexp.MustCompile(`@(?:jest|vitest)-environment\s+([\w-]+)`)
)

var environmentsIn = tree.NewFact(func(file *tree.Node) map[*regexp.Regexp]string {
	text := script.ModuleOf(file).File
	if !strings.Contains(text.Text, "-environment") {
		return nil
	}
	environments := map[*regexp.Regexp]string{}
	for _, docblock := range []*regexp.Regexp{jestDocblock, vitestDocblock} {
		if found := docblock.FindStringSubmatch(text.Text); found != nil {
			environments[docblock] = found[1]
		}
	}
	return environments
})

// environmentOf is empty unless a test asks for one.
func (f *Finder) environmentOf(file string, docblock *regexp.Regexp) string {
	if node := f.project.Files.At(file); node.IsFile() && !tree.InNodeModules(file) {
		return environmentsIn.Of(node)[docblock]
	}
	return ""
}
