package tree

import (
	"bytes"
	"encoding/binary"
	"sync"
	"syscall"
)

// The offsets in the kernel's linux_dirent64.
const (
	direntLength = 16
	direntType   = 18
	direntName   = 19
)

type listing struct {
	records [16 << 10]byte
	entries []Entry
}

var listings = sync.Pool{New: func() any { return new(listing) }}

// readDir asks the kernel itself, since package os spends a further system call on each folder and an object on each entry.
// Whatever is unusual, errors too, is left to os.
func readDir(dir string) ([]Entry, error) {
	fd, err := syscall.Open(dir, syscall.O_RDONLY|syscall.O_DIRECTORY|syscall.O_CLOEXEC, 0)
	if err != nil {
		return readDirPortably(dir)
	}
	defer syscall.Close(fd)
	l := listings.Get().(*listing)
	defer listings.Put(l)
	for l.entries = l.entries[:0]; ; {
		n, err := syscall.Getdents(fd, l.records[:])
		if err != nil || !l.add(l.records[:n]) {
			return readDirPortably(dir)
		}
		if n == 0 {
			return append([]Entry(nil), l.entries...), nil
		}
	}
}

// add fails on a file system that does not give the kinds of its entries.
func (l *listing) add(records []byte) bool {
	for len(records) > 0 {
		length := binary.NativeEndian.Uint16(records[direntLength:])
		name, _, _ := bytes.Cut(records[direntName:length], []byte{0})
		kind := File
		switch records[direntType] {
		case syscall.DT_UNKNOWN:
			return false
		case syscall.DT_DIR:
			kind = Dir
		case syscall.DT_LNK:
			kind = Link
		}
		if string(name) != "." && string(name) != ".." {
			l.entries = append(l.entries, Entry{Name: string(name), Kind: kind})
		}
		records = records[length:]
	}
	return true
}
