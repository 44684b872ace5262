package static

import "github.com/mapview-app/mapview/model/jstree"

func (s *scope) repeat(n *jstree.Node) completion {
	defer s.afterLoop(s.unsure, len(s.function.returns))
	switch n.Kind {
	case jstree.ForOf:
		return s.forEach(n.Part(0), s.eval(n.Part(1)), n.Part(2))
	case jstree.ForIn:
		return s.forEach(n.Part(0), s.keys(s.eval(n.Part(1))), n.Part(2))
	case jstree.While:
		return s.inner().loop(n.Part(0), nil, n.Part(1))
	case jstree.DoWhile:
		if done, ends := afterTurn(s.exec(n.Part(0))); ends {
			return done
		}
		return s.inner().loop(n.Part(1), nil, n.Part(0))
	}
	head := s.inner()
	head.exec(n.Part(0))
	return head.loop(n.Part(1), n.Part(2), n.Part(3))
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

func (s *scope) forEach(target *jstree.Node, list Value, body *jstree.Node) completion {
	items := s.iterate(list)
	wasOpen := firstLoose(items) >= 0
	for i := 0; i < len(items); i++ {
		item := items[i]
		isLoose := item.loose
		turn := func() completion {
			inner := s.inner()
			item.loose = false
			if target.Is(jstree.Variables) {
				inner.bind(target.Part(0), item, inner.storeFor(target))
			} else {
				inner.bind(target, item, inner.set)
			}
			return inner.exec(body)
		}
		if isLoose {
			changes := s.changes
			if s.afterBranches(item, s.perhapsExec(item, turn)); s.changes != changes && len(item.ref.options) == 0 {
				s.afterBranches(item, s.perhapsExec(item, turn))
			}
		} else if done, ends := afterTurn(turn()); ends {
			return done
		}
		// The body may have added items, or taken some away.
		if list.Kind == Array && !isLoose {
			items = list.ref.items
			if s.step(i / bytesPerStep); !wasOpen && firstLoose(items[:min(i+1, len(items))]) >= 0 {
				return s.forEach(target, itemAt(items, i), body)
			}
		}
	}
	return completion{}
}

// loop runs in the scope of the loop's own variables.
func (s *scope) loop(condition, update, body *jstree.Node) completion {
	for turn := s.copied(); ; turn.eval(update) {
		goes := Boolean(true)
		if condition != nil {
			goes = turn.eval(condition)
		}
		truth, known := goes.truth()
		if !known {
			// The second turn sees what the first may have changed, and so stands for all later ones.
			for range 2 {
				s.afterBranches(goes, s.perhapsExec(goes, func() completion { defer turn.eval(update); return turn.exec(body) }))
			}
		}
		if !truth {
			return completion{}
		}
		if done, ends := afterTurn(turn.exec(body)); ends {
			return done
		}
		turn = turn.copied()
	}
}
