package state

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/store"
	"github.com/mapview-app/mapview/model/tree"
)

// CanRecord reports that the window shows the files on disk, in which a command would run.
func (s *State) CanRecord() bool { return s.Project != nil && s.Project.Origin.isLive() }

// ApplyConfig gives mapview.toml a new text, unless the file has changed since a project was read.
func (s *State) ApplyConfig(read *model.Project, text string) {
	e := edit{path: tree.Join(read.Root, model.ConfigName), after: []byte(text), left: s.Place}
	var err error
	switch had := read.Config.File; {
	case !s.CanRecord() || s.Project.Root != read.Root:
		err = errors.New("the window shows another project")
	case had == nil:
		err = s.create(e.path, e.after)
	default:
		if e.before, err = s.Project.stored(e.path); err == nil && source.Decode(e.path, e.before).Text != had.Text {
			err = errChanged
		} else if err == nil {
			err = s.replace(e.path, e.before, e.after)
		}
	}
	if err != nil {
		s.Tell(fmt.Sprintf("Nothing is written to %s: %v.", model.ConfigName, err))
		return
	}
	s.applied = append(s.applied, e)
	s.Offer("Wrote "+model.ConfigName+".", Action{"Undo", s.Undo})
}

func (s *State) create(path string, text []byte) error {
	if _, err := os.Lstat(tree.ToOS(path)); !errors.Is(err, fs.ErrNotExist) {
		return errChanged
	}
	err := store.WriteFile(tree.ToOS(path), func(w io.Writer) error {
		_, err := w.Write(text)
		return err
	})
	if err == nil {
		s.Reload()
	}
	return err
}
