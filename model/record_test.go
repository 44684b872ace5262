package model

import (
	"bytes"
	"encoding/json"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

// nodeIn writes the files to a new folder, and returns a command that runs Node there.
func nodeIn(t *testing.T, files map[string]string, args ...string) *exec.Cmd {
	t.Helper()
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("Node is not installed")
	}
	root, err := filepath.EvalSymlinks(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	tree := fstest.MapFS{}
	for name, text := range files {
		tree[name] = &fstest.MapFile{Data: []byte(text)}
	}
	if err := os.CopyFS(root, tree); err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), "node", args...)
	command.Dir = root
	return command
}

// expectLog compares the entries and imports of a log, each as a short line with paths from the root.
func expectLog(t *testing.T, log []byte, root string, want ...string) {
	t.Helper()
	var got []string
	for line := range bytes.Lines(log) {
		var seen struct{ Kind, File, From, Specifier, To, Failed string }
		if err := json.Unmarshal(line, &seen); err != nil {
			t.Fatalf("%v: %s", err, line)
		}
		if seen.Failed != "" {
			seen.To = "FAILED"
		}
		if seen.Kind != "build" {
			text := strings.Join([]string{seen.Kind, seen.File, seen.From, seen.Specifier, seen.To}, " ")
			text = filepath.ToSlash(strings.ReplaceAll(text, root+string(filepath.Separator), ""))
			got = append(got, strings.Join(strings.Fields(text), " "))
		}
	}
	slices.Sort(got)
	slices.Sort(want)
	if !slices.Equal(slices.Compact(got), want) {
		t.Errorf("got:\n%s\nwant:\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestRecordKeepsOptionsAndLeavesNothing(t *testing.T) {
	command := nodeIn(t, map[string]string{
		"main.mjs":                          "import word from 'lantern'; console.log(word);",
		"node_modules/lantern/package.json": `{"exports": {"staging": "./staging.js", "default": "./plain.js"}}`,
		"node_modules/lantern/staging.js":   "module.exports = require('./word');",
		"node_modules/lantern/word.js":      "module.exports = 'lit';",
	}, "main.mjs")
	temporary := filepath.Join(t.TempDir(), "with a space")
	if err := os.Mkdir(temporary, 0o700); err != nil {
		t.Fatal(err)
	}
	t.Setenv("TMPDIR", temporary)
	t.Setenv("TMP", temporary)
	t.Setenv("NODE_OPTIONS", "--conditions=staging")
	var output bytes.Buffer
	command.Stdout, command.Stderr = &output, &output

	log, err := Record(command)
	if err != nil || output.String() != "lit\n" {
		t.Fatalf("the command printed %q, with the error %v", output.String(), err)
	}
	expectLog(t, log, command.Dir, "entry main.mjs", "import main.mjs lantern node_modules/lantern/staging.js",
		"import node_modules/lantern/staging.js ./word node_modules/lantern/word.js")
	if !bytes.Contains(log, []byte(`"conditions":["staging"]`)) {
		t.Errorf("the condition is not in the log:\n%s", log)
	}
	if left, _ := os.ReadDir(temporary); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}

func TestRecordKeepsWhatAFailingCommandSaw(t *testing.T) {
	command := nodeIn(t, map[string]string{"main.cjs": "require('./here'); require('./gone');", "here.js": ""}, "main.cjs")
	log, err := Record(command)
	if exit := new(exec.ExitError); !errors.As(err, &exit) || exit.ExitCode() != 1 {
		t.Errorf("got the error %v, want exit code 1", err)
	}
	expectLog(t, log, command.Dir, "entry main.cjs", "import main.cjs ./here here.js", "import main.cjs ./gone FAILED")
}

func TestRecordSeesChildrenAndWorkersUntilKilled(t *testing.T) {
	command := nodeIn(t, map[string]string{
		"node_modules/runner/cli.js": `require('./own');
			require('child_process').execFileSync(process.execPath, ['child.cjs']);
			new (require('worker_threads').Worker)('./worker.mjs').on('exit', () => process.kill(process.pid, 'SIGKILL'));`,
		"node_modules/runner/own.js": "",
		"child.cjs":                  "require('./shared.cjs');",
		"worker.mjs":                 "import './shared.cjs';",
		"shared.cjs":                 "",
	}, "node_modules/runner/cli.js")
	log, err := Record(command)
	if err == nil {
		t.Error("the command was not killed")
	}
	expectLog(t, log, command.Dir, "entry child.cjs", "entry worker.mjs",
		"import child.cjs ./shared.cjs shared.cjs", "import worker.mjs ./shared.cjs shared.cjs")
}

func TestRecordSurvivesAnEngineOfAnotherShape(t *testing.T) {
	command := nodeIn(t, map[string]string{
		"node_modules/webpack/lib/Compiler.js": "const Compiler = null; console.log('built');",
	}, "node_modules/webpack/lib/Compiler.js")
	var output bytes.Buffer
	command.Stdout, command.Stderr = &output, &output
	if _, err := Record(command); err != nil || output.String() != "built\n" {
		t.Errorf("the command printed %q, with the error %v", output.String(), err)
	}
}

func TestRecordReportsAMissingProgram(t *testing.T) {
	if _, err := Record(exec.CommandContext(t.Context(), "mapview-no-such-program")); !errors.Is(err, exec.ErrNotFound) {
		t.Errorf("got the error %v, want that the program is not found", err)
	}
}

func TestJoinLogsDropsRepeatedAndCutLines(t *testing.T) {
	log, err := joinLogs(fstest.MapFS{"a.jsonl": {Data: []byte("1\n2\n{")}, "b.jsonl": {Data: []byte("2\n3\n")}})
	if err != nil || string(log) != "1\n2\n3\n" {
		t.Errorf("got %q, with the error %v", log, err)
	}
}
