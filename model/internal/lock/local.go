package lock

import (
	"cmp"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// Locals gives each of a project's folders one package.
type Locals struct {
	in      Input
	file    *File
	byPlace map[string]*graph.Package
}

// NewLocals adds the root to a file, which is to get every further local package too.
func NewLocals(in Input, file *File) *Locals {
	l := &Locals{in: in, file: file, byPlace: map[string]*graph.Package{}}
	l.Workspace(".", "")
	return l
}

// Workspace is the workspace at a place. The name serves if its manifest has none.
func (l *Locals) Workspace(place, name string) *graph.Package {
	p := l.Link(place, name)
	p.Source = graph.Workspace
	return p
}

// Link is the package that a link to a place leads to, which may be a workspace.
func (l *Locals) Link(place, name string) *graph.Package {
	place = l.in.Place(".", place)
	if l.byPlace[place] == nil {
		p := &graph.Package{ID: place, Place: place, Source: graph.Link}
		l.in.Describe(p, place, name)
		l.byPlace[place], l.file.Packages = p, append(l.file.Packages, p)
	}
	return l.byPlace[place]
}

// Place turns a path that is written in the folder from into one relative to the root.
func (in Input) Place(from, written string) string {
	written = strings.ReplaceAll(written, `\`, "/")
	if path.IsAbs(written) {
		return tree.Rel(in.Root.Path(), path.Clean(written))
	}
	return path.Join(from, written)
}

// Describe fills in the name and version that a package lacks from the manifest in a folder.
func (in Input) Describe(p *graph.Package, folder, name string) {
	if m, _ := manifest.In(in.Root.At(folder)); m != nil {
		p.Name, p.Version = cmp.Or(p.Name, m.Name), cmp.Or(p.Version, m.Version)
	}
	p.Name = cmp.Or(p.Name, name, path.Base(path.Join(in.Root.Path(), folder)))
}

// Copy makes p a copy of a folder, as a "file:" dependency or an injected workspace is: it has the folder's files,
// but lives in node_modules with dependencies of its own.
func (in Input) Copy(p *graph.Package, folder string) {
	p.Source, p.Place, p.Resolved = graph.Link, folder, "file:"+folder
	in.Describe(p, folder, "")
}

// CopiedFrom is the folder of which a package is a copy, relative to the root, or empty if it is no copy.
func CopiedFrom(p *graph.Package) string {
	if folder, ok := strings.CutPrefix(p.Resolved, "file:"); ok && p.Source == graph.Link {
		return folder
	}
	return ""
}

// StaysInPlace reports whether a package is used where its folder is, and so is not installed.
func StaysInPlace(p *graph.Package) bool { return p.IsLocal() && CopiedFrom(p) == "" }

// Manifest reads the manifest of a workspace whose dependencies only that manifest tells.
func (f *File) Manifest(in Input, place string) *manifest.Manifest {
	m, err := manifest.Valid(in.Root.At(place))
	if err != nil {
		f.Warnings = append(f.Warnings, err)
	}
	return m
}

// Bundles reports whether a package's tarball has a node_modules of its own.
func Bundles(m *manifest.Manifest) bool {
	field := cmp.Or(m.Field("bundleDependencies"), m.Field("bundledDependencies"))
	return field.IsTrue() || len(field.Items()) > 0
}
