// Package recordview is the window's mapview record: it asks, runs the command, and shows what was learnt.
package recordview

import (
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
	"mvdan.cc/sh/v3/shell"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// Button is the cell that offers a recording. It is empty where there is none, or the window does not show the files on disk.
func Button(s *state.State, recording *trace.Recording) []kit.Cell {
	if recording == nil || !s.CanRecord() {
		return nil
	}
	button := kit.Aside(kit.Badge("● Record…", look.Accent, look.AccentWash))
	button.Open = func() { newSheet(s, *recording).ask() }
	return []kit.Cell{button}
}

// sheet is the dialog, through its three stages: the question, the run and the report.
type sheet struct {
	state *state.State
	// root is the project's, and dir is where the command runs.
	root, dir string
	script    string
	dialog    *dialog.CustomDialog
	command   *kit.Entry
	wash      *kit.Fill
	heading   *kit.List
	body      *kit.List
	field     *fyne.Container
	content   *fyne.Container
	// stop ends the command that is running.
	stop func()
}

func newSheet(s *state.State, recording trace.Recording) *sheet {
	root := s.Project.Root
	v := &sheet{
		state: s, root: root, dir: tree.FromOS(root, recording.Dir), script: recording.Command[len(recording.Command)-1],
		command: kit.NewEntry(), wash: kit.NewFill(look.Panel), heading: kit.NewParagraph(), body: kit.NewList(),
	}
	v.command.TextStyle.Monospace, v.body.Wrap = true, true
	v.command.SetText(source.Command(recording.Command...))
	v.field = kit.Pad(kit.Gap, kit.Gap, container.NewBorder(nil, nil, kit.NewLabel(kit.Muted("Command")), nil, v.command))
	v.content = kit.Column(kit.Band(v.wash, kit.Pad(6, 0, v.heading)), v.field, v.body)
	v.dialog = dialog.NewCustomWithoutButtons("Record one run", v.content, s.Window)
	return v
}

// show sizes the dialog to the window, up to a height.
func (v *sheet) show(height float32, buttons ...*widget.Button) {
	objects := make([]fyne.CanvasObject, len(buttons))
	for i, button := range buttons {
		objects[i] = button
	}
	const width, margin = 900, 60
	room := v.state.Window.Canvas().Size()
	v.dialog.SetButtons(objects)
	v.dialog.Show()
	v.dialog.Resize(fyne.NewSize(min(width, room.Width-margin), min(height, room.Height-margin)))
	v.content.Refresh()
}

func (v *sheet) ask() {
	v.heading.SetRows([]kit.Row{
		kit.Line(kit.Strong("This runs the project's code, as if you typed the command in a terminal.")),
		kit.Line(kit.Text("mapview watches where each import really leads, and then offers what mapview.toml lacks. Run it only if you trust the project.")),
	})
	v.wash.SetColor(look.WarnWash)
	v.body.SetRows(v.scriptRows())
	run := widget.NewButtonWithIcon("Run and record", theme.MediaRecordIcon(), v.start)
	run.Importance = widget.HighImportance
	const height = 340
	v.show(height, widget.NewButton("Cancel", v.dialog.Hide), run)
}

// scriptRows show all that the package manager would run for the script.
func (v *sheet) scriptRows() []kit.Row {
	const labelWidth = 110
	row := func(label string, span kit.Span) kit.Row {
		return kit.Row{Cells: []kit.Cell{kit.Fixed(labelWidth, kit.Muted(label)), kit.Flex(span)}}
	}
	rows := []kit.Row{row("Folder", kit.Code(tree.ToOS(v.dir)))}
	m, _ := manifest.In(v.state.Project.Files.At(v.dir))
	for _, name := range []string{"pre" + v.script, v.script, "post" + v.script} {
		if text := m.Field("scripts").Get(name).Str(); text != "" {
			rows = append(rows, row(name, kit.Code(text)))
		}
	}
	return rows
}

func (v *sheet) start() {
	words, err := shell.Fields(v.command.Text, nil)
	if err == nil && len(words) == 0 {
		err = errors.New("it is empty")
	}
	if err != nil {
		problem := kit.Text("That is not one command: " + err.Error() + ". For several, write sh -c '…'").In(look.Bad)
		v.body.SetRows(slices.Insert(v.scriptRows(), 0, kit.Line(problem)))
		return
	}
	v.run(words)
}
