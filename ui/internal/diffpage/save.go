package diffpage

import (
	"io"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/saving"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// output is one of the formats of the diff command.
type output struct {
	label, fileName string
	write           func(*diffview.Report, io.Writer) error
}

var outputs = []output{
	{"Text", "diff.txt", writing(func(r *diffview.Report) string { return r.Text(report.Style{}, r.Unabridged) })},
	{"Markdown", "diff.md", writing((*diffview.Report).Markdown)},
	{"JSON", "diff.json", (*diffview.Report).WriteJSON},
	{"HTML", "diff.html", writing(func(r *diffview.Report) string { return r.HTMLWith(diagram.ChangeSVG) })},
	{"Patch of the map", "diff.patch", writing((*diffview.Report).Patch)},
	{"GitHub annotations", "annotations.txt", writing(annotations)},
}

func writing(render func(*diffview.Report) string) func(*diffview.Report, io.Writer) error {
	return func(r *diffview.Report, w io.Writer) error {
		_, err := io.WriteString(w, render(r))
		return err
	}
}

func annotations(r *diffview.Report) string {
	return r.Annotations(state.FolderInRepository(r.New.Project))
}

func (r *result) saveItems() []*fyne.MenuItem {
	shown := r.report
	items := []*fyne.MenuItem{fyne.NewMenuItem("Copy as Markdown", func() {
		kit.Copy(shown.Markdown())
		r.state.Tell("Copied the report as Markdown.")
	}), fyne.NewMenuItemSeparator()}
	for _, out := range outputs {
		items = append(items, fyne.NewMenuItem(out.label+"…", func() {
			saving.Ask(r.state, "Save: "+out.label, out.fileName, func(w io.Writer) error { return out.write(shown, w) })
		}))
	}
	return items
}
