// Package static works out what a JavaScript or TypeScript configuration would export, without running it.
// It walks the syntax tree within a budget. Whatever depends on the outside world is a value of the kind Unknown,
// which says why, and every value remembers where it was written.
package static

import (
	"math"
	"strconv"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/jsregexp"
)

// Kind is the type of a value.
type Kind uint8

// The kinds.
const (
	Undefined Kind = iota
	Null
	Bool
	Number
	String
	Object
	Array
	Regexp
	Function
	Unknown
)

// Value is a JavaScript value. The zero Value is undefined.
type Value struct {
	Kind Kind
	// At is where the value, or what it was made from, is written.
	At source.Span

	// loose marks an unknown item of an array that may stand for no item, or for several.
	loose bool
	// skipped marks the undefined of an optional chain that was cut short.
	skipped bool
	// text is a string, or for undefined the name of the environment variable that is not set.
	text   string
	number float64
	ref    *object
}

// object is all that has an identity.
type object struct {
	// born orders the object among the branches of unknown conditions.
	born    int
	entries []Entry
	// index is nil while the entries are few.
	index map[string]int
	// gap is why the object may have further keys, or nil.
	gap     *Value
	items   []Value
	call    native
	pattern *jsregexp.Regexp
	flavour flavour
	origin  origin
	link    link
	// twins may be this very object, as a condition that is not known has it.
	twins []Value
	// isSpoilt is set from a change to a twin until the next of its own, and isChanging while its twins are being spoilt.
	isSpoilt, isChanging bool
	// why, options and args belong to an unknown value: its cause, what it may be, and what the call that gave it was passed.
	why     string
	options []Value
	args    []Value
}

// flavour sets apart the objects that behave in a way of their own.
type flavour uint8

const (
	plain flavour = iota
	environment
	url
	namespace
	set
	// advanced is a global regular expression whose lastIndex may not be 0.
	advanced
)

// origin names a part of a package that is not read, or of the global object if pkg is empty.
type origin struct {
	pkg, member string
	// named is unset once the part has been called, or indexed by what is not known.
	named bool
}

// Entry is a property of an object. One with no Key and an Unknown value stands for any number of others.
type Entry struct {
	Key   string
	Value Value
	At    source.Span
	// isDoubtful marks a key that is there only under an unknown condition. Its value is unknown then.
	isDoubtful bool
}

// IsGap reports whether the entry stands for keys that are not known.
func (e Entry) IsGap() bool { return e.Key == "" && e.Value.Kind == Unknown }

// Text makes a string.
func Text(text string) Value { return Value{Kind: String, text: text} }

// Boolean makes true or false.
func Boolean(b bool) Value {
	if b {
		return Value{Kind: Bool, number: 1}
	}
	return Value{Kind: Bool}
}

func number(n int) Value { return Value{Kind: Number, number: float64(n)} }

func (v Value) at(span source.Span) Value {
	if !span.IsZero() {
		v.At = span
	}
	return v
}

// Str is the text of a string, and empty for any other kind.
func (v Value) Str() string {
	if v.Kind != String {
		return ""
	}
	return v.text
}

// IsSet is false for undefined and null.
func (v Value) IsSet() bool { return v.Kind > Null }

// IsTrue reports whether the value is known to count as true.
func (v Value) IsTrue() bool {
	truth, known := v.truth()
	return truth && known
}

// IsFalse reports whether the value is exactly false.
func (v Value) IsFalse() bool { return v.Kind == Bool && v.number == 0 }

func (v Value) truth() (truth, known bool) {
	switch v.Kind {
	case Undefined, Null:
		return false, true
	case Bool, Number:
		return v.number != 0 && !math.IsNaN(v.number), true
	case String:
		return v.text != "", true
	case Unknown:
		return false, false
	}
	return true, true
}

// Pattern is a regular expression, or nil.
func (v Value) Pattern() *jsregexp.Regexp {
	if v.Kind != Regexp {
		return nil
	}
	return v.ref.pattern
}

// Get reads a property. Of an unknown value, it is unknown unless all that the value may be agree on it.
func (v Value) Get(keys ...string) Value {
	for _, key := range keys {
		v = v.property(key)
	}
	return v
}

func (v Value) property(key string) Value {
	switch {
	case v.ref == nil:
		return Value{}
	case v.Kind == Unknown && len(v.ref.options) > 0:
		first := v.ref.options[0].property(key)
		for _, option := range v.ref.options[1:] {
			if !same(first, option.property(key)) {
				return v.vague()
			}
		}
		return first
	case v.Kind == Unknown:
		return v.vague()
	}
	if at := v.ref.find(key); at >= 0 {
		return v.ref.entries[at].Value
	}
	if v.ref.gap != nil {
		return v.ref.gap.vague()
	}
	return Value{}
}

// Entries are an object's properties in order. An unknown value is one gap.
func (v Value) Entries() []Entry {
	switch v.Kind {
	case Object:
		return v.ref.entries
	case Unknown:
		return []Entry{{Value: v, At: v.At}}
	}
	return nil
}

// Items are those of an array. Any other value that is set is a list of one.
func (v Value) Items() []Value {
	switch {
	case v.Kind == Array:
		return v.ref.items
	case v.IsSet():
		return []Value{v}
	}
	return nil
}

// Strings are the Items, if all are strings. Otherwise unread is the first that is unknown, if any is.
func (v Value) Strings() (texts []string, unread Value) {
	for _, item := range v.Items() {
		if item.Kind == Unknown {
			return nil, item
		}
		if item.Kind == String {
			texts = append(texts, item.text)
		}
	}
	return texts, Value{}
}

// Options lists what an unknown value may be, as far as that is known. Any other value is its only option.
func (v Value) Options() []Value {
	if v.Kind == Unknown && len(v.ref.options) > 0 {
		return v.ref.options
	}
	return []Value{v}
}

// Package names the package that an unknown value came from, and Args are what the call that gave it was passed.
func (v Value) Package() string {
	if v.ref == nil {
		return ""
	}
	return v.ref.origin.pkg
}

// Member is the name under which the Package exports it.
func (v Value) Member() string {
	if v.ref == nil {
		return ""
	}
	return v.ref.origin.member
}

// Args are the arguments of the call that gave an unknown value.
func (v Value) Args() []Value {
	if v.ref == nil {
		return nil
	}
	return v.ref.args
}

// Arg is one of the Args, or undefined.
func (v Value) Arg(i int) Value { return arguments(v.Args()).at(i) }

// Why completes "cannot be read: …" for an unknown value.
func (v Value) Why() string {
	if v.Kind != Unknown {
		return ""
	}
	return v.ref.why
}

// vague is a value that is unknown for the same reason, and of which nothing else is known.
func (v Value) vague() Value {
	return Value{Kind: Unknown, At: v.At, ref: &object{why: v.ref.why, origin: origin{pkg: v.ref.origin.pkg}}}
}

// Is reports whether two values are the same one.
func (v Value) Is(other Value) bool { return same(v, other) }

func same(a, b Value) bool {
	return a.Kind == b.Kind && a.ref == b.ref && a.number == b.number && (a.Kind != String || a.text == b.text)
}

// asText is the conversion to a string. It fails where the result would be an accident.
func (v Value) asText() (string, bool) {
	switch v.Kind {
	case String:
		return v.text, true
	case Number:
		return numberAsText(v.number), true
	case Bool:
		return strconv.FormatBool(v.number != 0), true
	case Undefined:
		return "undefined", v.text == ""
	case Null:
		return "null", true
	case Regexp:
		return v.ref.pattern.String(), isAsWritten(v.ref.pattern.Source)
	case Object:
		return v.property("href").text, v.ref.flavour == url
	}
	return "", false
}
