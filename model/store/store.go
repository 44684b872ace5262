// Package store writes files so that a reader sees the old content or the new, never a part.
package store

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// WriteFile writes what render gives to a path of this system, atomically.
func WriteFile(name string, render func(io.Writer) error) error {
	err := replace(name, render)
	if wrapper, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("%s: cannot be written: %w", name, wrapper.Err)
	}
	if wrapper, ok := errors.AsType[*os.LinkError](err); ok {
		return fmt.Errorf("%s: cannot be replaced: %w", name, wrapper.Err)
	}
	return err
}

func replace(name string, render func(io.Writer) error) error {
	existing, err := os.Stat(name)
	// A device or a pipe cannot be replaced, only written to.
	if err == nil && !existing.Mode().IsRegular() {
		file, err := os.OpenFile(name, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		return write(file, render)
	}
	if target, err := filepath.EvalSymlinks(name); err == nil {
		name = target
	}
	temporary := filepath.Join(filepath.Dir(name), ".mapview-"+rand.Text()+".tmp")
	file, err := begin(temporary)
	if err != nil {
		return err
	}
	defer end(temporary)
	if err := write(file, render); err != nil {
		return err
	}
	if existing != nil {
		if err := os.Chmod(temporary, existing.Mode()); err != nil {
			return err
		}
	}
	return os.Rename(temporary, name)
}

func write(file *os.File, render func(io.Writer) error) (err error) {
	buffered := bufio.NewWriterSize(file, 64<<10)
	if err = render(buffered); err == nil {
		err = buffered.Flush()
	}
	if closeErr := file.Close(); err == nil {
		return closeErr
	}
	return err
}
