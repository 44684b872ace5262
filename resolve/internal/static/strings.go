package static

import (
	"math"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

func stringMethods() map[string]native {
	test := func(holds func(text, part string) bool) native {
		return onTexts(2, func(_ *Machine, texts []string) Value { return Boolean(holds(texts[0], texts[1])) })
	}
	search := func(find func(text, part string) int) native {
		return onTexts(2, func(_ *Machine, texts []string) Value {
			at := find(texts[0], texts[1])
			return number(min(at, 0) + lengthOf(texts[0][:max(at, 0)]))
		})
	}
	change := func(to func(string) string) native {
		return onTexts(1, func(m *Machine, texts []string) Value { return m.text(to(texts[0])) })
	}
	// Outside ASCII, one letter may become two, or depend on its neighbours.
	changeCase := func(to func(string) string) native {
		return onTexts(1, func(m *Machine, texts []string) Value {
			if !isASCII(texts[0]) {
				return m.cannotUse(Value{})
			}
			return m.text(to(texts[0]))
		})
	}
	table := map[string]native{
		"startsWith": test(strings.HasPrefix), "endsWith": test(strings.HasSuffix), "includes": test(strings.Contains),
		"indexOf": search(strings.Index), "lastIndexOf": search(strings.LastIndex),
		"toLowerCase": changeCase(strings.ToLower), "toUpperCase": changeCase(strings.ToUpper),
		"trim":     change(func(text string) string { return strings.TrimFunc(text, isSpace) }),
		"toString": change(strings.Clone),
		"concat": func(m *Machine, this Value, args arguments) Value {
			return m.concat(append([]Value{this}, args...), "")
		},
		"match": func(m *Machine, this Value, args arguments) Value { return m.match(this, args.at(0)) },
		"split": split, "slice": sliceText, "substring": substring, "charAt": charAt,
		"replace":    func(m *Machine, this Value, args arguments) Value { return m.replace(this, args, false) },
		"replaceAll": func(m *Machine, this Value, args arguments) Value { return m.replace(this, args, true) },
	}
	return only(String, table)
}

// only guards methods that were taken from one value and are called on another.
func only(kind Kind, table map[string]native) map[string]native {
	for name, method := range table {
		table[name] = func(m *Machine, this Value, args arguments) Value {
			if this.Kind != kind {
				return m.cannotUse(this)
			}
			m.step(len(this.text)/bytesPerStep + len(this.Items())/itemsPerStep)
			return method(m, this, args)
		}
	}
	return table
}

// onTexts makes a method that takes exactly so many strings, its own counted.
func onTexts(count int, work func(*Machine, []string) Value) native {
	return func(m *Machine, this Value, args arguments) Value {
		texts, unread := m.textsOf(append(arguments{this}, args...))
		if unread.IsSet() || len(texts) != count {
			return m.cannotUse(unread)
		}
		return work(m, texts).at(this.At)
	}
}

func (m *Machine) textsOf(values []Value) (texts []string, unread Value) {
	for _, value := range values {
		if value.Kind != String {
			return nil, m.cannotUse(value)
		}
		// What is done with them may go a character at a time.
		m.step(1 + len(value.text)/itemsPerStep)
		texts = append(texts, value.text)
	}
	return texts, Value{}
}

// integers reads the first arguments as whole numbers. One that is undefined keeps its default.
func (m *Machine) integers(args arguments, into ...*int) (unread Value) {
	for i, whole := range into {
		switch arg := args.at(i); {
		case arg.Kind == Undefined:
		case arg.Kind != Number:
			return m.cannotUse(arg)
		case math.IsNaN(arg.number):
			*whole = 0
		default:
			*whole = int(max(min(arg.number, math.MaxInt32), -math.MaxInt32))
		}
	}
	return Value{}
}

// fromEnd counts a negative position from the end, and keeps it within a length.
func fromEnd(position, length int) int {
	if position < 0 {
		return max(length+position, 0)
	}
	return min(position, length)
}

// bounds reads the arguments of slice.
func (m *Machine) bounds(args arguments, length int) (start, end int, unread Value) {
	end = length
	unread = m.integers(args, &start, &end)
	start = fromEnd(start, length)
	return start, max(start, fromEnd(end, length)), unread
}

func sliceText(m *Machine, this Value, args arguments) Value {
	start, end, unread := m.bounds(args, m.lengthOf(this.text))
	if unread.IsSet() {
		return unread
	}
	return m.part(this, start, end)
}

func substring(m *Machine, this Value, args arguments) Value {
	length := m.lengthOf(this.text)
	start, end := 0, length
	if unread := m.integers(args, &start, &end); unread.IsSet() {
		return unread
	}
	start, end = max(min(start, length), 0), max(min(end, length), 0)
	return m.part(this, min(start, end), max(start, end))
}

func charAt(m *Machine, this Value, args arguments) Value {
	position := 0
	if unread := m.integers(args, &position); unread.IsSet() {
		return unread
	}
	if position < 0 || position >= m.lengthOf(this.text) {
		return Text("")
	}
	return m.part(this, position, position+1)
}

// part counts in UTF-16 code units, as JavaScript does. It is unknown if it would have half of a character.
func (m *Machine) part(whole Value, start, end int) Value {
	if m.step(len(whole.text) / itemsPerStep); isASCII(whole.text) {
		return Text(whole.text[start:end]).at(whole.At)
	}
	text := string(utf16.Decode(utf16.Encode([]rune(whole.text))[start:end]))
	if strings.ContainsRune(text, utf8.RuneError) {
		return m.cannotUse(Value{})
	}
	return m.text(text).at(whole.At)
}

func (m *Machine) lengthOf(text string) int {
	m.stepOver(text)
	return lengthOf(text)
}

// lengthOf counts UTF-16 code units.
func lengthOf(text string) (length int) {
	for _, r := range text {
		length += utf16.RuneLen(r)
	}
	return length
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}
