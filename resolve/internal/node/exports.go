package node

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/exports"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The steps in capitals are those of https://nodejs.org/api/esm.html#resolution-algorithm-specification.

var noSpan source.Span

// searchPlace is the package in which a file is being looked for, and the field and target that named the file, if any did.
type searchPlace struct {
	in    pkg
	field string
	at    source.Span
}

func (p searchPlace) blame(failure *trace.Failure) *trace.Failure {
	failure.Package = p.in.dir
	return failure
}

// mapping is one request on its way through "exports" or "imports".
type mapping struct {
	pkg
	field   string
	request string
	// key is the entry that matched, and star is what its * stands for.
	key       *jsondoc.Member
	isPattern bool
	star      string
}

func (m *mapping) topic() run.Topic {
	if m.field == "imports" {
		return importing
	}
	return exporting
}

// packageExportsResolve is PACKAGE_EXPORTS_RESOLVE.
func (q *query) packageExportsResolve(p pkg, field *jsondoc.Value, subpath string) (string, *trace.Failure) {
	m := &mapping{pkg: p, field: "exports", request: subpath}
	members := field.Members()
	forMainOnly := field.Kind() == jsondoc.String || field.Kind() == jsondoc.Array || len(members) > 0 && !isSubpathKey(members[0].Key)
	if subpaths := field.DottedKeys(); subpaths > 0 && subpaths < len(members) {
		odd := &members[slices.IndexFunc(members, func(m jsondoc.Member) bool { return isSubpathKey(m.Key) == forMainOnly })]
		return "", q.Failure(exporting).At(odd.Span()).Fail(trace.InvalidManifest, errInvalidConfig,
			`"exports" mixes subpaths and conditions at one level: %q stands beside %q`, odd.Key, members[0].Key)
	}
	switch {
	case forMainOnly && subpath == ".":
		q.Step(exporting, trace.Found).About(".").At(p.Span("exports")).Say(`"exports" has no subpath keys, so all of it stands for "."`)
		return q.mappedTarget(m, field, p.Span("exports"))
	case !forMainOnly && q.matchKey(m, field):
		return q.mappedTarget(m, &m.key.Value, m.key.Span())
	}
	return "", exports.Unlisted(q.Run, exporting, errNotExported, exports.Place{Manifest: p.Manifest, Dir: p.dir, Field: "exports", Request: subpath})
}

func (m *mapping) blame(failure *trace.Failure) *trace.Failure {
	failure.Package = m.dir
	return failure
}

func isSubpathKey(key string) bool { return strings.HasPrefix(key, ".") }

// packageImportsResolve is PACKAGE_IMPORTS_RESOLVE.
func (q *query) packageImportsResolve() (string, *trace.Failure) {
	invalid := func(reason string) (string, *trace.Failure) {
		return "", q.Failure(importing).Fail(trace.InvalidSpecifier, errInvalidSpecifier, `%q cannot be a key of "imports": %s`, q.Specifier, reason)
	}
	switch {
	case q.Specifier == "#":
		return invalid(`a name must follow the "#"`)
	case strings.HasSuffix(q.Specifier, "/"):
		return invalid("it ends in a slash")
	case strings.HasPrefix(q.Specifier, "#/") && !q.Rules.Switches.HashSlash:
		return invalid(q.Rules.Summary + ` does not allow "#/" at the start`)
	}
	scope, failure := q.lookupPackageScope(q.Dir, forResolving)
	if failure != nil {
		return "", failure
	}
	if scope.Manifest == nil {
		return "", q.Failure(scoping).Fail(trace.NotInImports, errImportNotDefined, `The referrer has no package.json above it, so there are no "imports" to look in`)
	}
	q.Step(scoping, trace.Found).On(scope.dir).At(scope.Span("imports")).Say("The nearest package.json is %p", scope.File.Path)
	m := &mapping{pkg: scope, field: "imports", request: q.Specifier}
	if q.matchKey(m, scope.Field("imports")) {
		return q.mappedTarget(m, &m.key.Value, m.key.Span())
	}
	return "", exports.Unlisted(q.Run, importing, errImportNotDefined, exports.Place{Manifest: scope.Manifest, Dir: scope.dir, Field: "imports", Request: q.Specifier})
}

// matchKey finds the exact key, or else the most specific pattern. It is PACKAGE_IMPORTS_EXPORTS_RESOLVE.
func (q *query) matchKey(m *mapping, table *jsondoc.Value) bool {
	endsInSlash := strings.HasSuffix(m.request, "/")
	m.key = table.Member(m.request)
	if m.key != nil && !endsInSlash && !strings.Contains(m.request, "*") {
		q.Step(m.topic(), trace.Found).About(m.request).At(m.key.Span()).Say("%q has the key %q", m.field, m.request)
		return true
	}
	m.key = nil
	for member := range table.Candidates(m.request) {
		if star, ok := exports.MatchPattern(member.Key, m.request); ok && (m.key == nil || exports.IsMoreSpecific(member.Key, m.key.Key)) {
			m.key, m.isPattern, m.star = member, true, star
		}
	}
	if m.key != nil {
		q.Step(m.topic(), trace.Found).About(m.key.Key).At(m.key.Span()).Say("%q has the pattern %q, with %q for the *", m.field, m.key.Key, m.star)
		if endsInSlash {
			q.Note("DEP0155", m.key.Span(), "Matching a specifier that ends in a slash against a pattern is deprecated")
		}
	}
	if q.Recording() {
		q.sayPassedOver(m, table)
	}
	return m.key != nil
}

func (q *query) sayPassedOver(m *mapping, table *jsondoc.Value) {
	if m.key != nil {
		q.Indent()
		defer q.Outdent()
	}
	for other := range table.Candidates(m.request) {
		step := q.Step(comparingKeys, trace.NoMatch).About(other.Key).At(other.Span())
		if _, matches := exports.MatchPattern(other.Key, m.request); matches && other != m.key {
			step.Say("%q matches too, but is less specific; the order of keys does not count", other.Key)
		} else if m.key == nil && strings.HasSuffix(other.Key, "/") && strings.HasPrefix(m.request, other.Key) {
			step.Say("%q ends in a slash, and such keys have matched nothing since Node 17", other.Key)
		}
	}
}

// mappedTarget resolves the value of the key that matched, and explains why it leads nowhere if it does not.
func (q *query) mappedTarget(m *mapping, value *jsondoc.Value, at source.Span) (string, *trace.Failure) {
	q.Indent()
	reached, failure := q.packageTargetResolve(m, value, at)
	q.Outdent()
	if failure != nil || reached.href != "" {
		return reached.href, failure
	}
	code := errNotExported
	if m.field == "imports" {
		code = errImportNotDefined
	}
	return "", exports.Unreached(q.Run, m.topic(), code, exports.Place{Manifest: m.Manifest, Dir: m.dir, Field: m.field, Request: m.request}, value, at, reached.excludedAt)
}
