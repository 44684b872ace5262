package bundler

import (
	"path"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The steps named here are in the tools' sources.
//   Vite: https://github.com/vitejs/vite/blob/main/packages/vite/src/node/plugins/resolve.ts
//   Metro: https://metrobundler.dev/docs/resolution/

// matchesBySuffix is true of the tools that ask only the nearest manifest for a replacement, with a few fixed endings.
func (q *query) matchesBySuffix() bool {
	return q.BrowserObject == switches.ByReferrer || q.BrowserObject == switches.ByMainFields
}

// replacement finds the entry for a key, and the field that has it.
func (q *query) replacement(m *manifest.Manifest, key string) (*jsondoc.Member, string) {
	switch q.BrowserObject {
	case switches.ByReferrer:
		key = path.Clean(key)
		entries := m.Field("browser").Members()
		for i := range entries {
			if theirs := path.Clean(entries[i].Key); usable(&entries[i]) && (theirs == key || theirs == key+".js" || theirs == key+"/index.js") {
				return &entries[i], "browser"
			}
		}
	case switches.ByMainFields:
		for _, ending := range []string{"", ".js", ".json"} {
			for _, field := range q.Rules.MainFields {
				if entry := m.Field(field).Member(key + ending); usable(entry) {
					return entry, field
				}
			}
		}
	}
	return nil, ""
}

// replaceRequest is Vite's tryResolveBrowserMapping, and Metro's BROWSER_SPEC_REDIRECTION.
func (q *query) replaceRequest(req request) (run.Found, *trace.Failure, bool) {
	switch {
	case q.replaced:
		return run.Found{}, nil, false
	case !q.IsPath(req.specifier):
		m, scope := q.NearestManifest(req.dir)
		return q.replace(m, scope, req.specifier, true)
	}
	name := tree.FromOS(req.dir, req.specifier)
	if q.BrowserObject == switches.ByReferrer {
		m, scope := q.NearestManifest(req.dir)
		return q.replace(m, scope, tree.Rel(scope, name), true)
	}
	return q.replacePath(name, name)
}

// replacePath asks the manifest at or above dir about a path.
func (q *query) replacePath(name, dir string) (run.Found, *trace.Failure, bool) {
	m, scope := q.NearestManifest(dir)
	if m == nil || name == scope {
		return run.Found{}, nil, false
	}
	return q.replace(m, scope, "./"+tree.Rel(scope, name), false)
}

func (q *query) replace(m *manifest.Manifest, scope, key string, mayBePackage bool) (run.Found, *trace.Failure, bool) {
	entry, field := q.replacement(m, key)
	if entry == nil {
		return run.Found{}, nil, false
	}
	if entry.Kind() != jsondoc.String {
		return q.emptied(field, entry), nil, true
	}
	q.sayReplaced(field, entry)
	req := request{specifier: entry.Str(), dir: scope, remapped: true}
	if !mayBePackage {
		req.specifier = path.Join(scope, req.specifier)
	}
	inner := *q
	inner.replaced = true
	q.Indent()
	defer q.Outdent()
	found, failure := inner.resolve(req)
	// A tool that goes by the referrer falls back to the request as it was written.
	return found, failure, failure == nil || q.BrowserObject != switches.ByReferrer || !mayBePackage
}
