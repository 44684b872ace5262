// Package job keeps slow work off the UI goroutine.
package job

import (
	"context"
	"time"
)

// Dispatch runs a function on the UI goroutine, later. In the window it is fyne.Do.
type Dispatch func(func())

// Latest runs work of one kind, of which only the newest counts. Its methods belong to the UI goroutine.
type Latest struct {
	dispatch Dispatch
	cancel   context.CancelFunc
}

// New makes an idle runner.
func New(dispatch Dispatch) *Latest { return &Latest{dispatch: dispatch, cancel: func() {}} }

// Run cancels earlier work and starts this in the background. The function that it returns
// runs on the UI goroutine, unless the work has been cancelled by then.
func (l *Latest) Run(work func(ctx context.Context) (apply func())) {
	l.cancel()
	ctx, cancel := context.WithCancel(context.Background())
	l.cancel = cancel
	go func() { l.Post(ctx, work(ctx)) }()
}

// Post lets running work show its progress. It is dropped like the work's result, and may be called from any goroutine.
func (l *Latest) Post(ctx context.Context, apply func()) {
	if ctx.Err() != nil {
		return
	}
	l.dispatch(func() {
		if ctx.Err() == nil {
			apply()
		}
	})
}

// Cancel drops the work that is under way.
func (l *Latest) Cancel() { l.cancel() }

// Pause waits, and is false if the work has been cancelled meanwhile.
func Pause(ctx context.Context, length time.Duration) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(length):
		return true
	}
}
