package graphcanvas

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/resolve/scopes"
	"github.com/mapview-app/mapview/ui/diagram"
)

// Scopes shows a scope map. The wheel zooms into the scope under the pointer, and out again.
type Scopes struct {
	widget.BaseWidget
	// OnOpen is told of a click on a scope that is not zoomed into instead. OnChange is told when the top or the hovered scope changes.
	OnOpen   func(*scopes.Scope)
	OnChange func()

	top    *scopes.Scope
	frame  diagram.ScopeFrame
	screen screen
	// scrolled gathers the small steps of a touchpad.
	scrolled float32
}

var (
	_ desktop.Hoverable      = (*Scopes)(nil)
	_ desktop.Cursorable     = (*Scopes)(nil)
	_ fyne.Tappable          = (*Scopes)(nil)
	_ fyne.SecondaryTappable = (*Scopes)(nil)
	_ fyne.Scrollable        = (*Scopes)(nil)
)

// NewScopes makes an empty map.
func NewScopes(dispatch func(func())) *Scopes {
	m := &Scopes{OnOpen: func(*scopes.Scope) {}, OnChange: func() {}}
	m.screen = screen{owner: m, dispatch: dispatch, plan: m.plan, resized: m.layOut, scale: 1}
	m.ExtendBaseWidget(m)
	return m
}

// CreateRenderer implements fyne.Widget.
func (m *Scopes) CreateRenderer() fyne.WidgetRenderer { return m.screen.renderer() }

func (m *Scopes) plan(scale float64, palette diagram.Palette) func(*diagram.Painter, *image.RGBA) {
	m.frame.Scale, m.frame.Palette = scale, palette
	frame := m.frame
	return func(painter *diagram.Painter, picture *image.RGBA) { painter.PaintScopes(picture, frame) }
}

// Viewport is the size that the map is laid out for.
func (m *Scopes) Viewport() diagram.Point { return pointOf(fyne.NewPos(m.Size().Components())) }

func (m *Scopes) layOut() {
	if m.frame.Map = nil; m.top != nil {
		m.frame.Map = diagram.LayOutScopes(m.top, m.Viewport())
	}
	m.screen.repaint()
}

// Frame is what is on show.
func (m *Scopes) Frame() diagram.ScopeFrame { return m.frame }

// Top is the scope that fills the map.
func (m *Scopes) Top() *scopes.Scope { return m.top }

// Zoom fills the map with a scope.
func (m *Scopes) Zoom(top *scopes.Scope) {
	m.top, m.frame.Hovered = top, nil
	m.layOut()
	m.OnChange()
}

// SetAnswers colours the scopes.
func (m *Scopes) SetAnswers(answers []*scopes.Answer) {
	m.frame.Answers = answers
	m.screen.repaint()
}

func (m *Scopes) at(position fyne.Position) *scopes.Scope {
	if m.frame.Map == nil {
		return nil
	}
	return m.frame.Map.At(pointOf(position))
}

// Tapped zooms into a scope that has no answer, if it holds others, and opens any other.
func (m *Scopes) Tapped(event *fyne.PointEvent) {
	switch s := m.at(event.Position); {
	case s == nil:
	case s.Package == nil || len(m.frame.Answers) == 0 && len(s.Inner) > 0 && s != m.top:
		m.Zoom(s)
	default:
		m.OnOpen(s)
	}
}

// TappedSecondary zooms out.
func (m *Scopes) TappedSecondary(*fyne.PointEvent) {
	if m.top != nil && m.top.Outer != nil {
		m.Zoom(m.top.Outer)
	}
}

// Scrolled zooms by one scope.
func (m *Scopes) Scrolled(event *fyne.ScrollEvent) {
	const notch = 10
	if m.scrolled += event.Scrolled.DY; m.scrolled > -notch && m.scrolled < notch {
		return
	}
	inward := m.scrolled > 0
	if m.scrolled = 0; !inward {
		m.TappedSecondary(nil)
		return
	}
	for s := m.at(event.Position); s != nil && s != m.top; s = s.Outer {
		if s.Outer == m.top {
			m.Zoom(s)
			return
		}
	}
}

// MouseIn implements desktop.Hoverable.
func (m *Scopes) MouseIn(event *desktop.MouseEvent) { m.MouseMoved(event) }

// MouseMoved outlines the scope under the pointer.
func (m *Scopes) MouseMoved(event *desktop.MouseEvent) { m.hover(m.at(event.Position)) }

// MouseOut implements desktop.Hoverable.
func (m *Scopes) MouseOut() { m.hover(nil) }

func (m *Scopes) hover(s *scopes.Scope) {
	if s != m.frame.Hovered {
		m.frame.Hovered = s
		m.screen.repaint()
		m.OnChange()
	}
}

// Cursor implements desktop.Cursorable.
func (*Scopes) Cursor() desktop.Cursor { return desktop.PointerCursor }
