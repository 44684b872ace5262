package uitest

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
)

// InSight lists the window's objects that are not hidden.
func (l *Loop) InSight() []fyne.CanvasObject { return inSight(l.Window.Content()) }

func inSight(object fyne.CanvasObject) []fyne.CanvasObject {
	if !object.Visible() {
		return nil
	}
	objects := []fyne.CanvasObject{object}
	if page, ok := object.(interface{ Column() *fyne.Container }); ok {
		objects = append(objects, inSight(page.Column())...)
	}
	if parent, ok := object.(*fyne.Container); ok {
		for _, child := range parent.Objects {
			objects = append(objects, inSight(child)...)
		}
	}
	return objects
}

// Text is what the lists in sight say.
func (l *Loop) Text() string {
	var text strings.Builder
	for _, object := range l.InSight() {
		if list, ok := object.(fmt.Stringer); ok {
			text.WriteString(list.String() + "\n")
		}
	}
	return text.String()
}

// Tap presses the button in sight that has a label.
func (l *Loop) Tap(label string) {
	l.t.Helper()
	for _, object := range l.InSight() {
		if button, ok := object.(*widget.Button); ok && button.Text == label {
			test.Tap(button)
			return
		}
	}
	l.t.Fatalf("no button %q", label)
}
