package main

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

// leaveOwnConsole closes the console if Windows opened it for this program alone, as after a double click. It reports whether it did.
func leaveOwnConsole() bool {
	kernel := windows.NewLazySystemDLL("kernel32.dll")
	var processes [2]uint32
	count, _, _ := kernel.NewProc("GetConsoleProcessList").Call(uintptr(unsafe.Pointer(&processes[0])), uintptr(len(processes))) //nolint:gosec // Windows fills the array.
	if count != 1 {
		return false
	}
	freed, _, _ := kernel.NewProc("FreeConsole").Call()
	return freed != 0
}
