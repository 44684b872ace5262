package graphcanvas

import (
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/ui/diagram"
)

func (c *Canvas) isSketch() bool {
	f := c.Filter()
	return c.Sketches && c.graph != nil && f.Depth == 0 && len(f.Focus) == 0 && !f.Duplicates
}

// dressed is a view as it is drawn.
func (c *Canvas) dressed(view diagram.View) diagram.View {
	view = view.Coloured(c.colouring).WithImplied(c.drawsImplied)
	switch {
	case !c.isSketch():
		return view
	case view.Admits(c.frame.Selected):
		return view.Sketch(c.frame.Selected)
	}
	return view.Sketch(c.fold...)
}

// redraw lays the view out again, and frames a sketch anew.
func (c *Canvas) redraw() {
	if c.graph == nil {
		return
	}
	c.setView(c.view)
	if c.isSketch() {
		c.move(func() { c.framing = (*diagram.Scene).Opening })
	}
}

// SetColouring changes what the cards' colours say.
func (c *Canvas) SetColouring(colouring diagram.Colouring) {
	if c.colouring = colouring; c.graph != nil {
		framing := c.framing
		c.setView(c.view)
		c.framing = framing
	}
}

// DrawsImplied reports whether a sketch has the edges that others imply.
func (c *Canvas) DrawsImplied() bool { return c.drawsImplied }

// ToggleImplied adds or takes away those edges.
func (c *Canvas) ToggleImplied() {
	c.drawsImplied = !c.drawsImplied
	c.redraw()
}

// Fold has the packages of the fold that is open, if one is.
func (c *Canvas) Fold() []*graph.Package { return c.fold }

// Pick does what a click on a card does: it selects the package, or opens the fold. Nil returns to the opening picture.
func (c *Canvas) Pick(card *diagram.Card) {
	var p *graph.Package
	wasAt := c.frame.Selected != nil || c.fold != nil
	if c.fold = nil; card != nil && card.IsFold() {
		c.fold = card.Packages()
	} else if card != nil {
		p = card.Package
	}
	c.choose(p)
	if c.isSketch() && (card != nil || wasAt) {
		c.redraw()
	}
}
