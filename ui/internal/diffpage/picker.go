package diffpage

import (
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// side picks one of the two things to compare.
type side struct {
	*fyne.Container
	entry *kit.Entry
}

// newSide makes a picker. Fallback says what an empty name stands for.
func newSide(s *state.State, label, fallback string, onChoose func()) *side {
	sd := &side{entry: kit.NewEntry()}
	sd.entry.PlaceHolder, sd.entry.TextStyle.Monospace = strings.ToLower(fallback), true
	sd.entry.OnSubmitted = func(string) { onChoose() }
	choose := func(name string) {
		sd.set(name)
		onChoose()
	}
	onDisk := func(path string) { choose(tree.ToOS(path)) }
	picker := kit.NewPicker("Choose", func() []*fyne.MenuItem {
		near := here(s).Path
		items := []*fyne.MenuItem{
			kit.Choice(fallback, sd.name() == "", func() { choose("") }),
			fyne.NewMenuItem("A lockfile, map or page…", func() { kit.PickFile(s.Window, near, onDisk) }),
			fyne.NewMenuItem("A folder…", func() { kit.PickFolder(s.Window, near, onDisk) }),
		}
		if p := s.Project; p != nil {
			items = append(items, kit.RevisionChoices(sd.name(), choose, p.Refs, p.Commits)...)
		}
		return items
	})
	sd.Container = container.NewBorder(nil, nil, kit.NewLabel(kit.Muted(label)), picker, sd.entry)
	return sd
}

func (sd *side) name() string { return strings.TrimSpace(sd.entry.Text) }

func (sd *side) set(name string) {
	sd.entry.SetText(name)
	sd.entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd})
}

// here is the folder in which the names of the sides are read.
func here(s *state.State) model.Folder {
	switch {
	case s.Project != nil:
		return model.Folder{Tree: s.Project.Origin.Tree, Path: s.Project.Root}
	case s.Load.Origin.Tree != nil:
		return s.Load.Origin.Folder
	}
	return model.Folder{Tree: tree.Disk(), Path: "/"}
}

// folderFor lets two paths of the disk be compared while the demo, which is not on it, is open.
func folderFor(s *state.State, place state.Place) model.Folder {
	folder := here(s)
	if folder.Tree != tree.Disk() && filepath.IsAbs(place.Old) && filepath.IsAbs(place.New) {
		return model.Folder{Tree: tree.Disk(), Path: "/"}
	}
	return folder
}
