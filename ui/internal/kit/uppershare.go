package kit

import "fyne.io/fyne/v2"

// WithUpperShare sets the part of a split's height that its first pane starts with, where it lies above the other.
func WithUpperShare(share float32, split *fyne.Container) *fyne.Container {
	if l, ok := split.Layout.(splitLayout); ok {
		l.divider.upperShare = share
	}
	return split
}
