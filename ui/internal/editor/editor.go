// Package editor shows a file in the user's editor. Most systems would run a script that they were asked
// to open, so a file goes only to a program that is known to edit text.
package editor

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
)

// families are the graphical editors, by the arguments that take them to a line.
var families = map[string][]string{
	"--goto FILE:LINE": {"code", "code-insiders", "code-oss", "codium", "cursor", "windsurf"},
	"FILE:LINE":        {"subl", "sublime_text", "zed", "zeditor", "pulsar"},
	"--line LINE FILE": {"idea", "idea64", "webstorm", "webstorm64", "phpstorm", "goland", "pycharm", "kate", "kwrite", "mate", "geany"},
	"+LINE FILE":       {"gvim", "mvim", "neovide", "emacs", "emacsclient", "gedit", "gnome-text-editor", "xed", "pluma", "bbedit"},
	"-nLINE FILE":      {"notepad++"},
	"FILE":             {"notepad", "mousepad", "featherpad", "nova"},
}

// terminalFlags make an editor that has a window do without it.
var terminalFlags = []string{"-nw", "--no-window-system", "-t", "--tty", "-v"}

// Open shows a file, given as an absolute path of this system, at a line counted from 1. It returns when the editor's command does.
func Open(file string, line int) error {
	words := ownCommand(file, line)
	if words == nil {
		var err error
		words, err = systemCommand(runtime.GOOS, file)
		if err != nil {
			return err
		}
	}
	if err := exec.Command(words[0], words[1:]...).Run(); err != nil { //nolint:gosec,noctx // It is the user's own editor, and outlives the window.
		return fmt.Errorf("%s failed: %w", words[0], err)
	}
	return nil
}

// ownCommand is nil unless VISUAL or EDITOR names a graphical editor.
func ownCommand(file string, line int) []string {
	for _, variable := range []string{"VISUAL", "EDITOR"} {
		words := split(os.Getenv(variable))
		if len(words) == 0 || slices.ContainsFunc(words, func(word string) bool { return slices.Contains(terminalFlags, word) }) {
			continue
		}
		name := strings.ToLower(filepath.Base(words[0]))
		for pattern, names := range families {
			if slices.Contains(names, strings.TrimSuffix(name, filepath.Ext(name))) {
				fill := strings.NewReplacer("FILE", file, "LINE", strconv.Itoa(max(line, 1)))
				for argument := range strings.FieldsSeq(pattern) {
					words = append(words, fill.Replace(argument))
				}
				return words
			}
		}
	}
	return nil
}

// split separates a command's words. The program's path may hold spaces, in quotes or alone.
func split(command string) []string {
	if _, err := exec.LookPath(command); err == nil {
		return []string{command}
	}
	for _, quote := range []string{`"`, `'`} {
		if rest, quoted := strings.CutPrefix(command, quote); quoted {
			program, arguments, _ := strings.Cut(rest, quote)
			return append([]string{program}, strings.Fields(arguments)...)
		}
	}
	return strings.Fields(command)
}

// systemCommand opens a file with the system's editor of plain text, whatever the file's own type.
func systemCommand(system, file string) ([]string, error) {
	switch system {
	case "darwin":
		return []string{"open", "-t", file}, nil
	case "windows":
		return []string{"notepad.exe", file}, nil
	}
	entry, _ := exec.Command("xdg-mime", "query", "default", "text/plain").Output() //nolint:noctx // A failure leaves the entry empty.
	name := strings.TrimSpace(string(entry))
	if _, err := exec.LookPath("gtk-launch"); err == nil && name != "" {
		return []string{"gtk-launch", name, file}, nil
	}
	// xdg-open goes by the file's type, which is safe only for data.
	if _, err := exec.LookPath("xdg-open"); err == nil && name != "" && slices.Contains([]string{".json", ".yaml", ".toml", ".lock"}, filepath.Ext(file)) {
		return []string{"xdg-open", file}, nil
	}
	return nil, errors.New("no text editor was found; set VISUAL to a graphical one, such as code, zed or subl")
}
