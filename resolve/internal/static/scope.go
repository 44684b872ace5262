package static

import "github.com/mapview-app/mapview/model/jstree"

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
	// isUnset is true from the start of a block until its "let", "const" or "class" has run.
	isUnset bool
}

type branchResult struct{ cause, value Value }

func (s *scope) inner() *scope {
	return &scope{Machine: s.Machine, module: s.module, outer: s, function: s.function}
}

func (s *scope) declare(name string, value Value) {
	s.spend(valueBytes)
	s.stepOver(name)
	if s.vars == nil {
		s.vars = map[string]*variable{}
	}
	s.vars[name] = &variable{born: s.clock, value: value}
}

func (s *scope) lookup(name string) *variable {
	for depth := 0; s != nil; s, depth = s.outer, depth+1 {
		s.step(len(name)/bytesPerStep + depth%4/3)
		if v := s.vars[name]; v != nil {
			return v
		}
	}
	return nil
}

func (s *scope) get(name string) Value {
	switch v := s.lookup(name); {
	case v == nil:
		return s.global(name)
	case v.isUnset:
		return s.failUnset(name)
	default:
		return v.value
	}
}

// reserve hides the outer variables of these names, before their own declaration runs.
func (s *scope) reserve(declaration *jstree.Node) {
	for _, name := range jstree.Bound(declaration) {
		s.declare(name, Value{})
		s.vars[name].isUnset = true
	}
}

func (s *scope) failUnset(name string) Value {
	return s.fail("it uses " + clipped(name) + " before initialization")
}

func (s *scope) set(name string, value Value) {
	v := s.lookup(name)
	if v == nil {
		s.function.declare(name, Value{})
		v = s.function.vars[name]
		v.born = 0
	}
	if v.isUnset {
		s.failUnset(name)
		return
	}
	if before := v.value; s.undo != nil && v.born < s.frozen {
		s.undo = append(s.undo, func() { v.value = before })
	}
	if s.isShared(v.born) {
		value = s.join(s.unsure.cause, v.value, value)
		s.changes++
	}
	v.value = value
}

// declareVars gives each "var" in a body its place before any of it runs.
func (s *scope) declareVars(body *jstree.Node) {
	for _, name := range s.module.varsIn(body) {
		if s.step(1 + len(name)/bytesPerStep); s.vars[name] == nil {
			s.declare(name, Value{})
		}
	}
}

// copied has new variables with the same values, as each turn of "for (let …)" does.
func (s *scope) copied() *scope {
	if len(s.vars) == 0 {
		return s
	}
	next := s.outer.inner()
	for name, v := range s.vars {
		next.declare(name, v.value)
	}
	return next
}

// functionOf lets a function expression call itself by its name.
func (s *scope) functionOf(e *jstree.Node) Value {
	name := e.Part(0)
	if name == nil {
		return s.closure(e)
	}
	own := s.inner()
	function := own.closure(e)
	own.declare(name.Token, function)
	return function
}

// closure makes a function of the configuration's own. An async one gives its result at once.
func (s *scope) closure(e *jstree.Node) Value {
	if e.IsGenerator {
		return s.Unknown("it uses a generator")
	}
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
		if e.Kind != jstree.Arrow {
			inner.declare("this", this)
			inner.declare("arguments", m.List(args...))
		}
		inner.bindItems(e.Part(1), args, inner.declare)
		return inner.resultOf(e.Part(2))
	})
}

func (s *scope) resultOf(body *jstree.Node) Value {
	if body.Kind != jstree.Block {
		return s.eval(body)
	}
	s.declareVars(body)
	result := s.statements(body.Parts).value
	for _, early := range s.returns {
		result = s.join(early.cause, early.value, result)
	}
	return result
}
