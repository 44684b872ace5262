package script

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/evanw/esbuild/pkg/api"
	"github.com/tdewolff/parse/v2"
	"github.com/tdewolff/parse/v2/js"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/source"
)

// findTypeImports adds what esbuild drops with the types, and has no option to keep. The forms are few, so tokens suffice.
func findTypeImports(blocks []block) {
	blocks = slices.DeleteFunc(blocks, func(b block) bool { return b.loader != api.LoaderTS && b.loader != api.LoaderTSX || b.scan.Err != nil })
	for i, written := range parallel.Map(blocks, func(b block) []Import { return outlineOf(b.Span).imports }) {
		scan := blocks[i].scan
		for _, found := range written {
			isSame := func(other Import) bool {
				return other.At.Start == found.At.Start || other.Specifier == found.Specifier
			}
			if !slices.ContainsFunc(scan.Imports, isSame) && !slices.ContainsFunc(scan.TypeOnly, isSame) {
				scan.TypeOnly = append(scan.TypeOnly, found)
			}
		}
	}
}

// AmbientModules lists the names and patterns that a declaration file brings into being by "declare module".
// In a file that is a module itself, those words only add to a module that must exist.
func AmbientModules(file *source.File) []string {
	if o := outlineOf(file.Whole()); !o.isModule {
		return o.declared
	}
	return nil
}

// outline is what the tokens of TypeScript say about modules.
type outline struct {
	imports  []Import
	declared []string
	isModule bool
}

func outlineOf(code source.Span) outline {
	var o outline
	// before has the last tokens, the nearest first. inClause is set from an import or export at the top to its specifier.
	var before [3]string
	depth, inClause := 0, false
	tokens(code.Text(), func(kind js.TokenType, text string, end int) {
		switch kind {
		case js.OpenBraceToken, js.OpenParenToken:
			depth++
		case js.CloseBraceToken, js.CloseParenToken:
			depth = max(depth-1, 0)
		case js.ImportToken, js.ExportToken:
			if depth == 0 && before[0] != "." {
				inClause = true
			}
		case js.StringToken:
			found := Import{Specifier: text[1:max(len(text)-1, 1)], Kind: Static, At: source.Span{File: code.File, Start: code.Start + end - len(text), End: code.Start + end}}
			switch {
			case before[0] == "module" && before[1] == "declare":
				o.declared = append(o.declared, found.Specifier)
			case before[0] == "from" && inClause && !strings.HasPrefix(code.Text()[end:], "<"), before[0] == "(" && before[1] == "import" && before[2] != "." && isClosed(code.Text()[end:]):
				found.Kind = kindByAttribute(code.Text()[end:])
				o.imports = append(o.imports, found)
			case before == [3]string{"(", "require", "="} && inClause:
				found.Kind = Require
				o.imports = append(o.imports, found)
			}
		}
		if (before[0] == "import" || before[0] == "export") && inClause && text != "(" {
			o.isModule = true
		}
		inClause = inClause && continuesClause(kind, text)
		before = [3]string{text, before[0], before[1]}
	})
	return o
}

func continuesClause(kind js.TokenType, text string) bool {
	switch text {
	case "const", "let", "var", "function", "class":
		return false
	}
	return js.IsIdentifierName(kind) || len(text) == 1 && strings.ContainsAny(text, "{},*=(")
}

// isClosed tells import("a") from import("a" + b).
func isClosed(rest string) bool {
	rest = strings.TrimLeft(rest, " \t\r\n")
	return strings.HasPrefix(rest, ")") || strings.HasPrefix(rest, ",")
}

// kindByAttribute reads "resolution-mode", which makes a type's import resolve as a require or an import() would.
func kindByAttribute(rest string) ImportKind {
	line, _, _ := strings.Cut(rest[:min(len(rest), 80)], "\n")
	_, value, isSet := strings.Cut(line, "resolution-mode")
	switch {
	case !isSet:
		return Static
	case strings.HasPrefix(strings.TrimLeft(value, `"': `), "require"):
		return Require
	}
	return Dynamic
}

// tokens visits all but space and comments. It steps over what is no token, as the text in JSX may be.
func tokens(code string, visit func(kind js.TokenType, text string, end int)) {
	input := parse.NewInputString(code)
	lexer, last := js.NewLexer(input), js.SemicolonToken
	for start := 0; start < len(code); start = input.Offset() {
		kind, _ := lexer.Next()
		if (kind == js.DivToken || kind == js.DivEqToken) && startsValue(last) {
			kind, _ = lexer.RegExp()
		}
		switch kind {
		case js.WhitespaceToken, js.LineTerminatorToken, js.CommentToken, js.CommentLineTerminatorToken:
		case js.ErrorToken:
			if input.Offset() <= start {
				input.Move(start + 1 - input.Offset())
			}
			input.Skip()
		default:
			end := min(input.Offset(), len(code))
			visit(kind, code[start:end], end)
			last = kind
		}
	}
}

// startsValue reports whether a slash after a token opens a regular expression. After "<" it closes a JSX element.
func startsValue(last js.TokenType) bool {
	switch last {
	case js.CloseParenToken, js.CloseBracketToken, js.CloseBraceToken, js.LtToken, js.IncrToken, js.DecrToken, js.ThisToken:
		return false
	}
	return js.IsPunctuator(last) || js.IsOperator(last) || js.IsReservedWord(last)
}

var typeClause = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\b(?:import|export)\s+type\s*(?:[{*][^'"]*|[\w$]+\s*(?:from|=\s*require\s*\())\s*$|\bimport\s*\(\s*$`)
})

// SaysType reports whether one of a Scan's TypeOnly imports is written as one. The others are dropped only because
// no name of theirs is used as a value, which a tool may or may not go by.
func (i Import) SaysType() bool {
	const longestClause = 4 << 10
	return typeClause().MatchString(i.At.File.Text[max(i.At.Start-longestClause, 0):i.At.Start])
}
