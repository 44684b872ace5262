package scripts

import (
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

var addsPackages = regexp.MustCompile(`\b(?:npm|pnpm|yarn|bun) (?:i|install|add|link) ([^\n;&|]+)`)

var addedIn = tree.NewFact(func(file *tree.Node) (names []string) {
	text, err := file.Text(manifest.MaxSize)
	if err != nil {
		return nil
	}
	for _, line := range LinesOf(text) {
		for _, command := range addsPackages.FindAllStringSubmatch(line, -1) {
			for word := range strings.FieldsSeq(command[1]) {
				name, _ := graph.SplitLabel(strings.Trim(word, `"',`))
				names = append(names, name)
			}
		}
	}
	return names
})

// FileAdding is a workflow of GitHub's, or the package.json at the top, in which a command installs a package by its name. It may be nil.
func FileAdding(repository *tree.Node, name string) *tree.Node {
	if top := repository.At("package.json"); top.IsFile() && slices.Contains(addedIn.Of(top), name) {
		return top
	}
	dir := repository.At(".github/workflows")
	entries, _ := dir.Entries()
	for _, entry := range entries {
		if workflow := dir.At(entry.Name); workflow.IsFile() && slices.Contains(addedIn.Of(workflow), name) {
			return workflow
		}
	}
	return nil
}
