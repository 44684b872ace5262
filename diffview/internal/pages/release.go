package pages

import (
	"errors"
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// release is one side of a package's change, with its files. It is the zero value if that side lacks the package.
type release struct {
	dir      *tree.Node
	manifest *manifest.Manifest
	isOwn    bool
	// whyUnread is a sentence, if the package is there and its manifest is not.
	whyUnread string
}

func readRelease(side changes.Version, p *graph.Package, otherProject string) release {
	if p == nil {
		return release{}
	}
	unread := func(reason string) release {
		return release{whyUnread: p.Label() + " was not read, since " + reason + "."}
	}
	if otherProject != "" {
		return unread("it is another project's; compare from " + otherProject + " to see it")
	}
	instances := append([]*graph.Package{p}, side.Graph.Copies(p.Name)...)
	at := slices.IndexFunc(instances, func(other *graph.Package) bool { return other.Version == p.Version && other.Dir != "" })
	if at < 0 {
		return unread("an install on this machine leaves it out")
	}
	dir := side.Project.Files.At(instances[at].Dir)
	m, err := manifest.Valid(dir)
	if missing, ok := errors.AsType[*tree.UnavailableError](err); ok {
		return unread(missing.Reason)
	} else if err != nil {
		return unread("of an error: " + tree.ShortError(side.Project.Root, err))
	} else if m == nil {
		return unread("it has no package.json")
	}
	return release{dir: dir, manifest: m, isOwn: p.IsLocal()}
}
