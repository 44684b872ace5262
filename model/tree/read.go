package tree

import (
	"bytes"
	"errors"
	"io/fs"
	"strings"
	"unsafe"

	"github.com/mapview-app/mapview/model/source"
)

// Bytes reads a file of at most limit bytes. Contents are not kept: a Fact keeps what is learnt from them.
func (n *Node) Bytes(limit int64) ([]byte, error) {
	// Nothing needs its content, so it is not even held in memory.
	if strings.EqualFold(strings.TrimPrefix(n.Name(), "."), "npmrc") {
		return nil, n.named(errors.New("npm's configuration may hold a token"))
	}
	n = n.holder()
	n.wasRead.Store(true)
	content, err := n.index.tree.Read(n.Path(), limit)
	if len(content) < 1024 && bytes.HasPrefix(content, []byte("version https://git-lfs.github.com/spec/")) {
		err = errors.New(`it is a Git LFS pointer, not the file itself; "git lfs pull" gets that for a working tree`)
	}
	return content, n.named(err)
}

// Text reads and decodes a file of at most limit bytes.
func (n *Node) Text(limit int64) (*source.File, error) {
	content, err := n.Bytes(limit)
	if err != nil {
		return nil, err
	}
	var file *source.File
	if isOnDisk(n.holder().index.tree, n.parent.path) {
		// Nothing else has these bytes, and a copy would double the memory that sources take.
		file = source.DecodeString(n.Path(), unsafe.String(unsafe.SliceData(content), len(content)))
	} else {
		file = source.Decode(n.Path(), content)
	}
	if guard := n.index.guard.Load(); guard != nil {
		file.Guard = *guard
	}
	return file, nil
}

// Text reads the file that a path leads to, and says what is wrong if there is none.
func (x *Index) Text(path string, limit int64) (*source.File, error) {
	file, err := x.Find(path)
	switch {
	case err != nil:
		return nil, nameError(path, err)
	case file == nil:
		return nil, &source.Error{Path: path, Cause: "no such file"}
	case file.IsDir():
		return nil, &source.Error{Path: path, Cause: "a folder, where a file is needed"}
	}
	return file.Text(limit)
}

// OptionalText is Text for a file that need not exist, and gives nil if there is none.
func (x *Index) OptionalText(path string, limit int64) (*source.File, error) {
	if file, err := x.Find(path); err == nil && !file.IsFile() {
		return nil, nil
	}
	return x.Text(path, limit)
}

func (n *Node) named(err error) error {
	if err == nil {
		return nil
	}
	return nameError(n.Path(), err)
}

func nameError(path string, err error) error {
	_, unavailable := errors.AsType[*UnavailableError](err)
	if _, named := errors.AsType[*source.Error](err); err == nil || named || unavailable {
		return err
	}
	if wrapper, ok := errors.AsType[*fs.PathError](err); ok {
		err = wrapper.Err
	}
	return &source.Error{Path: path, Cause: "cannot be read: " + err.Error(), Unread: true, Err: err}
}
