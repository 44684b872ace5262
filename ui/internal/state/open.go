package state

import (
	"os"
	"path"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
)

// OpenPath opens a folder or file of the disk. A source file opens its project, ready to trace an import from that file.
func (s *State) OpenPath(name string) {
	origin := Origin{Folder: model.Folder{Tree: tree.Disk(), Path: name}}
	switch {
	case path.Base(name) == "package.json", path.Base(name) == model.ConfigName:
		origin.Path = tree.Parent(name)
	case script.MayImport(name) && !script.IsPage(name) && tree.NewIndex(origin.Tree).At(name).IsFile():
		origin.Path, origin.Start = tree.Parent(name), Place{View: Trace, From: tree.RealPath(name)}
	}
	s.Open(origin)
}

// OpenNested opens a project inside this one, at the same revision. Its folder is relative to the root.
func (s *State) OpenNested(dir string, start Place) {
	outer := s.Project.Origin
	s.Open(Origin{Folder: model.Folder{Tree: outer.Tree, Path: tree.Join(s.Project.Root, dir)}, Revision: outer.Revision, Start: start})
}

// SaveFolder is where to suggest saving a file: the project's root if that is on disk, else the user's home.
func (s *State) SaveFolder() string {
	if s.Project != nil && s.Project.Origin.Tree == tree.Disk() {
		return s.Project.Root
	}
	home, _ := os.UserHomeDir() // Without one, the user types a folder.
	return tree.FromOS("/", home)
}

// Recent are the paths on the disk of the projects that were opened last, the newest first.
func (s *State) Recent() []string {
	var paths []string
	for _, name := range s.Preferences.Recent {
		paths = append(paths, tree.FromOS("/", name))
	}
	return paths
}

// reopenPath is the path that opens the project again: its root, unless it was opened by a file.
func (p *Project) reopenPath() string {
	if p.Origin.folder() != p.Origin.Path {
		return p.Origin.Path
	}
	return p.Root
}
