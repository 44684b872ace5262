package loader

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
)

var (
	// vueExpression is the value of a directive, in whose quotes there is code.
	vueExpression = regexp.MustCompile(`\s([:@#]|v-)([\w:.\[\]-]*)="([\w$]+)`)
	// hyphenatedTag is Vue's other spelling of a component, as my-button is of MyButton.
	hyphenatedTag = regexp.MustCompile(`<([a-z][a-z0-9]*(?:-[a-z0-9]+)+)[\s/>]`)
	// svelteDirective names a function that Svelte calls.
	svelteDirective = regexp.MustCompile(`\s(?:use|transition|in|out|animate):([\w$]+)`)
	svelteComponent = regexp.MustCompile(`<svelte:component\s+this=\{([\w$]+)`)
	svelteStore     = regexp.MustCompile(`(?:^|[^\w$.])\$(\w+)`)
)

// mentionsInMarkup has the uses in a Vue or Svelte template that do not look like code.
func mentionsInMarkup(file *source.File, byLocal map[string]mention) (found []mention) {
	text := file.Text
	note := func(local string, start, end int, as func(mention) mention) {
		if m, isBound := byLocal[local]; isBound {
			m.at = source.Span{File: file, Start: start, End: end}
			found = append(found, as(m))
		}
	}
	usedFor := func(use rehearsal.Use) func(mention) mention {
		return func(m mention) mention {
			m = m.usedAs("", text[m.at.End:])
			m.use = use
			return m
		}
	}
	noteAll := func(pattern *regexp.Regexp, as func(mention) mention) {
		for _, at := range pattern.FindAllStringSubmatchIndex(text, -1) {
			note(text[at[2]:at[3]], at[2], at[3], as)
		}
	}
	switch path.Ext(file.Path) {
	case ".vue":
		for _, at := range vueExpression.FindAllStringSubmatchIndex(text, -1) {
			as := func(m mention) mention { return m.usedAs("", text[m.at.End:]) }
			if text[at[4]:at[5]] == "is" {
				as = usedFor(Renders)
			}
			note(text[at[6]:at[7]], at[6], at[7], as)
		}
		for _, at := range hyphenatedTag.FindAllStringSubmatchIndex(text, -1) {
			for local := range byLocal {
				if strings.EqualFold(local, strings.ReplaceAll(text[at[2]:at[3]], "-", "")) {
					note(local, at[2], at[3], usedFor(Renders))
				}
			}
		}
	case ".svelte":
		noteAll(svelteDirective, usedFor(rehearsal.Calls))
		noteAll(svelteComponent, usedFor(Renders))
		noteAll(svelteStore, func(m mention) mention {
			m.use, m.members = rehearsal.Calls, slices.Concat(m.members, []string{"subscribe"})
			return m
		})
	}
	slices.SortFunc(found, func(a, b mention) int { return a.at.Start - b.at.Start })
	return found
}
