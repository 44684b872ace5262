// Package script reads JavaScript and TypeScript sources, without running them.
package script

import (
	"bytes"
	"path"
	"slices"

	"github.com/evanw/esbuild/pkg/api"
	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/js"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// MaxSize is the largest source file that mapview reads.
const MaxSize = 256 << 20

// Syntax is what a file's text says about its format.
type Syntax struct {
	// Module names a construct that CommonJS cannot have, such as "an import statement". It is empty if there is none.
	Module string
	IsWasm bool

	awaits bool
	err    error
}

var syntaxOf = tree.NewFact(func(file *tree.Node) Syntax {
	text, err := file.Bytes(MaxSize)
	if err != nil {
		return Syntax{err: err}
	}
	syntax := Syntax{err: errTooDeep}
	if ext := path.Ext(file.Name()); ext != ".ts" && ext != ".mts" {
		syntax = Detect(text)
	} else if !isTooDeep(string(text)) {
		syntax = Detect(stripTypes(text))
	}
	if syntax.err != nil {
		syntax.err = &source.Error{Path: file.Path(), Cause: syntax.err.Error(), Unread: true}
	}
	return syntax
})

// SyntaxOf reads a file's syntax.
func SyntaxOf(file *tree.Node) (Syntax, error) {
	syntax := syntaxOf.Of(file)
	return syntax, syntax.err
}

// AwaitsAtTop reports whether a file has an await outside every function.
func AwaitsAtTop(file *tree.Node) bool { return syntaxOf.Of(file).awaits }

// stripTypes removes what Node's type stripping does, and nothing else. It leaves text that it cannot parse as it is.
func stripTypes(text []byte) []byte {
	result := api.Transform(string(text), api.TransformOptions{
		Loader:      api.LoaderTS,
		TsconfigRaw: `{"compilerOptions":{"verbatimModuleSyntax":true}}`,
		LogLevel:    api.LogLevelSilent,
	})
	if len(result.Errors) > 0 {
		return text
	}
	return result.Code
}

// wrapperNames are the parameters of the function in which Node wraps CommonJS. Only a module can declare them again.
var wrapperNames = []string{"require", "module", "exports", "__filename", "__dirname"}

// Detect is Node's DETECT_MODULE_SYNTAX.
func Detect(text []byte) Syntax {
	if bytes.HasPrefix(text, []byte("\x00asm")) {
		return Syntax{IsWasm: true}
	}
	text = bytes.TrimPrefix(text, []byte("\uFEFF"))
	if !mayBeModule(text) {
		return Syntax{}
	}
	if isTooDeep(string(text)) {
		return Syntax{err: errTooDeep}
	}
	program, err := js.Parse(parse.NewInputBytes(slices.Clip(text)), js.Options{})
	if err != nil {
		return Syntax{Module: firstModuleToken(beforeFirstError(text))}
	}
	var found finder
	js.Walk(&found, program)
	for _, declared := range program.Declared {
		if name := string(declared.Data); found.Module == "" && declared.Decl == js.LexicalDecl && slices.Contains(wrapperNames, name) {
			found.Module = "its own declaration of " + name
		}
	}
	return found.Syntax
}

// mayBeModule spares most CommonJS files the parser, by looking for the words without which no module syntax exists.
func mayBeModule(text []byte) bool {
	if hasWord(text, "import") || hasWord(text, "export") || hasWord(text, "await") {
		return true
	}
	if !hasWord(text, "const") && !hasWord(text, "let") && !hasWord(text, "class") {
		return false
	}
	// A name that is only ever called or has a property read is not being declared.
	return slices.ContainsFunc(wrapperNames, func(name string) bool {
		return hasWordWhere(text, name, func(before, after byte) bool { return before != '.' && after != '(' && after != '.' }) ||
			bytes.Contains(text, []byte("..."+name))
	})
}

func hasWord(text []byte, word string) bool {
	return hasWordWhere(text, word, func(byte, byte) bool { return true })
}

func hasWordWhere(text []byte, word string, fits func(before, after byte) bool) bool {
	for from := 0; ; {
		at := bytes.Index(text[from:], []byte(word))
		if at < 0 {
			return false
		}
		start := from + at
		from = start + len(word)
		var before, after byte
		if start > 0 {
			before = text[start-1]
		}
		if from < len(text) {
			after = text[from]
		}
		if !isWordByte(before) && !isWordByte(after) && fits(before, after) {
			return true
		}
	}
}

func isWordByte(c byte) bool {
	return c == '_' || c == '$' || '0' <= c && c <= '9' || 'a' <= c|0x20 && c|0x20 <= 'z'
}

type finder struct {
	Syntax
	functions int
	// templates counts the open template literals. Node does not recognise V8's error for an await inside one.
	templates int
}

func (f *finder) Enter(n js.INode) js.IVisitor {
	switch n := n.(type) {
	case *js.ImportStmt:
		f.found("an import statement")
	case *js.ExportStmt:
		f.found("an export statement")
	case *js.ImportMetaExpr:
		f.found("import.meta")
	case *js.FuncDecl, *js.ArrowFunc, *js.MethodDecl, *js.Field:
		f.functions++
	case *js.ForOfStmt:
		f.await(n.Await, true)
	case *js.TemplateExpr:
		f.templates++
	case *js.UnaryExpr:
		f.await(n.Op == js.AwaitToken, f.templates == 0 && !readsAsCall(n.X))
	}
	return f
}

func (f *finder) Exit(n js.INode) {
	switch n.(type) {
	case *js.FuncDecl, *js.ArrowFunc, *js.MethodDecl, *js.Field:
		f.functions--
	case *js.TemplateExpr:
		f.templates--
	}
}

func (f *finder) found(construct string) {
	if f.Module == "" {
		f.Module = construct
	}
}

func (f *finder) await(isAwait, onlyInModules bool) {
	if isAwait && f.functions == 0 {
		if f.awaits = true; onlyInModules {
			f.found("a top-level await")
		}
	}
}

// readsAsCall reports whether "await" before this operand is also valid CommonJS, as in await (x), which calls a function.
func readsAsCall(operand js.IExpr) bool {
	switch operand := operand.(type) {
	case *js.GroupExpr:
		return true
	case *js.TemplateExpr:
		return operand.Tag == nil
	case *js.UnaryExpr:
		return operand.Op == js.NegToken || operand.Op == js.PosToken
	case *js.ArrayExpr:
		return len(operand.List) > 0
	case *js.CallExpr:
		return readsAsCall(operand.X)
	case *js.DotExpr:
		return readsAsCall(operand.X)
	case *js.IndexExpr:
		return readsAsCall(operand.X)
	}
	return false
}

// beforeFirstError is as much of a text as V8 reads before it gives up. esbuild says where, since it knows the newest syntax.
func beforeFirstError(text []byte) []byte {
	faults := api.Transform(string(text), api.TransformOptions{LogLevel: api.LogLevelSilent}).Errors
	if len(faults) == 0 || faults[0].Location == nil {
		return text
	}
	at, starts := faults[0].Location, lineStarts(string(text))
	return text[:min(starts[min(at.Line, len(starts))-1]+at.Column+at.Length, len(text))]
}

// firstModuleToken looks for an import or export statement, or import.meta, in text that does not parse.
func firstModuleToken(text []byte) string {
	lexer := js.NewLexer(parse.NewInputBytes(slices.Clip(text)))
	previous, keyword := js.SemicolonToken, js.ErrorToken
	for {
		token, _ := lexer.Next()
		if (token == js.DivToken || token == js.DivEqToken) && !endsExpression(previous) {
			token, _ = lexer.RegExp()
		}
		isName := token == js.OpenParenToken || token == js.ColonToken
		switch {
		case token == js.WhitespaceToken, token == js.LineTerminatorToken, token == js.CommentToken, token == js.CommentLineTerminatorToken:
			continue
		case keyword == js.ImportToken && token == js.DotToken:
			return "import.meta"
		case keyword == js.ImportToken && !isName:
			return "an import statement"
		case keyword == js.ExportToken && !isName:
			return "an export statement"
		case token == js.ErrorToken:
			return ""
		}
		if keyword = token; previous == js.DotToken {
			keyword = js.ErrorToken
		}
		previous = token
	}
}

func endsExpression(token js.TokenType) bool {
	return js.IsIdentifier(token) || js.IsNumeric(token) || token == js.StringToken || token == js.ThisToken ||
		token == js.CloseParenToken || token == js.CloseBracketToken
}
