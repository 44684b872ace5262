package bundler

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The steps named here are in the tools' sources.
//   esbuild: https://github.com/evanw/esbuild/tree/main/internal/resolver
//   webpack: https://github.com/webpack/enhanced-resolve/tree/main/lib

// loadPath tries a path as a file and as a folder. It finds nothing, with no failure, where a search may go on.
// It is esbuild's loadAsFileOrDirectory.
func (q *query) loadPath(name string, req request) (found run.Found, failure *trace.Failure) {
	if !q.namesFolder(req) {
		found, failure = q.loadFile(name, true, !req.exact && (q.FinalSlash != switches.NoExtension || !strings.HasSuffix(req.specifier, "/")))
	}
	if found.IsZero() && failure == nil && !req.exact {
		found, failure = q.loadFolder(name, true)
	}
	if found.Suffix == "" && found.Path != "" {
		found.Suffix = req.suffix
	}
	return found, failure
}

func (q *query) namesFolder(req request) bool {
	specifier := req.specifier
	if req.inPackage {
		return q.FinalSlash == switches.Folder && strings.HasSuffix(specifier, "/")
	}
	last := specifier[strings.LastIndexByte(specifier, '/')+1:]
	return strings.HasSuffix(specifier, "/") && !q.PathsLoseSlash || q.DotsAreFolders && (last == "." || last == "..")
}

func (q *query) extensionsFor(name string) []string {
	if q.extensions != nil {
		return q.extensions
	}
	lists := [...][]string{q.Rules.Extensions, q.Rules.PackageExtensions}
	if q.Mode == trace.Require && q.Rules.RequireExtensions != nil {
		lists = [...][]string{q.Rules.RequireExtensions, q.Rules.RequirePackageExtensions}
	}
	if tree.InNodeModules(name) && lists[1] != nil {
		return lists[1]
	}
	return lists[0]
}

// loadFile tries a name as it is if asIs is set, with each extension if searching is, and then as the source that it is built from.
// It is esbuild's loadAsFile, and webpack's AppendPlugin.
func (q *query) loadFile(name string, asIs, searching bool) (run.Found, *trace.Failure) {
	mayRemap := q.BrowserObject == switches.ByFile || q.BrowserObject == switches.ByMainFields
	if !mayRemap && q.PassesOverFilesIn(tree.Parent(name)) {
		return run.Found{}, nil
	}
	candidates := q.appendCandidates(make([]spelling, 0, 16), name, asIs, searching)
	if searching && q.Setup != nil && q.Setup.Unread.Extensions != nil && !q.Find(name).IsFile() && q.dependsOnExtensions(name, candidates) {
		q.Block(q.Setup.Unread.Extensions)
	}
	misses := q.Misses(loading)
	defer misses.Say("No file %s")
	for _, parts := range candidates {
		candidate := parts.stem + parts.extension
		if found, failure, ok := q.remapFile(candidate); ok {
			return found, failure
		}
		if found := q.File(candidate); !found.IsZero() {
			misses.Say("No file %s")
			if !q.sees(found.Path) {
				continue
			}
			q.SayFileFound(loading, candidate, found)
			return found, nil
		}
		if candidate != name || !q.Find(name).IsDir() {
			misses.Add(candidate)
		}
	}
	return run.Found{}, nil
}

// spelling is a name to try. Its parts are joined only when it is tried, since most searches end early.
type spelling struct{ stem, extension string }

// appendCandidates puts the sources first where their list has the name's own extension, which gives it its place among them.
func (q *query) appendCandidates(candidates []spelling, name string, asIs, searching bool) []spelling {
	own := path.Ext(name)
	stem, sources := strings.TrimSuffix(name, own), q.Rules.SourceExtensions[own]
	if slices.Contains(sources, own) && (q.Rules.PackageExtensions == nil || !tree.InNodeModules(name)) {
		candidates, sources = appendSpellings(candidates, stem, sources), nil
	} else if asIs {
		candidates = append(candidates, spelling{stem: name})
	}
	if searching {
		candidates = appendSpellings(candidates, name, q.extensionsFor(name))
	}
	return appendSpellings(candidates, stem, sources)
}

func appendSpellings(candidates []spelling, stem string, extensions []string) []spelling {
	for _, extension := range extensions {
		candidates = append(candidates, spelling{stem, extension})
	}
	return candidates
}

// dependsOnExtensions is false if no file has the name with an extension, or only one does, with a usual extension.
func (q *query) dependsOnExtensions(name string, usual []spelling) bool {
	dir := tree.Parent(name)
	if !q.Find(dir).IsDir() {
		return false
	}
	entries, _ := q.Find(dir).Entries()
	var similar []string
	start := name[strings.LastIndexByte(name, '/')+1:] + "."
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name, start) && entry.Kind != tree.Dir && !strings.Contains(entry.Name[len(start)-1:], ".d.") {
			similar = append(similar, tree.Join(dir, entry.Name))
		}
	}
	return len(similar) > 1 || len(similar) == 1 && !slices.ContainsFunc(usual, func(s spelling) bool { return s.stem+s.extension == similar[0] })
}

func (q *query) manifestIn(dir string) (*manifest.Manifest, *trace.Failure) {
	m := q.Manifest(dir)
	if m != nil && m.Err != nil && !q.IgnoresBadManifests {
		return nil, q.Failure(reading).At(m.Err.Span).Fail(trace.InvalidManifest, q.Rules.ErrorCode, "%s refuses %p: %s", q.Profile, m.File.Path, m.Err.Cause)
	}
	if m != nil && m.Err != nil {
		return nil, nil
	}
	return m, nil
}

// loadFolder is esbuild's loadAsDirectory.
func (q *query) loadFolder(dir string, readsManifest bool) (found run.Found, failure *trace.Failure) {
	q.hops++
	if !q.Find(dir).IsDir() || q.hops > mostHops {
		return found, nil
	}
	var m *manifest.Manifest
	if readsManifest {
		m, failure = q.manifestIn(dir)
		if failure != nil {
			return found, failure
		}
	}
	if q.FolderExports && m != nil {
		return q.loadAsPackage(m, dir)
	}
	if q.FirstMainOnly && m != nil {
		return q.loadOnlyMain(m, dir)
	}
	for _, field := range q.mainFields(m, dir) {
		found, failure = q.loadMain(m, dir, field)
		if failure != nil || !found.IsZero() {
			return found, failure
		}
	}
	return q.loadIndex(dir)
}

// loadIndex is esbuild's loadAsIndex, and webpack's UseFilePlugin.
func (q *query) loadIndex(dir string) (found run.Found, failure *trace.Failure) {
	if q.Setup == nil || q.Setup.MainFiles == nil {
		return q.loadMainFile(dir, "index")
	}
	for _, name := range q.Setup.MainFiles {
		found, failure = q.loadMainFile(dir, name)
		if failure != nil || !found.IsZero() {
			break
		}
	}
	return found, failure
}

func (q *query) loadMainFile(dir, name string) (run.Found, *trace.Failure) {
	index := tree.Join(dir, name)
	if found, failure, ok := q.remapStem(index, dir); ok {
		return found, failure
	}
	return q.loadFile(index, q.BrowserObject == switches.ByFile, true)
}

// mainFields are those to try, in order. Where require prefers "main" or an index file, "module" comes last.
func (q *query) mainFields(m *manifest.Manifest, dir string) []string {
	fields := q.allMainFields(m)
	prefersMain := q.PrefersMain == switches.Always || q.PrefersMain == switches.UnderRequire && q.Mode == trace.Require
	if at := slices.Index(fields, "module"); prefersMain && at >= 0 && m.Field("module").Str() != "" {
		quiet := *q
		quiet.Run = q.Quiet()
		other, _ := quiet.loadMain(m, dir, "main")
		if m.Field("main").Str() == "" {
			other, _ = quiet.loadIndex(dir)
		}
		if !other.IsZero() {
			q.Step(reading, trace.NotReached).About("module").At(m.Span("module")).Say(`Under %s, %s prefers "main" or an index file to "module"`, string(q.Mode), q.Profile)
			return slices.Delete(slices.Clone(fields), at, at+1)
		}
	}
	return fields
}

func (q *query) allMainFields(m *manifest.Manifest) []string {
	if m != nil && q.Setup != nil && q.Setup.Unread.MainFields != nil {
		q.Block(q.Setup.Unread.MainFields)
	}
	return q.Rules.MainFields
}

// loadMain is esbuild's loadAsMainField, and webpack's MainFieldPlugin.
func (q *query) loadMain(m *manifest.Manifest, dir, field string) (found run.Found, failure *trace.Failure) {
	written := m.Field(field).Str()
	name := run.Join(dir, written)
	if written == "" || name == dir && q.NestedMain {
		return found, nil
	}
	if field == "main" {
		defer func(usual []string) { q.extensions = usual }(q.extensions)
		q.extensions = q.Rules.MainExtensions
	}
	q.SayMain(reading, m, field)
	if found, failure, ok := q.remapStem(name, dir); ok {
		return found, failure
	}
	if slash := strings.HasSuffix(written, "/") && !q.MainLosesSlash; !slash || q.FinalSlash != switches.Folder {
		found, failure = q.loadFile(name, true, !slash || q.FinalSlash != switches.NoExtension)
	}
	if failure == nil && found.IsZero() {
		return q.loadFolder(name, q.NestedMain)
	}
	return found, failure
}
