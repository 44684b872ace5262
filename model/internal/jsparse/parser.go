package jsparse

import (
	"strconv"
	"unicode/utf8"

	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/jstree"
	"github.com/mapview-app/mapview/model/source"
)

// Dialect is the language of a script.
type Dialect struct {
	TypeScript, JSX bool
	// Plain marks a file that Node takes as it is, so that nothing after its first JSX counts as module syntax.
	Plain bool
	// MarkupUses is set for a component's script, and says whether the rest of the file may use an imported name.
	MarkupUses func(name string) bool

	// isFlow comes with TypeScript, and changes what differs between the two.
	isFlow        bool
	keepsMentions bool
	detailed      *details
	// root is set if the tree is wanted.
	root *jstree.Node
}

// The limits. Real code nests less deeply than an engine's stack allows, which is far below the first.
const (
	mostDepth = 10_000
	// A parser may go back over this many bytes, and rereadsPerByte more for each in the script.
	mostRereads    = 32 << 20
	rereadsPerByte = 32

	tooDeep      = "its code is nested more than 10,000 levels deep, which is mapview's limit"
	tooAmbiguous = "it has more ambiguous syntax, such as a<b<c<d, than mapview will try to tell apart"
)

// parser never panics or returns an error: a failure turns every later token into EOF, on which each loop ends.
type parser struct {
	jslex.Lexer
	Dialect
	file *source.File
	context
	notes
	names

	requests []request
	bindings []Binding
	exports  []Binding
	ambient  []Binding
	frames   []frame
	choices  []value
	tests    []*test
	// wrapperUses are those of require, module and the like, and computed are the imports with no literal specifier.
	wrapperUses, computed []placed
	mocks                 []string
	virtualMocks          []Binding
	// unclosed are the tree's nodes from its root to the one that is being read.
	unclosed []*jstree.Node

	depth, rereadsLeft int
	// attempts counts the open ones, and failedAt is where the innermost failed.
	attempts, failedAt int
	// deadEnds has the costly attempts that failed, without which nested ones would take exponential time.
	deadEnds map[deadEnd]bool
	// cause names the limit that was passed. No attempt takes it back.
	cause string
	// awaitIsName reads the script as CommonJS would.
	awaitIsName bool
	// sawCode is set by the first statement that could use an imported name.
	sawCode bool
}

// context is what holds inside one function or branch.
type context struct {
	run   Run
	frame int32
	// mayHaveLeft is set after a return statement.
	mayHaveLeft                      bool
	inFunction, isAsync, isGenerator bool
	// inAmbient is set under "declare", and inNamespace in any namespace, whose exports are not the file's.
	inAmbient, inNamespace bool
	inTemplate             bool
	// builds is set while what is read goes into the tree.
	builds bool
}

// notes are the findings that a failed attempt takes back by a plain copy.
type notes struct {
	failure *failure
	// syntax is the first construct that only a module can have, and keywordSyntax the first that is an import, an export or import.meta.
	syntax, keywordSyntax        construct
	awaitAt                      int32
	sawJSX, isModule             bool
	listsExports, assignsExports bool
	// The offsets of the first module syntax, and of the first of what Node cannot run or strip, are 0 or one past the start.
	syntaxAt, keywordAt, notJavaScriptAt, notErasableAt int32
	// awaitIsDoubtful is set by a top-level await that could also be a name, as in await (x).
	awaitIsDoubtful bool
	mentions        []mention
	patterns        []pattern
}

type failure struct {
	at       jslex.Lexer
	expected string
}

// attempting stands for any failure inside an attempt, where no message is needed.
var attempting = &failure{}

func (f *failure) message() string {
	found := "end of file"
	if f.at.Kind != jslex.EOF {
		const longest = 30
		token := f.at.Token()
		if utf8.RuneCountInString(token) > longest {
			token = string([]rune(token)[:longest]) + "…"
		}
		found = strconv.Quote(token)
	}
	switch {
	case f.at.Problem() != "":
		return f.at.Problem()
	case f.expected != "":
		return "Expected " + f.expected + " but found " + found
	}
	return "Unexpected " + found
}

// fail gives up at the current token. expected may be empty.
func (p *parser) fail(expected string) {
	switch {
	case p.failure != nil:
	case p.attempts > 0:
		p.failure, p.failedAt = attempting, p.Start
	default:
		p.failure = &failure{p.Lexer, expected}
	}
	p.Stop()
}

func (p *parser) passLimit(cause string) {
	if p.cause == "" {
		p.cause = cause
	}
	p.fail("")
}

// enter counts a level of recursion. Its caller must call leave, and finds only EOF if the limit is passed.
func (p *parser) enter() {
	p.depth++
	if p.depth > mostDepth {
		p.passLimit(tooDeep)
	}
}

func (p *parser) leave() { p.depth-- }

func (p *parser) span() source.Span { return source.Span{File: p.file, Start: p.Start, End: p.End} }

func (p *parser) eat(kind jslex.Kind) bool {
	if p.Kind != kind {
		return false
	}
	p.Next()
	return true
}

var spellings = map[jslex.Kind]string{
	jslex.OpenParen: `"("`, jslex.CloseParen: `")"`, jslex.OpenBrace: `"{"`, jslex.CloseBrace: `"}"`, jslex.CloseBracket: `"]"`,
	jslex.Colon: `":"`, jslex.Semicolon: `";"`, jslex.Comma: `","`, jslex.Arrow: `"=>"`, jslex.Greater: `">"`, jslex.Equals: `"="`,
	jslex.Question: `"?"`, jslex.From: `"from"`, jslex.As: `"as"`, jslex.While: `"while"`, jslex.String: "a string",
}

// require fails unless the token is of a kind, and stays on it.
func (p *parser) require(kind jslex.Kind) bool {
	switch {
	case p.Kind == kind:
		return true
	case p.attempts > 0:
		p.fail("")
	default:
		p.fail(spellings[kind])
	}
	return false
}

func (p *parser) expect(kind jslex.Kind) {
	p.require(kind)
	p.Next()
}

// word takes a name or a keyword.
func (p *parser) word() {
	if !p.Kind.IsWord() {
		p.fail("a name")
	}
	p.Next()
}

// until is the condition of a loop over a list. It takes the token that closes the list.
func (p *parser) until(closing jslex.Kind) bool {
	if p.Kind != closing && p.Kind != jslex.EOF {
		return true
	}
	p.expect(closing)
	return false
}

// separator takes the comma after an item, unless the list closes.
func (p *parser) separator(closing jslex.Kind) {
	if !p.eat(jslex.Comma) {
		p.require(closing)
	}
}

// semicolon follows https://tc39.es/ecma262/#sec-automatic-semicolon-insertion.
func (p *parser) semicolon() {
	if !p.eat(jslex.Semicolon) && !p.endsStatement() {
		p.fail(`";"`)
	}
}

func (p *parser) endsStatement() bool {
	return p.NewLine || p.Kind == jslex.Semicolon || p.Kind == jslex.CloseBrace || p.Kind == jslex.EOF
}

// nextOnLine is the kind of the next token, or EOF if a line break comes first.
func (p *parser) nextOnLine() jslex.Kind {
	if next := p.Peek(); !next.NewLine {
		return next.Kind
	}
	return jslex.EOF
}
