package sidebar

import (
	"path"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/problemview"
	"github.com/mapview-app/mapview/ui/internal/programview"
	"github.com/mapview-app/mapview/ui/internal/state"
)

func (b *Sidebar) filesCaption() []kit.Row {
	if b.files.root.count == 0 {
		return nil
	}
	caption := kit.Caption("FILES OF ", kit.Aside(kit.Muted(strconv.Itoa(b.files.root.count))))
	if b.chosen.Name == "" {
		caption.Cells[0].Spans[0].Text = "FILES THAT NONE REACHES"
	} else {
		caption.Cells[0].Spans = append(caption.Cells[0].Spans, kit.Span{Text: b.chosen.Name, Bold: true, Size: kit.Small})
	}
	return []kit.Row{caption}
}

// filesOf has a file that another program answers for too, if this one has a finding in it.
func (b *Sidebar) filesOf(p trace.Program) []string {
	files := programview.FilesOf(p)
	for _, f := range b.state.Problems.Of(p.Name) {
		files = append(files, f.File)
	}
	return slices.Compact(slices.Sorted(slices.Values(files)))
}

// talliesByPath counts the chosen program's findings, for each file and each folder above it.
func (b *Sidebar) talliesByPath() map[string]problemview.Tally {
	tallies := map[string]problemview.Tally{}
	for _, f := range b.state.Problems.Of(b.chosen.Name) {
		for at := f.File; at != path.Dir(at); at = path.Dir(at) {
			tallies[at] = tallies[at].Add(f)
		}
	}
	return tallies
}

func (b *Sidebar) fileRow(line treeLine, tallies map[string]problemview.Tally) kit.Row {
	const indent, foldWidth = 12, 14
	s, isOpen := b.state, b.files.shows(line)
	row := kit.Row{Cells: []kit.Cell{kit.Name(1, kit.Text(line.name))}}
	if !isOpen {
		row.Cells = append(row.Cells, tallies[line.path].Badges()...)
	}
	margin := kit.Fixed(float32(line.depth)*indent + 1)
	if line.count > 0 {
		row.Cells = append(row.Cells, kit.Aside(kit.Muted(strconv.Itoa(line.count))))
		row = row.Foldable(!isOpen, func() {
			b.files.isOpen[line.path] = !isOpen
			b.show()
		})
	} else {
		margin.Width += foldWidth
		row.Open = func() { s.Go(state.Place{View: state.Trace, From: line.path}) }
		row.Menu = func() []*fyne.MenuItem {
			return []*fyne.MenuItem{
				fyne.NewMenuItem("What it loads", func() { s.Go(state.Place{View: state.Trace, From: line.path, Load: true}) }),
				fyne.NewMenuItem("Open in editor", func() { s.OpenInEditor(line.path, 0) }),
			}
		}
	}
	if line.path == b.shownFile {
		row.Fill = look.AccentMark
	}
	row.Cells, row.Paths = append([]kit.Cell{margin}, row.Cells...), []string{tree.ToOS(tree.Join(s.Project.Root, line.path))}
	return row
}
