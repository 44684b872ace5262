package main

import (
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/mapview-app/mapview/model/store"
)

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
		signal.Stop(caught)
		store.Abandon()
		// A shell stops its script only if the signal itself ends the program. Windows cannot send one.
		if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(s) == nil {
			time.Sleep(time.Second)
		}
		os.Exit(exitInterrupted)
	}()
}
