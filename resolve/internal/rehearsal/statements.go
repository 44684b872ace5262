package rehearsal

import "github.com/mapview-app/mapview/model/jstree"

// execute reports whether the code after a statement is surely not reached. It accepts nil.
func (p *play) execute(s *scope, n *jstree.Node) (leaves bool) {
	if n == nil || !p.spend() {
		return p.isOver
	}
	switch n.Kind {
	case jstree.Function:
	case jstree.Class, jstree.Enum:
		p.executeDeclaration(s, n)
	case jstree.Variables:
		p.declareAll(s, n)
	case jstree.Block:
		return p.block(s.inner(), n.Parts)
	case jstree.If:
		return p.branch(s, n)
	case jstree.Try:
		return p.try(s, n)
	case jstree.Return:
		p.leave(p.evaluate(s, n.Part(0)))
		return true
	case jstree.Throw:
		p.escape(p.evaluate(s, n.Part(0)))
		p.isOver = p.isOver || !p.isUnsure
		return true
	case jstree.Break, jstree.Continue:
		return true
	case jstree.For, jstree.ForOf, jstree.ForIn, jstree.While, jstree.DoWhile, jstree.Switch, jstree.Labelled:
		p.loop(s.inner(), n)
	case jstree.ExportDefault:
		p.exportDefault(s, n.Part(0))
	case jstree.With:
		p.isOver = true
	case jstree.ExportAssign:
		p.escape(p.frame.module.module, p.evaluate(s, n.Part(0)))
	default:
		p.evaluate(s, n)
	}
	return p.isOver
}

func (p *play) block(s *scope, statements []*jstree.Node) (leaves bool) {
	p.hoist(s, statements)
	for _, n := range statements {
		if p.execute(s, n) {
			return true
		}
	}
	return false
}

func (p *play) executeDeclaration(s *scope, n *jstree.Node) (declared *value) {
	if n.Kind == jstree.Class {
		declared = p.class(s, n)
	} else if n.Token != "const" {
		for _, member := range n.Parts[1:] {
			// A name there may be one of the enum's own.
			p.guarded(func() { p.evaluate(s, member.Part(1)) })
		}
	}
	if v := s.find(nameOf(n)); v != nil {
		p.initialize(v, declared)
	}
	return declared
}

func nameOf(declaration *jstree.Node) string {
	if name := declaration.Part(0); name != nil {
		return name.Token
	}
	return ""
}

func (p *play) exportDefault(s *scope, n *jstree.Node) {
	switch {
	case n == nil, n.Kind == jstree.Function:
	case n.Kind == jstree.Class:
		p.initialize(p.declare(s, "default"), p.executeDeclaration(s, n))
	default:
		p.initialize(p.declare(s, "default"), p.evaluate(s, n))
	}
}

func (p *play) declareAll(s *scope, n *jstree.Node) {
	set := p.initialize
	if n.Token == "var" {
		set = p.assign
	}
	for _, declarator := range n.Parts {
		if declarator.Is(jstree.Assign) {
			p.bind(s, declarator.Part(0), p.evaluate(s, declarator.Part(1)), declarator.Part(1), set)
		} else if v := s.find(declarator.Token); v != nil && !v.isSet {
			set(v, &value{})
		}
	}
}

func (p *play) leave(result *value) {
	if p.region == p.frame.region && !p.isDeferred {
		p.frame.result = result
		return
	}
	p.frame.mayHaveReturned = true
	p.escape(result)
}

func (p *play) branch(s *scope, n *jstree.Node) (leaves bool) {
	switch condition := p.evaluate(s, n.Part(0)); {
	case !condition.isKnown():
		p.perhaps(func() { p.execute(s, n.Part(1)) })
		p.perhaps(func() { p.execute(s, n.Part(2)) })
		return p.isOver
	case condition.isTruthy():
		return p.execute(s, n.Part(1))
	}
	return p.execute(s, n.Part(2))
}

func (p *play) try(s *scope, n *jstree.Node) (leaves bool) {
	if n.Part(2) == nil {
		leaves = p.execute(s, n.Part(0))
	} else {
		p.guarded(func() { p.execute(s, n.Part(0)) })
		p.perhaps(func() {
			handler := s.inner()
			p.declareParameters(handler, n.Part(1), nil)
			p.execute(handler, n.Part(2))
		})
	}
	return p.execute(s, n.Part(3)) || leaves
}

// loop goes through any statement that may skip or repeat its parts.
func (p *play) loop(s *scope, n *jstree.Node) {
	parts := n.Parts
	switch n.Kind {
	case jstree.Labelled:
		parts = parts[1:]
	case jstree.Switch:
		p.escape(p.evaluate(s, parts[0]))
		parts = parts[1:]
	case jstree.ForOf, jstree.ForIn:
		p.escape(p.evaluate(s, parts[1]))
		p.hoist(s, parts[:1])
		for _, name := range jstree.Bound(parts[0]) {
			p.assign(s.find(name), nil)
		}
		parts = parts[2:]
	case jstree.For:
		p.hoist(s, parts[:1])
		p.execute(s, parts[0])
		parts = parts[1:]
	}
	p.perhaps(func() {
		// A later round may set what an earlier one tests, so no member is known to be missing.
		p.isDeferred = true
		for _, part := range parts {
			if !part.Is(jstree.Case) {
				p.perhaps(func() { p.execute(s, part) })
				continue
			}
			p.evaluate(s, part.Part(0))
			p.perhaps(func() { p.block(s, part.Parts[1:]) })
		}
	})
}
