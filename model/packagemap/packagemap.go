// Package packagemap reads Node's package maps.
package packagemap

import (
	"cmp"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

const maxSize = 256 << 20

// Map is a package map that Node accepts.
type Map struct {
	ByID, ByDir map[string]*Package

	inOrder []*Package
	err     error
}

// Package is one entry of "packages". Its key is its ID.
type Package struct {
	*jsondoc.Member
	Dir string
}

var inFile = tree.NewFact(func(file *tree.Node) *Map {
	m := &Map{ByID: map[string]*Package{}, ByDir: map[string]*Package{}}
	m.err = m.read(file)
	return m
})

// Load reads the map in a file. The error says why Node would refuse it.
func Load(file *tree.Node) (*Map, error) {
	m := inFile.Of(file)
	return m, m.err
}

// Recognise reports whether a file is meant to be a package map.
func Recognise(text *source.File) bool {
	return strings.Contains(text.Text, `"packages"`) && strings.Contains(text.Text, `"url"`) && !strings.Contains(text.Text, `"imports"`)
}

func (m *Map) read(file *tree.Node) error {
	text, err := file.Text(maxSize)
	if err != nil {
		return err
	}
	// A map has only paths, and is often generated.
	if Recognise(text) {
		text.Guard = nil
	}
	doc, syntaxErr := jsondoc.Parse(text)
	if syntaxErr != nil {
		return syntaxErr
	}
	if doc.Get("packages").Kind() != jsondoc.Object {
		return doc.Span().Errorf(`it has no "packages" object`)
	}
	entries := doc.Get("packages").Members()
	for i := range entries {
		entry := &entries[i]
		href, _ := fileurl.Join(fileurl.OfFolder(file.Parent().Path()), entry.Get("url").Str())
		dir, err := fileurl.ToPath(href)
		dir = path.Clean(dir)
		switch other := m.ByDir[dir]; {
		case entry.Get("url").Str() == "":
			return entry.Span().Errorf(`the package %q needs a "url" that is a string and not empty`, entry.Key)
		case err != nil:
			return entry.Get("url").Span().Errorf("the URL of %q %v", entry.Key, err)
		case other != nil:
			return entry.Get("url").Span().Errorf("%q and %q share a URL, which Node's documentation allows but Node does not", other.Key, entry.Key)
		}
		p := &Package{Member: entry, Dir: dir}
		m.ByID[entry.Key], m.ByDir[dir], m.inOrder = p, p, append(m.inOrder, p)
	}
	return nil
}

// Graph shows the map as packages, with the outermost as the root. IDs differ between the tools that write such maps,
// so names and versions come from the packages' manifests, and from an ID of the form name@version only failing that.
func (m *Map) Graph(files *tree.Index) *graph.Graph {
	root := &Package{Member: &jsondoc.Member{}, Dir: "/"}
	for i, p := range m.inOrder {
		if i == 0 || len(p.Dir) < len(root.Dir) {
			root = p
		}
	}
	byID := map[string]*graph.Package{root.Key: root.asPackage(files, root.Dir)}
	packages := []*graph.Package{byID[root.Key]}
	for _, p := range m.inOrder {
		if p != root {
			byID[p.Key] = p.asPackage(files, root.Dir)
			packages = append(packages, byID[p.Key])
		}
	}
	for _, p := range m.inOrder {
		for _, edge := range p.Get("dependencies").Members() {
			if from, to := byID[p.Key], byID[edge.Str()]; to != from {
				from.Edges = append(from.Edges, graph.Edge{Name: edge.Key, Kind: graph.Prod, To: to})
			}
		}
	}
	return graph.New(packages)
}

func (p *Package) asPackage(files *tree.Index, root string) *graph.Package {
	place := tree.Rel(root, p.Dir)
	pkg := &graph.Package{ID: place, Place: place, Source: graph.Workspace}
	name, version := graph.SplitLabel(p.Key)
	if at := strings.LastIndex("/"+place, "/node_modules/"); at >= 0 {
		pkg.Source, name = graph.Registry, place[at+len("node_modules/"):]
	}
	pkg.Name, pkg.Version = cmp.Or(name, path.Base(p.Dir)), version[:strings.IndexAny(version+"(", "(_/")]
	if m, _ := manifest.Valid(files.At(p.Dir)); m != nil {
		pkg.Dir = p.Dir
		// A manifest of another version is of today's install, not of the one that the map describes.
		if pkg.Version == "" || pkg.Version == m.Version {
			pkg.Name, pkg.Version = cmp.Or(m.Name, pkg.Name), m.Version
		}
	}
	return pkg
}
