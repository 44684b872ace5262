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

// roomyPace does not collect until the heap has some size. It is for a command that is known to keep a good part of that.
func roomyPace(room uint64) pace {
	// GOGC scales this least size of the heap too.
	const least = 4 << 20
	return func(live uint64) int { return max(int(100*room/max(live, least))-100, keepingPace(live)) }
}

// thriftyPace collects more often than another once the heap is large. It is for a command that makes and drops many large things.
func thriftyPace(otherwise pace) pace {
	const large = 512 << 20
	return func(live uint64) int {
		if live >= large {
			return 50
		}
		return otherwise(live)
	}
}

func steadyPace(percent int) pace { return func(uint64) int { return percent } }

var currentPace atomic.Pointer[pace]

// setPace gives way to a GOGC in the environment.
func setPace(next pace) {
	if os.Getenv("GOGC") != "" {
		return
	}
	debug.SetGCPercent(next(liveBytes()))
	if currentPace.Swap(&next) == nil {
		followCollections()
	}
}

func liveBytes() uint64 {
	// The first reading of any metric takes time, which a short command can spare.
	if currentPace.Load() == nil {
		return 0
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	return live[0].Value.Uint64()
}

func followCollections() {
	runtime.AddCleanup(new(*int), func(struct{}) {
		debug.SetGCPercent((*currentPace.Load())(liveBytes()))
		followCollections()
	}, struct{}{})
}
