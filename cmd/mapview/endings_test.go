//go:build unix

package main

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/mapview-app/mapview/model/tree/treetest"
)

// process is mapview as a program of its own, which the test's main function has put on the PATH.
func process(dir string, args ...string) *exec.Cmd {
	command := exec.Command("mapview", args...)
	command.Dir, command.Env = dir, append(os.Environ(), "GORACE=atexit_sleep_ms=0")
	return command
}

func finish(command *exec.Cmd) outcome {
	var stdout, stderr strings.Builder
	command.Stderr = &stderr
	if command.Stdout == nil {
		command.Stdout = &stdout
	}
	if err := command.Run(); command.ProcessState == nil {
		return outcome{code: -1, stderr: err.Error()}
	}
	return outcome{command.ProcessState.ExitCode(), stdout.String(), stderr.String()}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// unprivileged runs mapview as someone whom permissions hold back, which root is not.
func unprivileged(t *testing.T, dir string) func(args string) outcome {
	program := "mapview"
	var attributes *syscall.SysProcAttr
	if os.Geteuid() == 0 {
		const nobody = 65534
		self, err := os.Executable()
		must(t, err)
		binary, err := os.ReadFile(self)
		must(t, err)
		program, attributes = filepath.Join(t.TempDir(), "mapview"), &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
		must(t, os.WriteFile(program, binary, 0o755))
		must(t, os.Chmod(filepath.Dir(dir), 0o755))
	}
	return func(args string) outcome {
		command := process(dir, strings.Fields(args)...)
		command.SysProcAttr = attributes
		if attributes != nil {
			command.Path = program
		}
		return finish(command)
	}
}

func TestWhatCannotBeReadIsNeverTakenForMissing(t *testing.T) {
	dir := sampleWith(t, "package-lock.json", `{"lockfileVersion":3,"packages":{"":{"dependencies":{"p":"^1.0.0"}},"node_modules/p":{"version":"1.0.0"}}}`)
	mapview := unprivileged(t, dir)
	for _, c := range []struct {
		closed, args string
		code         int
		want         string
	}{
		{"node_modules/p", "trace p", 2, `unknown, since node_modules/p/package.json: cannot be read: permission denied`},
		{"node_modules/p", "compare p", 2, `permission denied`},
		{"node_modules/p", "graph", 0, `warning: node_modules/p.*permission denied`},
		{"node_modules/p", "map", 0, `permission denied`},
		{"node_modules", "trace p", 2, `unknown, since node_modules/p: cannot be read: permission denied`},
		{"node_modules", "graph", 0, `warning: node_modules: cannot be read: permission denied\n$`},
		{"src", "check", 2, `src +unreadable\n.*permission denied`},
		{"src/main.js", "check", 2, `src/main.js +unreadable\n.*permission denied`},
		{"src", "-C src/inner graph", 2, `cannot be entered: permission denied`},
		{"mapview.toml", "trace p", 2, `mapview.toml: cannot be read: permission denied`},
		{"packages.json", "trace q --package-map packages.json", 2, `unknown, since packages.json: cannot be read`},
		{".nvmrc", "trace p", 0, `under node24 \(the default, since .nvmrc: cannot be read: permission denied\)`},
		{"src", "graph --output src/graph.txt", 2, `src/graph.txt: cannot be written: permission denied`},
	} {
		must(t, os.Chmod(filepath.Join(dir, c.closed), 0))
		if got := mapview(c.args); !got.says(c.code, c.want) {
			t.Errorf("%s, with %s closed: %+v", c.args, c.closed, got)
		}
		must(t, os.Chmod(filepath.Join(dir, c.closed), 0o755))
	}
}

func TestLinkLoops(t *testing.T) {
	dir := treetest.Write(t, map[string]string{
		"package.json": `{"dependencies":{"p":"1"}}`, "node_modules/p -> q": "", "node_modules/q -> p": "",
		"main.js": `require("p")`, "src/up -> ..": "", "src/self.js -> self.js": "",
		"other/package.json": "{}", "other/mapview.toml -> mapview.toml": "",
		"looped/package.json -> package.json": "", "looped/mapview.toml": "", "looped/a.js": "",
	})
	for args, want := range map[string]outcome{
		"trace p":          {code: 1, stdout: `node_modules/p leads through a loop of links`},
		"check":            {code: 1, stdout: `main.js:1:9 +unresolved.*\n  node_modules/p leads through a loop of links`},
		"graph":            {code: 0, stdout: `warning: node_modules/p: cannot be read: a loop of links`},
		"-C looped check":  {code: 2, stdout: `package.json +unreadable\n.*a loop of links`},
		"-C other trace p": {code: 2, stdout: `mapview.toml: cannot be read: a loop of links`},
	} {
		if got := finish(process(dir, strings.Fields(args)...)); !got.says(want.code, want.stdout) {
			t.Errorf("%s: %+v", args, got)
		}
	}
}

// startBatch returns once the first query is answered, so that mapview is known to be running.
func startBatch(t *testing.T, dir, query string) (command *exec.Cmd, ask func(string) string, answers io.Closer) {
	command = process(dir, "resolve", "--batch")
	stdin, err := command.StdinPipe()
	must(t, err)
	stdout, err := command.StdoutPipe()
	must(t, err)
	command.Stderr = new(strings.Builder)
	must(t, command.Start())
	t.Cleanup(func() { _ = command.Process.Kill() })
	lines := bufio.NewReader(stdout)
	ask = func(specifier string) string {
		_, _ = io.WriteString(stdin, `{"specifier":"`+specifier+`","mode":"import","format":true}`+"\n")
		answer, _ := lines.ReadString('\n')
		return answer
	}
	if answer := ask(query); !strings.Contains(answer, `"url"`) {
		t.Fatalf("got %s", answer)
	}
	return command, ask, stdout
}

func TestAFileThatVanishesMakesTheAnswerUnknown(t *testing.T) {
	dir := treetest.Write(t, map[string]string{"package.json": "{}", "a.mjs": "", "b.js": ""})
	_, ask, _ := startBatch(t, dir, "./a.mjs")
	must(t, os.Remove(filepath.Join(dir, "b.js")))
	if answer := ask("./b.js"); !strings.Contains(answer, `"UNKNOWN"`) || !strings.Contains(answer, "b.js: cannot be read: no such file") {
		t.Errorf("got %s", answer)
	}
	if answer := ask("fs"); !strings.Contains(answer, "node:fs") {
		t.Errorf("the batch did not go on: %s", answer)
	}
}

func endedBy(command *exec.Cmd) syscall.Signal {
	_ = command.Wait()
	return command.ProcessState.Sys().(syscall.WaitStatus).Signal()
}

func TestAClosedPipeEndsQuietly(t *testing.T) {
	command, ask, answers := startBatch(t, t.TempDir(), "fs")
	must(t, answers.Close())
	ask("fs")
	if by, said := endedBy(command), command.Stderr.(*strings.Builder).String(); by != syscall.SIGPIPE || said != "" {
		t.Errorf("ended by %v, and said %q", by, said)
	}
}

func holdsOnlyTheOldOutput(t *testing.T, dir string) {
	t.Helper()
	entries, _ := os.ReadDir(dir)
	if content, _ := os.ReadFile(filepath.Join(dir, "out")); len(entries) != 1 || string(content) != "precious" {
		t.Errorf("the folder holds %v, and the output is %q", entries, content)
	}
}

func TestAnInterruptLeavesTheOldOutputAndNothingElse(t *testing.T) {
	// A shell starts a background job with SIGINT ignored, and a child inherits that unless its parent listens.
	_, stop := signal.NotifyContext(t.Context(), os.Interrupt)
	defer stop()
	for _, sent := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		dir := treetest.Write(t, map[string]string{"out": "precious"})
		command := process(dir, "resolve", "--batch", "--output", "out")
		stdin, err := command.StdinPipe()
		must(t, err)
		must(t, command.Start())
		for entries, _ := os.ReadDir(dir); len(entries) < 2; entries, _ = os.ReadDir(dir) {
			_, err := io.WriteString(stdin, "\n")
			must(t, err)
			time.Sleep(5 * time.Millisecond)
		}
		must(t, command.Process.Signal(sent))
		if got := endedBy(command); got != sent {
			t.Errorf("ended by %v, want %v", got, sent)
		}
		holdsOnlyTheOldOutput(t, dir)
	}
}

func TestAWriteThatFailsHalfwayLeavesTheOldOutput(t *testing.T) {
	dir := treetest.Write(t, map[string]string{"out": "precious"})
	// A cap on the size of files fails a write as a full disk does.
	command := exec.Command("sh", "-c", `trap '' XFSZ; ulimit -f 1; exec mapview --demo graph --format json --output out`)
	command.Dir = dir
	if !finish(command).says(2, `^mapview: out: cannot be written: file too large\n$`) {
		t.Errorf("said %s", command.Stderr)
	}
	holdsOnlyTheOldOutput(t, dir)
}

func TestAFullDiskBehindStandardOutputIsAnError(t *testing.T) {
	full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
	if err != nil {
		t.Skip(err)
	}
	defer full.Close()
	for _, args := range []string{"trace lumen", "compare lumen", "resolve --batch", "graph", "why lumen", "map", "check", "diff ../shop-before", "learn 1"} {
		command := process(t.TempDir(), strings.Fields("--demo "+args)...)
		command.Stdin, command.Stdout = strings.NewReader(`{"specifier":"fs"}`), full
		if got := finish(command); !got.says(2, `standard output cannot be written: no space left`) {
			t.Errorf("%s: %+v", args, got)
		}
	}
}
