package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"
)

// Label is one line of text that is as wide as it needs to be.
type Label struct {
	widget.BaseWidget
	spans []Span
}

// NewLabel makes a label.
func NewLabel(spans ...Span) *Label {
	l := &Label{spans: spans}
	l.ExtendBaseWidget(l)
	return l
}

// Set replaces the text.
func (l *Label) Set(spans ...Span) {
	l.spans = spans
	l.Refresh()
}

// String is the text.
func (l *Label) String() string { return Flex(l.spans...).text() }

// CreateRenderer implements fyne.Widget.
func (l *Label) CreateRenderer() fyne.WidgetRenderer { return &labelRenderer{label: l} }

type labelRenderer struct {
	painter
	label *Label
}

const labelMargin = 6

func (r *labelRenderer) Layout(fyne.Size) { r.Refresh() }

func (r *labelRenderer) MinSize() fyne.Size {
	return fyne.NewSize(widthOf(r.label.spans)+2*labelMargin, RowHeight+labelMargin+2)
}

func (r *labelRenderer) Refresh() {
	r.begin()
	x, y := float32(labelMargin), float32(int(r.label.Size().Height-RowHeight)/2)
	for _, span := range r.label.spans {
		r.fill(span, x, y)
		r.text(span, x, y)
		x += span.Width()
	}
	canvas.Refresh(r.label)
}

// NewTitle is a line for a toolbar that takes the room which is left, and is shortened to fit it.
func NewTitle() (title *List, placed fyne.CanvasObject) {
	title = NewParagraph(Line())
	title.Wrap = false
	return title, Pad(4, 0, title)
}
