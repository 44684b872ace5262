//go:build !unix

package tree

import (
	"io"
	"io/fs"
	"os"
)

func (disk) Read(name string, limit int64) ([]byte, error) {
	file, err := os.OpenFile(ToOS(name), openFlags, 0)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, err
	case info.Mode()&^fs.ModeIrregular&fs.ModeType != 0:
		return nil, errIrregular
	case info.Size() > limit:
		return nil, &TooLargeError{Limit: limit}
	}
	content := make([]byte, info.Size())
	_, err = io.ReadFull(file, content)
	return content, err
}
