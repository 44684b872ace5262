package graphcanvas

import (
	"image"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/scopes"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
)

// Scopes shows a scope map. A click on a frame, a fold or the strip fills the map with it, as does the wheel.
type Scopes struct {
	widget.BaseWidget
	// OnOpen is told of a click on a scope that holds no others, and OnZoom of each new top.
	OnOpen func(*scopes.Scope)
	OnZoom func()
	// Menu gives the first items of the right-click menu of a scope that has a package.
	Menu func(*scopes.Scope) []*fyne.MenuItem
	// PathOf names the place of such a scope.
	PathOf func(*scopes.Scope) string

	chart scopes.Chart
	// trail has each scope that the user has zoomed into, with the present one last.
	trail  []*scopes.Scope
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
	m := &Scopes{
		OnOpen: func(*scopes.Scope) {}, OnZoom: func() {},
		Menu:   func(*scopes.Scope) []*fyne.MenuItem { return nil },
		PathOf: func(s *scopes.Scope) string { return s.From },
	}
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
	shown := m.chart
	if slices.Contains(m.trail, shown.Rest) {
		shown.Rest = nil
	}
	m.frame.Map, m.frame.Hovered, m.frame.Answers = nil, nil, shown.Answers
	if shown.Top = m.Top(); shown.Top != nil {
		m.frame.Map = diagram.LayOutChart(shown, m.Viewport())
	}
	kit.HideTip(m)
	m.screen.repaint()
}

// Frame is what is on show.
func (m *Scopes) Frame() diagram.ScopeFrame { return m.frame }

// Chart is the whole of what the map draws.
func (m *Scopes) Chart() scopes.Chart { return m.chart }

// Top is the scope that fills the map, or nil.
func (m *Scopes) Top() *scopes.Scope {
	if m.IsZoomed() {
		return m.trail[len(m.trail)-1]
	}
	return m.chart.Top
}

// SetChart replaces what is drawn. A new reading of the same question stays zoomed into the same frame.
func (m *Scopes) SetChart(chart scopes.Chart) {
	var trail []*scopes.Scope
	if m.IsZoomed() && chart.Top != nil && chart.Specifier == m.chart.Specifier {
		all := chart.Top.All()
		if at := slices.IndexFunc(all, func(s *scopes.Scope) bool { return isCounterpart(s, m.Top()) }); at > 0 {
			trail = all[at : at+1 : at+1]
		}
	}
	m.chart = chart
	m.follow(trail)
}

func isCounterpart(a, b *scopes.Scope) bool {
	for ; a != nil && b != nil; a, b = a.Outer, b.Outer {
		if a.Name != b.Name || a.From != b.From {
			return false
		}
	}
	return a == b
}

func (m *Scopes) follow(trail []*scopes.Scope) {
	m.trail = trail
	m.layOut()
	m.OnZoom()
}

// IsZoomed reports whether the map shows less than its chart.
func (m *Scopes) IsZoomed() bool { return len(m.trail) > 0 }

// ZoomIn fills the map with a scope that holds others.
func (m *Scopes) ZoomIn(s *scopes.Scope) {
	if m.canZoomInto(s) {
		m.follow(append(m.trail, s))
	}
}

func (m *Scopes) canZoomInto(s *scopes.Scope) bool {
	return s != nil && s != m.Top() && len(s.Inner) > 0
}

// ZoomOut undoes the last ZoomIn.
func (m *Scopes) ZoomOut() {
	if m.IsZoomed() {
		m.follow(m.trail[:len(m.trail)-1])
	}
}

// At is the scope that is drawn at a position, or nil.
func (m *Scopes) At(position fyne.Position) *scopes.Scope {
	if m.frame.Map == nil {
		return nil
	}
	return m.frame.Map.At(pointOf(position))
}

// Tapped implements fyne.Tappable.
func (m *Scopes) Tapped(event *fyne.PointEvent) {
	kit.HideTip(m)
	if s := m.At(event.Position); m.canZoomInto(s) {
		m.ZoomIn(s)
	} else if s != nil && s.Package != nil {
		m.OnOpen(s)
	}
}

// TappedSecondary shows a scope's menu.
func (m *Scopes) TappedSecondary(event *fyne.PointEvent) {
	kit.HideTip(m)
	if items := m.MenuOf(m.At(event.Position)); len(items) > 0 {
		kit.ShowMenu(m, event.AbsolutePosition, items)
	}
}

// MenuOf is what can be done with a scope, which may be nil.
func (m *Scopes) MenuOf(s *scopes.Scope) (items []*fyne.MenuItem) {
	if s != nil && s.Package != nil {
		items = append(m.Menu(s), kit.CopyItem("Copy name", s.Name), kit.CopyItem("Copy path", m.PathOf(s)))
	}
	if m.canZoomInto(s) {
		items = append(items, fyne.NewMenuItem("Zoom in", func() { m.ZoomIn(s) }))
	}
	if m.IsZoomed() {
		items = append(items, fyne.NewMenuItem("Zoom out", m.ZoomOut))
	}
	return items
}

// Scrolled zooms by one level.
func (m *Scopes) Scrolled(event *fyne.ScrollEvent) {
	const notch = 10
	if m.scrolled += event.Scrolled.DY; m.scrolled > -notch && m.scrolled < notch {
		return
	}
	inward := m.scrolled > 0
	if m.scrolled = 0; !inward {
		m.ZoomOut()
		return
	}
	for s := m.At(event.Position); s != nil && s != m.Top(); s = s.Outer {
		if s.Outer == m.Top() || slices.Contains(m.Top().Inner, s) {
			m.ZoomIn(s)
			return
		}
	}
}

// MouseIn implements desktop.Hoverable.
func (m *Scopes) MouseIn(event *desktop.MouseEvent) { m.MouseMoved(event) }

// MouseMoved outlines the scope under the pointer, and names it in full.
func (m *Scopes) MouseMoved(event *desktop.MouseEvent) {
	s := m.At(event.Position)
	if s == m.Top() && s != nil && s.Package == nil {
		s = nil
	}
	m.hover(s, event.AbsolutePosition)
}

// MouseOut implements desktop.Hoverable.
func (m *Scopes) MouseOut() { m.hover(nil, fyne.Position{}) }

func (m *Scopes) hover(s *scopes.Scope, at fyne.Position) {
	if s != m.frame.Hovered {
		m.frame.Hovered = s
		m.screen.repaint()
		kit.ShowTip(m, m.TipOf(s), at)
	}
}

// TipOf is a scope's tooltip: its whole name, its answer and its path, or the first names in it.
func (m *Scopes) TipOf(s *scopes.Scope) string {
	const mostNamed = 8
	if s == nil || s == m.chart.Rest {
		return ""
	}
	if s.Package == nil {
		names := make([]string, len(s.Inner))
		for i, inner := range s.Inner {
			names[i] = inner.Name
		}
		return s.Name + "\n" + source.List(names, mostNamed)
	}
	lines := []string{s.Name}
	if !s.Package.IsLocal() {
		lines[0] = s.Package.Label()
	}
	for _, answer := range m.chart.Answers {
		if slices.ContainsFunc(answer.Scopes, func(other *scopes.Scope) bool { return other.Package == s.Package }) {
			lines = append(lines, answer.Letter+"  "+answer.Text)
		}
	}
	return strings.Join(append(lines, m.PathOf(s)), "\n")
}

// Cursor implements desktop.Cursorable.
func (m *Scopes) Cursor() desktop.Cursor {
	if m.frame.Hovered == nil {
		return desktop.DefaultCursor
	}
	return desktop.PointerCursor
}
