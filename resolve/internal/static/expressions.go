package static

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mapview-app/mapview/model/jstree"
	"github.com/mapview-app/mapview/model/source"
)

// eval gives undefined for an expression that is left out.
func (s *scope) eval(e *jstree.Node) Value {
	if e == nil {
		return Value{}
	}
	s.enter()
	defer s.leave()
	switch e.Kind {
	case jstree.Name:
		return s.get(e.Token)
	case jstree.This:
		return s.get("this")
	case jstree.String, jstree.Number, jstree.Regexp, jstree.True, jstree.False, jstree.Null:
		return s.literal(e)
	case jstree.Template:
		return s.concat(s.list(e.Parts), "")
	case jstree.Array:
		items := s.list(e.Parts)
		if slices.Contains(e.Parts, nil) {
			return s.Unknown("it uses an array with holes")
		}
		return s.List(items...).at(items.at(0).At)
	case jstree.Object:
		return s.object(e)
	case jstree.Group, jstree.Member, jstree.Optional, jstree.Chain:
		_, value := s.access(e)
		return value
	case jstree.Call:
		return s.callExpression(e)
	case jstree.New:
		return s.construct(e.Part(0))
	case jstree.Import:
		return s.importDynamically(s.eval(e.Part(0)))
	case jstree.ImportMeta:
		return s.importMeta()
	case jstree.Function, jstree.Arrow:
		return s.functionOf(e)
	case jstree.Conditional:
		return s.conditional(s.eval(e.Part(0)), func() Value { return s.eval(e.Part(1)) }, func() Value { return s.eval(e.Part(2)) })
	case jstree.Unary, jstree.Postfix:
		return s.unary(e)
	case jstree.Binary:
		return s.operate(e.Token, s.eval(e.Part(0)), e.Part(1))
	case jstree.Assign:
		return s.assignment(e)
	case jstree.Sequence:
		return s.list(e.Parts).at(len(e.Parts) - 1)
	case jstree.Class:
		return s.Unknown("it uses a class")
	}
	return s.Unknown("it uses a getter, a tagged template or JSX")
}

// reach moves the place to a node.
func (s *scope) reach(n *jstree.Node) source.Span {
	s.place = s.module.phraseAt(n.Start)
	return s.place
}

func (s *scope) literal(e *jstree.Node) Value {
	s.reach(e)
	switch e.Kind {
	case jstree.String:
		// Half of a surrogate pair has become this.
		if !strings.ContainsRune(e.Token, utf8.RuneError) {
			return s.text(e.Token)
		}
	case jstree.Number:
		if n, ok := numberWritten(e.Token); ok {
			return Value{Kind: Number, At: s.place, number: n}
		}
	case jstree.Regexp:
		end := strings.LastIndexByte(e.Token, '/')
		return s.regexp(e.Token[1:end], e.Token[end+1:])
	case jstree.Null:
		return Value{Kind: Null, At: s.place}
	default:
		return Boolean(e.Kind == jstree.True).at(s.place)
	}
	return s.cannotUse(Value{})
}

func (m *Machine) concat(parts []Value, separator string) Value {
	texts := make([]string, len(parts))
	for i, part := range parts {
		text, ok := part.asText()
		if !ok {
			return m.cannotUse(part)
		}
		m.spend(len(text) + len(separator))
		texts[i] = text
	}
	return m.text(strings.Join(texts, separator)).at(arguments(parts).at(0).At)
}

// list evaluates the items of an array or the arguments of a call.
func (s *scope) list(expressions []*jstree.Node) arguments {
	items := make(arguments, 0, len(expressions))
	for _, e := range expressions {
		if e.Is(jstree.Spread) {
			spread := s.iterate(s.eval(e.Part(0)))
			s.spend(len(spread) * valueBytes)
			items = append(items, spread...)
		} else {
			items = append(items, s.eval(e))
		}
	}
	return items
}

func (s *scope) object(e *jstree.Node) Value {
	result := s.Object()
	result.ref.entries = make([]Entry, 0, len(e.Parts))
	for _, property := range e.Parts {
		if property.Kind == jstree.Spread {
			s.assign(result, s.eval(property.Part(0)))
			continue
		}
		key := s.eval(property.Part(0))
		value := s.eval(property.Part(1))
		if value.Kind == Array {
			value = value.at(key.At)
		}
		s.setMember(result, key, value)
	}
	return result
}

// access evaluates an expression, and gives the object that a call of it would have for this.
func (s *scope) access(e *jstree.Node) (owner, value Value) {
	switch e.Kind {
	case jstree.Group, jstree.Optional, jstree.Chain:
		s.enter()
		defer s.leave()
		outer := s.unsure
		owner, value = s.access(e.Part(0))
		switch {
		case e.Kind == jstree.Chain:
			s.unsure = outer
		case e.Kind == jstree.Optional && !value.IsSet():
			return owner, Value{skipped: true}
		case e.Kind == jstree.Optional && value.Kind == Unknown:
			// The rest of the chain may not run.
			s.open(value)
		}
		value.skipped = value.skipped && e.Kind == jstree.Optional
		return owner, value
	case jstree.Member:
		if owner = s.eval(e.Part(0)); owner.skipped {
			return owner, owner
		}
		return owner, s.member(owner, s.eval(e.Part(1)))
	}
	return owner, s.eval(e)
}

func (s *scope) callExpression(e *jstree.Node) Value {
	callee := e.Part(0)
	this, function := s.access(callee)
	if function.skipped {
		return function
	}
	if callee.Kind == jstree.Member && callee.Part(1).Kind == jstree.String && this.Kind != Unknown && function.Kind != Function {
		if method := promiseMethods[callee.Part(1).Token]; method != nil {
			function = s.Machine.function(method)
		}
	}
	if callee.Kind == jstree.Name && function.Kind == Unknown && len(e.Parts) == 1 {
		s.place = function.At
	}
	place := s.place
	args := s.list(e.Parts[1:])
	if callee.Kind == jstree.Member {
		s.place = place
	}
	return s.call(function, this, args)
}

// construct is for what follows "new".
func (s *scope) construct(class *jstree.Node) Value {
	var args []*jstree.Node
	if class.Kind == jstree.Call {
		class, args = class.Part(0), class.Parts[1:]
	}
	function := s.eval(class)
	if function.Kind == Function && !function.ref.origin.named {
		return s.Unknown("it makes an instance of its own")
	}
	// These would make an object of a plain value.
	if function.Member() == "String" || function.Member() == "Boolean" {
		return s.cannotUse(Value{})
	}
	return s.call(function, Value{}, s.list(args))
}

func (m *Machine) conditional(condition Value, then, otherwise func() Value) Value {
	switch truth, known := condition.truth(); {
	case truth:
		return then()
	case known:
		return otherwise()
	}
	return m.join(condition, m.perhaps(condition, then), m.perhaps(condition, otherwise))
}
