package advice

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Handed describes a failure in what a server's build leaves to Node.
type Handed struct {
	// By is that build.
	By *setup.Setup
	// Packages are those on the way to the failure, from the one that is left to Node.
	Packages []string
	// IsCommonJS reports that the last import leads to such a file.
	IsCommonJS bool
}

// keepFromNode has the build bundle the packages. It offers nothing that was tried in vain.
func (a *advisor) keepFromNode(handed *Handed) {
	if len(handed.Packages) == 0 {
		return
	}
	option, before := handed.By.Handover.Option, a.t.Fixes
	const text = "Have %s bundle it, so that Node does not load it: %s: [%s]"
	quoted := func(names []string) string {
		list := make([]string, len(names))
		for i, name := range names {
			list[i] = strconv.Quote(name)
		}
		return strings.Join(list, ", ")
	}
	offers := func(names []string) bool {
		list := quoted(names)
		return a.patch(handed.By.ConfigFile, adding(list, option...), a.loads, text, handed.By.Tool, strings.Join(option, "."), list)
	}
	a.t.Fixes = nil
	isOffered := offers(handed.Packages[:1]) || len(handed.Packages) > 1 && offers(handed.Packages)
	if !isOffered && (a.skipsPatches || handed.By.ConfigFile == "") {
		a.edit(source.Span{}, text, handed.By.Tool, strings.Join(option, "."), quoted(handed.Packages))
	}
	if a.t.Fixes != nil && a.t.Failure != nil {
		// For an import that does not resolve, the untried hints name each tool that might have left it to Node.
		before = slices.DeleteFunc(before, func(fix trace.Fix) bool { return fix.Query == nil && fix.Patch == "" })
	}
	a.t.Fixes = append(a.t.Fixes, before...)
}
