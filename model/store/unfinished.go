package store

import (
	"os"
	"sync"
)

// unfinished has the temporary files that are being written.
var unfinished = struct {
	sync.Mutex
	files map[string]*os.File
}{files: map[string]*os.File{}}

func begin(temporary string) (*os.File, error) {
	unfinished.Lock()
	defer unfinished.Unlock()
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err == nil {
		unfinished.files[temporary] = file
	}
	return file, err
}

func end(temporary string) {
	unfinished.Lock()
	defer unfinished.Unlock()
	delete(unfinished.files, temporary)
	_ = os.Remove(temporary) // After a rename there is none.
}

// Abandon removes what unfinished writes have written, and holds up every write for good. It is for a program about to exit.
func Abandon() {
	unfinished.Lock()
	for name, file := range unfinished.files {
		_ = file.Close() // Windows removes no open file.
		_ = os.Remove(name)
	}
}
