// Package publish gives a package as its tarball has it, and the project of a user who has installed that.
package publish

import (
	"bytes"
	"cmp"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/pack"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// Package is a tarball, or what would be packed into one.
type Package struct {
	Name string
	// Dir is the folder that is packed, or the tarball's path. Manager is whose rules apply, and is empty for a tarball.
	Dir, Manager string
	// Files are the paths in the tarball, in order. There are none if publishConfig.directory is not there.
	Files []string
	// Unapplied are the fields of publishConfig that another manager would apply.
	Unapplied []*jsondoc.Member

	packer   *Packer
	manifest *manifest.Manifest
	// overrides come from publishConfig.
	overrides map[string]*jsondoc.Member
	fields    *jsondoc.Value
	// checkout is nil for a tarball. home is where the dependencies are installed.
	contents, checkout, home *tree.Node
	omitted                  map[string]pack.Omission
}

// Packer packs the folders of one project, each once. It is not safe for concurrent use.
type Packer struct {
	project *model.Project
	manager manager
	root    *tree.Node
	// places are the workspaces' folders, relative to the root, and named has them by their names.
	places []string
	named  map[string]*tree.Node
	packed map[*tree.Node]*Package
}

// NewPacker finds a project's workspaces and its package manager.
func NewPacker(project *model.Project) (*Packer, error) {
	k := &Packer{
		project: project, manager: managerOf(project), root: project.Files.At(project.Root),
		named: map[string]*tree.Node{}, packed: map[*tree.Node]*Package{},
	}
	patterns, err := workspace.Declared(k.root)
	k.places = patterns.Find(k.root)
	for _, place := range k.places {
		if m, _ := manifest.In(k.root.At(place)); m != nil {
			k.named[m.Name] = k.root.At(place)
		}
	}
	return k, err
}

// Public lists the folders of the root and the workspaces that have a name and are not private, or whose manifest cannot be read.
func (k *Packer) Public() (dirs []*tree.Node) {
	for _, place := range append([]string{"."}, k.places...) {
		m, err := manifest.Valid(k.root.At(place))
		if err != nil || m != nil && m.Name != "" && !m.Field("private").IsTrue() {
			dirs = append(dirs, k.root.At(place))
		}
	}
	return dirs
}

// Pack lists what the project's package manager would pack of a folder. It runs no script.
func (k *Packer) Pack(dir *tree.Node) (*Package, error) {
	if known := k.packed[dir]; known != nil {
		return known, nil
	}
	p := &Package{Dir: dir.Path(), Manager: k.manager.name, packer: k, home: dir}
	if err := p.readManifest(dir); err != nil {
		return nil, err
	}
	if inner := p.Field("publishConfig"); inner != nil && inner.Get("directory").Str() != "" && k.manager.takesDirectory {
		p.Dir = tree.FromOS(dir.Path(), inner.Get("directory").Str())
		if dir = k.project.Files.At(p.Dir); !dir.At("package.json").IsFile() {
			p.contents = pack.Files{}.Folder()
			return p, nil
		}
		if err := p.readManifest(dir); err != nil {
			return nil, err
		}
	}
	p.checkout = dir
	p.applyPublishConfig()
	if err := p.list(); err != nil {
		return nil, err
	}
	k.packed[p.home] = p
	return p, nil
}

// Unpack reads a tarball. Its dependencies are those installed for the workspace of its name, or else for the folder home.
func (k *Packer) Unpack(tarball, home *tree.Node) (*Package, error) {
	stored, err := tarball.Bytes(pack.MaxSize)
	if err != nil {
		return nil, err
	}
	var archive bytes.Buffer
	var files pack.Files
	if err = pack.Repack(&archive, bytes.NewReader(stored)); err == nil {
		files, err = pack.FromRepacked(bytes.NewReader(archive.Bytes()), int64(archive.Len()))
	}
	if err != nil {
		return nil, &source.Error{Path: tarball.Path(), Cause: "not a package that can be read, since " + err.Error()}
	}
	p := &Package{Dir: tarball.Path(), Files: slices.Sorted(maps.Keys(files)), packer: k, contents: files.Folder()}
	if err := p.readManifest(p.contents); err != nil {
		return nil, &source.Error{Path: tarball.Path(), Cause: "in it, " + strings.TrimPrefix(err.Error(), "/")}
	}
	p.home = cmp.Or(k.named[p.Name], home)
	return p, nil
}

func (p *Package) readManifest(dir *tree.Node) (err error) {
	file := tree.Join(dir.Path(), "package.json")
	switch p.manifest, err = manifest.Valid(dir); {
	case err != nil:
		return err
	case p.manifest == nil:
		return &source.Error{Path: file, Cause: "no such file"}
	case !graph.IsName(p.manifest.Name):
		return &source.Error{Path: file, Cause: `it has no "name" under which it could be installed`}
	}
	fields, fault := jsondoc.Parse(p.manifest.File)
	if fault != nil {
		return fault
	}
	p.Name, p.fields = p.manifest.Name, fields
	return nil
}

// Field is a field of the manifest that is published, or nil. Its spans are where it is written, which may be in publishConfig.
func (p *Package) Field(key string) *jsondoc.Value {
	if member := p.member(key); member != nil {
		return &member.Value
	}
	return nil
}

func (p *Package) member(key string) *jsondoc.Member {
	return cmp.Or(p.overrides[key], p.fields.Member(key))
}

func has(words, word string) bool { return slices.Contains(strings.Fields(words), word) }

func (p *Package) applyPublishConfig() {
	m, members := p.packer.manager, p.Field("publishConfig").Members()
	p.overrides = map[string]*jsondoc.Member{}
	for i := range members {
		switch member := &members[i]; {
		case has(m.overrides, member.Key):
			p.overrides[member.Key] = member
		case has(yarn.overrides, member.Key), member.Key == "directory" && !m.takesDirectory:
			p.Unapplied = append(p.Unapplied, member)
		}
	}
	if name := p.Field("name").Str(); graph.IsName(name) {
		p.Name = name
	}
}

// manifestText is the package.json in the tarball. Without overrides, each line stays where it is.
func (p *Package) manifestText() string {
	if len(p.overrides) == 0 {
		return p.manifest.File.Text
	}
	var lines []string
	added := slices.DeleteFunc(slices.Sorted(maps.Keys(p.overrides)), func(key string) bool { return p.fields.Member(key) != nil })
	for _, key := range append(p.fields.Keys(), added...) {
		switch {
		case p.overrides[key] != nil:
			lines = append(lines, strconv.Quote(key)+": "+strings.ReplaceAll(p.Field(key).Raw(), "\n  ", "\n"))
		case key != "publishConfig":
			lines = append(lines, p.member(key).Span().Text())
		}
	}
	return "{\n  " + strings.Join(lines, ",\n  ") + "\n}\n"
}

// Commands has the file of each command in "bin", by the command's name. Its spans are where that is written.
func (p *Package) Commands() map[string]*jsondoc.Value {
	commands, bin := map[string]*jsondoc.Value{}, p.Field("bin")
	if bin.Str() != "" {
		commands[path.Base(p.Name)] = bin
	}
	for _, name := range bin.Keys() {
		if bin.Get(name).Str() != "" {
			commands[name] = bin.Get(name)
		}
	}
	return commands
}

// Omission says why a path in the checkout is not packed.
type Omission = pack.Omission

// Omits reports whether the checkout has a file that the tarball lacks, and why.
func (p *Package) Omits(name string) (why Omission, isOmitted bool) {
	if !p.checkout.At(name).IsFile() {
		return why, false
	}
	for at := name; at != path.Dir(at) && !isOmitted; at = path.Dir(at) {
		why, isOmitted = p.omitted[at]
	}
	return why, isOmitted && !p.contents.At(name).IsFile()
}

// Shipped is a file in the tarball, or nil.
func (p *Package) Shipped(name string) *tree.Node { return p.contents.At(name) }
