//go:build unix

package recordview

import (
	"os/exec"
	"syscall"
)

// ownGroup puts a command in a process group of its own. What it returns does what Ctrl+C does in a terminal.
func ownGroup(command *exec.Cmd) (interruptAll func()) {
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	return func() { _ = syscall.Kill(-command.Process.Pid, syscall.SIGINT) } // They may all have ended.
}
