package jsparse

import (
	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/jstree"
)

// primary is https://tc39.es/ecma262/#sec-primary-expression, with arrow functions, "new" and import().
func (p *parser) primary(where place) value {
	var v value
	switch p.Kind {
	case jslex.Name:
		return p.name(where)
	case jslex.String, jslex.Template:
		p.noteWord()
		v = value{kind: literal, start: int32(p.Start), end: int32(p.End)}
	case jslex.Number:
		if p.End-p.Start == 1 {
			v = boolean(p.Token() != "0")
		}
	case jslex.True, jslex.False, jslex.Null:
		v = boolean(p.Kind == jslex.True)
	case jslex.This, jslex.Super, jslex.PrivateName:
	case jslex.Slash, jslex.SlashEquals:
		p.ReadRegexp()
		p.require(jslex.Regexp)
	default:
		return p.compound(where)
	}
	p.leaf(leafKinds[p.Kind])
	p.Next()
	return v
}

// compound reads a primary expression of more than one token.
func (p *parser) compound(where place) value {
	switch p.Kind {
	case jslex.OpenParen:
		return p.group(where)
	case jslex.OpenBracket:
		return p.array()
	case jslex.OpenBrace:
		p.object()
	case jslex.TemplateHead:
		p.template()
	case jslex.Function:
		return p.function(0, false)
	case jslex.Async:
		return p.async(where)
	case jslex.Import:
		return p.importExpression()
	case jslex.Less:
		return p.angled(where)
	case jslex.New, jslex.Class, jslex.At:
		p.enter()
		p.newOrClass()
		p.leave()
	default:
		if p.Kind.IsName() {
			return p.name(where)
		}
		p.fail("")
	}
	return value{}
}

func (p *parser) name(where place) value {
	if p.isFlow && p.isWord("match") && p.match(false) {
		return value{}
	}
	name := p.Lexer
	p.Next()
	if p.Kind == jslex.Arrow {
		p.Lexer = name
		return p.shortArrow(false, where)
	}
	p.leafAt(jstree.Name, name.Start)
	return p.useName(name.Start, name.End)
}

func (p *parser) group(where place) value {
	if v, isArrow := p.arrowFunction(false, where); isArrow {
		return v
	}
	node := p.open(jstree.Group)
	p.Next()
	v := p.expression(0)
	// Flow's cast, (a: T), may be any item of a sequence.
	for p.isFlow && p.eat(jslex.Colon) {
		p.flowType(0)
		if p.eat(jslex.Comma) {
			v = p.expression(0)
		}
	}
	p.expect(jslex.CloseParen)
	p.close(node)
	if v.kind == arrow {
		v.kind = function
	}
	return v
}

func (p *parser) async(where place) value {
	switch next := p.nextOnLine(); {
	case next == jslex.Function:
		return p.function(0, false)
	case next.IsName():
		if name := p.Peek(); name.Peek().Kind == jslex.Arrow {
			p.Next()
			return p.shortArrow(true, where)
		}
	case next == jslex.OpenParen, next == jslex.Less && p.TypeScript:
		word := p.Lexer
		p.Next()
		if v, isArrow := p.arrowFunction(true, where); isArrow || p.failure != nil {
			return v
		}
		p.Lexer = word
	}
	return p.name(where)
}

// angled is for a "<", which starts a generic arrow function, a JSX element, or the cast in <T>a.
func (p *parser) angled(where place) value {
	if p.TypeScript && (!p.JSX || p.isFlow || p.startsTypeParameters()) {
		if v, isArrow := p.arrowFunction(false, where); isArrow {
			return v
		}
	}
	switch {
	case p.JSX:
		p.sawJSX = true
		p.noteFirst(&p.notJavaScriptAt)
		p.leaf(jstree.Other)
		builds := p.mute()
		p.element()
		p.builds = builds
		p.Next()
	case p.TypeScript:
		p.enter()
		defer p.leave()
		p.typeArguments()
		return p.unary(where)
	default:
		p.fail("")
	}
	return value{}
}

// startsTypeParameters is for a .tsx file, where <T> alone is an element.
func (p *parser) startsTypeParameters() bool {
	l := p.Peek()
	if l.Kind == jslex.Const {
		l.Next()
	}
	l.Next()
	return l.Kind == jslex.Comma || l.Kind == jslex.Equals || l.Kind == jslex.Extends
}

func (p *parser) newOrClass() {
	start := p.Start
	if !p.eat(jslex.New) {
		p.decorators()
		p.class(0, false)
		return
	}
	if p.eat(jslex.Dot) {
		p.leafAt(jstree.Other, start)
		p.word()
		return
	}
	node := p.open(jstree.New)
	classStart, class := p.Start, p.Token()
	p.leftSide(afterNew)
	if p.Kind == jslex.OpenParen {
		p.call(value{})
	}
	p.close(node)
	if class == "URL" || class == "Worker" || class == "SharedWorker" {
		p.noteURL(start, classStart)
	}
}

func (p *parser) array() (v value) {
	node := p.open(jstree.Array)
	p.Next()
	for p.until(jslex.CloseBracket) {
		switch p.Kind {
		case jslex.Comma:
			p.absent()
		case jslex.Ellipsis:
			p.spread()
		default:
			v.kind = filledArray
			p.assignment(0)
		}
		p.separator(jslex.CloseBracket)
	}
	p.close(node)
	return v
}

// restOrSpread takes "...", if it is there. It gives the level at which to close the item.
func (p *parser) restOrSpread() (item level, isThere bool) {
	if p.Kind != jslex.Ellipsis {
		return p.level(), false
	}
	item = p.open(jstree.Spread)
	p.Next()
	return item, true
}

func (p *parser) spread() {
	item, _ := p.restOrSpread()
	p.assignment(0)
	p.close(item)
}

func (p *parser) object() {
	node := p.open(jstree.Object)
	p.Next()
	for p.until(jslex.CloseBrace) {
		if p.Kind == jslex.Ellipsis {
			p.spread()
		} else {
			p.property()
		}
		p.separator(jslex.CloseBrace)
	}
	p.close(node)
}

func (p *parser) property() {
	node := p.open(jstree.Property)
	m := p.modifiers()
	kind, start, end := p.Kind, p.Start, p.End
	p.noteKey()
	p.key()
	switch {
	case m.isAny || p.startsMethod():
		p.method(m, false)
	case p.Kind == jslex.Colon || !kind.IsName():
		p.expect(jslex.Colon)
		p.assignment(0)
	default:
		p.leafAt(jstree.Name, start)
		p.useName(start, end)
		p.defaultValue()
	}
	p.close(node)
}

func (p *parser) template() {
	outer, node := p.inTemplate, p.open(jstree.Template)
	p.inTemplate = true
	p.substitutions(func() { p.expression(0) })
	p.close(node)
	p.inTemplate = outer
}

// substitutions reads a template, whose holes hold expressions or types.
func (p *parser) substitutions(hole func()) {
	for p.leaf(jstree.String); p.eat(jslex.TemplateHead); p.leaf(jstree.String) {
		hole()
		if p.require(jslex.CloseBrace) {
			p.ReadTemplate()
		}
	}
	p.expect(jslex.Template)
}
