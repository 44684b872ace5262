package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"
)

// NewMargin makes an overlay for a list whose rows end in a link of their own: a click within the width of
// a row's end runs the row's action, if it has one, and a click elsewhere selects the row as ever.
func NewMargin(list *List, width float32, action func(row int) func()) fyne.CanvasObject {
	m := &margin{list: list, width: width, action: action}
	m.ExtendBaseWidget(m)
	return Pad(0, Gap, container.NewBorder(nil, nil, nil, m))
}

type margin struct {
	widget.BaseWidget
	list   *List
	width  float32
	action func(row int) func()
	onLink bool
}

func (m *margin) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(layout.NewSpacer())
}

func (m *margin) MinSize() fyne.Size { return fyne.NewSize(m.width, 0) }

func (m *margin) rowAt(at fyne.Position) int {
	return m.list.sheet.rowAt(at.AddXY(0, m.list.scroll.Offset.Y))
}

func (m *margin) MouseDown(e *desktop.MouseEvent) {
	row := m.rowAt(e.Position)
	if row < 0 || e.Button != desktop.MouseButtonPrimary {
		return
	}
	m.list.Focus()
	m.list.Select(row)
	if act := m.action(row); act != nil {
		act()
	}
}

func (m *margin) MouseMoved(e *desktop.MouseEvent) {
	row := m.rowAt(e.Position)
	m.onLink = row >= 0 && m.action(row) != nil
	m.list.sheet.hover(row)
}

func (m *margin) Cursor() desktop.Cursor {
	if m.onLink {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

func (m *margin) MouseUp(*desktop.MouseEvent)   {}
func (m *margin) MouseIn(e *desktop.MouseEvent) { m.MouseMoved(e) }
func (m *margin) MouseOut()                     { m.list.sheet.hover(-1) }
