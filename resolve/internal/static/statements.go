package static

import "github.com/mapview-app/mapview/model/jstree"

// completion is how a statement ended.
type completion struct {
	exit  exit
	value Value
}

type exit uint8

const (
	goesOn exit = iota
	returns
	breaks
	continues
	// These two are under an unknown condition. mayContinue stands for both together too.
	mayBreak
	mayContinue
)

func (s *scope) statements(list []*jstree.Node) completion {
	for _, statement := range list {
		s.hoist(statement)
	}
	var doubt completion
	for _, statement := range list {
		if s.mayHaveThrown.IsSet() {
			s.open(s.mayHaveThrown)
		}
		switch done := s.exec(statement); {
		case done.exit == goesOn:
		case done.exit >= mayBreak:
			doubt.exit = max(doubt.exit, done.exit)
		case doubt.exit == goesOn:
			return done
		default:
			// An earlier statement may have left in another way.
			return s.afterBranches(s.unsure.cause, doubt, done)
		}
	}
	return doubt
}

// hoist declares a function, or reserves a name, before the statements around it run.
func (s *scope) hoist(statement *jstree.Node) {
	s.step(1)
	if statement.Kind == jstree.ExportDefault {
		statement = statement.Part(0)
	}
	switch {
	case statement.Is(jstree.Function) && statement.Part(0) != nil:
		s.declare(statement.Part(0).Token, s.closure(statement))
	case statement.Is(jstree.Class):
		s.reserve(statement.Part(0))
	case statement.Is(jstree.Variables) && statement.Token != "var":
		s.reserve(statement)
	}
}

// exec does nothing for a statement that is left out.
func (s *scope) exec(n *jstree.Node) completion {
	if n == nil {
		return completion{}
	}
	s.enter()
	defer s.leave()
	switch n.Kind {
	case jstree.Function:
	case jstree.Class:
		s.bind(n.Part(0), s.eval(n), s.declare)
	case jstree.Variables:
		s.declareAll(n)
	case jstree.Enum:
		s.declareEnum(n)
	case jstree.Block:
		return s.inner().statements(n.Parts)
	case jstree.Return:
		return completion{returns, s.eval(n.Part(0))}
	case jstree.If:
		return s.either(s.eval(n.Part(0)), n.Part(1), n.Part(2))
	case jstree.Switch:
		return s.inner().choose(s.eval(n.Part(0)), n.Parts[1:])
	case jstree.For, jstree.ForOf, jstree.ForIn, jstree.While, jstree.DoWhile:
		return s.repeat(n)
	case jstree.Break, jstree.Continue:
		if n.Part(0) != nil {
			panic(exhausted("it breaks to a label, which mapview does not follow"))
		}
		if n.Kind == jstree.Break {
			return completion{exit: breaks}
		}
		return completion{exit: continues}
	case jstree.With:
		panic(exhausted(`it uses "with", which mapview does not follow`))
	case jstree.Labelled:
		return s.exec(n.Part(1))
	case jstree.Throw:
		s.eval(n.Part(0))
		s.fail("it throws")
	case jstree.Try:
		return s.try(n)
	case jstree.ExportDefault:
		s.exportDefault(n.Part(0))
	case jstree.ExportAssign:
		s.Set(s.module.object, "exports", s.eval(n.Part(0)))
	default:
		s.eval(n)
	}
	return completion{}
}

// storeFor is what a declaration does with each name. One of "var" is there already.
func (s *scope) storeFor(declaration *jstree.Node) func(string, Value) {
	if declaration.Token == "var" {
		return s.set
	}
	return s.declare
}

func (s *scope) declareAll(declaration *jstree.Node) {
	for _, part := range declaration.Parts {
		if part.Kind == jstree.Assign || declaration.Token != "var" {
			s.bind(part, Value{}, s.storeFor(declaration))
		}
	}
}

func (s *scope) declareEnum(n *jstree.Node) {
	enum, members, next := s.Object(), s.inner(), number(0)
	s.declare(n.Part(0).Token, enum)
	for _, member := range n.Parts[1:] {
		key, value := s.eval(member.Part(0)), next
		if member.Part(1) != nil {
			value = members.eval(member.Part(1))
		}
		members.declare(key.Str(), value)
		if s.setMember(enum, key, value); value.Kind != String {
			s.setMember(enum, value, key)
		}
		next = s.binary("+", value, number(1))
	}
}

func (s *scope) either(condition Value, then, otherwise *jstree.Node) completion {
	switch truth, known := condition.truth(); {
	case truth:
		return s.exec(then)
	case known:
		return s.exec(otherwise)
	}
	a := s.perhapsExec(condition, func() completion { return s.exec(then) })
	b := s.perhapsExec(condition, func() completion { return s.exec(otherwise) })
	if a.exit == returns && b.exit == returns {
		return completion{returns, s.join(condition, a.value, b.value)}
	}
	return s.afterBranches(condition, a, b)
}

func (s *scope) perhapsExec(cause Value, work func() completion) (done completion) {
	early := len(s.function.returns)
	s.perhaps(cause, func() Value { done = work(); return Value{} })
	if len(s.function.returns) > early {
		s.open(cause)
	}
	return done
}

// afterBranches makes the rest of a function or a loop unsure, if one of the branches leaves it.
func (s *scope) afterBranches(cause Value, branches ...completion) (done completion) {
	for _, branch := range branches {
		switch branch.exit {
		case goesOn:
			continue
		case returns:
			s.function.returns = append(s.function.returns, branchResult{cause, branch.value})
		case breaks, mayBreak:
			done.exit = max(done.exit, mayBreak)
		default:
			done.exit = mayContinue
		}
		s.open(cause)
	}
	return done
}

func (s *scope) choose(value Value, clauses []*jstree.Node) completion {
	start, returnsAtStart, doubtful := -1, len(s.function.returns), 0
	// cause is set once an earlier clause may have been taken.
	var cause Value
	var doubt completion
	from := func(first int) completion {
		var body []*jstree.Node
		for _, clause := range clauses[first:] {
			body = append(body, clause.Parts[1:]...)
		}
		if done := s.statements(body); done.exit != breaks && done.exit != mayBreak {
			return done
		}
		return completion{}
	}
	for i, clause := range clauses {
		if clause.Part(0) == nil {
			start = i
			continue
		}
		matches := s.binary("===", value, s.eval(clause.Part(0)))
		if truth, known := matches.truth(); truth {
			start = i
			break
		} else if !known {
			doubtful++
			cause, doubt = matches, s.afterBranches(matches, doubt, s.perhapsExec(matches, func() completion { return from(i) }))
		}
	}
	switch {
	case start < 0:
		return doubt
	case !cause.IsSet():
		return from(start)
	}
	returnsBefore := len(s.function.returns)
	done := s.perhapsExec(cause, func() completion { return from(start) })
	// If every clause that may be taken returns, so does the statement.
	if done.exit == returns && returnsBefore-returnsAtStart == doubtful {
		return done
	}
	return s.afterBranches(cause, doubt, done)
}

func (s *scope) try(n *jstree.Node) completion {
	done, failure, doubt := s.attempt(func() completion { return s.exec(n.Part(0)) })
	if n.Part(2) != nil {
		handle := func(caught Value) completion {
			inner := s.inner()
			inner.bind(n.Part(1), s.List(caught), inner.declare)
			return inner.exec(n.Part(2))
		}
		switch caught, cause := failure, doubt; {
		case cause.IsSet():
			done, failure, doubt = s.afterBranches(cause, done, s.perhapsExec(cause, func() completion { return handle(cause.vague()) })), nil, Value{}
		case caught != nil && s.tries > 0:
			done, failure, doubt = s.attempt(func() completion { return handle(caught.Value) })
		case caught != nil:
			done, failure = handle(caught.Value), nil
		}
	}
	if last := s.exec(n.Part(3)); last.exit != goesOn {
		return last
	}
	if failure != nil {
		s.fail(failure.Why())
	} else if doubt.IsSet() {
		s.noteMayThrow(doubt)
	}
	return done
}

// attempt gives a failure if the work is sure to throw, and a doubt if it may.
func (s *scope) attempt(work func() completion) (done completion, failure *thrown, doubt Value) {
	outer, outerDoubt, returns := s.unsure, s.mayHaveThrown, len(s.function.returns)
	s.tries, s.mayHaveThrown = s.tries+1, Value{}
	defer func() {
		s.tries, doubt, s.mayHaveThrown = s.tries-1, s.mayHaveThrown, outerDoubt
		if doubt.IsSet() && done.exit == goesOn {
			s.afterLoop(outer, returns)
		}
		switch caught := recover().(type) {
		case nil:
		case thrown:
			failure = &caught
		default:
			panic(caught)
		}
	}()
	return work(), nil, doubt
}
