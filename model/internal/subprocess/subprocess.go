// Package subprocess starts the programs that mapview asks, such as git.
package subprocess

import (
	"context"
	"os/exec"
)

// Command is exec.CommandContext for a program that the user is not meant to see.
func Command(ctx context.Context, name string, args ...string) *exec.Cmd {
	command := exec.CommandContext(ctx, name, args...)
	hide(command)
	return command
}
