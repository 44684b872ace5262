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
	return slices.Contains([]string{".vue", ".svelte", ".astro", ".gjs", ".gts"}, path.Ext(name))
}

// addComponent parses the scripts and the style sheets of a Vue, Svelte, Astro or Ember file.
func addComponent(m *Module) {
	file := m.File
	if dialect, hasTemplateTags := templateTagDialects[path.Ext(file.Path)]; hasTemplateTags {
		addAroundTemplates(m, dialect)
		return
	}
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
		if _, inline := tag.Attributes["is:inline"]; inline {
			continue
		}
		if src := tag.Attributes["src"]; takesFile(file.Path, tag) {
			at := moved(attributeSpan(tag, src), file, markupStart)
			m.Requests = append(m.Requests, Request{Specifier: src, Kind: ComponentPart, At: at})
		}
		if tag.Name == "style" {
			addStyle(m, tag, markupStart)
		}
		if tag.Name != "script" || kind != "" && kind != "module" && !strings.HasSuffix(kind, "script") {
			continue
		}
		dialect, isKnown := dialects["."+strings.Replace(tag.Attributes["lang"], "typescript", "ts", 1)]
		if isAstro {
			dialect = typeScript
		} else if !isKnown {
			dialect = dialects[".jsx"]
		}
		add(moved(tag.Body, file, markupStart), dialect)
	}
}

// moved places a span of a part of a file in the whole, where that part starts at an offset.
func moved(span source.Span, whole *source.File, offset int) source.Span {
	return source.Span{File: whole, Start: offset + span.Start, End: offset + span.End}
}

// takesFile is true of a block whose src the component's compiler imports. Astro leaves a script with any other attribute to the browser.
func takesFile(component string, tag markup.Tag) bool {
	src := tag.Attributes["src"]
	if src == "" || isOnWeb(src) || strings.Contains(src, "{") {
		return false
	}
	switch path.Ext(component) {
	case ".vue":
		return tag.Name == "script" || tag.Name == "style" || tag.Name == "template"
	case ".astro":
		return tag.Name == "script" && len(tag.Attributes) == 1
	}
	return false
}

func addAngularParts(m *Module) {
	if slices.ContainsFunc(m.Requests, func(r Request) bool { return r.Specifier == "@angular/core" }) {
		m.Requests = append(m.Requests, jsparse.ComponentParts(m.File)...)
		slices.SortStableFunc(m.Requests, func(a, b Request) int { return a.At.Start - b.At.Start })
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
