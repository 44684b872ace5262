package script

import (
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/internal/jsparse"
	"github.com/mapview-app/mapview/model/internal/markup"
	"github.com/mapview-app/mapview/model/source"
)

func isComponent(name string) bool {
	return slices.Contains([]string{".vue", ".svelte", ".astro"}, path.Ext(name))
}

// addComponent parses the scripts of a Vue, Svelte or Astro file.
func addComponent(m *Module) {
	file := m.File
	add := func(script source.Span, dialect jsparse.Dialect) {
		dialect.MarkupUses = markupUses(script)
		jsparse.Add(m, script, dialect)
	}
	isAstro, markupStart := path.Ext(file.Path) == ".astro", 0
	if code, ok := frontMatter(file); ok && isAstro {
		add(code, dialects[".tsx"])
		markupStart = code.End
	}
	for tag := range markup.ComponentTags(&source.File{Text: file.Text[markupStart:]}) {
		kind := tag.Attributes["type"]
		_, inline := tag.Attributes["is:inline"]
		if tag.Name != "script" || inline || kind != "" && kind != "module" && !strings.HasSuffix(kind, "script") {
			continue
		}
		dialect, isKnown := dialects["."+strings.Replace(tag.Attributes["lang"], "typescript", "ts", 1)]
		if isAstro {
			dialect = typeScript
		} else if !isKnown {
			dialect = dialects[".jsx"]
		}
		add(source.Span{File: file, Start: markupStart + tag.Body.Start, End: markupStart + tag.Body.End}, dialect)
	}
}

// markupUses is true of every name, but for Vue, whose compiler drops the imports that neither script nor template uses.
func markupUses(script source.Span) func(name string) bool {
	if path.Ext(script.File.Path) != ".vue" {
		return func(string) bool { return true }
	}
	// A template may write MyButton as my-button.
	around := sync.OnceValue(func() string {
		return strings.ToLower(strings.ReplaceAll(script.File.Text[:script.Start]+script.File.Text[script.End:], "-", ""))
	})
	return func(name string) bool { return strings.Contains(around(), strings.ToLower(name)) }
}

func frontMatter(file *source.File) (source.Span, bool) {
	const fence = "---"
	rest, ok := strings.CutPrefix(strings.TrimLeft(file.Text, " \t\r\n"), fence)
	length := strings.Index(rest, "\n"+fence)
	start := len(file.Text) - len(rest)
	return source.Span{File: file, Start: start, End: start + length}, ok && length >= 0
}
