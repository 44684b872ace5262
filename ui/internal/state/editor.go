package state

import (
	"errors"
	"fmt"
	"os"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/editor"
)

// OpenInEditor shows a file of the project in the user's editor, or tells the user why it cannot.
// The path is absolute in the project's tree, or relative to its root. Lines count from 1, and 0 is the top.
func (s *State) OpenInEditor(path string, line int) {
	project := s.Project
	if project == nil {
		return
	}
	path = tree.FromOS(project.Root, tree.ToOS(path))
	go func() {
		err := project.onDisk(path)
		if err == nil {
			err = editor.Open(tree.ToOS(path), line)
		}
		if err != nil {
			s.Dispatch(func() { s.Tell(fmt.Sprintf("Cannot open %s in the editor: %v.", tree.Short(project.Root, path), err)) })
		}
	}()
}

// onDisk says why the file that the window shows is not the one at that path on the disk.
func (p *Project) onDisk(path string) error {
	if p.Origin.Tree != tree.Disk() {
		return errors.New("the demo is built into mapview, and is not on disk")
	}
	if p.Origin.Revision != "" {
		return fmt.Errorf("this is the file as it was at %s, which is not on disk", p.Origin.Revision)
	}
	switch info, err := os.Stat(tree.ToOS(path)); {
	case err != nil && p.Locked:
		return errors.New("it is not on disk, since the packages are not installed")
	case err != nil:
		return errors.New("it is not on disk")
	case !info.Mode().IsRegular():
		return errors.New("it is not a file")
	}
	return nil
}
