package state

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/bluekeyes/go-gitdiff/gitdiff"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/store"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// edit is a change to one file of the project, with all that it takes to undo it.
type edit struct {
	path string
	// before is nil if there was no such file.
	before, after []byte
	// left is where the user was when they asked for it.
	left Place
}

// CanApply reports whether a fix has a patch, and the project has files to write it to. An earlier revision has none.
func (s *State) CanApply(fix trace.Fix) bool {
	return fix.Patch != "" && !fix.Span.IsZero() && s.Project.Origin.Revision == ""
}

// Apply writes a fix's patch and goes on to a place, or tells the user why it has written nothing. The demo changes in memory.
func (s *State) Apply(fix trace.Fix, then Place) {
	name := tree.Short(s.Project.Root, fix.Span.File.Path)
	e, err := s.Project.editFor(fix)
	if err == nil {
		err = s.replace(e.path, e.before, e.after)
	}
	if err != nil {
		s.Tell(fmt.Sprintf("The fix is not applied to %s: %v.", name, err))
		return
	}
	e.left = s.Place
	s.applied = append(s.applied, e)
	s.Go(then)
	s.Offer("Applied the fix to "+name+".", Action{"Undo", s.Undo})
}

// CanUndo reports whether a fix has been applied to this project.
func (s *State) CanUndo() bool { return len(s.applied) > 0 }

// Undo takes back the last fix that was applied, unless its file has changed since.
func (s *State) Undo() {
	if !s.CanUndo() {
		return
	}
	last := len(s.applied) - 1
	e, name := s.applied[last], tree.Short(s.Project.Root, s.applied[last].path)
	if err := s.replace(e.path, e.after, e.before); err != nil {
		s.Tell(fmt.Sprintf("The fix to %s is not undone: %v.", name, err))
		return
	}
	s.applied = slices.Delete(s.applied, last, last+1)
	s.Go(e.left)
	s.Tell("Undid the fix to " + name + ".")
}

var errChanged = errors.New("the file has changed since mapview read it")

// editFor applies a patch to the very text that it was made from, so that no line can have moved.
func (p *Project) editFor(fix trace.Fix) (e edit, err error) {
	e.path = fix.Span.File.Path
	if e.before, err = p.stored(e.path); err != nil {
		return e, err
	}
	if source.Decode(e.path, e.before).Text != fix.Span.File.Text {
		return e, errChanged
	}
	changes, _, err := gitdiff.Parse(strings.NewReader(fix.Patch))
	if err != nil {
		return e, err
	}
	if len(changes) != 1 {
		return e, errors.New("its patch is not for one file")
	}
	var after bytes.Buffer
	err = gitdiff.Apply(&after, bytes.NewReader(e.before), changes[0])
	e.after = after.Bytes()
	return e, err
}

// stored is a file as it is now. It refuses any that is not the project's own, however a link leads to it.
func (p *Project) stored(path string) ([]byte, error) {
	if !p.Origin.isLive() {
		return p.Files.At(path).Bytes(script.MaxSize)
	}
	actual := tree.RealPath(path)
	if !tree.Within(p.Root, actual) || tree.InNodeModules(actual[len(p.Root):]) {
		return nil, errors.New("it is not one of the project's own files")
	}
	return tree.Disk().Read(actual, script.MaxSize)
}

// replace writes a file whole or not at all, and only if it still has the text that is expected.
func (s *State) replace(path string, expected, text []byte) error {
	if s.Project.Origin.Revision != "" {
		return errors.New("the window shows an earlier revision")
	}
	switch now, err := s.Project.stored(path); {
	case err != nil:
		return err
	case !bytes.Equal(now, expected):
		return errChanged
	case !s.Project.Origin.isLive():
		return s.changeInMemory(tree.Change{Path: path, Text: string(text)})
	}
	// That undoes the making of a file.
	if text == nil {
		defer s.Reload()
		return os.Remove(tree.ToOS(path))
	}
	const ownerMayWrite = 0o200
	if info, err := os.Stat(tree.ToOS(path)); err == nil && info.Mode()&ownerMayWrite == 0 {
		return errors.New("the file is read-only")
	}
	err := store.WriteFile(tree.ToOS(path), func(w io.Writer) error {
		_, err := w.Write(text)
		return err
	})
	if err == nil {
		s.takeIn([]string{tree.ToOS(path)})
	}
	return err
}

func (s *State) changeInMemory(change tree.Change) error {
	project := s.Project.with(change)
	if project == nil {
		return errors.New("the project would no longer open")
	}
	s.swap(project, s.initial)
	return nil
}
