package script

import (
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
