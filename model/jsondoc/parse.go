package jsondoc

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"
	"sync"

	"github.com/go-json-experiment/json/jsontext"
	"github.com/tidwall/jsonc"

	"github.com/mapview-app/mapview/model/source"
)

// MaxDepth is the deepest nesting that mapview reads, in any format.
const MaxDepth = 200

// TooDeep is the refusal of what is nested deeper than MaxDepth.
func TooDeep(at source.Span) *source.Error {
	return &source.Error{Path: at.File.Path, Span: at, Cause: errTooDeep.Error(), Unread: true}
}

// Parse reads a file of strict JSON.
func Parse(file *source.File) (*Value, *source.Error) {
	return ParseSpan(file.Whole())
}

// ParseSpan reads the JSON that is part of a larger file.
func ParseSpan(span source.Span) (*Value, *source.Error) {
	return parse(span, span.Text(), false)
}

// ParseWithComments reads JSON that may have comments and trailing commas.
func ParseWithComments(file *source.File) (*Value, *source.Error) {
	// jsonc blanks what it removes, so the offsets still fit the file.
	return parse(file.Whole(), string(jsonc.ToJSON([]byte(file.Text))), false)
}

// ParseShallow checks a whole file but leaves the arrays and objects inside the outermost value empty.
// ParseSpan reads those that turn out to matter.
func ParseShallow(file *source.File) (*Value, *source.Error) {
	return parse(file.Whole(), file.Text, true)
}

type parser struct {
	decoder jsontext.Decoder
	input   strings.Reader
	span    source.Span
	text    string
	shallow bool
	// pending holds the members of every open container, so that each gets one slice of its exact size.
	pending []Member
}

var (
	parsers    = sync.Pool{New: func() any { return new(parser) }}
	likeJS     = jsontext.AllowDuplicateNames(true)
	anyBytes   = jsontext.AllowInvalidUTF8(true)
	errTooDeep = errors.New("nested more than 200 levels deep, which is mapview's limit")
)

func parse(span source.Span, text string, shallow bool) (*Value, *source.Error) {
	p := parsers.Get().(*parser)
	defer p.release()
	p.span, p.text, p.shallow = span, text, shallow
	p.input.Reset(text)
	p.decoder.Reset(&p.input, likeJS, anyBytes)

	value, err := p.value(0)
	if err != nil {
		return nil, p.explain(err)
	}
	if rest := strings.TrimLeft(text[p.offset():], " \t\r\n"); rest != "" {
		return nil, p.errorAt(len(text)-len(rest), "invalid JSON: more text follows the end of the document")
	}
	return &value, nil
}

func (p *parser) release() {
	p.span, p.text, p.pending = source.Span{}, "", p.pending[:0]
	p.input.Reset("")
	parsers.Put(p)
}

func (p *parser) offset() int { return int(p.decoder.InputOffset()) }

func (p *parser) spanOf(start, end int) source.Span {
	return source.Span{File: p.span.File, Start: p.span.Start + start, End: p.span.Start + end}
}

func (p *parser) value(depth int) (Value, error) {
	next := p.decoder.PeekKind()
	if (next == '{' || next == '[') && (depth == 0 || !p.shallow) {
		return p.container(depth)
	}
	raw, err := p.decoder.ReadValue()
	if err != nil {
		return Value{}, err
	}
	start, end := p.offset()-len(raw), p.offset()
	value := Value{kind: kindOf(raw[0]), span: p.spanOf(start, end)}
	if (value.kind == Object || value.kind == Array) && nestsDeeper(p.text[start:end], MaxDepth-depth) {
		return Value{}, errTooDeep
	}
	if value.kind == String {
		value.text = unquote(p.text[start:end])
	}
	return value, nil
}

// nestsDeeper takes valid JSON.
func nestsDeeper(text string, most int) bool {
	if len(text) <= 2*most || strings.Count(text, "{")+strings.Count(text, "[") <= most {
		return false
	}
	for at, depth, quoted := 0, 0, false; at < len(text); at++ {
		switch c := text[at]; {
		case c == '"':
			quoted = !quoted
		case c == '\\':
			at++
		case quoted:
		case c == '{' || c == '[':
			depth++
			if depth > most {
				return true
			}
		case c == '}' || c == ']':
			depth--
		}
	}
	return false
}

func (p *parser) container(depth int) (Value, error) {
	if _, err := p.decoder.ReadToken(); err != nil {
		return Value{}, err
	}
	if depth >= MaxDepth {
		return Value{}, errTooDeep
	}
	start, first := p.offset()-1, len(p.pending)
	kind := kindOf(p.text[start])
	for next := p.decoder.PeekKind(); next != '}' && next != ']'; next = p.decoder.PeekKind() {
		member, err := p.member(kind, depth+1)
		if err != nil {
			return Value{}, err
		}
		p.pending = append(p.pending, member)
	}
	if _, err := p.decoder.ReadToken(); err != nil {
		return Value{}, err
	}
	members := slices.Clone(p.pending[first:])
	clear(p.pending[first:])
	p.pending = p.pending[:first]
	value := Value{kind: kind, span: p.spanOf(start, p.offset()), members: members}
	if kind == Object && len(members) > worthAnIndex {
		value.index = &keyIndex{position: make(map[string]int, len(members))}
		value.members = withoutRepeats(members, value.index.position)
	} else if kind == Object {
		value.members = withoutRepeats(members, nil)
	}
	return value, nil
}

func (p *parser) member(of Kind, depth int) (Member, error) {
	first, err := p.value(depth)
	if err != nil || of == Array {
		return Member{Value: first, keyStart: first.span.Start}, err
	}
	value, err := p.value(depth)
	return Member{Key: first.text, Value: value, keyStart: first.span.Start}, err
}

// withoutRepeats fills position, unless that is nil.
func withoutRepeats(members []Member, position map[string]int) []Member {
	kept := members[:0]
	for i := range members {
		at, seen := position[members[i].Key]
		for j := 0; position == nil && j < len(kept) && !seen; j++ {
			at, seen = j, kept[j].Key == members[i].Key
		}
		if seen {
			kept[at] = members[i]
			continue
		}
		if position != nil {
			position[members[i].Key] = len(kept)
		}
		kept = append(kept, members[i])
	}
	return kept
}

func kindOf(first byte) Kind {
	switch first {
	case '{':
		return Object
	case '[':
		return Array
	case '"':
		return String
	case 't', 'f':
		return Bool
	case 'n':
		return Null
	}
	return Number
}

func unquote(quoted string) string {
	if !strings.Contains(quoted, `\`) {
		return quoted[1 : len(quoted)-1]
	}
	// The decoder has accepted the string; the only error left is a lone surrogate, which becomes U+FFFD.
	text, _ := jsontext.AppendUnquote(nil, quoted)
	return string(text)
}

func (p *parser) explain(err error) *source.Error {
	if conflict := p.span.File.Conflict(); conflict != nil {
		return conflict
	}
	var syntax *jsontext.SyntacticError
	switch {
	case strings.TrimSpace(p.text) == "":
		return p.errorAt(0, "invalid JSON: it is empty")
	case errors.Is(err, io.ErrUnexpectedEOF), errors.Is(err, io.EOF):
		return p.errorAt(len(strings.TrimRight(p.text, " \t\r\n")), "invalid JSON: it ends too early, as if cut off")
	case errors.Is(err, errTooDeep), strings.Contains(err.Error(), "exceeded max depth"):
		return TooDeep(p.spanOf(p.offset(), p.offset()))
	case !errors.As(err, &syntax):
		return p.errorAt(p.offset(), err.Error())
	}
	at := min(int(syntax.ByteOffset), len(p.text))
	return p.errorAt(at, "invalid JSON: "+cmp.Or(p.spanOf(at, at).Lookalike(), slip(p.text[at:], syntax.Err)))
}

// slip names the two mistakes that people make by habit from JavaScript.
func slip(rest string, err error) string {
	afterComma, hasComma := strings.CutPrefix(rest, ",")
	afterComma = strings.TrimSpace(afterComma)
	switch {
	case strings.HasPrefix(rest, "//"), strings.HasPrefix(rest, "/*"):
		return "comments are not allowed"
	case hasComma && (strings.HasPrefix(afterComma, "}") || strings.HasPrefix(afterComma, "]")):
		return "a trailing comma is not allowed"
	}
	return err.Error()
}

func (p *parser) errorAt(offset int, cause string) *source.Error {
	return p.spanOf(offset, min(offset+1, len(p.text))).Errorf("%s", cause)
}
