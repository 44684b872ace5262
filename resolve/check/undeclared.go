package check

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// undeclared finds an import that works only because something else brought its package along.
func (u use) undeclared() *Finding {
	if !tree.InNodeModules(u.Path) || u.Timing == trace.Guarded {
		return nil
	}
	name, owner := packages.NameIn(u.Query.Specifier), u.dir.owner()
	if name == "" || owner == nil || u.dir.broken != nil || owner.Name == name || u.isDeclared(name) {
		return nil
	}
	code, types := u.installed(name), u.installed(packages.TypesName(name))
	holds := func(dir *tree.Node) bool { return dir != nil && tree.Within(dir.Path(), u.Path) }
	if code == nil && strings.Contains(u.Path, "/node_modules/"+name+"/") {
		// It was found through NODE_PATH.
		code = u.project.Files.At(u.Path)
	}
	switch {
	case !holds(code) && !holds(types), slices.Contains(u.choice.Brings, name):
		return nil // An alias led elsewhere, or a tool answers for it.
	case code != nil && isCheckedIn(code, owner):
		return nil
	case (u.Timing == trace.ForTypes || code == nil) && u.isDeclared(packages.TypesName(name)):
		return nil
	case code == nil:
		name = packages.TypesName(name)
	}
	file := u.short(owner.File.Path)
	reason := "it was hoisted from another package's dependencies"
	if outer := u.declarer(name); outer != nil {
		reason = tree.Rel(u.project.Root, outer.File.Path) + " does, which is no help once this package is published"
	}
	finding := u.found(Undeclared, file+" does not declare "+name+"; the import works only because "+reason)
	field := "dependencies"
	if u.Timing == trace.ForTypes || u.isForDevelopment() {
		field = "devDependencies"
	}
	finding.Fixes = []trace.Fix{{Text: "Add " + name + ` to "` + field + `" in ` + file}}
	return finding
}

// isCheckedIn is true of a package in a node_modules among the sources, such as src/node_modules, which no install fills.
func isCheckedIn(pkg *tree.Node, owner *manifest.Manifest) bool {
	home := tree.Parent(owner.File.Path)
	holder, _, _ := strings.Cut(pkg.Path(), "/node_modules/")
	return holder != home && tree.Within(home, holder)
}

// isDeclared lets a manifest further out count for all but the code that a package publishes.
func (u use) isDeclared(name string) bool {
	m, owner := u.declarer(name), u.dir.owner()
	isUnreached := u.choice.IsFound && u.choice.Role == ""
	if m == nil {
		return false
	}
	isUnpublished := u.Timing == trace.ForTypes || owner.Field("private").IsTrue() || isUnreached || u.isForDevelopment()
	return m == owner || isUnpublished || u.isBundled()
}

// isBundled reports that the build takes the package's code in, so that no user has to install it.
func (u use) isBundled() bool {
	rules, _ := profile.Named(u.choice.Profile)
	isBundler := rules != nil && rules.Family == profile.Bundler && !rules.Traits.ExternalizesPackages
	return isBundler && u.choice.Role == trace.Ships && !u.choice.Guess
}

var developmentWords = strings.Fields(`test tests spec specs e2e cy cypress bench benchmark benchmarks fixture fixtures mock mocks
	story stories storybook example examples demo playground scripts config conf setup gulpfile gruntfile eslintrc prettierrc`)

// isForDevelopment reports whether a file is a test or a configuration, or its path marks it as an example or a script.
func (u use) isForDevelopment() bool {
	if u.choice.Role == trace.Tests || u.choice.Role == trace.Configures {
		return true
	}
	dir, base := path.Split(strings.ToLower(u.file))
	isWord := func(word string) bool { return slices.Contains(developmentWords, strings.Trim(word, "._")) }
	// src/config.js, use-config.js and src/setup/ are a program's own, unlike vite.config.js.
	isOwn := func(word string) bool { return word == "config" || word == "conf" || word == "setup" }
	parts := strings.FieldsFunc(base, func(r rune) bool { return r == '.' || r == '-' || r == '_' })
	parts = slices.DeleteFunc(parts, func(word string) bool { return isOwn(word) && !strings.Contains(base, "."+word+".") })
	return slices.ContainsFunc(parts, isWord) || slices.ContainsFunc(slices.DeleteFunc(strings.Split(dir, "/"), isOwn), isWord)
}

// declarer looks into the packages around a nested project too, whose install it may use.
func (u use) declarer(name string) *manifest.Manifest {
	if m := packages.In(u.project).Declarer(u.dir.Path(), name); m != nil {
		return m
	}
	for dir, folder := range u.project.Files.Upward(tree.Parent(u.project.Root)) {
		if m, _ := manifest.In(folder); m != nil && m.Declaration(name) != nil && tree.Within(u.project.Repository(), dir) {
			return m
		}
	}
	return nil
}

// installed is the folder that a package's name leads to in node_modules, or nil.
func (u use) installed(name string) *tree.Node {
	return packages.In(u.project).Nearest(u.dir.Path(), name)
}
