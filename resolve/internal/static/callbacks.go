package static

// visitAll calls a callback for each item that an array has at the time, and hands on both, until take says to stop.
func (m *Machine) visitAll(callback, list Value, take func(item, result Value) (goesOn bool)) {
	outer := m.unsure
	defer func() { m.unsure = outer }()
	var firstOpen Value
	for i, count := 0, len(list.ref.items); i < count; i++ {
		// The callback may have changed the array in a way that is not followed.
		if m.step(i / bytesPerStep); !firstOpen.IsSet() && firstLoose(list.ref.items[:min(i, len(list.ref.items))]) >= 0 {
			rest := m.iterate(itemAt(list.ref.items, i))[0]
			take(rest, m.visit(callback, arguments{rest, rest.vague(), list}))
			return
		}
		if i >= len(list.ref.items) {
			return
		}
		item, position := list.ref.items[i], number(i)
		if item.loose && !firstOpen.IsSet() {
			firstOpen = item
		}
		if firstOpen.IsSet() {
			position = firstOpen.vague()
		}
		if !take(item, m.visit(callback, arguments{item, position, list})) {
			return
		}
	}
}

// visit calls a callback for an item, or for each thing that a loose item may be.
func (m *Machine) visit(callback Value, args arguments) (result Value) {
	item := args[0]
	if !item.loose {
		return m.call(callback, Value{}, args)
	}
	for n, option := range item.Options() {
		option.loose = false
		var next Value
		m.repeatedly(item, func() { next = m.call(callback, Value{}, append(arguments{option}, args[1:]...)) })
		if n > 0 {
			next = m.join(item, result, next)
		}
		result = next
	}
	return result
}

func mapItems(m *Machine, this Value, args arguments) Value {
	return m.collect(args.at(0), this, func(result Value) Value { return result })
}

// flatMap copies each result at once, since a later call may change it.
func flatMap(m *Machine, this Value, args arguments) Value {
	lists := m.collect(args.at(0), this, func(result Value) Value { return m.flatten([]Value{result}) })
	if lists.Kind == Unknown {
		return lists
	}
	return m.flatten(lists.Items())
}

func (m *Machine) collect(callback, this Value, keep func(result Value) Value) Value {
	var results []Value
	count := len(this.ref.items)
	m.visitAll(callback, this, func(item, result Value) bool {
		if result = keep(result); item.loose {
			result = maybe(item, result)
		}
		results = append(results, result)
		return true
	})
	// A callback that shortens the array leaves holes.
	if len(results) < count {
		return m.cannotUse(Value{})
	}
	return m.List(results...)
}

func filter(m *Machine, this Value, args arguments) Value {
	var kept []Value
	m.visitAll(args.at(0), this, func(item, verdict Value) bool {
		if truth, known := verdict.truth(); truth {
			kept = append(kept, item)
		} else if !known {
			kept = append(kept, maybe(verdict, item))
		}
		return true
	})
	return m.List(kept...)
}

// search looks for the first item of which a callback says wanted. doubt is set if an earlier one may be that item too.
func (m *Machine) search(callback, list Value, wanted bool) (found Value, isFound bool, doubt Value) {
	m.visitAll(callback, list, func(item, verdict Value) bool {
		switch truth, known := verdict.truth(); {
		case known && truth != wanted:
		case known && !item.loose:
			found, isFound = item, true
		case known:
			doubt = item.vague()
			m.open(doubt)
		default:
			doubt = verdict.vague()
			m.open(doubt)
		}
		return !isFound
	})
	return found, isFound, doubt
}

func findItem(m *Machine, this Value, args arguments) Value {
	count := len(this.ref.items)
	found, isFound, doubt := m.search(args.at(0), this, true)
	// Unlike the others, find goes on past the end of an array that the callback has shortened.
	if !isFound && len(this.ref.items) < count {
		return m.handOver(m.cannotUse(Value{}), args)
	}
	if doubt.IsSet() {
		return doubt
	}
	return found
}

func some(m *Machine, this Value, args arguments) Value {
	_, isFound, doubt := m.search(args.at(0), this, true)
	if doubt.IsSet() && !isFound {
		return doubt
	}
	return Boolean(isFound)
}

func every(m *Machine, this Value, args arguments) Value {
	_, isFound, doubt := m.search(args.at(0), this, false)
	if doubt.IsSet() && !isFound {
		return doubt
	}
	return Boolean(!isFound)
}

func reduce(m *Machine, this Value, args arguments) Value {
	result, isStarted := args.at(1), len(args) > 1
	if !isStarted && len(this.ref.items) == 0 {
		return m.fail("it reduces an empty array")
	}
	turn := m.Func(func(given []Value) Value {
		next := given[0]
		if isStarted {
			next = m.call(args.at(0), Value{}, append(arguments{result}, given...))
		}
		if isStarted = true; firstLoose(this.ref.items[:min(len(this.ref.items), 1)]) == 0 && len(args) < 2 {
			next = this.ref.items[0].vague()
		}
		return next
	})
	m.visitAll(turn, this, func(item, next Value) bool {
		if item.loose && !same(result, next) {
			// It may stand for several items, each of which changes the result again.
			next = m.join(item, result, next)
			if len(item.ref.options) == 0 && next.Kind == Unknown {
				next = next.vague()
			}
		}
		result = next
		return true
	})
	return result
}
