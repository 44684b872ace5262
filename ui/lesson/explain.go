package lesson

import (
	"cmp"
	"maps"
	"slices"

	"github.com/mapview-app/mapview/resolve/trace"
)

// Explanation is what lies behind a step.
type Explanation struct {
	// Rule is the rule's name in its specification, and Words is the rule in plain words.
	Rule, Words string
	// Algorithm names what Outline sums up. At is the step's place in the outline, or -1.
	Algorithm string
	Outline   []string
	At        int
	// Lesson teaches the rule. It is nil if none does.
	Lesson *Lesson
}

// algorithm is one family's way from a specifier to a module.
type algorithm struct {
	name   string
	stages []stage
}

// stage covers the steps of some topics. A topic is a rule's name, alone or with "@" and a kind of step.
type stage struct {
	text   string
	topics []string
}

func at(text string, topics ...string) stage { return stage{text: text, topics: topics} }

// settingWords explain the steps whose rule is one of a tool's many options.
var settingWords = map[trace.Kind]string{
	trace.Tool: "Each file has a tool that loads it, which mapview finds from the `scripts` of package.json. " +
		"That tool's version and configuration decide the rules. The configuration is read, and never run.",
	trace.Alias: "A tool's configuration can send an import elsewhere, leave it out of the bundle, or have a plugin supply it. " +
		"Its entries are tried in order, and the first that matches decides.",
}

// linkRule stands for the following of links, which every family does as a part of some other rule.
const (
	linkRule   = "realpath"
	linkLesson = "links"
)

const styleRule = "style sheets"

func ruleOf(step trace.Step) string {
	if step.Kind == trace.Link {
		return linkRule
	}
	return step.Rule
}

// topicOf is the step's rule, or the part of it that has words of its own.
func topicOf(step trace.Step) string {
	if part := ruleOf(step) + "@" + string(step.Kind); words[part] != "" {
		return part
	}
	return ruleOf(step)
}

func (a algorithm) place(step trace.Step) int {
	for _, topic := range []string{ruleOf(step) + "@" + string(step.Kind), ruleOf(step)} {
		if i := slices.IndexFunc(a.stages, func(s stage) bool { return slices.Contains(s.topics, topic) }); i >= 0 {
			return i
		}
	}
	return -1
}

// ExplainIn says what rule a step of a trace follows, with the outline of the algorithm that this trace ran.
func ExplainIn(t *trace.Trace, step int) Explanation {
	meant := t.Steps[step]
	// The tool's resolver is lent to the search for a style sheet, with other extensions than a script's.
	if t.Query.Written.IsStyle() && (meant.Rule == "resolve" || meant.Rule == "resolve.extensions") {
		meant.Rule = styleRule
	}
	return explain(meant, t.Steps)
}

func explain(step trace.Step, among []trace.Step) Explanation {
	e := Explanation{Rule: ruleOf(step), Words: cmp.Or(words[topicOf(step)], settingWords[step.Kind]), At: -1, Lesson: teaching(step)}
	if words[topicOf(step)] == "" && step.Kind == trace.Alias {
		step.Rule = "resolve.alias"
		e.Lesson = teaching(step)
	}
	most := -1
	for _, a := range slices.Concat(algorithms, drafts) {
		covered := 0
		for _, other := range among {
			if a.place(other) >= 0 {
				covered++
			}
		}
		if place := a.place(step); place >= 0 && covered > most {
			most, e.Algorithm, e.At, e.Outline = covered, a.name, place, nil
			for _, s := range a.stages {
				e.Outline = append(e.Outline, s.text)
			}
		}
	}
	return e
}

func teaching(step trace.Step) *Lesson {
	for _, l := range BuiltIn() {
		if slices.Contains(l.Rules, topicOf(step)) || ruleOf(step) == linkRule && l.ID == linkLesson {
			return l
		}
	}
	return nil
}

func ruleNames() []string { return slices.Sorted(maps.Keys(words)) }
