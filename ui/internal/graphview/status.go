package graphview

import (
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// statusBar says what is shown, so that no filter is in force unseen.
func (v *View) statusBar() fyne.CanvasObject {
	const zoomStep = 1.4
	quiet := func(label string, icon fyne.Resource, tapped func()) *widget.Button {
		return &widget.Button{Text: label, Icon: icon, OnTapped: tapped, Importance: widget.LowImportance}
	}
	v.reset = quiet("Reset", theme.CancelIcon(), func() {
		v.canvas.SetFilter(diagram.Filter{})
		v.canvas.Select(nil)
		v.selected(nil)
	})
	controls := container.NewHBox(v.reset,
		kit.NewIconButton(theme.ZoomOutIcon(), "Zoom out", func() { v.canvas.ZoomBy(1 / zoomStep) }),
		kit.NewIconButton(theme.ZoomInIcon(), "Zoom in", func() { v.canvas.ZoomBy(zoomStep) }),
		quiet("Fit", theme.ZoomFitIcon(), v.canvas.Fit))
	v.status.SetMinLines(1)
	v.bar = container.NewBorder(nil, nil, nil, controls, kit.Pad(4, 0, v.status))
	return container.NewStack(kit.NewFill(look.Panel), kit.Column(kit.NewFill(look.Line), v.bar))
}

func (v *View) describe() {
	scene := v.canvas.Frame().Scene
	if scene == nil {
		return
	}
	var shown int
	for i := range scene.Cards {
		shown += len(scene.Cards[i].Packages())
	}
	words := v.filterWords()
	count := strconv.Itoa(shown) + " of " + source.Count(v.packageCount(), "package") + "   "
	spans := append([]kit.Span{kit.Muted(count), kit.Strong(strings.Join(words, " · "))}, v.bundle.spans()...)
	v.reset.Hidden = len(words) == 0 && v.canvas.Filter().Depth == 0 && v.panel.shown == nil && v.canvas.Link() == nil
	if v.reset.Hidden && v.bundle.name == "" {
		spans = append(spans, kit.Muted("Click a card for its neighbours, or a line for the imports behind it."))
	}
	line := kit.Line(spans...)
	if program := v.bundle.program; program != nil && len(program.Unfollowed) > 0 {
		line.Cells = append(line.Cells, kit.Link(strconv.Itoa(len(program.Unfollowed))+" not followed", v.showUnfollowed))
	}
	if v.bundle.lacksPackages && v.state.Project.Downloads == nil {
		line.Cells = append(line.Cells, kit.Link("Download…", v.state.AskToFetch))
	}
	v.status.SetRows([]kit.Row{line})
	v.bar.Refresh()
}

// packageCount leaves out a root that is only in a program's graph because each graph has one.
func (v *View) packageCount() int {
	g := v.canvas.Graph()
	if program := v.bundle.program; program != nil && v.canvas.Frame().Scene.Card(g.Root()) == nil {
		if bytes, _ := program.Size(g.Root()); bytes == 0 {
			return len(g.Packages) - 1
		}
	}
	return len(g.Packages)
}

func (v *View) filterWords() (words []string) {
	g, f := v.canvas.Graph(), v.canvas.Filter()
	if len(f.Focus) > 0 {
		lead := map[diagram.Toward]string{
			diagram.Dependencies: "dependencies of ", diagram.Dependents: "dependents of ", diagram.Why: "shortest paths to ",
		}[f.Toward]
		focus := g.ByID(f.Focus[0])
		if words = append(words, lead+focus.Label()); len(f.Focus) > 1 {
			words[0] = lead + "each " + focus.Name
		}
	}
	if fold := v.canvas.Fold(); fold != nil && v.canvas.Selected() == nil {
		words = append(words, "inside "+fold.Package.Name)
	}
	if f.Workspace != "" {
		words = append(words, "in "+workspaceName(g.ByID(f.Workspace)))
	}
	for _, kind := range f.Without {
		words = append(words, "no "+string(kind))
	}
	if f.Duplicates {
		words = append(words, "duplicates only")
	} else if f.Depth > 1 && f.Toward != diagram.Why {
		words = append(words, depthName(f.Depth))
	}
	return words
}
