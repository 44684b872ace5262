//go:build unix

package main

import (
	"bufio"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
)

var thisTarget = runtime.GOOS + "-" + strings.Replace(runtime.GOARCH, "amd64", "x64", 1)

// npmLauncher is the command of an npm package that knows of one target, whose binary is a shell script.
// That package is not installed if its version is empty.
func npmLauncher(t *testing.T, target, version, script string, args ...string) *exec.Cmd {
	t.Helper()
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("Node is not installed")
	}
	dir := filepath.Join(t.TempDir(), "a b#c%20ü", "node_modules", "mapview")
	files := map[string]string{"package.json": `{"version": "1.0.0", "optionalDependencies": {"@mapview-app/` + target + `": "1.0.0"}}`}
	if optional := "../@mapview-app/" + target; version != "" {
		files[optional+"/package.json"], files[optional+"/bin/mapview"] = `{"version": "`+version+`"}`, script
	}
	err := os.CopyFS(dir, os.DirFS("../../scripts/packaging/npm"))
	for name, text := range files {
		file := filepath.Join(dir, name)
		err = errors.Join(err, os.MkdirAll(filepath.Dir(file), 0o700), os.WriteFile(file, []byte(text), 0o700))
	}
	if err != nil {
		t.Fatal(err)
	}
	return exec.CommandContext(t.Context(), "node", append([]string{filepath.Join(dir, "launcher.mjs")}, args...)...)
}

func TestLauncherStandsInForTheBinary(t *testing.T) {
	for _, c := range []struct{ target, version, script, output, end string }{
		{thisTarget, "1.0.0", "#!/bin/sh\nprintf '[%s]' \"$@\"; cat; echo oops >&2; exit 1", "[a b][][--version][$HOME]input\noops\n", "exit status 1"},
		{thisTarget, "1.0.0", "#!/bin/sh\nkill -PIPE $$", "", "exit status 141"},
		{thisTarget, "1.0.0", "#!/no/such/loader", "mapview: cannot start: ", "exit status 2"},
		{thisTarget, "", "", "is not installed", "exit status 2"},
		{thisTarget, "0.9.0", "", "is at 0.9.0, but mapview is at 1.0.0", "exit status 2"},
		{"plan9-arm", "1.0.0", "", "no binary for " + thisTarget + ", only for plan9-arm", "exit status 2"},
	} {
		command := npmLauncher(t, c.target, c.version, c.script, "a b", "", "--version", "$HOME")
		command.Stdin = strings.NewReader("input\n")
		if output, err := command.CombinedOutput(); err == nil || err.Error() != c.end || !strings.Contains(string(output), c.output) {
			t.Errorf("%q ended with %v, want %s; it printed %q, want %q", c.script, err, c.end, output, c.output)
		}
	}
}

func TestLauncherPassesSignalsOn(t *testing.T) {
	for trap, want := range map[string]string{"trap 'exit 7' TERM": "exit status 7", "": "signal: terminated"} {
		command := npmLauncher(t, thisTarget, "1.0.0", "#!/bin/sh\n"+trap+"\necho ready; while sleep 0.05; do :; done")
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
