// Package graphview is the Graph view: the packages, and beside them an inspector for the selected one.
package graphview

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/graphcanvas"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// View is the Graph view.
type View struct {
	state                                 *state.State
	canvas                                *graphcanvas.Canvas
	find                                  *kit.Completer
	status                                *kit.List
	reset, programPicker, workspacePicker *widget.Button
	tools, bar                            *fyne.Container
	panel                                 *panel
	link                                  *linkPanel
	fault                                 *sourcepane.Fault
	main, split                           *fyne.Container
	colouring                             colouring
	deck, side                            kit.Deck
	// bundle is what the picked program loads.
	bundle  bundle
	loading *job.Latest
	// shownProgram names the program of the picture, which lags the bundle while that is followed.
	shownProgram string
	// listsUnfollowed is set while the side has the imports that the program's picture stops at.
	listsUnfollowed bool
	// reloaded is set from a reload until the next visit.
	reloaded bool
	// byLabel finds the package that the search names.
	byLabel map[string]*graph.Package
}

// New makes the view.
func New(s *state.State) *View {
	v := &View{
		state: s, canvas: graphcanvas.New(s.Dispatch), status: kit.NewList(), colouring: byDuplicates,
		fault: sourcepane.NewFault(), loading: job.New(s.Dispatch),
	}
	v.panel, v.link = newPanel(s, v.focusOn, v.light), newLinkPanel(s)
	v.canvas.OnSelect, v.canvas.OnLink, v.canvas.OnLayout = v.selected, v.selectedLink, v.describe
	v.canvas.Menu, v.canvas.Tip = v.cardMenu, v.cardTip
	v.canvas.OnEscape = func() {
		if !v.Escape() {
			kit.PassEscape(v.canvas)
		}
	}
	layer := container.NewWithoutLayout()
	v.find = kit.NewCompleter("Find a package", layer, s.Dispatch)
	v.find.OnEdit = func() {
		if found := v.byLabel[v.find.Text]; found != nil {
			s.Go(state.Place{View: state.Graph, Package: found.ID})
		}
	}
	v.side = kit.NewDeck(v.panel.Container, v.link.Container)
	v.split = kit.LeftFirst(0.62, container.NewBorder(nil, v.statusBar(), nil, nil, v.canvas), v.side.Container)
	kit.ShowSide(v.split, false)
	v.main = container.NewStack(kit.Column(v.toolbar(), v.split), layer)
	v.deck = kit.NewDeck(v.main, v.fault.Container)

	s.ProjectChanged.Listen(v.load)
	s.RulesChanged.Listen(func() {
		v.panel.show(v.panel.shown)
		if s.Project != nil && s.Project.Graph != nil && s.Place.View == state.Graph {
			v.followProgram()
		}
		if s.Project != nil && v.colouring == byFormat {
			v.setColouring(byFormat)
		}
	})
	s.ProblemsChanged.Listen(func() {
		if v.colouring == byProblems && v.canvas.Graph() != nil {
			v.setColouring(byProblems)
		}
	})
	return v
}

// Find gives the search field the keyboard.
func (v *View) Find() { kit.FocusAll(v.state.Window.Canvas(), v.find) }

// Escape goes one step back toward the opening picture. It reports whether there was such a step.
func (v *View) Escape() bool {
	switch f := v.canvas.Filter(); {
	case v.listsUnfollowed:
		v.listsUnfollowed = false
		v.showSide()
	case v.canvas.Link() != nil:
		v.canvas.Pick(nil)
	case len(f.Focus) > 0:
		v.canvas.SetFilter(diagram.Filter{Workspace: f.Workspace, Without: f.Without})
	case v.canvas.Selected() != nil || v.canvas.Fold() != nil:
		v.canvas.Pick(nil)
	case v.panel.shown != nil:
		// The program on show does not load it, so it has no card.
		v.selected(nil)
	default:
		return false
	}
	v.state.Window.Canvas().Focus(v.canvas)
	return true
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
	v.followProgram()
	if place.Package != "" && !stays {
		v.selectID(place.Package)
	}
	if place.Depth > 0 || place.Focus != "" {
		focus := strings.Split(place.Focus, "\n")
		v.canvas.SetFilter(diagram.Filter{Focus: focus, Toward: diagram.Toward(place.Toward), Depth: place.Depth})
		v.selected(v.panel.shown)
	}
	v.state.Window.Canvas().Focus(v.canvas)
}

func (v *View) load() {
	project := v.state.Project
	// An import map's graph is small, and its frames say more than folds would.
	v.reloaded, v.canvas.Sketches = project.Reloaded, project.ImportMap == ""
	v.loading.Cancel()
	switch {
	case !v.reloaded || project.Graph == nil:
		v.bundle, v.shownProgram = bundle{}, ""
		v.labelProgramPicker()
		v.canvas.SetGraph(project.Graph)
		v.find.Fill("")
		v.panel.program, v.listsUnfollowed = nil, false
		v.inspect(nil)
		v.setColouring(v.colouring)
	case v.bundle.program != nil:
		// The picture stays until the program has been followed again, at the next visit.
		v.inspect(v.installed(v.panel.shown))
	default:
		v.showBundle(bundle{})
	}
	if project.Graph == nil {
		return
	}
	kit.ShowPane(v.tools, v.workspacePicker, len(project.Graph.Workspaces()) > 1)
	kit.ShowPane(v.tools, v.programPicker, project.ImportMap == "")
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

// installed is the project's package for one of a program's graph, or of an earlier reading. It is nil if there is none.
func (v *View) installed(p *graph.Package) *graph.Package {
	if p == nil {
		return nil
	}
	return cmp.Or(v.state.Project.Graph.ByID(p.ID), v.drawn(p))
}

// drawn is the canvas's package for one of the project's. It is nil if the program on show does not load that.
func (v *View) drawn(p *graph.Package) *graph.Package {
	if p == nil || v.canvas.Graph() == nil {
		return nil
	}
	return v.canvas.Graph().ByID(p.ID)
}

func (v *View) selectID(id string) {
	p := cmp.Or(v.state.Project.Graph.ByID(id), v.canvas.Graph().ByID(id))
	v.admit(v.drawn(p))
	v.canvas.Select(v.drawn(p))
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

// light marks a chain of declared dependencies. A program's picture has imports instead, so there it shows the chains to the last.
func (v *View) light(path []*graph.Package) {
	if v.bundle.program != nil {
		v.focusOn(diagram.Why, path[len(path)-1])
		return
	}
	v.admit(path...)
	v.canvas.Light(path)
}

func (v *View) selected(p *graph.Package) {
	place := state.Place{View: state.Graph}
	if p = v.installed(p); p != nil {
		place.Package = p.ID
	}
	v.state.Amend(place)
	v.listsUnfollowed = false
	if p != v.panel.shown {
		v.canvas.Light(nil)
		v.inspect(p)
	}
	v.showSide()
	v.describe()
}

func (v *View) selectedLink(link *diagram.Link) {
	v.listsUnfollowed = false
	v.link.show(link, v.bundle)
	v.showSide()
	v.describe()
}

func (v *View) showUnfollowed() {
	if v.canvas.Link() != nil {
		v.canvas.Pick(nil)
	}
	v.listsUnfollowed = true
	v.link.showUnfollowed(v.bundle)
	v.showSide()
}

func (v *View) inspect(p *graph.Package) {
	v.showSideFor(p)
	v.panel.show(p)
}

func (v *View) showSide() { v.showSideFor(v.panel.shown) }

// showSideFor shows the side only while it has imports or a package to describe.
func (v *View) showSideFor(p *graph.Package) {
	hasImports := v.canvas.Link() != nil || v.listsUnfollowed
	kit.ShowSide(v.split, p != nil || hasImports)
	if hasImports {
		v.side.Raise(v.link.Container)
	} else {
		v.side.Raise(v.panel.Container)
	}
}
