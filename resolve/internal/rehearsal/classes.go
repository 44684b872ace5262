package rehearsal

import "github.com/mapview-app/mapview/model/jstree"

func isStatic(member *jstree.Node) bool { return member.Is(jstree.Block) || member.Token == "static" }

func isMethod(member *jstree.Node) bool {
	code := member.Part(1)
	return member.Is(jstree.Property) && (code.Is(jstree.Function) || code.Is(jstree.Other)) && code.Part(1) != nil
}

func membersOf(class *jstree.Node) []*jstree.Node { return class.Parts[min(2, len(class.Parts)):] }

// class evaluates what it extends, and its static members.
func (p *play) class(s *scope, n *jstree.Node) *value {
	if parent := n.Part(1); parent != nil {
		extended := p.evaluate(s, parent)
		if extended.isKnown() && !extended.is(function) && !extended.is(null) {
			p.misuse(extended, Extends, parent)
		}
		p.escape(extended)
	}
	inside := s.inner()
	made := p.newFunction(inside, n)
	made.isOpen = n.Part(1) != nil
	if name := nameOf(n); name != "" {
		p.initialize(p.declare(inside, name), made)
	}
	statics := &scope{outer: inside, frame: &frame{module: s.frame.module, this: made}}
	for _, member := range membersOf(n) {
		switch {
		case !isStatic(member):
		case member.Is(jstree.Block):
			p.execute(statics, member)
		case member.Part(1) == nil || isMethod(member) && member.Part(1).Part(2) == nil:
			p.define(made, p.evaluate(statics, member.Part(0)), nil)
		default:
			p.define(made, p.evaluate(statics, member.Part(0)), p.memberValue(statics, member.Part(1)))
		}
	}
	return made
}

// construct follows a class's fields and its constructor. The instance is not known, so its methods may be called at any time.
func (p *play) construct(class *value, arguments []*value) {
	if class.code.Kind != jstree.Class {
		p.escape(p.invoke(class, nil, arguments))
		return
	}
	p.instantiate(class, func(method *value, name string) {
		if name == "constructor" {
			p.escape(p.invoke(method, nil, arguments))
		}
	})
	p.escape(arguments...)
	p.release(class)
}

func (p *play) releaseClass(class *value) {
	p.instantiate(class, func(method *value, _ string) { p.release(method) })
}

func (p *play) instantiate(class *value, each func(method *value, name string)) {
	caller := p.frame
	p.frame, p.depth = &frame{module: class.closure.frame.module, region: p.region}, p.depth+1
	s := &scope{outer: class.closure, frame: p.frame}
	for _, member := range membersOf(class.code) {
		switch code := member.Part(1); {
		case isStatic(member), code == nil:
		case !isMethod(member):
			p.escape(p.evaluate(s, code))
		case code.Part(2) != nil:
			each(&value{kind: function, code: code, closure: s}, member.Part(0).Token)
		}
	}
	p.frame, p.depth = caller, p.depth-1
}
