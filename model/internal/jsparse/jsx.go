package jsparse

import "github.com/mapview-app/mapview/model/internal/jslex"

// element reads from a "<", and stays on the element's last ">": what follows may be text. The grammar is https://facebook.github.io/jsx/.
func (p *parser) element() {
	p.enter()
	defer p.leave()
	p.NextInTag()
	start := p.Start
	name := p.tagName()
	// A lower-case name alone is a string.
	if name != "" && (name[0] < 'a' || name[0] > 'z' || p.Text[start:p.PreviousEnd] != name) {
		p.useName(start, start+len(name))
	}
	if p.TypeScript && p.Kind == jslex.Less {
		p.typeArguments()
		p.End = p.PreviousEnd
		p.NextInTag()
	}
	for p.Kind != jslex.Greater && p.Kind != jslex.Slash && p.Kind != jslex.EOF {
		p.attribute()
	}
	if p.Kind == jslex.Slash {
		p.NextInTag()
	} else if p.require(jslex.Greater) {
		p.children(name)
	}
	p.require(jslex.Greater)
}

// tagName reads a.b.c or a:b, and gives the first part. A fragment has none.
func (p *parser) tagName() (first string) {
	if !p.Kind.IsWord() {
		return ""
	}
	first = p.Token()
	p.NextInTag()
	for p.Kind == jslex.Dot || p.Kind == jslex.Colon {
		p.NextInTag()
		p.NextInTag()
	}
	return first
}

func (p *parser) attribute() {
	if p.Kind == jslex.OpenBrace {
		p.container()
		p.NextInTag()
		return
	}
	if p.tagName() == "" {
		p.fail(`">"`)
	}
	if p.Kind != jslex.Equals {
		return
	}
	p.NextInTag()
	switch p.Kind {
	case jslex.OpenBrace:
		p.container()
	case jslex.Less:
		p.element()
	default:
		p.require(jslex.String)
	}
	p.NextInTag()
}

// container reads from a "{", and stays on its "}".
func (p *parser) container() {
	p.Next()
	if p.Kind != jslex.CloseBrace {
		p.eat(jslex.Ellipsis)
		p.expression(0)
	}
	p.require(jslex.CloseBrace)
}

// children reads up to the ">" of the closing tag.
func (p *parser) children(name string) {
	for p.SkipText(); p.Kind != jslex.EOF; p.SkipText() {
		if p.Kind == jslex.OpenBrace {
			p.container()
			continue
		}
		if p.Peek().Kind != jslex.Slash {
			p.element()
			continue
		}
		p.Next()
		p.NextInTag()
		if p.Kind.IsWord() != (name != "") || name != "" && p.Token() != name {
			break
		}
		p.tagName()
		return
	}
	p.fail("the closing tag of <" + name + ">")
}
