package publish

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// Obstacle is a dependency that a user may be unable to install.
type Obstacle struct {
	*jsondoc.Member
	// Protocol is set for a range that means nothing outside the checkout. Otherwise the dependency is a private workspace.
	Protocol string
	// IsSure is false for a private workspace that the registry may have all the same.
	IsSure bool
}

// Obstacles looks at the ranges as the package manager would publish them.
func (p *Package) Obstacles() (obstacles []Obstacle) {
	for _, field := range []string{"dependencies", "peerDependencies"} {
		members := p.Field(field).Members()
		for i := range members {
			name := members[i].Key
			if p.bundles(name) || p.Field("optionalDependencies").Member(name) != nil || p.MayLack(name) {
				continue
			}
			if o, isOne := p.obstacleIn(&members[i]); isOne {
				obstacles = append(obstacles, o)
			}
		}
	}
	return obstacles
}

func (p *Package) obstacleIn(dependency *jsondoc.Member) (o Obstacle, isOne bool) {
	protocol, rest, hasProtocol := strings.Cut(dependency.Str(), ":")
	isReplaced := p.checkout != nil && has(p.packer.manager.protocols, protocol)
	isShipped := protocol == "file" && !strings.HasPrefix(path.Clean(rest), "..") && p.Shipped(rest) != nil
	if hasProtocol && has("workspace catalog link portal patch file", protocol) && !isReplaced && !isShipped {
		return Obstacle{Member: dependency, Protocol: protocol, IsSure: true}, true
	}
	dir, _ := p.installed(dependency.Key, dependency.Str())
	m, _ := manifest.In(dir)
	isPrivate := p.checkout != nil && m.Field("private").IsTrue() && !tree.InNodeModules(dir.Path())
	return Obstacle{Member: dependency, IsSure: protocol == "workspace"}, isPrivate
}

// MayLack reports that a package is an optional peer, which no install brings along.
func (p *Package) MayLack(name string) bool {
	return p.Field("peerDependenciesMeta").Get(name).Get("optional").IsTrue() && p.Field("dependencies").Member(name) == nil
}

// installed is the folder that a dependency has in the project. A workspace need not have been linked.
func (p *Package) installed(name, versions string) (*tree.Node, error) {
	dir, err := nearest(p.home, name)
	target, isWorkspace := strings.CutPrefix(versions, "workspace:")
	switch aliased, versions := graph.SplitLabel(target); {
	case dir != nil || err != nil:
		return dir, err
	case isWorkspace && strings.HasPrefix(target, "."):
		return p.home.At(target), nil
	case isWorkspace && versions != "":
		return p.packer.named[aliased], nil
	}
	return p.packer.named[name], nil
}
