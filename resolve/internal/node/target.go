package node

import (
	"math"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/fileurl"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/exports"
	"github.com/mapview-app/mapview/resolve/trace"
)

// This is PACKAGE_TARGET_RESOLVE in https://nodejs.org/api/esm.html#resolution-algorithm-specification.

// reach is where a target leads: to a URL, to a null that ends the search, or, if both are zero, to nothing yet.
type reach struct {
	href       string
	excludedAt source.Span
}

// packageTargetResolve is its choice by the target's type.
func (q *query) packageTargetResolve(m *mapping, target *jsondoc.Value, at source.Span) (reach, *trace.Failure) {
	switch target.Kind() {
	case jsondoc.String:
		href, failure := q.stringTarget(m, target.Str(), at)
		return reach{href: href}, failure
	case jsondoc.Object:
		return q.conditionalTarget(m, target.Members())
	case jsondoc.Array:
		if len(target.Items()) > 0 {
			return q.fallbackTarget(m, target.Items())
		}
	case jsondoc.Null:
	default:
		return reach{}, q.invalidTarget(m, target.Raw(), at, "a target is a string, an object, an array or null")
	}
	q.Step(targeting, trace.NoMatch).About("null").At(at).Say("The target is %s, which blocks this path", strings.Join(strings.Fields(target.Raw()), ""))
	return reach{excludedAt: at}, nil
}

// conditionalTarget is its step for an object.
func (q *query) conditionalTarget(m *mapping, conditions []jsondoc.Member) (reach, *trace.Failure) {
	for i := range conditions {
		if isArrayIndex(conditions[i].Key) {
			return reach{}, q.Failure(targeting).At(conditions[i].Span()).Fail(trace.InvalidManifest, errInvalidConfig, "A condition cannot be a number, as %q is", conditions[i].Key)
		}
	}
	for i := range conditions {
		condition := &conditions[i]
		if !q.IsActive(condition.Key) {
			q.Step(choosing, trace.NotActive).About(condition.Key).At(condition.Span()).Say("")
			continue
		}
		said := q.Step(choosing, trace.Chosen).About(condition.Key).At(condition.Span()).Say("")
		q.Indent()
		reached, failure := q.packageTargetResolve(m, &condition.Value, condition.Span())
		q.Outdent()
		if failure != nil || reached != (reach{}) {
			q.SayNotReached(choosing, condition, conditions[i+1:])
			return reached, failure
		}
		said.Amend(trace.NoMatch, "active, but no condition inside it is")
	}
	return reach{}, nil
}

// isArrayIndex is Node's test, which fractions pass too.
func isArrayIndex(key string) bool {
	if key == "" || key[0] < '0' || key[0] > '9' {
		return false
	}
	number, err := strconv.ParseFloat(key, 64)
	return err == nil && number < math.MaxUint32 && strconv.FormatFloat(number, 'f', -1, 64) == key
}

// fallbackTarget takes the first item that is valid. Whether its file exists plays no part. It is its step for an array.
func (q *query) fallbackTarget(m *mapping, items []jsondoc.Member) (reach, *trace.Failure) {
	var last reach
	var lastFailure *trace.Failure
	for i := range items {
		item, position := &items[i], strconv.Itoa(i+1)
		said := q.Step(fallingBack, trace.Chosen).About(position).At(item.Span()).Say("Item %s of the array", position)
		q.Indent()
		reached, failure := q.packageTargetResolve(m, &item.Value, item.Span())
		q.Outdent()
		if reached.href != "" || failure != nil && failure.Code != errInvalidTarget {
			for j := i + 1; j < len(items) && q.Recording(); j++ {
				q.Step(fallingBack, trace.NotReached).About(strconv.Itoa(j+1)).At(items[j].Span()).
					Say("Item %s is not reached, even if the file of item %s is missing", strconv.Itoa(j+1), position)
			}
			return reached, failure
		}
		if q.Recording() {
			said.Amend(trace.NoMatch, "Item "+position+" of the array is skipped")
		}
		if failure != nil || reached != (reach{}) {
			last, lastFailure = reached, failure
		}
	}
	return last, lastFailure
}

// stringTarget is its step for a string.
func (q *query) stringTarget(m *mapping, target string, at source.Span) (string, *trace.Failure) {
	if !strings.HasPrefix(target, "./") {
		return q.bareTarget(m, target, at)
	}
	if segment := exports.ForbiddenSegment(target[2:]); segment != "" {
		return "", q.invalidTarget(m, strconv.Quote(target), at, "it has the segment "+strconv.Quote(segment))
	}
	base := fileurl.OfFolder(m.dir)
	href, _ := fileurl.Join(base, target)
	if !strings.HasPrefix(href, base) {
		return "", q.invalidTarget(m, strconv.Quote(target), at, "it leaves the package")
	}
	step := q.Step(targeting, trace.Found).About(target).At(at)
	if m.isPattern {
		if segment := exports.ForbiddenSegment(m.star); segment != "" {
			return "", m.blame(q.Failure(targeting).At(m.key.Span()).Fail(trace.InvalidSpecifier, errInvalidSpecifier, "The * of %q cannot stand for %q, which has the segment %q", m.key.Key, m.star, segment))
		}
		href, _ = fileurl.Parse(strings.ReplaceAll(href, "*", m.star))
	}
	if m.isPattern && q.Recording() && strings.Contains(target, "*") {
		step.Say("The target %q becomes %q", target, strings.ReplaceAll(target, "*", m.star))
	} else {
		step.Say("The target is %q", target)
	}
	if q.Recording() && !strings.HasSuffix(m.request, "/") && (exports.HasEmptySegment(target[2:]) || m.isPattern && exports.HasEmptySegment(m.star)) {
		q.Note("DEP0166", at, "A double, leading or trailing slash in a target, or in what a * stands for, is deprecated")
	}
	q.searchedIn = searchPlace{in: m.pkg, field: m.field, at: at}
	return href, nil
}

// bareTarget follows an "imports" target that names another package.
func (q *query) bareTarget(m *mapping, target string, at source.Span) (string, *trace.Failure) {
	_, isURL := fileurl.Parse(target)
	switch {
	case m.field == "exports":
		return "", q.invalidTarget(m, strconv.Quote(target), at, `it must start with "./"`)
	case isURL || strings.HasPrefix(target, "/") || strings.HasPrefix(target, "../"):
		return "", q.invalidTarget(m, strconv.Quote(target), at, `it must start with "./" or name a package`)
	}
	specifier := target
	if m.isPattern {
		specifier = strings.ReplaceAll(target, "*", m.star)
	}
	q.Step(targeting, trace.Found).About(target).At(at).Say("The target %q is not a path, so it is looked up as a package", specifier)
	q.searchedIn = searchPlace{at: at}
	q.Indent()
	defer q.Outdent()
	href, failure := q.packageResolve(specifier, m.dir)
	if failure != nil && failure.Span.IsZero() {
		failure.Span = at
	}
	return href, failure
}

func (q *query) invalidTarget(m *mapping, written string, at source.Span, reason string) *trace.Failure {
	return m.blame(q.Failure(targeting).About(written).At(at).Fail(trace.InvalidTarget, errInvalidTarget, "The target %s in the %q of %s is invalid: %s", written, m.field, q.name(m.pkg), reason))
}
