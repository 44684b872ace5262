//go:build !windows

package subprocess

import "os/exec"

func hide(*exec.Cmd) {}
