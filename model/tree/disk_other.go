//go:build !unix

package tree

import (
	"io"
	"io/fs"
	"os"
	"path"
)

func (disk) Stat(name string) (Kind, error) {
	if aboveVolumes(name) {
		return Dir, nil
	}
	// Windows would look for such a path on whichever drive is current.
	if onWindows && Volume(name) == "" {
		return Missing, nil
	}
	info, err := os.Lstat(ToOS(name))
	if err != nil {
		return Missing, statError(err)
	}
	return kindOfMode(info.Mode(), Parent(name), path.Base(name)), nil
}

func (disk) Read(name string, limit int64) ([]byte, error) {
	file, err := os.Open(ToOS(name))
	if err != nil {
		return nil, err
	}
	defer file.Close()
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, err
	case info.Mode()&^fs.ModeIrregular&fs.ModeType != 0:
		return nil, errNotRegular
	case info.Size() > limit:
		return nil, &TooLargeError{Limit: limit}
	}
	content := make([]byte, info.Size())
	_, err = io.ReadFull(file, content)
	return content, err
}
