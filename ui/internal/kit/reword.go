package kit

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/ui/internal/storepath"
)

// The sentences that the window shares with the command line name a flag, where the window has a button.
const fetchFlag, fetchButton = "--fetch", "“Download…”"

// reworded is the row in the window's terms. The paths that it shortens are kept for its tooltip and its menu.
func (r Row) reworded() Row {
	isCopied := false
	for i, cell := range r.Cells {
		for j, span := range cell.Spans {
			text, paths := storepath.Shorten(span.Text)
			if !span.Mono {
				text = strings.ReplaceAll(text, fetchFlag, fetchButton)
			}
			if text == span.Text {
				continue
			}
			if !isCopied {
				r, isCopied = r.clone(), true
			}
			r.Cells[i].Spans[j].Text, r.Paths = text, append(r.Paths, paths...)
		}
	}
	return r
}

func (r Row) clone() Row {
	r.Cells, r.Paths = slices.Clone(r.Cells), slices.Clone(r.Paths)
	for i := range r.Cells {
		r.Cells[i].Spans = slices.Clone(r.Cells[i].Spans)
	}
	return r
}
