// Package graphview is the Graph view: the packages, and beside them an inspector for the selected one.
package graphview

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/graphcanvas"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// View is the Graph view.
type View struct {
	state       *state.State
	canvas      *graphcanvas.Canvas
	find        *kit.Completer
	status      *kit.List
	reset       *widget.Button
	bar         *fyne.Container
	panel       *panel
	fault       *sourcepane.Fault
	main, split *fyne.Container
	colouring   colouring
	deck        kit.Deck
	// reloaded is set from a reload until the next visit.
	reloaded bool
	// byLabel finds the package that the search names.
	byLabel map[string]*graph.Package
}

// New makes the view.
func New(s *state.State) *View {
	v := &View{state: s, canvas: graphcanvas.New(s.Dispatch), status: kit.NewList(), colouring: byDuplicates, fault: sourcepane.NewFault()}
	v.panel = newPanel(s, v.focusOn, v.light)
	v.canvas.OnSelect, v.canvas.OnLayout = v.selected, v.describe
	layer := container.NewWithoutLayout()
	v.find = kit.NewCompleter("Find a package", layer, s.Dispatch)
	v.find.OnEdit = func() {
		if found := v.byLabel[v.find.Text]; found != nil {
			s.Go(state.Place{View: state.Graph, Package: found.ID})
		}
	}
	picture := kit.Column(v.toolbar(), container.NewBorder(nil, v.statusBar(), nil, nil, v.canvas))
	v.split = kit.Split(0.64, picture, v.panel.Container)
	kit.ShowSide(v.split, false)
	v.main = container.NewStack(v.split, layer)
	v.deck = kit.NewDeck(v.main, v.fault.Container)

	s.ProjectChanged.Listen(v.load)
	s.RulesChanged.Listen(func() {
		v.panel.show(v.panel.shown)
		if s.Project != nil && v.colouring != byDuplicates {
			v.setColouring(v.colouring)
		}
	})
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
	// The visit that follows a reload must leave the camera where it is.
	stays := v.reloaded && v.panel.shown != nil && v.panel.shown.ID == place.Package
	v.reloaded = false
	if place.Package != "" && !stays {
		v.selectID(place.Package)
	}
	if place.Depth > 0 || place.Focus != "" {
		v.canvas.SetFilter(diagram.Filter{Focus: strings.Split(place.Focus, "\n"), Toward: diagram.Toward(place.Toward), Depth: place.Depth})
		v.selected(v.canvas.Selected())
	}
	v.state.Window.Canvas().Focus(v.canvas)
}

func (v *View) load() {
	project := v.state.Project
	// An import map's graph is small, and its frames say more than folds would.
	v.reloaded, v.canvas.Sketches = project.Reloaded, project.ImportMap == ""
	if v.reloaded {
		v.canvas.Reload(project.Graph)
	} else {
		v.canvas.SetGraph(project.Graph)
		v.find.Fill("")
	}
	v.inspect(v.canvas.Selected())
	v.setColouring(v.colouring)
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
}

func (v *View) selectID(id string) {
	p := v.state.Project.Graph.ByID(id)
	v.admit(p)
	v.canvas.Select(p)
	v.selected(p)
}

// admit lifts a filter that hides a package which the user has asked for.
func (v *View) admit(packages ...*graph.Package) {
	for _, p := range packages {
		if p != nil && !v.canvas.Admits(p) {
			v.canvas.SetFilter(diagram.Filter{})
		}
	}
}

func (v *View) light(path []*graph.Package) {
	v.admit(path...)
	v.canvas.Light(path)
}

func (v *View) selected(p *graph.Package) {
	place := state.Place{View: state.Graph}
	if p != nil {
		place.Package = p.ID
	}
	v.state.Amend(place)
	if p != v.panel.shown {
		v.canvas.Light(nil)
		v.inspect(p)
	}
}

// inspect shows the panel only while it has a package to describe.
func (v *View) inspect(p *graph.Package) {
	kit.ShowSide(v.split, p != nil)
	v.panel.show(p)
}
