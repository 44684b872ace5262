package script

import (
	"cmp"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/internal/jsparse"
	"github.com/mapview-app/mapview/model/internal/markup"
	"github.com/mapview-app/mapview/model/internal/stylesheet"
)

// The kinds of import that only a bundler follows.
const (
	// Address is new URL(…, import.meta.url), or a page's link to a style sheet.
	Address = jsparse.Address
	// Worker is such a URL that a worker starts from.
	Worker = jsparse.Worker
	// ComponentPart is the src of a block in a component, or a file in Angular's @Component.
	ComponentPart = jsparse.ComponentPart
)

// The kinds of import that style sheets have.
const (
	// CSSImport is also an @import that Sass or Less leaves in its output, and Tailwind's @reference.
	CSSImport = jsparse.CSSImport
	// SassUse is also @forward and meta.load-css.
	SassUse    = jsparse.SassUse
	SassImport = jsparse.SassImport
	LessImport = jsparse.LessImport
	// Composes is "composes" or @value with "from", in a CSS module.
	Composes = jsparse.Composes
	CSSURL   = jsparse.CSSURL
	// TailwindPlugin is @plugin or @config, which names a script.
	TailwindPlugin = jsparse.TailwindPlugin
)

// IsStyleSheet reports whether a file's name is that of CSS, Sass or Less.
func IsStyleSheet(name string) bool { return languageOf(name) != "" }

func languageOf(name string) stylesheet.Language {
	return stylesheet.Named(strings.TrimPrefix(path.Ext(name), "."))
}

// addStyle reads a <style> of a component or a page. Its text starts at an offset of the record's file.
func addStyle(m *Module, tag markup.Tag, offset int) {
	written := cmp.Or(tag.Attributes["lang"], strings.TrimPrefix(tag.Attributes["type"], "text/"), "css")
	if language := stylesheet.Named(written); language != "" {
		m.Requests = append(m.Requests, stylesheet.Requests(moved(tag.Body, m.File, offset), language)...)
	}
}
