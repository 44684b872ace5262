package deno

import (
	"cmp"
	"net/url"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/node"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The specifiers "npm:" and "jsr:", and the lockfile, are described in https://docs.deno.com/runtime/fundamentals/modules/.

// root is the workspace's folder and its settings, of which there may be none.
func (q *query) root() (dir string, settings *jsondoc.Value) {
	if len(q.configs) == 0 {
		return q.Root, nil
	}
	c := q.configs[len(q.configs)-1]
	return c.dir(), c.Value
}

func (q *query) lockfile() *jsondoc.Value {
	dir, settings := q.root()
	setting := settings.Get("lock")
	if setting.Raw() == "false" {
		return nil
	}
	if lock := readIn(q.Run, dir, path.Clean(cmp.Or(setting.Str(), setting.Get("path").Str(), "deno.lock"))); lock != nil {
		return lock.Value
	}
	return nil
}

// lockedVersion is empty unless the lockfile pins the range. Deno writes a range in its shortest form, "1" for "^1.0.0",
// so one that is not there as written goes by the only locked version that fits.
func (q *query) lockedVersion(scheme, name, versions string) string {
	lock := q.lockfile()
	specifiers := cmp.Or(lock.Get("packages"), lock).Get("specifiers").Members()
	fitting := map[string]*jsondoc.Member{}
	for i := range specifiers {
		entry := &specifiers[i]
		theirs, ok := strings.CutPrefix(entry.Key+"@", scheme+":"+name+"@")
		version, _, _ := strings.Cut(strings.TrimPrefix(entry.Str(), scheme+":"+name+"@"), "_")
		if ok && cmp.Or(strings.TrimSuffix(theirs, "@"), "*") == versions {
			fitting = map[string]*jsondoc.Member{version: entry}
			break
		}
		if ok && fits(version, versions) {
			fitting[version] = entry
		}
	}
	for version, entry := range fitting {
		if len(fitting) == 1 {
			q.Step(locking, trace.Found).About(version).At(entry.Span()).Say("The lockfile pins %s to %s", entry.Key, version)
			return version
		}
	}
	q.Step(locking, trace.NoMatch).Say("No lockfile pins %s:%s@%s to one version", scheme, name, versions)
	return ""
}

func fits(version, versions string) bool {
	satisfies, _ := graph.Satisfies(version, versions)
	return satisfies
}

// fromRegistry resolves what follows "npm:" or "jsr:".
func (q *query) fromRegistry(scheme, request string) (run.Found, *trace.Failure) {
	label, subpath := manifest.SplitSpecifier(request)
	name, versions := graph.SplitLabel(label)
	if !graph.IsName(name) {
		return run.Found{}, q.Failure(locking).Fail(trace.InvalidSpecifier, "ERR_INVALID_MODULE_SPECIFIER", "%q does not name a package", q.Specifier)
	}
	// An import map's address is a URL, in which "^" is escaped.
	if plain, err := url.PathUnescape(versions); err == nil {
		versions = cmp.Or(plain, "*")
	}
	if member, _ := q.member(name); scheme == "jsr" && member != nil && (versions == "*" || fits(member.Get("version").Str(), versions)) {
		return q.inMember(member, subpath)
	}
	dir, settings := q.root()
	layout := settings.Get("nodeModulesDir").Str()
	if layout == "" && q.Manifest(dir) != nil {
		layout = "manual"
	}
	if scheme == "npm" && layout == "manual" {
		return q.inNodeModules(name, versions, subpath)
	}
	version := q.lockedVersion(scheme, name, versions)
	store := path.Join(dir, "node_modules/.deno", strings.ReplaceAll(name, "/", "+")+"@"+version)
	if scheme == "npm" && layout != "" && layout != "none" && q.Find(store).IsDir() {
		q.Dir, q.Specifier = store, name+subpath[1:]
		return node.Resolve(q.Run)
	}
	href := scheme + ":" + name + "@" + cmp.Or(version, versions) + subpath[1:]
	q.Step(locking, trace.Found).About("url").Say("Deno keeps %s in its own cache, so it is known by its URL and its files are not checked", href)
	return run.Found{URL: href}, nil
}

// inNodeModules is for a project that installs its own packages, where Deno takes a copy that fits, whatever is locked.
func (q *query) inNodeModules(name, versions, subpath string) (run.Found, *trace.Failure) {
	q.Specifier = name + subpath[1:]
	for dir := range tree.Upward(cmp.Or(q.Dir, q.Root)) {
		homes := []string{dir}
		// The second is the store of the locked install, whose folders are named as Deno's are.
		for _, store := range []string{".deno", ".locked"} {
			homes = append(homes, expand(q.Run, tree.Join(dir, "node_modules"), []string{store, strings.ReplaceAll(name, "/", "+") + "@*"})...)
		}
		for _, home := range homes {
			m := q.Manifest(path.Join(home, "node_modules", name))
			if version := m.Field("version").Str(); m != nil && (versions == "*" || fits(version, versions)) {
				q.Step(locking, trace.Found).About(version).At(m.Span("version")).Say("The installed %s@%s fits %s", name, version, versions)
				q.Dir = home
				return node.Resolve(q.Run)
			}
		}
	}
	return run.Found{}, q.Failure(locking).About(name).Fail(trace.NoSuchPackage, notFound, "No node_modules folder above the referrer has a version of %s that fits %s", name, versions)
}

// remote follows the redirects that the lockfile records, which is how it pins a URL that has no version.
func (q *query) remote() run.Found {
	href, _ := fileurl.Parse(q.Specifier)
	href = cmp.Or(href, q.Specifier)
	redirects := q.lockfile().Get("redirects")
	for range redirects.Members() {
		if entry := redirects.Member(href); entry != nil {
			href = entry.Str()
			q.Step(locking, trace.Chosen).About("redirects").At(entry.Span()).Say("The lockfile records a redirect to %s", href)
		}
	}
	q.Step(locking, trace.Found).About("url").Say("A remote module, which is known by its URL")
	return run.Found{URL: href}
}
