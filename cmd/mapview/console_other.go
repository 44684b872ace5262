//go:build !windows

package main

func leaveOwnConsole() bool { return false }
