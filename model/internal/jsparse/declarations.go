package jsparse

import (
	"github.com/mapview-app/mapview/model/internal/jslex"
	"github.com/mapview-app/mapview/model/jstree"
)

// declaration reads one, if one starts here.
func (p *parser) declaration(how declaring) bool {
	if p.Kind == jslex.Name {
		return p.isFlow && p.flowDeclaration(how)
	}
	p.sawCode = true
	switch {
	case p.Kind == jslex.Function, p.Kind == jslex.Async && p.nextOnLine() == jslex.Function:
		p.function(how, true)
	case p.Kind == jslex.Class:
		p.class(how, true)
	case p.Kind == jslex.At:
		p.decorators()
		if p.Kind == jslex.Export {
			p.exportDeclaration()
		} else if !p.declaration(how) {
			p.fail("")
		}
	case p.isFlow && p.flowDeclaration(how):
	case p.TypeScript && !p.isFlow && p.typeScriptDeclaration(how):
	case p.variables(how, 0):
		p.semicolon()
	default:
		return false
	}
	return true
}

// variableKeyword takes var, let, const, using or await using, unless the word is a variable's name here.
func (p *parser) variableKeyword() (how declaring, ok bool) {
	switch p.Kind {
	case jslex.Var:
		p.Next()
		return hoisted, true
	case jslex.Const:
		ok = true
	case jslex.Let:
		next := p.Peek().Kind
		ok = next.IsName() || next == jslex.OpenBrace || next == jslex.OpenBracket
	case jslex.Using:
		ok = startsUsing(p.Lexer)
	case jslex.Await:
		next := p.Peek()
		ok = !next.NewLine && startsUsing(next)
		if ok {
			p.noteAwait(p.Start, false)
			p.Next()
		}
	}
	if ok {
		p.Next()
	}
	return lexical, ok
}

func startsUsing(l jslex.Lexer) bool {
	if l.Kind != jslex.Using {
		return false
	}
	name := l.Peek()
	// "for (using of list)" has a variable named using.
	return !name.NewLine && name.Kind.IsName() && (name.Kind != jslex.Of || name.Peek().Kind == jslex.Equals || name.Peek().Kind == jslex.Of)
}

// variables reads a declaration of some, if one starts here.
func (p *parser) variables(how declaring, where place) bool {
	start := p.Start
	keyword, ok := p.variableKeyword()
	if !ok {
		return false
	}
	node := p.openAt(jstree.Variables, start)
	p.declarators(how|keyword, where)
	p.close(node)
	return true
}

func (p *parser) declarators(how declaring, where place) {
	for {
		first, isPattern := len(p.mentions), !p.Kind.IsName()
		p.binding(how)
		if p.TypeScript {
			if !p.NewLine {
				p.eat(jslex.Bang)
			}
			p.annotation()
		}
		if p.Kind == jslex.Equals {
			node := p.wrap(jstree.Assign)
			p.Next()
			p.noteValue(first, isPattern)
			p.assignment(where)
			p.close(node)
		}
		if !p.eat(jslex.Comma) {
			return
		}
	}
}

// binding is a name or a pattern: https://tc39.es/ecma262/#sec-destructuring-binding-patterns.
func (p *parser) binding(how declaring) {
	switch p.Kind {
	case jslex.OpenBracket:
		p.enter()
		p.arrayPattern(how)
		p.leave()
	case jslex.OpenBrace:
		p.enter()
		p.objectPattern(how)
		p.leave()
	default:
		p.leaf(jstree.Name)
		p.declare(how)
	}
}

func (p *parser) arrayPattern(how declaring) {
	node := p.open(jstree.Array)
	p.expect(jslex.OpenBracket)
	for p.until(jslex.CloseBracket) {
		if p.Kind == jslex.Comma {
			p.absent()
		} else {
			item, _ := p.restOrSpread()
			p.binding(how)
			p.defaultValue()
			p.close(item)
		}
		p.separator(jslex.CloseBracket)
	}
	p.close(node)
}

func (p *parser) objectPattern(how declaring) {
	node := p.open(jstree.Object)
	p.expect(jslex.OpenBrace)
	for p.until(jslex.CloseBrace) {
		key, isNamed, first := p.Token(), p.Kind.IsWord(), len(p.mentions)
		item, isRest := p.restOrSpread()
		switch {
		case isRest:
		case !p.Kind.IsName() || p.Peek().Kind == jslex.Colon:
			p.open(jstree.Property)
			p.key()
			p.expect(jslex.Colon)
		default:
			p.open(jstree.Property)
			p.keyLeaf()
		}
		isPlain := p.Kind.IsName()
		p.binding(how)
		for i := first; i < len(p.mentions); i++ {
			p.mentions[i].key = ""
			if isNamed && isPlain && p.Kind != jslex.Equals {
				p.mentions[i].key = key
			}
		}
		p.defaultValue()
		p.close(item)
		p.separator(jslex.CloseBrace)
	}
	p.close(node)
}

func (p *parser) defaultValue() {
	if p.Kind == jslex.Equals {
		outer, node := p.run, p.wrap(jstree.Assign)
		p.Next()
		p.run = outer.perhaps()
		p.assignment(0)
		p.close(node)
		p.run = outer
	}
}

// typeScriptDeclaration reads one that JavaScript lacks, if one starts here.
func (p *parser) typeScriptDeclaration(how declaring) bool {
	switch p.Kind {
	case jslex.Enum, jslex.Const, jslex.Type, jslex.Interface, jslex.Abstract, jslex.Namespace, jslex.Module, jslex.Global, jslex.Declare:
	default:
		return false
	}
	switch kind, next := p.Kind, p.nextOnLine(); {
	case kind == jslex.Enum, kind == jslex.Const && next == jslex.Enum:
		p.enum(how)
	case kind == jslex.Type && next.IsName() && !p.isCast():
		p.Next()
		p.declare(how | ofType)
		p.typeParameters()
		p.expect(jslex.Equals)
		p.typ(0)
		p.semicolon()
	case kind == jslex.Interface && next.IsName() && !p.isCast():
		p.Next()
		p.declare(how | ofType)
		p.typeParameters()
		p.heritage(jslex.Extends)
		builds := p.mute()
		p.objectType()
		p.builds = builds
	case kind == jslex.Abstract && next == jslex.Class:
		p.Next()
		p.class(how, true)
	case (kind == jslex.Namespace || kind == jslex.Module) && (next.IsName() || next == jslex.String) && !p.isCast(),
		kind == jslex.Global && next == jslex.OpenBrace && p.inAmbient:
		p.namespace(how)
	case kind == jslex.Declare && next.IsWord() && !next.IsBinary() && next != jslex.Declare && !p.isCast():
		p.Next()
		outer, builds := p.inAmbient, p.mute()
		p.inAmbient = true
		if !p.declaration(how) {
			p.fail("")
		}
		p.inAmbient, p.builds = outer, builds
	default:
		return false
	}
	return true
}

// isCast tells "type as T", which has a variable named type, from "type as = T".
func (p *parser) isCast() bool {
	next := p.Peek()
	return (next.Kind == jslex.As || next.Kind == jslex.Satisfies) && next.Peek().Kind.IsWord()
}

func (p *parser) enum(how declaring) {
	p.noteFirst(&p.notErasableAt)
	node := p.open(jstree.Enum)
	p.eat(jslex.Const)
	p.Next()
	p.leaf(jstree.Name)
	p.declare(how)
	p.expect(jslex.OpenBrace)
	for p.until(jslex.CloseBrace) {
		member := p.open(jstree.Property)
		p.key()
		if p.eat(jslex.Equals) {
			p.assignment(0)
		}
		p.close(member)
		p.separator(jslex.CloseBrace)
	}
	p.close(node)
}

func (p *parser) namespace(how declaring) {
	isGlobal := p.Kind == jslex.Global
	p.Next()
	switch {
	case isGlobal:
	case p.Kind == jslex.String:
		if p.scopes == 0 {
			p.ambient = append(p.ambient, Binding{Name: p.Value(), At: p.span(), TypeOnly: true})
		}
		p.Next()
		if p.Kind != jslex.OpenBrace {
			p.semicolon()
			return
		}
	default:
		if how&exported != 0 {
			p.export(Binding{Name: p.Value(), As: p.Value(), At: p.span()})
		}
		p.qualifiedName()
	}
	s, outer, builds := p.openScope(), p.inNamespace, p.mute()
	p.inNamespace = true
	p.statements()
	p.inNamespace, p.builds = outer, builds
	p.closeScope(s, true)
}
