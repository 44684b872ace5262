package jsparse

import (
	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/jstree"
)

// The grammar is https://tc39.es/ecma262/#sec-ecmascript-language-expressions. A chain of operators is a loop,
// however long it is: to the record, precedence matters only for what may not run.

// place says what may end an expression or a type.
type place uint8

const (
	// inForHead ends it at "in".
	inForHead place = 1 << iota
	// beforeColon is between "?" and ":", or after "case".
	beforeColon
	// inDecorator ends it at "[", which starts the member's name.
	inDecorator
	// afterNew ends it at "(".
	afterNew
	// afterExtends is in the test of a conditional type, which cannot be one itself.
	afterExtends
	// beforeArrow is in the return type of an arrow function in Flow, which "=>" ends.
	beforeArrow
)

func (p *parser) expression(where place) value {
	v := p.assignment(where)
	if p.Kind != jslex.Comma {
		return v
	}
	node := p.wrap(jstree.Sequence)
	for p.eat(jslex.Comma) {
		v = p.assignment(where)
		if v.kind != truthy && v.kind != falsy {
			v = value{}
		}
	}
	p.close(node)
	return v
}

// assignment reads a chain of assignments and conditionals, both of which go on to the right.
func (p *parser) assignment(where place) value {
	p.enter()
	first := len(p.choices)
	v := p.disjunction(where)
	if v.kind != arrow && (p.Kind == jslex.Question || p.Kind.IsAssignment()) {
		v = p.chain(v, first, where)
	}
	p.leave()
	return v
}

// chain goes on from its first operand. first is where the parser's choices stood before that.
func (p *parser) chain(v value, first int, where place) value {
	outer, isAssigned, kept, nodes := p.run, false, first, p.level()
	for v.kind != arrow && (p.Kind == jslex.Question || p.Kind.IsAssignment()) {
		p.choices = p.choices[:kept]
		kind, before := p.Kind, p.run
		p.wrap(jstree.Assign)
		p.Next()
		switch kind {
		case jslex.Question:
			p.become(jstree.Conditional)
			p.run = p.given(before, v, true)
			kept = p.keepChoice(p.assignment(beforeColon), kept)
			p.expect(jslex.Colon)
			p.run = p.given(before, v, false)
		case jslex.LogicalAssign:
			p.run, isAssigned = before.perhaps(), true
		default:
			isAssigned = true
		}
		v = p.disjunction(where)
	}
	p.close(nodes)
	kept = p.keepChoice(v, kept)
	p.run = outer
	if isAssigned || kept == first {
		p.choices = p.choices[:first]
		return value{}
	}
	return value{kind: choice, start: int32(first), end: int32(kept)}
}

// keepChoice adds the strings that one branch may be to the kept choices, and drops any others that reading it left behind.
func (p *parser) keepChoice(branch value, kept int) int {
	switch {
	case p.run.Timing == Never:
		p.choices = p.choices[:kept]
	case branch.isText():
		p.choices = append(p.choices[:kept], branch)
	case branch.kind == choice:
		p.choices = append(p.choices[:kept], p.choices[branch.start:branch.end]...)
	default:
		p.choices = p.choices[:kept]
	}
	return len(p.choices)
}

// disjunction reads a chain of ||, ?? and &&.
func (p *parser) disjunction(where place) value {
	v := p.operation(where)
	if p.Kind < jslex.And || p.Kind > jslex.Nullish || v.kind == arrow {
		return v
	}
	outer := p.run
	v = p.conjunction(v, where)
	for p.Kind == jslex.Or || p.Kind == jslex.Nullish {
		if p.Kind == jslex.Nullish {
			v = value{}
		}
		node := p.wrap(jstree.Binary)
		p.Next()
		p.run = p.given(outer, v, false)
		v = p.logical(disjunction, v, p.conjunction(p.operation(where), where))
		p.close(node)
	}
	p.run = outer
	return v
}

// conjunction goes on from its first operand.
func (p *parser) conjunction(v value, where place) value {
	outer := p.run
	for p.Kind == jslex.And {
		node := p.wrap(jstree.Binary)
		p.Next()
		p.run = p.given(outer, v, true)
		v = p.logical(conjunction, v, p.operation(where))
		p.close(node)
	}
	p.run = outer
	return v
}

// operation reads a chain of the other binary operators. It knows the value of a sum of strings, and of one comparison.
func (p *parser) operation(where place) value {
	v := p.unary(where)
	nodes := p.level()
	for isFirst := true; v.kind != arrow; isFirst = false {
		if p.Kind == jslex.Greater {
			p.ReadGreater()
		}
		operator := p.Kind
		if (operator == jslex.As || operator == jslex.Satisfies) && p.TypeScript && !p.NewLine {
			p.Next()
			p.typ(0)
			if v.isText() {
				v.kind = cast
			}
			continue
		}
		if !operator.IsBinary() || operator == jslex.In && where&inForHead != 0 {
			break
		}
		if p.builds {
			p.wrapOperator(nodes)
		}
		p.Next()
		switch right := p.unary(where); {
		case operator == jslex.Plus && (v.kind == literal || v.kind == sum) && right.kind == literal:
			v.kind, v.end = sum, right.end
		case operator == jslex.Same && isFirst:
			v = p.equal(v, right)
		case operator == jslex.Differs && isFirst:
			v = p.not(p.equal(v, right))
		default:
			v = value{}
		}
	}
	p.close(nodes)
	return v
}

// unary reads the prefixes in a loop, and then their operand.
func (p *parser) unary(where place) value {
	if p.Kind == jslex.Name {
		return p.leftSide(where)
	}
	nots, others, last, nodes := 0, 0, jslex.EOF, p.level()
	for ; p.isPrefix(); p.Next() {
		p.open(jstree.Unary)
		last = p.Kind
		if last == jslex.Bang {
			nots++
		} else {
			others++
		}
	}
	if p.Kind == jslex.Yield && p.isGenerator {
		p.open(jstree.Unary)
		p.Next()
		if !p.NewLine && (p.eat(jslex.Star) || p.startsExpression()) {
			p.assignment(where)
		}
		p.close(nodes)
		// Like an arrow function, it ends its expression.
		return value{kind: arrow}
	}
	v := p.leftSide(where)
	p.close(nodes)
	switch {
	case last == jslex.Await && v.kind == promise:
		for i := v.start; i < v.end; i++ {
			p.requests[i].isFloating = false
		}
	case last == jslex.Typeof && v.kind == global:
		v = p.typeOf(v)
		others--
	}
	switch {
	case others > 0:
		return value{}
	case nots%2 == 1:
		return p.not(v)
	case nots > 0:
		return p.not(p.not(v))
	}
	return v
}

// isPrefix reports a unary operator, and notes an await.
func (p *parser) isPrefix() bool {
	switch p.Kind {
	case jslex.Bang, jslex.Tilde, jslex.Plus, jslex.Minus, jslex.Increment, jslex.Typeof, jslex.Void, jslex.Delete:
		return true
	case jslex.Await:
		return p.isAwaitOperator()
	}
	return false
}

// isAwaitOperator decides by the next token at the top level, where a script may have a variable of that name.
func (p *parser) isAwaitOperator() bool {
	if p.inFunction || p.awaitIsName {
		return p.isAsync
	}
	await := p.Lexer
	p.Next()
	next, hasOperand := p.Lexer, p.startsExpression()
	p.Lexer = await
	switch next.Kind {
	case jslex.Slash, jslex.SlashEquals, jslex.Less, jslex.Increment, jslex.Of:
		hasOperand = p.keywordSyntax != 0 || p.TypeScript
	case jslex.OpenParen, jslex.Template, jslex.TemplateHead, jslex.Plus, jslex.Minus:
		next.NewLine = true
	case jslex.OpenBracket:
		next.NewLine = next.NewLine || next.Peek().Kind != jslex.CloseBracket
	}
	if hasOperand {
		p.noteAwait(p.Start, next.NewLine)
	}
	return hasOperand
}

func (p *parser) startsExpression() bool {
	switch p.Kind {
	case jslex.String, jslex.Number, jslex.Template, jslex.TemplateHead, jslex.PrivateName, jslex.OpenParen, jslex.OpenBracket,
		jslex.OpenBrace, jslex.At, jslex.Bang, jslex.Tilde, jslex.Increment, jslex.Plus, jslex.Minus, jslex.Slash, jslex.SlashEquals,
		jslex.Less, jslex.Class, jslex.Delete, jslex.False, jslex.Function, jslex.Import, jslex.New, jslex.Null, jslex.Super,
		jslex.This, jslex.True, jslex.Typeof, jslex.Void:
		return true
	}
	return p.Kind.IsName()
}
