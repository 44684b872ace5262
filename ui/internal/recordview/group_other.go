//go:build !unix

package recordview

import (
	"os/exec"
	"strconv"
)

// ownGroup gives what ends a command and all that it has started, since Windows has no signal to send.
func ownGroup(command *exec.Cmd) (interruptAll func()) {
	return func() { _ = exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(command.Process.Pid)).Run() } // They may all have ended.
}
