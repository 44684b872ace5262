package tomldoc

import (
	"strings"

	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/source"
)

// tooDeep finds where the parts of keys and the brackets of values first nest past the limit.
// It reads the text itself, since the parser builds every part of a key before any can be counted.
func tooDeep(file *source.File) *source.Error {
	type level struct {
		depth   int
		inValue bool // where a dot belongs to a number, and "[" opens an array
	}
	now := level{depth: 1}
	open := []level{now}
	for at := 0; at < len(file.Text); at++ {
		switch char := file.Text[at]; {
		case char == '"' || char == '\'':
			at += stringLength(file.Text[at:]) - 1
		case char == '#':
			comment, _, _ := strings.Cut(file.Text[at:], "\n")
			at += len(comment) - 1
		case char == '=':
			now.inValue = true
		case char == '.' && !now.inValue:
			now.depth++
		case (char == '[' || char == '{') && now.inValue:
			now = level{depth: now.depth + 1, inValue: char == '['}
			open = append(open, now)
		case (char == ']' || char == '}') && len(open) > 1:
			open = open[:len(open)-1]
			now = open[len(open)-1]
		case char == ',' || char == '\n':
			now = open[len(open)-1]
		}
		if now.depth > jsondoc.MaxDepth {
			return jsondoc.TooDeep(source.Span{File: file, Start: at, End: at})
		}
	}
	return nil
}

// stringLength measures the string that text starts with, quotes included. One that is never closed takes the rest.
func stringLength(text string) int {
	quote := text[:1]
	if triple := strings.Repeat(quote, 3); strings.HasPrefix(text, triple) {
		quote = triple
	}
	for at := len(quote); at < len(text); at++ {
		if text[at] == '\\' && quote[0] == '"' {
			at++
		} else if strings.HasPrefix(text[at:], quote) {
			// A multi-line string may end in quotes of its own.
			return len(text) - len(strings.TrimLeft(text[at:], quote))
		}
	}
	return len(text)
}
