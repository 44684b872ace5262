// Package prefs is what the window remembers from one run to the next.
package prefs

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

const (
	version    = 1
	mostRecent = 8
)

// Values are the contents of the file.
type Values struct {
	Version int    `toml:"version"`
	Theme   string `toml:"theme,omitempty"`
	Width   int    `toml:"width,omitempty"`
	Height  int    `toml:"height,omitempty"`
	// Recent are paths of this system, the newest first.
	Recent []string `toml:"recent,omitempty,multiline"`
}

// Remember puts a path first among the recent ones.
func (v *Values) Remember(path string) {
	recent := []string{path}
	for _, older := range v.Recent {
		if len(recent) < mostRecent && !slices.Contains(recent, older) {
			recent = append(recent, older)
		}
	}
	v.Recent = recent
}

// Store belongs to one goroutine. Its zero value remembers nothing beyond this run.
type Store struct {
	Values
	// OnError, if set, is told on another goroutine of each change that could not be saved.
	OnError func(error)
	// file is empty if nothing may be written.
	file  string
	saved chan struct{}
}

// Open reads the user's preferences. If it cannot, it returns the error beside a store that leaves the file alone.
func Open() (*Store, error) {
	dir, err := os.UserConfigDir()
	if err != nil {
		return &Store{}, err
	}
	file := filepath.Join(dir, "mapview", "preferences.toml")
	values, err := read(file)
	if err != nil {
		return &Store{}, err
	}
	return &Store{Values: values, file: file}, nil
}

func read(file string) (Values, error) {
	values := Values{Version: version}
	stored, err := os.ReadFile(file)
	if errors.Is(err, fs.ErrNotExist) {
		return values, nil
	}
	if err == nil {
		err = tomldoc.Decode(source.Decode(tree.FromOS("/", file), stored), version, &values)
	}
	return values, err
}

// Change alters the values at once, and the file in the background. The function is called for each.
func (s *Store) Change(change func(*Values)) {
	if change(&s.Values); s.file == "" {
		return
	}
	earlier, saved := s.saved, make(chan struct{})
	s.saved = saved
	go func() {
		defer close(saved)
		if earlier != nil {
			<-earlier
		}
		if err := save(s.file, change); err != nil && s.OnError != nil {
			s.OnError(err)
		}
	}()
}

// save reads the file afresh, so as to keep what another window has written since.
func save(file string, change func(*Values)) error {
	values, err := read(file)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(file), 0o700); err != nil {
		return err
	}
	change(&values)
	return store.WriteFile(file, func(w io.Writer) error { return toml.NewEncoder(w).Encode(values) })
}

// Wait returns when every change has been saved, or has failed to be.
func (s *Store) Wait() {
	if s.saved != nil {
		<-s.saved
	}
}
