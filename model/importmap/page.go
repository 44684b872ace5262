package importmap

import (
	"errors"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/internal/markup"
	"github.com/mapview-app/mapview/model/source"
)

// page is a page on its way through the tokenizer.
type page struct {
	*Map
	hasBase bool
	// templates is how many template elements are open. What they hold does not run.
	templates int
	// module is the first module script, which may have resolved specifiers before a later map is read.
	module source.Span
	maps   int
	broken []error
	// unread is about a map that a browser would read, and mapview cannot.
	unread error
}

func readPage(text *source.File, pageURL string) (*Map, error) {
	if conflict := text.Conflict(); conflict != nil {
		return nil, conflict
	}
	p := page{Map: New(pageURL)}
	for tag := range markup.Tags(text) {
		p.read(tag)
		if p.unread != nil {
			return nil, p.unread
		}
	}
	if p.maps == 0 && len(p.broken) > 0 {
		return nil, p.broken[0]
	}
	for _, err := range p.broken {
		p.Warnings = append(p.Warnings, text.Errorf("a browser ignores one of the page's import maps: %s", strings.TrimPrefix(err.Error(), text.Path+":")))
	}
	if p.maps == 0 {
		p.Warnings = append(p.Warnings, text.Errorf(`the page has no <script type="importmap">`))
	}
	return p.Map, nil
}

func (p *page) read(tag markup.Tag) {
	href, hasHref := tag.Attributes["href"]
	kind := strings.ToLower(strings.TrimSpace(tag.Attributes["type"]))
	_, external := tag.Attributes["src"]
	switch {
	case tag.Name == "template":
		p.templates++
	case tag.Name == "/template":
		p.templates = max(p.templates-1, 0)
	case p.templates > 0:
	case tag.Name == "base" && hasHref && !p.hasBase:
		p.hasBase = true
		if base, ok := fileurl.Join(p.BaseURL, href); ok && !strings.HasPrefix(base, "data:") && !strings.HasPrefix(base, "javascript:") {
			p.BaseURL = base
		}
	case tag.Name != "script":
	case kind == "module" && p.module.IsZero():
		p.module = tag.At
	case kind == "importmap" && external:
		p.warn(tag.At, "this import map is ignored: browsers do not load one from src")
	case kind == "importmap":
		p.add(tag)
	case strings.Contains(kind, "importmap"):
		p.warn(tag.At, "a script of type %q is for a library, and a browser ignores it", kind)
	}
}

func (p *page) add(script markup.Tag) {
	later, err := readJSON(script.Body, p.BaseURL)
	if fault, ok := errors.AsType[*source.Error](err); ok && fault.Unread {
		p.unread = err
	}
	if err != nil {
		p.broken = append(p.broken, err)
		return
	}
	if kind := script.Attributes["type"]; kind != strings.TrimSpace(kind) {
		p.warn(script.At, "the standard allows spaces around the type, but Chromium ignores such a map")
	}
	if !p.module.IsZero() {
		p.warn(script.At, "this map follows the module script on line %d; a browser drops its rules for whatever that script has already resolved", p.module.Line())
	}
	p.maps++
	p.merge(later)
}
