package locked

import (
	"path"

	"github.com/mapview-app/mapview/model/internal/pack"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// published is a folder with only what its "files" would put in a tarball.
func published(dir *tree.Node) (*tree.Node, error) {
	m, _ := manifest.In(dir)
	listed := pack.FilesField(m)
	if listed == nil {
		return dir, nil
	}
	entries := []string{path.Clean(m.Field("main").Str()), path.Clean(m.Field("bin").Str())}
	listing, err := pack.List(pack.Request{Dir: dir, Files: listed, Entries: entries})
	files := pack.Files{}
	for _, name := range listing.Names {
		files[name] = dir.At(name).Bytes
	}
	return files.Folder(), err
}
