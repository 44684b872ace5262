package graphcanvas

import (
	"math"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/ui/diagram"
)

func (c *Canvas) isSketch() bool {
	f := c.Filter()
	return c.Sketches && c.graph != nil && !f.Duplicates && (f.Toward == diagram.Why || f.Depth == 0 && len(f.Focus) == 0)
}

// followsSelection is true of a sketch that a selection rearranges. The chains that say why stay as they are.
func (c *Canvas) followsSelection() bool { return c.isSketch() && len(c.Filter().Focus) == 0 }

// dressed is a view as it is drawn.
func (c *Canvas) dressed(view diagram.View) diagram.View {
	c.aspect = c.roundedAspect()
	view = view.Coloured(c.colouring).WithImplied(c.drawsImplied).OfProgram(c.program).Shaped(c.aspect)
	switch {
	case !c.isSketch():
		return view
	case view.Admits(c.frame.Selected):
		return view.Sketch(c.frame.Selected)
	case c.Fold() != nil:
		return view.Sketch(c.Fold().Packages()...)
	}
	return view.Sketch()
}

// roundedAspect goes in steps, so that dragging the window's edge rearranges a sketch only now and then. It is 0 while there is no size.
func (c *Canvas) roundedAspect() float64 {
	const stepsPerDoubling = 3
	size := c.viewport()
	if size.X <= 0 || size.Y <= 0 {
		return 0
	}
	return math.Exp2(math.Round(stepsPerDoubling*math.Log2(size.X/size.Y)) / stepsPerDoubling)
}

func (c *Canvas) resized() {
	// Once the user has moved the camera, the cards stay where they are.
	if (c.isSketch() || c.showsChange) && (c.framing != nil || len(c.moves) > 0) && c.roundedAspect() != c.aspect {
		c.relayOut()
	}
	c.settle()
}

// relayOut lays the view out again, and keeps the way in which it is framed.
func (c *Canvas) relayOut() {
	framing := c.framing
	c.setView(c.view)
	c.framing = framing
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
		c.relayOut()
	}
}

// DrawsImplied reports whether a sketch has the edges that others imply.
func (c *Canvas) DrawsImplied() bool { return c.drawsImplied }

// ToggleImplied adds or takes away those edges.
func (c *Canvas) ToggleImplied() {
	c.drawsImplied = !c.drawsImplied
	c.redraw()
}

// Fold is the innermost fold that is open, or nil.
func (c *Canvas) Fold() *diagram.Card {
	if len(c.folds) == 0 {
		return nil
	}
	return c.folds[len(c.folds)-1]
}

// Link is the selected line, or nil.
func (c *Canvas) Link() *diagram.Link { return c.frame.SelectedLink }

func (c *Canvas) chooseLink(link *diagram.Link) {
	if link == c.frame.SelectedLink {
		return
	}
	c.frame.SelectedLink = link
	c.repaint()
	if c.OnLink != nil {
		c.OnLink(link)
	}
}

// Pick does what a click on a card does: it selects the package, or opens the fold.
// Nil goes one step back: it leaves the selected line, or else the selected package, or else the open fold.
func (c *Canvas) Pick(card *diagram.Card) {
	var p *graph.Package
	switch {
	case card == nil && c.Link() != nil:
		c.chooseLink(nil)
		return
	case card == nil && c.frame.Selected == nil:
		if len(c.folds) == 0 {
			return
		}
		c.folds = c.folds[:len(c.folds)-1]
	case card != nil && card.IsFold():
		if f := c.Filter(); len(f.Focus) > 0 {
			c.SetFilter(diagram.Filter{Workspace: f.Workspace})
		}
		c.folds = append(c.folds, card)
	case card != nil:
		p = card.Package
	}
	c.chooseLink(nil)
	c.choose(p)
	if c.followsSelection() {
		c.redraw()
	}
}
