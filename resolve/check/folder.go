package check

import (
	"cmp"
	"path"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// folder is what the files of one folder have in common.
type folder struct {
	*tree.Node
	// manifests are those from the folder up to the root, the nearest first.
	manifests []*manifest.Manifest
	// broken is the fault of the nearest of them that cannot be read. What is declared here is then unknown.
	broken error
}

func (c *checker) folder(name string) *folder {
	return c.folders.Get(name, func() *folder {
		f := &folder{Node: c.root.At(name)}
		if m, _ := manifest.In(f.Node); m != nil {
			f.manifests = append(f.manifests, m)
		}
		_, f.broken = manifest.Valid(f.Node)
		if name != "." {
			outer := c.folder(path.Dir(name))
			f.manifests, f.broken = append(f.manifests, outer.manifests...), cmp.Or(f.broken, outer.broken)
		}
		return f
	})
}

// owner is the manifest of the folder's package. One that only sets "type" makes no package.
func (f *folder) owner() *manifest.Manifest {
	for i, m := range f.manifests {
		if m.Name != "" || i == len(f.manifests)-1 || m.Field("dependencies") != nil || m.Field("devDependencies") != nil {
			return m
		}
	}
	return nil
}
