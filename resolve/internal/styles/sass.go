package styles

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The steps are those of https://github.com/sass/sass/blob/main/spec/modules.md.

var sassExtensions = []string{".sass", ".scss", ".css"}

func isSassSheet(file string) bool { return slices.Contains(sassExtensions, path.Ext(file)) }

func partial(name string) string {
	dir, base := path.Split(name)
	return dir + "_" + base
}

func sassBeside(s *search) (run.Found, *trace.Failure) {
	if strings.HasPrefix(s.Specifier, "pkg:") {
		return run.Found{}, nil
	}
	return s.sassFile(tree.FromOS(s.Run.Dir, s.Specifier))
}

func sassLoadPaths(s *search) (run.Found, *trace.Failure) { return s.inLoadPaths((*search).sassFile) }

// sassFile is "Resolving a file: URL". Two files of one group are an error.
func (s *search) sassFile(name string) (run.Found, *trace.Failure) {
	groups := s.sassSpellings(name)
	if !isSassSheet(name) {
		groups = append(groups, s.sassSpellings(name+"/index")...)
	}
	misses := s.Misses(loading)
	defer misses.Say("No file %s")
	for _, group := range groups {
		there := slices.DeleteFunc(slices.Clone(group), func(file string) bool { return !s.Find(file).IsFile() })
		if len(there) > 1 {
			return run.Found{}, s.ambiguous(there)
		}
		if len(there) == 1 {
			misses.Say("No file %s")
			return s.firstFile(there...), nil
		}
		for _, file := range group {
			misses.Add(file)
		}
	}
	return run.Found{}, nil
}

// sassSpellings has the files that a name may stand for, in groups of equal rank. @import prefers an import-only file.
func (s *search) sassSpellings(name string) (groups [][]string) {
	stem, ranks := name, [][]string{{".scss", ".sass"}, {".css"}}
	if isSassSheet(name) {
		stem, ranks = strings.TrimSuffix(name, path.Ext(name)), [][]string{{path.Ext(name)}}
	}
	stems := []string{stem}
	if s.Written == script.SassImport {
		stems = []string{stem + ".import", stem}
	}
	for _, stem := range stems {
		for _, extensions := range ranks {
			var group []string
			for _, extension := range extensions {
				group = append(group, stem+extension, partial(stem)+extension)
			}
			groups = append(groups, group)
		}
	}
	return groups
}

var packageImporter = lookup{conditions: []string{"sass", "style"}, isPlain: true}

// sassPackage is the "Node Package Importer".
func sassPackage(s *search) (run.Found, *trace.Failure) {
	request, isPackage := strings.CutPrefix(s.Specifier, "pkg:")
	if !isPackage {
		return run.Found{}, nil
	}
	if !s.HasPackageImporter {
		s.isOver = true
		const text = `Sass knows "pkg:" only with its NodePackageImporter, which is --pkg-importer=node on the command line`
		return run.Found{}, s.Failure(classifying).About(PackageURL).Fail(trace.Refused, notFound, text)
	}
	name, subpath := manifest.SplitSpecifier(request)
	dir := s.packageFolder(name)
	if dir == "" {
		return run.Found{}, s.NoSuchPackage(searching, notFound, name)
	}
	m := s.Manifest(dir)
	if found, failure := s.sassExport(request, dir); !found.IsZero() || failure != nil {
		s.isOver = true
		return found, failure
	}
	for _, field := range []string{"sass", "style"} {
		if entry := m.Field(field).Str(); subpath == "." && isSassSheet(entry) {
			s.SayMain(searching, m, field)
			s.isOver = true
			file := path.Join(dir, entry)
			names := []string{file}
			if s.Written == script.SassImport {
				names = []string{strings.TrimSuffix(file, path.Ext(file)) + ".import" + path.Ext(file), file}
			}
			return s.inPackage(dir, file, s.firstFile(names...), nil)
		}
	}
	if subpath == "." {
		subpath = "index"
	}
	found, failure := s.sassFile(path.Join(dir, subpath))
	return s.inPackage(dir, path.Join(dir, subpath), found, failure)
}

// inPackage makes a failure of a miss inside a package.
func (s *search) inPackage(dir, name string, found run.Found, failure *trace.Failure) (run.Found, *trace.Failure) {
	if found.IsZero() && failure == nil {
		failure = s.Failure(loading).On(name).Fail(trace.NoSuchFile, notFound, s.lack(), name)
		failure.Package = dir
	}
	return found, failure
}

func (s *search) packageFolder(name string) string {
	for dir := range tree.Upward(s.Run.Dir) {
		modules := tree.Join(dir, "node_modules")
		if folder := s.Find(path.Join(modules, name)); folder.IsDir() {
			s.SayPackageFound(searching, modules, path.Join(modules, name), folder)
			return folder.Path()
		}
	}
	return ""
}

// sassExport asks "exports" for each name that Sass would take a subpath for, and then for its index. Two files are an error.
func (s *search) sassExport(request, dir string) (run.Found, *trace.Failure) {
	if s.Manifest(dir).Field("exports") == nil {
		return run.Found{}, nil
	}
	groups := [][]string{exportSpellings(request), exportSpellings(request + "/index")}
	if _, subpath := manifest.SplitSpecifier(request); subpath == "." {
		groups[0] = []string{request}
	} else if isSassSheet(request) {
		groups = groups[:1]
	}
	for _, group := range groups {
		exported := map[string]string{}
		for _, spelling := range group {
			quiet := *s
			quiet.Run = s.Quiet()
			if found, _ := quiet.ask(spelling, &packageImporter); found.Path != "" {
				exported[found.Path] = spelling
			}
		}
		switch files := slices.Sorted(maps.Keys(exported)); len(files) {
		case 0:
		case 1:
			return onlySassSheets(func(s *search) (run.Found, *trace.Failure) { return s.ask(exported[files[0]], &packageImporter) })(s)
		default:
			return run.Found{}, s.ambiguous(files)
		}
	}
	return run.Found{}, nil
}

func exportSpellings(request string) (spellings []string) {
	extensions := append([]string{""}, sassExtensions...)
	if isSassSheet(request) {
		extensions = extensions[:1]
	}
	for _, extension := range extensions {
		spellings = append(spellings, request+extension, partial(request)+extension)
	}
	return spellings
}

func (s *search) ambiguous(files []string) *trace.Failure {
	s.isOver = true
	const text = "It's not clear which file to import: Sass finds both %p and %p"
	return s.Failure(loading).About(Ambiguous).On(files[0]).Fail(trace.Refused, notFound, text, files[0], files[1])
}

// onlySassSheets passes over what an attempt finds that Sass cannot read.
func onlySassSheets(try attempt) attempt { return only(isSassSheet, try) }
