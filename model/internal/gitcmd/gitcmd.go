// Package gitcmd starts git so that it only reads: it runs no program that a project names, and connects to nothing.
package gitcmd

import (
	"context"
	"os"
	"os/exec"
	"slices"
	"strings"
)

var settings = []string{
	// A revision can hold a folder that looks like a bare repository, with a configuration, refs and an index of its own.
	"-c", "safe.bareRepository=explicit",
	"-c", "core.fsmonitor=false",
	// In a partial clone git would otherwise download the objects that it lacks.
	"-c", "protocol.allow=never",
}

var environment = []string{"GIT_NO_LAZY_FETCH=1", "GIT_ALLOW_PROTOCOL=none", "GIT_OPTIONAL_LOCKS=0", "LC_ALL=C"}

// In is git in a folder of this system, working on the repository that holds the folder.
func In(ctx context.Context, dir string, args ...string) *exec.Cmd {
	command := exec.CommandContext(ctx, "git", slices.Concat(settings, []string{"-C", dir}, args)...)
	command.Env = append(slices.DeleteFunc(os.Environ(), isSetForHooks), environment...)
	return command
}

// isSetForHooks recognises the variables that tie git to the folder and the command from which a hook was started.
func isSetForHooks(variable string) bool {
	name, _, _ := strings.Cut(variable, "=")
	return slices.Contains([]string{"GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE"}, name) ||
		strings.HasPrefix(name, "GIT_") && strings.HasSuffix(name, "_PATHSPECS")
}
