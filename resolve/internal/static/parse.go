package static

import (
	"errors"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf16"
	"unicode/utf8"
	"unsafe"

	"github.com/evanw/esbuild/pkg/api"
	"github.com/go-sourcemap/sourcemap"
	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/js"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/memo"
)

// Both parsers recurse once for an operator or a bracket, and a stack that overflows ends the program.
const (
	mostFileBytes   = 256 << 10
	mostPunctuation = 30_000
)

// program is a parsed file. esbuild takes the types away, and its source map leads from the tree back to the text.
type program struct {
	file  *source.File
	ast   *js.AST
	code  []byte
	lines []int
	// starts are those of the lines in file.
	starts []int
	origin *sourcemap.Consumer
	spans  memo.Table[int, source.Span]
}

// reading is shared by all machines, since hundreds of configurations may import one helper. None of them changes a program.
type reading struct {
	text    *source.File
	err     error
	program func() (*program, error)
}

var readingOf = tree.NewFact(func(file *tree.Node) *reading {
	text, err := file.Text(mostFileBytes)
	return &reading{text, err, sync.OnceValues(func() (*program, error) { return parseFile(text) })}
})

func parseFile(file *source.File) (*program, error) {
	punctuation := 0
	for _, c := range []byte(file.Text) {
		if strings.IndexByte("([{<!~+-*?=&|.`", c) >= 0 {
			punctuation++
		}
	}
	if punctuation > mostPunctuation {
		return nil, errors.New("it is too long for a configuration")
	}
	loader := api.LoaderJSX
	if ext := path.Ext(file.Path); ext == ".tsx" {
		loader = api.LoaderTSX
	} else if strings.HasSuffix(ext, "ts") {
		loader = api.LoaderTS
	}
	made := api.Transform(file.Text, api.TransformOptions{
		Loader: loader, Platform: api.PlatformNeutral, Charset: api.CharsetUTF8, LegalComments: api.LegalCommentsNone,
		Sourcemap: api.SourceMapExternal, SourcesContent: api.SourcesContentExclude, LogLevel: api.LogLevelSilent,
	})
	if len(made.Errors) > 0 {
		fault := made.Errors[0]
		if fault.Location != nil {
			return nil, file.LineSpan(fault.Location.Line).Errorf("it cannot be parsed: %s", fault.Text)
		}
		return nil, errors.New("it cannot be parsed: " + fault.Text)
	}
	// With room for its end mark, the parser works in place, so each token is a slice of code.
	p := &program{file: file, code: slices.Grow(made.Code, 1)}
	p.lines, p.starts = lineStarts(string(p.code)), lineStarts(file.Text)
	// A file with no code has no mappings, and no values to place.
	p.origin, _ = sourcemap.Parse("", made.Map)
	var err error
	p.ast, err = js.Parse(parse.NewInputBytes(p.code), js.Options{})
	if err != nil {
		return nil, errors.New("it has syntax that mapview does not follow")
	}
	return p, nil
}

func lineStarts(text string) []int {
	starts := []int{0}
	for i, r := range text {
		if r == '\n' || r == '\u2028' || r == '\u2029' || r == '\r' && !strings.HasPrefix(text[i:], "\r\n") {
			starts = append(starts, i+utf8.RuneLen(r))
		}
	}
	return starts
}

// span finds a token in the file's own text. It is zero for one that the parser made up.
func (p *program) span(token []byte) source.Span {
	// The tree has no positions, but a token's address tells where in the code it lies.
	offset := int(uintptr(unsafe.Pointer(unsafe.SliceData(token))) - uintptr(unsafe.Pointer(unsafe.SliceData(p.code))))
	if len(token) == 0 || offset < 0 || offset >= len(p.code) || p.origin == nil {
		return source.Span{}
	}
	return p.spans.Get(offset, func() source.Span { return p.mapBack(offset) })
}

func (p *program) mapBack(offset int) source.Span {
	line, _ := slices.BinarySearch(p.lines, offset+1)
	column := len(utf16.Encode([]rune(string(p.code[p.lines[line-1]:offset]))))
	_, _, line, column, ok := p.origin.Source(line, column)
	if !ok || line < 1 || line > len(p.starts) {
		return source.Span{}
	}
	text, start := p.file.Text, p.starts[line-1]
	for column > 0 && start < len(text) {
		r, size := utf8.DecodeRuneInString(text[start:])
		start, column = start+size, column-utf16.RuneLen(r)
	}
	return source.Span{File: p.file, Start: start, End: start + phraseLength(text[start:])}
}

// phraseLength measures to the end of an entry or an argument, or else of the line.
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
		case depth == 0 && strings.IndexByte(",;)]}", c) >= 0:
			return len(strings.TrimRight(text[:end], " \t"))
		}
	}
	return len(strings.TrimRight(text[:end], " \t\r"))
}

var escapes = map[byte]string{'n': "\n", 't': "\t", 'r': "\r", 'b': "\b", 'f': "\f", 'v': "\v", '0': "\x00", '\n': ""}

// unescape decodes the inside of a string or a template.
func unescape(written []byte) string {
	var out strings.Builder
	for text := string(written); ; {
		before, rest, found := strings.Cut(text, `\`)
		out.WriteString(before)
		if !found || rest == "" {
			return out.String()
		}
		var digits string
		switch c := rest[0]; {
		case strings.HasPrefix(rest, "u{"):
			digits, text, _ = strings.Cut(rest[2:], "}")
		case c == 'u' && len(rest) >= 5:
			digits, text = rest[1:5], rest[5:]
		case c == 'x' && len(rest) >= 3:
			digits, text = rest[1:3], rest[3:]
		default:
			meant, ok := escapes[c]
			text = rest[1:]
			if !ok {
				meant = rest[:1]
			}
			out.WriteString(meant)
			continue
		}
		code, _ := strconv.ParseInt(digits, 16, 32)
		out.WriteRune(rune(code))
	}
}

// unquote takes a name that may be written as a string.
func unquote(written []byte) string {
	if len(written) >= 2 && (written[0] == '"' || written[0] == '\'') {
		return unescape(written[1 : len(written)-1])
	}
	return string(written)
}
