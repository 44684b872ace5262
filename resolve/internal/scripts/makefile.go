package scripts

import (
	"regexp"
	"strings"

	"github.com/mapview-app/mapview/model/source"
)

var (
	makeRule       = regexp.MustCompile(`^([\w./-]+)\s*:(?:[^=]|$)`)
	makeAssignment = regexp.MustCompile(`^\s*(?:export\s+)?(\w+)\s*(\+|!|\?|:*)=\s*([^#]*)`)
	makeVariable   = regexp.MustCompile(`\$\([^)]*\)|\$\{[^}]*\}|\$[^$]`)
)

func (r *reader) readMakefile(text *source.File) {
	target, variables := "", makeVariables(text)
	for at, line := range LinesOf(text) {
		if recipe, ok := strings.CutPrefix(line, "\t"); ok && target != "" {
			recipe = expandMake(strings.TrimLeft(recipe, "@-+ \t"), variables)
			r.read(recipe, Command{Dir: r.home, Script: target, Source: Target, At: at}, 0)
		} else if rule := makeRule.FindStringSubmatch(line); rule != nil {
			target = rule[1]
		}
	}
}

// makeVariables knows only those that are set once, to a short text. Any other may depend on a condition.
func makeVariables(text *source.File) map[string]string {
	const longestValue = 256
	variables := map[string]string{}
	for _, line := range LinesOf(text) {
		parts := makeAssignment.FindStringSubmatch(line)
		if parts == nil || strings.HasPrefix(line, "\t") {
			continue
		}
		name, operator, value := parts[1], parts[2], expandMake(strings.TrimSpace(parts[3]), variables)
		if _, isSet := variables[name]; isSet || operator == "+" || operator == "!" || len(value) > longestValue {
			value = unknownOutput
		}
		variables[name] = value
	}
	return variables
}

func expandMake(line string, variables map[string]string) string {
	return makeVariable.ReplaceAllStringFunc(line, func(reference string) string {
		if value, isSet := variables[strings.Trim(reference, "$(){}")]; isSet {
			return value
		}
		return unknownOutput
	})
}
