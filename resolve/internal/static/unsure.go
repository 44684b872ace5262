package static

import (
	"slices"

	"github.com/mapview-app/mapview/model/source"
)

// Where a condition is unknown, every branch is evaluated, and what they leave behind is joined.

// branch is a stretch of code that may or may not run.
type branch struct {
	// since is the clock at its start. What is younger belongs to the branch alone.
	since int
	cause Value
}

func (b branch) isOpen() bool { return b.since > 0 }

func (m *Machine) open(cause Value) {
	m.clock++
	m.unsure = branch{since: m.clock, cause: cause}
}

// perhaps evaluates code that runs only if an unknown value has it so.
func (m *Machine) perhaps(cause Value, work func() Value) Value {
	outer := m.unsure
	defer func() { m.unsure = outer }()
	m.open(cause)
	return work()
}

// repeatedly evaluates code that may run any number of times. The second turn sees what the first may have changed, and so stands for all later ones.
func (m *Machine) repeatedly(cause Value, work func()) {
	changes := m.changes
	m.perhaps(cause, func() Value { work(); return Value{} })
	if m.changes != changes {
		m.perhaps(cause, func() Value { work(); return Value{} })
	}
}

// isSame is same, at its cost.
func (m *Machine) isSame(a, b Value) bool {
	if len(a.text) == len(b.text) {
		m.stepOver(a.text)
	}
	return same(a, b)
}

// each applies an operation to all that an unknown value may be.
func (m *Machine) each(v Value, work func(Value) Value) (result Value) {
	for i, option := range v.ref.options {
		next := m.perhaps(v, func() Value { return work(option) })
		if i == 0 {
			result = next
		} else {
			result = m.join(v, result, next)
		}
	}
	return result
}

const mostOptions = 16

// join is a value that is a or b, as cause decides. It keeps all on which the two agree.
func (m *Machine) join(cause, a, b Value) Value {
	m.enter()
	defer m.leave()
	switch {
	case m.isSame(a, b):
		return a
	case a.Kind == Regexp && b.Kind == Regexp && a.ref.pattern.String() == b.ref.pattern.String():
		return a
	case a.Kind == Object && b.Kind == Object && a.ref.flavour == plain && b.ref.flavour == plain && m.depth < mostDepth/2:
		return m.twinned(m.joinObjects(cause, a, b), a, b)
	case isList(a) && isList(b):
		return m.twinned(m.joinArrays(cause, a.ref.items, b.ref.items), a, b)
	}
	joined := cause.vague()
	m.spend(4 * valueBytes)
	for _, option := range slices.Concat(a.Options(), b.Options()) {
		option.loose = false
		if !slices.ContainsFunc(joined.ref.options, func(other Value) bool { return m.isSame(option, other) }) {
			joined.ref.options = append(joined.ref.options, option)
		}
	}
	if len(joined.ref.options) > mostOptions {
		joined.ref.options = nil
	}
	return joined
}

// twinned notes that a copy stands for one of two objects.
func (m *Machine) twinned(joined, a, b Value) Value {
	m.remember(a.ref)
	m.remember(b.ref)
	joined.ref.twins, a.ref.twins, b.ref.twins = []Value{a, b}, append(a.ref.twins, joined), append(b.ref.twins, joined)
	return joined
}

func (m *Machine) joinObjects(cause, a, b Value) Value {
	joined := m.Object().at(a.At)
	for _, entry := range slices.Concat(a.ref.entries, b.ref.entries) {
		if entry.IsGap() {
			m.addGap(joined, entry.Value)
		} else if joined.ref.find(entry.Key) < 0 {
			m.put(joined, entry.Key, m.join(cause, a.property(entry.Key), b.property(entry.Key)), entry.At)
			if !isSurelyIn(a, entry.Key) || !isSurelyIn(b, entry.Key) {
				m.doubt(joined, entry.Key, cause)
			}
		}
	}
	return joined
}

func isSurelyIn(v Value, key string) bool {
	at := v.ref.find(key)
	return at >= 0 && !v.ref.entries[at].isDoubtful
}

func (m *Machine) joinArrays(cause Value, a, b []Value) Value {
	var items []Value
	for len(a) > 0 && len(b) > 0 && m.isSame(a[0], b[0]) {
		items, a, b = append(items, a[0]), a[1:], b[1:]
	}
	for _, item := range slices.Concat(a, b) {
		items = append(items, maybe(cause, item))
	}
	return m.List(items...)
}

// maybe is an item that an array may or may not have.
func maybe(cause, item Value) Value {
	result := cause.vague()
	result.loose, result.ref.options = true, item.Options()
	return result
}

// isShared reports whether something is seen after the current branch, which may not have run.
func (m *Machine) isShared(born int) bool { return born < m.unsure.since }

// willChange comes before each change to an object. The change may be one to its twins too.
func (m *Machine) willChange(o *object) {
	m.remember(o)
	o.isSpoilt = false
	if o.twins == nil || o.isChanging {
		return
	}
	m.enter()
	defer m.leave()
	o.isChanging = true
	defer func() { o.isChanging = false }()
	for _, twin := range o.twins {
		if m.step(1); !twin.ref.isSpoilt && !twin.ref.isChanging {
			m.spoil(twin, m.Unknown("it may be changed under another name"))
			twin.ref.isSpoilt = true
		}
	}
}

// remember lets a hook's change to an object be taken back.
func (m *Machine) remember(o *object) {
	if m.undo == nil || o.born >= m.frozen {
		return
	}
	m.step(len(o.entries) + len(o.items))
	before := *o
	m.undo = append(m.undo, func() { *o = before })
	o.entries, o.items = slices.Clone(o.entries), slices.Clone(o.items)
	o.reindex()
}

// mostUnindexed is how many entries are searched more cheaply than a map is made.
const mostUnindexed = 16

// find gives the place of a key among the entries, or -1.
func (o *object) find(key string) int {
	if o.index == nil {
		for i := range o.entries {
			if entry := &o.entries[i]; entry.Key == key && !entry.IsGap() {
				return i
			}
		}
	} else if at, ok := o.index[key]; ok {
		return at
	}
	return -1
}

func (o *object) reindex() {
	if o.index = nil; len(o.entries) <= mostUnindexed {
		return
	}
	o.index = make(map[string]int, len(o.entries))
	for i, entry := range o.entries {
		if !entry.IsGap() {
			o.index[entry.Key] = i
		}
	}
}

// put sets a property.
func (m *Machine) put(v Value, key string, value Value, at source.Span) {
	o := v.ref
	m.spend(valueBytes)
	m.willChange(o)
	m.stepOver(key)
	i, isDoubtful := o.find(key), false
	if m.isShared(o.born) {
		m.changes++
		value, isDoubtful = m.join(m.unsure.cause, v.property(key), value), i < 0 || o.entries[i].isDoubtful
	}
	if at.IsZero() {
		at = value.At
	}
	entry := Entry{Key: key, Value: value, At: at}
	if isDoubtful {
		entry = doubtful(m.unsure.cause, entry)
	}
	if i >= 0 {
		o.entries[i] = entry
		return
	}
	if o.entries = append(o.entries, entry); o.index == nil {
		o.reindex()
	} else {
		o.index[key] = len(o.entries) - 1
	}
}

// doubtful is an entry that an object may lack.
func doubtful(cause Value, entry Entry) Entry {
	if entry.isDoubtful = true; entry.Value.Kind != Unknown {
		options := []Value{entry.Value}
		entry.Value = cause.vague()
		entry.Value.ref.options = options
	}
	return entry
}

// doubt marks a key as one that an object may lack.
func (m *Machine) doubt(v Value, key string, cause Value) {
	at := v.ref.find(key)
	v.ref.entries[at] = doubtful(cause, v.ref.entries[at])
}

func (m *Machine) addGap(v, cause Value) {
	m.spend(valueBytes)
	m.willChange(v.ref)
	v.ref.gap, v.ref.entries = &cause, append(v.ref.entries, Entry{Value: cause, At: cause.At})
}

// overwrite is for keys that are not known, which may be any of those that the object has.
func (m *Machine) overwrite(v, cause Value) {
	for _, entry := range v.ref.entries {
		if !entry.IsGap() {
			m.put(v, entry.Key, m.join(cause, entry.Value, cause.vague()), entry.At)
			if entry.isDoubtful {
				m.doubt(v, entry.Key, cause)
			}
		}
	}
	m.addGap(v, cause)
}

// assign copies properties, as a spread does.
func (m *Machine) assign(target, from Value) {
	switch {
	case from.Kind == Unknown && len(from.ref.options) > 0:
		m.each(from, func(option Value) Value { m.assign(target, option); return Value{} })
	case from.Kind == Unknown:
		m.overwrite(target, from)
	case from.Kind == Object && from.ref.flavour != url || from.Kind == Function:
		if from.ref.gap != nil {
			m.overwrite(target, *from.ref.gap)
		}
		for _, entry := range from.ref.entries {
			switch {
			case entry.IsGap():
			case entry.isDoubtful:
				m.perhaps(entry.Value, func() Value { m.put(target, entry.Key, entry.Value, entry.At); return Value{} })
			default:
				m.put(target, entry.Key, entry.Value, entry.At)
			}
		}
	case from.Kind == Array || from.Kind == String:
		m.assign(target, m.Object(m.entriesOf(from)...))
	}
}

// setItems replaces the items of an array.
func (m *Machine) setItems(v Value, items []Value) {
	m.step(len(items) / itemsPerStep)
	m.spend(max(len(items)-len(v.ref.items), 0) * valueBytes)
	m.willChange(v.ref)
	if m.isShared(v.ref.born) {
		items = m.joinArrays(m.unsure.cause, v.ref.items, items).ref.items
		m.changes++
	}
	v.ref.items = items
}

// iterate lists what a spread or a loop gets from a value.
func (m *Machine) iterate(v Value) []Value {
	switch {
	case v.Kind == Array:
		m.step(len(v.ref.items))
		return v.ref.items
	case v.Kind == Unknown && len(v.ref.options) > 0:
		var items []Value
		for _, option := range v.ref.options {
			for _, item := range m.iterate(option) {
				items = append(items, maybe(v, item))
			}
		}
		return items
	case v.Kind != Unknown:
		v = m.cannotUse(v)
	}
	m.noteMayThrow(v)
	v.loose = true
	return []Value{v}
}

// firstLoose is the first item that leaves the places of the later ones open, or -1.
func firstLoose(items []Value) int {
	return slices.IndexFunc(items, func(item Value) bool { return item.loose })
}
