package static

import "github.com/tdewolff/parse/v2/js"

// scope holds the variables of a block or a function.
type scope struct {
	*Machine
	module *module
	outer  *scope
	// function is the scope in which a var is declared, and which returns.
	function *scope
	vars     map[string]*variable
	// returns are the results of return statements that may or may not have run.
	returns []branchResult
}

type variable struct {
	born  int
	value Value
}

type branchResult struct{ cause, value Value }

func (s *scope) inner() *scope {
	s.spend(valueBytes)
	return &scope{Machine: s.Machine, module: s.module, outer: s, function: s.function}
}

func (s *scope) declare(name string, value Value) {
	s.spend(valueBytes)
	if s.vars == nil {
		s.vars = map[string]*variable{}
	}
	s.vars[name] = &variable{born: s.clock, value: value}
}

func (s *scope) lookup(name string) *variable {
	for ; s != nil; s = s.outer {
		if v := s.vars[name]; v != nil {
			return v
		}
	}
	return nil
}

func (s *scope) get(name string) Value {
	if v := s.lookup(name); v != nil {
		return v.value
	}
	return s.global(name)
}

func (s *scope) set(name string, value Value) {
	v := s.lookup(name)
	if v == nil {
		s.function.declare(name, Value{})
		v = s.function.vars[name]
		v.born = 0
	}
	if before := v.value; s.undo != nil && v.born < s.frozen {
		s.undo = append(s.undo, func() { v.value = before })
	}
	if s.isShared(v.born) {
		value = s.join(s.unsure.cause, v.value, value)
	}
	v.value = value
}

// bind takes a value apart as a declaration or a parameter does.
func (s *scope) bind(target js.IBinding, value Value, store func(string, Value)) {
	s.enter()
	defer s.leave()
	switch target := target.(type) {
	case *js.Var:
		store(string(target.Name()), value)
	case *js.BindingArray:
		s.bindList(target.List, target.Rest, s.iterate(value), store)
	case *js.BindingObject:
		taken := map[string]bool{}
		for _, item := range target.List {
			key := s.key(item.Key)
			taken[key.text] = true
			s.bindElement(item.Value, s.member(value, key), store)
		}
		if target.Rest != nil {
			rest := s.Object()
			s.assign(rest, value)
			for key := range taken {
				s.remove(rest, key)
			}
			store(string(target.Rest.Name()), rest)
		}
	}
}

func (s *scope) bindList(elements []js.BindingElement, rest js.IBinding, items []Value, store func(string, Value)) {
	for i, element := range elements {
		s.bindElement(element, itemAt(items, i), store)
	}
	if rest != nil {
		s.bind(rest, s.List(append([]Value(nil), arguments(items).from(len(elements))...)...), store)
	}
}

func (s *scope) bindElement(element js.BindingElement, value Value, store func(string, Value)) {
	if value.Kind == Undefined && element.Default != nil {
		value = s.eval(element.Default)
	}
	if element.Binding != nil {
		s.bind(element.Binding, value, store)
	}
}

// closure makes a function of the configuration's own. An async one gives its result at once.
func (s *scope) closure(params js.Params, body *js.BlockStmt, isArrow bool) Value {
	active := 0
	return s.Machine.function(func(m *Machine, this Value, args arguments) Value {
		// A recursion whose end is unknown would use up the budget of the whole configuration.
		if active > 1 && m.unsure.isOpen() {
			return m.unsure.cause.vague()
		}
		outer := m.unsure
		active++
		defer func() { m.unsure, active = outer, active-1 }()
		inner := s.inner()
		inner.function = inner
		if !isArrow {
			inner.declare("this", this)
			inner.declare("arguments", m.List(args...))
		}
		inner.bindList(params.List, params.Rest, args, inner.declare)
		result := inner.statements(body.List).value
		for _, early := range inner.returns {
			result = m.join(early.cause, early.value, result)
		}
		return result
	})
}

// namedClosure lets a function expression call itself.
func (s *scope) namedClosure(declaration *js.FuncDecl) Value {
	own := s.inner()
	function := own.closure(declaration.Params, &declaration.Body, false)
	if declaration.Name != nil {
		own.declare(string(declaration.Name.Name()), function)
	}
	return function
}
