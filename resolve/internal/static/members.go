package static

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/jsregexp"
)

// methods has those of each kind of value. It is filled late, since they lead back to it.
var methods map[Kind]map[string]native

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
	methods = map[Kind]map[string]native{
		String: stringMethods(), Array: arrayMethods(),
		Regexp: {"test": regexpTest, "exec": func(m *Machine, this Value, args arguments) Value { return m.match(args.at(0), this) }},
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
	switch {
	case !owner.IsSet():
		if owner.text != "" {
			return m.cannotUse(owner)
		}
		return m.fail("it reads " + strconv.Quote(name) + " of what is not defined")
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
		return nextInChain(owner, name)
	}
	if value, ok := m.ownMember(owner, name); ok {
		return value
	}
	if method := methods[owner.Kind][name]; method != nil {
		return m.function(method)
	}
	if owner.Kind == String || owner.Kind == Array || owner.Kind == Number {
		return m.Unknown("it uses ." + name + ", which mapview does not follow")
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
	switch {
	case owner.Kind == String && name == "length":
		return number(len(owner.text)), true
	case owner.Kind == String && isIndex:
		if position >= len(owner.text) {
			return Value{}, true
		}
		return Text(owner.text[position : position+1]), true
	case owner.Kind == Array && (name == "length" || name == "size"):
		if at := firstLoose(owner.ref.items); at >= 0 {
			return owner.ref.items[at].vague(), true
		}
		return number(len(owner.ref.items)), true
	case owner.Kind == Array && isIndex:
		return itemAt(owner.ref.items, position), true
	case owner.Kind == Regexp && name == "source":
		return m.text(owner.ref.pattern.Source), true
	case owner.Kind == Object && owner.ref.flavour == environment && m.loadsDotenv:
		return m.Unknown("it depends on the environment variable " + name + ", which a .env file may set"), true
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
	case owner.Kind == Array && isIndex && position <= len(owner.ref.items):
		m.setItems(owner, slices.Concat(owner.ref.items[:position], []Value{value}, arguments(owner.ref.items).from(position+1)))
	case owner.Kind == Array:
		m.setItems(owner, m.iterate(m.cannotUse(key)))
	case owner.Kind != Object && owner.Kind != Function:
	case known:
		m.put(owner, name, value, key.At)
	default:
		m.overwrite(owner, m.cannotUse(key))
	}
}

// deleteMember is the operator "delete".
func (m *Machine) deleteMember(owner, key Value) Value {
	switch name, known := key.asText(); {
	case owner.Kind == Unknown && len(owner.ref.options) > 0:
		return m.each(owner, func(option Value) Value { return m.deleteMember(option, key) })
	case owner.Kind == Array:
		m.setItems(owner, m.iterate(m.cannotUse(key)))
	case owner.Kind != Object && owner.Kind != Function:
	case known:
		m.remove(owner, name)
		return Boolean(true)
	default:
		m.overwrite(owner, m.cannotUse(key))
	}
	return m.cannotUse(owner)
}

func (m *Machine) remove(owner Value, key string) {
	at := owner.ref.find(key)
	if at < 0 {
		return
	}
	if m.isShared(owner.ref.born) {
		m.put(owner, key, Value{}, owner.ref.entries[at].At)
		return
	}
	m.step(len(owner.ref.entries))
	m.remember(owner.ref)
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
	if !known {
		return m.cannotUse(key)
	}
	if value := owner.property(name); value.Kind == Unknown {
		return value.vague()
	}
	return Boolean(owner.ref != nil && slices.ContainsFunc(owner.ref.entries, func(e Entry) bool { return e.Key == name }))
}

// listOf gives one item for each property of an object.
func (m *Machine) listOf(owner Value, item func(Entry) Value) Value {
	entries := owner.Entries()
	if owner.Kind == Array {
		for i, value := range owner.ref.items {
			entries = append(entries, Entry{Key: strconv.Itoa(i), Value: value})
			if value.loose {
				entries[i].Key = ""
			}
		}
	}
	items := make([]Value, len(entries))
	for i, entry := range entries {
		if entry.IsGap() {
			items[i] = entry.Value.vague()
			items[i].loose = true
		} else {
			items[i] = item(entry)
		}
	}
	return m.List(items...)
}

func (m *Machine) keys(owner Value) Value {
	return m.listOf(owner, func(entry Entry) Value { return Text(entry.Key).at(entry.At) })
}

func (m *Machine) regexp(written, flags string) Value {
	m.step(1000 + len(written))
	pattern, err := jsregexp.Compile(written, flags)
	if err != nil {
		return m.Unknown("mapview cannot read the regular expression")
	}
	v := m.allocate(Regexp)
	v.ref.pattern = pattern
	return v
}

// find matches a regular expression, or else a string, in a text.
func (m *Machine) find(text string, needle Value, all bool) (matches []jsregexp.Match, unread Value) {
	if pattern := needle.Pattern(); pattern != nil {
		m.step(100 + len(text))
		matches, err := pattern.Find(text, all || strings.Contains(pattern.Flags, "g"))
		if err != nil {
			panic(exhausted("more time for a regular expression"))
		}
		return matches, Value{}
	}
	if needle.Kind != String || needle.text == "" {
		return nil, m.cannotUse(needle)
	}
	for from := 0; len(matches) == 0 || all; {
		at := strings.Index(text[from:], needle.text)
		m.step(1)
		if at < 0 {
			break
		}
		from += at + len(needle.text)
		matches = append(matches, jsregexp.Match{Start: from - len(needle.text), End: from, Groups: []string{needle.text}})
	}
	return matches, Value{}
}

func regexpTest(m *Machine, this Value, args arguments) Value {
	found := m.match(args.at(0), this)
	if found.Kind == Unknown {
		return found
	}
	return Boolean(found.IsSet())
}

func (m *Machine) match(subject, pattern Value) Value {
	text, known := subject.asText()
	if !known {
		return m.cannotUse(subject)
	}
	matches, unread := m.find(text, pattern, false)
	switch {
	case unread.IsSet():
		return unread
	case len(matches) == 0:
		return Value{Kind: Null}
	case pattern.Kind != Regexp || !strings.Contains(pattern.ref.pattern.Flags, "g"):
		return m.Texts(matches[0].Groups...)
	}
	texts := make([]string, len(matches))
	for i, match := range matches {
		texts[i] = match.Groups[0]
	}
	return m.Texts(texts...)
}
