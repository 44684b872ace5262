package scripts

import (
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

var addsPackages = regexp.MustCompile(`\b(?:npm|pnpm|yarn|bun) (?:i|install|add) ([^\n;&|]+)`)

var addedIn = tree.NewFact(func(workflow *tree.Node) (names []string) {
	text, err := workflow.Text(manifest.MaxSize)
	if err != nil {
		return nil
	}
	for _, line := range LinesOf(text) {
		for _, command := range addsPackages.FindAllStringSubmatch(line, -1) {
			for word := range strings.FieldsSeq(command[1]) {
				name, _ := graph.SplitLabel(strings.Trim(word, `"'`))
				names = append(names, name)
			}
		}
	}
	return names
})

// WorkflowAdding is a workflow of GitHub's that installs a package by its name, or nil.
func WorkflowAdding(repository *tree.Node, name string) *tree.Node {
	dir := repository.At(".github/workflows")
	entries, _ := dir.Entries()
	for _, entry := range entries {
		if workflow := dir.At(entry.Name); workflow.IsFile() && slices.Contains(addedIn.Of(workflow), name) {
			return workflow
		}
	}
	return nil
}
