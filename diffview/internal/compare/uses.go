package compare

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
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
	// isForTypes is for an import that is gone when the code runs, and for any that is put to TypeScript.
	isForTypes bool
	// program is set to ask under another one than that which answers for the file.
	program string
	// isInstalled is for an import in a dependency, which mayNotRun on loading.
	isInstalled, mayNotRun bool
}

func (c *comparison) compareImports(pairs []pair, programs []programLoad) {
	uses := append(c.usesInNew(), c.usesOfLostCommands(pairs)...)
	running := c.judgeAll(slices.DeleteFunc(slices.Clone(uses), func(u use) bool { return u.isForTypes }))
	c.judgeInOtherPrograms(running, programs)
	var changed []*judgement
	for _, j := range slices.Concat(running, c.judgeAllTypes(uses, running), c.judgeForced(pairs, running)) {
		if !j.isInstalled {
			c.judged = append(c.judged, j)
		}
		if !j.isName && !j.isInstalled {
			c.ImportCount++
		}
		if j.unknown {
			c.UnexaminedImports = append(c.UnexaminedImports, j.Use)
		}
		if j.doubt != nil {
			c.Doubts = append(c.Doubts, *j.doubt)
		}
		if j.kind != "" {
			changed = append(changed, j)
		}
	}
	c.Imports = c.explainAll(changed)
	changes.SortImports(c.Imports)
}

// judgeAllTypes gives a judgement to each import that is only for types. One that also runs keeps its own, unless only its types break.
func (c *comparison) judgeAllTypes(uses []use, running []*judgement) (ofTypes []*judgement) {
	byPlace := map[changes.Use]*judgement{}
	for _, j := range running {
		byPlace[j.Use] = j
	}
	uses = slices.DeleteFunc(uses, func(u use) bool {
		j := byPlace[u.Use]
		return !c.ByTool || u.isName || !u.Written.IsScript() || !mayBeTypeChecked(u) || j != nil && (j.kind == changes.Broken || j.doubt != nil)
	})
	for i, typed := range parallel.Map(uses, c.judgeTypes) {
		c.hasUncheckedTypes = c.hasUncheckedTypes || typed == nil
		c.hasCheckedTypes = c.hasCheckedTypes || typed != nil && !typed.isSkipped
		switch j := byPlace[uses[i].Use]; {
		case typed == nil:
		case j == nil:
			ofTypes = append(ofTypes, typed)
		case typed.kind == changes.Broken:
			*j = *typed
		}
	}
	return ofTypes
}

// mayBeTypeChecked goes by the file's name. In a component, only an import of types shows that it is TypeScript.
func mayBeTypeChecked(u use) bool {
	if slices.Contains([]string{".vue", ".svelte", ".astro"}, path.Ext(u.File)) {
		return u.isForTypes
	}
	return script.IsTypeScript(u.File)
}

func (c *comparison) usesInNew() []use {
	project := c.New.Project
	files, err := c.New.Resolver.Modules(c.queryIn("."))
	c.noteUnlisted(err)
	files = slices.Concat(files, c.New.Resolver.NamingFiles(c.queryIn(".")), c.declarationFiles())
	uses := slices.Concat(parallel.Map(files, func(file string) (uses []use) {
		module := project.ModuleAt(file)
		isEdited := c.isEdited(file)
		if module.Err != nil && script.IsSource(file) && c.mayBear(module, isEdited) {
			c.gaps.addFile(file, module.Err)
		}
		for _, in := range c.New.Resolver.Written(c.queryIn(file)) {
			uses = append(uses, use{
				Use: changes.Use{File: file, At: in.At, Specifier: in.Query.Specifier, Written: in.Query.Written},
				in:  module, guarded: in.Timing == trace.Guarded, locates: in.Locates,
				isEdited: isEdited, isName: in.IsName, isForTypes: in.Timing == trace.ForTypes || isDeclaration(file) && !in.IsName,
			})
		}
		return uses
	})...)
	return parallel.Map(slices.DeleteFunc(uses, c.isOutOfReach), func(u use) use {
		// The query is known to be good.
		choice, _ := c.New.Resolver.Choose(c.queryFor(u))
		u.Mode = choice.Mode
		return u
	})
}

// noteUnlisted is for the folders that cannot be listed. Those that could not be before either, as submodules, are no news of the change.
func (c *comparison) noteUnlisted(err error) {
	if err == nil {
		return
	}
	_, before := c.Old.Project.Sources()
	if c.hasUnlisted = before != nil && tree.ShortError(c.Old.Project.Root, before) == tree.ShortError(c.New.Project.Root, err); !c.hasUnlisted {
		c.gaps.addFile(".", err)
	}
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
	q.Specifier, q.Written, q.Program = u.Specifier, u.Written, u.program
	if u.isInstalled {
		q.Profile, q.Mode = c.Query.Profile, u.Mode
	}
	return q
}

// queries gives the old side the new one's profile from mapview.toml, which only describes the project.
func (c *comparison) queries(u use) (before, after trace.Query) {
	before, after = c.queryFor(u), c.queryFor(u)
	was, _ := c.Old.Resolver.Choose(before)
	is, _ := c.New.Resolver.Choose(after)
	old, _ := c.Old.Resolver.Profile(was.Profile)
	now, _ := c.New.Resolver.Profile(is.Profile)
	// A name and a program have the rules of their own tool, which no profile stands for.
	if old == nil || now == nil || u.isName || u.isInstalled || u.program != "" {
		return before, after
	}
	if _, err := c.Old.Resolver.Profile(is.Profile); err != nil {
		before.Profile = profile.Auto
	} else if was.Profile != is.Profile && c.New.Project.Config.Profile == is.Profile {
		before.Profile = is.Profile
	}
	if c.ByTool && now.Family == profile.Bundler && now.IsBuiltin("fs") && c.isLeftOut(before, after) {
		before.Profile, after.Profile = "tsx", "tsx"
	}
	return before, after
}

// isLeftOut is true of a package that has changed and that a bundler leaves out. It still has to be there when the bundle runs.
func (c *comparison) isLeftOut(before, after trace.Query) bool {
	now := c.New.Resolver.PackageFor(after)
	return now != nil && !c.sameFiles(c.Old.Resolver.PackageFor(before), now) && strings.HasPrefix(c.New.Resolver.Resolve(after).URL, "external:")
}
