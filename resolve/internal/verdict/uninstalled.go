package verdict

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// notInstalled is for a package that no install has touched: the project itself, or an example in it that is no workspace.
func (c *Case) notInstalled() (v trace.Verdict) {
	name := c.packageAtFault()
	isMissing := c.missingPackage() != ""
	if c.leadsIntoMissingInstall() || isMissing && (c.isInUninstalledProject() || c.awaitsOuterInstall(name)) || c.awaitsInstall(name) {
		return trace.Verdict{Status: trace.Unanswered, Lacks: trace.LacksInstall, Reason: "The dependencies are not installed"}
	}
	return v
}

// packageAtFault is the one that is missing, or of which a copy further out fails, or for which TypeScript has tried "paths" in vain.
func (c *Case) packageAtFault() string {
	failure, name := c.likelyFailure(), packages.NameIn(c.Import.Specifier)
	switch {
	case c.missingPackage() != "":
		return c.missingPackage()
	case failure == nil, failure.IsOpen(), name == "":
		return ""
	case tree.InNodeModules(cmp.Or(failure.Path, failure.Package)):
		return name
	case c.State.Rules.Family == profile.TypeScript && c.packages().Nearest(c.State.Dir, name) == nil:
		return name
	}
	return ""
}

// awaitsInstall reports that a package.json declares a package, or its types, and that nothing is installed for that package.json.
func (c *Case) awaitsInstall(name string) bool {
	m := c.packages().Declarer(c.State.Dir, name)
	if m == nil && name != "" && c.State.Rules.Family == profile.TypeScript {
		m = c.packages().Declarer(c.State.Dir, packages.TypesName(name))
	}
	if m == nil || tree.InNodeModules(m.File.Path) {
		return false
	}
	dir, root := tree.Parent(m.File.Path), c.Project.Root
	if dir != root && c.Project.IsLocalPackage(dir) {
		dir = root
	}
	return !c.Project.Files.At(dir).At("node_modules").IsDir() && (!c.Project.Locked || dir != root)
}

// awaitsOuterInstall is the same for a package around this project, whose install the project may use.
func (c *Case) awaitsOuterInstall(name string) bool {
	for m := range c.outerManifests() {
		if m.Declaration(name) != nil && c.Project.Files.At(tree.Parent(m.File.Path)).At("node_modules") == nil {
			return true
		}
	}
	return false
}

// outerManifests are those above the referrer that are outside the project, in its repository.
func (c *Case) outerManifests() iter.Seq[*manifest.Manifest] {
	return func(yield func(*manifest.Manifest) bool) {
		repository := c.Project.Repository()
		for dir, folder := range c.Project.Files.Upward(c.State.Dir) {
			if !tree.Within(repository, dir) {
				return
			}
			if m, _ := manifest.In(folder); m != nil && !tree.Within(c.Project.Root, dir) && !yield(m) {
				return
			}
		}
	}
}

// leadsIntoMissingInstall is true of a path into the node_modules of a package that has none yet.
func (c *Case) leadsIntoMissingInstall() bool {
	failure := c.likelyFailure()
	if failure == nil || failure.Cause != trace.NoSuchFile || !run.IsRelative(c.Import.Specifier) {
		return false
	}
	holder, _, isInside := strings.Cut(failure.Path, "/node_modules/")
	dir := c.Project.Files.At(holder)
	return isInside && dir.At("package.json").IsFile() && dir.At("node_modules") == nil && !c.Project.IsLocalPackage(holder)
}

// isInUninstalledProject is true of a referrer in a project with a lockfile of its own, whose install may bring any package along.
func (c *Case) isInUninstalledProject() bool {
	return slices.ContainsFunc(c.Project.Nested(), func(name string) bool {
		dir := tree.Join(c.Project.Root, name)
		return tree.Within(dir, c.State.Dir) && !c.Project.Files.At(dir).At("node_modules").IsDir()
	})
}
