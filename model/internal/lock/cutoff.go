package lock

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/source"
)

// CutOff recognises a lockfile that was cut between two entries, which leaves its syntax whole: the entries are
// sorted, and most of what is missing would come after the last. A bad merge leaves its gaps anywhere.
func (in Input) CutOff(last string, missing []string) error {
	beyond := slices.DeleteFunc(slices.Clone(missing), func(key string) bool { return key < last })
	if 2*len(beyond) <= len(missing) {
		return nil
	}
	return in.EndsBefore("the entry for " + slices.Min(beyond))
}

// EndsOpen recognises YAML, or Yarn's likeness of it, that was cut within a key or right after one.
// No package manager writes a key without a value.
func (in Input) EndsOpen() error {
	text := strings.TrimRight(in.Text.Text, " \t\r\n")
	line := strings.TrimSpace(text[strings.LastIndexByte(text, '\n')+1:])
	switch {
	case line == "", line[0] == '#':
	case strings.HasSuffix(line, ":"):
		return in.EndsBefore("the value of " + strings.TrimSuffix(line, ":"))
	case len(text) == len(in.Text.Text) && !strings.ContainsAny(line, " \t]}") && line != "---" && line != "...":
		return in.EndsBefore("the rest of its last line")
	}
	return nil
}

// EndsBefore is the error for a lockfile that is cut off.
func (in Input) EndsBefore(what string) error {
	end := len(strings.TrimRight(in.Text.Text, "\r\n"))
	return source.Span{File: in.Text, Start: end, End: end}.Errorf("the file is cut off: it ends before %s", what)
}
