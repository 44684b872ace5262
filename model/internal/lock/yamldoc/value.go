package yamldoc

import (
	"slices"

	"github.com/mapview-app/mapview/model/source"
)

// Value is a scalar, or a mapping or sequence with its members. Every method accepts a nil *Value as an absent one.
type Value struct {
	// Key is empty for a document and for an item of a sequence.
	Key string
	// At is the start of the line on which the member begins.
	At      source.Span
	text    string
	members []Value
}

// Str is the text of a scalar, whatever its type, and empty for anything else.
func (v *Value) Str() string {
	if v == nil {
		return ""
	}
	return v.text
}

// IsTrue reports whether the value is true.
func (v *Value) IsTrue() bool { return v.Str() == "true" }

// Members are a mapping's members or a sequence's items, in the order written.
func (v *Value) Members() []Value {
	if v == nil {
		return nil
	}
	return v.members
}

// Strings are the scalars of the sequence under a key.
func (v *Value) Strings(key string) []string {
	var texts []string
	for _, item := range v.Get(key).Members() {
		texts = append(texts, item.text)
	}
	return texts
}

// Get finds a member by a scan of the keys, or returns nil. Of a repeated key, the last counts.
func (v *Value) Get(key string) *Value {
	members := v.Members()
	for i := len(members) - 1; i >= 0; i-- {
		if members[i].Key == key {
			return &members[i]
		}
	}
	return nil
}

// Index gives the members by key, for a mapping that is too large to scan for each.
func (v *Value) Index() map[string]*Value {
	members := v.Members()
	index := make(map[string]*Value, len(members))
	for i := range members {
		index[members[i].Key] = &members[i]
	}
	return index
}

// Repeated finds a member, at any depth, whose key its mapping has had before, or returns nil.
func (v *Value) Repeated() *Value {
	members := v.Members()
	const longestScan = 32
	var seen map[string]bool
	if len(members) > longestScan {
		seen = make(map[string]bool, len(members))
	}
	for i := range members {
		key := members[i].Key
		if key != "" && (seen[key] || seen == nil && slices.ContainsFunc(members[:i], func(earlier Value) bool { return earlier.Key == key })) {
			return &members[i]
		}
		if seen != nil {
			seen[key] = true
		}
		if twice := members[i].Repeated(); twice != nil {
			return twice
		}
	}
	return nil
}
