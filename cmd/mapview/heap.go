package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// postponeCollection lets the heap reach 32 MB before Go first collects it, and not 4 MB. Most commands are over by then.
func postponeCollection() {
	if os.Getenv("GOGC") != "" {
		return
	}
	const postponed = 800
	usual := debug.SetGCPercent(postponed)
	runtime.AddCleanup(new(*int), func(usual int) {
		// A command may have set its own pace since.
		if now := debug.SetGCPercent(usual); now != postponed {
			debug.SetGCPercent(now)
		}
	}, usual)
}
