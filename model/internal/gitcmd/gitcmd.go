// Package gitcmd starts git so that it only reads: it runs no program that a project names, and connects to nothing.
package gitcmd

import (
	"context"
	"os"
	"os/exec"

	"path/filepath"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/subprocess"
)

// Top is the nearest folder at or above dir that has a .git, which no revision can bring.
// Git itself would stop sooner, at a folder of the project that looks like a bare repository, and take its configuration.
func Top(dir string) (top string, found bool) {
	top, err := filepath.Abs(dir)
	for ; err == nil; top = filepath.Dir(top) {
		if _, err := os.Lstat(filepath.Join(top, ".git")); err == nil {
			return top, true
		}
		if top == filepath.Dir(top) {
			break
		}
	}
	return "", false
}

var settings = []string{
	"-c", "safe.bareRepository=explicit",
	// Empty, since git before 2.36 would take "false" for the name of a program.
	"-c", "core.fsmonitor=",
	// In a partial clone git would otherwise download the objects that it lacks.
	"-c", "protocol.allow=never",
}

var environment = []string{"GIT_NO_LAZY_FETCH=1", "GIT_ALLOW_PROTOCOL=none", "GIT_OPTIONAL_LOCKS=0", "LC_ALL=C"}

// In is git in a folder that Top gave.
func In(ctx context.Context, top string, args ...string) *exec.Cmd {
	command := subprocess.Command(ctx, "git", slices.Concat(settings, []string{"-C", top}, args)...)
	command.Env = append(slices.DeleteFunc(os.Environ(), isSetForHooks), environment...)
	return command
}

// isSetForHooks recognises the variables that tie git to the folder and the command from which a hook was started.
func isSetForHooks(variable string) bool {
	name, _, _ := strings.Cut(variable, "=")
	return slices.Contains([]string{"GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE"}, name) ||
		strings.HasPrefix(name, "GIT_") && strings.HasSuffix(name, "_PATHSPECS")
}
