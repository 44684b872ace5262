package ui

import (
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"runtime"

	"github.com/go-gl/glfw/v3.3/glfw"
)

// checkDisplay connects to the display before Fyne does, which would panic on failure.
func checkDisplay() (err error) {
	failure := errors.New("there is no display")
	if name := os.Getenv("DISPLAY"); name != "" {
		failure = fmt.Errorf("the display %s does not answer", name)
	} else if runtime.GOOS == "linux" {
		failure = errors.New("there is no display, since DISPLAY is not set")
	}
	// GLFW only logs a failure to connect, and panics in the next call.
	defer log.SetOutput(log.Writer())
	log.SetOutput(io.Discard)
	defer func() {
		if recover() != nil {
			err = failure
		}
	}()
	if err := glfw.Init(); err != nil {
		return fmt.Errorf("%w: %w", failure, err)
	}
	glfw.DefaultWindowHints()
	return nil
}
