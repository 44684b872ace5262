package tools

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
)

// listSources is sorted, so that the files of one folder lie together.
func (f *Finder) listSources() []string {
	// What cannot be listed is reported by a check.
	files, _ := f.project.Sources()
	for i := range files {
		files[i] = tree.Join(f.project.Root, files[i])
	}
	slices.Sort(files)
	return files
}

// sourcesUnder lists the project's own source files below a folder. The list is shared.
func (f *Finder) sourcesUnder(dir string) []string {
	return withPrefix(f.sources(), tree.Join(dir, ""))
}

// withPrefix is the part of a sorted list that starts with a text.
func withPrefix(all []string, prefix string) []string {
	start, _ := slices.BinarySearch(all, prefix)
	end, _ := slices.BinarySearch(all, prefix+"\xff")
	return all[start:end:end]
}

// isOwn is true of a path in the project that is in no installed package.
func (f *Finder) isOwn(file string) bool {
	return file != missing && tree.Within(f.project.Root, file) && !tree.InNodeModules(file[len(f.project.Root):])
}

// isUnclaimedAtHome is false for a test that an earlier program runs, and for a file of a package inside the reading's.
func (r *reading) isUnclaimedAtHome(file string) bool {
	return r.homeOf(file) == r.home && !isClaimedBy(r.earlier, file, Tests)
}

// homeOf is the folder of a file's package. A package.json that only sets "type" makes none.
func (f *Finder) homeOf(file string) string {
	for _, dir := range f.Homes(tree.Parent(file)) {
		if m := f.manifest(dir); m == nil || m.Name != "" || m.Field("scripts") != nil || m.Field("dependencies") != nil {
			return dir
		}
	}
	return f.project.Root
}

// listWorkspaces has the folder of each of the project's packages, by its name.
func (f *Finder) listWorkspaces() map[string]string {
	byName := map[string]string{}
	for _, home := range slices.Compact(parallel.Map(f.sources(), f.homeOf)) {
		if m := f.manifest(home); m != nil && m.Name != "" && byName[m.Name] == "" {
			byName[m.Name] = home
		}
	}
	return byName
}

// importsAny reports whether a file imports one of the modules, which are words, when it runs.
func (f *Finder) importsAny(file, modules string) bool {
	return slices.ContainsFunc(f.project.ModuleAt(file).Distinct(), func(request script.Request) bool {
		return !request.IsErased() && has(modules, request.Specifier)
	})
}

// isModule reports whether Node takes a file, or what it is compiled to, for an ES module by its extension and "type".
func (f *Finder) isModule(file string) bool {
	switch path.Ext(file) {
	case ".mjs", ".mts":
		return true
	case ".cjs", ".cts":
		return false
	}
	for dir := range tree.Upward(tree.Parent(file)) {
		if m := f.manifest(dir); m != nil {
			return m.Field("type").Str() == "module"
		}
	}
	return false
}

// needsTranspiler is true of a file that not every version of Node can load: by its language, or as an ES module with no "type".
func (f *Finder) needsTranspiler(file string) bool {
	if extension := path.Ext(file); extension != "" && !has(".js .mjs .cjs", extension) {
		return script.IsSource(file)
	}
	node := f.project.Files.At(file)
	if !node.IsFile() || f.isModule(file) {
		return false
	}
	return TraitsOf(node).hasModuleSyntax
}

// dataFolders hold files that tests read or generators copy. No tool marks those, so only custom does.
var dataFolders = glob("{?(*[-_.])fixture?(s)?(__),__testfixtures__,test?([-_]){data,files},__snapshots__,?(_)template?(s),blueprints}")

// mayBeDataFolder spares most folders the regular expression.
func mayBeDataFolder(name string) bool {
	isIn := func(word string) bool { return strings.Contains(name, word) }
	return slices.ContainsFunc([]string{"fixture", "data", "files", "snapshots", "template", "blueprints"}, isIn)
}

// isGeneratorsFiles is true of the folder from which a schematic of Angular's or a generator of Nx's copies its templates.
func isGeneratorsFiles(top, dir string) bool {
	isCollection := func(name string) bool { return has("schematics generators", name) }
	return path.Base(dir) == "files" && slices.ContainsFunc(strings.Split(tree.Rel(top, dir), "/"), isCollection)
}

// isTestsInput is true of a folder such as test/files or tests/samples.
func isTestsInput(dir string) bool {
	return has("files data samples assets resources", path.Base(dir)) && has("test tests spec __tests__", path.Base(path.Dir(dir)))
}

// DataFolder is the outermost folder of fixtures or templates between a folder and a path in it. It is empty if there is none.
func DataFolder(top, file string) (found string) {
	for dir := range tree.Upward(tree.Parent(file)) {
		if len(dir) <= len(top) {
			break
		}
		if name := path.Base(dir); mayBeDataFolder(name) && dataFolders.MatchString(name) || isGeneratorsFiles(top, dir) || isTestsInput(dir) {
			found = dir
		}
	}
	return found
}
