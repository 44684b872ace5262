package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync/atomic"
)

// pace gives GOGC for the bytes that the last garbage collection kept, which are 0 before the first.
type pace func(live uint64) (percent int)

// usualPace lets the heap reach 32 MB before Go first collects it, and not 4 MB. Most commands are over by then.
func usualPace(live uint64) int {
	if live == 0 {
		return 800
	}
	return 100
}

// keepingPace is for a command that keeps most of what it allocates, so that collecting frees little.
func keepingPace(live uint64) int {
	const small, huge = 40 << 20, 256 << 20
	if live >= small && live < huge {
		return 300
	}
	return usualPace(live)
}

func steadyPace(percent int) pace { return func(uint64) int { return percent } }

var currentPace atomic.Pointer[pace]

// setPace is for the start of a command. It gives way to a GOGC in the environment.
func setPace(next pace) {
	if os.Getenv("GOGC") != "" {
		return
	}
	debug.SetGCPercent(next(0))
	if currentPace.Swap(&next) == nil {
		followCollections()
	}
}

func followCollections() {
	runtime.AddCleanup(new(*int), func(struct{}) {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(live)
		debug.SetGCPercent((*currentPace.Load())(live[0].Value.Uint64()))
		followCollections()
	}, struct{}{})
}
