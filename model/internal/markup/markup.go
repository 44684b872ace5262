// Package markup finds the tags of a page or a component, with their places.
package markup

import (
	"strings"
	"unicode"

	"golang.org/x/net/html"

	"github.com/mapview-app/mapview/model/source"
)

// Tag is a tag of a page. An end tag's name starts with a slash.
type Tag struct {
	Name       string
	Attributes map[string]string
	At         source.Span
	// Body is the text of a script or a style sheet.
	Body source.Span
}

// Tags yields the tags of a page, as a browser's tokenizer finds them.
func Tags(text *source.File) func(yield func(Tag) bool) { return tags(text, false) }

// ComponentTags is Tags for Vue, Svelte and Astro, where <script /> closes itself, and <Script> or <Textarea> is a component, which is left out.
func ComponentTags(text *source.File) func(yield func(Tag) bool) { return tags(text, true) }

func tags(text *source.File, isComponent bool) func(yield func(Tag) bool) {
	return func(yield func(Tag) bool) {
		tokens := html.NewTokenizer(strings.NewReader(text.Text))
		offset := 0
		next := func() (html.TokenType, source.Span) {
			kind, start := tokens.Next(), offset
			offset += len(tokens.Raw())
			return kind, source.Span{File: text, Start: start, End: offset}
		}
		for kind, at := next(); kind != html.ErrorToken; kind, at = next() {
			if kind != html.StartTagToken && kind != html.SelfClosingTagToken && kind != html.EndTagToken {
				continue
			}
			tag := tagOf(tokens.Token(), at)
			if isCapitalised := unicode.IsUpper(rune(at.Text()[1])); isComponent && (isCapitalised || kind == html.SelfClosingTagToken) {
				tokens.NextIsNotRawText()
				if isCapitalised {
					continue
				}
			} else if tag.Name == "script" || tag.Name == "style" {
				kind, tag.Body = next()
				if kind != html.TextToken {
					tag.Body.End = tag.Body.Start
				}
			}
			if !yield(tag) {
				return
			}
		}
	}
}

func tagOf(token html.Token, at source.Span) Tag {
	tag := Tag{Name: token.Data, Attributes: map[string]string{}, At: at}
	if token.Type == html.EndTagToken {
		tag.Name = "/" + tag.Name
	}
	for _, attribute := range token.Attr {
		if _, repeated := tag.Attributes[attribute.Key]; !repeated {
			tag.Attributes[attribute.Key] = attribute.Val
		}
	}
	return tag
}
