package jsregexp

import (
	"slices"
	"strconv"
	"strings"

	"github.com/dlclark/regexp2/v2"
)

// Match is one place in a text.
type Match struct {
	// In is the whole text, and Start and End are offsets in it.
	In         string
	Start, End int
	// Groups has the whole match first.
	Groups []Group
}

// Group is what a pair of parentheses has matched.
type Group struct {
	// Name is empty for one that has only a number.
	Name, Text string
	// IsUnused is true of one that had no part in the match.
	IsUnused bool
}

func matchOf(found *regexp2.Match, text string) Match {
	start, length := found.ByteRange()
	match := Match{In: text, Start: min(start, len(text)), End: min(start+length, len(text))}
	for _, group := range found.Groups() {
		next := Group{IsUnused: len(group.Captures) == 0}
		if !next.IsUnused {
			from, size := group.ByteRange()
			next.Text = text[min(from, len(text)):min(from+size, len(text))]
		}
		if _, err := strconv.Atoi(group.Name); err != nil {
			next.Name = group.Name
		}
		match.Groups = append(match.Groups, next)
	}
	return match
}

// HasNames reports that a group has a name.
func (m Match) HasNames() bool {
	return slices.ContainsFunc(m.Groups, func(g Group) bool { return g.Name != "" })
}

// Expand fills in a replacement, as https://tc39.es/ecma262/#sec-getsubstitution does. It fails if the result is too long.
func (m Match) Expand(template string) (string, error) {
	var out strings.Builder
	for out.Len() <= longestText {
		before, rest, found := strings.Cut(template, "$")
		if out.WriteString(before); !found {
			return out.String(), nil
		}
		text, length := m.substitute(rest)
		out.WriteString(text)
		template = rest[length:]
	}
	return "", errTooLong
}

// substitute reads what follows a "$".
func (m Match) substitute(rest string) (text string, length int) {
	switch first := rest[:min(len(rest), 1)]; {
	case first == "$":
		return "$", 1
	case first == "&":
		return m.Groups[0].Text, 1
	case first == "`":
		return m.In[:m.Start], 1
	case first == "'":
		return m.In[m.End:], 1
	case first == "<" && m.HasNames():
		name, _, isClosed := strings.Cut(rest[1:], ">")
		if !isClosed {
			break
		}
		if at := slices.IndexFunc(m.Groups, func(g Group) bool { return g.Name == name && name != "" }); at >= 0 {
			text = m.Groups[at].Text
		}
		return text, len(name) + len("<>")
	}
	for length := min(len(rest), 2); length > 0; length-- {
		if index, err := strconv.ParseUint(rest[:length], 10, 8); err == nil && index > 0 && int(index) < len(m.Groups) {
			return m.Groups[index].Text, length
		}
	}
	return "$", 0
}
