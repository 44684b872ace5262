package publish

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/pack"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

func (p *Package) list() error {
	listing, err := pack.List(p.request())
	if err != nil {
		return err
	}
	files := pack.Files{}
	for _, name := range listing.Names {
		files[name] = p.checkout.At(name).Bytes
	}
	if err := p.addBundled(files); err != nil {
		return err
	}
	p.Files, p.contents, p.omitted = slices.Sorted(maps.Keys(files)), files.Folder(), listing.Omitted
	return nil
}

func (p *Package) request() pack.Request {
	k := p.packer
	r := pack.Request{Dir: p.checkout, Files: pack.FilesField(p.manifest), Entries: p.entries(), AsNpm12: k.manager.asNpm12}
	if k.manager.readsAbove && slices.Contains(k.places, tree.Rel(k.root.Path(), p.Dir)) {
		for dir := p.checkout; dir != k.root && dir != dir.Parent(); dir = dir.Parent() {
			r.Above = slices.Insert(r.Above, 0, dir.Parent())
		}
	}
	return r
}

// entries are the files that are packed since a field names them.
func (p *Package) entries() (names []string) {
	for field := range strings.FieldsSeq(p.packer.manager.entries) {
		if field != "bin" && p.Field(field).Str() != "" {
			// npm takes it as it is written, so "./index.js" names nothing.
			names = append(names, p.Field(field).Str())
		}
	}
	if !has(p.packer.manager.entries, "bin") {
		return names
	}
	for _, file := range p.Commands() {
		names = append(names, path.Clean(file.Str()))
	}
	if folder := p.Field("directories").Get("bin").Str(); folder != "" && p.Field("bin") == nil {
		files, _ := p.checkout.At(folder).Files(nil) // The listing meets the same error.
		for _, file := range files {
			names = append(names, path.Join(folder, file))
		}
	}
	return names
}

// bundles reports whether a dependency goes into the tarball.
func (p *Package) bundles(name string) bool {
	field := cmp.Or(p.Field("bundleDependencies"), p.Field("bundledDependencies"))
	return field.IsTrue() && p.Field("dependencies").Member(name) != nil || slices.Contains(field.Strings(), name)
}

// addBundled adds the bundled dependencies that are installed, with all that they depend on.
func (p *Package) addBundled(files pack.Files) error {
	type need struct {
		name string
		// from is the folder that needs it, and place is where that goes in the tarball.
		from  *tree.Node
		place string
	}
	var needs []need
	for _, name := range slices.Concat(p.Field("dependencies").Keys(), p.Field("optionalDependencies").Keys()) {
		if p.bundles(name) {
			needs = append(needs, need{name: name, from: p.home})
		}
	}
	for placed := map[string]*tree.Node{}; len(needs) > 0; needs = needs[1:] {
		n := needs[0]
		dir, _ := nearest(n.from, n.name)
		m, _ := manifest.In(dir)
		place := "node_modules/" + n.name
		isNested := dir != nil && tree.Within(n.from.Path(), dir.Path())
		if m == nil || placed[place] == dir || strings.Count(n.place, "node_modules/") > deepestBundle {
			continue
		}
		if isNested || placed[place] != nil {
			place = path.Join(n.place, place)
		}
		if placed[place] != nil {
			continue
		}
		placed[place] = dir
		if err := addPackage(files, place, dir, m); err != nil {
			return err
		}
		for _, name := range slices.Concat(m.Field("dependencies").Keys(), m.Field("optionalDependencies").Keys()) {
			needs = append(needs, need{name, dir, place})
		}
	}
	return nil
}

// deepestBundle ends the nesting of two versions that depend on each other.
const deepestBundle = 10

func addPackage(files pack.Files, place string, dir *tree.Node, m *manifest.Manifest) error {
	r := pack.Request{Dir: dir, IsInstalled: tree.InNodeModules(dir.Path()), Files: pack.FilesField(m),
		Entries: []string{m.Field("main").Str()}}
	listing, err := pack.List(r)
	for _, name := range listing.Names {
		files[place+"/"+name] = dir.At(name).Bytes
	}
	return err
}

// nearest is the copy of a package that a folder gets, or nil.
func nearest(dir *tree.Node, name string) (*tree.Node, error) {
	for ; dir != nil && graph.IsName(name); dir = dir.Parent() {
		if found, err := dir.Find("node_modules/" + name); found.IsDir() || err != nil {
			return found, err
		}
		if dir == dir.Parent() {
			break
		}
	}
	return nil, nil
}
