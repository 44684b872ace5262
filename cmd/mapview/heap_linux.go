package main

import (
	"runtime"
	"syscall"
)

// preferHugePages asks the kernel to back the start of the heap with huge pages. A command is over so soon that page
// faults are a sixth of its time on a virtual machine. Go has no setting for this, so the room is advised and then
// handed back untouched, for the allocator to use first.
func preferHugePages() {
	const room = 48 << 20
	_ = syscall.Madvise(make([]byte, room), syscall.MADV_HUGEPAGE) // A kernel without huge pages loses nothing.
	runtime.GC()
}
