package advice

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/spelling"
	"github.com/mapview-app/mapview/resolve/trace"
)

// These look for the file that is meant, where none lies at the path or near it.

// offerMoved is for a file, or a folder's index, that lies elsewhere in the importer's package and has all that is imported.
func (a *advisor) offerMoved() bool {
	home, _ := a.importer()
	if !run.IsRelative(a.state.Specifier) || a.isInDependency() || home == nil || a.skipsPatches {
		return false
	}
	names, wanted := a.importedNames(), spelling.Stem(a.state.Specifier)
	// Nearly every file has a default, and many are named index.
	if !slices.ContainsFunc(names, func(name string) bool { return name != "default" }) || wanted == "index" {
		return false
	}
	const most = 3
	tries, offers := 0, 0
	for _, name := range a.Chooser().Programs().Sources() {
		stem := spelling.Stem(name)
		if stem != wanted && (stem != "index" || path.Base(path.Dir(name)) != wanted) {
			continue
		}
		file := tree.FromOS(a.Project().Root, name)
		if file == a.state.From || !tree.Within(home.Path(), file) {
			continue
		}
		if a.offerIfProvides(file, names) {
			offers++
		}
		if tries++; tries == mostTries || offers == most {
			break
		}
	}
	return offers > 0
}

// offerIfProvides takes the shortest spelling that the tool finds.
func (a *advisor) offerIfProvides(file string, names []string) bool {
	exact := joinSpecifier(".", tree.Rel(a.state.Dir, file))
	bare := strings.TrimSuffix(exact, path.Ext(exact))
	why := "which has that name and exports " + source.List(names, 4)
	return slices.ContainsFunc([]string{strings.TrimSuffix(bare, "/index"), bare, bare + ".js", exact}, func(specifier string) bool {
		isMissing := func(name string) bool { return !a.provides(specifier, name) }
		return !slices.ContainsFunc(names, isMissing) && a.offerSpecifier(specifier, why)
	})
}

// offerOtherEntry is for a package whose entry is missing, and that names another for other tools.
func (a *advisor) offerOtherEntry(pkg *tree.Node) bool {
	m, _ := manifest.In(pkg)
	return slices.ContainsFunc([]string{"module", "main", "browser"}, func(field string) bool {
		target := m.Field(field).Str()
		specifier := path.Join(a.name, target)
		return target != "" && strings.HasPrefix(specifier, a.name+"/") && !a.isNoStandIn(specifier) &&
			a.offerSpecifier(specifier, `the package's "`+field+`" entry`)
	})
}

// fixProjectsFile is for a dependency whose path leads out of node_modules, to a file that it expects the project to have.
func (a *advisor) fixProjectsFile(failure *trace.Failure) bool {
	_, m := a.importer()
	wanted, root := path.Join(a.state.Dir, a.state.Specifier), a.Project().Root
	isOutside := tree.Within(root, wanted) && !tree.InNodeModules(wanted+"/")
	if m == nil || !a.isInDependency() || !run.IsRelative(a.state.Specifier) || !isOutside || failure.Cause != trace.NoSuchFile {
		return false
	}
	a.diagnose("%s expects the project to have %p, and it has no such file", m.Name, wanted)
	for _, nested := range a.Project().Nested() {
		dir := tree.Join(root, nested)
		isFile := func(name string) bool { return a.Project().Files.At(name).IsFile() }
		if slices.ContainsFunc(withEndings(path.Join(dir, tree.Rel(root, wanted))), isFile) {
			a.edit(source.Span{}, "Install and run it in %p, which is a project of its own and has that file", dir)
		}
	}
	a.edit(source.Span{}, `Create that file, or name your own entry in the settings of %s, such as "main" in package.json`, m.Name)
	return true
}
