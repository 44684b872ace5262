package bundler

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The steps named here are in the tools' sources.
//   esbuild: https://github.com/evanw/esbuild/tree/main/internal/resolver
//   webpack: https://github.com/webpack/enhanced-resolve/tree/main/lib

// Each remap function reports whether the "browser" object has decided the answer.

// browserScope finds the "browser" object that governs a folder, and the folder that has it.
func (q *query) browserScope(dir string) (table *jsondoc.Value, scope string) {
	if q.BrowserObject == "" {
		return nil, ""
	}
	for m, at := range q.ManifestsAbove(dir) {
		table = m.Field("browser")
		if table.Kind() == jsondoc.Object {
			return table, at
		}
		// A tool that matches by stem looks past a manifest without the object.
		if q.BrowserObject == switches.ByFile {
			break
		}
	}
	return nil, ""
}

func usable(entry *jsondoc.Member) bool {
	return entry != nil && (entry.Kind() == jsondoc.String || entry.Raw() == "false")
}

// exactEntry looks a key up with and without its "./". One that maps to itself is none.
func exactEntry(table *jsondoc.Value, key string) *jsondoc.Member {
	entry := table.Member(key)
	if entry == nil {
		entry = table.Member(strings.TrimPrefix(key, "./"))
	}
	if !usable(entry) || entry.Str() == key {
		return nil
	}
	return entry
}

// stemEntry looks each key up as it is, with each extension, and as a folder with an index. It is esbuild's checkBrowserMap.
func (q *query) stemEntry(table *jsondoc.Value, keys ...string) *jsondoc.Member {
	for _, key := range keys {
		for _, stem := range []string{key, strings.TrimSuffix(key, "/") + "/index"} {
			for i := -1; i < len(q.Rules.Extensions); i++ {
				candidate := stem
				if i >= 0 {
					candidate += q.Rules.Extensions[i]
				}
				if entry := table.Member(candidate); usable(entry) {
					return entry
				}
			}
		}
	}
	return nil
}

// remapRequest is webpack's AliasFieldPlugin on a request, and esbuild's check of a package's name.
func (q *query) remapRequest(req request) (run.Found, *trace.Failure, bool) {
	if q.matchesBySuffix() {
		return q.replaceRequest(req)
	}
	if q.BrowserObject == switches.ByStem && q.IsPath(req.specifier) && !req.remapped {
		name := tree.FromOS(req.dir, req.specifier)
		return q.remapPath(name, tree.Parent(name))
	}
	table, scope := q.browserScope(req.dir)
	var entry *jsondoc.Member
	switch {
	case table == nil, q.BrowserObject == switches.ByStem && req.remapped:
	case q.IsPath(req.specifier):
		entry = exactEntry(table, "./"+tree.Rel(scope, tree.FromOS(req.dir, req.specifier)))
	case q.BrowserObject == switches.ByFile:
		entry = exactEntry(table, req.specifier)
	default:
		entry = q.stemEntry(table, req.specifier)
		if entry == nil && !strings.Contains(req.dir[len(scope):], "/node_modules") {
			entry = exactEntry(table, "./"+path.Join(tree.Rel(scope, req.dir), req.specifier))
		}
	}
	return q.follow(entry, scope)
}

// remapFile is for a tool that asks the object about each file that it is about to try. It is webpack's AliasFieldPlugin on a file.
func (q *query) remapFile(name string) (run.Found, *trace.Failure, bool) {
	if q.BrowserObject == switches.ByMainFields && !q.replaced {
		return q.replacePath(name, tree.Parent(name))
	}
	if q.BrowserObject != switches.ByFile {
		return run.Found{}, nil, false
	}
	table, scope := q.browserScope(tree.Parent(name))
	if table == nil {
		return run.Found{}, nil, false
	}
	return q.follow(exactEntry(table, "./"+tree.Rel(scope, name)), scope)
}

func (q *query) entryFor(name, dir string) (entry *jsondoc.Member, scope string) {
	if q.BrowserObject != switches.ByStem {
		return nil, ""
	}
	table, scope := q.browserScope(dir)
	if table == nil || name == scope {
		return nil, ""
	}
	return q.stemEntry(table, tree.Rel(scope, name), "./"+tree.Rel(scope, name)), scope
}

// remapPath is for a tool that asks the object once about a path. A replacement that is not there does not count.
func (q *query) remapPath(name, dir string) (run.Found, *trace.Failure, bool) {
	if q.matchesBySuffix() {
		return q.replacePath(name, dir)
	}
	found, failure, ok := q.follow(q.entryFor(name, dir))
	return found, nil, ok && failure == nil
}

// remapStem is remapPath for an entry point, whose replacement is always a path from its folder.
func (q *query) remapStem(name, dir string) (run.Found, *trace.Failure, bool) {
	entry, _ := q.entryFor(name, dir)
	if entry == nil || entry.Kind() != jsondoc.String {
		return q.follow(entry, dir)
	}
	q.sayReplaced("browser", entry)
	found, failure := q.loadFile(path.Join(dir, entry.Str()), true, true)
	if found.IsZero() && q.Find(path.Join(dir, entry.Str())).IsDir() {
		found, failure = q.loadFile(path.Join(dir, entry.Str(), "index"), false, true)
	}
	return found, failure, true
}

func (q *query) sayReplaced(field string, entry *jsondoc.Member) {
	q.Step(remapping, trace.Chosen).About(field).At(entry.Span()).Say("The %q object replaces %q by %q", field, entry.Key, entry.Str())
}

func (q *query) follow(entry *jsondoc.Member, scope string) (run.Found, *trace.Failure, bool) {
	switch {
	case entry == nil:
		return run.Found{}, nil, false
	case entry.Kind() != jsondoc.String:
		return q.emptied("browser", entry), nil, true
	}
	q.sayReplaced("browser", entry)
	q.Indent()
	defer q.Outdent()
	found, failure := q.resolve(request{specifier: entry.Str(), dir: scope, remapped: q.BrowserObject == switches.ByStem})
	return found, failure, true
}

func (q *query) emptied(field string, entry *jsondoc.Member) run.Found {
	q.Step(remapping, trace.Chosen).About(field).At(entry.Span()).Say("The %q object maps %q to false, so the module is an empty one", field, entry.Key)
	return run.Found{URL: "empty:"}
}
