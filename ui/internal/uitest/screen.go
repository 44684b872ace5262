package uitest

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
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

func (l *Loop) button(label string) *widget.Button {
	for _, object := range l.InSight() {
		if button, ok := object.(*widget.Button); ok && button.Text == label {
			return button
		}
	}
	return nil
}

// HasButton reports whether a button in sight has a label.
func (l *Loop) HasButton(label string) bool { return l.button(label) != nil }

// Tap presses the button in sight that has a label.
func (l *Loop) Tap(label string) {
	l.t.Helper()
	if !l.HasButton(label) {
		l.t.Fatalf("no button %q", label)
	}
	test.Tap(l.button(label))
}

// Pick chooses an item of the menu that a button drops.
func (l *Loop) Pick(button, label string) {
	l.t.Helper()
	l.Tap(button)
	hasLabel := func(object fyne.CanvasObject) bool {
		text, ok := object.(*canvas.Text)
		return ok && text.Text == label
	}
	for _, item := range l.Window.Canvas().Focused().(*widget.PopUpMenu).Items {
		if slices.ContainsFunc(test.LaidOutObjects(item), hasLabel) {
			test.Tap(item.(fyne.Tappable))
			return
		}
	}
	l.t.Fatalf("%s has no item %q", button, label)
}
