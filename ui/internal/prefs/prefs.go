// Package prefs is what the window remembers from one run to the next.
package prefs

import (
	"slices"

	"github.com/mapview-app/mapview/ui/internal/userfile"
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
	// TextSize is in percent, and 0 for the usual.
	TextSize int `toml:"text_size,omitempty"`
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
	// file is nil if nothing may be written.
	file  *userfile.File[Values]
	saved chan struct{}
}

// Open reads the user's preferences. If it cannot, it returns the error beside a store that leaves the file alone until it is mended.
func Open() (*Store, error) {
	file, values, err := userfile.Open[Values]("preferences.toml", version)
	return &Store{Values: values, file: file}, err
}

// Change alters the values at once, and the file in the background. The function is called for each.
func (s *Store) Change(change func(*Values)) {
	change(&s.Values)
	if s.file == nil {
		return
	}
	earlier, saved, onError := s.saved, make(chan struct{}), s.OnError
	s.saved = saved
	go func() {
		defer close(saved)
		if earlier != nil {
			<-earlier
		}
		err := s.file.Update(func(v *Values) {
			v.Version = version
			change(v)
		})
		if err != nil && onError != nil {
			onError(err)
		}
	}()
}

// Wait returns when every change has been saved, or has failed to be.
func (s *Store) Wait() {
	if s.saved != nil {
		<-s.saved
	}
}
