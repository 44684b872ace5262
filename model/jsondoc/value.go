// Package jsondoc parses JSON into values that keep their key order and their place in the file.
package jsondoc

import "github.com/mapview-app/mapview/model/source"

// Kind is the JSON type of a value.
type Kind uint8

// The kinds of value. Absent is the kind of a nil *Value.
const (
	Absent Kind = iota
	Null
	Bool
	Number
	String
	Array
	Object
)

func (k Kind) String() string {
	return [...]string{"missing", "null", "a boolean", "a number", "a string", "an array", "an object"}[k]
}

// Value is one JSON value. A nil *Value is an absent one and every method accepts it,
// so that a field of the wrong type reads as empty where the caller does not care.
type Value struct {
	span    source.Span
	text    string
	members []Member
	index   *keyIndex
	kind    Kind
}

// Member is a key of an object with its value, or an item of an array.
type Member struct {
	Key string
	Value
	keyStart int
}

// Span covers the key and the value.
func (m *Member) Span() source.Span {
	return source.Span{File: m.span.File, Start: m.keyStart, End: m.span.End}
}

// Kind is the value's JSON type.
func (v *Value) Kind() Kind {
	if v == nil {
		return Absent
	}
	return v.kind
}

// Span is where the value stands.
func (v *Value) Span() source.Span {
	if v == nil {
		return source.Span{}
	}
	return v.span
}

// Str is the text of a string, and empty for any other kind.
func (v *Value) Str() string {
	if v.Kind() != String {
		return ""
	}
	return v.text
}

// Raw is the value as it is written.
func (v *Value) Raw() string {
	if v == nil {
		return ""
	}
	return v.span.Text()
}

// IsTrue reports whether the value is the boolean true.
func (v *Value) IsTrue() bool { return v.Kind() == Bool && v.Raw() == "true" }

// Members are an object's members in the order written. As in JavaScript,
// a repeated key keeps its first position and takes its last value.
func (v *Value) Members() []Member {
	if v.Kind() != Object {
		return nil
	}
	return v.members
}

// Items are an array's items.
func (v *Value) Items() []Member {
	if v.Kind() != Array {
		return nil
	}
	return v.members
}

// Member finds an object's member by its key, or returns nil.
func (v *Value) Member(key string) *Member {
	members := v.Members()
	if len(members) > 0 && v.index != nil {
		if at, ok := v.index.position[key]; ok {
			return &members[at]
		}
		return nil
	}
	for i := range members {
		if members[i].Key == key {
			return &members[i]
		}
	}
	return nil
}

// Get finds an object's value by its key, or returns nil.
func (v *Value) Get(key string) *Value {
	if member := v.Member(key); member != nil {
		return &member.Value
	}
	return nil
}

// Keys are an object's keys in order.
func (v *Value) Keys() []string {
	keys := make([]string, len(v.Members()))
	for i := range keys {
		keys[i] = v.members[i].Key
	}
	return keys
}

// Strings are the strings of an array, or a lone string.
func (v *Value) Strings() []string {
	if v.Kind() == String {
		return []string{v.text}
	}
	var texts []string
	for _, item := range v.Items() {
		if item.kind == String {
			texts = append(texts, item.text)
		}
	}
	return texts
}
