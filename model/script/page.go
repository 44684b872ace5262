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

// ParsePage makes one record of a page's module scripts and style sheets. A src is an import of that path, without its query.
func ParsePage(page *source.File) *Module {
	m := &Module{File: page}
	for tag := range markup.Tags(page) {
		switch src := tag.Attributes["src"]; {
		case tag.Name == "style":
			addStyle(m, tag, 0)
		case linksStyleSheet(tag):
			href := tag.Attributes["href"]
			m.Requests = append(m.Requests, Request{Specifier: specifierOf(href), Kind: Address, At: attributeSpan(tag, href)})
		case !isModuleScript(tag):
		case src == "":
			jsparse.Add(m, tag.Body, javaScript)
		default:
			m.Requests = append(m.Requests, Request{Specifier: specifierOf(src), Kind: Static, At: attributeSpan(tag, src)})
		}
	}
	return m
}

// attributeSpan covers an attribute's value with its quotes, or else the whole tag.
func attributeSpan(tag markup.Tag, value string) source.Span {
	for _, quote := range []string{`"`, "'"} {
		if at := strings.Index(tag.At.Text(), quote+value+quote); at >= 0 {
			start := tag.At.Start + at
			return source.Span{File: tag.At.File, Start: start, End: start + len(quote+value+quote)}
		}
	}
	return tag.At
}

// linksStyleSheet is false for an address that a template fills in, such as %BASE_URL%a.css.
func linksStyleSheet(tag markup.Tag) bool {
	href := tag.Attributes["href"]
	isLink := tag.Name == "link" && strings.EqualFold(tag.Attributes["rel"], "stylesheet")
	return isLink && href != "" && !isOnWeb(href) && !strings.ContainsAny(href, "%{<")
}

func isOnWeb(address string) bool {
	first, _, _ := strings.Cut(address, "/")
	return strings.Contains(first, ":") || strings.HasPrefix(address, "//")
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
