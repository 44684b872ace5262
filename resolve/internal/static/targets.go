package static

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/jstree"
)

// target is a variable or a property, whose object and key have been evaluated.
type target struct {
	// variable is empty for a property.
	variable   string
	owner, key Value
}

func (s *scope) targetOf(e *jstree.Node) target {
	for e.Kind == jstree.Group || e.Kind == jstree.Chain {
		e = e.Part(0)
	}
	switch e.Kind {
	case jstree.Name:
		return target{variable: e.Token}
	case jstree.Member:
		return target{owner: s.eval(e.Part(0)), key: s.eval(e.Part(1))}
	}
	return target{owner: s.eval(e), key: s.cannotUse(Value{})}
}

func (s *scope) fetch(t target) Value {
	if t.variable != "" {
		return s.get(t.variable)
	}
	return s.member(t.owner, t.key)
}

func (s *scope) store(t target, value Value) {
	if t.variable != "" {
		s.set(t.variable, value)
	} else {
		s.setMember(t.owner, t.key, value)
	}
}

func (s *scope) assignment(e *jstree.Node) Value {
	left, right := e.Part(0), e.Part(1)
	if left.Kind == jstree.Array || left.Kind == jstree.Object {
		value := s.eval(right)
		s.bind(left, value, s.set)
		return value
	}
	t := s.targetOf(left)
	var value Value
	if e.Token == "=" {
		value = s.eval(right)
	} else {
		value = s.operate(strings.TrimSuffix(e.Token, "="), s.fetch(t), right)
	}
	s.store(t, value)
	return value
}

// bind takes a value apart as a pattern says, and hands each name its part.
func (s *scope) bind(pattern *jstree.Node, value Value, store func(name string, value Value)) {
	if pattern == nil {
		return
	}
	s.enter()
	defer s.leave()
	switch pattern.Kind {
	case jstree.Name:
		store(pattern.Token, value)
	case jstree.Assign:
		s.bind(pattern.Part(0), s.orDefault(value, pattern.Part(1)), store)
	case jstree.Array:
		s.bindItems(pattern, s.iterate(value), store)
	case jstree.Object:
		s.bindProperties(pattern, value, store)
	default:
		s.store(s.targetOf(pattern), value)
	}
}

func (s *scope) orDefault(value Value, fallback *jstree.Node) Value {
	switch {
	case value.Kind == Undefined:
		return s.eval(fallback)
	case value.Kind == Unknown && slices.ContainsFunc(value.ref.options, func(option Value) bool { return option.Kind == Undefined }):
		return s.each(value, func(option Value) Value { return s.orDefault(option, fallback) })
	case value.Kind == Unknown && slices.ContainsFunc(value.Options(), func(option Value) bool { return option.Kind == Unknown }):
		s.perhaps(value, func() Value { return s.eval(fallback) })
	}
	return value
}

func (s *scope) bindItems(pattern *jstree.Node, items []Value, store func(string, Value)) {
	for i, element := range pattern.Parts {
		switch {
		case !element.Is(jstree.Spread):
			s.bind(element, itemAt(items, i), store)
		case firstLoose(items[:min(i, len(items))]) >= 0:
			s.bind(element.Part(0), itemAt(items, i), store)
		default:
			s.bind(element.Part(0), s.List(slices.Clone(arguments(items).from(i))...), store)
		}
	}
}

func (s *scope) bindProperties(pattern *jstree.Node, value Value, store func(string, Value)) {
	var taken []Value
	for _, property := range pattern.Parts {
		if property.Kind != jstree.Spread {
			key := s.eval(property.Part(0))
			taken = append(taken, key)
			s.bind(property.Part(1), s.member(value, key), store)
			continue
		}
		rest := cloneObject(s.Machine, value)
		for _, key := range taken {
			s.deleteMember(rest, key)
		}
		s.bind(property.Part(0), rest, store)
	}
}
