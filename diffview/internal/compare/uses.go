package compare

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// use is an import with how it is written.
type use struct {
	changes.Use
	in               *script.Module
	guarded, locates bool
	// isEdited reports that the old side has another text in its file.
	isEdited bool
	// isName is for a string in a configuration, and for a script's command.
	isName bool
}

func (c *comparison) compareImports() {
	var changed []*judgement
	for _, j := range c.judgeAll(c.usesInNew()) {
		if !j.isName {
			c.ImportCount++
		}
		if j.unknown {
			c.UnexaminedImports = append(c.UnexaminedImports, j.Use)
		}
		if j.kind != "" && !c.isNewcomer(j) {
			changed = append(changed, j)
		}
	}
	c.Imports = c.explainAll(changed)
	changes.SortImports(c.Imports)
}

func (c *comparison) usesInNew() []use {
	project := c.New.Project
	files, err := c.New.Resolver.Modules(c.queryIn("."))
	c.gaps.addFile(".", err)
	files = append(files, c.New.Resolver.NamingFiles(c.queryIn("."))...)
	uses := slices.Concat(parallel.Map(files, func(file string) (uses []use) {
		module := project.ModuleAt(file)
		old, err := c.Old.Project.Files.Text(path.Join(c.Old.Project.Root, file), script.MaxSize)
		isEdited := err != nil || old.Text != module.File.Text
		if module.Err != nil && script.IsSource(file) && c.mayBear(module, isEdited) {
			c.gaps.addFile(file, module.Err)
		}
		for _, in := range c.New.Resolver.Written(c.queryIn(file)) {
			if in.Timing != trace.ForTypes {
				place := changes.Use{File: file, At: in.At, Specifier: in.Query.Specifier, Written: in.Query.Written}
				uses = append(uses, use{place, module, in.Timing == trace.Guarded, in.Locates, isEdited, in.IsName})
			}
		}
		return uses
	})...)
	return parallel.Map(uses, func(u use) use {
		// The query is known to be good.
		choice, _ := c.New.Resolver.Choose(c.queryFor(u))
		u.Mode = choice.Mode
		return u
	})
}

// mayBear reports whether a file that does not parse could import an affected package. So could one that is not read, or that is edited.
func (c *comparison) mayBear(m *script.Module, isEdited bool) bool {
	if m.File.Text == "" || isEdited && (strings.Contains(m.File.Text, "import") || strings.Contains(m.File.Text, "require")) {
		return true
	}
	for text := range strings.FieldsFuncSeq(m.File.Text, func(r rune) bool { return r == '"' || r == '\'' || r == '`' }) {
		if c.reach.names[packageName(text)] {
			return true
		}
	}
	return false
}

func (c *comparison) queryIn(file string) trace.Query {
	q := c.Query
	q.From, q.Mode, q.Format = "./"+file, "", true
	if c.ByTool {
		q.Profile = profile.Auto
	}
	return q
}

func (c *comparison) queryFor(u use) trace.Query {
	q := c.queryIn(u.File)
	q.Specifier, q.Written = u.Specifier, u.Written
	return q
}

// queries gives the old side the new one's Node line, or its profile from mapview.toml, so that only packages, sources and tools differ.
func (c *comparison) queries(u use) (before, after trace.Query) {
	before, after = c.queryFor(u), c.queryFor(u)
	was, _ := c.Old.Resolver.Choose(before)
	is, _ := c.New.Resolver.Choose(after)
	old, _ := c.Old.Resolver.Profile(was.Profile)
	now, _ := c.New.Resolver.Profile(is.Profile)
	if old == nil || now == nil {
		return before, after
	}
	areNodes := isPlainNode(old) && isPlainNode(now)
	if _, err := c.Old.Resolver.Profile(is.Profile); err != nil {
		before.Profile = profile.Auto
	} else if was.Profile != is.Profile && (areNodes || c.New.Project.Config.Profile == is.Profile) {
		before.Profile = is.Profile
	}
	if c.ByTool && now.Family == profile.Bundler && now.IsBuiltin("fs") && c.isLeftOut(before, after) {
		before.Profile, after.Profile = "tsx", "tsx"
	}
	return before, after
}

func isPlainNode(p *profile.Profile) bool { return p.Family == profile.Node && !p.Switches.DenoConfig }

// isLeftOut is true of a package that has changed and that a bundler leaves out. It still has to be there when the bundle runs.
func (c *comparison) isLeftOut(before, after trace.Query) bool {
	now := c.New.Resolver.PackageFor(after)
	return now != nil && !c.sameFiles(c.Old.Resolver.PackageFor(before), now) && strings.HasPrefix(c.New.Resolver.Resolve(after).URL, "external:")
}

// isNewcomer is true of an import that the old side does not have, and that so had no outcome to change.
// One that is broken counts all the same: it would have worked with the old packages. So does one whose old file cannot be read.
func (c *comparison) isNewcomer(j *judgement) bool {
	if j.kind == changes.Broken || !j.isEdited {
		return false
	}
	if !script.IsSource(j.File) {
		return !c.hadImport(j.use)
	}
	old := c.Old.Project.ModuleAt(j.File)
	if file, err := c.Old.Project.Files.Find(path.Join(c.Old.Project.Root, j.File)); old.Err != nil && (file.IsFile() || err != nil) {
		return false
	}
	return !c.hadImport(j.use)
}
