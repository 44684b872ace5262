package jsparse

import (
	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/jstree"
)

// leftSide is an operand with its properties and calls: https://tc39.es/ecma262/#sec-left-hand-side-expressions.
func (p *parser) leftSide(where place) value {
	v := p.primary(where &^ (inDecorator | afterNew))
	for v.kind != arrow {
		switch p.Kind {
		case jslex.Dot:
			p.Next()
			v = p.member(v)
		case jslex.OpenParen:
			if where&afterNew != 0 {
				return v
			}
			v = p.call(v)
		default:
			next, ok := p.rareSuffix(v, where)
			if !ok {
				return v
			}
			v = next
		}
	}
	return v
}

func (p *parser) rareSuffix(v value, where place) (next value, ok bool) {
	switch {
	case p.Kind == jslex.OpenBracket && where&inDecorator == 0:
		node := p.wrap(jstree.Member)
		p.Next()
		p.expression(0)
		p.expect(jslex.CloseBracket)
		p.close(node)
	case p.Kind == jslex.QuestionDot:
		p.optionalChain(where)
	case p.Kind.IsTemplate():
		p.close(p.wrap(jstree.Other))
		builds := p.mute()
		p.template()
		p.builds = builds
	case p.Kind == jslex.Increment && !p.NewLine:
		p.close(p.wrap(jstree.Postfix))
		p.Next()
		return v, false
	case !p.TypeScript:
		return v, false
	case p.Kind == jslex.Bang && !p.NewLine:
		p.Next()
		return v, true
	case p.Kind == jslex.Less || p.Kind == jslex.ShiftLeft:
		return v, p.attempt(asTypeArguments, p.typeArgumentsInExpression)
	default:
		return v, false
	}
	return value{}, true
}

// optionalChain reads from "?." to the end of the chain, none of which need run.
func (p *parser) optionalChain(where place) {
	outer := p.run
	p.run = outer.perhaps()
	for ok := true; ok; {
		switch {
		case p.eat(jslex.QuestionDot):
			p.close(p.wrap(jstree.Optional))
			if p.Kind.IsWord() || p.Kind == jslex.PrivateName {
				p.memberNode()
				p.Next()
			}
		case p.eat(jslex.Dot):
			p.member(value{})
		case p.Kind == jslex.OpenParen:
			p.call(value{})
		default:
			_, ok = p.rareSuffix(value{}, where)
		}
	}
	p.close(p.wrap(jstree.Chain))
	p.run = outer
}

// typeArgumentsInExpression tells f<T>(a) from a < b > c by what follows, as TypeScript's canFollowTypeArgumentsInExpression does.
func (p *parser) typeArgumentsInExpression() bool {
	p.typeArguments()
	isAdjacent := p.Start == p.PreviousEnd
	switch p.Kind {
	case jslex.OpenParen, jslex.Template, jslex.TemplateHead:
		return true
	case jslex.Plus, jslex.Minus, jslex.Less, jslex.Greater:
		return false
	case jslex.Equals, jslex.Same:
		return !isAdjacent
	case jslex.As, jslex.Satisfies, jslex.Slash:
		return true
	}
	return p.NewLine || !p.startsExpression()
}

// member reads the name after a dot.
func (p *parser) member(v value) value {
	name, isAdjacent := p.Token(), p.Start == int(v.end)+len(".")
	p.noteWord()
	if p.builds {
		p.memberNode()
	}
	if !p.eat(jslex.PrivateName) {
		p.word()
	}
	switch {
	case v.kind == anything:
	case v.kind == global && isAdjacent:
		v.end = int32(p.PreviousEnd)
		return v
	case v.kind == function && (name == "call" || name == "apply"):
		return v
	case v.kind == importMeta:
		v.kind = importMetaMethods[name]
		return v
	case v.kind == promise:
		v.kind = promiseMethods[name]
		return v
	}
	return value{}
}

var importMetaMethods = map[string]valueKind{
	"resolve": importMetaResolve, "glob": importMetaGlob, "globEager": importMetaGlobEager, "webpackContext": importMetaContext,
}

var promiseMethods = map[string]valueKind{"catch": promiseCatch, "then": promiseThen, "finally": promiseFinally}

func (p *parser) call(callee value) value {
	node := p.wrap(jstree.Call)
	p.Next()
	var first, last value
	count, firstStart, lastStart, lastEnd := 0, p.Start, 0, 0
	for ; p.until(jslex.CloseParen); count++ {
		argument, isSpread := p.restOrSpread()
		lastStart = p.Start
		last = p.assignment(0)
		p.close(argument)
		lastEnd = max(lastStart, p.PreviousEnd)
		if count == 0 && !isSpread {
			first = last
		}
		if callee.kind == function && (last.kind == function || last.kind == arrow) && p.frames[callee.index].testsLoader {
			p.callOnSpot(last)
		}
		p.separator(jslex.CloseParen)
	}
	p.close(node)
	switch callee.kind {
	case function:
		p.callOnSpot(callee)
	case global, importMetaResolve:
		p.noteMock(callee, first, count, p.Text[lastStart:lastEnd])
		if p.is(callee, "require.context") {
			p.noteContext(callee, firstStart)
		} else if count == 1 {
			p.noteCall(callee, first, firstStart)
		}
	case importMetaGlob, importMetaGlobEager:
		p.noteGlob(callee, firstStart)
	case importMetaContext:
		p.noteContext(callee, firstStart)
	case promiseCatch, promiseThen, promiseFinally:
		if callee.kind == promiseCatch || callee.kind == promiseThen && count > 1 {
			for i := callee.start; i < callee.end; i++ {
				p.requests[i].at.Guarded = true
			}
		}
		callee.kind = promise
		return callee
	}
	return value{}
}

// noteCall records a call that asks for a module. One with options looks elsewhere, so only a lone argument counts.
func (p *parser) noteCall(callee, argument value, argumentStart int) {
	r := request{Request: Request{Kind: Require}, at: p.here(), callee: callee.index}
	switch {
	case callee.kind == importMetaResolve:
		r.Kind, r.Locates, r.callee = Dynamic, true, none
	case p.is(callee, "require.resolve"):
		r.Locates = true
	case !p.is(callee, "require") && !p.is(callee, "module.require"):
		return
	}
	p.addCalls(argument, r, int(callee.start), argumentStart)
}

// importExpression is import.meta, import(), or the call of a phase such as import.defer().
func (p *parser) importExpression() value {
	start := p.Start
	p.Next()
	if p.eat(jslex.Dot) {
		if p.Token() == "meta" {
			p.noteSyntax(importMetaProperty)
			p.leafAt(jstree.ImportMeta, start)
			p.Next()
			return value{kind: importMeta, start: int32(start)}
		}
		p.word()
	}
	r := request{Request: Request{Kind: Dynamic}, at: p.here(), callee: none, isFloating: true}
	node := p.open(jstree.Import)
	p.expect(jslex.OpenParen)
	specifierStart := p.Start
	specifier := p.assignment(0)
	if p.eat(jslex.Comma) && p.Kind != jslex.CloseParen {
		if !p.literalOptions(&r.Request) {
			r.HasComputedOptions = true
			p.assignment(0)
		}
		p.eat(jslex.Comma)
	}
	p.expect(jslex.CloseParen)
	p.close(node)
	first := len(p.requests)
	p.addCalls(specifier, r, start, specifierStart)
	return value{kind: promise, start: int32(first), end: int32(len(p.requests))}
}
