package jsparse

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/source"
)

// Call is a call of a whole module, if Member is empty, or of one of its members. To read a property of a member counts, since that throws as well.
type Call struct {
	Member string
	At     source.Span
}

// mention is a name where it is used or declared. Only Calls has the parser keep them.
type mention struct {
	start, end int
	// value is where the variable's first value starts. It is 0 for a use, and none for any other declaration.
	value int
	// key is the property that a pattern takes for the variable.
	key string
	// block is the innermost around a declaration. It is zero at the top of the file.
	block offsets
}

type offsets struct{ start, end int }

func (o offsets) mayHold(at int) bool { return o.end == 0 || o.start <= at && at < o.end }

// Calls lists what a file calls of a module that it requires, awaits, or imports as a namespace.
// It leaves out a variable that is declared twice in its block or assigned again, and whatever the code also looks at without calling it.
func Calls(r Request, dialect Dialect) []Call {
	p := parsers.Get().(*parser)
	defer p.release()
	dialect.keepsMentions = true
	p.read(r.At.File.Whole(), dialect, nil, false)
	if p.failure != nil {
		return nil
	}
	if r.Kind == Static {
		if at := slices.IndexFunc(r.Names, func(b Binding) bool { return b.Name == "*" }); at >= 0 && !r.ReExports {
			return p.callsThrough(r.Names[at].As, "", 0, offsets{})
		}
		return nil
	}
	start := startOfValue(r)
	l := jslex.Start(p.file.Text, r.At.End)
	if start < 0 || l.Kind != jslex.CloseParen {
		return nil
	}
	l.Next()
	opening, isAwaitedWhole := openingBefore(p.file.Text[:start])
	if isAwaitedWhole = isAwaitedWhole && r.Kind == Dynamic && l.Kind == jslex.CloseParen; isAwaitedWhole {
		start = opening
		l.Next()
	}
	call, isCall, after := callAfter(l)
	if r.Kind == Dynamic && !isAwaitedWhole && (isCall || call != "") {
		// That is a member of the promise.
		return nil
	}
	if isCall {
		return []Call{{call, r.At}}
	}
	if !after.NewLine && after.Kind != jslex.Semicolon && after.Kind != jslex.Comma && after.Kind != jslex.EOF || after.Kind == jslex.Dot || after.Kind.IsBinary() {
		return nil
	}
	var calls []Call
	for _, m := range p.mentions {
		if m.value == start && (m.key == "" || call == "") {
			calls = append(calls, p.callsThrough(p.file.Text[m.start:m.end], m.key+call, 1, m.block)...)
		}
	}
	return calls
}

// startOfValue is the offset of "require", or of the "await" before an import(). It is -1 for any other request.
func startOfValue(r Request) int {
	before := r.At.File.Text[:r.At.Start]
	if r.Kind == Require {
		return strings.LastIndex(before, "require")
	}
	if keyword := strings.LastIndex(before, "import"); r.Kind == Dynamic && keyword >= 0 {
		if rest, isAwaited := strings.CutSuffix(strings.TrimRight(before[:keyword], " \t\r\n"), "await"); isAwaited {
			return len(rest)
		}
	}
	return -1
}

// openingBefore finds a parenthesis at the end of a text, unless that starts the arguments of a call.
func openingBefore(text string) (at int, isFound bool) {
	before, isFound := strings.CutSuffix(strings.TrimRight(text, " \t\r\n"), "(")
	return len(before), isFound && !endsInName(before) && !strings.HasSuffix(before, ")") && !strings.HasSuffix(before, ">")
}

// callAfter reads what follows a value: a member's name, if there is one, and whether that is called.
func callAfter(l jslex.Lexer) (member string, isCall bool, after jslex.Lexer) {
	if l.Kind == jslex.Dot && l.Peek().Kind.IsWord() {
		l.Next()
		member = l.Token()
		l.Next()
	}
	return member, l.Kind == jslex.OpenParen || l.Kind.IsTemplate(), l
}

// callsThrough follows a variable that holds the module, or the given member of it.
func (p *parser) callsThrough(variable, member string, declarations int, block offsets) (calls []Call) {
	lookedAt := map[string]bool{}
	for _, m := range p.mentions {
		if p.file.Text[m.start:m.end] != variable || !block.mayHold(m.start) {
			continue
		}
		if m.value != 0 {
			declarations--
			continue
		}
		called, isCall, after := callAfter(jslex.Start(p.file.Text, m.end))
		before := strings.TrimRight(p.file.Text[:m.start], " \t!")
		isCall = isCall || strings.HasSuffix(before, "new") || strings.HasSuffix(before, "extends")
		// An element's type is called too, once it is rendered.
		isCall = isCall || called != "" && p.JSX && m.start > 0 && p.file.Text[m.start-1] == '<' && !endsInName(p.file.Text[:m.start-1])
		switch {
		case strings.HasSuffix(before, "<typeof"):
			// That is a type, and no test.
		case called == "" && after.Kind.IsAssignment():
			return nil
		case !isCall && called == "":
			// It is passed on, unless it is tested.
			lookedAt[member] = lookedAt[member] || strings.HasSuffix(before, "typeof") || strings.HasSuffix(before, "if (") || after.Kind == jslex.Question || after.Kind == jslex.And || after.Kind == jslex.Or
		case member != "":
			// A member of what is undefined throws as well.
			calls = append(calls, Call{member, source.Span{File: p.file, Start: m.start, End: m.end}})
		case isCall, after.Kind == jslex.Dot:
			calls = append(calls, Call{called, source.Span{File: p.file, Start: m.start, End: m.end}})
		default:
			lookedAt[called] = true
		}
	}
	if declarations != 0 || lookedAt[""] || lookedAt["__esModule"] || lookedAt["default"] {
		return nil
	}
	return slices.DeleteFunc(calls, func(c Call) bool { return lookedAt[c.Member] })
}

// noteBlock gives the block that has just ended to the declarations in it, which are among the mentions from first on.
func (p *parser) noteBlock(first, start int) {
	for i := first; i < len(p.mentions); i++ {
		if m := &p.mentions[i]; m.value != 0 && m.block.end == 0 {
			m.block = offsets{start, p.Start}
		}
	}
}

// noteValue gives the variables of one declarator, which are the mentions from first on, their value at the current token.
func (p *parser) noteValue(first int, isPattern bool) {
	for i := first; i < len(p.mentions); i++ {
		if m := &p.mentions[i]; m.value == none && isPattern == (m.key != "") {
			m.value = p.Start
		}
	}
}

func endsInName(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(text)
	return unicode.IsLetter(last) || unicode.IsDigit(last)
}
