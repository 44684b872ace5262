package kit

import (
	"context"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/ui/internal/job"
)

const tipDelay = 500 * time.Millisecond

// tips is the layout of a window's content with a tooltip over it. A pop-up would take the next click.
type tips struct {
	stacked
	layer, box *fyne.Container
	text       *List
	waiting    *job.Latest
	// wanted is the text that is on show, or soon will be.
	wanted string
}

// WithTips wraps a window's content, so that what lies in it can show tooltips.
func WithTips(content fyne.CanvasObject, dispatch job.Dispatch) *fyne.Container {
	t := &tips{text: NewParagraph(), waiting: job.New(dispatch)}
	t.text.Verbatim = true
	t.box = Card(theme.ColorNameMenuBackground, t.text)
	t.box.Hide()
	t.layer = container.NewWithoutLayout(t.box)
	return container.New(t, content, t.layer)
}

// tipsAround is nil for an object whose window has none.
func tipsAround(object fyne.CanvasObject) *tips {
	c := fyne.CurrentApp().Driver().CanvasForObject(object)
	if c == nil {
		return nil
	}
	content, ok := c.Content().(*fyne.Container)
	if !ok {
		return nil
	}
	t, _ := content.Layout.(*tips)
	return t
}

// ShowTip shows a text near a place in an object's window, once the pointer has rested. An empty text hides the last.
func ShowTip(object fyne.CanvasObject, text string, at fyne.Position) {
	t := tipsAround(object)
	if t == nil || text == t.wanted {
		return
	}
	t.wanted = text
	t.waiting.Cancel()
	t.box.Hide()
	if text == "" {
		return
	}
	t.waiting.Run(func(ctx context.Context) func() {
		job.Pause(ctx, tipDelay)
		return func() { t.show(text, at) }
	})
}

// HideTip hides the tooltip of an object's window.
func HideTip(object fyne.CanvasObject) { ShowTip(object, "", fyne.Position{}) }

func (t *tips) show(text string, at fyne.Position) {
	const widest, belowPointer = 640, 20
	room := t.layer.Size()
	var rows []Row
	var width float32
	for line := range strings.SplitSeq(text, "\n") {
		rows, width = append(rows, Line(Text(line))), max(width, Text(line).Width())
	}
	width = min(width+3*Gap, widest, room.Width)
	t.text.SetRows(rows)
	t.box.Resize(fyne.NewSize(width, 0))
	height := t.box.MinSize().Height
	t.box.Resize(fyne.NewSize(width, height))
	at = at.Subtract(fyne.CurrentApp().Driver().AbsolutePositionForObject(t.layer))
	y := at.Y + belowPointer
	if y+height > room.Height {
		y = at.Y - height - Gap
	}
	t.box.Move(fyne.NewPos(min(at.X, room.Width-width), y))
	t.box.Show()
	// The box may never have been painted, and then Fyne does not know its window.
	t.layer.Refresh()
}

// TipButton is a button with a tooltip.
type TipButton struct {
	widget.Button
	Tip string
}

// NewIconButton makes a quiet button that has only an icon, and its name as a tooltip.
func NewIconButton(icon fyne.Resource, tip string, tapped func()) *TipButton {
	b := &TipButton{Tip: tip}
	b.Icon, b.Importance = icon, widget.LowImportance
	b.OnTapped = func() {
		HideTip(b)
		tapped()
	}
	b.ExtendBaseWidget(b)
	return b
}

// MouseIn implements desktop.Hoverable.
func (b *TipButton) MouseIn(e *desktop.MouseEvent) {
	b.Button.MouseIn(e)
	ShowTip(b, b.Tip, e.AbsolutePosition)
}

// MouseOut implements desktop.Hoverable.
func (b *TipButton) MouseOut() {
	b.Button.MouseOut()
	HideTip(b)
}
