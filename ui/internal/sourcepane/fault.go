package sourcepane

import (
	"errors"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// Fault shows an error: its file, line and cause, above the text at fault.
type Fault struct {
	*fyne.Container
	// Message is the error in words.
	Message *kit.List
	pane    *Pane
}

// NewFault makes an empty display, with any controls that lead on from the error under its message.
func NewFault(controls ...fyne.CanvasObject) *Fault {
	f := &Fault{Message: kit.NewParagraph(), pane: New()}
	top := kit.Column(append([]fyne.CanvasObject{f.Message}, controls...)...)
	f.Container = kit.Column(kit.Band(kit.NewFill(look.BadWash), kit.Pad(kit.Gap, 0, top)), f.pane.Container)
	return f
}

// Set shows the error under a title, with paths as seen from root.
func (f *Fault) Set(title, root string, err error) {
	heading := kit.Line(kit.Code("✗ ").In(look.Bad), kit.Strong(title).In(look.Bad))
	f.Message.SetRows(append([]kit.Row{heading}, ErrorRows(root, err)...))
	f.pane.Hide()
	if located, ok := errors.AsType[*source.Error](err); ok && !located.Span.IsZero() {
		f.pane.Show()
		f.Refresh()
		f.pane.Mark(root, located.Span)
	}
	f.Refresh()
}

// ErrorRows puts an error in words, with paths as seen from root.
func ErrorRows(root string, err error) []kit.Row {
	var rows []kit.Row
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, each := range joined.Unwrap() {
			rows = append(rows, ErrorRows(root, each)...)
		}
		return rows
	}
	if located, ok := errors.AsType[*source.Error](err); ok {
		place := tree.Short(root, located.Path)
		if place == "." {
			place = tree.ToOS(located.Path)
		}
		if !located.Span.IsZero() {
			place += fmt.Sprintf(":%d:%d", located.Span.Line(), located.Span.Column())
		}
		return []kit.Row{kit.Line(kit.Code(place+"  "), kit.Text(located.Cause))}
	}
	for line := range strings.SplitSeq(err.Error(), "\n") {
		rows = append(rows, kit.Line(kit.Text(line)))
	}
	return rows
}
