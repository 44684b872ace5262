package jsparse

import "github.com/mapview-app/mapview/model/internal/jslex"

// flowDeclaration reads one that JavaScript lacks, or a match statement, if one starts here.
func (p *parser) flowDeclaration(how declaring) bool {
	switch next := p.nextOnLine(); {
	case p.Kind == jslex.Type, p.Kind == jslex.Interface:
		return p.typeScriptDeclaration(how)
	case p.Kind == jslex.Enum:
		p.flowEnum(how)
	case p.startsOpaqueType():
		p.opaqueType(how)
	case p.isWord("match"):
		return how == 0 && p.match(true)
	case !next.IsWord() || next.IsBinary() || p.isCast():
		return false
	case p.isWord("component"):
		p.component(how)
	case p.isWord("hook"):
		p.function(how, true)
	case p.Kind == jslex.Declare:
		p.Next()
		outer := p.inAmbient
		p.inAmbient = true
		p.flowDeclared(how)
		p.inAmbient = outer
	default:
		return false
	}
	return true
}

func (p *parser) startsOpaqueType() bool { return p.isWord("opaque") && p.nextOnLine() == jslex.Type }

func (p *parser) opaqueType(how declaring) {
	p.Next()
	p.Next()
	p.declare(how | ofType)
	p.typeParameters()
	if p.eat(jslex.Super) {
		p.flowType(afterExtends)
	}
	if p.eat(jslex.Colon) || p.eat(jslex.Extends) {
		p.flowType(0)
	}
	if p.eat(jslex.Equals) {
		p.flowType(0)
	}
	p.semicolon()
}

// flowEnum follows https://flow.org/en/docs/enums/defining-enums/.
func (p *parser) flowEnum(how declaring) {
	p.Next()
	p.declare(how | lexical)
	if p.eat(jslex.Of) {
		p.word()
	}
	p.expect(jslex.OpenBrace)
	for p.until(jslex.CloseBrace) {
		if !p.eat(jslex.Ellipsis) {
			p.word()
			p.defaultValue()
		}
		p.separator(jslex.CloseBrace)
	}
}

// component follows https://flow.org/en/docs/react/component-syntax/.
func (p *parser) component(how declaring) {
	p.Next()
	p.declare(how)
	o := p.openFunction(false, false)
	p.typeParameters()
	p.expect(jslex.OpenParen)
	for p.until(jslex.CloseParen) {
		if !p.eat(jslex.Ellipsis) && p.Peek().Kind == jslex.As {
			p.Next()
			p.Next()
		}
		p.binding(0)
		p.eat(jslex.Question)
		p.annotation()
		p.defaultValue()
		p.separator(jslex.CloseParen)
	}
	p.renders(0)
	p.statements()
	p.closeFunction(o)
}

// flowDeclared reads what follows "declare": https://flow.org/en/docs/libdefs/creation/.
func (p *parser) flowDeclared(how declaring) {
	if p.eat(jslex.Export) {
		if p.Kind == jslex.OpenBrace || p.Kind == jslex.Star {
			p.exportList(true)
			return
		}
		how |= exported
		if p.eat(jslex.Default) {
			how = nameless
		}
	}
	switch next := p.Peek().Kind; {
	case p.Kind == jslex.Class:
		p.declaredClass(how)
	case p.Kind == jslex.Function, next.IsName() && (p.isWord("hook") || p.isWord("component")):
		p.Next()
		p.declare(how)
		p.flowSignature()
		p.flowResult(0)
		p.renders(0)
		p.semicolon()
	case how == nameless:
		p.flowType(0)
		p.semicolon()
	case p.Kind == jslex.Module && next == jslex.Dot:
		p.qualifiedName()
		p.annotation()
		p.semicolon()
	case p.Kind == jslex.Module, p.Kind == jslex.Namespace, p.Kind == jslex.Global:
		p.namespace(how)
	case !p.declaration(how):
		p.fail("")
	}
}

func (p *parser) declaredClass(how declaring) {
	p.Next()
	p.declare(how)
	p.typeParameters()
	for p.Kind == jslex.Extends || p.Kind == jslex.Implements || p.isWord("mixins") {
		p.heritage(p.Kind)
	}
	p.flowObjectType()
}
