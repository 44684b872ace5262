package static

import "github.com/tdewolff/parse/v2/js"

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
	// mayLeave is a break or a continue under an unknown condition.
	mayLeave
)

func (s *scope) statements(list []js.IStmt) completion {
	for _, statement := range list {
		s.hoist(statement)
	}
	var doubt completion
	for _, statement := range list {
		if done := s.exec(statement); done.exit == mayLeave {
			doubt = done
		} else if done.exit != goesOn {
			return done
		}
	}
	return doubt
}

func (s *scope) hoist(statement js.IStmt) {
	switch statement := statement.(type) {
	case *js.FuncDecl:
		if statement.Name != nil {
			s.declare(string(statement.Name.Name()), s.eval(statement))
		}
	case *js.ExportStmt:
		if function, ok := statement.Decl.(*js.FuncDecl); ok {
			s.hoist(function)
		}
	case *js.ImportStmt:
		s.importNames(statement)
	}
}

func (s *scope) exec(statement js.IStmt) completion {
	s.enter()
	defer s.leave()
	switch statement := statement.(type) {
	case *js.ExprStmt:
		s.eval(statement.Value)
	case *js.VarDecl:
		s.declareAll(statement)
	case *js.ClassDecl:
		s.declare(string(statement.Name.Name()), s.eval(statement))
	case *js.BlockStmt:
		return s.inner().statements(statement.List)
	case *js.ReturnStmt:
		return completion{returns, s.eval(statement.Value)}
	case *js.IfStmt:
		return s.either(s.eval(statement.Cond), statement.Body, statement.Else)
	case *js.SwitchStmt:
		return s.inner().choose(statement)
	case *js.ForOfStmt:
		return s.forEach(statement.Init, s.iterate(s.eval(statement.Value)), statement.Body)
	case *js.ForInStmt:
		return s.forEach(statement.Init, s.iterate(s.keys(s.eval(statement.Value))), statement.Body)
	case *js.ForStmt:
		inner := s.inner()
		inner.eval(statement.Init)
		return inner.loop(statement.Cond, statement.Post, statement.Body)
	case *js.WhileStmt:
		return s.loop(statement.Cond, nil, statement.Body)
	case *js.DoWhileStmt:
		if done, ends := afterTurn(s.exec(statement.Body)); ends {
			return done
		}
		return s.loop(statement.Cond, nil, statement.Body)
	case *js.BranchStmt:
		if statement.Label != nil {
			panic(exhausted("more knowledge of labels"))
		}
		if statement.Type == js.BreakToken {
			return completion{exit: breaks}
		}
		return completion{exit: continues}
	case *js.LabelledStmt:
		return s.exec(statement.Value)
	case *js.ThrowStmt:
		s.fail("it throws")
	case *js.TryStmt:
		return s.try(statement)
	case *js.ExportStmt:
		s.export(statement)
	}
	return completion{}
}

func (s *scope) storeFor(declaration *js.VarDecl) func(string, Value) {
	if declaration.TokenType != js.VarToken {
		return s.declare
	}
	return func(name string, value Value) {
		if s.function.vars[name] == nil {
			s.function.declare(name, value)
		} else if value.Kind != Undefined {
			s.set(name, value)
		}
	}
}

func (s *scope) declareAll(declaration *js.VarDecl) {
	for _, element := range declaration.List {
		s.bindElement(element, Value{}, s.storeFor(declaration))
	}
}

func (s *scope) either(condition Value, then, otherwise js.IStmt) completion {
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
		default:
			done.exit = mayLeave
		}
		s.open(cause)
	}
	return done
}

func (s *scope) choose(statement *js.SwitchStmt) completion {
	value, start := s.eval(statement.Init), -1
	from := func(first int) completion {
		for _, clause := range statement.List[first:] {
			if done := s.statements(clause.List); done.exit == breaks {
				break
			} else if done.exit != goesOn && done.exit != mayLeave {
				return done
			}
		}
		return completion{}
	}
	for i, clause := range statement.List {
		if clause.Cond == nil {
			start = i
			continue
		}
		matches := s.binary(js.EqEqEqToken, value, s.eval(clause.Cond))
		if truth, known := matches.truth(); truth {
			return from(i)
		} else if !known {
			s.afterBranches(matches, s.perhapsExec(matches, func() completion { return from(i) }))
		}
	}
	switch {
	case start < 0:
		return completion{}
	case value.Kind != Unknown:
		return from(start)
	}
	done := s.perhapsExec(value, func() completion { return from(start) })
	if done.exit == returns {
		return done
	}
	return s.afterBranches(value, done)
}

// afterTurn says whether a loop ends after its body has, and how.
func afterTurn(done completion) (completion, bool) {
	if done.exit == returns {
		return done, true
	}
	return completion{}, done.exit == breaks
}

// afterLoop ends the doubt of a break or a continue. That of a return lasts.
func (s *scope) afterLoop(before branch, returns int) {
	if len(s.function.returns) == returns {
		s.unsure = before
	}
}

func (s *scope) forEach(target js.IExpr, items []Value, body js.IStmt) completion {
	defer s.afterLoop(s.unsure, len(s.function.returns))
	for _, item := range items {
		turn := func() completion {
			inner := s.inner()
			item.loose = false
			if declaration, ok := target.(*js.VarDecl); ok && len(declaration.List) > 0 {
				inner.bind(declaration.List[0].Binding, item, inner.storeFor(declaration))
			} else {
				inner.store(target, item)
			}
			return inner.exec(body)
		}
		if item.loose {
			s.afterBranches(item, s.perhapsExec(item, turn))
		} else if done, ends := afterTurn(turn()); ends {
			return done
		}
	}
	return completion{}
}

func (s *scope) loop(condition, post js.IExpr, body js.IStmt) completion {
	defer s.afterLoop(s.unsure, len(s.function.returns))
	for {
		goes := Boolean(true)
		if condition != nil {
			goes = s.eval(condition)
		}
		truth, known := goes.truth()
		if !known {
			// The second turn sees what the first may have changed, and so stands for all later ones.
			for range 2 {
				s.afterBranches(goes, s.perhapsExec(goes, func() completion { defer s.eval(post); return s.exec(body) }))
			}
		}
		if !truth {
			return completion{}
		}
		if done, ends := afterTurn(s.exec(body)); ends {
			return done
		}
		s.eval(post)
	}
}

func (s *scope) try(statement *js.TryStmt) completion {
	done, failure := s.attempt(statement.Body)
	if failure != nil && statement.Catch != nil {
		inner := s.inner()
		inner.bindElement(js.BindingElement{Binding: statement.Binding}, failure.Value, inner.declare)
		done = inner.statements(statement.Catch.List)
	}
	if statement.Finally != nil {
		if last := s.exec(statement.Finally); last.exit != goesOn {
			return last
		}
	}
	return done
}

func (s *scope) attempt(body *js.BlockStmt) (done completion, failure *thrown) {
	s.tries++
	defer func() {
		s.tries--
		switch caught := recover().(type) {
		case nil:
		case thrown:
			failure = &caught
		default:
			panic(caught)
		}
	}()
	return s.exec(body), nil
}
