package static

import (
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/mapview-app/mapview/model/jstree"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/memo"
)

const mostFileBytes = 256 << 10

// program is a parsed file. It is shared by all machines, since hundreds of configurations may import one helper.
type program struct {
	file   *source.File
	record *script.Module
	body   *jstree.Node
	// vars has the names that "var" declares anywhere in the body of the file or of a function.
	vars memo.Table[*jstree.Node, []string]
}

// reading has a file's text. It is parsed only if it is imported.
type reading struct {
	text *source.File
	err  error
}

var readingOf = tree.NewFact(func(file *tree.Node) reading {
	text, err := file.Text(mostFileBytes)
	return reading{text, err}
})

var programOf = tree.NewFact(func(file *tree.Node) *program {
	p := &program{file: readingOf.OfContent(file).text}
	p.record, p.body = script.ParseTree(p.file)
	return p
})

// fault completes "cannot be read: …" for a file that has no tree.
func (p *program) fault() error {
	if located, ok := errors.AsType[*source.Error](p.record.Err); ok && !located.Span.IsZero() {
		return p.file.LineSpan(located.Span.Line()).Errorf("it %s", located.Cause)
	}
	return p.record.Err
}

func (p *program) varsIn(body *jstree.Node) []string {
	return p.vars.Get(body, func() []string { return jstree.Vars(body) })
}

// longestPhrase keeps a long line from being measured for each value in it.
const longestPhrase = 512

// phraseAt is the text from an offset to the end of its entry or argument, or else of the line.
func (p *program) phraseAt(start int) source.Span {
	text := p.file.Text[start:]
	if end := longestPhrase; end < len(text) {
		for !utf8.RuneStart(text[end]) && end > 0 {
			end--
		}
		text = text[:end]
	}
	return source.Span{File: p.file, Start: start, End: start + phraseLength(text)}
}

func phraseLength(text string) int {
	depth, quote, end := 0, byte(0), 0
	for ; end < len(text) && text[end] != '\n'; end++ {
		switch c := text[end]; {
		case c == '\\':
			end = min(end+1, len(text)-1)
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '\'' || c == '`':
			quote = c
		case c == '(' || c == '[' || c == '{':
			depth++
		case depth > 0 && (c == ')' || c == ']' || c == '}'):
			depth--
		case depth == 0 && (c == ',' || c == ';' || c == ')' || c == ']' || c == '}'):
			return len(strings.TrimRight(text[:end], " \t"))
		}
	}
	return len(strings.TrimRight(text[:end], " \t\r"))
}
