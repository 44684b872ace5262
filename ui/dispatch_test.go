package ui

import "testing"

func TestLateWorkNeitherOverlapsNorOutlivesTheWindow(t *testing.T) {
	dispatch, stop := oneAtATime(func(work func()) { work() })
	ran := ""
	dispatch(func() {
		ended := make(chan struct{})
		go func() {
			dispatch(func() { ran += "overlapping " })
			close(ended)
		}()
		<-ended
		ran += "first "
	})
	dispatch(func() { ran += "second" })
	stop()
	dispatch(func() { ran += " too late" })
	if ran != "first second" {
		t.Errorf("ran %q, want only the first and the second", ran)
	}
}
