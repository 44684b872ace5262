package static

import (
	"strings"
	"unicode/utf8"

	"github.com/mapview-app/mapview/resolve/internal/jsregexp"
)

// The steps of compiling a regular expression, and of a search that is not slow. The Compiler counts the time of a slow one.
const compileSteps, compileStepsPerByte, searchSteps, searchStepsPerByte = 500, 20, 200, 2

func (m *Machine) regexp(written, flags string) Value {
	// A hook has the same few again for each import.
	if key := flags + "/" + written; !m.compiled[key] {
		m.step(compileSteps + compileStepsPerByte*len(written))
		m.spend(valueBytes * (16 + len(written)))
		m.compiled[key] = true
	}
	m.stepOver(written)
	pattern, err := m.host.Budget.Regexps.Compile(written, flags)
	if err != nil || strings.Trim(flags, "gimsu") != "" {
		return m.noteMayThrow(m.Unknown("mapview cannot read the regular expression"))
	}
	v := m.allocate(Regexp)
	v.ref.pattern = pattern
	return v
}

func isGlobal(needle Value) bool {
	return needle.Kind == Regexp && strings.Contains(needle.ref.pattern.Flags, "g")
}

// find matches a regular expression, or else a string, in a text.
func (m *Machine) find(text string, needle Value, all bool) (matches []jsregexp.Match, unread Value) {
	switch pattern := needle.Pattern(); {
	case pattern != nil && !isMatchedAlike(text+pattern.Source):
		return nil, m.cannotUse(Value{})
	case pattern != nil:
		m.step(searchSteps + searchStepsPerByte*len(text))
		matches, err := pattern.Find(text, all)
		if err != nil {
			panic(exhausted(err.Error()))
		}
		for _, match := range matches {
			m.spend(valueBytes * len(match.Groups))
		}
		return matches, Value{}
	case needle.Kind != String || needle.text == "":
		return nil, m.cannotUse(needle)
	}
	m.stepOver(text)
	for from := 0; len(matches) == 0 || all; {
		at := strings.Index(text[from:], needle.text)
		if at < 0 {
			break
		}
		m.spend(valueBytes)
		from += at + len(needle.text)
		matches = append(matches, jsregexp.Match{In: text, Start: from - len(needle.text), End: from, Groups: []jsregexp.Group{{Text: needle.text}}})
	}
	return matches, Value{}
}

// isMatchedAlike is false of a text with what the library counts otherwise than JavaScript: a character of two code units, or a rare line break.
func isMatchedAlike(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneError || r == '\r' || r == '\u2028' || r == '\u2029' })
}

func regexpTest(m *Machine, this Value, args arguments) Value {
	found := regexpExec(m, this, args)
	if found.Kind == Unknown {
		return found
	}
	return Boolean(found.IsSet())
}

// regexpExec does not follow lastIndex, at which a global expression goes on after a match.
func regexpExec(m *Machine, this Value, args arguments) Value {
	text, known := args.at(0).asText()
	switch {
	case this.Kind != Regexp:
		return m.cannotUse(this)
	case this.ref.flavour == advanced:
		return m.cannotUse(Value{})
	}
	var matches []jsregexp.Match
	var unread Value
	if known {
		matches, unread = m.find(text, this, false)
	} else {
		unread = m.cannotUse(args.at(0))
	}
	if isGlobal(this) && (len(matches) > 0 || unread.IsSet()) {
		m.willChange(this.ref)
		this.ref.flavour = advanced
	}
	return m.firstMatch(matches, unread)
}

func (m *Machine) firstMatch(matches []jsregexp.Match, unread Value) Value {
	switch {
	case unread.IsSet():
		return unread
	case len(matches) == 0:
		return Value{Kind: Null}
	}
	return m.List(m.groupsOf(matches[0])...)
}

func (m *Machine) groupsOf(match jsregexp.Match) []Value {
	groups := make([]Value, len(match.Groups))
	for i, group := range match.Groups {
		if !group.IsUnused {
			groups[i] = m.text(group.Text)
		}
	}
	return groups
}

func (m *Machine) match(subject, pattern Value) Value {
	if pattern.Kind == String {
		pattern = m.regexp(pattern.text, "")
	}
	matches, unread := m.find(subject.text, pattern, isGlobal(pattern))
	if !isGlobal(pattern) || len(matches) == 0 {
		return m.firstMatch(matches, unread)
	}
	texts := make([]string, len(matches))
	for i, match := range matches {
		texts[i] = match.Groups[0].Text
	}
	return m.Texts(texts...)
}

func split(m *Machine, this Value, args arguments) Value {
	matches, unread := m.find(this.text, args.at(0), true)
	if unread.IsSet() {
		return unread
	}
	var parts []Value
	from := 0
	for _, match := range matches {
		// An empty match has rules of its own.
		if match.Start == match.End {
			return m.cannotUse(Value{})
		}
		parts = append(append(parts, Text(this.text[from:match.Start]).at(this.At)), m.groupsOf(match)[1:]...)
		from = match.End
	}
	parts = append(parts, Text(this.text[from:]).at(this.At))
	most := len(parts)
	if unread := m.integers(args.from(1), &most); unread.IsSet() || most < 0 || args.at(1).number >= 1<<31 {
		return m.cannotUse(unread)
	}
	return m.List(parts[:min(most, len(parts))]...)
}

func (m *Machine) replace(this Value, args arguments, all bool) Value {
	needle := args.at(0)
	if all && needle.Kind == Regexp && !isGlobal(needle) {
		return m.fail("it calls replaceAll with an expression that is not global")
	}
	matches, unread := m.find(this.text, needle, all || isGlobal(needle))
	if unread.IsSet() {
		return m.handOver(unread, args)
	}
	var parts []Value
	from := 0
	for _, match := range matches {
		parts, from = append(parts, Text(this.text[from:match.Start]), m.replacementFor(match, args.at(1))), match.End
	}
	result := m.concat(append(parts, Text(this.text[from:])), "")
	if result.Kind == Unknown {
		return result
	}
	return result.at(this.At)
}

func (m *Machine) replacementFor(match jsregexp.Match, replacement Value) Value {
	switch replacement.Kind {
	case String:
		m.step(len(replacement.text) / itemsPerStep)
		if text, err := match.Expand(replacement.text); err == nil {
			return m.text(text)
		}
	case Function, Unknown:
		args := append(m.groupsOf(match), number(m.lengthOf(match.In[:match.Start])), Text(match.In))
		if match.HasNames() {
			args = append(args, m.Unknown("it uses the named groups of a match"))
		}
		return m.call(replacement, Value{}, args)
	}
	return m.cannotUse(Value{})
}

// isAsWritten is false of a pattern from a string, if JavaScript would add escapes to show it between slashes.
func isAsWritten(pattern string) bool {
	return !strings.ContainsAny(strings.NewReplacer(`\\`, "", `\/`, "").Replace(pattern), "/\n\r\u2028\u2029")
}
