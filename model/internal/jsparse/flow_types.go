package jsparse

import "github.com/mapview-app/mapview/model/internal/jslex"

// flowType is typ for Flow. It loops over the last branch of a conditional type, and over the result of A => B.
func (p *parser) flowType(where place) {
	p.enter()
	defer p.leave()
	for {
		if p.Kind == jslex.Bar || p.Kind == jslex.Ampersand {
			p.Next()
		}
		p.flowOperand(where)
		switch {
		case p.Kind == jslex.Ampersand, p.Kind == jslex.Bar && !p.closesExactType():
		case p.Kind == jslex.Arrow && where&beforeArrow == 0, p.Kind == jslex.Is && !p.NewLine:
			p.Next()
		case p.Kind == jslex.Extends && where&afterExtends == 0:
			p.Next()
			p.flowType(afterExtends)
			p.expect(jslex.Question)
			p.flowType(0)
			p.expect(jslex.Colon)
		default:
			return
		}
	}
}

func (p *parser) closesExactType() bool {
	return p.Kind == jslex.Bar && p.Peek().Kind == jslex.CloseBrace
}

func (p *parser) flowOperand(where place) {
	for p.flowPrefix() {
		p.Next()
	}
	switch p.Kind {
	case jslex.String, jslex.Number, jslex.Void, jslex.Null, jslex.True, jslex.False, jslex.Const, jslex.Star:
		p.Next()
	case jslex.Minus:
		p.Next()
		p.expect(jslex.Number)
	case jslex.Template, jslex.TemplateHead:
		p.substitutions(func() { p.flowType(0) })
	case jslex.OpenBrace:
		p.flowObjectType()
	case jslex.OpenBracket:
		p.Next()
		p.flowElements(jslex.CloseBracket)
	case jslex.OpenParen:
		p.flowGroup(where)
	case jslex.Less, jslex.New:
		p.eat(jslex.New)
		p.flowFunctionType(where)
	case jslex.Import:
		p.typeReference()
	default:
		p.flowNamedType(where)
	}
	for !p.NewLine && (p.Kind == jslex.OpenBracket || p.eat(jslex.QuestionDot)) {
		p.expect(jslex.OpenBracket)
		if p.Kind != jslex.CloseBracket {
			p.flowType(0)
		}
		p.expect(jslex.CloseBracket)
	}
}

// flowPrefix reports an operator before a type. It stays on the operator's last token.
func (p *parser) flowPrefix() bool {
	switch {
	case p.Kind == jslex.Question, p.Kind == jslex.Nullish, p.Kind == jslex.Typeof:
		return true
	case p.Kind == jslex.Keyof, p.Kind == jslex.Readonly, p.Kind == jslex.Unique:
		return startsType(p.Peek().Kind)
	case p.Kind == jslex.Asserts, p.isWord("implies"):
		return p.nextOnLine().IsName() || p.nextOnLine() == jslex.This
	case !p.isWord("renders"):
		return false
	}
	next := p.Peek()
	if next.Start == p.End && (next.Kind == jslex.Question || next.Kind == jslex.Star) {
		p.Next()
		return true
	}
	return startsType(next.Kind)
}

// flowNamedType is a reference, or what starts like one.
func (p *parser) flowNamedType(where place) {
	next := p.Peek().Kind
	isCallable := next == jslex.OpenParen || next == jslex.Less
	switch {
	case p.Kind == jslex.Interface && (next == jslex.OpenBrace || next == jslex.Extends):
		p.Next()
		p.heritage(jslex.Extends)
		p.flowObjectType()
	case p.Kind == jslex.Infer && next.IsName():
		p.namedType(where)
	case p.isWord("component") && isCallable:
		p.Next()
		p.flowSignature()
		p.renders(where)
	case p.isWord("hook") && isCallable:
		p.Next()
		p.flowFunctionType(where)
	case p.Kind.IsName() || p.Kind == jslex.This:
		p.typeReference()
	default:
		p.fail("a type")
	}
}

// renders reads what a component may have in place of a return type.
func (p *parser) renders(where place) {
	if p.isWord("renders") {
		p.flowType(where)
	}
}

// flowGroup reads a type in parentheses, or a function's type. Its parameters need no names, so (A) may start either.
func (p *parser) flowGroup(where place) {
	p.Next()
	if p.Kind != jslex.CloseParen && p.Kind != jslex.Ellipsis && !p.startsLabel() {
		p.flowType(0)
		if !p.eat(jslex.Comma) {
			p.expect(jslex.CloseParen)
			return
		}
	}
	p.flowElements(jslex.CloseParen)
	p.expect(jslex.Arrow)
	p.flowType(where)
}

func (p *parser) flowFunctionType(where place) {
	p.flowSignature()
	p.expect(jslex.Arrow)
	p.flowType(where)
}

// flowSignature reads parameters that declare nothing.
func (p *parser) flowSignature() {
	p.typeParameters()
	p.expect(jslex.OpenParen)
	p.flowElements(jslex.CloseParen)
}

// flowElements reads the rest of a tuple or of a type's parameters. Each is a type, which may have a name.
func (p *parser) flowElements(closing jslex.Kind) {
	for p.until(closing) {
		if p.eat(jslex.Ellipsis) && p.Kind == closing {
			continue
		}
		p.variance()
		if p.startsLabel() {
			p.Next()
			p.eat(jslex.Question)
			p.Next()
		}
		p.flowType(0)
		p.eat(jslex.Question)
		// A declared component may take its properties apart: ...{a}: Props.
		p.annotation()
		p.separator(closing)
	}
}

// startsLabel reports "a:" or "a?:".
func (p *parser) startsLabel() bool {
	if !p.Kind.IsWord() && p.Kind != jslex.String {
		return false
	}
	next := p.Peek()
	return next.Kind == jslex.Colon || next.Kind == jslex.Question && next.Peek().Kind == jslex.Colon
}

// variance takes the sign or the word that says whether a member is read or written.
func (p *parser) variance() {
	isSign := p.Kind == jslex.Plus || p.Kind == jslex.Minus && p.Peek().Kind != jslex.Number
	isWord := p.Kind == jslex.Readonly || p.isWord("writeonly") || p.isWord("proto")
	if isSign || isWord && (startsKey(p.Peek().Kind) || p.Peek().Kind == jslex.Plus) {
		p.Next()
	}
}

// flowObjectType reads {…} or {|…|}, which is also the body of an interface and of a declared class.
func (p *parser) flowObjectType() {
	p.expect(jslex.OpenBrace)
	if !p.eat(jslex.Or) {
		p.eat(jslex.Bar)
	}
	for p.until(jslex.CloseBrace) {
		switch {
		case p.closesExactType(), p.Kind == jslex.Comma, p.Kind == jslex.Semicolon:
			p.Next()
			continue
		case !p.eat(jslex.Ellipsis):
			p.flowMember()
		case !p.endsFlowMember():
			p.flowType(0)
		}
		if !p.endsFlowMember() && !p.NewLine {
			p.fail(`","`)
		}
	}
}

func (p *parser) endsFlowMember() bool {
	return p.Kind == jslex.Comma || p.Kind == jslex.Semicolon || p.Kind == jslex.CloseBrace || p.closesExactType()
}

func (p *parser) flowMember() {
	p.variance()
	p.modifiers()
	p.variance()
	p.skipSymbolMark()
	switch {
	case p.eat(jslex.OpenBracket):
		// An indexer, the key of a mapped type, or a slot such as [[call]].
		if p.startsLabel() || p.Peek().Kind == jslex.In {
			p.Next()
			p.Next()
		}
		p.flowType(0)
		p.expect(jslex.CloseBracket)
		p.sign()
	case !p.startsMethod():
		p.key()
	}
	p.eat(jslex.Question)
	if p.startsMethod() {
		p.flowSignature()
	}
	p.annotation()
}

// skipSymbolMark takes the start of a key such as @@iterator.
func (p *parser) skipSymbolMark() {
	if p.Kind == jslex.At && p.Peek().Kind == jslex.At {
		p.Next()
		p.Next()
	}
}

// flowTypeParameter reads what precedes a default: const +T: Bound.
func (p *parser) flowTypeParameter() {
	p.eat(jslex.Const)
	p.sign()
	if next := p.Peek().Kind; (p.Kind == jslex.In || p.isWord("out")) && next.IsName() {
		p.Next()
	}
	p.word()
	if p.eat(jslex.Colon) || p.eat(jslex.Extends) {
		p.flowType(0)
	}
}

// flowResult reads a function's return type, which %checks may follow or stand for.
func (p *parser) flowResult(where place) {
	if !p.eat(jslex.Colon) {
		return
	}
	if p.Token() != "%" {
		p.flowType(where)
	}
	if p.Token() == "%" {
		p.Next()
		p.word()
		if p.Kind == jslex.OpenParen {
			p.parenthesized()
		}
	}
}
