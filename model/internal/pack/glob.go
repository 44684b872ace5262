package pack

import (
	"regexp"
	"slices"
	"strings"
)

// glob is a pattern as npm reads one in "files" and in an ignore file. Unlike git's it has braces and groups such as
// +(a|b), and takes any letter case. It has an item for each part of a path.
type glob []part

// part matches one name. The zero part is **.
type part struct {
	matches *regexp.Regexp
	// except is set for a name with !(…).
	except *regexp.Regexp
}

func (p part) isDeep() bool { return p.matches == nil }

func (p part) takes(name string) bool {
	return p.matches.MatchString(name) && (p.except == nil || !p.except.MatchString(name))
}

// mostAlternatives bounds what the braces of one pattern multiply to.
const mostAlternatives = 1000

var innermostBraces = regexp.MustCompile(`\{([^{}]*,[^{}]*)\}`)

// alternativesOf spells out the braces. It reports whether they stay within the limit.
func alternativesOf(pattern string) (spelled []string, ok bool) {
	for open := []string{pattern}; len(open) > 0; open = open[1:] {
		at := innermostBraces.FindStringSubmatchIndex(open[0])
		if at == nil {
			spelled = append(spelled, open[0])
			continue
		}
		for choice := range strings.SplitSeq(open[0][at[2]:at[3]], ",") {
			if open = append(open, open[0][:at[0]]+choice+open[0][at[1]:]); len(open)+len(spelled) > mostAlternatives {
				return nil, false
			}
		}
	}
	return spelled, true
}

var slashes = regexp.MustCompile(`/+`)

func globOf(pattern string) (g glob) {
	for _, name := range slashes.Split(pattern, -1) {
		switch {
		case name != "**":
			g = append(g, partOf(name))
		case len(g) == 0 || !g[len(g)-1].isDeep():
			g = append(g, part{})
		}
	}
	return g
}

var negatedGroup = regexp.MustCompile(`!\(([^()]*)\)`)

func partOf(name string) part {
	if name == "*" {
		name = "?*"
	}
	if !negatedGroup.MatchString(name) {
		return part{matches: compiled(name)}
	}
	return part{
		matches: compiled(negatedGroup.ReplaceAllString(name, "*")), except: compiled(negatedGroup.ReplaceAllString(name, "@($1)")),
	}
}

// compiled takes a name that is no valid pattern for its own text.
func compiled(name string) *regexp.Regexp {
	if re, err := regexp.Compile("(?is)^" + expressionOf(name) + "$"); err == nil {
		return re
	}
	return regexp.MustCompile("(?i)^" + regexp.QuoteMeta(strings.ToValidUTF8(name, "\uFFFD")) + "$")
}

var groupEnds = map[byte]string{'@': ")", '?': ")?", '+': ")+", '*': ")*"}

func expressionOf(name string) string {
	var out strings.Builder
	var open []string
	for i := 0; i < len(name); i++ {
		switch c, rest := name[i], name[i+1:]; {
		case groupEnds[c] != "" && strings.HasPrefix(rest, "("):
			open, i = append(open, groupEnds[c]), i+1
			out.WriteString("(?:")
		case c == ')' && len(open) > 0:
			out.WriteString(open[len(open)-1])
			open = open[:len(open)-1]
		case c == '|' && len(open) > 0:
			out.WriteByte(c)
		case c == '*':
			out.WriteString(".*")
		case c == '?':
			out.WriteString(".")
		case c == '[' && strings.IndexByte(rest, ']') > 0:
			class, _, _ := strings.Cut(rest, "]")
			if i += len(class) + 1; class[0] == '!' {
				class = "^" + class[1:]
			}
			out.WriteString("[" + class + "]")
		case c == '\\' && rest != "":
			i++
			fallthrough
		default:
			out.WriteString(regexp.QuoteMeta(name[i : i+1]))
		}
	}
	return out.String()
}

// covers takes the parts of a path, in which a slash at either end makes an empty part.
// A glob of one part is for the last name alone. With orBelow, it is enough that the glob may cover something inside the path.
func (g glob) covers(names []string, orBelow bool) bool {
	if len(g) == 1 {
		names = slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == "" })
		names = names[max(len(names)-1, 0):]
	}
	// reached has the numbers of parts that can have been used up, so that no pattern takes more than quadratic time.
	reached, next := make([]bool, len(g)+1), make([]bool, len(g)+1)
	reached[0] = true
	for i, name := range names {
		if reached[len(g)] && name == "" && i == len(names)-1 {
			return true
		}
		clear(next)
		for at, p := range g {
			switch isLast := at == len(g)-1; {
			case !reached[at]:
			case !p.isDeep():
				next[at+1] = next[at+1] || p.takes(name)
			case isLast:
				return true
			default:
				next[at], reached[at+1] = true, true
			}
		}
		reached, next = next, reached
	}
	return reached[len(g)] || orBelow && slices.Contains(reached, true)
}
