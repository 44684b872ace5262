package jsparse

import (
	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/jstree"
)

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
		node := p.wrap(jstree.Labelled)
		p.Next()
		p.statement()
		p.close(node)
		return
	}
	p.semicolon()
}

func (p *parser) expressionStatement() {
	p.sawCode = true
	p.expression(0)
	p.semicolon()
}

// control reads a statement that starts with a keyword or a brace, if one starts here. It closes the nodes that they open.
func (p *parser) control() bool {
	node := p.level()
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
		p.open(statementKinds[p.Kind])
		p.Next()
		condition := p.parenthesized()
		p.branch(p.given(p.run.perhaps(), condition, true))
	case jslex.Do:
		p.open(jstree.DoWhile)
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
	p.close(node)
	return true
}

var statementKinds = [...]jstree.Kind{
	jslex.While: jstree.While, jslex.With: jstree.With, jslex.Return: jstree.Return, jslex.Throw: jstree.Throw,
	jslex.Break: jstree.Break, jslex.Continue: jstree.Continue, jslex.Debugger: jstree.Block,
}

func (p *parser) jump() {
	kind := p.Kind
	p.open(statementKinds[kind])
	p.Next()
	hasOperand := !p.endsStatement()
	switch {
	case !hasOperand || kind == jslex.Debugger:
	case kind == jslex.Return || kind == jslex.Throw:
		p.expression(0)
	default:
		p.leaf(jstree.Name)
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
	node := p.open(jstree.Block)
	first, start := len(p.mentions), p.Start
	p.expect(jslex.OpenBrace)
	for p.until(jslex.CloseBrace) {
		p.statement()
	}
	p.noteBlock(first, start)
	p.close(node)
}

func (p *parser) parenthesized() value {
	p.expect(jslex.OpenParen)
	v := p.expression(0)
	p.expect(jslex.CloseParen)
	return v
}

// branch reads a statement that has a timing of its own.
func (p *parser) branch(run Run) {
	outer, node := p.run, p.level()
	if p.Kind != jslex.OpenBrace {
		// The statement may have no node of its own.
		p.open(jstree.Block)
	}
	p.run = run
	p.statement()
	p.close(node)
	p.run = outer
}

// ifStatement loops over "else if", of which generated code has thousands in a row.
func (p *parser) ifStatement() {
	outer := p.run
	for p.Kind == jslex.If {
		p.open(jstree.If)
		p.Next()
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
	p.open(jstree.For)
	p.Next()
	if p.Kind == jslex.Await {
		p.noteAwait(p.Start, false)
		p.Next()
	}
	s, outer := p.openScope(), p.run
	p.expect(jslex.OpenParen)
	if !p.variables(0, inForHead) {
		p.expressionUnless(jslex.Semicolon, inForHead)
	}
	hasItems := false
	switch {
	case p.eat(jslex.Of):
		p.become(jstree.ForOf)
		hasItems = p.expression(0).kind == filledArray
	case p.eat(jslex.In):
		p.become(jstree.ForIn)
		hasItems = p.expression(0).kind == filledArray
	default:
		p.expect(jslex.Semicolon)
		p.expressionUnless(jslex.Semicolon, 0)
		p.expect(jslex.Semicolon)
		p.run = outer.perhaps()
		p.expressionUnless(jslex.CloseParen, 0)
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

// expressionUnless reads a part of a for statement's head, which is left out if the token that ends it is here.
func (p *parser) expressionUnless(end jslex.Kind, where place) {
	if p.Kind == end {
		p.absent()
	} else {
		p.expression(where)
	}
}

func (p *parser) switchStatement() {
	p.open(jstree.Switch)
	p.Next()
	p.parenthesized()
	clause, hasClause := p.level(), false
	s, outer := p.openScope(), p.run
	p.run = outer.perhaps()
	p.expect(jslex.OpenBrace)
	for p.until(jslex.CloseBrace) {
		if p.Kind != jslex.Case && p.Kind != jslex.Default {
			if !hasClause {
				p.fail(`"case"`)
			}
			p.statement()
			continue
		}
		hasClause = true
		p.close(clause)
		p.open(jstree.Case)
		if p.eat(jslex.Case) {
			p.expression(beforeColon)
		} else {
			p.Next()
			p.absent()
		}
		p.expect(jslex.Colon)
	}
	p.run = outer
	p.closeScope(s, false)
}

func (p *parser) tryStatement() {
	p.open(jstree.Try)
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
		} else {
			p.absent()
		}
		p.statements()
		p.closeScope(s, false)
		p.run = run
	} else {
		p.absent()
		p.absent()
		p.require(jslex.Finally)
	}
	if p.eat(jslex.Finally) {
		p.block()
	}
}
