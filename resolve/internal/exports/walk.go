// Package exports reads "exports" and "imports" as the tools other than Node do, and has the parts that all share.
// Node's own reading is in its package, since its error codes hang on the order of every check.
package exports

import (
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Every tool starts from the steps in https://nodejs.org/api/esm.html#resolution-algorithm-specification,
// and the switches say where it departs. Node has a walk of its own, since its errors must be exact.

// Target is a string that a request has led to.
type Target struct {
	// Text is Written with the rest of the request put in.
	Text, Written string
	// Rest is what a * stands for, or what follows a key that ends in a slash.
	Rest                string
	IsPattern, IsFolder bool
	At                  source.Span
}

// Walk is one request on its way through a field, under the run's switches.
type Walk struct {
	*run.Run
	Place
	// Load checks a target and finds its file. It fails with Invalid or Missing.
	Load func(Target) (run.Found, *trace.Failure)
	// IsActive, if set, is asked about the conditions that the run does not have.
	IsActive func(condition string) bool

	match Target
}

// The rules have no names of their own in these tools, so they go by Node's.
var (
	exporting   = run.Topic{Kind: trace.Key, Rule: "PACKAGE_EXPORTS_RESOLVE"}
	importing   = run.Topic{Kind: trace.Key, Rule: "PACKAGE_IMPORTS_RESOLVE"}
	choosing    = run.Topic{Kind: trace.Condition, Rule: "PACKAGE_TARGET_RESOLVE"}
	fallingBack = run.Topic{Kind: trace.Fallback, Rule: "PACKAGE_TARGET_RESOLVE"}
	targeting   = run.Topic{Kind: trace.Target, Rule: "PACKAGE_TARGET_RESOLVE"}
)

// IsSet reports whether a field is there for a tool that asks only whether it is truthy.
func IsSet(field *jsondoc.Value) bool {
	raw := field.Raw()
	return field != nil && raw != "null" && raw != "false" && raw != `""` && raw != "0"
}

// Resolve finds the key for the request, and follows its value.
func (w *Walk) Resolve() (run.Found, *trace.Failure) {
	topic := exporting
	if w.Field == "imports" {
		topic = importing
	}
	value, at, failure := w.findKey(topic)
	if failure != nil {
		return run.Found{}, failure
	}
	w.Indent()
	reached := w.follow(value, at, false)
	w.Outdent()
	if !reached.found.IsZero() || reached.failure != nil {
		return reached.found, reached.failure
	}
	return run.Found{}, Unreached(w.Run, topic, w.Rules.ErrorCode, w.Place, value, at, reached.excludedAt)
}

// findKey is PACKAGE_IMPORTS_EXPORTS_RESOLVE.
func (w *Walk) findKey(topic run.Topic) (*jsondoc.Value, source.Span, *trace.Failure) {
	field, whole := w.Place.Manifest.Field(w.Field), w.Span(w.Field)
	members, subpaths := field.Members(), field.DottedKeys()
	switch isExports := w.Field == "exports"; {
	case isExports && subpaths > 0 && subpaths < len(members) && (!w.Rules.Switches.TriesEveryTarget || w.Request != "."):
		return nil, whole, w.Blame(w.Failure(topic).At(whole).Fail(trace.InvalidManifest, w.Rules.ErrorCode, `"exports" mixes subpaths and conditions at one level`))
	case isExports && subpaths == 0 && w.Request == ".":
		w.Step(topic, trace.Found).About(".").At(whole).Say(`"exports" has no subpath keys, so all of it stands for "."`)
		return field, whole, nil
	}
	key := field.Member(w.Request)
	if key == nil || strings.HasSuffix(w.Request, "/") || strings.Contains(w.Request, "*") {
		key = w.mostSpecific(field)
	}
	if key == nil {
		return nil, whole, Unlisted(w.Run, topic, w.Rules.ErrorCode, w.Place)
	}
	switch step := w.Step(topic, trace.Found).About(key.Key).At(key.Span()); {
	case w.match.IsPattern:
		step.Say("%q has the pattern %q, with %q for the *", w.Field, key.Key, w.match.Rest)
	case w.match.IsFolder:
		step.Say("%q has the key %q, which %s, unlike Node, still takes for a folder", w.Field, key.Key, w.Profile)
	default:
		step.Say("%q has the key %q", w.Field, key.Key)
	}
	return &key.Value, key.Span(), nil
}

func (w *Walk) mostSpecific(field *jsondoc.Value) (best *jsondoc.Member) {
	bestKey := ""
	for member := range field.Candidates(w.Request) {
		key := member.Key
		match := Target{IsPattern: true}
		rest, ok := MatchPattern(key, w.Request)
		switch {
		case ok:
			match.Rest = rest
		case w.Rules.Switches.EmptyStar && key == w.Request+"*":
		case w.Rules.Switches.FolderKeys && strings.HasSuffix(key, "/") && !strings.Contains(key, "*") && strings.HasPrefix(w.Request, key):
			match = Target{IsFolder: true, Rest: w.Request[len(key):]}
		default:
			continue
		}
		// A folder key ranks as a pattern of the same prefix would, but below it.
		if match.IsFolder {
			key += "*"
		}
		if best == nil || IsMoreSpecific(key, bestKey) || key == bestKey && w.match.IsFolder {
			best, bestKey, w.match = member, key, match
		}
	}
	return best
}

// reach is where a value leads. If all of it is zero, nothing in the value matched.
type reach struct {
	found      run.Found
	failure    *trace.Failure
	excludedAt source.Span
}

func (r reach) isDecided() bool {
	return !r.found.IsZero() || r.failure != nil || !r.excludedAt.IsZero()
}

// follow is PACKAGE_TARGET_RESOLVE.
func (w *Walk) follow(value *jsondoc.Value, at source.Span, inArray bool) reach {
	switch value.Kind() {
	case jsondoc.String:
		found, failure := w.Load(w.target(value.Str(), at))
		return reach{found: found, failure: failure}
	case jsondoc.Object:
		return w.followConditions(value.Members(), inArray)
	case jsondoc.Array:
		if len(value.Items()) > 0 {
			return w.followArray(value.Items(), at, inArray)
		}
	case jsondoc.Null:
	default:
		return reach{failure: w.Invalid(Target{Written: value.Raw(), At: at}, "a target is a string, an object, an array or null")}
	}
	w.Step(targeting, trace.NoMatch).About("null").At(at).Say("The target is %s, which gives no file", strings.Join(strings.Fields(value.Raw()), ""))
	return reach{excludedAt: at}
}

func (w *Walk) target(written string, at source.Span) Target {
	t := w.match
	t.Written, t.At, t.Text = written, at, written+t.Rest
	step := w.Step(targeting, trace.Found).About(written).At(at)
	if t.IsPattern {
		t.Text = strings.ReplaceAll(written, "*", t.Rest)
	}
	if t.Text == written {
		step.Say("The target is %q", written)
	} else {
		step.Say("The target %q becomes %q", written, t.Text)
	}
	return t
}

func (w *Walk) matches(condition string) bool {
	return w.Run.IsActive(condition) || w.IsActive != nil && w.IsActive(condition)
}

// followConditions is its step for an object.
func (w *Walk) followConditions(conditions []jsondoc.Member, inArray bool) (first reach) {
	for i := range conditions {
		condition := &conditions[i]
		if w.Rules.Switches.DefaultLast && condition.Key == "default" && i < len(conditions)-1 {
			return reach{failure: w.Blame(w.Failure(choosing).About(condition.Key).At(condition.Span()).Fail(trace.InvalidManifest, w.Rules.ErrorCode,
				`In %s, "default" is not the last condition, which webpack refuses with an enhanced-resolve before 5.17`, w.PackageName(w.Place.Manifest, w.Place.Dir)))}
		}
		if !w.matches(condition.Key) {
			w.Step(choosing, trace.NotActive).About(condition.Key).At(condition.Span()).Say("")
			continue
		}
		said := w.Step(choosing, trace.Chosen).About(condition.Key).At(condition.Span()).Say("")
		w.Indent()
		reached := w.follow(&condition.Value, condition.Span(), inArray)
		w.Outdent()
		switch {
		case !reached.isDecided() && w.Rules.Switches.FirstCondition:
			said.Amend(trace.NoMatch, "active, but no condition inside it is, and "+w.Profile+" tries no later one")
			w.SayNotReached(choosing, condition, conditions[i+1:])
			return reached
		case !reached.isDecided():
			said.Amend(trace.NoMatch, "active, but no condition inside it is")
		case reached.found.IsZero() && w.Rules.Switches.TriesEveryTarget:
			said.Amend(trace.NoMatch, "active, but leads to no file, so the next is tried")
			if !first.isDecided() {
				first = reached
			}
		default:
			w.SayNotReached(choosing, condition, conditions[i+1:])
			return reached
		}
	}
	return first
}

// followArray is its step for an array.
func (w *Walk) followArray(items []jsondoc.Member, at source.Span, inArray bool) (last reach) {
	if w.Rules.Switches.FlatArrays && !inArray {
		if failure := w.checkItems(items); failure != nil {
			return reach{failure: failure}
		}
		last.excludedAt = at
	}
	for i := range items {
		item, position := &items[i], strconv.Itoa(i+1)
		said := w.Step(fallingBack, trace.Chosen).About(position).At(item.Span()).Say("Item %s of the array", position)
		var reached reach
		if item.Kind() != jsondoc.Array || !w.Rules.Switches.FlatArrays {
			w.Indent()
			reached = w.follow(&item.Value, item.Span(), true)
			w.Outdent()
		}
		if !reached.found.IsZero() || reached.failure != nil && reached.failure.Cause != trace.InvalidTarget && !w.Rules.Switches.TriesEveryTarget {
			return reached
		}
		said.Amend(trace.NoMatch, "Item "+position+" of the array is skipped")
		if reached.isDecided() {
			last = reached
		}
	}
	return last
}

// checkItems is for a tool that turns a whole array into a list of strings before it tries any, and so trips on a later item too.
func (w *Walk) checkItems(items []jsondoc.Member) *trace.Failure {
	for i := range items {
		item := &items[i]
		if kind := item.Kind(); kind < jsondoc.String {
			return w.Refused(Target{Written: item.Raw(), At: item.Span()}, "an array cannot hold "+kind.String())
		}
		if failure := w.checkItem(&item.Value, item.Kind() == jsondoc.Object); failure != nil {
			return failure
		}
	}
	return nil
}

func (w *Walk) checkItem(value *jsondoc.Value, mayBeArray bool) *trace.Failure {
	value = w.chosen(value)
	switch {
	case value.Str() != "":
		return w.CheckSlash(Target{Written: value.Str(), At: value.Span(), IsFolder: w.match.IsFolder})
	case mayBeArray:
		return w.checkItems(value.Items())
	}
	return nil
}

// chosen follows conditions down to the first active value that is no object, or returns nil.
func (w *Walk) chosen(value *jsondoc.Value) *jsondoc.Value {
	if value.Kind() != jsondoc.Object {
		return value
	}
	for i := range value.Members() {
		if member := &value.Members()[i]; w.matches(member.Key) {
			if inner := w.chosen(&member.Value); inner != nil {
				return inner
			}
		}
	}
	return nil
}

// CheckSlash refuses a target that is a folder under a key that is none, or the other way round.
func (w *Walk) CheckSlash(t Target) *trace.Failure {
	if bare, _, _ := strings.Cut(t.Written, "?"); strings.HasSuffix(bare, "/") != t.IsFolder && t.Written != "" {
		return w.Refused(t, "it must end in a slash if its key does, and only then")
	}
	return nil
}

// Invalid is the failure for a target that an array passes over.
func (w *Walk) Invalid(t Target, reason string) *trace.Failure {
	return w.Blame(w.Failure(targeting).About(t.Written).At(t.At).Fail(trace.InvalidTarget, w.Rules.ErrorCode,
		"The target %q in the %q of %s is invalid: %s", t.Written, w.Field, w.PackageName(w.Place.Manifest, w.Place.Dir), reason))
}

// Refused is Invalid for a fault that ends the search even inside an array.
func (w *Walk) Refused(t Target, reason string) *trace.Failure {
	failure := w.Invalid(t, reason)
	failure.Cause = trace.InvalidManifest
	return failure
}

// Missing is the failure for a target whose file is not there.
func (w *Walk) Missing(t Target, name string) *trace.Failure {
	return w.Blame(w.Failure(targeting).At(t.At).On(name).Fail(trace.TargetMissing, w.Rules.ErrorCode,
		"%q leads to %p, where %s finds no file that it can use", w.Field, name, w.Profile))
}
