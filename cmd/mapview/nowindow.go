//go:build !cgo

package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"syscall"
)

// desktopProgram is the build with the window that a package puts beside this one. It is empty if there is none.
// The two are apart so that every other command runs where OpenGL is missing.
func desktopProgram() string {
	self, err := os.Executable()
	if err == nil {
		self, err = filepath.EvalSymlinks(self)
	}
	name := filepath.Join(filepath.Dir(self), "mapview-desktop")
	if runtime.GOOS == "windows" {
		name += ".exe"
	}
	if _, missing := os.Stat(name); err != nil || missing != nil || name == self {
		return ""
	}
	return name
}

func (a *app) showWindow(r windowRequest) error {
	program := desktopProgram()
	if program == "" {
		return withoutWindow(errors.New("this build of mapview has no window; for one, install the npm or desktop package, or build it with a C compiler"))
	}
	request, err := json.Marshal(r)
	if err != nil {
		return err
	}
	desktop := exec.Command(program) //nolint:noctx // It lasts until the user closes it.
	desktop.Env = append(os.Environ(), requestVariable+"="+string(request))
	if leaveOwnConsole() {
		return desktop.Start()
	}
	return a.standIn(desktop)
}

// standIn runs a program, passes signals on to it, and ends as it does.
func (a *app) standIn(desktop *exec.Cmd) error {
	desktop.Stdout, desktop.Stderr = a.stdout, a.stderr
	caught := make(chan os.Signal, 1)
	signal.Notify(caught, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer signal.Stop(caught)
	if err := desktop.Start(); err != nil {
		return withoutWindow(fmt.Errorf("cannot open the window: %w", err))
	}
	ended := make(chan error, 1)
	go func() { ended <- desktop.Wait() }()
	for {
		select {
		case s := <-caught:
			// Windows can send no signal, and a program with no console gets no Ctrl+C.
			if desktop.Process.Signal(s) != nil {
				_ = desktop.Process.Kill() // It fails only if the program has ended.
			}
		case err := <-ended:
			const libraryMissing = 127
			switch code := desktop.ProcessState.ExitCode(); {
			case code == libraryMissing:
				return withoutWindow(errors.New("cannot open the window: it needs the libraries of OpenGL and X11, which on Debian and Ubuntu are libgl1 and libx11-6"))
			case code > 0:
				return exitCode(code)
			}
			return err
		}
	}
}
