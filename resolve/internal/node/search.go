package node

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The steps in capitals are those of https://nodejs.org/api/modules.html#all-together.

// loadAsFileOrFolder is require's search at one path. It finds nothing, with no failure, where the search may go on.
func (q *query) loadAsFileOrFolder(name, request string) (run.Found, *trace.Failure) {
	last := request[strings.LastIndexByte(request, '/')+1:]
	if namesFolder := last == "" || last == "." || last == ".."; !namesFolder {
		// That a package's own folder is no file goes without saying.
		misses := q.Misses(loadingFile)
		found, at := q.firstFile(name, true, &misses)
		if name != q.searchedIn.in.dir || !found.IsZero() {
			misses.Say("No file %s")
		}
		if !found.IsZero() {
			q.SayFileFound(loadingFile, at, found)
			return found, nil
		}
	}
	if !q.Find(name).IsDir() {
		return run.Found{}, nil
	}
	return q.loadAsDirectory(name)
}

// firstFile tries a name with each extension, and first as it is if exact is set. misses may be nil.
// It is LOAD_AS_FILE, or LOAD_INDEX.
func (q *query) firstFile(name string, exact bool, misses *run.Misses) (found run.Found, at string) {
	for i := -1; i < len(q.Rules.Extensions); i++ {
		at = name
		if i >= 0 {
			at += q.Rules.Extensions[i]
		} else if !exact {
			continue
		}
		found = q.File(at)
		if !found.IsZero() {
			return found, at
		}
		if misses != nil {
			misses.Add(at)
		}
	}
	return run.Found{}, ""
}

// loadAsDirectory is LOAD_AS_DIRECTORY.
func (q *query) loadAsDirectory(dir string) (run.Found, *trace.Failure) {
	if dir != q.searchedIn.in.dir {
		q.Step(loadingFolder, trace.Found).About("folder").On(dir).Say("%p is a folder", dir)
	}
	p, failure := q.readPackageJSON(dir, forResolving)
	if failure != nil {
		return run.Found{}, failure
	}
	misses := q.Misses(loadingFile)
	main := ""
	for _, field := range q.Rules.MainFields {
		if p.Field(field).Str() == "" {
			continue
		}
		main = p.Field(field).Str()
		q.SayMain(loadingFolder, p.Manifest, field)
		name := resolvePath(dir, main)
		found, at := q.firstFile(name, true, &misses)
		if found.IsZero() {
			found, at = q.firstFile(tree.Join(name, "index"), false, &misses)
		}
		misses.Say("No file %s")
		if !found.IsZero() {
			q.SayFileFound(loadingFile, at, found)
			return found, nil
		}
	}
	found, at := q.firstFile(tree.Join(dir, "index"), false, &misses)
	misses.Say("No file %s")
	switch {
	case !found.IsZero():
		q.sayIndex(loadingFolder, p, path.Base(at))
		q.SayFileFound(loadingFile, at, found)
		if main != "" {
			q.Note("DEP0128", p.Span("main"), `"main" is %q, which leads to no file; falling back to the index is deprecated`, main)
		}
	case main != "":
		return found, q.noEntryPoint(loadingFolder, p)
	}
	return found, nil
}

// Search is require's search at a path, for the designs that kept it. A final slash means a folder's entry point.
func Search(r *run.Run, name string) (run.Found, *trace.Failure) {
	q := query{Run: r}
	if strings.HasSuffix(name, "/") {
		q.searchedIn.in.dir = path.Clean(name)
	}
	return q.loadPath("/", name)
}
