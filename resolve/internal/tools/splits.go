package tools

import (
	"cmp"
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
	return cmp.Or(t.sideWith(t.SplitOff(file, specifier)), t)
}

// SecondSideFor is the side that builds an import besides this one, or nil.
func (t *Tool) SecondSideFor(file *tree.Node, specifier string) *Tool {
	return t.sideWith(t.SharedWith(file, specifier))
}

func (t *Tool) sideWith(own *setup.Setup) *Tool {
	if at := slices.IndexFunc(t.Sides, func(side *Tool) bool { return &side.Setup == own }); at >= 0 {
		return t.Sides[at]
	}
	return nil
}

// isForAstrosClient is true of an import that only a <script> has, or a component that is never rendered on the server.
func isForAstrosClient(file *tree.Node, specifier string) bool {
	if path.Ext(file.Path()) != ".astro" {
		return false
	}
	record, isFound := script.ModuleOf(file), false
	markup := astroMarkupStart(record.File.Text)
	for _, r := range record.Requests {
		if r.Specifier != specifier || r.IsErased() || !r.Kind.IsScript() {
			continue
		}
		if isFound = true; r.At.Start < markup && !isUsedIn(clientOnlyTag, r, record.File.Text[markup:]) {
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

// isAstroIsland is true of the import of a component that is rendered on the server, and then hydrated.
func isAstroIsland(file *tree.Node, specifier string) bool {
	if path.Ext(file.Path()) != ".astro" {
		return false
	}
	record := script.ModuleOf(file)
	markup := record.File.Text[astroMarkupStart(record.File.Text):]
	return !isForAstrosClient(file, specifier) && slices.ContainsFunc(record.Requests, func(r script.Request) bool {
		return r.Specifier == specifier && !r.IsErased() && isUsedIn(hydratedTag, r, markup)
	})
}

var (
	clientOnlyTag = regexp.MustCompile(`<([A-Z][\w$]*)[^<]*?\sclient:only\b`)
	hydratedTag   = regexp.MustCompile(`<([A-Z][\w$]*)[^<]*?\sclient:(?:load|idle|visible|media)\b`)
	markupComment = regexp.MustCompile(`(?s)<!--.*?-->|\{\s*/\*.*?\*/\s*\}`)
)

// isUsedIn reports that one of an import's names is that of such a tag.
func isUsedIn(tag *regexp.Regexp, r script.Request, markup string) bool {
	if !strings.Contains(markup, "client:") {
		return false
	}
	return slices.ContainsFunc(tag.FindAllStringSubmatch(markupComment.ReplaceAllString(markup, ""), -1), func(found []string) bool {
		return slices.ContainsFunc(r.Names, func(b script.Binding) bool { return b.As == found[1] })
	})
}
