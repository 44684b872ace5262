package hugepages

import (
	"runtime"
	"syscall"
)

// Go has no setting for this, so the room is advised and then handed back untouched, for the allocator to use first.
func init() {
	const room = 48 << 20
	_ = syscall.Madvise(make([]byte, room), syscall.MADV_HUGEPAGE) // A kernel without huge pages loses nothing.
	runtime.GC()
}
