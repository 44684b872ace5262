package advice

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// installed is one copy of a package, with the packages that get it.
type installed struct {
	dir     *tree.Node
	version string
	askers  []asker
}

// asker is a package that declares another.
type asker struct {
	*manifest.Manifest
	declared *jsondoc.Member
	// isLocal is true of the project, a workspace and a linked folder.
	isLocal bool
}

// OfCopies says how the package manager can install one copy of a package in the place of those in two folders.
func OfCopies(r *engine.Resolver, name string, dirs [2]*tree.Node) []trace.Fix {
	a := atRoot(r, name)
	kept, other := a.projectsFirst([2]installed{a.installedAt(dirs[0], nil), a.installedAt(dirs[1], nil)})
	a.installOneCopy(kept, other, true)
	return a.t.Fixes
}

// atRoot advises on a package, where there is no import.
func atRoot(r *engine.Resolver, name string) *advisor {
	var state run.Run
	r.RecordIn(&state, trace.Query{Specifier: name, From: r.Project().Root}, trace.Verdict{})
	a := newAdvisor(r, &state, &trace.Trace{})
	a.name = name
	return a
}

// installedAt also takes a package that is known to import the copy, which may be nil.
func (a *advisor) installedAt(dir, importer *tree.Node) installed {
	found, dirs := installed{dir: dir}, []*tree.Node{importer}
	if m, _ := manifest.In(dir); m != nil {
		found.version = m.Version
	}
	if p := a.Project().PackageAt(dir.Path()); p != nil {
		for _, edge := range p.Dependents {
			if from := a.Project().Files.At(edge.From.Dir); edge.From.Dir != "" && !slices.Contains(dirs, from) {
				dirs = append(dirs, from)
			}
		}
	}
	for _, from := range dirs {
		m, _ := manifest.In(from)
		// What a library needs for its own development says less than what it asks of its users.
		if declared := cmp.Or(m.Field("dependencies").Member(a.name), m.Field("peerDependencies").Member(a.name), m.Declaration(a.name)); declared != nil {
			found.askers = append(found.askers, asker{m, declared, !tree.InNodeModules(from.Path() + "/")})
		}
	}
	return found
}

func (c installed) refusing(version string) []asker {
	return slices.DeleteFunc(slices.Clone(c.askers), func(by asker) bool { return !graph.IsOutside(version, by.declared.Str()) })
}

// projectsFirst starts with the copy that the program's own package gets.
func (a *advisor) projectsFirst(copies [2]installed) (kept, other installed) {
	isOwn := func(c installed) bool { return a.Packages().Nearest(a.state.Dir, a.name) == c.dir }
	isLocals := func(c installed) bool {
		return slices.ContainsFunc(c.askers, func(by asker) bool { return by.isLocal })
	}
	if isOwn(copies[1]) || !isOwn(copies[0]) && !isLocals(copies[0]) && isLocals(copies[1]) {
		return copies[1], copies[0]
	}
	return copies[0], copies[1]
}

// companions are the packages that take this one as a peer, and have a copy of their own beside each of its copies, as react-dom has.
// One version of the package alone would break one of those copies.
func (a *advisor) companions(kept, other installed) (names []string) {
	for _, by := range other.refusing(kept.version) {
		isTwin := func(twin asker) bool { return twin.Name == by.Name && twin.Version != by.Version }
		if !by.isLocal && by.Field("peerDependencies").Member(a.name) != nil && slices.ContainsFunc(kept.askers, isTwin) {
			names = append(names, by.Name)
		}
	}
	return names
}

// installOneCopy takes whether the package is one that its users must share, as a framework is.
func (a *advisor) installOneCopy(kept, other installed, isShared bool) {
	none, refusing := source.Span{}, other.refusing(kept.version)
	if at := slices.IndexFunc(other.askers, func(by asker) bool { return by.isLocal }); at >= 0 && a.fixLocalAsker(other.askers[at], kept, other, isShared) {
		return
	}
	switch {
	case kept.version == "" || other.version == "" || !tree.InNodeModules(kept.dir.Path()) || !tree.InNodeModules(other.dir.Path()):
		a.edit(none, "Have each package.json ask for the same %s; %s shows who asks for which", a.name, source.Command("mapview", "why", a.name))
	case kept.version == other.version:
		a.edit(none, "Both copies are %s, and %s says what keeps them apart. %s may merge them", kept.version, source.Command("mapview", "why", a.name), a.dedupeCommand())
	case len(refusing) == 0:
		a.edit(none, "Each package that gets %s accepts %s too, so run %s", other.version, kept.version, a.dedupeCommand())
		a.overrideAll(kept.version, "If a second copy stays, allow only that version")
	case len(kept.refusing(other.version)) == 0:
		a.edit(none, "Each package that gets %s accepts %s too, so run %s", kept.version, other.version, a.dedupeCommand())
		a.overrideAll(other.version, "If a second copy stays, allow only that version")
	default:
		a.settleRanges(kept, other, refusing[0])
	}
}

// settleRanges is for two copies of which neither suits all.
func (a *advisor) settleRanges(kept, other installed, refuser asker) {
	need := a.state.Sentence("%s needs %s %s", refuser.Label(), a.name, refuser.declared.Str())
	if holders := kept.refusing(other.version); !slices.ContainsFunc(holders, func(by asker) bool { return !by.isLocal }) {
		a.edit(source.Span{}, "%s. Take a version of it that accepts %s", need, kept.version)
		a.edit(holders[0].declared.Span(), "Or ask for ^%s in %p too, and run %s install", other.version, holders[0].File.Path, a.manager())
	} else {
		holder := holders[slices.IndexFunc(holders, func(by asker) bool { return !by.isLocal })]
		a.edit(source.Span{}, "%s, and %s needs %s. Take versions of the two that agree", need, holder.Label(), holder.declared.Str())
	}
	if companions := a.companions(kept, other); companions != nil {
		const text = "Or force one version of %s together with %s, and install again without the lockfile, though %s may not work with it"
		a.edit(source.Span{}, text, a.name, source.List(companions, len(companions)), refuser.Name)
		return
	}
	a.overrideAll(kept.version, a.state.Sentence("Or force one version, though %s may not work with it", refuser.Name))
}

// fixLocalAsker is for a workspace or a linked folder that gets another copy than the program's.
func (a *advisor) fixLocalAsker(by asker, kept, other installed, isShared bool) bool {
	home := tree.Parent(by.File.Path)
	if tree.Within(home, a.state.Dir) {
		return false
	}
	isPeer := by.Field("peerDependencies").Member(a.name) != nil
	if isShared && !isPeer && by.Field("dependencies").Member(a.name) != nil {
		a.edit(by.declared.Span(), `Move %s to "peerDependencies" in %p, so that %s takes its user's copy`, a.name, by.File.Path, by.Name)
	}
	if p := a.Project().PackageAt(home); p != nil && p.Source == graph.Workspace {
		own := cmp.Or(by.Field("dependencies").Member(a.name), by.Field("devDependencies").Member(a.name), by.declared)
		if kept.version == other.version {
			return false
		}
		a.edit(own.Span(), "Give %p the version of %s that the program has, %s, and run %s install", by.File.Path, a.name, kept.version, a.manager())
		return true
	}
	a.edit(source.Span{}, "%s is linked, so it finds the copy in its own node_modules first. Pack it, and install that file in the place of the link", by.Name)
	return true
}

func (a *advisor) dedupeCommand() string {
	switch manager := a.manager(); {
	case a.isYarnClassic():
		return "npx yarn-deduplicate && yarn install"
	case manager == "npm" || manager == "pnpm" || manager == "yarn":
		return manager + " dedupe"
	default:
		return manager + " update"
	}
}

// overrideAll gives every dependent one version.
func (a *advisor) overrideAll(version, text string) {
	a.override("", a.name, a.asOverride(version), "%s", text)
}

// asOverride refers to the project's own range under npm, which refuses an override that differs from it.
func (a *advisor) asOverride(version string) string {
	_, root := a.Packages().Scope(a.Project().Root)
	if declared := root.Declaration(a.name); a.manager() == "npm" && declared != nil && !graph.IsOutside(version, declared.Str()) {
		return "$" + a.name
	}
	return version
}
