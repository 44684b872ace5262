//go:build unix

package tree

import (
	"io"
	"io/fs"
	"syscall"
)

// This file does without package os, whose files take a further system call and several allocations each.

func (disk) Stat(name string) (Kind, error) {
	var info syscall.Stat_t
	_, err := uninterrupted(func() (int, error) { return 0, syscall.Lstat(name, &info) })
	switch kind := info.Mode & syscall.S_IFMT; {
	case err != nil:
		return Missing, pathError("lstat", name, statError(err))
	case kind == syscall.S_IFLNK:
		return Link, nil
	case kind == syscall.S_IFDIR:
		return Dir, nil
	}
	return File, nil
}

func (disk) Read(name string, limit int64) ([]byte, error) {
	// O_NONBLOCK keeps a named pipe in a stranger's project from blocking the open.
	file, err := uninterrupted(func() (int, error) {
		return syscall.Open(name, syscall.O_RDONLY|syscall.O_NONBLOCK|syscall.O_CLOEXEC, 0)
	})
	if err != nil {
		return nil, pathError("open", name, err)
	}
	defer func() { _ = syscall.Close(file) }() // Nothing was written, so nothing can be lost.
	var info syscall.Stat_t
	_, err = uninterrupted(func() (int, error) { return 0, syscall.Fstat(file, &info) })
	switch {
	case err != nil:
		return nil, pathError("stat", name, err)
	case info.Mode&syscall.S_IFMT != syscall.S_IFREG:
		return nil, errNotRegular
	case info.Size > limit:
		return nil, &TooLargeError{Limit: limit}
	}
	content := make([]byte, info.Size)
	for rest := content; len(rest) > 0; {
		count, err := uninterrupted(func() (int, error) { return syscall.Read(file, rest) })
		if err == nil && count == 0 {
			err = io.ErrUnexpectedEOF
		}
		if err != nil {
			return nil, pathError("read", name, err)
		}
		rest = rest[count:]
	}
	return content, nil
}

// uninterrupted repeats a call that a signal has cut short, as happens on network disks.
func uninterrupted(call func() (int, error)) (int, error) {
	for {
		if result, err := call(); err != syscall.EINTR { //nolint:errorlint // Package syscall wraps no error.
			return result, err
		}
	}
}

func pathError(operation, name string, err error) error {
	if err == nil {
		return nil
	}
	return &fs.PathError{Op: operation, Path: name, Err: err}
}
