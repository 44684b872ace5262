package proposal

import (
	"slices"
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

// The draft is "Bare Module Specifier Resolution in node.js", of 2019, in https://github.com/jkrems/proposal-pkg-exports.

func offeredByExports(name string, m *manifest.Manifest) []string {
	if m.Field("exports") == nil {
		return []string{name, name + "/*"}
	}
	specifiers := []string{name}
	for _, key := range m.Field("exports").Keys() {
		if strings.HasPrefix(key, "./") && !strings.Contains(key, "*") {
			specifiers = append(specifiers, asPatterns(name, []string{key[1:]})...)
		}
	}
	return specifiers
}

// priorities are the conditions in the order in which the resolver tries them. The manifest's order plays no part.
func (q *query) priorities() []string {
	var order []string
	for _, condition := range slices.Concat(q.Conditions, q.Rules.Conditions) {
		if !slices.Contains(order, condition) && condition != "default" {
			order = append(order, condition)
		}
	}
	if q.Mode == trace.Require && !slices.Contains(order, "require") {
		order = append(order, "require")
	}
	if !slices.Contains(order, "node") {
		order = append(order, "node")
	}
	return append(order, "default")
}

func (q *query) exportsDraft() (run.Found, *trace.Failure) {
	if !strings.HasPrefix(q.Specifier, "#") {
		return q.exportsOrToday(q.Specifier, q.Dir)
	}
	q.SayPrivate(q.topic(trace.Specifier))
	scope, failure := q.boundary(q.Dir)
	if failure != nil {
		return run.Found{}, failure
	}
	return q.throughField(scope, "imports", q.Specifier)
}

func (q *query) exportsOrToday(specifier, dir string) (run.Found, *trace.Failure) {
	name, subpath := manifest.SplitSpecifier(specifier)
	quiet := query{Run: q.Quiet(), rule: q.rule}
	if p, _ := quiet.findPackage(name, dir); p.Field("exports").Kind() <= jsondoc.Null || q.Rules.IsBuiltin(specifier) {
		if p.dir != "" {
			q.step(trace.Field, trace.NoMatch).Say(ruling(`Without "exports", "main" and deep paths work as in today's Node`))
		}
		defer func(asked, from string) { q.Specifier, q.Dir = asked, from }(q.Specifier, q.Dir)
		q.Specifier, q.Dir = specifier, dir
		return node.Resolve(q.Run)
	}
	q.SayBare(q.topic(trace.Specifier), name, subpath)
	p, failure := q.findPackage(name, dir)
	if failure != nil {
		return run.Found{}, failure
	}
	return q.throughField(p, "exports", subpath)
}

// mapping is a request with the entry that matched it.
type mapping struct {
	pkg
	field, rest string
	isFolder    bool
}

func (q *query) throughField(p pkg, field, request string) (run.Found, *trace.Failure) {
	m, table := mapping{pkg: p, field: field}, p.Field(field)
	value, at := table, p.Span(field)
	if hasSubpaths := slices.ContainsFunc(table.Keys(), func(key string) bool { return strings.HasPrefix(key, ".") }); hasSubpaths || request != "." {
		entry := longestKey(table, request)
		switch {
		case entry == nil && request == ".":
			q.step(trace.Key, trace.NoMatch).About(".").At(at).Say(`"exports" has no key ".", so "main" maps the name`)
			return q.usualFormat(node.Search(q.Run, p.dir+"/"))
		case entry == nil:
			found, failure := q.fail(trace.Key, at, map[string]trace.Cause{"exports": trace.NotExported, "imports": trace.NotInImports}[field],
				"%q has neither the key %q nor a folder key above it; there are no * patterns yet", field, request)
			failure.Package = p.dir
			return found, failure
		}
		value, at, m.rest, m.isFolder = &entry.Value, entry.Span(), request[len(entry.Key):], strings.HasSuffix(entry.Key, "/")
		q.step(trace.Key, trace.Found).About(entry.Key).At(at).Say("%q has the key %q", field, entry.Key)
	}
	q.Indent()
	target, reason := q.chooseTarget(m, value, at)
	q.Outdent()
	if target == "" {
		return q.fail(trace.Target, at, trace.InvalidTarget, "%q gives no usable target for %q: %s", field, request, reason)
	}
	q.warnOfRequireCondition(m, value, at, target)
	if !fileurl.IsFile(target) {
		return q.exportsOrToday(target, p.dir)
	}
	return q.usualFormat(q.exactly(target))
}

func longestKey(table *jsondoc.Value, request string) *jsondoc.Member {
	for key := range importmap.Prefixes(request) {
		if entry := table.Member(key); entry != nil {
			return entry
		}
	}
	return nil
}

func (q *query) warnOfRequireCondition(m mapping, value *jsondoc.Value, at source.Span, target string) {
	if !q.Recording() {
		return
	}
	other := query{Run: q.Quiet(), rule: q.rule}
	other.Mode = q.Mode.Other()
	if different, _ := other.chooseTarget(m, value, at); different != "" && different != target {
		q.Note("two-instances", at, `The "require" condition gives %s another file, so a program that does both has two instances`, string(other.Mode))
	}
}

// chooseTarget gives a file's URL, or in "imports" a bare specifier. If it gives nothing, the reason says why.
func (q *query) chooseTarget(m mapping, value *jsondoc.Value, at source.Span) (target, reason string) {
	reason = "no condition matches"
	switch value.Kind() {
	case jsondoc.String:
		target, reason = checkTarget(m, value.Str())
		if target == "" {
			q.step(trace.Target, trace.NoMatch).About(value.Str()).At(at).Say("The target %q is invalid: %s", value.Str(), reason)
		} else {
			q.step(trace.Target, trace.Found).About(value.Str()).At(at).Say(ruling("The target is %q, whether or not its file exists"), value.Str())
		}
	case jsondoc.Array:
		for i, item := range value.Items() {
			said := q.step(trace.Fallback, trace.Chosen).About(strconv.Itoa(i+1)).At(item.Span()).Say("Item %s of the array", strconv.Itoa(i+1))
			target, reason = q.inside(m, &item)
			if target != "" {
				break
			}
			said.Amend(trace.NoMatch, "Item "+strconv.Itoa(i+1)+" of the array is skipped")
		}
	case jsondoc.Object:
		return q.byPriority(m, value)
	default:
		reason = "a target cannot be " + value.Kind().String()
	}
	return target, reason
}

func (q *query) inside(m mapping, member *jsondoc.Member) (target, reason string) {
	q.Indent()
	defer q.Outdent()
	return q.chooseTarget(m, &member.Value, member.Span())
}

func (q *query) byPriority(m mapping, conditions *jsondoc.Value) (target, reason string) {
	order := q.priorities()
	reason = "no condition matches, of " + source.List(order, len(order))
	for _, condition := range order {
		member := conditions.Member(condition)
		switch {
		case member == nil:
		case target != "":
			q.step(trace.Condition, trace.NotReached).About(condition).At(member.Span()).Say("of lower priority, wherever it stands")
		default:
			said := q.step(trace.Condition, trace.Chosen).About(condition).At(member.Span()).Say("")
			target, reason = q.inside(m, member)
			if target == "" {
				said.Amend(trace.NoMatch, "active, but its target fails, so the next is tried")
			}
		}
	}
	for _, member := range conditions.Members() {
		if !slices.Contains(order, member.Key) {
			q.step(trace.Condition, trace.NotActive).About(member.Key).At(member.Span()).Say("")
		}
	}
	return target, reason
}

func checkTarget(m mapping, written string) (target, reason string) {
	_, isURL := fileurl.Parse(written)
	href := m.url(written)
	switch {
	case m.isFolder && !strings.HasSuffix(written, "/"):
		return "", "a folder key needs a folder target"
	case m.field == "imports" && !isURL && written != "" && !strings.ContainsAny(written[:1], "./#"):
		if slices.Contains(strings.Split(m.rest, "/"), "..") {
			return "", "the rest of the specifier climbs out of it"
		}
		return written + m.rest, ""
	case !strings.HasPrefix(written, "./"):
		return "", `it must start with "./"`
	case !strings.HasPrefix(href, m.url("./")):
		return "", "it leaves the package"
	case slices.Contains(strings.Split(href[len(m.url("./")):], "/"), "node_modules"):
		return "", "it has node_modules in it"
	case m.rest == "":
		return href, ""
	}
	if full, _ := fileurl.Join(href, "./"+m.rest); strings.HasPrefix(full, href) {
		return full, ""
	}
	return "", "the rest of the specifier climbs out of it"
}
