// Package stylesheet finds the files that CSS, Sass and Less name.
package stylesheet

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/jsparse"
	"github.com/mapview-app/mapview/model/source"
)

// Language is a style sheet's syntax. It is empty for one that is not read, such as Stylus.
type Language string

// The languages.
const (
	CSS      Language = "css"
	SCSS     Language = "scss"
	Indented Language = "sass"
	Less     Language = "less"
)

// Named finds a language by an extension without its dot, or by the "lang" of a <style>.
func Named(name string) Language {
	switch language := Language(name); language {
	case CSS, SCSS, Indented, Less:
		return language
	case "pcss", "postcss":
		return CSS
	}
	return ""
}

func (l Language) isSass() bool { return l == SCSS || l == Indented }

type reader struct {
	scanner
	found []jsparse.Request
}

// Requests lists what a style sheet names by a literal, in order. Addresses on the web and data: URLs are left out.
func Requests(text source.Span, language Language) []jsparse.Request {
	r := reader{scanner: scanner{file: text.File, at: text.Start, end: text.End, language: language}}
	for r.at < r.end {
		switch c := r.peek(); {
		case c == '@' && !strings.HasPrefix(r.rest(), "@{"):
			r.at++
			r.atRule(strings.ToLower(r.word()))
		case isNameByte(c):
			r.afterWord(strings.ToLower(r.word()))
		default:
			r.skipToken()
		}
	}
	return r.found
}

func (r *reader) atRule(name string) {
	r.skipSpace()
	switch {
	case name == "import" && r.language.isSass():
		r.sassImports()
	case name == "import" && r.language == Less:
		r.lessImport()
	case name == "import", name == "reference":
		r.add(r.target(), jsparse.CSSImport)
		r.skipStatement()
	case (name == "use" || name == "forward") && r.language.isSass():
		r.add(r.target(), jsparse.SassUse)
	case (name == "plugin" || name == "config") && r.language == CSS:
		// Tailwind runs the script, which is no part of the bundle.
		if request := r.add(r.target(), jsparse.TailwindPlugin); request != nil {
			request.Locates = true
		}
	case name == "value":
		r.from()
	// An address in these is never fetched.
	case name == "namespace", name == "supports", name == "document", name == "-moz-document":
		r.skipStatement()
	}
}

func (r *reader) afterWord(word string) {
	switch {
	case word == "url" && r.eat("("):
		if request := r.add(r.address(), jsparse.CSSURL); request != nil {
			request.Locates = true
		}
	case word == "composes" && r.eat(":"):
		r.from()
	case word == "load-css" && r.language.isSass() && r.eat("("):
		r.skipSpace()
		target := r.target()
		r.skipSpace()
		target.isComputed = target.isComputed || r.peek() != ')' && r.peek() != ','
		if request := r.add(target, jsparse.SassUse); request != nil {
			request.Timing = jsparse.Conditional
		}
	}
}

// target reads a string or url(…), and is empty at anything else.
func (r *reader) target() literal {
	switch {
	case isQuote(r.peek()):
		return r.quoted()
	case r.eat("url("):
		return r.address()
	}
	return literal{}
}

// from reads the rest of "composes: a b from 'x'" or "@value a from 'x'".
func (r *reader) from() {
	for !r.endsStatement() {
		if word := r.word(); word == "from" {
			r.skipSpace()
			r.add(r.target(), jsparse.Composes)
		} else if word == "" {
			r.skipToken()
		}
	}
}

// sassImports follows https://sass-lang.com/documentation/at-rules/import/#plain-css-imports.
func (r *reader) sassImports() {
	for isMore := true; isMore; isMore = r.eat(",") {
		r.skipSpace()
		start := r.at
		target := r.target()
		isURL := r.at > start && !isQuote(r.file.Text[start])
		if r.at == start && r.language == Indented {
			target = r.unquoted()
		}
		r.skipSpace()
		hasMedia := !r.endsStatement() && r.peek() != ','
		if isURL || hasMedia || strings.HasSuffix(target.text, ".css") {
			r.add(target, jsparse.CSSImport)
		} else {
			r.add(target, jsparse.SassImport)
		}
	}
	r.skipStatement()
}

func (r *reader) unquoted() literal {
	start := r.at
	for !r.endsStatement() && r.peek() != ',' && !isSpace(r.peek()) {
		r.at++
	}
	return literal{text: r.file.Text[start:r.at], at: r.since(start)}
}

// lessImport follows https://lesscss.org/features/#import-atrules-feature.
func (r *reader) lessImport() {
	var options []string
	if r.eat("(") {
		for !r.endsStatement() && !r.eat(")") {
			if option := r.word(); option != "" {
				options = append(options, option)
			} else {
				r.skipToken()
			}
		}
		r.skipSpace()
	}
	target, kind := r.target(), jsparse.LessImport
	name, _, _ := strings.Cut(target.text, "?")
	isRead := slices.Contains(options, "less") || slices.Contains(options, "inline")
	if !isRead && (slices.Contains(options, "css") || path.Ext(name) == ".css") {
		kind = jsparse.CSSImport
	}
	if request := r.add(target, kind); request != nil {
		request.Guarded = slices.Contains(options, "optional")
	}
	r.skipStatement()
}

// add gives the new request, or nil for what names no file.
func (r *reader) add(target literal, kind jsparse.ImportKind) *jsparse.Request {
	if target.text == "" || target.isComputed || namesNoFile(target.text, kind) {
		return nil
	}
	r.found = append(r.found, jsparse.Request{Specifier: target.text, Kind: kind, At: target.at})
	return &r.found[len(r.found)-1]
}

func namesNoFile(text string, kind jsparse.ImportKind) bool {
	scheme, _, hasScheme := strings.Cut(text, ":")
	if hasScheme && !strings.ContainsAny(scheme, "/?#") {
		return scheme != "pkg"
	}
	// The address of an SVG filter or gradient in the same page, which may have been escaped.
	isFragment := kind == jsparse.CSSURL && (text[0] == '#' && !strings.Contains(text, "/") || strings.HasPrefix(text, "%23"))
	// A template's placeholder is filled in by something else.
	isTemplate := strings.Contains(text, "{{") || strings.Contains(text, "<%") || strings.Contains(text, "${")
	return isFragment || isTemplate || strings.HasPrefix(text, "//")
}
