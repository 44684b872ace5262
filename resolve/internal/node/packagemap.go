package node

import (
	"errors"
	"path"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

const maxMapSize = 256 << 20

type packageMap struct {
	byID, byDir map[string]*mappedPackage
	// err is why Node would refuse the map.
	err error
}

type mappedPackage struct {
	*jsondoc.Member
	dir string
}

var packageMapIn = tree.NewFact(func(file *tree.Node) *packageMap {
	m := &packageMap{byID: map[string]*mappedPackage{}, byDir: map[string]*mappedPackage{}}
	m.err = m.read(file)
	return m
})

func (m *packageMap) read(file *tree.Node) error {
	text, err := file.Text(maxMapSize)
	if err != nil {
		return err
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
		switch other := m.byDir[dir]; {
		case entry.Get("url").Str() == "":
			return entry.Span().Errorf(`the package %q needs a "url" that is a string and not empty`, entry.Key)
		case err != nil:
			return entry.Get("url").Span().Errorf("the URL of %q %v", entry.Key, err)
		case other != nil:
			return entry.Get("url").Span().Errorf("%q and %q share a URL, which Node's documentation allows but Node does not", other.Key, entry.Key)
		}
		m.byID[entry.Key] = &mappedPackage{Member: entry, dir: dir}
		m.byDir[dir] = m.byID[entry.Key]
	}
	return nil
}

// packageMapResolve finds a package's folder by the edges of the package that owns dir.
func (q *query) packageMapResolve(name, dir string) (string, *trace.Failure) {
	m, failure := q.loadPackageMap()
	if failure != nil {
		return "", failure
	}
	var owner *mappedPackage
	for at := range tree.Upward(dir) {
		if owner = m.byDir[at]; owner != nil {
			break
		}
	}
	if owner == nil {
		return "", q.Failure(owning).Fail(trace.NotMapped, "ERR_PACKAGE_MAP_EXTERNAL_FILE", "The referrer lies in none of the folders that %p maps", q.PackageMap)
	}
	q.Step(owning, trace.Found).At(owner.Span()).On(owner.dir).Say("In the package map, the referrer belongs to %q, the deepest mapped folder above it", owner.Key)
	edge := owner.Get("dependencies").Member(name)
	if edge == nil {
		return "", q.Failure(followingEdges).About(name).At(owner.Span()).Fail(trace.NotMapped, q.notFoundCode(),
			`%q does not list %s in its "dependencies", and under a package map Node searches no node_modules`, owner.Key, name)
	}
	target := m.byID[edge.Str()]
	if target == nil || edge.Kind() != jsondoc.String {
		return "", q.Failure(followingEdges).About(name).At(edge.Span()).Fail(trace.InvalidMap, "ERR_PACKAGE_MAP_KEY_NOT_FOUND",
			"The edge %s leads to the ID %s, which the package map does not define", name, edge.Raw())
	}
	q.Step(followingEdges, trace.Found).About(name).At(edge.Span()).On(target.dir).Say("Its edge %s leads to %q, in %p", name, target.Key, target.dir)
	return target.dir, nil
}

func (q *query) loadPackageMap() (*packageMap, *trace.Failure) {
	m := packageMapIn.Of(q.Files.At(q.PackageMap))
	if fault, ok := errors.AsType[*source.Error](m.err); ok {
		return nil, q.Failure(owning).At(fault.Span).Fail(trace.InvalidMap, "ERR_PACKAGE_MAP_INVALID", "Node refuses the package map %p: %s", q.PackageMap, fault.Cause)
	}
	q.Block(m.err)
	return m, nil
}
