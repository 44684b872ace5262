package tools

import (
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

// matcher makes a rule's question from a key and what a match leads to.
type matcher func(key string, then setup.Outcome) func(specifier, from string) setup.Outcome

// targets reads the value of an alias: a string, a list of them, or false. place may change each target.
func (r *reading) targets(name string, v static.Value, place func(string) string) setup.Outcome {
	list, unread := v.Strings()
	switch {
	case unread.IsSet():
		return setup.Unless(r.doubt(strings.Replace(name, "The", "the", 1), unread))
	case v.IsFalse():
		return setup.Outcome{Verdict: setup.Empties}
	case v.Kind == static.Function:
		return setup.Unless(&setup.Doubt{Text: strings.Replace(name, "The", "the", 1) + " is a function", At: v.At})
	case len(list) == 0:
		return setup.Outcome{}
	}
	for i := range list {
		if place != nil {
			list[i] = place(list[i])
		}
	}
	return setup.To(list...)
}

// table reads an object whose keys are specifiers, in order.
func (r *reading) table(setting string, v static.Value, match matcher, place func(string) string) (rules []setup.Rule) {
	for _, entry := range v.Entries() {
		if entry.IsGap() {
			rules = append(rules, setup.Unreadable(setting, r.doubt(setting, entry.Value)))
			continue
		}
		name := setup.AliasName(entry.Key)
		rules = append(rules, setup.Rule{Setting: setting, Name: name, At: entry.At, Ask: match(entry.Key, r.targets(name, entry.Value, place))})
	}
	return rules
}

// under makes a target that starts with a dot a path from a folder.
func under(dir string) func(string) string {
	return func(target string) string {
		if !strings.HasPrefix(target, ".") {
			return target
		}
		return tree.FromOS(dir, target)
	}
}

// starred lets a * in the key stand for any text, which takes the place of a * in each target.
func starred(otherwise matcher) matcher {
	return func(key string, then setup.Outcome) func(specifier, from string) setup.Outcome {
		before, after, isPattern := strings.Cut(key, "*")
		if !isPattern {
			return otherwise(key, then)
		}
		return func(specifier, _ string) setup.Outcome {
			if len(specifier) < len(before)+len(after) || !strings.HasPrefix(specifier, before) || !strings.HasSuffix(specifier, after) {
				return setup.Outcome{}
			}
			outcome := then
			outcome.Targets = nil
			for _, target := range then.Targets {
				outcome.Targets = append(outcome.Targets, strings.Replace(target, "*", specifier[len(before):len(specifier)-len(after)], 1))
			}
			return outcome
		}
	}
}

// eachItem reads the items of a list into rules. What only may be in the list makes unknown whatever it would match.
func (r *reading) eachItem(setting string, list static.Value, read func(static.Value) []setup.Rule) (rules []setup.Rule) {
	for _, item := range list.Items() {
		if item.Kind != static.Unknown {
			rules = append(rules, read(item)...)
			continue
		}
		doubt := r.doubt(setting, item)
		for _, option := range item.Options() {
			if option.Kind == static.Unknown && !isKnownPlugin(option.Package()) {
				rules = append(rules, setup.Unreadable(setting, doubt))
				continue
			}
			for _, rule := range read(option) {
				if option.Kind != static.Unknown {
					rule = doubtful(rule, doubt)
				}
				rules = append(rules, rule)
			}
		}
	}
	return rules
}

func doubtful(rule setup.Rule, doubt *setup.Doubt) setup.Rule {
	ask := rule.Ask
	rule.Ask = func(specifier, from string) setup.Outcome {
		if outcome := ask(specifier, from); outcome.Verdict == setup.Passes {
			return outcome
		}
		return setup.Unless(doubt)
	}
	return rule
}

// leftOut reads one item of a list of externals: a name, or a regular expression.
func leftOut(setting string, item static.Value, match matcher) []setup.Rule {
	rule, out := setup.Rule{Setting: setting, Name: setting, At: item.At}, setup.Outcome{Verdict: setup.LeavesOut}
	switch item.Kind {
	case static.String:
		rule.Ask = match(item.Str(), out)
	case static.Regexp:
		rule.Ask = setup.Pattern(item.Pattern(), item.At, true, out)
	default:
		return nil
	}
	return []setup.Rule{rule}
}

// searching looks for a bare specifier under some folders, and passes it on if it is in none.
func searching(setting, name string, at source.Span, dirs ...string) setup.Rule {
	return setup.Rule{Setting: setting, Name: name, At: at, Ask: func(specifier, from string) (outcome setup.Outcome) {
		if !setup.IsBare(specifier) || tree.InNodeModules(from) {
			return outcome
		}
		for _, dir := range dirs {
			outcome = setup.Outcome{Verdict: setup.Tries, Targets: append(outcome.Targets, path.Join(dir, specifier))}
		}
		return outcome
	}}
}

// dedupeRules resolve each of a list of packages from one folder.
func dedupeRules(setting string, list static.Value, root string) (rules []setup.Rule) {
	for _, item := range list.Items() {
		if item.Kind == static.String {
			again := setup.Prefix(item.Str(), setup.Outcome{Verdict: setup.Rewrites, Targets: []string{item.Str()}, Dir: root})
			rules = append(rules, setup.Rule{Setting: setting, Name: setting, At: item.At, Ask: again})
		}
	}
	return rules
}
