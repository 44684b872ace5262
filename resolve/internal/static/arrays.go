package static

import (
	"cmp"
	"math"
	"slices"
)

func arrayMethods() map[string]native {
	spoil := func(m *Machine, this Value, _ arguments) Value {
		m.spoil(this, m.cannotUse(Value{}))
		return this
	}
	table := map[string]native{
		"map": mapItems, "filter": filter, "reduce": reduce, "includes": includes, "join": join, "flat": flat,
		"find": findItem, "some": some, "every": every, "fill": spoil, "copyWithin": spoil,
		"values": func(m *Machine, this Value, _ arguments) Value { return m.newSet(slices.Clone(this.ref.items)) },
		"forEach": func(m *Machine, this Value, args arguments) Value {
			m.visitAll(args.at(0), this, func(Value, Value) bool { return true })
			return Value{}
		},
		"flatMap": flatMap,
		"concat": func(m *Machine, this Value, args arguments) Value {
			return m.flatten(append([]Value{this}, args...))
		},
		"push": func(m *Machine, this Value, args arguments) Value {
			m.setItems(this, slices.Concat(this.ref.items, args))
			return m.member(this, Text("length"))
		},
		"unshift": func(m *Machine, this Value, args arguments) Value {
			if m.isShared(this.ref.born) {
				args = m.joinArrays(m.unsure.cause, nil, args).ref.items
				m.changes++
			}
			m.willChange(this.ref)
			m.spend(len(args) * valueBytes)
			this.ref.items = slices.Concat([]Value(args), this.ref.items)
			return m.member(this, Text("length"))
		},
	}
	for name, method := range positionalMethods() {
		table[name] = func(m *Machine, this Value, args arguments) Value {
			at := firstLoose(this.ref.items)
			if at < 0 {
				return method(m, this, args)
			}
			unread := this.ref.items[at].vague()
			if !slices.Contains([]string{"slice", "at", "indexOf"}, name) {
				m.spoil(this, unread)
			}
			result := m.handOver(unread, args)
			if name == "reverse" || name == "sort" {
				return this
			}
			return result
		}
	}
	return only(Array, table)
}

// positionalMethods need to know the place of each item.
func positionalMethods() map[string]native {
	cut := func(m *Machine, this Value, start, end int, inserted []Value) Value {
		items := this.ref.items
		m.setItems(this, slices.Concat(items[:start], inserted, items[end:]))
		return m.List(slices.Clone(items[start:end])...)
	}
	return map[string]native{
		"slice": func(m *Machine, this Value, args arguments) Value {
			start, end, unread := m.bounds(args, len(this.ref.items))
			if unread.IsSet() {
				return unread
			}
			return m.List(slices.Clone(this.ref.items[start:end])...)
		},
		"at": func(m *Machine, this Value, args arguments) Value {
			position := 0
			if unread := m.integers(args, &position); unread.IsSet() {
				return unread
			}
			if position < 0 {
				position += len(this.ref.items)
			}
			return itemAt(this.ref.items, position)
		},
		"pop": func(m *Machine, this Value, _ arguments) Value {
			return itemAt(cut(m, this, max(len(this.ref.items)-1, 0), len(this.ref.items), nil).Items(), 0)
		},
		"shift": func(m *Machine, this Value, _ arguments) Value {
			return itemAt(cut(m, this, 0, min(len(this.ref.items), 1), nil).Items(), 0)
		},
		"splice": func(m *Machine, this Value, args arguments) Value {
			start, count, length := 0, 0, len(this.ref.items)
			if len(args) == 1 {
				count = length
			}
			if unread := m.integers(args, &start, &count); unread.IsSet() {
				m.spoil(this, unread)
				return unread
			}
			start = fromEnd(start, length)
			return cut(m, this, start, start+max(min(count, length-start), 0), args.from(2))
		},
		"indexOf": func(m *Machine, this Value, args arguments) Value {
			for i, item := range this.ref.items {
				if is := m.binary("===", item, args.at(0)); is.Kind == Unknown || len(args) > 1 {
					return m.cannotUse(is)
				} else if is.IsTrue() {
					return number(i)
				}
			}
			return number(-1)
		},
		"reverse": func(m *Machine, this Value, _ arguments) Value {
			items := slices.Clone(this.ref.items)
			slices.Reverse(items)
			m.setItems(this, items)
			return this
		},
		"sort": sortItems,
	}
}

func sortItems(m *Machine, this Value, args arguments) Value {
	items := slices.Clone(this.ref.items)
	var unread Value
	slices.SortStableFunc(items, func(a, b Value) int {
		left, isLeftKnown := a.asText()
		right, isRightKnown := b.asText()
		m.step(1 + (len(left)+len(right))/itemsPerStep)
		order := Value{}
		switch {
		case a.Kind == Undefined || b.Kind == Undefined:
		case args.at(0).IsSet():
			order = m.call(args.at(0), Value{}, arguments{a, b})
		case isLeftKnown && isRightKnown:
			return compareTexts(left, right)
		}
		if order.Kind != Number || math.IsNaN(order.number) {
			unread = m.cannotUse(order)
		}
		return cmp.Compare(order.number, 0)
	})
	if unread.IsSet() {
		items = m.iterate(unread)
	}
	m.setItems(this, items)
	return this
}

func join(m *Machine, this Value, args arguments) Value {
	separator := Text(",")
	if args.at(0).Kind != Undefined {
		separator = m.concat(args[:1], "")
	}
	if separator.Kind != String {
		return separator
	}
	items := slices.Clone(this.ref.items)
	for i, item := range items {
		// An environment variable that is not set stays unknown.
		if !item.IsSet() && item.text == "" {
			items[i] = Text("")
		}
	}
	return m.concat(items, separator.text)
}

func flat(m *Machine, this Value, args arguments) Value {
	depth := 1
	if unread := m.integers(args, &depth); unread.IsSet() {
		return unread
	}
	list := m.List(slices.Clone(this.ref.items)...)
	for level := 0; level < depth && (level == 0 || slices.ContainsFunc(list.ref.items, mayBeList)); level++ {
		list = m.flatten(list.ref.items)
	}
	return list
}

func isList(v Value) bool { return v.Kind == Array && v.ref.flavour != set }

func mayBeList(v Value) bool { return slices.ContainsFunc(v.Options(), isList) }

func (m *Machine) flatten(lists []Value) Value {
	var items []Value
	for _, list := range lists {
		before := len(items)
		switch {
		case isList(list):
			items = append(items, m.iterate(list)...)
		case list.Kind == Unknown:
			for _, option := range list.Options() {
				inner := []Value{option}
				if isList(option) {
					inner = option.ref.items
				}
				for _, item := range inner {
					items = append(items, maybe(list, item))
				}
			}
		default:
			items = append(items, list)
		}
		m.step(1 + len(items) - before)
	}
	return m.List(items...)
}

// isSameItem is the comparison of includes and of a Set, to which NaN is itself.
func (m *Machine) isSameItem(a, b Value) bool {
	return m.isSame(a, b) || a.Kind == Number && b.Kind == Number && math.IsNaN(a.number) && math.IsNaN(b.number)
}

func includes(m *Machine, this Value, args arguments) Value {
	result := Boolean(false)
	for _, item := range this.ref.items {
		switch needle := args.at(0); {
		case needle.Kind == Unknown || len(args) > 1:
			return m.cannotUse(needle)
		case item.Kind == Unknown:
			result = item.vague()
		case m.isSameItem(item, needle):
			return Boolean(true)
		}
	}
	return result
}
