// Package graphcanvas has the widgets that show a diagram: the package graph, and the scope map.
package graphcanvas

import (
	"context"
	"image"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/ui/diagram"
)

// Canvas shows a graph. Its methods belong to the UI goroutine; layout and painting happen off it.
type Canvas struct {
	widget.BaseWidget
	// OnSelect is told when the user selects a package, or nil when they clear the selection. Select does not call it.
	OnSelect func(*graph.Package)
	// OnLink is told when the user clicks a line of a sketch, or nil when they leave it.
	OnLink func(*diagram.Link)
	// OnEscape, if set, takes the Escape key.
	OnEscape func()
	// Menu gives the items of a card's right-click menu, and Tip the rest of its tooltip. Either may be nil.
	Menu func(*diagram.Card) []*fyne.MenuItem
	Tip  func(*diagram.Card) string
	// OnLayout is told of each new scene.
	OnLayout func()
	// Sketches makes the canvas show a sketch while the filter asks why, or for no depth, focus or duplicates.
	Sketches bool

	dispatch func(func())
	graph    *graph.Graph
	view     diagram.View
	// folds are those that a sketch has opened, each inside the one before.
	folds   []*diagram.Card
	program *diagram.Program
	// aspect is the shape of the viewport that the newest layout is for.
	aspect       float64
	colouring    diagram.Colouring
	drawsImplied bool
	showsChange  bool
	// frame is what the next picture shows. Its scene lags the view while a layout runs.
	frame diagram.Frame
	// cancelLayout is set while a layout runs, and moves are the camera's moves that wait for it.
	cancelLayout context.CancelFunc
	moves        []func()
	// framing places the camera anew at each resize, until something else moves it.
	framing func(*diagram.Scene, diagram.Point) diagram.Camera
	// notifying is set while OnSelect runs.
	notifying bool
	// click is what the pressed button will do on release. A drag calls it off.
	click func()
	// steering is set from a press on the minimap until its release.
	steering bool
	screen   screen
}

// New makes an empty canvas. Dispatch must run a function on the UI goroutine, as fyne.Do does.
func New(dispatch func(func())) *Canvas {
	c := &Canvas{dispatch: dispatch, frame: diagram.Frame{Camera: diagram.Camera{Zoom: 1}, Scale: 1}}
	c.screen = screen{owner: c, dispatch: dispatch, plan: c.plan, resized: c.resized, scale: 1}
	c.ExtendBaseWidget(c)
	return c
}

// CreateRenderer implements fyne.Widget.
func (c *Canvas) CreateRenderer() fyne.WidgetRenderer { return c.screen.renderer() }

func (c *Canvas) plan(scale float64, palette diagram.Palette) func(*diagram.Painter, *image.RGBA) {
	c.frame.Scale, c.frame.Palette = scale, palette
	frame := c.frame
	return func(painter *diagram.Painter, picture *image.RGBA) { painter.Paint(picture, frame) }
}

func (c *Canvas) repaint() { c.screen.repaint() }

// SetGraph opens on a graph's workspaces and their direct dependencies, with nothing selected. Nil empties the canvas.
func (c *Canvas) SetGraph(g *graph.Graph) {
	c.stopLayout()
	c.graph, c.view, c.moves, c.folds = g, diagram.View{}, nil, nil
	c.frame.Scene, c.frame.Selected, c.frame.Hovered, c.frame.Path = nil, nil, nil, nil
	c.program, c.frame.SelectedLink, c.frame.HoveredLink, c.showsChange = nil, nil, nil, false
	c.framing = (*diagram.Scene).Home
	if g == nil {
		c.repaint()
		return
	}
	c.setView(diagram.NewView(g))
}

// SetChange shows the whole picture of a change.
func (c *Canvas) SetChange(change *diagram.Change) {
	c.SetGraph(nil)
	c.graph, c.showsChange = change.Graph, true
	c.setView(change.View)
	c.Fit()
}

// Selected is the selected package, or nil.
func (c *Canvas) Selected() *graph.Package { return c.frame.Selected }

// Select selects a package and brings it into sight. Nil, or a package of another graph, clears the selection.
func (c *Canvas) Select(p *graph.Package) {
	if !c.view.Has(p) {
		p = nil
	}
	// An OnSelect that selects the package again must not move it from under the pointer.
	if echo := c.notifying && p == c.frame.Selected; !echo {
		c.frame.Selected, c.frame.SelectedLink, c.folds = p, nil, nil
		c.reveal(p)
	}
}

// Light marks a chain of packages, each a dependency of the one before, and brings it into sight. Nil puts it out.
func (c *Canvas) Light(path []*graph.Package) {
	c.frame.Path = slices.Clone(path)
	if c.isSketch() && len(path) > 0 {
		// A sketch has only the last step of a chain.
		f := c.Filter()
		if last := path[len(path)-1].ID; !slices.Contains(f.Focus, last) {
			f.Focus, f.Toward = []string{last}, diagram.Why
			c.SetFilter(f)
		}
		c.repaint()
	}
	if !c.isSketch() {
		c.reveal(c.frame.Path...)
	}
}

// Toggle expands or collapses a package.
func (c *Canvas) Toggle(p *graph.Package) {
	if !c.view.Has(p) || c.isSketch() || c.showsChange {
		return
	}
	c.setView(c.view.Toggle(p))
	c.move(func() {
		if card := c.frame.Scene.Card(p); card != nil && card.Collapsible {
			var opened []*graph.Package
			for _, edge := range p.Edges {
				if to := c.frame.Scene.Card(edge.To); to != nil && to.Band > card.Band {
					opened = append(opened, edge.To)
				}
			}
			c.bringIntoSight(append(opened, p))
		}
	})
}

// Reload swaps in another reading of the graph, and keeps the filter, what is expanded, the camera and the selection.
// The program is nil, or the one whose graph that is.
func (c *Canvas) Reload(g *graph.Graph, program *diagram.Program) {
	if c.graph == nil || g == nil {
		c.SetGraph(g)
	}
	if c.program = program; g == nil {
		return
	}
	view, framing := c.view.On(g), c.framing
	if len(view.Filter().Focus) != len(c.Filter().Focus) || view.Filter().Workspace != c.Filter().Workspace {
		framing = (*diagram.Scene).Home
	}
	if c.frame.Selected != nil {
		c.frame.Selected = g.ByID(c.frame.Selected.ID)
	}
	view, _ = view.Reveal(c.frame.Selected)
	c.graph, c.frame.Hovered, c.frame.Path, c.folds = g, nil, nil, nil
	c.frame.SelectedLink, c.frame.HoveredLink = nil, nil
	c.setView(view)
	c.framing = framing
}

// Graph is the graph on show, or nil.
func (c *Canvas) Graph() *graph.Graph { return c.graph }

// Filter is the filter in force.
func (c *Canvas) Filter() diagram.Filter { return c.view.Filter() }

// Admits reports whether the filter lets a package be shown.
func (c *Canvas) Admits(p *graph.Package) bool { return c.view.Admits(p) }

// SetFilter starts afresh with what a filter keeps.
func (c *Canvas) SetFilter(f diagram.Filter) {
	if c.graph == nil {
		return
	}
	view, _ := diagram.FilteredView(c.graph, f).Reveal(c.frame.Selected)
	c.folds = nil
	c.chooseLink(nil)
	c.setView(view)
	c.move(func() { c.framing = (*diagram.Scene).Opening })
}

// Frame is what is on show. Its scene is nil until the first layout is done.
func (c *Canvas) Frame() diagram.Frame { return c.frame }

// Fit zooms to show every card.
func (c *Canvas) Fit() { c.move(func() { c.framing = (*diagram.Scene).Fit }) }

// ZoomBy magnifies the picture about its middle.
func (c *Canvas) ZoomBy(factor float64) {
	c.move(func() { c.setCamera(c.zoomedAt(diagram.Rect{Max: c.viewport()}.Center(), factor)) })
}

// zoomedAt stops where the names would no longer fit their shapes.
func (c *Canvas) zoomedAt(at diagram.Point, factor float64) diagram.Camera {
	if scene := c.frame.Scene; scene != nil {
		factor = max(factor, min(1, scene.LeastZoom(c.viewport())/c.frame.Camera.Zoom))
	}
	return c.frame.Camera.ZoomAt(at, factor)
}

// Busy reports whether a layout or a picture is still to come.
func (c *Canvas) Busy() bool { return c.cancelLayout != nil || c.screen.painting }

func (c *Canvas) viewport() diagram.Point {
	return diagram.Point{X: float64(c.Size().Width), Y: float64(c.Size().Height) - diagram.LegendHeight}
}

func (c *Canvas) setCamera(camera diagram.Camera) {
	if camera != c.frame.Camera {
		c.frame.Camera, c.framing = camera, nil
	}
}

func (c *Canvas) reveal(packages ...*graph.Package) {
	if c.followsSelection() {
		c.redraw()
		return
	}
	if c.isSketch() {
		c.repaint()
		return
	}
	if view, changed := c.view.Reveal(packages...); changed {
		c.setView(view)
	}
	c.move(func() { c.bringIntoSight(packages) })
}

// bringIntoSight shows as many of the packages as fit, and the last for certain.
func (c *Canvas) bringIntoSight(packages []*graph.Package) {
	camera := c.frame.Camera
	for _, p := range packages {
		if card := c.frame.Scene.Card(p); card != nil {
			camera = camera.Readable(card.Rect.Center()).Show(card.Rect, c.viewport())
		}
	}
	c.setCamera(camera)
}

// move changes the camera as soon as there is a scene of the present view and a size to show it in.
func (c *Canvas) move(change func()) {
	if c.graph != nil {
		c.moves = append(c.moves, change)
	}
	c.settle()
}

func (c *Canvas) settle() {
	if size := c.viewport(); c.frame.Scene != nil && c.cancelLayout == nil && size.X > 0 && size.Y > 0 {
		reframe := func() {
			if c.framing != nil {
				c.frame.Camera = c.framing(c.frame.Scene, size)
			}
		}
		reframe()
		for _, change := range c.moves {
			change()
			reframe()
		}
		c.moves = nil
	}
	c.repaint()
}

func (c *Canvas) stopLayout() {
	if c.cancelLayout != nil {
		c.cancelLayout()
		c.cancelLayout = nil
	}
}

func (c *Canvas) setView(view diagram.View) {
	c.stopLayout()
	if c.frame.Scene != nil {
		// The cards that stay must stay where the user sees them.
		c.framing = nil
	}
	ctx, cancel := context.WithCancel(context.Background())
	c.view, c.cancelLayout = view, cancel
	view = c.dressed(view)
	go func() {
		scene, err := diagram.Layout(ctx, view)
		c.dispatch(func() {
			if err == nil && ctx.Err() == nil {
				c.stopLayout()
				if c.frame.Scene = scene; c.isSketch() {
					// Something else may be under the pointer now.
					c.frame.Hovered, c.frame.HoveredLink = nil, nil
				}
				c.settle()
				if c.OnLayout != nil {
					c.OnLayout()
				}
			}
		})
	}()
}
