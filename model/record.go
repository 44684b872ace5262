package model

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/mapview-app/mapview/assets"
)

// Record runs a command that has not been started, with a watcher loaded into each of its Node processes. It returns the watcher's log:
// one JSON object to a line, as docs/watcher.md describes. If the command fails, the log has what was seen until then.
//
// Record changes only the command's environment. Its streams, folder, context and signals are the caller's.
func Record(command *exec.Cmd) (log []byte, err error) {
	folder, err := os.MkdirTemp("", "mapview-record-")
	if err != nil {
		return nil, fmt.Errorf("making a folder for the watcher: %w", err)
	}
	defer func() { _ = os.RemoveAll(folder) }()

	// The command may run in another folder, and TMPDIR may be relative.
	absolute, err := filepath.Abs(folder)
	if err == nil {
		err = os.CopyFS(absolute, assets.Watcher)
	}
	if err != nil {
		return nil, fmt.Errorf("unpacking the watcher: %w", err)
	}
	watcher := filepath.Join(absolute, "watcher")
	command.Env = withPreload(command.Environ(), filepath.Join(watcher, "preload.cjs"))

	runErr := command.Run()
	log, err = joinLogs(os.DirFS(watcher))
	if err != nil {
		return log, errors.Join(runErr, fmt.Errorf("reading the watcher's log: %w", err))
	}
	return log, runErr
}

// withPreload puts the script before the user's own options, so that it sees the hooks which they install.
func withPreload(environment []string, script string) []string {
	const variable = "NODE_OPTIONS"
	var own string
	for _, entry := range environment {
		name, value, _ := strings.Cut(entry, "=")
		if name == variable || runtime.GOOS == "windows" && strings.EqualFold(name, variable) {
			own = " " + value
		}
	}
	escaped := strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(script)
	// Of two entries with one name, a command gets the last.
	return append(environment, variable+`=--require "`+escaped+`"`+own)
}

// joinLogs returns each distinct line of the threads' logs, but for a last line that was cut short.
func joinLogs(folder fs.FS) ([]byte, error) {
	names, err := fs.Glob(folder, "*.jsonl")
	if err != nil {
		return nil, err
	}
	var joined []byte
	seen := map[string]bool{}
	for _, name := range names {
		text, err := fs.ReadFile(folder, name)
		if err != nil {
			return joined, err
		}
		for line := range bytes.Lines(text) {
			if bytes.HasSuffix(line, []byte("\n")) && !seen[string(line)] {
				seen[string(line)] = true
				joined = append(joined, line...)
			}
		}
	}
	return joined, nil
}
