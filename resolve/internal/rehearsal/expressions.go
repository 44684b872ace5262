package rehearsal

import (
	"strings"

	"github.com/mapview-app/mapview/model/jstree"
)

// evaluate takes nil for undefined.
func (p *play) evaluate(s *scope, n *jstree.Node) *value {
	if n == nil {
		return &value{}
	}
	if !p.spend() {
		return nil
	}
	switch n.Kind {
	case jstree.Name:
		return p.name(s, n)
	case jstree.String:
		return &value{kind: text, text: n.Token}
	case jstree.True, jstree.False:
		return booleanOf(n.Kind == jstree.True)
	case jstree.Null:
		return &value{kind: null}
	case jstree.This:
		return s.frame.this
	case jstree.Group, jstree.Sequence, jstree.Optional:
		all := p.evaluateAll(s, n.Parts)
		return all[len(all)-1]
	case jstree.Object:
		return p.object(s, n)
	case jstree.Function, jstree.Arrow:
		return p.newFunction(s, n)
	case jstree.Class:
		return p.class(s, n)
	case jstree.Member:
		_, found := p.reference(s, n)
		return found
	case jstree.Call:
		return p.call(s, n, Calls)
	case jstree.New:
		return p.call(s, n.Part(0), Constructs)
	case jstree.Chain:
		p.guarded(func() { p.escape(p.evaluate(s, n.Part(0))) })
	case jstree.Unary, jstree.Postfix:
		return p.unary(s, n)
	case jstree.Binary:
		return p.binary(s, n)
	case jstree.Assign:
		return p.assignment(s, n)
	case jstree.Conditional:
		return p.conditional(s, n)
	case jstree.Array, jstree.Template, jstree.Spread, jstree.Import:
		p.escape(p.evaluateAll(s, n.Parts)...)
	}
	return nil
}

func (p *play) evaluateAll(s *scope, nodes []*jstree.Node) []*value {
	values := make([]*value, len(nodes))
	for i, n := range nodes {
		values[i] = p.evaluate(s, n)
	}
	return values
}

func (p *play) name(s *scope, n *jstree.Node) *value {
	if v := s.find(n.Token); v != nil {
		return p.read(v, n.Token, n)
	}
	switch n.Token {
	case "undefined":
		return &value{}
	case "arguments":
		p.escape(s.frame.arguments...)
	case "eval":
		p.isOver = true
	}
	return nil
}

// globalPath spells a global and its members, as in "process.env". It is empty for anything else.
func globalPath(s *scope, n *jstree.Node) string {
	switch {
	case n.Is(jstree.Name) && s.find(n.Token) == nil:
		return n.Token
	case n.Is(jstree.Member) && n.Part(1).Is(jstree.String):
		if owner := globalPath(s, n.Part(0)); owner != "" {
			return owner + "." + n.Part(1).Token
		}
	}
	return ""
}

// reference gives the object of a member, and the member.
func (p *play) reference(s *scope, n *jstree.Node) (owner, found *value) {
	const mode = "process.env.NODE_ENV"
	if key := n.Part(1); key.Is(jstree.String) && key.Token == "NODE_ENV" && globalPath(s, n) == mode {
		if known := s.frame.module.Environment[mode]; known != "" {
			return nil, &value{kind: text, text: known}
		}
	}
	owner = p.evaluate(s, n.Part(0))
	key := p.evaluate(s, n.Part(1))
	if key.is(text) || owner.isNullish() {
		return owner, p.member(owner, keyOf(key), n.Part(0))
	}
	p.escape(owner)
	return owner, nil
}

func keyOf(key *value) string {
	if key.is(text) {
		return key.text
	}
	return ""
}

func (p *play) object(s *scope, n *jstree.Node) *value {
	made := p.newObject()
	for _, entry := range n.Parts {
		if entry.Is(jstree.Spread) {
			p.escape(made, p.evaluate(s, entry.Part(0)))
			continue
		}
		p.define(made, p.evaluate(s, entry.Part(0)), p.memberValue(s, entry.Part(1)))
	}
	return made
}

// memberValue lets an accessor run at any time.
func (p *play) memberValue(s *scope, n *jstree.Node) *value {
	if n.Is(jstree.Other) && n.Part(2) != nil {
		p.escape(p.newFunction(s, n))
		return nil
	}
	return p.evaluate(s, n)
}

func (p *play) define(owner, key, to *value) {
	if key.is(text) {
		p.setMember(owner, key.text, to)
	} else {
		p.escape(owner, to)
	}
}

func (p *play) unary(s *scope, n *jstree.Node) *value {
	operand := n.Part(0)
	switch {
	case n.Token == "++", n.Token == "--", n.Token == "delete":
		p.bind(s, operand, nil, n, p.assign)
		return nil
	case n.Token == "typeof" && operand.Is(jstree.Name) && s.find(operand.Token) == nil:
		if known := s.frame.module.Environment["typeof "+operand.Token]; known != "" {
			return &value{kind: text, text: known}
		}
		return nil
	case n.Token == "!" && operand.Is(jstree.Number):
		return booleanOf(strings.Trim(operand.Token, "0.") == "")
	}
	switch v := p.evaluate(s, operand); {
	case n.Token == "void":
		return &value{}
	case n.Token == "await", n.Token == "yield":
		// Other modules may run meanwhile.
		p.escape(v)
		p.frame.mayHaveReturned = true
		p.becomeUnsure()
	case !v.isKnown():
	case n.Token == "!":
		return booleanOf(!v.isTruthy())
	case n.Token == "typeof":
		return &value{kind: text, text: typeNames[v.kind]}
	}
	return nil
}

func (p *play) binary(s *scope, n *jstree.Node) *value {
	left := p.evaluate(s, n.Part(0))
	if n.Token == "&&" || n.Token == "||" || n.Token == "??" {
		return p.logical(n.Token, left, func() *value { return p.evaluate(s, n.Part(1)) })
	}
	right := p.evaluate(s, n.Part(1))
	if !left.isKnown() || !right.isKnown() {
		return nil
	}
	isPrimitive := !left.hasMembers() && !right.hasMembers()
	isSame := isPrimitive && left.kind == right.kind && left.text == right.text
	switch n.Token {
	case "===", "!==":
		if isPrimitive || left.kind != right.kind {
			return booleanOf(isSame == (n.Token == "==="))
		}
	case "==", "!=":
		if isPrimitive && left.kind == right.kind || left.isNullish() || right.isNullish() {
			return booleanOf((isSame || left.isNullish() && right.isNullish()) == (n.Token == "=="))
		}
	}
	return nil
}

func (p *play) logical(operator string, left *value, right func() *value) *value {
	switch {
	case !left.isKnown():
		p.escape(left)
		p.perhaps(func() { p.escape(right()) })
		return nil
	case operator == "??" && left.isNullish(), operator == "&&" && left.isTruthy(), operator == "||" && !left.isTruthy():
		return right()
	}
	return left
}

func (p *play) conditional(s *scope, n *jstree.Node) *value {
	switch condition := p.evaluate(s, n.Part(0)); {
	case !condition.isKnown():
		p.perhaps(func() { p.escape(p.evaluate(s, n.Part(1))) })
		p.perhaps(func() { p.escape(p.evaluate(s, n.Part(2))) })
		return nil
	case condition.isTruthy():
		return p.evaluate(s, n.Part(1))
	}
	return p.evaluate(s, n.Part(2))
}

func (p *play) assignment(s *scope, n *jstree.Node) *value {
	target := n.Part(0)
	if n.Token != "=" {
		p.escape(p.evaluate(s, target))
		p.perhaps(func() { p.escape(p.evaluate(s, n.Part(1))) })
		p.bind(s, target, nil, n, p.assign)
		return nil
	}
	if !target.Is(jstree.Member) {
		assigned := p.evaluate(s, n.Part(1))
		p.bind(s, target, assigned, n.Part(1), p.assign)
		return assigned
	}
	owner, key := p.evaluate(s, target.Part(0)), p.evaluate(s, target.Part(1))
	assigned := p.evaluate(s, n.Part(1))
	if owner.isNullish() {
		p.misuse(owner, Reads, target.Part(0))
	}
	p.define(owner, key, assigned)
	return assigned
}

// bind takes a value apart by a pattern. at is the expression that gave the value.
func (p *play) bind(s *scope, pattern *jstree.Node, v *value, at *jstree.Node, set func(*variable, *value)) {
	if pattern == nil || !p.spend() {
		return
	}
	switch pattern.Kind {
	case jstree.Name:
		if target := s.find(pattern.Token); target != nil {
			set(target, v)
			return
		}
	case jstree.Group:
		p.bind(s, pattern.Part(0), v, at, set)
		return
	case jstree.Member:
		p.define(p.evaluate(s, pattern.Part(0)), p.evaluate(s, pattern.Part(1)), v)
		return
	case jstree.Assign:
		if !v.isKnown() || v.is(undefined) {
			v = p.logical("??", v, func() *value { return p.evaluate(s, pattern.Part(1)) })
		}
		p.bind(s, pattern.Part(0), v, at, set)
		return
	case jstree.Object:
		p.bindMembers(s, pattern, v, at, set)
		return
	case jstree.Array, jstree.Spread:
		for _, item := range pattern.Parts {
			p.bind(s, item, nil, at, set)
		}
	}
	p.escape(v)
}

func (p *play) bindMembers(s *scope, pattern *jstree.Node, v *value, at *jstree.Node, set func(*variable, *value)) {
	for _, entry := range pattern.Parts {
		if entry.Is(jstree.Spread) {
			p.bind(s, entry, v, at, set)
		} else if key := p.evaluate(s, entry.Part(0)); key.is(text) {
			p.bind(s, entry.Part(1), p.member(v, key.text, at), entry, set)
		} else {
			p.escape(v)
			p.bind(s, entry.Part(1), nil, entry, set)
		}
	}
}
