package script

import (
	"strings"

	"github.com/mapview-app/mapview/model/internal/jsparse"
	"github.com/mapview-app/mapview/model/source"
)

// templateTagDialects are those of Ember's files, in which a <template> may be an expression, a statement or a member of a class.
var templateTagDialects = map[string]jsparse.Dialect{".gjs": {JSX: true}, ".gts": typeScript}

const templateStart, templateEnd = "<template>", "</template>"

// addAroundTemplates parses a text in which each template is one name, which fits in all three places.
func addAroundTemplates(m *Module, dialect jsparse.Dialect) {
	original := m.File
	code, templates := withoutTemplates(original.Text)
	dialect.MarkupUses = func(name string) bool { return strings.Contains(templates, name) }
	m.File = &source.File{Path: original.Path, Text: code, UTF16: original.UTF16, Guard: original.Guard}
	jsparse.Add(m, m.File.Whole(), dialect)
	// Nothing has moved, so the record's spans hold in the real text.
	m.File.Text = original.Text
}

func withoutTemplates(text string) (code, templates string) {
	blanked := []byte(text)
	var removed strings.Builder
	for at := 0; at < len(text); {
		rest := text[at:]
		if !strings.HasPrefix(rest, templateStart) {
			at += max(quotedLength(rest), 1)
			continue
		}
		length := templateLength(rest)
		if length < 0 {
			break
		}
		removed.WriteString(rest[:length])
		for i := at; i < at+length; i++ {
			if blanked[i] != '\n' {
				blanked[i] = ' '
			}
		}
		at += length
		// At the end, since no line break may come before an "as" or a "satisfies".
		blanked[at-1] = '$'
	}
	return string(blanked), removed.String()
}

// templateLength goes to the end tag that matches the one at the start of a text. It is negative if there is none.
func templateLength(text string) int {
	for at, depth := 0, 0; at < len(text); at++ {
		switch rest := text[at:]; {
		case strings.HasPrefix(rest, templateStart), strings.HasPrefix(rest, "<template "):
			depth++
		case strings.HasPrefix(rest, templateEnd):
			if depth--; depth == 0 {
				return at + len(templateEnd)
			}
		}
	}
	return -1
}

// quotedLength is the length of the comment, string or escape at the start of a text, or 0.
// A string ends with its line, since its quote may really be a part of a regular expression.
func quotedLength(text string) int {
	upTo := func(end string) int {
		before, _, _ := strings.Cut(text[2:], end)
		return 2 + len(before) + len(end)
	}
	switch quote := text[0]; {
	case strings.HasPrefix(text, "//"):
		return upTo("\n")
	case strings.HasPrefix(text, "/*"):
		return upTo("*/")
	case quote == '\\':
		return 2
	case quote == '"', quote == '\'', quote == '`':
		at := 1
		for ; at < len(text) && text[at] != quote && (quote == '`' || text[at] != '\n'); at++ {
			if text[at] == '\\' {
				at++
			}
		}
		return at + 1
	}
	return 0
}
