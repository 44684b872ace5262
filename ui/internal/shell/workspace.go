package shell

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

const (
	usualSidebar = 250
	// roomForSidebar is the least width at which the sidebar shows unasked.
	roomForSidebar = 1050
)

// workspace sets the sidebar beside the views, at a width that can be dragged.
type workspace struct {
	*fyne.Container
	sidebar, views fyne.CanvasObject
	edge           *sidebarEdge
	width          float32
	// isOffered is set for the views that have a sidebar. isToggled reverses what the window's width would choose.
	isOffered, isToggled bool
}

func newWorkspace(sidebar, views fyne.CanvasObject) *workspace {
	w := &workspace{sidebar: sidebar, views: views, width: usualSidebar}
	w.edge = &sidebarEdge{workspace: w}
	w.edge.ExtendBaseWidget(w.edge)
	w.Container = container.New(workspaceLayout{w}, sidebar, views, w.edge)
	return w
}

func (w *workspace) isNarrow() bool { return w.Size().Width < roomForSidebar }

func (w *workspace) offer(isOffered bool) {
	w.isOffered = isOffered
	w.arrange()
}

func (w *workspace) toggle() {
	w.isToggled = !w.isToggled
	w.arrange()
}

func (w *workspace) arrange() { w.Layout.Layout(w.Objects, w.Size()) }

type workspaceLayout struct{ *workspace }

func (l workspaceLayout) MinSize([]fyne.CanvasObject) fyne.Size { return l.views.MinSize() }

func (l workspaceLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	const grip = 3
	var left float32
	if l.isOffered && l.isToggled == l.isNarrow() {
		left = l.width + 1
		l.sidebar.Resize(fyne.NewSize(l.width, size.Height))
		l.edge.Move(fyne.NewPos(l.width-grip, 0))
		l.edge.Resize(fyne.NewSize(2*grip+1, size.Height))
	}
	for _, object := range []fyne.CanvasObject{l.sidebar, l.edge} {
		if left == 0 {
			object.Hide()
		} else if !object.Visible() {
			object.Show()
			object.Refresh()
		}
	}
	l.views.Move(fyne.NewPos(left, 0))
	l.views.Resize(size.SubtractWidthHeight(left, 0))
}

type sidebarEdge struct {
	widget.BaseWidget
	workspace *workspace
}

func (e *sidebarEdge) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(kit.Pad(0, 3, kit.NewFill(look.Line)))
}

func (e *sidebarEdge) Cursor() desktop.Cursor { return desktop.HResizeCursor }
func (e *sidebarEdge) DragEnd()               {}

func (e *sidebarEdge) Dragged(event *fyne.DragEvent) {
	const narrowest = 160
	w := e.workspace
	w.width = float32(int(min(max(w.width+event.Dragged.DX, narrowest), w.Size().Width/2)))
	w.arrange()
}
