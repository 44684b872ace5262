package graphcanvas

import (
	"cmp"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
)

const (
	zoomStep = 1.25
	// wheelDoubling is the scroll distance that doubles the zoom.
	wheelDoubling = 100
	// linkReach is how near to a line the pointer must be, in the viewport.
	linkReach = 6
)

var (
	_ desktop.Mouseable      = (*Canvas)(nil)
	_ desktop.Hoverable      = (*Canvas)(nil)
	_ desktop.Cursorable     = (*Canvas)(nil)
	_ fyne.Draggable         = (*Canvas)(nil)
	_ fyne.Scrollable        = (*Canvas)(nil)
	_ fyne.Focusable         = (*Canvas)(nil)
	_ fyne.SecondaryTappable = (*Canvas)(nil)
)

func pointOf(p fyne.Position) diagram.Point { return diagram.Point{X: float64(p.X), Y: float64(p.Y)} }

// hit finds the package at a position, and whether that is on its badge.
func (c *Canvas) hit(position fyne.Position) (p *graph.Package, onBadge bool) {
	if _, covered := c.minimapAt(position); covered || c.frame.Scene == nil || !c.frame.Scene.ShowsCards(c.frame.Camera) {
		return nil, false
	}
	at := c.frame.Camera.ToScene(pointOf(position))
	card := c.frame.Scene.At(at)
	if card == nil || !c.view.Has(card.Packages()[0]) || float64(position.Y) > c.viewport().Y {
		return nil, false
	}
	badge, ok := card.Badge()
	return card.Package, ok && c.frame.Camera.ShowsBadges() && badge.Contains(at)
}

// linkAt is the line at a position where there is no card, or nil.
func (c *Canvas) linkAt(position fyne.Position) *diagram.Link {
	if c.frame.Scene == nil || float64(position.Y) > c.viewport().Y {
		return nil
	}
	link := c.frame.Scene.LinkAt(c.frame.Camera.ToScene(pointOf(position)), linkReach/c.frame.Camera.Zoom)
	if link == nil || !c.view.Has(link.From.Packages()[0]) {
		return nil
	}
	return link
}

// clickBetweenCards selects a line, zooms in on a block, or else goes one step back.
func (c *Canvas) clickBetweenCards(position fyne.Position) {
	scene, camera := c.frame.Scene, c.frame.Camera
	at := camera.ToScene(pointOf(position))
	switch link := c.linkAt(position); {
	case link != nil:
		c.chooseLink(link)
	case scene != nil && !scene.ShowsCards(camera) && scene.Bounds.Contains(at):
		c.setCamera(camera.Readable(at))
		c.repaint()
	default:
		c.Pick(nil)
	}
}

// TappedSecondary opens the menu of the card under the pointer.
func (c *Canvas) TappedSecondary(event *fyne.PointEvent) {
	if p, _ := c.hit(event.Position); p != nil && c.Menu != nil {
		kit.ShowMenu(c, event.AbsolutePosition, c.Menu(c.frame.Scene.Card(p)))
	}
}

// minimapAt gives the minimap if there is one, and whether the position is on it.
func (c *Canvas) minimapAt(position fyne.Position) (*diagram.Minimap, bool) {
	if c.frame.Scene != nil {
		if m, ok := c.frame.Minimap(c.viewport()); ok {
			return &m, m.Box.Contains(pointOf(position))
		}
	}
	return nil, false
}

// steer centres the picture on what the minimap shows at a position.
func (c *Canvas) steer(position fyne.Position) {
	if m, over := c.minimapAt(position); over {
		target := c.frame.Camera.ToViewport(m.Camera.ToScene(pointOf(position)))
		c.setCamera(c.frame.Camera.Pan(diagram.Rect{Max: c.viewport()}.Center().Sub(target)))
		c.repaint()
	}
}

func (c *Canvas) choose(p *graph.Package) {
	if p == c.frame.Selected {
		return
	}
	c.frame.Selected = p
	c.repaint()
	if c.OnSelect != nil {
		c.notifying = true
		c.OnSelect(p)
		c.notifying = false
	}
}

// MouseDown selects the card under the pointer.
func (c *Canvas) MouseDown(event *desktop.MouseEvent) {
	c.click = nil
	kit.HideTip(c)
	if event.Button != desktop.MouseButtonPrimary {
		return
	}
	if window := fyne.CurrentApp().Driver().CanvasForObject(c); window != nil {
		window.Focus(c)
	}
	_, c.steering = c.minimapAt(event.Position)
	if c.steering {
		c.steer(event.Position)
		return
	}
	p, onBadge := c.hit(event.Position)
	if p == nil {
		c.click = func() { c.clickBetweenCards(event.Position) }
		return
	}
	if card := c.frame.Scene.Card(p); c.isSketch() {
		// The cards are about to move, which must not happen under a drag.
		c.click = func() { c.Pick(card) }
		return
	}
	if onBadge {
		c.click = func() { c.Toggle(p) }
	}
	c.choose(p)
}

// MouseUp ends a click: on a badge it toggles the package, and on the background it clears the selection.
func (c *Canvas) MouseUp(*desktop.MouseEvent) {
	if click := c.click; click != nil {
		c.click = nil
		click()
	}
}

// Dragged pans, by the picture or by the minimap.
func (c *Canvas) Dragged(event *fyne.DragEvent) {
	c.click = nil
	if c.steering {
		c.steer(event.Position)
		return
	}
	c.setCamera(c.frame.Camera.Pan(pointOf(fyne.NewPos(event.Dragged.Components()))))
	c.repaint()
}

// DragEnd implements fyne.Draggable.
func (c *Canvas) DragEnd() { c.steering = false }

// Scrolled zooms at the pointer, and pans for a sideways scroll.
func (c *Canvas) Scrolled(event *fyne.ScrollEvent) {
	kit.HideTip(c)
	camera := c.zoomedAt(pointOf(event.Position), math.Exp2(float64(event.Scrolled.DY)/wheelDoubling))
	c.setCamera(camera.Pan(diagram.Point{X: float64(event.Scrolled.DX)}))
	c.repaint()
}

// MouseIn implements desktop.Hoverable.
func (c *Canvas) MouseIn(event *desktop.MouseEvent) { c.MouseMoved(event) }

// MouseMoved brings out the card or the line under the pointer, and spells it out in a tooltip.
func (c *Canvas) MouseMoved(event *desktop.MouseEvent) {
	p, _ := c.hit(event.Position)
	var link *diagram.Link
	if p == nil {
		link = c.linkAt(event.Position)
	}
	c.hover(p, link)
	kit.ShowTip(c, c.tip(), event.AbsolutePosition)
}

// MouseOut implements desktop.Hoverable.
func (c *Canvas) MouseOut() {
	c.hover(nil, nil)
	kit.HideTip(c)
}

// tip has the whole name of what is under the pointer.
func (c *Canvas) tip() string {
	if link := c.frame.HoveredLink; link != nil {
		return NameOf(link.From) + " → " + NameOf(link.To) + "\nClick for the imports behind it."
	}
	if c.frame.Hovered == nil {
		return ""
	}
	card := c.frame.Scene.Card(c.frame.Hovered)
	if c.Tip == nil {
		return NameOf(card)
	}
	return NameOf(card) + "\n" + c.Tip(card)
}

// NameOf is a card's whole name, with its version or the size of its fold.
func NameOf(card *diagram.Card) string {
	switch p := card.Package; {
	case card.IsFold():
		return p.Name + " (" + p.Version + ")"
	case p.Name == "" || p.Source == graph.Workspace:
		return cmp.Or(p.Name, p.ID)
	default:
		return p.Label()
	}
}

func (c *Canvas) hover(p *graph.Package, link *diagram.Link) {
	if p != c.frame.Hovered || link != c.frame.HoveredLink {
		c.frame.Hovered, c.frame.HoveredLink = p, link
		c.repaint()
	}
}

// Cursor is a hand over a card or a line.
func (c *Canvas) Cursor() desktop.Cursor {
	if c.frame.Hovered != nil || c.frame.HoveredLink != nil {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

// FocusGained implements fyne.Focusable.
func (*Canvas) FocusGained() {}

// FocusLost implements fyne.Focusable.
func (*Canvas) FocusLost() {}

// TypedRune zooms with + and -, and fits with 0.
func (c *Canvas) TypedRune(r rune) {
	switch r {
	case '+', '=':
		c.ZoomBy(zoomStep)
	case '-':
		c.ZoomBy(1 / zoomStep)
	case '0':
		c.Fit()
	}
}

// TypedKey moves the selection with the arrows, toggles it with Enter or Space, and clears it with Escape.
// In a sketch, which a selection rearranges, the arrows point at a card and Enter selects it.
func (c *Canvas) TypedKey(event *fyne.KeyEvent) {
	switch event.Name {
	case fyne.KeyLeft:
		c.step(-1, 0)
	case fyne.KeyRight:
		c.step(1, 0)
	case fyne.KeyUp:
		c.step(0, -1)
	case fyne.KeyDown:
		c.step(0, 1)
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		if c.isSketch() && c.frame.Hovered != nil {
			c.Pick(c.frame.Scene.Card(c.frame.Hovered))
		}
		c.Toggle(c.frame.Selected)
	case fyne.KeyEscape:
		if c.OnEscape != nil {
			c.OnEscape()
		} else {
			c.Pick(nil)
		}
	}
}

func (c *Canvas) step(right, down int) {
	scene := c.frame.Scene
	if scene == nil || !c.view.Has(scene.Cards[0].Packages()[0]) {
		return
	}
	next := &scene.Cards[0]
	from := scene.Card(c.frame.Selected)
	if c.isSketch() {
		from = cmp.Or(scene.Card(c.frame.Hovered), from)
	}
	if from != nil {
		next = scene.Beside(from, right, down)
	}
	if next != nil && c.isSketch() {
		c.setCamera(c.frame.Camera.Show(next.Rect, c.viewport()))
		c.hover(next.Package, nil)
	} else if next != nil {
		c.choose(next.Package)
		c.reveal(next.Package)
	}
}
