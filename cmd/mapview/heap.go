package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// postponeCollection lets the heap reach 32 MB before Go first collects it, and not 4 MB. Most commands are over by then.
func postponeCollection() {
	if os.Getenv("GOGC") != "" {
		return
	}
	const postponed = 800
	usual := debug.SetGCPercent(postponed)
	afterCollection(func() {
		// A command may have set its own pace since.
		if now := debug.SetGCPercent(usual); now != postponed {
			debug.SetGCPercent(now)
		}
	})
}

// collectRarely is for a command that keeps most of what it allocates, so that collecting frees little.
// While the heap is neither small nor huge, it may grow to four times its size between collections.
func collectRarely() {
	if os.Getenv("GOGC") != "" {
		return
	}
	const small, huge = 40 << 20, 256 << 20
	afterCollection(func() {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(live)
		if size := live[0].Value.Uint64(); size >= huge {
			debug.SetGCPercent(100)
			return
		} else if size >= small {
			debug.SetGCPercent(300)
		}
		collectRarely()
	})
}

func afterCollection(do func()) {
	runtime.AddCleanup(new(*int), func(struct{}) { do() }, struct{}{})
}
