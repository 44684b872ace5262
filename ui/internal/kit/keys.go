package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// PassEscape hands the Escape key on to the window that holds an object, since Fyne tells only what has the keyboard.
func PassEscape(object fyne.CanvasObject) {
	if c := fyne.CurrentApp().Driver().CanvasForObject(object); c != nil && c.OnTypedKey() != nil {
		c.OnTypedKey()(&fyne.KeyEvent{Name: fyne.KeyEscape})
	}
}

// Entry is a field for one line that passes Escape on.
type Entry struct{ widget.Entry }

// NewEntry makes an empty field.
func NewEntry() *Entry {
	e := &Entry{}
	e.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	e.ExtendBaseWidget(e)
	return e
}

// TypedKey implements fyne.Focusable.
func (e *Entry) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape {
		PassEscape(e)
	} else {
		e.Entry.TypedKey(key)
	}
}

// FocusAll gives a field the keyboard with its text selected, so that typing replaces it.
func FocusAll(c fyne.Canvas, field interface {
	fyne.Focusable
	fyne.Shortcutable
}) {
	c.Focus(field)
	field.TypedShortcut(&fyne.ShortcutSelectAll{})
}
