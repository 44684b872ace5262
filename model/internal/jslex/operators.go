package jslex

import (
	"unicode/utf8"
)

type spelling struct {
	text string
	kind Kind
}

// operators has, for each first character, the longest spelling first.
var operators = [utf8.RuneSelf][]spelling{
	'.': {{"...", Ellipsis}, {".", Dot}},
	'=': {{"===", Same}, {"==", Same}, {"=>", Arrow}, {"=", Equals}},
	'!': {{"!==", Differs}, {"!=", Differs}, {"!", Bang}},
	'+': {{"++", Increment}, {"+=", Compound}, {"+", Plus}},
	'-': {{"--", Increment}, {"-=", Compound}, {"-", Minus}},
	'*': {{"**=", Compound}, {"**", Operator}, {"*=", Compound}, {"*", Star}},
	'/': {{"/*", Invalid}, {"/=", SlashEquals}, {"/", Slash}},
	'%': {{"%=", Compound}, {"%", Operator}},
	'^': {{"^=", Compound}, {"^", Operator}},
	'&': {{"&&=", LogicalAssign}, {"&&", And}, {"&=", Compound}, {"&", Ampersand}},
	'|': {{"||=", LogicalAssign}, {"||", Or}, {"|=", Compound}, {"|", Bar}},
	'?': {{"??=", LogicalAssign}, {"??", Nullish}, {"?.", QuestionDot}, {"?", Question}},
	'<': {{"<<=", Compound}, {"<<", ShiftLeft}, {"<=", Operator}, {"<", Less}},
	'>': {{">>>=", Compound}, {">>>", Operator}, {">>=", Compound}, {">>", Operator}, {">=", Operator}, {">", Greater}},
}

func operator(text string) (kind Kind, length int) {
	if text[0] >= utf8.RuneSelf {
		_, length = utf8.DecodeRuneInString(text)
		return Invalid, length
	}
	for _, s := range operators[text[0]] {
		if !startsWith(text, s.text) {
			continue
		}
		// In a?.5:1 the dot belongs to the number.
		if s.kind != QuestionDot || len(text) == 2 || text[2] < '0' || text[2] > '9' {
			return s.kind, len(s.text)
		}
	}
	return Invalid, 1
}

// startsWith knows that the first characters agree. For so few bytes a loop beats a call.
func startsWith(text, prefix string) bool {
	if len(text) < len(prefix) {
		return false
	}
	for i := 1; i < len(prefix); i++ {
		if text[i] != prefix[i] {
			return false
		}
	}
	return true
}

// ReadGreater reads on from a ">". Next gives that alone, since in a type each one closes a list.
func (l *Lexer) ReadGreater() {
	kind, length := operator(l.Text[l.Start:])
	l.Kind, l.End = kind, l.Start+length
}

// SplitLess cuts "<<" down to "<", for f<<T>() => T>().
func (l *Lexer) SplitLess() { l.Kind, l.End = Less, l.Start+1 }
