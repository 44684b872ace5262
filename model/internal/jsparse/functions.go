package jsparse

import (
	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/jstree"
)

// The grammar is https://tc39.es/ecma262/#sec-ecmascript-language-functions-and-classes.

// opened is what a function's end puts back.
type opened struct {
	scope
	context
}

func (p *parser) openFunction(isAsync, isGenerator bool) opened {
	o := opened{p.openScope(), p.context}
	p.openFrame(frame{isLazy: true, isDeferred: isAsync || isGenerator})
	p.inFunction, p.isAsync, p.isGenerator, p.inTemplate = true, isAsync, isGenerator, false
	return o
}

func (p *parser) closeFunction(o opened) value {
	v := value{kind: function, index: p.frame}
	p.closeScope(o.scope, true)
	p.context = o.context
	return v
}

func (p *parser) function(how declaring, isDeclaration bool) value {
	isAsync := p.eat(jslex.Async)
	p.Next()
	isGenerator := p.eat(jslex.Star)
	node := p.openFunctionNode(jstree.Function, isAsync, isGenerator)
	if p.Kind.IsName() {
		p.nameFunction()
	}
	if isDeclaration && (how&nameless == 0 || p.Kind.IsName()) {
		p.declare(how)
	}
	o := p.openFunction(isAsync, isGenerator)
	if !isDeclaration && p.Kind.IsName() {
		p.declare(0)
	}
	p.signatureAndBody(isDeclaration)
	p.close(node)
	p.dropIfBodiless()
	return p.closeFunction(o)
}

// signatureAndBody lets an overload or an abstract method end without a body, if mayLackBody.
func (p *parser) signatureAndBody(mayLackBody bool) {
	if p.TypeScript {
		p.typeParameters()
	}
	p.parameters()
	if p.TypeScript {
		p.result(0)
	}
	if mayLackBody && p.TypeScript && p.Kind != jslex.OpenBrace {
		p.semicolon()
		return
	}
	p.statements()
}

func (p *parser) parameters() {
	node := p.open(jstree.Array)
	p.expect(jslex.OpenParen)
	for p.until(jslex.CloseParen) {
		if p.TypeScript {
			p.decorators()
			for (p.Kind == jslex.Modifier || p.Kind == jslex.Readonly) && p.Peek().Kind.IsName() {
				p.noteFirst(&p.notErasableAt)
				p.Next()
			}
		}
		item, _ := p.restOrSpread()
		if p.TypeScript && p.eat(jslex.This) {
			p.annotation()
			p.close(item)
			p.separator(jslex.CloseParen)
			continue
		}
		p.binding(0)
		if p.TypeScript {
			p.eat(jslex.Question)
			p.annotation()
		}
		p.defaultValue()
		p.close(item)
		p.separator(jslex.CloseParen)
	}
	p.close(node)
}

// arrowFunction reads one that starts here with "(" or "<", after "async" if isAsync. It reads nothing if there is none.
func (p *parser) arrowFunction(isAsync bool, where place) (v value, ok bool) {
	if !p.mayStartArrow() {
		return v, false
	}
	var o opened
	needsColon, node := false, p.level()
	head := func() bool {
		p.openFunctionNode(jstree.Arrow, isAsync, false)
		o = p.openFunction(isAsync, false)
		if p.TypeScript {
			p.typeParameters()
		}
		p.parameters()
		if p.TypeScript && p.Kind == jslex.Colon {
			needsColon = where&beforeColon != 0
			p.result(beforeArrow)
		}
		if !p.eat(jslex.Arrow) {
			return false
		}
		// In a ? (b) : c => d, TypeScript sees a return type only if the conditional still gets its colon.
		if needsColon {
			v = p.arrowBody(o, where)
			return p.Kind == jslex.Colon
		}
		return true
	}
	if !p.attempt(asArrow, head) {
		return value{}, false
	}
	if !needsColon {
		v = p.arrowBody(o, where)
	}
	p.close(node)
	return v, true
}

// mayStartArrow spares most parentheses an attempt.
func (p *parser) mayStartArrow() bool {
	if p.Kind != jslex.OpenParen {
		return true
	}
	l := p.Peek()
	switch {
	case l.Kind == jslex.CloseParen, l.Kind == jslex.Ellipsis, l.Kind == jslex.OpenBrace, l.Kind == jslex.OpenBracket:
		return true
	case !l.Kind.IsName() && l.Kind != jslex.This:
		return false
	}
	l.Next()
	return l.Kind == jslex.Comma || l.Kind == jslex.CloseParen || l.Kind == jslex.Equals || p.TypeScript && (l.Kind == jslex.Colon || l.Kind == jslex.Question)
}

// shortArrow reads a => b.
func (p *parser) shortArrow(isAsync bool, where place) value {
	node := p.openFunctionNode(jstree.Arrow, isAsync, false)
	o := p.openFunction(isAsync, false)
	parameters := p.open(jstree.Array)
	p.binding(0)
	p.close(parameters)
	p.expect(jslex.Arrow)
	v := p.arrowBody(o, where)
	p.close(node)
	return v
}

func (p *parser) arrowBody(o opened, where place) value {
	if p.Kind == jslex.OpenBrace {
		p.statements()
	} else {
		p.assignment(where)
	}
	v := p.closeFunction(o)
	v.kind = arrow
	return v
}

func (p *parser) decorators() {
	builds := p.mute()
	for p.Kind == jslex.At {
		p.noteFirst(&p.notJavaScriptAt)
		p.Next()
		p.leftSide(inDecorator)
	}
	p.builds = builds
}

func (p *parser) class(how declaring, isDeclaration bool) {
	node := p.open(jstree.Class)
	p.expect(jslex.Class)
	hasName := p.Kind.IsName() && (p.Kind != jslex.Implements || !p.Peek().Kind.IsName())
	if hasName {
		p.leaf(jstree.Name)
	} else {
		p.absent()
	}
	if isDeclaration && (hasName || how&nameless == 0) {
		p.declare(how | lexical)
	}
	s := p.openScope()
	if !isDeclaration && hasName {
		p.declare(0)
	}
	if p.TypeScript {
		p.typeParameters()
	}
	if p.eat(jslex.Extends) {
		p.leftSide(0)
		if p.TypeScript && p.Kind == jslex.Less {
			p.typeArguments()
		}
	} else {
		p.absent()
	}
	if p.TypeScript {
		p.heritage(jslex.Implements)
	}
	p.expect(jslex.OpenBrace)
	for p.until(jslex.CloseBrace) {
		if !p.eat(jslex.Semicolon) {
			p.classMember()
		}
	}
	p.closeScope(s, false)
	p.close(node)
}

// modifiers are the words before a member's name.
type modifiers struct{ isAny, isAsync, isGenerator, isStatic, isAccessor bool }

// modifiers takes each such word, unless it is the name itself.
func (p *parser) modifiers() (m modifiers) {
	for {
		switch p.Kind {
		case jslex.Star:
			p.Next()
			m.isAny, m.isGenerator = true, true
			return m
		case jslex.Async, jslex.Get, jslex.Set, jslex.Static, jslex.Accessor, jslex.Modifier, jslex.Readonly, jslex.Abstract, jslex.Declare:
		default:
			return m
		}
		next := p.Peek()
		isMarked := p.isFlow && (next.Kind == jslex.Plus || next.Kind == jslex.Minus || next.Kind == jslex.At)
		if !startsKey(next.Kind) && !isMarked || next.NewLine && p.Kind == jslex.Async {
			return m
		}
		m.isAny, m.isAsync, m.isStatic = true, m.isAsync || p.Kind == jslex.Async, m.isStatic || p.Kind == jslex.Static
		m.isAccessor = m.isAccessor || p.Kind == jslex.Get || p.Kind == jslex.Set
		p.Lexer = next
	}
}

func startsKey(kind jslex.Kind) bool {
	switch kind {
	case jslex.String, jslex.Number, jslex.PrivateName, jslex.OpenBracket, jslex.Star:
		return true
	}
	return kind.IsWord()
}

// key is a property's name.
func (p *parser) key() {
	switch p.Kind {
	case jslex.String, jslex.Number, jslex.PrivateName:
		p.keyLeaf()
		p.Next()
	case jslex.OpenBracket:
		p.Next()
		p.assignment(0)
		p.expect(jslex.CloseBracket)
	default:
		p.keyLeaf()
		p.word()
	}
}

func (p *parser) startsMethod() bool {
	return p.Kind == jslex.OpenParen || p.TypeScript && p.Kind == jslex.Less
}

func (p *parser) method(m modifiers, mayLackBody bool) {
	node := p.openFunctionNode(jstree.Function, m.isAsync, m.isGenerator)
	if m.isAccessor {
		p.become(jstree.Other)
	}
	o := p.openFunction(m.isAsync, m.isGenerator)
	p.signatureAndBody(mayLackBody)
	p.closeFunction(o)
	p.close(node)
}

func (p *parser) classMember() {
	if p.isFlow {
		p.skipSymbolMark()
	}
	p.decorators()
	if p.Kind == jslex.Static && p.Peek().Kind == jslex.OpenBrace {
		p.Next()
		o := p.openFunction(false, false)
		p.statements()
		p.callOnSpot(p.closeFunction(o))
		return
	}
	m := p.modifiers()
	if p.isFlow {
		p.variance()
	}
	if p.TypeScript && p.startsIndexSignature() {
		builds := p.mute()
		p.typeMember()
		p.builds = builds
		return
	}
	defer p.close(p.openMember(m.isStatic))
	p.key()
	if p.TypeScript && !p.eat(jslex.Question) && !p.NewLine {
		p.eat(jslex.Bang)
	}
	if p.startsMethod() {
		p.method(m, true)
		return
	}
	if p.TypeScript {
		p.annotation()
	}
	if p.eat(jslex.Equals) {
		o := p.openFunction(false, false)
		p.assignment(0)
		if initializer := p.closeFunction(o); m.isStatic {
			p.callOnSpot(initializer)
		}
	}
	p.semicolon()
}

func (p *parser) startsIndexSignature() bool {
	if p.Kind != jslex.OpenBracket {
		return false
	}
	name := p.Peek()
	return name.Kind.IsWord() && name.Peek().Kind == jslex.Colon
}
