package tools

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/shake"
)

// cutExports has a browser's build leave some exports to the server's, with the imports that only those need.
func (t *Tool) cutExports(server *Tool, exports ...string) {
	t.Split = &setup.Split{To: &server.Setup, Since: "only exports that run on the server use it, such as " + exports[0]}
	t.Split.Has = func(file *tree.Node, specifier string) bool {
		return !tree.InNodeModules(file.Path()) && shake.OnlyFor(file, specifier, exports)
	}
}

// SideFor is the side that builds an import of one of this side's files.
func (t *Tool) SideFor(file *tree.Node, specifier string) *Tool {
	if other := t.SplitOff(file, specifier); other != nil {
		if at := slices.IndexFunc(t.Sides, func(side *Tool) bool { return &side.Setup == other }); at >= 0 {
			return t.Sides[at]
		}
	}
	return t
}

// isForAstrosClient is true of an import that only a <script> has, or a component that is never rendered on the server.
func isForAstrosClient(file *tree.Node, specifier string) bool {
	if path.Ext(file.Path()) != ".astro" {
		return false
	}
	record, isFound := script.ModuleOf(file), false
	markup := astroMarkupStart(record.File.Text)
	for _, r := range record.Requests {
		if r.Specifier != specifier || r.IsErased() {
			continue
		}
		if isFound = true; r.At.Start < markup && !isClientOnly(r, record.File.Text[markup:]) {
			return false
		}
	}
	return isFound
}

func astroMarkupStart(text string) int {
	const fence = "---"
	rest, hasFrontMatter := strings.CutPrefix(strings.TrimLeft(text, " \t\r\n"), fence)
	if length := strings.Index(rest, "\n"+fence); hasFrontMatter && length >= 0 {
		return len(text) - len(rest) + length
	}
	return 0
}

var clientOnlyTag = regexp.MustCompile(`<([A-Z][\w$]*)[^<]*?\sclient:only\b`)

func isClientOnly(r script.Request, markup string) bool {
	return slices.ContainsFunc(clientOnlyTag.FindAllStringSubmatch(markup, -1), func(tag []string) bool {
		return slices.ContainsFunc(r.Names, func(b script.Binding) bool { return b.As == tag[1] })
	})
}
