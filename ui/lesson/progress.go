package lesson

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/pelletier/go-toml/v2"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/store"
	"github.com/mapview-app/mapview/model/tomldoc"
	"github.com/mapview-app/mapview/model/tree"
)

const progressVersion = 1

// Progress is which lessons are done, for the terminal and the window alike. It belongs to one goroutine.
// Its zero value remembers nothing beyond this run.
type Progress struct {
	done []string
	// file is empty if nothing may be written.
	file string
}

type progressFile struct {
	Version int      `toml:"version"`
	Done    []string `toml:"done,multiline"`
}

// OpenProgress reads the user's progress. If it cannot, it returns the error beside a Progress that leaves the file alone.
func OpenProgress() (*Progress, error) {
	dir, err := os.UserConfigDir()
	if err != nil {
		return &Progress{}, err
	}
	file := filepath.Join(dir, "mapview", "progress.toml")
	done, err := readProgress(file)
	if err != nil {
		return &Progress{}, err
	}
	return &Progress{done: done, file: file}, nil
}

func readProgress(file string) ([]string, error) {
	stored, err := os.ReadFile(file)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	var saved progressFile
	if err == nil {
		err = tomldoc.Decode(source.Decode(tree.FromOS("/", file), stored), progressVersion, &saved)
	}
	return saved.Done, err
}

// IsDone reports whether the lesson with an ID has been finished.
func (p *Progress) IsDone(id string) bool { return slices.Contains(p.done, id) }

// MarkDone notes that a lesson is finished, and saves that. It keeps what another run has saved in the meantime.
func (p *Progress) MarkDone(id string) error {
	if p.done = append(p.done, id); p.file == "" {
		return nil
	}
	saved, err := readProgress(p.file)
	if err != nil {
		return err
	}
	p.done = slices.Compact(slices.Sorted(slices.Values(append(p.done, saved...))))
	if err := os.MkdirAll(filepath.Dir(p.file), 0o700); err != nil {
		return err
	}
	return store.WriteFile(p.file, func(w io.Writer) error {
		return toml.NewEncoder(w).Encode(progressFile{Version: progressVersion, Done: p.done})
	})
}
