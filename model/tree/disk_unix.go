//go:build unix

package tree

import (
	"errors"
	"io"
	"io/fs"
	"syscall"
)

// Read goes around package os, which offers each file to the poller and gives it a finalizer.
func (disk) Read(name string, limit int64) ([]byte, error) {
	file, err := uninterrupted(func() (int, error) { return syscall.Open(name, openFlags|syscall.O_CLOEXEC, 0) })
	if err != nil {
		return nil, &fs.PathError{Op: "open", Path: name, Err: err}
	}
	defer syscall.Close(file)
	var info syscall.Stat_t
	switch _, err := uninterrupted(func() (int, error) { return 0, syscall.Fstat(file, &info) }); {
	case err != nil:
		return nil, &fs.PathError{Op: "stat", Path: name, Err: err}
	case info.Mode&syscall.S_IFMT != syscall.S_IFREG:
		return nil, errIrregular
	case info.Size > limit:
		return nil, &TooLargeError{Limit: limit}
	}
	content := make([]byte, info.Size)
	for rest := content; len(rest) > 0; {
		count, err := uninterrupted(func() (int, error) { return syscall.Read(file, rest) })
		if err != nil {
			return nil, &fs.PathError{Op: "read", Path: name, Err: err}
		}
		if count == 0 {
			return nil, io.ErrUnexpectedEOF
		}
		rest = rest[count:]
	}
	return content, nil
}

func uninterrupted(call func() (int, error)) (int, error) {
	for {
		if result, err := call(); !errors.Is(err, syscall.EINTR) {
			return result, err
		}
	}
}
