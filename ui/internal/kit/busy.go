package kit

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/ui/internal/look"
)

// Busy says that work is under way. It moves a bar of its own, since Fyne's goes on repainting the window while it is hidden.
type Busy struct {
	*fyne.Container
	text   *List
	cancel *widget.Button
	sweep  *fyne.Animation
	moving bool
}

// NewBusy makes a progress display that stands still until it is started.
func NewBusy() *Busy {
	const width, track, length, height = 420, 420 - 2*Gap, 90, 4
	bar := NewFill(look.Accent)
	bar.Resize(fyne.NewSize(length, height))
	b := &Busy{text: NewParagraph(), cancel: widget.NewButton("Cancel", nil), sweep: &fyne.Animation{
		Duration: 1500 * time.Millisecond, AutoReverse: true, RepeatCount: fyne.AnimationRepeatForever,
		Tick: func(done float32) { bar.Move(fyne.NewPos(done*(track-length), 0)) },
	}}
	b.cancel.Hide()
	b.Container = Centered(width, b.text,
		Pad(Gap, Gap, container.NewGridWrap(fyne.NewSize(track, height), container.NewStack(NewFill(look.AccentMark), container.NewWithoutLayout(bar)))),
		Pad(0, Gap, container.NewHBox(b.cancel)))
	return b
}

// OnCancel adds a button that gives the work up.
func (b *Busy) OnCancel(cancel func()) {
	b.cancel.OnTapped = cancel
	b.cancel.Show()
}

// Cancelled is what a pane shows once the user has given its work up.
func Cancelled(what string, again func()) *fyne.Container {
	return Empty("Cancelled", what, Pad(0, Gap, container.NewHBox(widget.NewButton("Start again", again))))
}

// Start names the work and its present stage, and sets the bar moving.
func (b *Busy) Start(work, stage string) {
	b.text.SetRows([]Row{Line(Strong(work)), Line(Muted(stage))})
	if !b.moving {
		b.moving = true
		b.sweep.Start()
	}
	b.Refresh()
}

// Stop ends the animation, which would otherwise repaint the window for ever.
func (b *Busy) Stop() {
	b.moving = false
	b.sweep.Stop()
}
