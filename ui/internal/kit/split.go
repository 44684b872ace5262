package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/ui/internal/look"
)

// Narrow is the width below which two panes do not fit side by side.
const Narrow = 760

// arrangement is how a split sets its panes.
type arrangement int

const (
	beside arrangement = iota
	above
	leftAboveIfNarrow
	rightAboveIfNarrow
)

// Split sets two panes side by side, with a hairline between them that can be dragged. The left one starts with the given share.
// While one is hidden, the other has it all.
func Split(share float32, left, right fyne.CanvasObject) *fyne.Container {
	return newSplit(beside, share, left, right)
}

// Tiers is Split with one pane above the other.
func Tiers(share float32, upper, lower fyne.CanvasObject) *fyne.Container {
	return newSplit(above, share, upper, lower)
}

// LeftFirst is a Split that sets its left pane above the right where it is narrow.
func LeftFirst(share float32, left, right fyne.CanvasObject) *fyne.Container {
	return newSplit(leftAboveIfNarrow, share, left, right)
}

// RightFirst is a Split that sets its right pane above the left where it is narrow.
func RightFirst(share float32, left, right fyne.CanvasObject) *fyne.Container {
	return newSplit(rightAboveIfNarrow, share, left, right)
}

// WithUpperShare sets the part of a split's height that its first pane starts with, where it lies above the other.
func WithUpperShare(share float32, split *fyne.Container) *fyne.Container {
	if l, ok := split.Layout.(splitLayout); ok {
		l.divider.upperShare = share
	}
	return split
}

func newSplit(how arrangement, share float32, first, second fyne.CanvasObject) *fyne.Container {
	d := &divider{how: how, share: share, upperShare: 0.55, line: NewFill(look.Line)}
	if how == above {
		d.upperShare = share
	}
	d.ExtendBaseWidget(d)
	d.panes = container.New(splitLayout{d}, first, second, d)
	return d.panes
}

const grip = 3

type divider struct {
	widget.BaseWidget
	how arrangement
	// share is the left pane's while they lie side by side, and upperShare the upper one's while they do not.
	share, upperShare float32
	panes             *fyne.Container
	line              *Fill
}

func (d *divider) isLevel() bool {
	return d.how == above || d.how != beside && d.panes.Size().Width < Narrow
}

func (d *divider) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewWithoutLayout(d.line))
}

func (d *divider) Cursor() desktop.Cursor {
	if d.isLevel() {
		return desktop.VResizeCursor
	}
	return desktop.HResizeCursor
}

func (d *divider) DragEnd() {}

func (d *divider) Dragged(e *fyne.DragEvent) {
	share, moved := &d.share, e.Dragged.DX/d.panes.Size().Width
	if d.isLevel() {
		share, moved = &d.upperShare, e.Dragged.DY/d.panes.Size().Height
	}
	*share = min(max(*share+moved, 0.15), 0.85)
	d.panes.Layout.Layout(d.panes.Objects, d.panes.Size())
}

type splitLayout struct{ divider *divider }

func (splitLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(300, 100) }

func (s splitLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	d, first, second := s.divider, objects[0], objects[1]
	length, share := size.Width, d.share
	if d.isLevel() {
		length, share = size.Height, d.upperShare
		if d.how == rightAboveIfNarrow {
			first, second = second, first
		}
	}
	put := func(object fyne.CanvasObject, from, to float32) {
		at, extent := fyne.NewPos(from, 0), fyne.NewSize(to-from, size.Height)
		if d.isLevel() {
			at, extent = fyne.NewPos(0, from), fyne.NewSize(size.Width, to-from)
		}
		if object.Visible() {
			object.Move(at)
			object.Resize(extent)
		}
	}
	if d.Hidden = !first.Visible() || !second.Visible(); d.Hidden {
		put(first, 0, length)
		put(second, 0, length)
		return
	}
	edge := float32(int(length * share))
	put(first, 0, edge)
	put(second, edge+1, length)
	put(d, edge-grip, edge+1+grip)
	put(d.line, grip, grip+1)
}

// ShowSide shows or hides the right or the lower pane of a split.
func ShowSide(split *fyne.Container, shown bool) { ShowPane(split, split.Objects[1], shown) }

// ShowPane shows or hides one of a container's objects, and gives its room to the others.
func ShowPane(parent *fyne.Container, pane fyne.CanvasObject, shown bool) {
	if shown != pane.Visible() {
		if pane.Hide(); shown {
			pane.Show()
		}
		parent.Refresh()
	}
}
