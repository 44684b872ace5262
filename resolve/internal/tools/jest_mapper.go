package tools

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/static"
)

const mapperSetting = "moduleNameMapper"

// nameMapper is one rule for the whole table, which tries only the patterns that start as the specifier does.
func (r *reading) nameMapper(table static.Value, root string) []setup.Rule {
	var rules []setup.Rule
	byPrefix, longest := map[string][]int{}, 0
	for i, entry := range table.Entries() {
		prefix := literalPrefix(entry.Key)
		rules, byPrefix[prefix] = append(rules, r.mapperRule(entry, root)), append(byPrefix[prefix], i)
		longest = max(longest, len(prefix))
	}
	if rules == nil {
		return nil
	}
	return []setup.Rule{{Setting: mapperSetting, Ask: func(specifier, from string) setup.Outcome {
		var candidates []int
		for length := range min(len(specifier), longest) + 1 {
			candidates = append(candidates, byPrefix[specifier[:length]]...)
		}
		slices.Sort(candidates)
		for _, i := range candidates {
			if outcome := rules[i].Ask(specifier, from); outcome.Verdict != setup.Passes {
				outcome.Name, outcome.At = rules[i].Name, cmp.Or(outcome.At, rules[i].At)
				return outcome
			}
		}
		return setup.Outcome{}
	}}}
}

func (r *reading) mapperRule(entry static.Entry, root string) setup.Rule {
	if entry.IsGap() {
		return setup.Unreadable(mapperSetting, r.doubt(mapperSetting, entry.Value))
	}
	pattern, err := r.Regexp(entry.Key)
	if err != nil {
		text := "mapview cannot read the pattern " + strconv.Quote(entry.Key) + " of " + mapperSetting
		return setup.Unreadable(mapperSetting, &setup.Doubt{Text: text, At: entry.At})
	}
	name := "The pattern " + pattern.String() + " of " + mapperSetting
	then := r.targets(name, entry.Value, func(target string) string {
		if rest, ok := strings.CutPrefix(target, "<rootDir>"); ok {
			return path.Join(root, rest)
		}
		return target
	})
	return setup.Rule{Name: name, At: entry.At, Ask: setup.Pattern(pattern, entry.At, true, then)}
}

// literalPrefix is a text with which every match of a regular expression starts. It may be shorter than it could be.
func literalPrefix(pattern string) string {
	rest, isAnchored := strings.CutPrefix(pattern, "^")
	if !isAnchored || strings.Contains(rest, "|") {
		return ""
	}
	end := strings.IndexFunc(rest, func(c rune) bool { return c > '~' || strings.ContainsRune(`\^$.*+?()[]{}`, c) })
	switch {
	case end < 0:
		return rest
	case end > 0 && strings.IndexByte("*?{", rest[end]) >= 0:
		return rest[:end-1]
	}
	return rest[:end]
}
