package diffpage

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/kit"
	"github.com/mapview-app/mapview/ui/state"
)

// side picks one of the two things to compare.
type side struct {
	*fyne.Container
	path *widget.Entry
	// chosen has no tree until something is chosen.
	chosen   model.Folder
	onChoose func()
}

func newSide(s *state.State, label string, onChoose func()) *side {
	sd := &side{path: widget.NewEntry(), onChoose: onChoose}
	sd.path.PlaceHolder, sd.path.TextStyle.Monospace = "a lockfile or folder", true
	root := func() string {
		if s.Project == nil {
			return ""
		}
		return s.Project.Root
	}
	onDisk := func(path string) { sd.choose(model.Folder{Tree: tree.Disk(), Path: path}) }
	sd.path.OnSubmitted = func(text string) {
		switch text = strings.TrimSpace(text); {
		case text == "":
			sd.choose(model.Folder{})
		case sd.chosen.Tree != nil && text == tree.ToOS(sd.chosen.Path):
			sd.choose(sd.chosen)
		default:
			onDisk(tree.FromOS(cmp.Or(root(), s.Load.Origin.Path, "/"), text))
		}
	}
	picker := kit.NewPicker("Choose", func() []*fyne.MenuItem {
		items := []*fyne.MenuItem{
			fyne.NewMenuItem("A lockfile…", func() { kit.PickFile(s.Window, root(), onDisk) }),
			fyne.NewMenuItem("A folder…", func() { kit.PickFolder(s.Window, root(), onDisk) }),
		}
		if p := s.Project; p != nil {
			items = append(items, fyne.NewMenuItem("The open project", func() { sd.choose(current(p)) }))
		}
		return items
	})
	sd.Container = container.NewBorder(nil, nil, kit.NewLabel(kit.Muted(label)), picker, sd.path)
	return sd
}

func current(p *state.Project) model.Folder { return model.Folder{Tree: p.Origin.Tree, Path: p.Root} }

func (sd *side) set(folder model.Folder) {
	sd.chosen = folder
	sd.path.SetText(tree.ToOS(folder.Path))
	sd.path.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd})
}

func (sd *side) choose(folder model.Folder) {
	sd.set(folder)
	sd.onChoose()
}
