package main

import (
	"encoding/json"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// executables are on the PATH of each test.
var executables = map[string]func(){"mapview": main}

func TestMain(m *testing.M) {
	testscript.Main(m, executables)
}

// TestScenarios runs each file in testdata/scenarios. UPDATE=1 rewrites the outputs that they compare against.
func TestScenarios(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:           filepath.Join("..", "..", "testdata", "scenarios"),
		UpdateScripts: os.Getenv("UPDATE") != "",
		Setup:         isolate,
		Cmds:          commands,
	})
}

var commands = map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "applypatch": applyPatch}

func isolate(env *testscript.Env) error {
	home := filepath.Join(env.WorkDir, ".home")
	for name, value := range map[string]string{
		"HOME": home, "XDG_CACHE_HOME": filepath.Join(home, "cache"), "XDG_CONFIG_HOME": filepath.Join(home, "config"),
		"GIT_AUTHOR_NAME": "test", "GIT_AUTHOR_EMAIL": "test@example.com",
		"GIT_COMMITTER_NAME": "test", "GIT_COMMITTER_EMAIL": "test@example.com", "GIT_CONFIG_NOSYSTEM": "1",
		// The race detector otherwise sleeps for a second at each exit.
		"GORACE": "atexit_sleep_ms=0",
	} {
		env.Setenv(name, value)
	}
	return os.Mkdir(home, 0o755)
}

// exits is "exits CODE PROGRAM ARGUMENTS...", since "!" cannot tell exit code 1 from 2.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	want, err := strconv.Atoi(args[0])
	ts.Check(err)
	got := 0
	err = ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if got != want {
		ts.Fatalf("%s exited with %d, want %d", strings.Join(args[1:], " "), got, want)
	}
}

// applyPatch has git apply the first patch in the JSON that the last command printed.
func applyPatch(ts *testscript.TestScript, _ bool, _ []string) {
	var patch string
	_, rest, _ := strings.Cut(ts.ReadFile("stdout"), `"patch":`)
	ts.Check(json.NewDecoder(strings.NewReader(rest)).Decode(&patch))
	ts.Check(os.WriteFile(ts.MkAbs("fix.patch"), []byte(patch), 0o644))
	ts.Check(ts.Exec("git", "apply", "fix.patch"))
}
