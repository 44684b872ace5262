package advice

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/specifiers"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// fixPackage is for a name that leads to no package.
func (a *advisor) fixPackage(failure *trace.Failure) {
	specifier := a.state.Specifier
	switch {
	case failure.Cause == trace.NoSuchBuiltin:
		var meant []string
		// One that Node has is no typo, though this tool lacks it.
		if !a.Chooser().Node().Rules.IsBuiltin(specifier) {
			meant = source.Nearest(specifier, specifiers.Visible(a.Packages(), a.state))
		}
		a.offerFirst(append(meant, strings.TrimPrefix(specifier, "node:")))
	case a.state.Rules.Switches.DenoConfig && slices.ContainsFunc(a.t.Steps, func(s trace.Step) bool { return s.Rule == "deno.lock" }):
		// The import map or the specifier itself declares it.
		a.edit(source.Span{}, "Run deno install")
	case a.name == "" && !a.state.Aliased && engine.IsURL(specifier):
		a.diagnose("%q names a virtual module, and no %s plugin provides it", specifier, a.state.Tool())
		a.edit(source.Span{}, "Add the plugin that makes it to the tool's configuration")
	case a.name == "":
		a.edit(failure.Span, "Install the package that this target names")
	case a.state.Rules.IsBuiltin("node:"+specifier) && a.offerSpecifier("node:"+specifier, ""):
		a.diagnose(`The built-in module %s exists only with the prefix "node:"`, specifier)
	case failure.Cause == trace.NotMapped:
	case a.state.PnP != nil && a.state.PnP.Hides(a.state.Dir, a.name) != "":
		a.declareHidden()
	case a.fixUnsearched(), a.fixDeclared(), a.fixHostModule():
	case a.isNodeBuiltin() && !a.state.Rules.IsBuiltin(specifier) && a.state.Rules.Family != profile.Node && a.state.Rules.Family != profile.TypeScript:
		a.diagnose("%s is a Node built-in, and this is a build for browsers, which have none", specifier)
		a.edit(source.Span{}, "Keep the code that imports it on the server, or build for Node")
		a.offerPolyfill()
	case a.mayBeBeside() && a.offerFirst(append([]string{"./" + specifier}, withEndings("./"+specifier)...)):
		a.diagnose(`Without "./" the specifier names a package, not the file beside the referrer`)
	case a.fixMissingUnderBaseURL(), a.fixMistakenName():
	case strings.ContainsAny(a.name[:1], "~$#") || a.name == "@" || strings.HasPrefix(a.name, "@/"):
		a.fixUndefinedAlias()
	case graph.IsName(a.name):
		a.diagnose("%s is neither declared nor installed", a.name)
		a.suggestAdding(source.Span{}, "If it is a package, add it:")
		if _, m := a.importer(); m != nil && a.isInDependency() && m.Field("browser").Member(specifier) != nil {
			const text = "%s does without it in a browser. If this build never runs that code either, map %q to false in its aliases"
			a.edit(source.Span{}, text, m.Name, specifier)
		}
	}
}

// mayBeBeside is false where no file or folder beside the referrer could be meant.
func (a *advisor) mayBeBeside() bool {
	specifier := a.state.Specifier
	return a.mayStartAName("./" + specifier[:strings.IndexAny(specifier+"/", "/.?#%")])
}

func (a *advisor) isLeftOutOfLockfile() bool {
	g, err := a.Project().Graph()
	return err == nil && a.Project().Lockfile != "" && len(g.Copies(a.name)) == 0
}

// importer is the manifest of the package that holds the referrer.
func (a *advisor) importer() (*tree.Node, *manifest.Manifest) {
	dir := a.Packages().DirOf(a.state.Dir + "/")
	if dir == nil {
		return a.Packages().Scope(a.state.Dir)
	}
	m, _ := manifest.In(dir)
	return dir, m
}

// fixUnsearched is for a package that is installed above the referrer, under a tool that is told to look only in other folders.
func (a *advisor) fixUnsearched() bool {
	own, installed := a.state.Setup, a.Packages().Nearest(a.state.Dir, a.name)
	if own == nil || own.Modules == nil || slices.Contains(own.Modules, "node_modules") || installed == nil || a.state.Aliased {
		return false
	}
	a.diagnose("%s is installed, but %s is told to search only the folders that its configuration lists", a.name, a.state.Tool())
	a.t.At = own.ModulesAt
	a.edit(own.ModulesAt, "Let it search each node_modules above the importing file, or add the one with %s to that list", a.name)
	return true
}

func (a *advisor) fixDeclared() bool {
	dir, m := a.importer()
	if m != nil && m.Name == a.name {
		a.diagnose(`%s is the referrer's own package, and a package can import itself only through "exports", which it lacks`, a.name)
		a.t.At = m.Span("name")
		a.edit(a.t.At, `Add "exports" to %p, or use a relative path`, m.File.Path)
		return true
	}
	declared := m.Declaration(a.name)
	if declared == nil {
		return false
	}
	a.t.At = declared.Span()
	isDependency := tree.InNodeModules(dir.Path())
	switch {
	case m.Field("optionalDependencies").Member(a.name) != nil && isDependency && a.isLeftOutOfLockfile():
		a.diagnose("%s is an optional dependency that the lockfile lacks, as happens when it is written on another platform, so installing again does not bring it", a.name)
		a.edit(source.Span{}, "Delete both %p and node_modules, run %s install, and commit the new lockfile", a.Project().Lockfile, a.manager())
		return true
	case m.Field("optionalDependencies").Member(a.name) != nil:
		a.diagnose("%s is an optional dependency, and was left out of this install", a.name)
	case m.Field("peerDependencies").Member(a.name) != nil && (isDependency || m.Field("peerDependencies").Member(a.name) == declared):
		a.diagnose("%s is a peer dependency of %s, and nothing above it provides one", a.name, m.Name)
		a.suggestAdding(source.Span{}, "Add it to the project:")
		return true
	case isDependency && m.Field("devDependencies").Member(a.name) == declared:
		a.diagnose("%s has %s only in its devDependencies, so it is not installed", m.Name, a.name)
		a.suggestAdding(source.Span{}, "Add it to the project:")
		return true
	case a.Project().Locked && (isDependency || a.Project().IsLocalPackage(dir.Path())):
		a.diagnose("%s is declared, but the lockfile does not have it", a.name)
	default:
		a.diagnose("%s is declared, but not installed", a.name)
	}
	a.edit(source.Span{}, "Run %s install", a.manager())
	return true
}

// fixMistakenName takes a package that is installed out of sight for likelier than a typo, and less likely than a slip of case.
func (a *advisor) fixMistakenName() bool {
	nearest := source.Nearest(a.name, specifiers.Visible(a.Packages(), a.state))
	return a.fixMisspeltName(nearest, true) || a.fixInvisible() || a.fixMisspeltName(nearest, false)
}

func (a *advisor) fixMisspeltName(nearest []string, onlyCase bool) bool {
	for _, near := range nearest {
		isCase := strings.EqualFold(near, a.name)
		if isCase != onlyCase || !isCase && a.lacksImported(near+a.subpath[1:]) || !a.offerSpecifier(near+a.subpath[1:], "") {
			continue
		}
		if isCase {
			a.diagnose("The letter case differs: the package is installed as %q, not %q", near, a.name)
		} else {
			a.diagnose("There is no package %s, but there is %s: this looks like a typo", a.name, near)
		}
		return true
	}
	return false
}

func (a *advisor) fixInvisible() bool {
	g, err := a.Project().Layout()
	if err != nil || len(g.Copies(a.name)) == 0 {
		return false
	}
	copies := g.Copies(a.name)
	nearest := copies[len(copies)-1]
	owner := "the project"
	if len(nearest.Dependents) > 0 {
		owner = nearest.Dependents[0].From.Name
	}
	if a.Project().Locked {
		a.diagnose("The lockfile has %s for %s, but not where the referrer can see it", nearest.Label(), owner)
	} else {
		a.diagnose("%s is installed for %s, in %p, which is not above the importing file", nearest.Label(), owner, nearest.Dir)
	}
	if dir, m := a.importer(); m != nil && !tree.InNodeModules(dir.Path()) {
		a.suggestAdding(m.Span("dependencies"), a.state.Sentence("Declare it in %p; in that folder, run:", m.File.Path))
	} else {
		a.suggestAdding(source.Span{}, "The referrer's package should declare it; until it does, add it to the project:")
	}
	return true
}

// declareHidden is for a package that Plug'n'Play keeps from the importer.
func (a *advisor) declareHidden() {
	if owner := a.state.PnP.Owner(a.state.Dir); !isPublishable(a.name) || !isPublishable(owner.Name) {
		a.edit(source.Span{}, "Declare it in the importer's package.json")
	} else if owner.IsLocal() {
		a.edit(source.Span{}, "Declare it: %s", source.Command("yarn", "workspace", owner.Name, "add", a.name))
	} else {
		a.edit(source.Span{}, `Declare it for %s in .yarnrc.yml: packageExtensions: { "%s@*": { dependencies: { %q: "*" } } }`, owner.Name, owner.Name, a.name)
	}
}
