package bundler

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/internal/exports"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The steps named here are in the tools' sources.
//   Vite: https://github.com/vitejs/vite/blob/main/packages/vite/src/node/plugins/resolve.ts

// loadAsPackage is Vite's resolvePackageEntry.
func (q *query) loadAsPackage(m *manifest.Manifest, dir string) (found run.Found, failure *trace.Failure) {
	if q.has(m, "exports") {
		found, failure = q.loadMapped(exports.Place{Manifest: m, Dir: dir, Field: "exports", Request: "."}, request{})
	} else {
		found, failure = q.loadOnlyMain(m, dir)
	}
	if failure != nil {
		return q.loadIndex(dir)
	}
	return found, nil
}

// loadOnlyMain is for a tool that settles on one main field before it looks for a file.
func (q *query) loadOnlyMain(m *manifest.Manifest, dir string) (run.Found, *trace.Failure) {
	for _, field := range q.allMainFields(m) {
		written := m.Field(field).Str()
		if written == "" || field == "browser" && q.yieldsToModule(m, dir) {
			continue
		}
		q.SayMain(reading, m, field)
		found, failure := q.loadEntry(m, dir, written)
		if failure == nil && found.IsZero() {
			name := run.Join(dir, written)
			failure = q.Failure(reading).At(m.Span(field)).On(name).Fail(trace.NoEntryPoint, q.Rules.ErrorCode,
				"%q leads to %p, where there is no file, and %s tries no other entry point", field, name, q.Profile)
			failure.Package = dir
		}
		return found, failure
	}
	return q.loadEntry(m, dir, "index")
}

// yieldsToModule is Vite's test of a "browser" entry for module syntax.
func (q *query) yieldsToModule(m *manifest.Manifest, dir string) bool {
	browser, module := m.Field("browser").Str(), m.Field("module").Str()
	if q.BrowserEntry == "" || q.Mode != trace.Import || module == "" || module == browser {
		return false
	}
	quiet := *q
	quiet.Run = q.Quiet()
	if found, _ := quiet.loadEntry(m, dir, browser); found.File != nil {
		syntax, err := script.SyntaxOf(found.File)
		q.Block(err)
		if syntax.Module != "" {
			return false
		}
	}
	q.Step(reading, trace.NoMatch).About("browser").At(m.Span("browser")).Say(`"browser" is not an ES module, so %s prefers "module" to it`, q.Profile)
	return true
}

// loadEntry loads an entry point, or the file that the manifest puts in its place. It is Vite's mapWithBrowserField.
func (q *query) loadEntry(m *manifest.Manifest, dir, written string) (found run.Found, failure *trace.Failure) {
	keys := []string{written}
	if q.BrowserObject == switches.ByMainFields {
		plain := path.Clean(written)
		stem := strings.TrimSuffix(strings.TrimSuffix(plain, ".js"), ".json")
		keys = []string{plain, "./" + plain, stem, "./" + stem}
	}
	for _, key := range keys {
		if entry, field := q.replacement(m, key); entry != nil && entry.Kind() == jsondoc.String {
			q.sayReplaced(field, entry)
			written = entry.Str()
			break
		}
	}
	name := run.Join(dir, written)
	if !strings.HasSuffix(written, "/") || q.MainLosesSlash {
		found, failure = q.loadFile(name, true, true)
	}
	if failure == nil && found.IsZero() {
		return q.loadFolder(name, q.NestedMain && name != dir)
	}
	return found, failure
}
