package jsparse

import "github.com/mapview-app/mapview/model/internal/jslex"

// TypeScript has no current specification. Its grammar is https://github.com/microsoft/TypeScript/blob/main/src/compiler/parser.ts.

func (p *parser) annotation() {
	if p.eat(jslex.Colon) {
		p.typ(0)
	}
}

// result reads a function's return type, if it has one.
func (p *parser) result(where place) {
	if p.isFlow {
		p.flowResult(where)
	} else {
		p.annotation()
	}
}

// typ is parseType. It loops over the last branch of a conditional type.
func (p *parser) typ(where place) {
	if p.isFlow {
		p.flowType(where)
		return
	}
	p.enter()
	builds := p.mute()
	for {
		if p.Kind == jslex.Bar || p.Kind == jslex.Ampersand {
			p.Next()
		}
		p.typeOperand(where)
		if p.Kind == jslex.Bar || p.Kind == jslex.Ampersand {
			continue
		}
		if p.Kind != jslex.Extends || p.NewLine || where&afterExtends != 0 {
			break
		}
		p.Next()
		p.typ(afterExtends)
		p.expect(jslex.Question)
		p.typ(0)
		p.expect(jslex.Colon)
	}
	p.builds = builds
	p.leave()
}

// typeOperand is parseTypeOperatorOrHigher.
func (p *parser) typeOperand(where place) {
	for (p.Kind == jslex.Keyof || p.Kind == jslex.Readonly || p.Kind == jslex.Unique) && startsType(p.Peek().Kind) {
		p.Next()
	}
	switch p.Kind {
	case jslex.String, jslex.Number, jslex.Void, jslex.Null, jslex.True, jslex.False, jslex.Const:
		p.Next()
	case jslex.Minus:
		p.Next()
		p.expect(jslex.Number)
	case jslex.Template, jslex.TemplateHead:
		p.substitutions(func() { p.typ(0) })
	case jslex.OpenBrace:
		p.objectType()
	case jslex.OpenBracket:
		p.tupleType()
	case jslex.OpenParen, jslex.Less, jslex.New:
		p.functionType()
	case jslex.Typeof, jslex.Import:
		p.eat(jslex.Typeof)
		p.typeReference()
	default:
		p.namedType(where)
	}
	for !p.NewLine && p.eat(jslex.OpenBracket) {
		if p.Kind != jslex.CloseBracket {
			p.typ(0)
		}
		p.expect(jslex.CloseBracket)
	}
}

func startsType(kind jslex.Kind) bool {
	switch kind {
	case jslex.String, jslex.Number, jslex.Template, jslex.TemplateHead, jslex.OpenBrace, jslex.OpenBracket, jslex.OpenParen:
		return true
	}
	return kind.IsWord() && kind != jslex.Extends && kind != jslex.In
}

// namedType is a reference, or what starts like one: infer T, abstract new, and the predicates "asserts a" and "a is T".
func (p *parser) namedType(where place) {
	switch {
	case !p.Kind.IsName() && p.Kind != jslex.This:
		p.fail("")
	case p.Kind == jslex.Infer && p.Peek().Kind.IsName():
		p.Next()
		p.Next()
		if p.Kind == jslex.Extends {
			p.attempt(asConstraint, func() bool {
				p.Next()
				p.typ(afterExtends)
				return where&afterExtends != 0 || p.Kind != jslex.Question
			})
		}
	case p.Kind == jslex.Abstract && p.Peek().Kind == jslex.New:
		p.Next()
		p.functionType()
	default:
		if p.Kind == jslex.Asserts && (p.nextOnLine().IsName() || p.nextOnLine() == jslex.This) {
			p.Next()
		}
		p.typeReference()
		if !p.NewLine && p.eat(jslex.Is) {
			p.typ(0)
		}
	}
}

func (p *parser) typeReference() {
	if p.eat(jslex.Import) {
		p.importType()
		if p.eat(jslex.Dot) {
			p.qualifiedName()
		}
	} else {
		p.qualifiedName()
	}
	if (p.Kind == jslex.Less || p.Kind == jslex.ShiftLeft) && !p.NewLine {
		p.typeArguments()
	}
}

func (p *parser) qualifiedName() {
	p.word()
	for p.eat(jslex.Dot) {
		if !p.eat(jslex.PrivateName) {
			p.word()
		}
	}
}

// importType reads ("a") after the word import.
func (p *parser) importType() {
	p.expect(jslex.OpenParen)
	p.require(jslex.String)
	r := request{Request: Request{Kind: Static, At: p.span(), TypeOnly: true}, callee: none}
	r.Specifier = p.nameOrString()
	if p.eat(jslex.Comma) && p.Kind != jslex.CloseParen {
		p.literalOptions(&r.Request)
		p.eat(jslex.Comma)
	}
	p.expect(jslex.CloseParen)
	p.requests = append(p.requests, r)
}

func (p *parser) typeArguments() {
	start := p.Start
	p.SplitLess()
	p.Next()
	for p.until(jslex.Greater) {
		p.typ(0)
		p.separator(jslex.Greater)
	}
	// In a<b<c<d, each inner list fails as the outer one does, and need not be tried by itself.
	if p.failure == attempting {
		p.noteDeadEnd(deadEnd{start, asTypeArguments}, p.failedAt-start)
	}
}

func (p *parser) typeParameters() {
	if !p.eat(jslex.Less) {
		return
	}
	for p.until(jslex.Greater) {
		p.typeParameter()
		if p.eat(jslex.Equals) {
			p.typ(0)
		}
		p.separator(jslex.Greater)
	}
}

// typeParameter reads what precedes a default.
func (p *parser) typeParameter() {
	if p.isFlow {
		p.flowTypeParameter()
		return
	}
	// The name may follow const, in or out.
	p.word()
	for p.Kind.IsWord() && p.Kind != jslex.Extends {
		p.Next()
	}
	if p.eat(jslex.Extends) {
		p.typ(0)
	}
}

func (p *parser) heritage(keyword jslex.Kind) {
	for more := p.eat(keyword); more; more = p.eat(jslex.Comma) {
		p.typeReference()
	}
}

// functionType reads one, or else a type in parentheses.
func (p *parser) functionType() {
	head := func() bool {
		p.eat(jslex.New)
		p.signature()
		p.expect(jslex.Arrow)
		return true
	}
	switch {
	case p.Kind != jslex.OpenParen:
		head()
		p.typ(0)
	case p.attempt(asFunctionType, head):
		p.typ(0)
	default:
		p.Next()
		p.typ(0)
		p.expect(jslex.CloseParen)
	}
}

// signature reads parameters that declare nothing.
func (p *parser) signature() {
	outer := p.inAmbient
	p.inAmbient = true
	p.typeParameters()
	p.parameters()
	p.inAmbient = outer
}

func (p *parser) tupleType() {
	p.Next()
	for p.until(jslex.CloseBracket) {
		p.eat(jslex.Ellipsis)
		if p.Kind.IsWord() {
			afterLabel := p.Peek()
			if afterLabel.Kind == jslex.Question {
				afterLabel.Next()
			}
			if afterLabel.Kind == jslex.Colon {
				p.Lexer = afterLabel.Peek()
				p.eat(jslex.Ellipsis)
			}
		}
		p.typ(0)
		p.eat(jslex.Question)
		p.separator(jslex.CloseBracket)
	}
}

func (p *parser) objectType() {
	if p.isFlow {
		p.flowObjectType()
		return
	}
	p.expect(jslex.OpenBrace)
	for p.until(jslex.CloseBrace) {
		if !p.eat(jslex.Semicolon) {
			p.sign()
			p.modifiers()
			p.typeMember()
		}
	}
}

// sign takes the + or - before a mapped type's readonly or ?.
func (p *parser) sign() {
	if p.Kind == jslex.Plus || p.Kind == jslex.Minus {
		p.Next()
	}
}

// typeMember is parseTypeMember after its modifiers, and the one member of a mapped type.
func (p *parser) typeMember() {
	if p.eat(jslex.OpenBracket) {
		p.typ(0)
		p.annotation()
		if p.eat(jslex.In) {
			p.typ(0)
		}
		if p.eat(jslex.As) {
			p.typ(0)
		}
		p.expect(jslex.CloseBracket)
		p.sign()
	} else if !p.startsMethod() {
		p.key()
	}
	p.eat(jslex.Question)
	if p.startsMethod() {
		p.signature()
	}
	p.annotation()
	if !p.eat(jslex.Comma) {
		p.semicolon()
	}
}
