package static

import (
	"cmp"
	"slices"
	"strings"
)

func arrayMethods() map[string]native {
	itself := func(_ *Machine, this Value, _ arguments) Value { return this }
	table := map[string]native{
		"map": mapItems, "forEach": mapItems, "filter": filter, "reduce": reduce, "values": itself,
		"flatMap": func(m *Machine, this Value, args arguments) Value { return m.flatten(mapItems(m, this, args).Items()) },
		"flat":    func(m *Machine, this Value, _ arguments) Value { return m.flatten(this.ref.items) },
		"concat": func(m *Machine, this Value, args arguments) Value {
			return m.flatten(append([]Value{this}, args...))
		},
		"find": func(m *Machine, this Value, args arguments) Value { return itemAt(filter(m, this, args).Items(), 0) },
		"some": func(m *Machine, this Value, args arguments) Value { return hasAny(filter(m, this, args).Items()) },
		"every": func(m *Machine, this Value, args arguments) Value {
			return m.binary("===", m.member(filter(m, this, args), Text("length")), number(len(this.ref.items)))
		},
		"includes": includes, "has": includes,
		"push": func(m *Machine, this Value, args arguments) Value {
			m.setItems(this, slices.Concat(this.ref.items, args))
			return m.member(this, Text("length"))
		},
		"add": func(m *Machine, this Value, args arguments) Value {
			m.setItems(this, distinct(m, slices.Concat(this.ref.items, args)))
			return this
		},
		"unshift": func(m *Machine, this Value, args arguments) Value {
			if m.isShared(this.ref.born) {
				args = m.joinArrays(m.unsure.cause, nil, args).ref.items
			}
			m.remember(this.ref)
			this.ref.items = m.List(slices.Concat([]Value(args), this.ref.items)...).ref.items
			return m.member(this, Text("length"))
		},
		"join": func(m *Machine, this Value, args arguments) Value {
			if !args.at(0).IsSet() {
				return m.concat(this.ref.items, ",")
			}
			return m.concat(this.ref.items, args.at(0).Str())
		},
	}
	for name, method := range positionalMethods() {
		table[name] = func(m *Machine, this Value, args arguments) Value {
			at := firstLoose(this.ref.items)
			if at < 0 {
				return method(m, this, args)
			}
			unread := this.ref.items[at].vague()
			if slices.Contains([]string{"pop", "shift", "splice"}, name) {
				m.setItems(this, m.iterate(unread))
			}
			return unread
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
			if start, end, ok := bounds(args, len(this.ref.items)); ok {
				return m.List(slices.Clone(this.ref.items[start:end])...)
			}
			return m.cannotUse(args.at(0))
		},
		"at": func(m *Machine, this Value, args arguments) Value {
			if start, _, ok := bounds(args, len(this.ref.items)); ok {
				return itemAt(this.ref.items, start)
			}
			return m.cannotUse(args.at(0))
		},
		"pop": func(m *Machine, this Value, _ arguments) Value {
			return itemAt(cut(m, this, max(len(this.ref.items)-1, 0), len(this.ref.items), nil).Items(), 0)
		},
		"shift": func(m *Machine, this Value, _ arguments) Value {
			return itemAt(cut(m, this, 0, min(len(this.ref.items), 1), nil).Items(), 0)
		},
		"splice": func(m *Machine, this Value, args arguments) Value {
			start, _, known := bounds(arguments{args.at(0)}, len(this.ref.items))
			_, count, counted := bounds(arguments{{}, args.at(1)}, len(this.ref.items)-start)
			if !known || !counted {
				m.setItems(this, m.iterate(m.cannotUse(args.at(0))))
				return m.cannotUse(args.at(0))
			}
			return cut(m, this, start, start+count, args.from(2))
		},
		"indexOf": func(m *Machine, this Value, args arguments) Value {
			if found := includes(m, this, args); found.Kind == Unknown {
				return found
			}
			return number(slices.IndexFunc(this.ref.items, func(item Value) bool { return same(item, args.at(0)) }))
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
		if !args.at(0).IsSet() && a.Kind == String && b.Kind == String {
			return strings.Compare(a.text, b.text)
		}
		order := m.call(args.at(0), Value{}, arguments{a, b})
		if order.Kind != Number {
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

// visit calls a callback for an item, or for each thing that a loose item may be.
func (m *Machine) visit(callback, list Value, i int) Value {
	item := list.ref.items[i]
	if !item.loose {
		return m.call(callback, Value{}, arguments{item, number(i), list})
	}
	result := Value{}
	for n, option := range item.Options() {
		option.loose = false
		next := m.perhaps(item, func() Value { return m.call(callback, Value{}, arguments{option, item.vague(), list}) })
		if n > 0 {
			next = m.join(item, result, next)
		}
		result = next
	}
	return result
}

func mapItems(m *Machine, this Value, args arguments) Value {
	list := m.List(this.ref.items...)
	results := make([]Value, len(list.ref.items))
	for i, item := range list.ref.items {
		results[i] = m.visit(args.at(0), list, i)
		if item.loose {
			results[i] = maybe(item, results[i])
		}
	}
	return m.List(results...)
}

func filter(m *Machine, this Value, args arguments) Value {
	list := m.List(this.ref.items...)
	var kept []Value
	for i, item := range list.ref.items {
		verdict := m.visit(args.at(0), list, i)
		if truth, known := verdict.truth(); truth {
			kept = append(kept, item)
		} else if !known {
			kept = append(kept, maybe(verdict, item))
		}
	}
	return m.List(kept...)
}

func reduce(m *Machine, this Value, args arguments) Value {
	items, result := this.ref.items, args.at(1)
	if len(args) < 2 {
		result, items = itemAt(items, 0), arguments(items).from(1)
	}
	for i, item := range items {
		turn := func() Value {
			item.loose = false
			return m.call(args.at(0), Value{}, arguments{result, item, number(i), this})
		}
		if item.loose {
			result = m.join(item, result, m.perhaps(item, turn))
		} else {
			result = turn()
		}
	}
	return result
}

func (m *Machine) flatten(lists []Value) Value {
	var items []Value
	for _, list := range lists {
		switch list.Kind {
		case Array:
			items = append(items, m.iterate(list)...)
		case Unknown:
			for _, option := range list.Options() {
				m.step(len(option.Items()))
				for _, item := range option.Items() {
					items = append(items, maybe(list, item))
				}
			}
		default:
			items = append(items, list)
		}
	}
	return m.List(items...)
}

func hasAny(items []Value) Value {
	if len(items) == 0 || slices.ContainsFunc(items, func(item Value) bool { return !item.loose }) {
		return Boolean(len(items) > 0)
	}
	return items[0].vague()
}

func includes(_ *Machine, this Value, args arguments) Value {
	result := Boolean(false)
	for _, item := range this.ref.items {
		switch needle := args.at(0); {
		case needle.Kind == Unknown:
			return needle.vague()
		case item.Kind == Unknown:
			result = item.vague()
		case same(item, needle):
			return Boolean(true)
		}
	}
	return result
}

func distinct(m *Machine, items []Value) (kept []Value) {
	for _, item := range items {
		m.step(len(kept) / 16)
		if !slices.ContainsFunc(kept, func(other Value) bool { return same(item, other) }) {
			kept = append(kept, item)
		}
	}
	return kept
}
