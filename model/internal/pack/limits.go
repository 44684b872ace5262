package pack

import (
	"errors"
	"strings"
)

// MaxSize is the unpacked size at which a package is refused.
const MaxSize = 2 << 30

// A name costs memory even if its file is empty, and compresses to next to nothing.
const (
	maxEntries   = 500_000
	maxNameBytes = 64 << 20
)

// The errors that refuse a package at a limit.
var (
	ErrTooLarge = errors.New("it unpacks to 2 GB or more, which is mapview's limit")
	ErrTooMany  = errors.New("it has more than 500,000 files and folders, or 64 MB of their names, which is mapview's limit")
)

// tally is what a package has used of the limits.
type tally struct {
	bytes              uint64
	entries, nameBytes int
	folders            map[string]bool
}

// add counts an entry, and the folders that its clean name implies.
func (t *tally) add(name string, size uint64) error {
	if size >= MaxSize-t.bytes {
		return ErrTooLarge
	}
	if t.folders == nil {
		t.folders = map[string]bool{}
	}
	t.bytes, t.entries, t.nameBytes = t.bytes+size, t.entries+1, t.nameBytes+len(name)
	for end := strings.LastIndexByte(name, '/'); end > 0 && !t.folders[name[:end]]; end = strings.LastIndexByte(name[:end], '/') {
		t.folders[name[:end]] = true
	}
	if t.entries+len(t.folders) > maxEntries || t.nameBytes > maxNameBytes {
		return ErrTooMany
	}
	return nil
}
