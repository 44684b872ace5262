package contents

import (
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/cache"
	"github.com/mapview-app/mapview/model/internal/registry"
	"github.com/mapview-app/mapview/model/internal/releases"
)

// AskReleases gets a package's versions from its registry, unless it finds that the known list will do.
type AskReleases func(p registry.Wanted, known *releases.List) (*releases.List, error)

// Releases lists the versions of a package. ask is nil if no connection is allowed, and the cache's list then serves at any age.
func (f *Finder) Releases(name string, ask AskReleases) (*releases.List, error) {
	p := &graph.Package{Name: name}
	switch {
	case !graph.IsName(name):
		return nil, Unavailable(p, "its name is not that of a package")
	case f.named == nil:
		return nil, Unavailable(p, "this project has no registry to ask for other versions")
	}
	key := cache.ByName(name, f.ownRegistry(name))
	known := f.cache.Releases(key)
	switch {
	case ask == nil && known != nil:
		return known, nil
	case ask == nil:
		missing := Unavailable(p, "its list of versions is not cached; --fetch would download it")
		missing.Fetchable = true
		return nil, missing
	}
	list, err := ask(registry.Wanted{Name: name, Manager: f.manager, Named: f.named()(name)}, known)
	if err != nil {
		return nil, Unavailable(p, "%v", err)
	}
	if list != known {
		f.cache.KeepReleases(key, list)
	}
	return list, nil
}
