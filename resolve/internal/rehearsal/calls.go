package rehearsal

import (
	"slices"

	"github.com/mapview-app/mapview/model/jstree"
)

// mostCalls bounds the calls that are followed into each other.
const mostCalls = 16

func (p *play) newFunction(s *scope, n *jstree.Node) *value {
	made := p.newObject()
	made.kind, made.code, made.closure = function, n, s
	if in := s.frame.module; !p.isDeferred {
		in.functions = append(in.functions, made)
	}
	return made
}

func (v *value) usesThis() bool {
	return v.code == nil || v.code.Kind != jstree.Arrow && v.closure.frame.module.Code.usesThis(v.code)
}

// release goes through a function that may be called at any time, once.
func (p *play) release(v *value) {
	if v.code == nil || v.isReleased || p.isOver {
		return
	}
	v.isReleased = true
	outer := p.mode
	p.becomeUnsure()
	p.isDeferred, p.isGuarded = true, false
	if v.code.Kind == jstree.Class {
		p.releaseClass(v)
	} else {
		p.invoke(v, nil, nil)
	}
	p.mode = outer
}

// call is for a Call, or for the class of a "new" with no arguments.
func (p *play) call(s *scope, n *jstree.Node, use Use) *value {
	callee, nodes := n, []*jstree.Node(nil)
	if n.Is(jstree.Call) {
		callee, nodes = n.Part(0), n.Parts[1:]
	}
	switch global := globalPath(s, callee); {
	case global == "require" && len(nodes) == 1 && nodes[0].Is(jstree.String):
		return p.require(nodes[0].Token, nodes[0])
	case global == "Object.defineProperty" && len(nodes) == 3:
		return p.defineProperty(p.evaluateAll(s, nodes))
	}
	var this, called *value
	if callee.Is(jstree.Member) {
		this, called = p.reference(s, callee)
	} else {
		called = p.evaluate(s, callee)
	}
	via, arguments := p.via, p.evaluateAll(s, nodes)
	p.via = via
	if this.is(function) && callee.Part(1).Token == "call" && called == nil && len(arguments) > 0 && !nodes[0].Is(jstree.Spread) {
		this, called, arguments = arguments[0], this, arguments[1:]
	}
	if called.isKnown() && !called.is(function) {
		p.misuse(called, use, callee)
	}
	if slices.ContainsFunc(nodes, func(n *jstree.Node) bool { return n.Is(jstree.Spread) }) || !p.canFollow(called) {
		p.callUnseen(called, this, arguments)
		return nil
	}
	if use == Constructs {
		p.construct(called, arguments)
		return nil
	}
	return p.invoke(called, this, arguments)
}

// canFollow is false of a function whose failure would not reach its caller.
func (p *play) canFollow(called *value) bool {
	return called.is(function) && called.code != nil && !called.code.IsAsync && !called.code.IsGenerator && !p.isUnsure && p.depth < mostCalls
}

func (p *play) callUnseen(called, this *value, arguments []*value) {
	p.escape(arguments...)
	if !called.is(function) || called.code != nil && called.usesThis() {
		p.escape(this)
	}
	if called.is(function) {
		p.release(called)
	} else {
		p.escape(called)
	}
}

func (p *play) defineProperty(arguments []*value) *value {
	owner, descriptor := arguments[0], arguments[2]
	var defined *value
	if descriptor.is(object) && !descriptor.isOpen {
		defined = descriptor.members["value"]
	}
	if defined == nil {
		p.escape(descriptor)
	}
	p.define(owner, arguments[1], defined)
	return owner
}

// invoke takes no arguments for unknown ones, in a deferred call.
func (p *play) invoke(called, this *value, arguments []*value) *value {
	if called.code.Kind == jstree.Class {
		return nil
	}
	code, caller, outer := called.code, p.frame, p.mode
	own := &frame{module: called.closure.frame.module, this: this, arguments: arguments, region: p.region, result: &value{}}
	if code.Kind == jstree.Arrow {
		own.this, own.arguments = called.closure.frame.this, called.closure.frame.arguments
	}
	s := &scope{outer: called.closure, frame: own}
	if name := nameOf(code); name != "" && called.closure.find(name) == nil {
		p.initialize(p.declare(s, name), called)
	}
	p.frame, p.depth = own, p.depth+1
	p.declareParameters(s, code.Part(1), arguments)
	if body := code.Part(2); body.Is(jstree.Block) {
		for _, name := range own.module.Code.varsIn(body) {
			p.declare(s, name)
		}
		p.block(s, body.Parts)
	} else {
		p.leave(p.evaluate(s, body))
	}
	p.frame, p.mode, p.depth = caller, outer, p.depth-1
	if own.mayHaveReturned {
		p.escape(own.result)
		return nil
	}
	return own.result
}

// declareParameters accepts nil for none.
func (p *play) declareParameters(s *scope, parameters *jstree.Node, arguments []*value) {
	if parameters == nil {
		return
	}
	for _, name := range jstree.Bound(parameters) {
		*p.declare(s, name) = variable{region: p.region}
	}
	for i, parameter := range parameters.Parts {
		var given *value
		switch {
		case parameter.Is(jstree.Spread):
			p.escape(arguments[min(i, len(arguments)):]...)
		case i < len(arguments):
			given = arguments[i]
		case !p.isUnsure:
			given = &value{}
		}
		p.bind(s, parameter, given, parameter, p.initialize)
	}
}
