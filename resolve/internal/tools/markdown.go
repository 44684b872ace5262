package tools

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
)

// mostDocuments bounds the pages of Markdown that are read for one program.
const mostDocuments = 2000

// markdownImport matches the end of an import statement, on its first line or its last, and the layout in a page's front matter.
var markdownImport = regexp.MustCompile(`^(?:import\s*|(?:import|export|\})[^'"]*\bfrom\s*)['"]([^'"]+)['"]|^layout:\s*['"]?([^'"\s]+)`)

// enterMarkdown adds what pages of MDX or Markdown import. They are no modules to mapview, so the walk starts behind them.
func (r *reading) enterMarkdown(t *Tool, dir string, patterns ...string) {
	pages := slices.DeleteFunc(r.matching(dir, patterns), func(file string) bool { return !has(".md .mdx", path.Ext(file)) })
	for _, file := range pages[:min(len(pages), mostDocuments)] {
		page, err := r.project.Settings(file, manifest.MaxSize)
		if err != nil {
			continue
		}
		isSample := false
		for line := range strings.Lines(page.Text) {
			if strings.HasPrefix(strings.TrimSpace(line), "```") {
				isSample = !isSample
			} else if found := markdownImport.FindStringSubmatch(line); found != nil && !isSample {
				r.enterImport(t, found[1]+found[2], file)
			}
		}
	}
}
