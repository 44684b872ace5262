package state

import (
	"strings"
	"sync"

	"github.com/mapview-app/mapview/ui/internal/prefs"
	"github.com/mapview-app/mapview/ui/lesson"
)

// Recall reads the user's preferences and progress, and tells once of each that cannot be read or saved.
// It comes before any view is made.
func (s *State) Recall() {
	var lines []string
	var err error
	s.Preferences, err = prefs.Open()
	if err != nil {
		lines = append(lines, "Your preferences cannot be read, and are left as they are: "+err.Error())
	} else {
		var once sync.Once
		s.Preferences.OnError = func(err error) {
			once.Do(func() { s.Dispatch(func() { s.Tell("Your preferences are not remembered: " + err.Error()) }) })
		}
	}
	s.Progress, err = lesson.OpenProgress()
	if err != nil {
		lines = append(lines, "Your progress in the lessons cannot be read, and is left as it is: "+err.Error())
	}
	s.Tell(strings.Join(lines, "\n"))
}

// Prefer changes what the window remembers.
func (s *State) Prefer(change func(*prefs.Values)) {
	s.Preferences.Change(change)
	s.PreferencesChanged.emit()
}
