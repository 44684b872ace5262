package diffview

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// ImportKind is how an import's outcome changed. Its value is the word to show.
type ImportKind string

// The kinds of change to an import, the gravest first.
const (
	Broken        ImportKind = "broken"
	FormatChanged ImportKind = "format"
	Moved         ImportKind = "moved"
	Fixed         ImportKind = "fixed"
)

var importKinds = []ImportKind{Broken, FormatChanged, Moved, Fixed}

// Use is one import in the new side's own sources.
type Use struct {
	// File is relative to the project's root.
	File      string
	At        source.Span
	Specifier string
	Mode      trace.Mode

	kind    script.ImportKind
	guarded bool
}

// ImportChange is an import whose outcome differs.
type ImportChange struct {
	Use
	Kind     ImportKind
	Old, New *trace.Trace
	// OldStep and NewStep are where the traces part. One is -1 if its trace has ended there.
	OldStep, NewStep int
}

type verdict struct {
	kind    ImportKind
	unknown bool
}

func (c *comparison) compareImports() {
	uses := c.usesInNew()
	var changed []ImportChange
	for i, v := range parallel.Map(uses, c.judge) {
		if v.unknown {
			c.UnexaminedImports = append(c.UnexaminedImports, uses[i])
		} else if v.kind != "" {
			changed = append(changed, ImportChange{Use: uses[i], Kind: v.kind})
		}
	}
	c.ImportCount = len(uses)
	c.Imports = parallel.Map(c.withoutNewcomers(changed), c.traceBoth)
	slices.SortStableFunc(c.Imports, func(a, b ImportChange) int {
		return slices.Index(importKinds, a.Kind) - slices.Index(importKinds, b.Kind)
	})
}

func (c *comparison) usesInNew() []Use {
	project := c.New.Project
	files, err := project.Sources()
	c.gaps.addFile(".", err)
	var uses []Use
	for i, module := range parallel.Map(files, project.ModuleAt) {
		c.gaps.addFile(files[i], module.Err)
		for _, found := range module.Distinct() {
			if !found.IsErased() {
				uses = append(uses, Use{File: files[i], At: found.At, Specifier: found.Specifier, kind: found.Kind, guarded: found.Guarded})
			}
		}
	}
	return parallel.Map(uses, func(use Use) Use {
		// The query is known to be good.
		choice, _ := c.New.Resolver.Choose(c.queryFor(use))
		use.Mode = choice.Mode
		return use
	})
}

func (c *comparison) queryFor(use Use) trace.Query {
	q := c.Query
	q.Specifier, q.From, q.Mode, q.Written, q.Format = use.Specifier, "./"+use.File, "", use.kind, true
	if c.ByTool {
		q.Profile = profile.Auto
	}
	return q
}

// queries gives the old side the new one's Node line, or its profile from mapview.toml, so that only packages, sources and tools differ.
func (c *comparison) queries(use Use) (before, after trace.Query) {
	before, after = c.queryFor(use), c.queryFor(use)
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

func (c *comparison) judge(use Use) verdict {
	was, is := c.queries(use)
	// An import of a package whose files are the same needs neither side's files.
	if c.ctx.Err() != nil || c.sameFiles(c.Old.Resolver.PackageFor(was), c.New.Resolver.PackageFor(is)) {
		return verdict{}
	}
	before, after := c.Old.Resolver.Resolve(was), c.New.Resolver.Resolve(is)
	for _, failure := range []*trace.Failure{before.Failure, after.Failure} {
		if failure.IsOpen() {
			c.gaps.addFile(use.File, failure.Err)
		}
	}
	switch {
	case before.Failure.IsOpen() || after.Failure.IsOpen():
		return verdict{unknown: true}
	case before.Failure != nil && after.Failure != nil:
		return verdict{}
	case after.Failure != nil && use.guarded:
		return verdict{}
	case after.Failure != nil:
		return verdict{kind: Broken}
	case before.Failure != nil:
		return verdict{kind: Fixed}
	case before.Format != after.Format:
		return verdict{kind: FormatChanged}
	case c.Old.fileOf(before) != c.New.fileOf(after):
		return verdict{kind: Moved}
	}
	return verdict{}
}

// fileOf is a result's place within its package, whatever the package's version and folder.
func (v *Version) fileOf(result trace.Result) string {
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
func (c *comparison) withoutNewcomers(changed []ImportChange) []ImportChange {
	return slices.DeleteFunc(changed, func(change ImportChange) bool {
		old := c.Old.Project.ModuleAt(change.File)
		if file, err := c.Old.Project.Files.Find(path.Join(c.Old.Project.Root, change.File)); old.Err != nil && (file.IsFile() || err != nil) {
			return false
		}
		return change.Kind != Broken && !slices.ContainsFunc(old.Distinct(), func(r script.Request) bool { return r.Specifier == change.Specifier && !r.IsErased() })
	})
}

func (c *comparison) traceBoth(change ImportChange) ImportChange {
	before, after := c.queries(change.Use)
	change.Old, change.New = c.Old.Resolver.Trace(before), c.New.Resolver.Trace(after)
	change.OldStep, change.NewStep = trace.Parting(change.Old, change.New)
	return change
}

// parting says what each trace did at the step where they part.
func (c ImportChange) parting() (before, after string) {
	sentence := func(t *trace.Trace, step int) string {
		if step < 0 {
			return "The answer is " + outcome(t)
		}
		return t.Steps[step].Sentence()
	}
	return sentence(c.Old, c.OldStep), sentence(c.New, c.NewStep)
}

// outcome is a trace's answer in a few words that do not depend on where its package is installed.
func outcome(t *trace.Trace) string {
	if t.Failure != nil {
		return t.Failure.Code
	}
	text := cmp.Or(t.InPackage, t.URL)
	if t.Package != "" {
		text = t.Package + "/" + text
	}
	return text
}
