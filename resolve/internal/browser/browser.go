// Package browser resolves as the HTML standard does, through an import map.
package browser

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The steps in quotes are those of https://html.spec.whatwg.org/multipage/webappapis.html#resolve-a-module-specifier.

// The rules, by their names in the standard.
var (
	classifying = run.Topic{Kind: trace.Specifier, Rule: "resolve a URL-like module specifier"}
	scoping     = run.Topic{Kind: trace.MapScope, Rule: "resolve a module specifier"}
	matching    = run.Topic{Kind: trace.MapKey, Rule: "resolve an imports match"}
	concluding  = run.Topic{Kind: trace.Target, Rule: "resolve a module specifier"}
)

// code is all that a browser's error has.
const code = "TypeError"

type query struct {
	*run.Run
	*importmap.Map
	referrer string
	// normal is the specifier as the map's keys are written, and isURL reports that it is not bare.
	normal string
	isURL  bool
}

// Resolve is the standard's "resolve a module specifier".
func Resolve(r *run.Run) (run.Found, *trace.Failure) {
	site, err := SiteOf(r)
	if err != nil {
		return run.Found{}, run.Refusal(err)
	}
	if r.Mode == trace.Require {
		return run.Found{}, r.Failure(classifying).Fail(trace.InvalidSpecifier, "ReferenceError", "A browser has no require")
	}
	href, failure := Through(r, site.Map, site.Referrer(r))
	if failure != nil {
		return run.Found{}, failure
	}
	return site.Found(r, href), nil
}

// Through resolves the run's specifier to a URL through a map.
func Through(r *run.Run, m *importmap.Map, referrer string) (string, *trace.Failure) {
	q := query{Run: r, Map: m, referrer: referrer}
	q.normal, q.isURL = importmap.AsURL(r.Specifier, referrer)
	if q.isURL {
		q.Step(classifying, trace.Noted).About("url").Say("A URL-like specifier, which from %s means %s", q.Short(referrer), q.Short(q.normal))
	} else {
		q.normal = r.Specifier
		q.Step(classifying, trace.Noted).About("bare").Say("A bare specifier, which only an import map can turn into a URL")
	}
	covering := m.Covering(referrer)
	q.sayOtherScopes(covering)
	for i, scope := range covering {
		href, failure := q.inScope(scope)
		if href != "" || failure != nil {
			q.sayHidden(covering[i+1:])
			return href, failure
		}
	}
	if !q.isURL {
		return "", q.Failure(concluding).At(m.Imports.At).Fail(trace.NotMapped, code,
			`No import map entry covers %q, and a browser looks nowhere else: other specifiers must start with "/", "./" or "../"`, r.Specifier)
	}
	q.Step(concluding, trace.Found).Say("No entry remaps it, so the URL is unchanged")
	return q.normal, nil
}

func (q *query) inScope(scope *importmap.Scope) (string, *trace.Failure) {
	entry := q.match(scope)
	outcome := trace.Found
	if entry == nil {
		outcome = trace.NoMatch
	}
	switch step := q.Step(scoping, outcome).About(q.Short(scope.Prefix)).At(scope.At); {
	case scope.Prefix != "":
		step.Say("The scope %s covers the referrer", q.Short(scope.Prefix))
	case len(scope.Entries) > 0:
		step.Say(`The top-level "imports" cover every referrer`)
	}
	q.Indent()
	defer q.Outdent()
	q.sayKeys(scope, entry)
	if entry == nil {
		return "", nil
	}
	return q.follow(entry)
}

// match is the choice of a key in "resolve an imports match".
func (q *query) match(scope *importmap.Scope) *importmap.Entry {
	for key := range importmap.Prefixes(q.normal) {
		if entry := scope.Entries[key]; entry != nil && (key == q.normal || q.takesPrefixes()) {
			return entry
		}
	}
	return nil
}

// takesPrefixes is false for URLs such as data: and blob:, whose slashes do not separate folders.
func (q *query) takesPrefixes() bool {
	protocol, _, _ := strings.Cut(q.normal, ":")
	return !q.isURL || slices.Contains([]string{"http", "https", "ws", "wss", "ftp", "file"}, protocol)
}

// follow is the rest of "resolve an imports match".
func (q *query) follow(entry *importmap.Entry) (string, *trace.Failure) {
	key := q.Short(entry.Key)
	step := q.Step(matching, trace.Chosen).About(key).At(entry.At)
	failed := q.Failure(matching).About(key).At(entry.At)
	switch {
	case entry.Address == "":
		return "", failed.Fail(trace.Excluded, code, "The key %q matches and blocks the import, with no second try: %s", key, entry.Blocked)
	case entry.Key == q.normal:
		step.Say("%q matches exactly, and gives %s", key, q.Short(entry.Address))
		return entry.Address, nil
	}
	rest := q.normal[len(entry.Key):]
	href, ok := fileurl.Join(entry.Address, rest)
	switch {
	case !ok:
		return "", failed.Fail(trace.InvalidTarget, code, "The prefix %q matches, but %q cannot be joined to its address, %s", key, rest, entry.Address)
	case !strings.HasPrefix(href, entry.Address):
		return "", failed.Fail(trace.InvalidSpecifier, code, "The prefix %q matches, but %q would climb out of its address, %s", key, rest, q.Short(entry.Address))
	case entry.Implied:
		step.Say("Deno, unlike a browser, gives an npm: or jsr: entry the prefix %q as well, so %q is added to its address", key, rest)
	default:
		step.Say("%q is the longest prefix that matches, so %q is added to its address, %s", key, rest, q.Short(entry.Address))
	}
	return href, nil
}

// fewEnough is how many keys or scopes that have nothing to do with the query still get a step each.
const fewEnough = 8

func (q *query) sayKeys(scope *importmap.Scope, chosen *importmap.Entry) {
	if !q.Recording() {
		return
	}
	var unrelated []string
	for _, entry := range slices.Backward(scope.Sorted()) {
		key := q.Short(entry.Key)
		step := q.Step(matching, trace.NoMatch).About(key).At(entry.At)
		isStart := strings.HasPrefix(q.normal, entry.Key)
		switch {
		case entry == chosen, entry.Implied && !isStart:
		case isStart && strings.HasSuffix(entry.Key, "/") && !q.takesPrefixes():
			step.Say("%q is skipped: a prefix does not match URLs of this scheme", key)
		case isStart && strings.HasSuffix(entry.Key, "/"):
			step.Say("%q is skipped: it matches too, but is shorter", key)
		case strings.HasPrefix(q.normal, entry.Key+"/"):
			step.Say("%q is skipped: without a trailing slash it matches only itself", key)
		case entry.Key == q.normal+"/":
			step.Say("%q is skipped: it matches only what lies below it", key)
		case len(scope.Entries) <= fewEnough:
			step.Say("%q does not match", key)
		default:
			unrelated = append(unrelated, key)
		}
	}
	if len(unrelated) > 0 {
		q.Step(matching, trace.NoMatch).Say("No match among %s", source.Count(len(unrelated), "other key")).Detail(unrelated)
	}
}

func (q *query) sayOtherScopes(covering []*importmap.Scope) {
	if !q.Recording() {
		return
	}
	var unrelated []string
	for _, scope := range slices.Backward(q.All()) {
		prefix := q.Short(scope.Prefix)
		step := q.Step(scoping, trace.NoMatch).About(prefix).At(scope.At)
		switch {
		case slices.Contains(covering, scope):
		case strings.HasPrefix(q.referrer, scope.Prefix+"/"):
			step.Say("The scope %s has no trailing slash, so it covers that one URL and not the referrer", prefix)
			q.Note("scope-without-slash", scope.At, "The scope %s does not apply here: without a trailing slash it covers one URL, not a folder", prefix)
		case strings.HasPrefix(q.referrer, scope.Prefix):
			step.Say("The scope %s has no trailing slash, so it covers that one URL and not all that start with it", prefix)
			folder, _, _ := strings.Cut(q.referrer[len(scope.Prefix):], "/")
			q.Note("scope-without-slash", scope.At, "The scope %s does not apply here: a scope covers a folder only with its whole name and a trailing slash, as in %s/", prefix, prefix+folder)
		case len(q.Scopes) <= fewEnough:
			step.Say("The scope %s does not cover the referrer", prefix)
		default:
			unrelated = append(unrelated, prefix)
		}
	}
	if len(unrelated) > 0 {
		q.Step(scoping, trace.NoMatch).Say("The referrer is outside %s", source.Count(len(unrelated), "other scope")).Detail(unrelated)
	}
}

func (q *query) sayHidden(outer []*importmap.Scope) {
	if !q.Recording() {
		return
	}
	for _, scope := range outer {
		if entry := q.match(scope); entry != nil {
			q.Step(scoping, trace.NotReached).About(q.Short(scope.Prefix)).At(entry.At).Say("An outer entry for %q is not reached: the more specific scope shadows it", q.Short(entry.Key))
		}
	}
}
