package cjsnames

import "github.com/mapview-app/mapview/model/internal/jslex"

// nesting follows the brackets, and tells a regular expression from a division by the tokens before it, as Node's detection does.
type nesting struct {
	// open has the token before each open bracket, or TemplateHead for a substitution.
	open []jslex.Kind
	// closed is the entry of the bracket that closed last.
	closed  jslex.Kind
	inClass bool
	// afterDot is true if the previous token is a property's name, and isProperty if the current one is.
	afterDot, isProperty bool
}

func (n *nesting) depth() int { return len(n.open) }

// follow takes note of the current token, and reads it again if it is a regular expression or part of a template.
func (n *nesting) follow(l *jslex.Lexer, previous jslex.Kind) {
	n.afterDot, n.isProperty = n.isProperty, previous == jslex.Dot
	switch l.Kind {
	case jslex.Class:
		n.inClass = !n.isProperty
	case jslex.TemplateHead:
		n.open = append(n.open, jslex.TemplateHead)
	case jslex.OpenParen, jslex.OpenBrace:
		if l.Kind == jslex.OpenBrace && n.inClass {
			previous, n.inClass = jslex.Class, false
		} else if previous == jslex.TemplateHead || n.afterDot {
			previous = jslex.Name
		}
		n.open = append(n.open, previous)
	case jslex.CloseParen, jslex.CloseBrace:
		n.close(l)
	case jslex.Slash, jslex.SlashEquals:
		if n.startsRegexp(previous) {
			l.ReadRegexp()
		}
	}
}

func (n *nesting) close(l *jslex.Lexer) {
	if len(n.open) == 0 {
		l.Kind = jslex.Invalid
		return
	}
	n.closed, n.open = n.open[len(n.open)-1], n.open[:len(n.open)-1]
	if n.closed == jslex.TemplateHead {
		l.ReadTemplate()
	}
	if l.Kind == jslex.TemplateHead {
		n.open = append(n.open, jslex.TemplateHead)
	}
}

func (n *nesting) startsRegexp(previous jslex.Kind) bool {
	switch previous {
	case jslex.CloseParen:
		return n.closed == jslex.If || n.closed == jslex.While || n.closed == jslex.For
	case jslex.CloseBrace:
		switch n.closed {
		case jslex.Semicolon, jslex.CloseParen, jslex.Arrow, jslex.Class, jslex.Catch, jslex.Finally, jslex.Else:
			return true
		}
		return false
	case jslex.String, jslex.Number, jslex.Regexp, jslex.Template, jslex.PrivateName, jslex.CloseBracket, jslex.Increment,
		jslex.This, jslex.Super, jslex.True, jslex.False, jslex.Null:
		return false
	}
	return !previous.IsWord() || !n.afterDot && (!previous.IsName() || previous == jslex.Await || previous == jslex.Yield)
}
