package state

import (
	"path"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/tree"
)

// Origin is where a project is loaded from.
type Origin struct {
	model.Folder
	// Revision, if set, is the git revision to show in place of the folder's own files.
	Revision string
	// Fetch allows downloads. The user is asked first.
	Fetch bool
	// Earlier is the path of an older version to compare it with, if one comes with it.
	Earlier string
	// Example is an import to show first, if one comes with it.
	Example Place
	// Start is the place to open on, if it has a View.
	Start Place
	Maps  Maps
	// Program is what --program says. Like the maps, it means nothing to the next project.
	Program string
}

// Maps are what --import-map, --base-url and --package-map say, with absolute paths.
type Maps struct{ ImportMap, BaseURL, PackageMap string }

// Demo is the origin of the demo.
func Demo() Origin {
	now, before := model.Demo()
	return Origin{Folder: now, Earlier: path.Join("..", path.Base(before.Path)), Example: Place{View: Trace, Specifier: "lumen-dom/server", From: "src/render.js"}}
}

func (o Origin) open(downloads *model.Downloads) (*model.Project, error) {
	files := o.Tree
	if o.Revision != "" {
		var err error
		files, err = git.At(o.folder(), o.Revision)
		if err != nil {
			return nil, err
		}
	}
	return model.Options{Fetch: downloads, ImportMap: o.Maps.ImportMap != ""}.Open(files, o.Path)
}

// folder is the origin's own folder, since it may be a file.
func (o Origin) folder() string {
	if tree.NewIndex(o.Tree).At(o.Path).IsFile() {
		return tree.Parent(o.Path)
	}
	return o.Path
}

func (o Origin) revisions(root string) (refs, commits []git.Revision, err error) {
	if o.Tree != tree.Disk() {
		return nil, nil, nil
	}
	repository, err := git.Open(root)
	if err != nil {
		return nil, nil, err
	}
	return repository.Recent(model.LockfileNames())
}
