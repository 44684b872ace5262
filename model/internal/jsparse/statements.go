package jsparse

import "github.com/mapview-app/mapview/model/internal/jslex"

// statement is https://tc39.es/ecma262/#sec-ecmascript-language-statements-and-declarations.
func (p *parser) statement() {
	p.enter()
	defer p.leave()
	switch p.Kind {
	case jslex.Import:
		if next := p.Peek().Kind; next != jslex.OpenParen && next != jslex.Dot {
			p.importDeclaration(0)
			return
		}
	case jslex.Export:
		p.exportDeclaration()
		return
	}
	p.sawCode = true
	if p.declaration(0) || p.control() {
		return
	}
	first := p.Lexer
	p.expression(0)
	isLabel := p.Kind == jslex.Colon && first.Kind.IsName() && first.End == p.PreviousEnd
	if isLabel {
		p.Next()
		p.statement()
		return
	}
	p.semicolon()
}

func (p *parser) expressionStatement() {
	p.sawCode = true
	p.expression(0)
	p.semicolon()
}

// control reads a statement that starts with a keyword or a brace, if one starts here.
func (p *parser) control() bool {
	switch p.Kind {
	case jslex.OpenBrace:
		p.block()
	case jslex.Semicolon:
		p.Next()
	case jslex.If:
		p.ifStatement()
	case jslex.For:
		p.forStatement()
	case jslex.While, jslex.With:
		p.Next()
		condition := p.parenthesized()
		p.branch(p.given(p.run.perhaps(), condition, true))
	case jslex.Do:
		p.Next()
		p.branch(p.run.perhaps())
		p.expect(jslex.While)
		p.parenthesized()
		p.eat(jslex.Semicolon)
	case jslex.Switch:
		p.switchStatement()
	case jslex.Try:
		p.tryStatement()
	case jslex.Return, jslex.Throw, jslex.Break, jslex.Continue, jslex.Debugger:
		p.jump()
	default:
		return false
	}
	return true
}

func (p *parser) jump() {
	kind := p.Kind
	p.Next()
	hasOperand := !p.endsStatement()
	switch {
	case !hasOperand || kind == jslex.Debugger:
	case kind == jslex.Return || kind == jslex.Throw:
		p.expression(0)
	default:
		p.word()
	}
	p.mayHaveLeft = p.mayHaveLeft || p.run.Timing != Never && (kind == jslex.Return || kind == jslex.Break && hasOperand)
	p.semicolon()
}

func (p *parser) block() {
	s := p.openScope()
	p.statements()
	p.closeScope(s, false)
}

func (p *parser) statements() {
	p.expect(jslex.OpenBrace)
	for p.until(jslex.CloseBrace) {
		p.statement()
	}
}

func (p *parser) parenthesized() value {
	p.expect(jslex.OpenParen)
	v := p.expression(0)
	p.expect(jslex.CloseParen)
	return v
}

// branch reads a statement that has a timing of its own.
func (p *parser) branch(run Run) {
	outer := p.run
	p.run = run
	p.statement()
	p.run = outer
}

// ifStatement loops over "else if", of which generated code has thousands in a row.
func (p *parser) ifStatement() {
	outer := p.run
	for p.eat(jslex.If) {
		condition := p.parenthesized()
		p.branch(p.given(p.run, condition, true))
		if !p.eat(jslex.Else) {
			break
		}
		p.run = p.given(p.run, condition, false)
		if p.Kind != jslex.If {
			p.statement()
			break
		}
	}
	p.run = outer
}

func (p *parser) forStatement() {
	p.Next()
	if p.Kind == jslex.Await {
		p.noteAwait(p.Start, false)
		p.Next()
	}
	s, outer := p.openScope(), p.run
	p.expect(jslex.OpenParen)
	if how, ok := p.variableKeyword(); ok {
		p.variables(how, inForHead)
	} else if p.Kind != jslex.Semicolon {
		p.expression(inForHead)
	}
	hasItems := false
	if p.eat(jslex.Of) || p.eat(jslex.In) {
		hasItems = p.expression(0).kind == filledArray
	} else {
		p.expect(jslex.Semicolon)
		if p.Kind != jslex.Semicolon {
			p.expression(0)
		}
		p.expect(jslex.Semicolon)
		p.run = outer.perhaps()
		if p.Kind != jslex.CloseParen {
			p.expression(0)
		}
	}
	p.expect(jslex.CloseParen)
	// In a block, a break or a continue may skip the rest.
	if hasItems && p.Kind != jslex.OpenBrace {
		p.branch(outer)
	} else {
		p.branch(outer.perhaps())
	}
	p.run = outer
	p.closeScope(s, false)
}

func (p *parser) switchStatement() {
	p.Next()
	p.parenthesized()
	s, outer := p.openScope(), p.run
	p.run = outer.perhaps()
	p.expect(jslex.OpenBrace)
	for p.until(jslex.CloseBrace) {
		switch {
		case p.eat(jslex.Case):
			p.expression(beforeColon)
			p.expect(jslex.Colon)
		case p.eat(jslex.Default):
			p.expect(jslex.Colon)
		default:
			p.statement()
		}
	}
	p.run = outer
	p.closeScope(s, false)
}

func (p *parser) tryStatement() {
	p.Next()
	outer, run := p.frame, p.run
	tried := p.openFrame(frame{})
	p.block()
	p.frame = outer
	if p.eat(jslex.Catch) {
		p.frames[tried].catches, p.run = true, run.perhaps()
		s := p.openScope()
		if p.Kind == jslex.OpenParen {
			p.parameters()
		}
		p.statements()
		p.closeScope(s, false)
		p.run = run
	} else {
		p.require(jslex.Finally)
	}
	if p.eat(jslex.Finally) {
		p.block()
	}
}
