package static

import (
	"math"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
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
	v := m.partOf(m.opaque(""), name)
	if v.Kind == Unknown && !slices.Contains([]string{"Object", "Array", "JSON", "Promise"}, name) {
		m.noteMayThrow(v)
	}
	return v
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
		why = "it depends on " + clipped(strings.TrimPrefix(from.pkg+"."+from.member, "."))
	}
	m.spend(len(from.member))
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

// changesArguments is true of the global functions that are not followed, and that may change their first argument.
func changesArguments(name string) bool {
	owner, _, _ := strings.Cut(name, ".")
	return owner == "Reflect" || strings.HasPrefix(name, "Array.prototype.") ||
		slices.Contains([]string{"Object.defineProperties", "Object.setPrototypeOf", "Object.seal", "Object.preventExtensions"}, name)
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
		"Object.create": func(m *Machine, _ Value, args arguments) Value {
			if args.at(0).Kind != Null || len(args) > 1 {
				return m.cannotUse(args.at(0))
			}
			return m.Object()
		},
		"Object.hasOwn": func(m *Machine, _ Value, args arguments) Value { return m.hasKey(args.at(0), args.at(1)) },
		"Object.defineProperty": func(m *Machine, _ Value, args arguments) Value {
			value := args.at(2).property("value")
			if getter := args.at(2).property("get"); getter.IsSet() {
				value = m.Unknown("it uses a getter")
			}
			m.setMember(args.at(0), args.at(1), value)
			return args.at(0)
		},
		"Object.assign": func(m *Machine, _ Value, args arguments) Value {
			for _, from := range args.from(1) {
				m.assignInto(args.at(0), from)
			}
			if target := args.at(0); target.ref == nil {
				return m.cannotUse(target)
			}
			return args.at(0)
		},
		"Array.isArray": ifKnown(func(_ *Machine, v Value) Value { return Boolean(isList(v)) }),
		"Array.from": func(m *Machine, _ Value, args arguments) Value {
			list := m.List(slices.Clone(m.iterate(args.at(0)))...)
			if args.at(1).IsSet() {
				return mapItems(m, list, args.from(1))
			}
			return list
		},
		"Set":     constructSet,
		"Boolean": ifKnown(func(_ *Machine, v Value) Value { return Boolean(v.IsTrue()) }),
		"String":  func(m *Machine, _ Value, args arguments) Value { return m.concat(args[:min(len(args), 1)], "") },
		"RegExp": func(m *Machine, _ Value, args arguments) Value {
			if _, unread := m.textsOf(args); unread.IsSet() || args.at(0).text == "" {
				return m.cannotUse(unread)
			}
			return m.regexp(args.at(0).text, args.at(1).Str()).at(args.at(0).At)
		},
		"JSON.parse": func(m *Machine, _ Value, args arguments) Value {
			if len(args) > 1 {
				return m.handOver(m.cannotUse(Value{}), args)
			}
			return parseText(m, args.at(0))
		},
		"URL": newURL,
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
	m.spend(len(v.text) * 8)
	file, isWhole := &source.File{Text: v.text}, !v.At.IsZero() && v.At.File.Text == v.text
	if isWhole {
		file = v.At.File
	}
	doc, fault := jsondoc.Parse(file)
	switch {
	case fault != nil:
		return m.fail("it parses what is no JSON")
	case isWhole:
		return m.fromJSON(doc)
	}
	return m.relocate(m.fromJSON(doc), v.At)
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

// cloneValue is structuredClone. What it copies twice is no longer one object.
func cloneValue(m *Machine, _ Value, args arguments) Value {
	m.enter()
	defer m.leave()
	switch v := args.at(0); v.Kind {
	case Array:
		items := make([]Value, len(v.ref.items))
		for i, item := range v.ref.items {
			items[i] = cloneValue(m, Value{}, arguments{item})
		}
		clone := m.List(items...).at(v.At)
		clone.ref.flavour = v.ref.flavour
		return clone
	case Object:
		clone := cloneObject(m, v).at(v.At)
		for i, entry := range clone.ref.entries {
			clone.ref.entries[i].Value = cloneValue(m, Value{}, arguments{entry.Value})
		}
		return clone
	case Function:
		return m.fail("it clones a function")
	case Regexp:
		return m.regexp(v.ref.pattern.Source, v.ref.pattern.Flags).at(v.At)
	default:
		return v
	}
}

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
