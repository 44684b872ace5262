//go:build unix

package main

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
)

const thisTarget = runtime.GOOS + "-" + runtime.GOARCH

// npmLauncher is the command of an npm package whose one binary is a shell script.
func npmLauncher(t *testing.T, target, script string, args ...string) *exec.Cmd {
	t.Helper()
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("Node is not installed")
	}
	dir := filepath.Join(t.TempDir(), "a b#c%20ü")
	binary := filepath.Join(dir, "binaries", target, "mapview")
	for _, err := range []error{
		os.CopyFS(dir, os.DirFS("../../scripts/packaging/npm")), os.MkdirAll(filepath.Dir(binary), 0o700), os.WriteFile(binary, []byte(script), 0o700),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	return exec.CommandContext(t.Context(), "node", append([]string{filepath.Join(dir, "launcher.mjs")}, args...)...)
}

func TestLauncherStandsInForTheBinary(t *testing.T) {
	for _, c := range []struct{ target, script, output, end string }{
		{thisTarget, "#!/bin/sh\nprintf '[%s]' \"$@\"; cat; echo oops >&2; exit 1", "[a b][][--version][$HOME]input\noops\n", "exit status 1"},
		{thisTarget, "#!/bin/sh\nkill -PIPE $$", "", "exit status 141"},
		{thisTarget, "#!/no/such/loader", "mapview: cannot start: ", "exit status 2"},
		{"plan9-arm", "", "no binary for " + thisTarget + ", only for plan9-arm", "exit status 2"},
	} {
		command := npmLauncher(t, c.target, c.script, "a b", "", "--version", "$HOME")
		command.Stdin = strings.NewReader("input\n")
		if output, err := command.CombinedOutput(); err == nil || err.Error() != c.end || !strings.Contains(string(output), c.output) {
			t.Errorf("%q ended with %v, want %s; it printed %q, want %q", c.script, err, c.end, output, c.output)
		}
	}
}

func TestLauncherPassesSignalsOn(t *testing.T) {
	for trap, want := range map[string]string{"trap 'exit 7' TERM": "exit status 7", "": "signal: terminated"} {
		command := npmLauncher(t, thisTarget, "#!/bin/sh\n"+trap+"\necho ready; while sleep 0.05; do :; done")
		output, err := command.StdoutPipe()
		if err != nil {
			t.Fatal(err)
		}
		if err := command.Start(); err != nil {
			t.Fatal(err)
		}
		if !bufio.NewScanner(output).Scan() {
			t.Fatal("the binary did not start")
		}
		if err := command.Process.Signal(syscall.SIGTERM); err != nil {
			t.Fatal(err)
		}
		if err := command.Wait(); err == nil || err.Error() != want {
			t.Errorf("with %q it ended with %v, want %s", trap, err, want)
		}
	}
}
