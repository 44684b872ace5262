package static

import (
	"math"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
)

// known has what mapview does know of the global object and of packages, by package and then by member.
// It is filled late, since its functions lead back to it.
var known map[string]map[string]native

func init() {
	known = map[string]map[string]native{"": globalFunctions()}
	addNodeModules(known)
	addHelpers(known)
	addGlobs(known)
}

func (m *Machine) global(name string) Value {
	switch name {
	case "undefined":
		return Value{}
	case "NaN":
		return Value{Kind: Number, number: math.NaN()}
	case "process":
		return m.opaque(name)
	}
	return m.partOf(m.opaque(""), name)
}

// Opaque stands for a package that a configuration names in a string.
func (m *Machine) Opaque(pkg string, at source.Span) Value { return m.opaque(pkg).at(at) }

// opaque stands for a package that is not read.
func (m *Machine) opaque(pkg string) Value {
	v := m.Unknown("it comes from " + pkg + ", whose code mapview does not run")
	v.ref.origin = origin{pkg: pkg, named: true}
	return m.describe(v)
}

// partOf reads a member of a package, or of the global object.
func (m *Machine) partOf(owner Value, name string) Value {
	from := owner.ref.origin
	if name == "default" || from.pkg == "path" && name == "posix" || from.pkg == "fs" && name == "promises" {
		return owner
	}
	from.member = strings.TrimPrefix(from.member+"."+name, ".")
	if value, ok := m.constant(from); ok {
		return value
	}
	why := "it comes from " + from.pkg + ", whose code mapview does not run"
	if from.pkg == "" || from.pkg == "process" {
		why = "it depends on " + strings.TrimPrefix(from.pkg+"."+from.member, ".")
	}
	m.spend(2*valueBytes + len(from.member))
	v := m.Unknown(why)
	v.ref.origin = from
	return m.describe(v)
}

// describe makes a function of a part that mapview knows.
func (m *Machine) describe(v Value) Value {
	from := v.ref.origin
	call := known[from.pkg][from.member]
	if call == nil && definesConfig(from) {
		call = identity
	}
	if call == nil {
		return v
	}
	function := m.function(call)
	function.ref.origin = from
	return function
}

func identity(_ *Machine, _ Value, args arguments) Value { return args.at(0) }

func globalFunctions() map[string]native {
	return map[string]native{
		"Object.freeze": identity, "Promise.resolve": identity, "Promise.all": identity, "structuredClone": cloneValue,
		"Object.keys": func(m *Machine, _ Value, args arguments) Value { return m.keys(args.at(0)) },
		"Object.values": func(m *Machine, _ Value, args arguments) Value {
			return m.listOf(args.at(0), func(entry Entry) Value { return entry.Value })
		},
		"Object.entries": func(m *Machine, _ Value, args arguments) Value {
			return m.listOf(args.at(0), func(entry Entry) Value { return m.List(Text(entry.Key).at(entry.At), entry.Value) })
		},
		"Object.fromEntries": fromEntries,
		"Object.create":      func(m *Machine, _ Value, args arguments) Value { return cloneObject(m, args.at(0)) },
		"Object.hasOwn":      func(m *Machine, _ Value, args arguments) Value { return m.hasKey(args.at(0), args.at(1)) },
		"Object.defineProperty": func(m *Machine, _ Value, args arguments) Value {
			value := args.at(2).property("value")
			if getter := args.at(2).property("get"); getter.IsSet() {
				value = m.Unknown("it uses a getter")
			}
			m.setMember(args.at(0), args.at(1), value)
			return args.at(0)
		},
		"Object.assign": func(m *Machine, _ Value, args arguments) Value {
			if target := args.at(0); target.Kind == Object || target.Kind == Function {
				for _, from := range args.from(1) {
					m.assign(target, from)
				}
			}
			return args.at(0)
		},
		"Array.isArray": ifKnown(func(_ *Machine, v Value) Value { return Boolean(v.Kind == Array) }),
		"Array.from": func(m *Machine, _ Value, args arguments) Value {
			list := m.List(slices.Clone(m.iterate(args.at(0)))...)
			if args.at(1).IsSet() {
				return mapItems(m, list, args.from(1))
			}
			return list
		},
		"Set": func(m *Machine, _ Value, args arguments) Value {
			if !args.at(0).IsSet() {
				return m.List()
			}
			return m.List(distinct(m, m.iterate(args.at(0)))...)
		},
		"Boolean": ifKnown(func(_ *Machine, v Value) Value { return Boolean(v.IsTrue()) }),
		"String":  ifKnown(func(m *Machine, v Value) Value { return m.concat([]Value{v}, "") }),
		"RegExp": func(m *Machine, _ Value, args arguments) Value {
			if args.at(0).Kind != String {
				return m.cannotUse(args.at(0))
			}
			return m.regexp(args.at(0).text, args.at(1).Str()).at(args.at(0).At)
		},
		"JSON.parse": ifKnown(parseText),
		"URL":        newURL,
	}
}

func ifKnown(work func(*Machine, Value) Value) native {
	return func(m *Machine, _ Value, args arguments) Value {
		if args.at(0).Kind == Unknown {
			return args.at(0).vague()
		}
		return work(m, args.at(0))
	}
}

// parseText keeps the places in a file that was read whole.
func parseText(m *Machine, v Value) Value {
	if v.Kind != String {
		return m.cannotUse(v)
	}
	m.step(len(v.text) / 4)
	if !v.At.IsZero() && v.At.File.Text == v.text {
		return m.parseJSON(v.At.File)
	}
	return m.relocate(m.parseJSON(&source.File{Text: v.text}), v.At)
}

// relocate gives all of a fresh value one place.
func (m *Machine) relocate(v Value, at source.Span) Value {
	v.At = at
	if v.ref != nil {
		for i, entry := range v.ref.entries {
			v.ref.entries[i] = Entry{Key: entry.Key, Value: m.relocate(entry.Value, at), At: at}
		}
		for i, item := range v.ref.items {
			v.ref.items[i] = m.relocate(item, at)
		}
	}
	return v
}

func cloneObject(m *Machine, v Value) Value {
	clone := m.Object()
	m.assign(clone, v)
	return clone
}

func cloneValue(m *Machine, _ Value, args arguments) Value { return m.merge(Value{}, args.at(0), nil) }

func fromEntries(m *Machine, _ Value, args arguments) Value {
	result := m.Object()
	add := func(pair Value) Value {
		m.setMember(result, m.member(pair, number(0)), m.member(pair, number(1)))
		return Value{}
	}
	for _, pair := range m.iterate(args.at(0)) {
		if pair.Kind == Unknown && len(pair.ref.options) > 0 {
			m.each(pair, add)
		} else {
			add(pair)
		}
	}
	return result
}
