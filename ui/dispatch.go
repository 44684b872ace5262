package ui

import (
	"sync"

	"github.com/mapview-app/mapview/ui/internal/job"
)

// oneAtATime guards a dispatch against the end of Fyne's loop, after which fyne.Do runs a function at once, on its caller's goroutine.
// It drops a function that comes while another runs, which cannot happen in the loop, and all that come after stop.
func oneAtATime(dispatch job.Dispatch) (guarded job.Dispatch, stop func()) {
	var running sync.Mutex
	return func(work func()) {
		dispatch(func() {
			if running.TryLock() {
				defer running.Unlock()
				work()
			}
		})
	}, running.Lock
}
