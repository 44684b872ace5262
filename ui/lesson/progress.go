package lesson

import (
	"slices"

	"github.com/mapview-app/mapview/ui/internal/userfile"
)

const progressVersion = 1

// Progress is which lessons are done, for the terminal and the window alike. It belongs to one goroutine.
// Its zero value remembers nothing beyond this run.
type Progress struct {
	done []string
	// file is nil if nothing may be written.
	file *userfile.File[savedProgress]
}

type savedProgress struct {
	Version int      `toml:"version"`
	Done    []string `toml:"done,multiline"`
}

// OpenProgress reads the user's progress. If it cannot, it returns the error beside a Progress that leaves the file alone until it is mended.
func OpenProgress() (*Progress, error) {
	file, saved, err := userfile.Open[savedProgress]("progress.toml", progressVersion)
	return &Progress{done: saved.Done, file: file}, err
}

// IsDone reports whether the lesson with an ID has been finished.
func (p *Progress) IsDone(id string) bool { return slices.Contains(p.done, id) }

// MarkDone notes that a lesson is finished, and saves that. It keeps what another run has saved in the meantime.
func (p *Progress) MarkDone(id string) error {
	p.done = append(p.done, id)
	if p.file == nil {
		return nil
	}
	return p.file.Update(func(saved *savedProgress) {
		p.done = slices.Compact(slices.Sorted(slices.Values(append(p.done, saved.Done...))))
		*saved = savedProgress{Version: progressVersion, Done: p.done}
	})
}
