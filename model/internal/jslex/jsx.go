package jslex

import "strings"

// The grammar is https://facebook.github.io/jsx/.

// NextInTag is Next inside a JSX tag, where a name may have hyphens, and a string has line breaks and no escapes.
func (l *Lexer) NextInTag() {
	l.Next()
	switch rest := l.Text[l.Start:]; {
	case l.Kind.IsWord():
		for strings.HasPrefix(l.Text[l.End:], "-") {
			l.Kind, l.End = Name, nameEnd(l.Text, l.End+1)
		}
	case rest != "" && (rest[0] == '"' || rest[0] == '\''):
		l.Kind, l.End = Invalid, len(l.Text)
		if length := strings.IndexByte(rest[1:], rest[0]); length >= 0 {
			l.Kind, l.End = String, l.Start+length+2
		}
	}
}

// SkipText moves past the text among an element's children, to the next "<" or "{".
func (l *Lexer) SkipText() {
	l.PreviousEnd = l.End
	for at := l.End; at < len(l.Text); at++ {
		switch l.Text[at] {
		case '<':
			l.Kind, l.Start, l.End = Less, at, at+1
			return
		case '{':
			l.Kind, l.Start, l.End = OpenBrace, at, at+1
			return
		}
	}
	l.Stop()
}
