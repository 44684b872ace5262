package publish

import (
	"cmp"
	"encoding/json"
	"maps"
	"slices"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/tree"
)

// Install is the project of a user who has installed one package, in place of the project that publishes it.
//
// The package and what it declares are in the root's node_modules. Each further package is nested in the first that needs it,
// so the package sees nothing that it does not declare. The dependencies see each other, as they do after hoisting.
type Install struct {
	*model.Project
	// Dir is the package's folder in Files.
	Dir string

	layout *layout
}

// Install lays out the user's project. With isWhole, the package has every file of its checkout, packed or not.
func (p *Package) Install(isWhole bool) (*Install, error) {
	root := p.packer.project.Root
	l := &layout{Memory: tree.NewMemory(root, nil), root: root, mounts: map[string]*mount{}, absent: map[string]bool{}}
	users, _ := json.Marshal(map[string]map[string]string{ // Strings always can be.
		"dependencies": {p.Name: "*"}, "engines": {"node": p.Field("engines").Get("node").Str()},
	})
	l.Add(tree.Join(root, "package.json"), tree.File, string(users))
	own := p.mount()
	if isWhole && p.checkout != nil {
		own.files = p.checkout
	}
	l.put(own, root, p.Name)
	placer{layout: l, packer: p.packer, placed: map[*tree.Node]*mount{p.home: own}}.placeAll(own)
	project, err := model.Open(l, root)
	if err != nil {
		return nil, err
	}
	project.Files.SetGuard(l)
	project.Config.Profiles = p.packer.project.Config.Profiles
	return &Install{Project: project, Dir: own.dir, layout: l}, nil
}

// Origin is the path that a file of the install has in the project, or would have. It is empty for one in a tarball.
func (in *Install) Origin(file string) string {
	if m, inside := in.layout.holder(file); m != nil && m.origin != nil {
		return tree.Below(m.origin.Path(), cmp.Or(inside, "."))
	}
	return ""
}

// Lacks reports whether a user would have a package that the project has not installed. Its files are then unavailable.
func (in *Install) Lacks(name string) bool { return in.layout.absent[name] }

func (p *Package) mount() *mount {
	return &mount{files: p.contents, origin: p.checkout, packed: p, manifest: p.manifestText()}
}

// placer gives each package that the user would have a folder.
type placer struct {
	*layout
	packer *Packer
	// placed goes by the package's folder in the project.
	placed map[*tree.Node]*mount
}

func (pl placer) placeAll(own *mount) {
	hoisted := map[string]*mount{}
	var direct []*mount
	for level := []*mount{own}; len(level) > 0; {
		var next []*mount
		// A locked package may have to be downloaded first.
		for i, needs := range parallel.Map(level, (*mount).needs) {
			for _, n := range needs {
				if m := pl.place(level[i], n, level[i] == own); m != nil {
					next, hoisted[n.name] = append(next, m), cmp.Or(hoisted[n.name], m)
				}
			}
		}
		if level = next; direct == nil {
			direct = next
		}
	}
	for _, m := range direct {
		for _, name := range slices.Sorted(maps.Keys(hoisted)) {
			if m.err == nil && hoisted[name] != m && !slices.Contains(direct, hoisted[name]) {
				pl.link(m.dir, name, hoisted[name])
			}
		}
	}
}

// place gives the mount that it makes, or nil if the dependency needs none.
func (pl placer) place(dependent *mount, n need, isDirect bool) *mount {
	above := dependent.dir
	if isDirect {
		above = pl.root
	}
	m := &mount{files: n.dir, origin: n.dir, err: n.err}
	switch known := pl.placed[n.dir]; {
	case pl.has(above, n.name), n.dir == nil && n.err == nil && n.isOptional && !isDirect:
		return nil
	case known != nil:
		pl.link(above, n.name, known)
		return nil
	case n.err != nil:
	case n.dir == nil:
		pl.absent[n.name] = true
		m.err = &tree.UnavailableError{Package: n.name, Reason: cmp.Or(n.whyNot, "it is not installed")}
	case !tree.InNodeModules(n.dir.Path()):
		if packed, err := pl.packer.Pack(n.dir); err == nil {
			m = packed.mount()
		} else {
			m.err = err
		}
	}
	if n.dir != nil {
		pl.placed[n.dir] = m
	}
	pl.put(m, above, n.name)
	return m
}

// need is a dependency, with the folder that it has in the project.
type need struct {
	name       string
	isOptional bool
	dir        *tree.Node
	err        error
	// whyNot is set if the project's copy will not do.
	whyNot string
}

func (m *mount) needs() (needs []need) {
	if m.err != nil {
		return nil
	}
	if m.packed != nil {
		return m.packed.needs()
	}
	fields, _ := manifest.In(m.origin) // The error comes up again when the package is entered.
	for name, isOptional := range declaredIn(fields.Field) {
		n := need{name: name, isOptional: isOptional}
		n.dir, n.err = nearest(m.origin, name)
		needs = append(needs, n)
	}
	return needs
}

func (p *Package) needs() (needs []need) {
	for name, isOptional := range declaredIn(p.Field) {
		if p.Shipped("node_modules/" + name).IsDir() {
			continue
		}
		n := need{name: name, isOptional: isOptional}
		versions := cmp.Or(p.Field("optionalDependencies").Get(name), p.Field("dependencies").Get(name),
			p.Field("peerDependencies").Get(name))
		n.dir, n.err = p.installed(name, versions.Str())
		if m, _ := manifest.In(n.dir); m != nil && tree.InNodeModules(n.dir.Path()) && graph.IsOutside(m.Version, versions.Str()) {
			n.dir, n.whyNot = nil, "what is installed is "+m.Version+", which is outside "+versions.Str()
		}
		needs = append(needs, n)
	}
	return needs
}

// declaredIn yields what a package's users have because of it, or may have, and which of the two it is.
func declaredIn(field func(string) *jsondoc.Value) func(yield func(name string, isOptional bool) bool) {
	return func(yield func(string, bool) bool) {
		var names []string
		for _, key := range []string{"dependencies", "optionalDependencies", "peerDependencies", "peerDependenciesMeta"} {
			names = append(names, field(key).Keys()...)
		}
		slices.Sort(names)
		for _, name := range slices.Compact(names) {
			isOptionalPeer := field("peerDependenciesMeta").Get(name).Get("optional").IsTrue()
			if graph.IsName(name) && !yield(name, isOptionalPeer || field("optionalDependencies").Member(name) != nil) {
				return
			}
		}
	}
}
