package lesson

import (
	"slices"

	"github.com/mapview-app/mapview/resolve/trace"
)

// Explanation is what lies behind a step.
type Explanation struct {
	// Rule is the rule's name in its specification, and Words is the rule in plain words.
	Rule, Words string
	// Outline is the whole algorithm, and At is the step's place in it, or -1.
	Outline []string
	At      int
	// Lesson teaches the rule. It is nil if none does.
	Lesson *Lesson
}

// Explain says what rule a step follows.
func Explain(step trace.Step) Explanation {
	e := Explanation{Rule: step.Rule, At: -1}
	for _, l := range BuiltIn() {
		if e.Lesson == nil && slices.Contains(l.Rules, step.Rule) {
			e.Lesson = l
		}
	}
	return e
}

func ruleNames() []string { return nil }
