package script

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/internal/jsparse"
	"github.com/mapview-app/mapview/model/internal/markup"
	"github.com/mapview-app/mapview/model/source"
)

// IsPage reports whether a file's name is that of an HTML page.
func IsPage(name string) bool {
	ext := strings.ToLower(path.Ext(name))
	return ext == ".html" || ext == ".htm"
}

// ParsePage makes one record of a page's module scripts. One with a src is an import of that path, without its query.
func ParsePage(page *source.File) *Module {
	m := &Module{File: page}
	for tag := range markup.Tags(page) {
		switch src := tag.Attributes["src"]; {
		case !isModuleScript(tag):
		case src == "":
			jsparse.Add(m, tag.Body, javaScript)
		default:
			m.Requests = append(m.Requests, Request{Specifier: specifierOf(src), Kind: Static, At: tag.At})
		}
	}
	return m
}

func isModuleScript(tag markup.Tag) bool {
	return tag.Name == "script" && strings.EqualFold(strings.TrimSpace(tag.Attributes["type"]), "module")
}

// specifierOf writes an address as an import would, in which a bare name is a package's.
func specifierOf(src string) string {
	if strings.HasPrefix(src, "//") {
		return "https:" + src
	}
	address := src[:strings.IndexAny(src+"?", "?#")]
	if first, _, _ := strings.Cut(address, "/"); first == "" || first == "." || first == ".." || strings.Contains(first, ":") {
		return address
	}
	return "./" + address
}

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
		if !isModuleScript(tag) {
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
