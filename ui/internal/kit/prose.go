package kit

import (
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/ui/internal/look"
)

// Inline sets what stands between backticks as code. A backtick without a partner stays as it is.
func Inline(text string, ink fyne.ThemeColorName) []Span {
	var spans []Span
	for {
		before, rest, _ := strings.Cut(text, "`")
		code, after, closed := strings.Cut(rest, "`")
		if !closed {
			return append(spans, Text(text).In(ink))
		}
		spans, text = append(spans, Text(before).In(ink), Code(code).In(look.String)), after
	}
}

// Prose gives a row for each paragraph, with a blank one between. Lines that start with "- " are the items of a list.
func Prose(text string) []Row {
	const bulletWidth = 16
	var rows []Row
	for paragraph := range strings.SplitSeq(strings.ReplaceAll(text, "\r\n", "\n"), "\n\n") {
		paragraph = strings.TrimSpace(paragraph)
		if paragraph != "" && len(rows) > 0 {
			rows = append(rows, Line())
		}
		for i, part := range strings.Split("\n"+paragraph, "\n- ") {
			words := strings.Join(strings.Fields(part), " ")
			if i > 0 {
				rows = append(rows, Row{Cells: []Cell{Fixed(bulletWidth, Muted("•")), Flex(Inline(words, look.Ink)...)}})
			} else if words != "" {
				rows = append(rows, Line(Inline(words, look.Ink)...))
			}
		}
	}
	return rows
}
