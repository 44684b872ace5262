// Package literal edits the object literals of a configuration in JavaScript, TypeScript or JSON, and keeps the file's own layout.
package literal

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/js"

	"github.com/mapview-app/mapview/model/source"
)

// Value is an object literal, an array literal, or any other expression.
type Value struct {
	At source.Span
	// bracket is '{' or '[' for a literal, and zero otherwise.
	bracket byte
	members []member
	style   *style
}

// member has no key in an array, and the key "..." for a spread.
type member struct {
	key   string
	at    source.Span
	value *Value
}

type style struct {
	isJSON bool
	quote  byte
}

type token struct {
	text  string
	start int
	// pair is the index of the bracket that closes this one.
	pair int
}

const mostDepth = 200

// Objects lists the object literals that lie in no other, the last first, since a file ends with what it exports.
func Objects(file *source.File) (objects []*Value) {
	r := reader{file: file, tokens: tokenize(file.Text), style: &style{isJSON: strings.HasSuffix(file.Path, ".json"), quote: '"'}}
	if at := slices.IndexFunc(r.tokens, func(t token) bool { return t.text[0] == '\'' || t.text[0] == '"' }); at >= 0 {
		r.style.quote = r.tokens[at].text[0]
	}
	for i := 0; i < len(r.tokens); i++ {
		if r.opensObject(i) {
			objects = append(objects, r.value(i, r.tokens[i].pair+1))
			i = r.tokens[i].pair
		}
	}
	slices.Reverse(objects)
	return objects
}

// tokenize gives nothing for a text whose brackets do not pair up.
func tokenize(text string) (tokens []token) {
	input := parse.NewInputString(text)
	lexer := js.NewLexer(input)
	var open []int
	for {
		kind, data := lexer.Next()
		if (kind == js.DivToken || kind == js.DivEqToken) && len(tokens) > 0 && precedesValue(tokens[len(tokens)-1].text) {
			kind, data = lexer.RegExp()
		}
		switch kind {
		case js.ErrorToken:
			if len(open) > 0 || input.Offset() < len(text) {
				return nil
			}
			return tokens
		case js.WhitespaceToken, js.LineTerminatorToken, js.CommentToken, js.CommentLineTerminatorToken:
			continue
		case js.OpenBraceToken, js.OpenBracketToken, js.OpenParenToken, js.TemplateStartToken:
			open = append(open, len(tokens))
		case js.CloseBraceToken, js.CloseBracketToken, js.CloseParenToken, js.TemplateEndToken:
			if len(open) == 0 {
				return nil
			}
			tokens[open[len(open)-1]].pair, open = len(tokens), open[:len(open)-1]
		}
		if len(open) > mostDepth {
			return nil
		}
		tokens = append(tokens, token{text: string(data), start: input.Offset() - len(data)})
	}
}

func precedesValue(text string) bool {
	return slices.Contains([]string{"(", "[", ",", "=", ":", "?", "||", "&&", "??", "!", "return", "default"}, text)
}

type reader struct {
	file   *source.File
	tokens []token
	style  *style
}

func (r reader) text(i int) string {
	if i < 0 || i >= len(r.tokens) {
		return ""
	}
	return r.tokens[i].text
}

func (r reader) span(from, to int) source.Span {
	return source.Span{File: r.file, Start: r.tokens[from].start, End: r.tokens[to-1].start + len(r.tokens[to-1].text)}
}

// opensObject tells a literal from a block, a type, a list of imports and a pattern of parameters.
func (r reader) opensObject(i int) bool {
	if r.text(i) != "{" || i > 0 && (!precedesValue(r.text(i-1)) || r.text(i-1) == ":") {
		return false
	}
	next := r.tokens[i].pair + 1
	isParameter := r.text(next) == ")" && slices.Contains([]string{"=>", "{", ":"}, r.text(next+1))
	return !isParameter && !slices.Contains([]string{"=", ":", "from"}, r.text(next))
}

// value reads the tokens from one index up to another.
func (r reader) value(from, to int) *Value {
	v := &Value{At: r.span(from, to), style: r.style}
	if first := r.tokens[from]; first.pair != to-1 || first.text != "{" && first.text != "[" {
		return v
	}
	v.bracket = r.text(from)[0]
	start := from + 1
	for i := start; i < to; i++ {
		if r.text(i) != "," && i < to-1 {
			i = max(i, r.tokens[i].pair)
			continue
		}
		if i > start {
			v.members = append(v.members, r.member(start, i, v.bracket == '{'))
		}
		start = i + 1
	}
	return v
}

func (r reader) member(from, to int, hasKey bool) member {
	m := member{at: r.span(from, to)}
	if hasKey {
		m.key = strings.Trim(r.text(from), `"'`)
		if r.text(from+1) == ":" && from+2 < to {
			from += 2
		}
	}
	m.value = r.value(from, to)
	return m
}

// Get follows keys through object literals. It is nil if one is not there.
func (v *Value) Get(keys ...string) *Value {
	for _, key := range keys {
		at := v.index(key)
		if at < 0 {
			return nil
		}
		v = v.members[at].value
	}
	return v
}

func (v *Value) index(key string) int {
	if v == nil || v.bracket != '{' {
		return -1
	}
	return slices.IndexFunc(v.members, func(m member) bool { return m.key == key })
}

// IsArray reports an array literal. It accepts nil.
func (v *Value) IsArray() bool { return v != nil && v.bracket == '[' }
