package jsparse

import "github.com/mapview-app/mapview/model/internal/jslex"

// match follows https://flow.org/en/docs/match/. It stands on that word, and reads nothing if that is a function's name.
func (p *parser) match(isStatement bool) bool {
	isMatch := p.nextOnLine() == jslex.OpenParen && p.attempt(asMatch, func() bool {
		p.Next()
		p.call(value{})
		return !p.NewLine && p.eat(jslex.OpenBrace)
	})
	if !isMatch {
		return false
	}
	outer := p.run
	p.run = outer.perhaps()
	for p.until(jslex.CloseBrace) {
		p.matchPattern()
		if p.eat(jslex.If) {
			p.parenthesized()
		}
		p.expect(jslex.Arrow)
		if isStatement && p.Kind == jslex.OpenBrace {
			p.block()
		} else {
			p.assignment(0)
		}
		if !p.eat(jslex.Comma) {
			p.eat(jslex.Semicolon)
		}
	}
	p.run = outer
	return true
}

// matchPattern steps over a pattern, which has names and literals but no code.
func (p *parser) matchPattern() {
	for isMember := false; p.Kind != jslex.Arrow && p.Kind != jslex.EOF; p.Next() {
		if p.Kind == jslex.If && p.Peek().Kind == jslex.OpenParen {
			return
		}
		if p.Kind.IsName() && !isMember {
			p.useName(p.Start, p.End)
		}
		isMember = p.Kind == jslex.Dot
	}
}
