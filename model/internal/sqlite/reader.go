package sqlite

import (
	"os"
	"sync"
)

// Reader looks up keys in a table that another program may be writing to. It must not be copied.
type Reader struct {
	Name, Table string

	mu      sync.Mutex
	opened  *Table
	version version
}

// version changes with each write and each checkpoint.
type version [2]struct{ size, time int64 }

func (r *Reader) currentVersion() (v version) {
	for i, name := range []string{r.Name, r.Name + logSuffix} {
		if info, err := os.Stat(name); err == nil {
			v[i].size, v[i].time = info.Size(), info.ModTime().UnixNano()
		}
	}
	return v
}

// Lookup is Table.Lookup. A checkpoint moves pages, so an answer counts only if the files were the same before and after it.
func (r *Reader) Lookup(key string) (row []byte, err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	const attempts = 3
	for range attempts {
		if now := r.currentVersion(); r.opened == nil || now != r.version {
			r.version = now
			r.opened, err = Open(r.Name, r.Table)
		}
		if r.opened != nil {
			row, err = r.opened.Lookup(key)
		}
		if r.currentVersion() == r.version {
			return row, err
		}
	}
	return nil, errDamaged
}
