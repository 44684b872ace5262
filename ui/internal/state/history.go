package state

import (
	"slices"
	"strings"
)

const longestHistory = 200

// Go takes the user to a place, and remembers the one they leave.
func (s *State) Go(place Place) {
	if left := s.visit(place); left != s.Place {
		s.behind, s.ahead = append(s.behind[max(len(s.behind)-longestHistory+1, 0):], left), nil
	}
	s.HistoryChanged.emit()
}

// Amend records a move within the view in front, such as a keystroke. It is no navigation, so no view is told.
func (s *State) Amend(place Place) {
	if place.View == s.Place.View && place != s.Place {
		s.Place = place
		s.HistoryChanged.emit()
	}
}

// CanGoBack reports whether Back leads anywhere.
func (s *State) CanGoBack() bool { return len(s.behind) > 0 }

// CanGoForward reports whether Forward leads anywhere.
func (s *State) CanGoForward() bool { return len(s.ahead) > 0 }

// Back returns to the place before this one, as the user left it.
func (s *State) Back() { s.travel(&s.behind, &s.ahead) }

// Forward undoes Back.
func (s *State) Forward() { s.travel(&s.ahead, &s.behind) }

func (s *State) travel(from, to *[]Place) {
	last := len(*from) - 1
	if last < 0 {
		return
	}
	place := (*from)[last]
	*from = (*from)[:last]
	*to = append(*to, s.visit(place))
	s.HistoryChanged.emit()
}

// visit gives the place that is left. If the visit changes the rules, that place carries the old ones, to bring them back.
func (s *State) visit(place Place) (left Place) {
	s.going.Cancel()
	left = s.Place
	rules, lent := s.rulesFor(place)
	if !rules.same(s.Rules) {
		left.Profile, left.Conditions = s.Rules.Profile, strings.Join(s.Rules.Conditions, ",")
		left.Program, left.Borrows = s.Rules.Program, s.loan != nil
		s.setRules(rules, lent)
	}
	s.loan = lent
	place.Profile, place.Program, place.Conditions, place.Borrows = "", "", "", false
	s.Place = place
	s.PlaceChanged.emit()
	return left
}

func (r Rules) same(other Rules) bool {
	return r.Profile == other.Profile && r.Program == other.Program && slices.Equal(r.Conditions, other.Conditions)
}
