package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// isForWindow tells the keys that no field or list has a use for.
func isForWindow(key fyne.KeyName) bool { return key == fyne.KeyEscape || key == fyne.KeyF11 }

// PassKey hands a key on to the window that holds an object, since Fyne tells only what has the keyboard.
func PassKey(object fyne.CanvasObject, key fyne.KeyName) {
	if c := fyne.CurrentApp().Driver().CanvasForObject(object); c != nil && c.OnTypedKey() != nil {
		c.OnTypedKey()(&fyne.KeyEvent{Name: key})
	}
}

// PassEscape is PassKey for Escape.
func PassEscape(object fyne.CanvasObject) { PassKey(object, fyne.KeyEscape) }

// passShortcut is PassKey for a shortcut of the window's own. Those for editing stay.
func passShortcut(object fyne.CanvasObject, shortcut fyne.Shortcut) {
	_, isCustom := shortcut.(*desktop.CustomShortcut)
	if c, ok := fyne.CurrentApp().Driver().CanvasForObject(object).(fyne.Shortcutable); ok && isCustom {
		c.TypedShortcut(shortcut)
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
	if isForWindow(key.Name) {
		PassKey(e, key.Name)
	} else {
		e.Entry.TypedKey(key)
	}
}

// TypedShortcut implements fyne.Shortcutable.
func (e *Entry) TypedShortcut(shortcut fyne.Shortcut) {
	e.Entry.TypedShortcut(shortcut)
	passShortcut(e, shortcut)
}

// FocusAll gives a field the keyboard with its text selected, so that typing replaces it.
func FocusAll(c fyne.Canvas, field interface {
	fyne.Focusable
	fyne.Shortcutable
}) {
	c.Focus(field)
	field.TypedShortcut(&fyne.ShortcutSelectAll{})
}
