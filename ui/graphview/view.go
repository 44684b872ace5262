// Package graphview is the Graph view: the packages, and beside them the scope of the selected one.
package graphview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/ui/graphcanvas"
	"github.com/mapview-app/mapview/ui/kit"
	"github.com/mapview-app/mapview/ui/sourcepane"
	"github.com/mapview-app/mapview/ui/state"
)

// View is the Graph view.
type View struct {
	state  *state.State
	canvas *graphcanvas.Canvas
	find   *kit.Completer
	all    *widget.Check
	panel  *panel
	fault  *sourcepane.Fault
	main   *fyne.Container
	deck   kit.Deck
	// byLabel finds the package that the search names.
	byLabel map[string]*graph.Package
}

// New makes the view.
func New(s *state.State) *View {
	v := &View{state: s, canvas: graphcanvas.New(s.Dispatch), panel: newPanel(s), fault: sourcepane.NewFault()}
	v.canvas.OnSelect = v.selected
	layer := container.NewWithoutLayout()
	v.find = kit.NewCompleter("Find a package", layer, s.Dispatch)
	v.find.OnEdit = func() {
		if found := v.byLabel[v.find.Text]; found != nil {
			s.Go(state.Place{View: state.Graph, Package: found.ID})
		}
	}
	v.all = widget.NewCheck("All packages", v.canvas.ShowAll)
	const zoomStep = 1.4
	controls := container.NewHBox(v.all,
		widget.NewButtonWithIcon("", theme.ZoomOutIcon(), func() { v.canvas.ZoomBy(1 / zoomStep) }),
		widget.NewButtonWithIcon("", theme.ZoomInIcon(), func() { v.canvas.ZoomBy(zoomStep) }),
		widget.NewButtonWithIcon("Fit", theme.ZoomFitIcon(), v.canvas.Fit))
	picture := kit.Column(kit.Toolbar(container.NewBorder(nil, nil, nil, controls, v.find)), v.canvas)
	v.main = container.NewStack(kit.Split(0.62, picture, v.panel.deck.Container), layer)
	v.deck = kit.NewDeck(v.main, v.fault.Container)

	s.ProjectChanged.Listen(v.load)
	s.RulesChanged.Listen(func() { v.panel.show(v.panel.shown) })
	return v
}

// Content is the view's widgets.
func (v *View) Content() fyne.CanvasObject { return v.deck.Container }

// Visit selects the place's package.
func (v *View) Visit(place state.Place) {
	if p := v.state.Project; p.Graph == nil {
		v.deck.Raise(v.fault.Container)
		v.fault.Set("Cannot read the packages", p.Root, p.GraphErr)
		return
	}
	v.deck.Raise(v.main)
	if place.Package != "" {
		v.selectID(place.Package)
	}
	v.state.Window.Canvas().Focus(v.canvas)
}

func (v *View) load() {
	project, before := v.state.Project, v.panel.shown
	v.canvas.SetGraph(project.Graph)
	v.all.SetChecked(false)
	v.find.Fill("")
	v.panel.show(nil)
	if project.Graph == nil {
		return
	}
	v.byLabel = map[string]*graph.Package{}
	var labels []string
	for _, p := range project.Graph.Packages {
		label := p.Label()
		if v.byLabel[label] != nil {
			label += " in " + p.ID
		}
		v.byLabel[label], labels = p, append(labels, label)
	}
	v.find.SetCandidates(labels)
	if project.Reloaded && before != nil {
		v.selectID(before.ID)
	}
}

func (v *View) selectID(id string) {
	p := v.state.Project.Graph.ByID(id)
	v.canvas.Select(p)
	v.selected(p)
}

func (v *View) selected(p *graph.Package) {
	place := state.Place{View: state.Graph}
	if p != nil {
		place.Package = p.ID
	}
	v.state.Amend(place)
	if p != v.panel.shown {
		v.panel.show(p)
	}
}
