package script

import (
	"strings"

	"github.com/mapview-app/mapview/model/internal/jsparse"
	"github.com/mapview-app/mapview/model/internal/markup"
	"github.com/mapview-app/mapview/model/source"
)

// PageScripts lists the src of each script in a page.
func PageScripts(page *source.File) (sources []string) {
	for tag := range markup.Tags(page) {
		if src := tag.Attributes["src"]; tag.Name == "script" && src != "" {
			sources = append(sources, src)
		}
	}
	return sources
}

// PageModules lists the scripts of a page that have type="module": the src of those in a file, and the record of those in the page.
func PageModules(page *source.File) (sources []string, inline []*Module) {
	for tag := range markup.Tags(page) {
		if tag.Name != "script" || !strings.EqualFold(strings.TrimSpace(tag.Attributes["type"]), "module") {
			continue
		}
		if src := tag.Attributes["src"]; src != "" {
			sources = append(sources, src)
			continue
		}
		m := &Module{File: page}
		jsparse.Add(m, tag.Body, javaScript)
		inline = append(inline, m)
	}
	return sources, inline
}
