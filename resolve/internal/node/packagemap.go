package node

import (
	"errors"

	"github.com/mapview-app/mapview/model/packagemap"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// A package map replaces the walk through node_modules: https://nodejs.org/api/packages.html#package-maps.

// packageMapResolve finds a package's folder by the edges of the package that owns dir.
func (q *query) packageMapResolve(name, dir string) (string, *trace.Failure) {
	m, failure := q.loadPackageMap()
	if failure != nil {
		return "", failure
	}
	var owner *packagemap.Package
	for at := range tree.Upward(dir) {
		owner = m.ByDir[at]
		if owner != nil {
			break
		}
	}
	if owner == nil {
		return "", q.Failure(owning).Fail(trace.NotMapped, "ERR_PACKAGE_MAP_EXTERNAL_FILE", "The referrer lies in none of the folders that %p maps", q.PackageMap)
	}
	q.Step(owning, trace.Found).At(owner.Span()).On(owner.Dir).Say("In the package map, the referrer belongs to %q, the deepest mapped folder above it", owner.Key)
	edge := owner.Get("dependencies").Member(name)
	if edge == nil {
		return "", q.Failure(followingEdges).About(name).At(owner.Span()).Fail(trace.NotMapped, q.notFoundCode(),
			`%q does not list %s in its "dependencies", and under a package map Node searches no node_modules`, owner.Key, name)
	}
	target := m.ByID[edge.Str()]
	if target == nil {
		return "", q.Failure(followingEdges).About(name).At(edge.Span()).Fail(trace.InvalidMap, "ERR_PACKAGE_MAP_KEY_NOT_FOUND",
			"The edge %s leads to the ID %s, which the package map does not define", name, edge.Raw())
	}
	q.Step(followingEdges, trace.Found).About(name).At(edge.Span()).On(target.Dir).Say("Its edge %s leads to %q, in %p", name, target.Key, target.Dir)
	return target.Dir, nil
}

func (q *query) loadPackageMap() (*packagemap.Map, *trace.Failure) {
	m, err := packagemap.Load(q.Files.At(q.PackageMap))
	if fault, ok := errors.AsType[*source.Error](err); ok && !fault.Unread {
		return nil, q.Failure(owning).At(fault.Span).Fail(trace.InvalidMap, "ERR_PACKAGE_MAP_INVALID", "Node refuses the package map %p: %s", q.PackageMap, fault.Cause)
	}
	q.Block(err)
	return m, nil
}
