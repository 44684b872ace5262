package setup

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/jsregexp"
)

// Rule is an alias, an external, a hook or anything else that may decide an import before or after the tool's own search.
type Rule struct {
	// Setting is the rule's option, such as resolve.alias. What one rule rewrites, the others of its Setting leave alone,
	// unless they are Chained.
	Setting string
	Chained bool
	// Name starts the sentence about the rule: `The alias "@"`.
	Name string
	At   source.Span
	Ask  func(specifier, from string) Outcome
}

// Outcome is what a rule makes of an import. The zero Outcome passes it on.
type Outcome struct {
	Verdict Verdict
	// Targets are tried in turn. Dir, if set, is the folder to look from, in place of the referrer's.
	Targets []string
	Dir     string
	// Blames is for Tries: if nothing else is found either, the failure is that of the first target.
	Blames bool
	Doubt  *Doubt
	// Name and At, if set, are more exact than the rule's.
	Name string
	At   source.Span
}

// Verdict is a kind of outcome.
type Verdict uint8

// The verdicts.
const (
	Passes Verdict = iota
	// Rewrites is final, whether or not a target is there. Tries passes the import on if none is.
	Rewrites
	Tries
	Empties
	LeavesOut
	Provides
	Unknown
)

// To rewrites an import.
func To(targets ...string) Outcome { return Outcome{Verdict: Rewrites, Targets: targets} }

// Unless is Unknown for a reason.
func Unless(doubt *Doubt) Outcome { return Outcome{Verdict: Unknown, Doubt: doubt} }

// with changes each target.
func (o Outcome) with(change func(target string) string) Outcome {
	targets := make([]string, len(o.Targets))
	for i, target := range o.Targets {
		targets[i] = change(target)
	}
	o.Targets = targets
	return o
}

// Exact applies to one specifier.
func Exact(key string, then Outcome) func(specifier, from string) Outcome {
	return func(specifier, _ string) Outcome {
		if specifier != key {
			return Outcome{}
		}
		return then
	}
}

// Prefix applies to a specifier that is the key, or has it before a slash. The rest follows each target.
func Prefix(key string, then Outcome) func(specifier, from string) Outcome {
	return func(specifier, _ string) Outcome {
		rest, ok := strings.CutPrefix(specifier, key)
		if !ok || rest != "" && rest[0] != '/' {
			return Outcome{}
		}
		return then.with(func(target string) string {
			if rest != "" && len(target) > 1 {
				target = strings.TrimSuffix(target, "/")
			}
			return target + rest
		})
	}
}

// Pattern applies where a regular expression matches. Each target replaces the match, or all of the specifier if whole is set.
func Pattern(pattern *jsregexp.Regexp, at source.Span, whole bool, then Outcome) func(specifier, from string) Outcome {
	return func(specifier, _ string) Outcome {
		matches, err := pattern.Find(specifier, !whole && strings.Contains(pattern.Flags, "g"))
		if len(matches) == 0 && err == nil {
			return Outcome{}
		}
		outcome := then.with(func(target string) string {
			replaced, tooLong := replace(specifier, matches, target, whole)
			err = cmp.Or(err, tooLong)
			return replaced
		})
		if err != nil {
			return Unless(&Doubt{Text: "mapview gave up on " + pattern.String() + ": " + err.Error(), At: at})
		}
		return outcome
	}
}

func replace(specifier string, matches []jsregexp.Match, target string, whole bool) (string, error) {
	var out strings.Builder
	from := 0
	for _, match := range matches {
		expanded, err := match.Expand(target)
		if whole || err != nil {
			return expanded, err
		}
		out.WriteString(specifier[from:match.Start] + expanded)
		from = match.End
	}
	return out.String() + specifier[from:], nil
}

// Among applies to what the patterns cover, with or without a query.
func Among(patterns []string, then Outcome) func(specifier, from string) Outcome {
	return func(specifier, _ string) Outcome {
		if bare, _, _ := strings.Cut(specifier, "?"); !Covers(patterns, bare) {
			return Outcome{}
		}
		return then
	}
}

// IsBare is false for a relative or an absolute path.
func IsBare(specifier string) bool {
	return specifier != "." && specifier != ".." && !strings.HasPrefix(specifier, "./") && !strings.HasPrefix(specifier, "../") && !strings.HasPrefix(specifier, "/")
}

// Unreadable stands for rules whose keys are not known. They are taken to leave paths alone, as nearly all do.
func Unreadable(setting string, doubt *Doubt) Rule {
	return Rule{Setting: setting, At: doubt.At, Ask: func(specifier, _ string) Outcome {
		if !IsBare(specifier) {
			return Outcome{}
		}
		return Unless(doubt)
	}}
}

// AliasName is how a sentence calls an alias.
func AliasName(key string) string { return "The alias " + strconv.QuoteToGraphic(key) }
