package state

// loan says that the rules in force are for one import alone, as those of a pasted error are.
type loan struct {
	specifier, from string
	// own are the user's rules, which come back afterwards.
	own Rules
}

func (l *loan) covers(place Place) bool {
	return l != nil && place.View == Trace && place.Specifier == l.specifier && place.From == l.from
}

// Chosen are the rules that the user chose, whichever a trace has borrowed.
func (s *State) Chosen() Rules {
	if s.loan != nil {
		return s.loan.own
	}
	return s.Rules
}

// rulesFor gives the rules that a visit leaves in force, and their loan if they are borrowed.
func (s *State) rulesFor(place Place) (Rules, *loan) {
	switch rules := s.Chosen().at(place); {
	case place.Borrows && !rules.same(s.Chosen()):
		return rules, &loan{place.Specifier, place.From, s.Chosen()}
	case place.Profile == "" && place.Conditions == "" && s.loan.covers(place):
		return s.Rules, s.loan
	default:
		return rules, nil
	}
}

// Borrowing makes a place keep the borrowed rules that are in force, if any are.
func (s *State) Borrowing(place Place) Place {
	if s.loan != nil {
		place.Borrows = true
		if place.Profile == "" {
			place.Profile, place.Program = s.Rules.Profile, s.Rules.Program
		}
	}
	return place
}

// EndLoan brings the user's rules back, once they have typed another import than the one that borrowed others.
func (s *State) EndLoan(typed Place) {
	if s.loan != nil && !s.loan.covers(typed) {
		s.SetRules(s.loan.own)
	}
}
