package static

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
)

// methods has those of each kind of value. It is filled late, since they lead back to it.
var (
	methods       map[Kind]map[string]native
	methodsOfSets map[string]native
)

// promiseMethods serve any value, since a promise is taken for its result.
var promiseMethods map[string]native

func init() {
	itself := func(_ *Machine, this Value, _ arguments) Value { return this }
	promiseMethods = map[string]native{
		"then": func(m *Machine, this Value, args arguments) Value {
			return m.call(args.at(0), Value{}, arguments{this})
		},
		"catch": itself, "finally": itself,
	}
	methodsOfSets = setMethods()
	methods = map[Kind]map[string]native{
		String: stringMethods(), Array: arrayMethods(),
		Regexp: {"test": regexpTest, "exec": regexpExec},
		Object: {
			"hasOwnProperty": func(m *Machine, this Value, args arguments) Value { return m.hasKey(this, args.at(0)) },
			"toString":       func(m *Machine, this Value, _ arguments) Value { return m.concat([]Value{this}, "") },
		},
		Function: {
			"call": func(m *Machine, this Value, args arguments) Value { return m.call(this, args.at(0), args.from(1)) },
			"apply": func(m *Machine, this Value, args arguments) Value {
				return m.call(this, args.at(0), args.at(1).Items())
			},
			"bind": func(m *Machine, this Value, bound arguments) Value {
				return m.function(func(m *Machine, _ Value, args arguments) Value {
					return m.call(this, bound.at(0), slices.Concat(bound.from(1), args))
				})
			},
		},
	}
}

// member reads a property as the configuration's code does.
func (m *Machine) member(owner, key Value) Value {
	name, known := key.asText()
	m.stepOver(name)
	switch {
	case !owner.IsSet():
		if owner.text != "" {
			return m.cannotUse(owner)
		}
		return m.fail("it reads " + strconv.Quote(clipped(name)) + " of what is not defined")
	case !known:
		return m.cannotUse(key)
	case owner.Kind == Unknown && len(owner.ref.options) > 0:
		return m.each(owner, func(option Value) Value {
			if method := m.member(option, key); method.Kind != Function || option.Kind == Object {
				return method
			}
			return m.function(func(m *Machine, _ Value, args arguments) Value { return m.call(m.member(option, key), option, args) })
		})
	case owner.ref != nil && owner.ref.origin.named && methods[owner.Kind][name] == nil:
		return m.partOf(owner, name)
	case owner.Kind == Unknown:
		return nextInChain(m.noteMayThrow(owner), name)
	}
	if value, ok := m.ownMember(owner, name); ok {
		return value
	}
	table := methods[owner.Kind]
	if owner.Kind == Array && owner.ref.flavour == set {
		table = methodsOfSets
	}
	if method := table[name]; method != nil {
		return m.function(method)
	}
	isBuiltIn := owner.Kind == Function && slices.Contains([]string{"name", "length", "prototype"}, name) || slices.Contains(inherited, name)
	if isBuiltIn || owner.Kind != Object && owner.Kind != Function {
		return m.noteMayThrow(m.Unknown("it uses ." + clipped(name) + ", which mapview does not follow"))
	}
	return owner.property(name)
}

func (m *Machine) ownMember(owner Value, name string) (Value, bool) {
	if owner.ref != nil {
		if at := owner.ref.find(name); at >= 0 {
			return owner.ref.entries[at].Value, true
		}
	}
	position, isIndex := asIndex(name)
	if owner.Kind == Array && (isIndex || name == "length" || name == "size") {
		m.step(len(owner.ref.items) / bytesPerStep)
	}
	switch {
	case owner.Kind == String && name == "length":
		return number(m.lengthOf(owner.text)), true
	case owner.Kind == String && isIndex:
		if position >= m.lengthOf(owner.text) {
			return Value{}, true
		}
		return m.part(owner, position, position+1), true
	case isList(owner) && name == "length", owner.Kind == Array && !isList(owner) && name == "size":
		if at := firstLoose(owner.ref.items); at >= 0 {
			return owner.ref.items[at].vague(), true
		}
		return number(len(owner.ref.items)), true
	case isList(owner) && isIndex:
		return itemAt(owner.ref.items, position), true
	case owner.Kind == Regexp && name == "source" && isAsWritten(owner.ref.pattern.Source):
		return m.text(owner.ref.pattern.Source), true
	case owner.Kind == Object && owner.ref.flavour == environment && m.loadsDotenv:
		return m.Unknown("it depends on the environment variable " + clipped(name) + ", which a .env file may set"), true
	case owner.Kind == Object && owner.ref.flavour == environment:
		return Value{text: name, At: m.place}, true
	}
	return Value{}, false
}

func itemAt(items []Value, position int) Value {
	if at := firstLoose(items[:max(min(position+1, len(items)), 0)]); at >= 0 {
		return items[at].vague()
	}
	if position < 0 {
		return Value{}
	}
	return arguments(items).at(position)
}

func (m *Machine) setMember(owner, key, value Value) {
	name, known := key.asText()
	position, isIndex := asIndex(name)
	switch {
	case owner.Kind == Unknown && len(owner.ref.options) > 0:
		m.each(owner, func(option Value) Value { m.setMember(option, key, value); return Value{} })
	case isList(owner) && isIndex && position <= len(owner.ref.items) && firstLoose(owner.ref.items) < 0:
		m.setItems(owner, slices.Concat(owner.ref.items[:position], []Value{value}, arguments(owner.ref.items).from(position+1)))
	case !owner.IsSet():
		m.member(owner, key)
	case owner.Kind == Unknown:
		m.noteMayThrow(owner)
	case known && name != "__proto__" && (name != "" || value.Kind != Unknown && !m.unsure.isOpen()) && (owner.Kind == Object || owner.Kind == Function):
		m.put(owner, name, value, key.At)
	default:
		m.spoil(owner, m.cannotUse(key))
	}
}

// spoil is for a change to an object that is not followed.
func (m *Machine) spoil(v, cause Value) {
	switch v.Kind {
	case Array:
		m.setItems(v, m.iterate(cause.vague()))
	case Object, Function:
		m.overwrite(v, cause)
	case Regexp:
		m.willChange(v.ref)
		v.ref.flavour = advanced
	case Unknown:
		for _, option := range v.ref.options {
			if option.Kind != Unknown {
				m.spoil(option, cause)
			}
		}
	}
}

// assignInto is Object.assign, whose target may be anything.
func (m *Machine) assignInto(target, from Value) {
	switch {
	case target.Kind == Object || target.Kind == Function:
		m.assign(target, from)
	case target.Kind == Unknown && len(target.ref.options) > 0:
		m.each(target, func(option Value) Value { m.assignInto(option, from); return Value{} })
	case target.Kind != Unknown:
		m.spoil(target, m.cannotUse(from))
	}
}

// deleteMember is the operator "delete".
func (m *Machine) deleteMember(owner, key Value) Value {
	switch name, known := key.asText(); {
	case owner.Kind == Unknown && len(owner.ref.options) > 0:
		return m.each(owner, func(option Value) Value { return m.deleteMember(option, key) })
	case known && (owner.Kind == Object || owner.Kind == Function):
		m.remove(owner, name)
		return Boolean(true)
	default:
		m.spoil(owner, m.cannotUse(key))
	}
	return m.cannotUse(owner)
}

func (m *Machine) remove(owner Value, key string) {
	m.stepOver(key)
	at := owner.ref.find(key)
	if at < 0 {
		return
	}
	if m.isShared(owner.ref.born) {
		m.put(owner, key, Value{}, owner.ref.entries[at].At)
		m.doubt(owner, key, m.unsure.cause)
		return
	}
	m.step(len(owner.ref.entries))
	m.willChange(owner.ref)
	owner.ref.entries = slices.Delete(slices.Clone(owner.ref.entries), at, at+1)
	owner.ref.reindex()
}

// inherited are the properties that every object has through its prototype.
var inherited = strings.Fields(`constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf
	__proto__ __defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__`)

// hasProperty is the operator "in".
func (m *Machine) hasProperty(owner, key Value) Value {
	if slices.Contains(inherited, key.Str()) {
		return m.cannotUse(key)
	}
	return m.hasKey(owner, key)
}

func (m *Machine) hasKey(owner, key Value) Value {
	name, known := key.asText()
	switch m.stepOver(name); {
	case !known:
		return m.cannotUse(key)
	case owner.Kind != Object:
		return m.cannotUse(owner)
	}
	if value := owner.property(name); value.Kind == Unknown {
		return value.vague()
	}
	return Boolean(owner.ref.find(name) >= 0)
}

// listOf gives one item for each property of an object, in JavaScript's order.
func (m *Machine) listOf(owner Value, item func(Entry) Value) Value {
	if owner.Kind == Unknown && len(owner.ref.options) > 0 {
		return m.each(owner, func(option Value) Value { return m.listOf(option, item) })
	}
	entries := m.entriesOf(owner)
	items := make([]Value, len(entries))
	for i, entry := range entries {
		switch {
		case entry.IsGap():
			items[i] = entry.Value.vague()
			items[i].loose = true
		case entry.isDoubtful:
			items[i] = maybe(entry.Value, item(entry))
		default:
			items[i] = item(entry)
		}
	}
	return m.List(items...)
}

func (m *Machine) entriesOf(owner Value) (entries []Entry) {
	switch {
	case isList(owner):
		isOpen := false
		for i, value := range m.iterate(owner) {
			if isOpen = isOpen || value.loose; isOpen {
				return append(entries, Entry{Value: value.vague()})
			}
			entries = append(entries, Entry{Key: strconv.Itoa(i), Value: value})
		}
		return entries
	case owner.Kind == Unknown:
		return owner.Entries()
	case owner.Kind == String:
		for i := range m.lengthOf(owner.text) {
			entries = append(entries, Entry{Key: strconv.Itoa(i), Value: m.part(owner, i, i+1)})
		}
		return entries
	case !owner.IsSet() || owner.Kind == Array || owner.Kind == Object && owner.ref.flavour == url:
		return m.cannotUse(owner).Entries()
	case owner.ref == nil:
		return nil
	}
	m.step(len(owner.ref.entries))
	return slices.SortedStableFunc(slices.Values(owner.ref.entries), func(a, b Entry) int { return cmp.Compare(rankOf(a.Key), rankOf(b.Key)) })
}

// rankOf puts the keys that are indexes first.
func rankOf(key string) int {
	if index, isIndex := asIndex(key); isIndex {
		return index
	}
	return math.MaxInt
}

func (m *Machine) keys(owner Value) Value {
	return m.listOf(owner, func(entry Entry) Value { return Text(entry.Key).at(entry.At) })
}
