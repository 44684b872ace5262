package source

import (
	"fmt"
	"unicode"
	"unicode/utf8"
)

// NotUTF8 finds the first byte of a span that is no part of a UTF-8 character, or returns nil.
// Such text is in some code page, and which one cannot be told.
func (s Span) NotUTF8() *Error {
	text := s.Text()
	if utf8.ValidString(text) {
		return nil
	}
	at := 0
	for {
		r, size := utf8.DecodeRuneInString(text[at:])
		if r == utf8.RuneError && size == 1 {
			break
		}
		at += size
	}
	s.Start, s.End = s.Start+at, s.Start+at+1
	return &Error{Path: s.File.Path, Span: s, Cause: "this is not UTF-8; save the file as UTF-8", Unread: true}
}

// Lookalike names the character at the start of a span if it only looks like a space or a quote,
// as in text copied from a page or a word processor. Otherwise it is empty.
func (s Span) Lookalike() string {
	switch r, _ := utf8.DecodeRuneInString(s.File.Text[s.Start:]); {
	case r < utf8.RuneSelf:
	case unicode.In(r, unicode.Zs, unicode.Cf):
		return fmt.Sprintf("the invisible character %U is not allowed here; remove it or type a plain space", r)
	case unicode.In(r, unicode.Pi, unicode.Pf):
		return fmt.Sprintf("the curly quote %c is not allowed here; type a straight one", r)
	}
	return ""
}
