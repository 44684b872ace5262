package advice

import (
	"cmp"
	"regexp"
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
)

var publishable = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(@\w[\w.-]*/[\w.][\w.-]*|\w[\w.-]*)$`) })

// isPublishable is false of a name that no registry has, and that a package manager might take for an option, a path or an address.
func isPublishable(name string) bool { return publishable().MatchString(name) }

func (a *advisor) manager() string {
	_, root := a.Packages().Scope(a.Project().Root)
	declared, _ := graph.SplitLabel(root.Field("packageManager").Str())
	if !slices.Contains([]string{"pnpm", "yarn", "bun"}, declared) {
		declared = "npm"
	}
	return cmp.Or(a.loggedManager, a.Project().Manager, declared)
}

// suggestAdding ends a sentence with the command that adds the package. The words default to the package's name.
// It suggests nothing for a name that cannot be a package's.
func (a *advisor) suggestAdding(at source.Span, sentence string, words ...string) {
	if !isPublishable(a.name) {
		return
	}
	if words == nil {
		words = []string{a.name}
	}
	a.edit(at, "%s %s", sentence, a.commandToAdd(words))
}

func (a *advisor) commandToAdd(words []string) string {
	command := []string{a.manager(), "add"}
	if a.manager() == "npm" {
		command[1] = "install"
	}
	return source.Command(append(command, words...)...)
}

func (a *advisor) patchCommand(name string) string {
	switch manager := a.manager(); {
	case manager == "npm":
		return "patch-package"
	case isPublishable(name):
		return source.Command(manager, "patch", name)
	default:
		return source.Command(manager, "patch")
	}
}
