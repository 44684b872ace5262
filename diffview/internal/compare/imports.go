package compare

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

var importKinds = []changes.ImportKind{changes.Broken, changes.FormatChanged, changes.Moved, changes.Fixed}

// use is an import with how it is written.
type use struct {
	changes.Use
	kind    script.ImportKind
	guarded bool
}

type judged struct {
	use
	kind changes.ImportKind
}

type verdict struct {
	kind    changes.ImportKind
	unknown bool
}

func (c *comparison) compareImports() {
	uses := c.usesInNew()
	var changed []judged
	for i, v := range parallel.Map(uses, c.judge) {
		if v.unknown {
			c.UnexaminedImports = append(c.UnexaminedImports, uses[i].Use)
		} else if v.kind != "" {
			changed = append(changed, judged{uses[i], v.kind})
		}
	}
	c.ImportCount = len(uses)
	c.Imports = parallel.Map(c.withoutNewcomers(changed), c.traceBoth)
	slices.SortStableFunc(c.Imports, func(a, b changes.ImportChange) int {
		return slices.Index(importKinds, a.Kind) - slices.Index(importKinds, b.Kind)
	})
}

func (c *comparison) usesInNew() []use {
	project := c.New.Project
	files, err := project.Sources()
	c.gaps.addFile(".", err)
	var uses []use
	for i, module := range parallel.Map(files, project.ModuleAt) {
		c.gaps.addFile(files[i], module.Err)
		for _, found := range module.Distinct() {
			if !found.IsErased() {
				uses = append(uses, use{changes.Use{File: files[i], At: found.At, Specifier: found.Specifier}, found.Kind, found.Guarded})
			}
		}
	}
	return parallel.Map(uses, func(u use) use {
		// The query is known to be good.
		choice, _ := c.New.Resolver.Choose(c.queryFor(u))
		u.Mode = choice.Mode
		return u
	})
}

func (c *comparison) queryFor(u use) trace.Query {
	q := c.Query
	q.Specifier, q.From, q.Mode, q.Written, q.Format = u.Specifier, "./"+u.File, "", u.kind, true
	if c.ByTool {
		q.Profile = profile.Auto
	}
	return q
}

// queries gives the old side the new one's Node line, or its profile from mapview.toml, so that only packages, sources and tools differ.
func (c *comparison) queries(u use) (before, after trace.Query) {
	before, after = c.queryFor(u), c.queryFor(u)
	was, _ := c.Old.Resolver.Choose(before)
	is, _ := c.New.Resolver.Choose(after)
	areNodes := strings.HasPrefix(was.Profile, "node") && strings.HasPrefix(is.Profile, "node")
	if _, err := c.Old.Resolver.Profile(is.Profile); err != nil {
		before.Profile = profile.Auto
	} else if was.Profile != is.Profile && (areNodes || c.New.Project.Config.Profile == is.Profile) {
		before.Profile = is.Profile
	}
	// What a bundler leaves out still has to be there when the bundle runs.
	if is.Profile == "esbuild-node" && c.ByTool && c.New.Resolver.PackageFor(after) != nil && !c.sameFiles(c.Old.Resolver.PackageFor(before), c.New.Resolver.PackageFor(after)) &&
		strings.HasPrefix(c.New.Resolver.Resolve(after).URL, "external:") {
		before.Profile, after.Profile = "tsx", "tsx"
	}
	return before, after
}

func (c *comparison) judge(u use) verdict {
	was, is := c.queries(u)
	// An import of a package whose files are the same needs neither side's files.
	if c.ctx.Err() != nil || c.sameFiles(c.Old.Resolver.PackageFor(was), c.New.Resolver.PackageFor(is)) {
		return verdict{}
	}
	before, after := c.Old.Resolver.Resolve(was), c.New.Resolver.Resolve(is)
	for _, failure := range []*trace.Failure{before.Failure, after.Failure} {
		if failure.IsOpen() {
			c.gaps.addFile(u.File, failure.Err)
		}
	}
	switch {
	case before.Failure.IsOpen() || after.Failure.IsOpen():
		return verdict{unknown: true}
	case before.Failure != nil && after.Failure != nil:
		return verdict{}
	case after.Failure != nil && u.guarded:
		return verdict{}
	case after.Failure != nil:
		return verdict{kind: changes.Broken}
	case before.Failure != nil:
		return verdict{kind: changes.Fixed}
	case before.Format != after.Format:
		return verdict{kind: changes.FormatChanged}
	case fileOf(&c.Old, before) != fileOf(&c.New, after):
		return verdict{kind: changes.Moved}
	}
	return verdict{}
}

// fileOf is a result's place within its package, whatever the package's version and folder.
func fileOf(v *changes.Version, result trace.Result) string {
	if result.Path == "" {
		return result.URL
	}
	if own := tree.Rel(v.Project.Root, result.Path); !isInstalled(own) {
		return own
	}
	pkg, inside := v.Resolver.Owner(result.Path)
	name, _ := graph.SplitLabel(pkg)
	return name + "/" + inside
}

// withoutNewcomers drops the imports that the old side does not have, since they had no outcome to change.
// One that is broken stays: it would have worked with the old packages. So does one whose old file cannot be read.
func (c *comparison) withoutNewcomers(changed []judged) []judged {
	return slices.DeleteFunc(changed, func(change judged) bool {
		old := c.Old.Project.ModuleAt(change.File)
		if file, err := c.Old.Project.Files.Find(path.Join(c.Old.Project.Root, change.File)); old.Err != nil && (file.IsFile() || err != nil) {
			return false
		}
		return change.kind != changes.Broken && !slices.ContainsFunc(old.Distinct(), func(r script.Request) bool { return r.Specifier == change.Specifier && !r.IsErased() })
	})
}

func (c *comparison) traceBoth(found judged) changes.ImportChange {
	change := changes.ImportChange{Use: found.Use, Kind: found.kind}
	before, after := c.queries(found.use)
	change.Old, change.New = c.Old.Resolver.Trace(before), c.New.Resolver.Trace(after)
	change.OldStep, change.NewStep = trace.Parting(change.Old, change.New)
	return change
}
