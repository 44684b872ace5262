package literal

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tdewolff/parse/v2/js"

	"github.com/mapview-app/mapview/model/source"
)

// Edit replaces a span of a file. The zero Edit says that the file's form does not allow it.
type Edit struct {
	At   source.Span
	Text string
}

// Apply makes edits that do not overlap. Those at one place keep their order.
func Apply(text string, edits []Edit) string {
	// From the end, so that the earlier offsets hold.
	for _, e := range slices.Backward(slices.SortedStableFunc(slices.Values(edits), func(x, y Edit) int { return x.At.Start - y.At.Start })) {
		text = text[:e.At.Start] + e.Text + text[e.At.End:]
	}
	return text
}

// Requote gives the strings in some code the quotes that the file has.
func (v *Value) Requote(code string) string {
	if v.style.quote == '"' || strings.Contains(code, "'") {
		return code
	}
	return strings.ReplaceAll(code, `"`, "'")
}

func (v *Value) property(key, value string) string {
	if v.style.isJSON || !js.AsIdentifierName([]byte(key)) {
		key = v.Requote(strconv.Quote(key))
	}
	return key + ": " + value
}

// Set gives a key a value, and makes the objects on the way to it.
func (v *Value) Set(value string, keys ...string) Edit {
	switch {
	case len(keys) == 0:
		return Edit{v.At, value}
	case v.bracket != '{':
		return Edit{}
	case v.index(keys[0]) < 0:
		for _, key := range slices.Backward(keys[1:]) {
			value = "{ " + v.property(key, value) + " }"
		}
		return v.insert(v.property(keys[0], value))
	}
	m := v.members[v.index(keys[0])]
	if m.at == m.value.At {
		return Edit{} // A shorthand or a method.
	}
	return m.value.Set(value, keys[1:]...)
}

// Add puts an item in the array at some keys, and makes that if it is not there.
func (v *Value) Add(item string, keys ...string) Edit {
	switch list := v.Get(keys...); {
	case list == nil:
		return v.Set("["+item+"]", keys...)
	case list.IsArray():
		return list.insert(item)
	}
	return Edit{}
}

func (v *Value) insert(text string) Edit {
	at := v.At
	inside := at.Text()[1:]
	if len(v.members) == 0 {
		at.Start, at.End = at.Start+1, at.Start+1
		if v.bracket == '{' {
			text = " " + text + " "
		}
		return Edit{at, text}
	}
	gap := " "
	if space := inside[:len(inside)-len(strings.TrimLeft(inside, " \t\r\n"))]; strings.Contains(space, "\n") {
		gap = space[len(strings.TrimRight(space[:strings.LastIndexByte(space, '\n')], "\r")):]
	}
	// After a spread, the key would silently replace the one that it brings.
	if slices.ContainsFunc(v.members, func(m member) bool { return m.key == "..." }) {
		at.Start, at.End = v.members[0].at.Start, v.members[0].at.Start
		return Edit{at, text + "," + gap}
	}
	at.Start = v.members[len(v.members)-1].at.End
	at.End = at.Start
	return Edit{at, "," + gap + text}
}

// Remove takes out a member that has a neighbour, with the comma between them.
func (v *Value) Remove(key string) Edit {
	i := v.index(key)
	if i < 0 || len(v.members) == 1 {
		return Edit{}
	}
	at := v.members[i].at
	if i > 0 {
		at.Start = v.members[i-1].at.End
	} else {
		at.End = v.members[1].at.Start
	}
	return Edit{At: at}
}

// Import adds an import statement to the file, before its first. The clause is what follows the keyword.
func (v *Value) Import(clause string) Edit {
	at, end := v.At, "\n"
	at.Start = max(strings.Index("\n"+at.File.Text, "\nimport "), 0)
	at.End = at.Start
	first, _, _ := strings.Cut(at.File.Text[at.Start:], "\n")
	if strings.HasSuffix(first, "\r") {
		end = "\r\n"
	}
	if strings.HasSuffix(strings.TrimSpace(first), ";") {
		end = ";" + end
	}
	return Edit{at, "import " + v.Requote(clause) + end}
}
