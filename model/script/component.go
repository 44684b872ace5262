package script

import (
	"path"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/mapview-app/mapview/model/internal/markup"
	"github.com/mapview-app/mapview/model/source"
)

func isComponent(name string) bool {
	return slices.Contains([]string{".vue", ".svelte", ".astro"}, path.Ext(name))
}

// componentBlocks finds the scripts of a Vue, Svelte or Astro file.
func componentBlocks(file *source.File, scan *Scan) []block {
	var blocks []block
	isAstro, markupStart := path.Ext(file.Path) == ".astro", 0
	if code, ok := frontMatter(file); ok && isAstro {
		blocks, markupStart = append(blocks, block{Span: code, loader: api.LoaderTSX, scan: scan}), code.End
	}
	for tag := range markup.Tags(&source.File{Text: file.Text[markupStart:]}) {
		kind := tag.Attributes["type"]
		_, inline := tag.Attributes["is:inline"]
		if tag.Name != "script" || inline || kind != "" && kind != "module" && !strings.HasSuffix(kind, "script") {
			continue
		}
		loader := loaders["."+strings.Replace(tag.Attributes["lang"], "typescript", "ts", 1)]
		if isAstro {
			loader = api.LoaderTS
		} else if loader == api.LoaderNone {
			loader = api.LoaderJSX
		}
		body := source.Span{File: file, Start: markupStart + tag.Body.Start, End: markupStart + tag.Body.End}
		blocks = append(blocks, block{Span: body, loader: loader, scan: scan})
	}
	return blocks
}

func frontMatter(file *source.File) (source.Span, bool) {
	const fence = "---"
	rest, ok := strings.CutPrefix(strings.TrimLeft(file.Text, " \t\r\n"), fence)
	length := strings.Index(rest, "\n"+fence)
	start := len(file.Text) - len(rest)
	return source.Span{File: file, Start: start, End: start + length}, ok && length >= 0
}
