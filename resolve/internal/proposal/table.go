package proposal

import (
	"cmp"
	"path"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/node"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The draft is "Module Specifier Mapping in Node.js", of 2019.

func offeredByTable(name string, m *manifest.Manifest) []string {
	keys := []string{"/"}
	if m.Field("exports") != nil {
		keys = m.Field("exports").Keys()
	}
	for i, key := range keys {
		keys[i] = strings.TrimPrefix(key, ".")
	}
	return append([]string{name}, asPatterns(name, keys)...)
}

// row is an entry of a prefix's table. A target is a URL, or in "imports" a bare specifier.
type row struct {
	key     string
	targets []string
	isArray bool
	at      source.Span
}

// table is the part of the one resolution table that holds under a package's prefix.
type table struct {
	*query
	// own rows come from "imports", and win over those that the dependencies give.
	own, given map[string]*row
}

func (q *query) resolutionTable() (run.Found, *trace.Failure) {
	t := &table{query: q, own: map[string]*row{}, given: map[string]*row{}}
	scope, failure := q.boundary(q.Dir)
	if failure == nil {
		failure = t.build(scope)
	}
	if failure != nil {
		return run.Found{}, failure
	}
	key, isURL := q.asURL()
	if isURL {
		q.step(trace.Specifier, trace.Noted).About("path").Say("The specifier is made absolute, as %s, and looked up", t.short(key))
	} else {
		key = q.Specifier
		q.step(trace.Specifier, trace.Noted).About("bare").Say("The bare specifier is looked up as it is")
	}
	found, rest := lookUp(key, t.own, t.given)
	switch {
	case found != nil:
		return t.follow(found, rest, key)
	case isURL && !strings.HasPrefix(key, "node:"):
		q.step(trace.MapKey, trace.NoMatch).Say("No key matches, so the URL is unchanged")
		return t.load(key)
	case q.Rules.IsBuiltin(key):
		q.step(trace.MapKey, trace.NoMatch).Say(ruling("No key matches, and an unmapped built-in is its node: URL"))
		builtin, _ := q.builtin(key)
		return builtin, nil
	}
	return q.fail(trace.MapKey, scope.Span("dependencies"), trace.NotMapped, "The table has no key for %q, and the outcome of a lookup must be a URL", key)
}

func (t *table) short(href string) string {
	if rest, ok := strings.CutPrefix(href, fileurl.OfFolder(t.Root)); ok {
		return "./" + rest
	}
	return href
}

// lookUp finds the exact key, or else the longest that ends in a slash. Of two equal keys, the earlier part's wins.
func lookUp(key string, parts ...map[string]*row) (found *row, rest string) {
	for prefix := range importmap.Prefixes(key) {
		for _, part := range parts {
			if part[prefix] != nil {
				return part[prefix], key[len(prefix):]
			}
		}
	}
	return nil, ""
}

func (t *table) build(scope pkg) *trace.Failure {
	if scope.Manifest == nil {
		t.step(trace.MapScope, trace.NoMatch).Say("The referrer lies under no package's prefix, so its table is empty")
		return nil
	}
	t.step(trace.MapScope, trace.Found).At(scope.Span("")).On(scope.dir).Say("The longest prefix of the referrer is the package of %p; its table is built", path.Join(scope.dir, "package.json"))
	t.Indent()
	defer t.Outdent()
	var names []string
	for _, field := range manifest.DependencyFields {
		names = append(names, scope.Field(field).Keys()...)
	}
	for _, entry := range scope.Field("imports").Members() {
		if failure := t.addImport(scope, &entry); failure != nil {
			return failure
		}
	}
	for _, name := range names {
		if failure := t.addDependency(scope, name); failure != nil {
			return failure
		}
	}
	return nil
}

func (t *table) invalid(at source.Span, format string, args ...string) *trace.Failure {
	_, failure := t.fail(trace.Field, at, trace.InvalidManifest, "An invalid entry fails the prefix's whole table: "+format, args...)
	return failure
}

func (t *table) addImport(scope pkg, entry *jsondoc.Member) *trace.Failure {
	key := entry.Key
	if href, ok := importmap.AsURL(key, fileurl.OfFolder(scope.dir)); ok {
		key = href
	}
	return t.add(t.own, scope, key, entry, true)
}

func (t *table) addDependency(scope pkg, name string) *trace.Failure {
	quiet := query{Run: t.Quiet(), rule: t.rule}
	p, failure := quiet.findPackage(name, scope.dir)
	t.Block(quiet.Blocked())
	if failure != nil && failure.Cause == trace.NoSuchPackage {
		t.step(trace.MapKey, trace.NoMatch).About(name).Say("%s is not installed, and adds nothing", name)
		return nil
	} else if failure != nil {
		return t.invalid(failure.Span, "%s", failure.Message)
	}
	exports := p.Field("exports")
	if main := p.Field("main").Str(); main != "" || exports == nil {
		href := p.url(cmp.Or(main, "index"))
		if strings.HasPrefix(main, "/") || !strings.HasPrefix(href, p.url("./")) {
			return t.invalid(p.Span("main"), `the "main" of %s leaves its package`, name)
		}
		t.put(t.given, &row{key: name, targets: []string{href}, at: p.Span("main")})
	}
	switch exports.Kind() {
	case jsondoc.Absent:
		t.put(t.given, &row{key: name + "/", targets: []string{p.url("./")}, at: p.Span("")})
	case jsondoc.Object:
	default:
		return t.invalid(p.Span("exports"), `the "exports" of %s is %s, not a table`, name, exports.Kind().String())
	}
	for _, entry := range exports.Members() {
		key := strings.TrimPrefix(entry.Key, ".")
		if !strings.HasPrefix(key, "/") {
			return t.invalid(entry.Span(), ruling(`a key of "exports" starts with "/" or "./", and %q in %s does not`), entry.Key, name)
		}
		if failure := t.add(t.given, p, name+key, &entry, false); failure != nil {
			return failure
		}
	}
	return nil
}

func (t *table) add(part map[string]*row, p pkg, key string, entry *jsondoc.Member, isImports bool) *trace.Failure {
	r := &row{key: key, at: entry.Span(), targets: entry.Strings(), isArray: entry.Kind() == jsondoc.Array}
	if strings.Contains(entry.Key, "/.") {
		return t.invalid(r.at, "the key %q has a dot straight after a slash", entry.Key)
	}
	if len(r.targets) != max(1, len(entry.Items())) {
		return t.invalid(r.at, "the value of %q is neither a string nor an array of strings", entry.Key)
	}
	for i, target := range r.targets {
		href, isURL := importmap.AsURL(target, p.url("./"))
		name, _ := manifest.SplitSpecifier(target)
		switch {
		case strings.HasPrefix(target, "/") || run.IsRelative(target) && !strings.HasPrefix(href, p.url("./")):
			return t.invalid(r.at, "the target %q leaves its package, or starts with a slash", target)
		case strings.HasSuffix(key, "/") && !strings.HasSuffix(target, "/"):
			return t.invalid(r.at, "the key %q is a folder, and its target %q is not", entry.Key, target)
		case isURL:
			r.targets[i] = href
		case !isImports || p.Declaration(name) == nil && !t.Rules.IsBuiltin(target):
			return t.invalid(r.at, ruling(`the bare target %q is allowed only in "imports", for a dependency or a built-in`), target)
		}
	}
	t.put(part, r)
	return nil
}

func (t *table) put(part map[string]*row, r *row) {
	if part[r.key] != nil {
		return
	}
	step := t.step(trace.MapKey, trace.Noted).About(t.short(r.key)).At(r.at)
	switch {
	case !t.Recording():
	case t.own[r.key] != nil:
		step.Say(`%s is in the table already: the first entry for a key stays, so "imports" wins`, t.short(r.key))
	default:
		step.Say("%s → %s", t.short(r.key), t.short(strings.Join(r.targets, ", else ")))
	}
	part[r.key] = r
}

func (t *table) follow(r *row, rest, key string) (run.Found, *trace.Failure) {
	t.step(trace.MapKey, trace.Chosen).About(t.short(r.key)).At(r.at).Say("The table has the key %q; what it gives is not looked up again", t.short(r.key))
	t.warnOfOriginal(r, key)
	for i, target := range r.targets {
		href := t.join(target, rest)
		if !r.isArray {
			return t.load(href)
		}
		position := strconv.Itoa(i + 1)
		if name, err := fileurl.ToPath(href); err == nil && !t.File(name).IsZero() || t.Rules.IsBuiltin(href) {
			t.step(trace.Fallback, trace.Chosen).About(position).At(r.at).Say(ruling("Item %s is the first that is a file or a known built-in"), position)
			return t.load(href)
		}
		t.step(trace.Fallback, trace.NoMatch).About(position).At(r.at).Say("Item %s, %s, is neither a file nor a known built-in", position, t.short(target))
	}
	return t.fail(trace.Fallback, r.at, trace.TargetMissing, "None of the fallbacks for %q is there", t.short(r.key))
}

// join adds the rest of a specifier to a target. A bare target means what the dependencies' own rows give it.
func (t *table) join(target, rest string) string {
	if _, isURL := fileurl.Parse(target); !isURL {
		if given, more := lookUp(target+rest, t.given); given != nil {
			target, rest = given.targets[0], more
		} else {
			return "node:" + target + rest
		}
	}
	if rest == "" {
		return target
	}
	href, _ := fileurl.Join(target, "./"+rest)
	return href
}

func (t *table) warnOfOriginal(r *row, key string) {
	if t.own[r.key] != r || !t.Recording() {
		return
	}
	name, err := fileurl.ToPath(key)
	if given, _ := lookUp(key, t.given); given != nil || err == nil && t.Files.At(name).IsFile() {
		t.Note("two-instances", r.at, ruling("The remapping holds only under this prefix: other packages get the original, so one specifier yields two instances"))
	}
}

func (t *table) load(href string) (run.Found, *trace.Failure) {
	if found, ok := t.builtin(href); ok {
		return found, nil
	}
	name, err := fileurl.ToPath(href)
	switch {
	case strings.HasPrefix(href, "node:"), href == "":
		return t.fail(trace.Target, source.Span{}, trace.NotMapped, "The target is neither a built-in nor in the table of its dependency")
	case !fileurl.IsFile(href) && t.Mode == trace.Require:
		return t.fail(trace.Target, source.Span{}, trace.InvalidTarget, "require takes only file URLs from the table, and %s is not one", href)
	case err != nil || !t.File(name).IsZero():
		return t.usualFormat(t.exactly(href))
	}
	t.step(trace.File, trace.NoMatch).On(name).Say("There is no file %p, so require's search runs", name)
	found, failure := t.usualFormat(node.Search(t.Run, name))
	if found.File != nil && t.Mode == trace.Import && found.Format != trace.CommonJS {
		return run.Found{}, t.Failure(t.topic(trace.ModuleFormat)).On(name).Fail(trace.NoSuchFile, notFound, "What the search finds for an import must be CommonJS, and %p is not", found.Path)
	}
	return found, failure
}
