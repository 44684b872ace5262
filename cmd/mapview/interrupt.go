package main

import (
	"context"
	"os"
	"os/signal"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/mapview-app/mapview/model/store"
)

// onInterrupt, if set, takes the next Ctrl+C in place of the program's end.
var onInterrupt atomic.Pointer[context.CancelFunc]

// stopOnInterrupt gives a context that the first Ctrl+C cancels, for a command that can still print what it has found.
func stopOnInterrupt(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancel(ctx)
	onInterrupt.Store(&cancel)
	return ctx, func() {
		onInterrupt.Store(nil)
		cancel()
	}
}

// tidyOnInterrupt makes Ctrl+C, and its kin, leave no half-written file behind.
func tidyOnInterrupt() {
	caught := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) {
			signal.Notify(caught, s)
		}
	}
	go func() {
		s := <-caught
		if cancel := onInterrupt.Swap(nil); cancel != nil && s == os.Interrupt {
			(*cancel)()
			s = <-caught
		}
		signal.Stop(caught)
		store.Abandon()
		// A shell stops its script only if the signal itself ends the program. Windows cannot send one.
		if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(s) == nil {
			time.Sleep(time.Second)
		}
		os.Exit(exitInterrupted)
	}()
}
