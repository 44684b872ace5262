package model

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/contents"
	"github.com/mapview-app/mapview/model/internal/registry"
	"github.com/mapview-app/mapview/model/internal/releases"
	"github.com/mapview-app/mapview/model/tree"
)

// Releases is what the user's registry has of a package.
type Releases struct {
	// Versions are those to choose from, the newest first: none is a prerelease, and none is past the one tagged latest.
	Versions []string
	// Fetched is when the registry said so.
	Fetched time.Time
}

// Releases lists a package's versions. It asks the registry only if the project may download, and else takes the cache's list,
// however old. Its error is a *tree.UnavailableError.
func (p *Project) Releases(name string) (Releases, error) {
	list, err := p.catalog().list(name, askedAge)
	if err != nil {
		return Releases{}, err
	}
	found := Releases{Fetched: list.Fetched}
	for _, release := range list.Releases {
		isPrerelease := strings.Contains(strings.SplitN(release.Version, "+", 2)[0], "-")
		isAhead := list.Tags["latest"] != "" && graph.CompareVersions(release.Version, list.Tags["latest"]) > 0
		if !isPrerelease && !isAhead {
			found.Versions = append(found.Versions, release.Version)
		}
	}
	return found, nil
}

// Release is the version of a package that npm would take for a version, a range or a tag. It asks as Releases does.
func (p *Project) Release(name, wanted string) (string, error) {
	release, err := p.catalog().pick(name, wanted, askedAge)
	if err != nil {
		return "", err
	}
	return release.Version, nil
}

// How old a cached list may be when the registry can be asked: that of a package which the user names, and that of its dependencies.
const (
	askedAge      = 5 * time.Minute
	dependencyAge = 24 * time.Hour
)

// catalog has the lists of versions for one project.
type catalog struct {
	finder *contents.Finder
	fetch  *Downloads
	lists  *once[listKey, *releases.List]
}

type listKey struct {
	name   string
	maxAge time.Duration
}

func (p *Project) catalog() catalog {
	own := *p
	own.Files = p.opening.files
	return p.opening.catalogFor(&own)
}

func (o opening) catalogFor(own *Project) catalog {
	return catalog{finder: newFinder(own, o.tree, o.Fetch, o.Found), fetch: o.Fetch, lists: &o.Found.lists}
}

func (c catalog) list(name string, maxAge time.Duration) (*releases.List, error) {
	if c.fetch == nil {
		return c.lists.do(listKey{name: name}, func() (*releases.List, error) { return c.finder.Releases(name, nil) })
	}
	return c.lists.do(listKey{name, maxAge}, func() (*releases.List, error) {
		return c.finder.Releases(name, func(wanted registry.Wanted, known *releases.List) (*releases.List, error) {
			return c.fetch.releases(wanted, known, maxAge)
		})
	})
}

func (c catalog) release(name, wanted string) (*releases.Release, error) {
	return c.pick(name, wanted, dependencyAge)
}

// pick asks again if nothing fits, since the version may be newer than the cached list.
func (c catalog) pick(name, wanted string, maxAge time.Duration) (*releases.Release, error) {
	var list *releases.List
	for _, age := range slices.Compact([]time.Duration{maxAge, 0}) {
		var err error
		if list, err = c.list(name, age); err != nil {
			return nil, err
		}
		if release := list.Pick(wanted); release != nil {
			return release, nil
		}
	}
	newest := list.Releases[0].Version
	if latest := list.Pick("latest"); latest != nil {
		newest = latest.Version
	}
	missing := &tree.UnavailableError{Package: name + "@" + wanted, Reason: "the registry has no such version; its latest is " + newest}
	if c.fetch == nil {
		const text = "the list of versions from %s has none that fits, and ends at %s; --fetch would ask again"
		missing.Reason, missing.Fetchable = fmt.Sprintf(text, list.Fetched.Format(time.DateOnly), newest), true
	}
	return nil, missing
}
