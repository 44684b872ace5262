// Package welcome is what the window shows in place of a project: an invitation, progress, or why it did not open.
package welcome

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// View follows the loading of a project.
type View struct {
	kit.Deck
	state          *state.State
	invitation     *fyne.Container
	remark, recent *kit.List
	busy           *kit.Busy
	fault          *sourcepane.Fault
	back           *widget.Button
}

// New makes the view.
func New(s *state.State) *View {
	v := &View{state: s, remark: kit.NewParagraph(), recent: kit.NewParagraph(), busy: kit.NewBusy(), back: widget.NewButton("", nil)}
	v.recent.Wrap = false
	v.busy.OnCancel(s.Abandon)
	retry := widget.NewButtonWithIcon("Try again", theme.ViewRefreshIcon(), s.Reload)
	v.fault = sourcepane.NewFault(v.buttons(retry, v.back))

	icon := canvas.NewImageFromResource(look.Icon())
	icon.SetMinSize(fyne.NewSquareSize(56))
	name := widget.NewRichText(&widget.TextSegment{Text: "mapview", Style: widget.RichTextStyleHeading})
	v.invitation = kit.Centered(540,
		kit.Pad(kit.Gap, kit.Gap, container.NewHBox(icon, container.NewCenter(name))),
		kit.NewParagraph(
			kit.Line(kit.Strong("Why does this import resolve there?")),
			kit.Line(),
			feature(state.Overview, "See what runs the project, and every import that fails."),
			feature(state.Trace, "Follow an import step by step, to the line that decides it."),
			feature(state.Graph, "See the packages, and what each one can import."),
			feature(state.Map, "Read the same answers as an import map, a package map or a table."),
			feature(state.Diff, "Find out what a lockfile change does to those imports."),
			feature(state.Learn, "Take short lessons on the real resolver. They need no project."),
		),
		kit.Pad(kit.Gap, 0, v.buttons()),
		v.remark, v.recent,
	)
	v.Deck = kit.NewDeck(v.invitation, v.busy.Container, v.fault.Container)
	s.LoadChanged.Listen(v.update)
	s.PreferencesChanged.Listen(v.showRecent)
	v.showRecent()
	v.update()
	return v
}

func feature(view state.View, text string) kit.Row {
	return kit.Row{Cells: []kit.Cell{kit.Fixed(72, kit.Text(string(view))), kit.Flex(kit.Muted(text))}}
}

// buttons gives the ways to open a project, after any buttons given. The first stands out.
func (v *View) buttons(buttons ...*widget.Button) fyne.CanvasObject {
	buttons = append(buttons,
		widget.NewButtonWithIcon("Open a folder…", theme.FolderOpenIcon(), v.PickProject),
		widget.NewButtonWithIcon("Open the demo", theme.MediaPlayIcon(), func() { v.state.Open(state.Demo()) }),
		widget.NewButtonWithIcon("Take a lesson", theme.HelpIcon(), func() { v.state.Go(state.Place{View: state.Learn}) }))
	buttons[0].Importance = widget.HighImportance
	row := container.NewHBox()
	for _, button := range buttons {
		row.Add(button)
	}
	return kit.Pad(6, kit.Gap, row)
}

// PickProject asks for a folder and opens its project.
func (v *View) PickProject() {
	kit.PickFolder(v.state.Window, v.state.Load.Origin.Path, v.state.OpenPath)
}

func (v *View) offerWayBack() {
	switch s := v.state; {
	case s.Project != nil:
		v.back.Text, v.back.OnTapped = "Back to "+s.Project.Name, s.Abandon
	case s.Load.Origin.Revision != "":
		origin := s.Load.Origin
		origin.Revision = ""
		v.back.Text, v.back.OnTapped = "Open the working tree", func() { s.Open(origin) }
	default:
		v.back.Text = ""
	}
	v.back.Hidden = v.back.Text == ""
	v.back.Refresh()
}

func (v *View) update() {
	load, where := v.state.Load, FromHome(v.state.Load.Origin.Path)
	if load.Origin.Revision != "" {
		where += " at " + load.Origin.Revision
	}
	if load.Stage != "" && !load.Background {
		v.Raise(v.busy.Container)
		v.busy.Start("Opening "+where, load.Stage)
		return
	}
	v.busy.Stop()
	if load.Err != nil && (!load.NoProject || v.state.Project != nil && load.Inner == nil) {
		v.offerWayBack()
		v.Raise(v.fault.Container)
		v.fault.Set("Cannot open "+where, load.Origin.Path, load.Err)
		return
	}
	remark := "You can also drop a folder, a lockfile or an import map on this window. The demo is a small shop with workspaces, and needs no Node, npm or network."
	if load.NoProject {
		remark = "There is no package.json or lockfile in " + where + " or above it. " + remark
	}
	v.remark.SetRows(append([]kit.Row{kit.Line(kit.Muted(remark))}, v.innerRows(load)...))
	v.Raise(v.invitation)
	v.invitation.Refresh()
}

// innerRows offers the projects in the subfolders of a folder that is none itself.
func (v *View) innerRows(load state.Load) (rows []kit.Row) {
	const most = 8
	for _, name := range load.Inner[:min(len(load.Inner), most)] {
		inner := load.Origin
		inner.Path = tree.Join(inner.Path, name)
		rows = append(rows, kit.Row{Cells: []kit.Cell{kit.Name(1, kit.Text(name).In(look.Accent))}, Open: func() { v.state.Open(inner) }})
	}
	if rows == nil {
		return nil
	}
	return append([]kit.Row{kit.Line(), kit.Line(kit.Strong("Projects in this folder"))}, rows...)
}
