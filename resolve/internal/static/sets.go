package static

import "slices"

// A Set is an array of another flavour, with these methods in place of an array's.
func setMethods() map[string]native {
	copied := func(m *Machine, this Value, _ arguments) Value { return m.newSet(slices.Clone(this.ref.items)) }
	return only(Array, map[string]native{
		"has": includes, "values": copied, "keys": copied,
		"add": func(m *Machine, this Value, args arguments) Value {
			m.setItems(this, m.distinct(append(slices.Clone(this.ref.items), args.at(0))))
			return this
		},
		"delete": func(m *Machine, this Value, args arguments) Value {
			had, needle := includes(m, this, args), args.at(0)
			var kept []Value
			for _, item := range this.ref.items {
				switch {
				case item.Kind == Unknown:
					kept = append(kept, maybe(item, item))
				case needle.Kind == Unknown:
					kept = append(kept, maybe(needle, item))
				case !m.isSameItem(item, needle):
					kept = append(kept, item)
				}
			}
			m.setItems(this, kept)
			return had
		},
		"clear": func(m *Machine, this Value, _ arguments) Value {
			m.setItems(this, nil)
			return Value{}
		},
		"forEach": func(m *Machine, this Value, args arguments) Value {
			eachItem := m.Func(func(given []Value) Value { return m.call(args.at(0), Value{}, arguments{given[0], given[0], this}) })
			m.visitAll(eachItem, this, func(Value, Value) bool { return true })
			return Value{}
		},
	})
}

func (m *Machine) newSet(items []Value) Value {
	v := m.List(items...)
	v.ref.flavour = set
	return v
}

func constructSet(m *Machine, _ Value, args arguments) Value {
	if !args.at(0).IsSet() {
		return m.newSet(nil)
	}
	return m.newSet(m.distinct(m.iterate(args.at(0))))
}

// distinct keeps an item that may be the same as an unknown one as one that may not be there.
func (m *Machine) distinct(items []Value) (kept []Value) {
	var unknown Value
	for _, item := range items {
		m.step(len(kept) / itemsPerStep)
		if slices.ContainsFunc(kept, func(other Value) bool { return !other.loose && m.isSameItem(item, other) }) {
			continue
		}
		if item.Kind == Unknown {
			unknown = item
		}
		if unknown.IsSet() && len(kept) > 0 {
			item = maybe(unknown, item)
		}
		kept = append(kept, item)
	}
	return kept
}
