package proposal

import (
	"cmp"
	"slices"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The draft is the first form of import maps, of 2018, in the history of https://github.com/WICG/import-maps.

// nameScope is the top level of a package name map, or one of its scopes.
type nameScope struct {
	// covers is the URL below which the referrers lie, and is empty at the top level. prefix is where the packages do.
	covers, prefix string
	packages       *jsondoc.Value
	at             source.Span
}

// nameScopes lists every scope of a map, the most specific first.
func nameScopes(doc *jsondoc.Value, baseURL string) []nameScope {
	var scopes []nameScope
	var add func(value *jsondoc.Value, covers, start string, at source.Span)
	add = func(value *jsondoc.Value, covers, start string, at source.Span) {
		prefix := plus(start, value.Get("path_prefix").Str())
		scopes = append(scopes, nameScope{covers: covers, prefix: prefix, packages: value.Get("packages"), at: at})
		for _, inner := range value.Get("scopes").Members() {
			add(&inner.Value, plus(prefix, inner.Key), plus(prefix, inner.Key), inner.Span())
		}
	}
	folder, _ := fileurl.Join(baseURL, "./")
	add(doc, "", folder, doc.Get("packages").Span())
	slices.SortStableFunc(scopes, func(a, b nameScope) int { return len(b.covers) - len(a.covers) })
	return scopes
}

// locate gives a package's folder, and its main file if it has one.
func (s nameScope) locate(entry *jsondoc.Member) (folder, main string) {
	folder = plus(s.prefix, cmp.Or(entry.Get("path").Str(), entry.Key))
	if written := cmp.Or(entry.Get("main").Str(), entry.Str()); written != "" {
		main = plus(folder, written)
	}
	return folder, main
}

func (q *query) packageNameMap() (run.Found, *trace.Failure) {
	doc, site, err := q.readMap()
	if err != nil {
		return run.Found{}, run.Refusal(err)
	}
	referrer := site.Referrer(q.Run)
	if href, ok := importmap.AsURL(q.Specifier, referrer); ok {
		q.step(trace.Specifier, trace.Noted).About("url").Say(ruling("A relative or absolute specifier is left alone"))
		return site.Found(q.Run, href), nil
	}
	q.step(trace.Specifier, trace.Noted).About("bare").Say("A bare specifier, which starts with a package's name")
	for _, scope := range nameScopes(doc, site.Map.BaseURL) {
		if _, covers := below(scope.covers, referrer); !covers && scope.covers != "" {
			q.step(trace.MapScope, trace.NoMatch).About(scope.covers).At(scope.at).Say("The scope at %s does not cover the referrer", scope.covers)
			continue
		}
		entry, rest := longestName(scope.packages, q.Specifier)
		switch step := q.step(trace.MapScope, trace.Found).About(scope.covers).At(scope.at); {
		case scope.covers == "":
			step.Say("The top level covers every referrer")
		case entry == nil:
			step.Say(ruling("The scope at %s covers the referrer but lacks the name, so the search goes outward"), scope.covers)
		default:
			step.Say(ruling("The scope's key is the path %s, which covers the referrer"), scope.covers)
		}
		if entry != nil {
			href, failure := q.inNamedPackage(scope, entry, rest)
			return site.Found(q.Run, href), failure
		}
	}
	return q.fail(trace.MapKey, doc.Get("packages").Span(), trace.NotMapped, "No package in the map has a name with which %q starts", q.Specifier)
}

func longestName(packages *jsondoc.Value, specifier string) (entry *jsondoc.Member, rest string) {
	members := packages.Members()
	for i := range members {
		if after, ok := below(members[i].Key, specifier); ok && (entry == nil || len(members[i].Key) > len(entry.Key)) {
			entry, rest = &members[i], after
		}
	}
	return entry, rest
}

func (q *query) inNamedPackage(scope nameScope, entry *jsondoc.Member, rest string) (string, *trace.Failure) {
	folder, main := scope.locate(entry)
	step := q.step(trace.MapKey, trace.Chosen).About(entry.Key).At(entry.Span())
	switch {
	case q.Specifier != entry.Key:
		step.Say("The package %s lies at %s, and %q is added to that", entry.Key, folder, rest)
		return plus(folder+"/", "./"+rest), nil
	case main == "":
		_, failure := q.fail(trace.MapKey, entry.Span(), trace.NoEntryPoint, ruling(`The package %s has no "main", so its name alone fails`), entry.Key)
		return "", failure
	case entry.Kind() == jsondoc.String:
		step.Say(ruling(`The package %s is a string, which stands for its "main"`), entry.Key)
	default:
		step.Say(`The package %s lies at %s, and its "main" is added to that`, entry.Key, folder)
	}
	return main, nil
}

func (q *query) nameMapAsImportMap() (*importmap.Map, error) {
	doc, site, err := q.readMap()
	if err != nil {
		return nil, err
	}
	m := importmap.New(site.Map.BaseURL)
	for _, scope := range nameScopes(doc, m.BaseURL) {
		into := m.Imports
		if scope.covers != "" {
			into = m.Scope(plus(scope.covers, "./"))
		}
		for _, entry := range scope.packages.Members() {
			folder, main := scope.locate(&entry)
			into.Entries[entry.Key] = &importmap.Entry{Key: entry.Key, Address: main, Blocked: `it has no "main"`, At: entry.Span()}
			into.Entries[entry.Key+"/"] = &importmap.Entry{Key: entry.Key + "/", Address: plus(folder, "./"), At: entry.Span()}
		}
	}
	return m, nil
}
