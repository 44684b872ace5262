package static

import (
	"strings"
	"unicode/utf8"
)

func stringMethods() map[string]native {
	test := func(holds func(text, part string) bool) native {
		return onTexts(2, func(_ *Machine, texts []string) Value { return Boolean(holds(texts[0], texts[1])) })
	}
	search := func(find func(text, part string) int) native {
		return onTexts(2, func(_ *Machine, texts []string) Value { return number(find(texts[0], texts[1])) })
	}
	change := func(to func(string) string) native {
		return onTexts(1, func(m *Machine, texts []string) Value { return m.text(to(texts[0])) })
	}
	table := map[string]native{
		"startsWith": test(strings.HasPrefix), "endsWith": test(strings.HasSuffix), "includes": test(strings.Contains),
		"indexOf": search(strings.Index), "lastIndexOf": search(strings.LastIndex),
		"toLowerCase": change(strings.ToLower), "toUpperCase": change(strings.ToUpper), "trim": change(strings.TrimSpace),
		"toString": change(strings.Clone),
		"concat": func(m *Machine, this Value, args arguments) Value {
			return m.concat(append([]Value{this}, args...), "")
		},
		"match": func(m *Machine, this Value, args arguments) Value { return m.match(this, args.at(0)) },
		"split": split, "slice": sliceText, "substring": sliceText,
		"replace":    func(m *Machine, this Value, args arguments) Value { return m.replace(this, args, false) },
		"replaceAll": func(m *Machine, this Value, args arguments) Value { return m.replace(this, args, true) },
		"charAt":     func(m *Machine, this Value, args arguments) Value { return m.member(this, args.at(0)) },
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
			m.step(len(this.text)/bytesPerStep + len(this.Items()))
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
		m.spend(len(value.text))
		texts = append(texts, value.text)
	}
	return texts, Value{}
}

// bounds reads the arguments of slice.
func bounds(args arguments, length int) (start, end int, ok bool) {
	ends := [2]int{0, length}
	for i := range ends {
		switch arg := args.at(i); {
		case arg.Kind == Undefined:
		case arg.Kind != Number || arg.number != arg.number:
			return 0, 0, false
		case arg.number < 0:
			ends[i] = int(max(float64(length)+arg.number, 0))
		default:
			ends[i] = int(min(arg.number, float64(length)))
		}
	}
	return ends[0], max(ends[0], ends[1]), true
}

func sliceText(m *Machine, this Value, args arguments) Value {
	start, end, ok := bounds(args, len(this.text))
	if !ok {
		return m.cannotUse(args.at(0))
	}
	return Text(this.text[start:end]).at(this.At)
}

func split(m *Machine, this Value, args arguments) Value {
	matches, unread := m.find(this.text, args.at(0), true)
	if unread.IsSet() {
		return unread
	}
	var parts []Value
	from := 0
	for _, match := range matches {
		parts, from = append(parts, Text(this.text[from:match.Start]).at(this.At)), match.End
	}
	parts = append(parts, Text(this.text[from:]).at(this.At))
	_, end, _ := bounds(arguments{{}, args.at(1)}, len(parts))
	return m.List(parts[:end]...)
}

func (m *Machine) replace(this Value, args arguments, all bool) Value {
	matches, unread := m.find(this.text, args.at(0), all)
	if unread.IsSet() {
		return unread
	}
	var parts []Value
	from := 0
	for _, match := range matches {
		replacement := args.at(1)
		if replacement.Kind == String {
			replacement = m.text(match.Expand(replacement.text))
		} else {
			replacement = m.call(replacement, Value{}, m.Texts(match.Groups...).Items())
		}
		parts, from = append(parts, Text(this.text[from:match.Start]), replacement), match.End
	}
	result := m.concat(append(parts, Text(this.text[from:])), "")
	if result.Kind == Unknown {
		return result
	}
	return result.at(this.At)
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}
