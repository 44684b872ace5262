package loader

import (
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/rehearsal"
)

// mention is a place where a file's text uses what an import gives. Scopes are not followed, so it only ever supports a suspicion.
type mention struct {
	*edge
	// binding has the name "*" for all that a require or an import() gives.
	binding script.Binding
	// isWrapped reports that a compiler's helper stands around the require, and supplies a default.
	isWrapped bool
	// alias is the variable through which it is used, if that is not the binding's own.
	alias   string
	at      source.Span
	members []string
	// use is empty for a mention that stands for any use of its binding.
	use rehearsal.Use
}

// export is the name that the mention takes from the module, or "*" if it uses the whole. rest are the members of that.
func (m mention) export() (name string, rest []string) {
	if m.binding.Name == "*" && len(m.members) > 0 {
		return m.members[0], m.members[1:]
	}
	return m.binding.Name, m.members
}

// ofCommonJS is export for a module whose default is all its exports.
func (m mention) ofCommonJS() string {
	name, rest := m.export()
	if name == "default" && len(rest) > 0 {
		return rest[0]
	}
	return name
}

// written is the use as the code has it.
func (m mention) written() string {
	return strings.Join(append([]string{m.binding.As}, m.members...), ".")
}

var (
	assignedCall = regexp.MustCompile(`(?:([\w$]+)|\{([^{}]*)\})\s*=\s*(?:/\*[^*]*\*/\s*)?((?:[\w$.]+\()*)(?:require|await\s+import)\s*\(\s*$`)
	thenCallback = regexp.MustCompile(`^\)\s*\.then\(\s*(?:async\s+)?(?:function\s*[\w$]*\s*\(\s*([\w$]+)\s*\)|\(?\s*([\w$]+)\s*\)?\s*=>)`)
	memberChain  = regexp.MustCompile(`^(?:\.[\w$]+)*`)
	assignedName = regexp.MustCompile(`(?:^|[^\w$.])([\w$]+)\s*=\s*(?:/\*[^*]*\*/\s*)?([\w$]*(?:nterop|__import|__toESM)[\w$]*\()?$`)
	valueEnd     = regexp.MustCompile(`^[ \t]*(?:[,;)\r\n]|$)`)
	elementStart = regexp.MustCompile(`(?:(?:^|[^\w$])<|(?:createElement|jsxs?|jsxDEV)\)?\(\s*)$`)
	inheritStart = regexp.MustCompile(`(?:\bextends\s+|inherits\w*\)?\([\w$]+,\s*)$`)
	factoryCall  = regexp.MustCompile(`[\w$]\(((?:\s*(?:[\w$]+|require\([^()]*\))\s*,)*)\s*require\(\s*$`)
	factoryHead  = regexp.MustCompile(`(?s)^.*?\bdefine\b.*?\}\)?\s*\([^;]*?,\s*\(?function\s*\(([\w$,\s]*)\)`)
)

// around is how much of the text before a name can show its use.
const around = 100

// boundBy has a mention with no use for each name that an import binds, and one with a use for a require that is used on the spot.
func boundBy(e *edge) (bound []mention) {
	for _, b := range e.request.Names {
		if !b.TypeOnly && !b.At.IsZero() && !e.request.ReExports {
			bound = append(bound, mention{edge: e, binding: b, at: b.At})
		}
	}
	at := e.request.At
	if len(e.request.Names) > 0 || at.IsZero() || !strings.HasPrefix(at.File.Text[at.End:], ")") {
		return bound
	}
	if then := thenCallback.FindStringSubmatch(at.File.Text[at.End:]); then != nil && e.request.Kind == script.Dynamic {
		return []mention{{edge: e, binding: script.Binding{Name: "*", As: then[1] + then[2], At: at}, at: at}}
	}
	const longestPattern = 400
	after := strings.TrimLeft(at.File.Text[at.End:], ")")
	whole := mention{edge: e, binding: script.Binding{Name: "*", As: "require", At: at}, at: at}
	if whole = whole.usedAs("", after); whole.use != rehearsal.Reads && e.request.Kind == script.Require {
		return []mention{whole}
	}
	before := at.File.Text[max(0, at.Start-longestPattern):at.Start]
	if local := factoryParameter(before, at.File.Text[at.End:]); local != "" {
		return []mention{{edge: e, binding: script.Binding{Name: "*", As: local, At: at}, at: at}}
	}
	assigned := assignedCall.FindStringSubmatch(before)
	if assigned == nil || len(whole.members) > 1 {
		return nil
	}
	bind := func(name, local string) {
		bound = append(bound, mention{edge: e, binding: script.Binding{Name: name, As: local, At: at}, at: at, isWrapped: assigned[3] != ""})
	}
	if assigned[1] != "" {
		bind(append(whole.members, "*")[0], assigned[1])
	} else if len(whole.members) == 0 {
		for item := range strings.SplitSeq(assigned[2], ",") {
			names := strings.FieldsFunc(item, func(r rune) bool { return !rehearsal.IsNameRune(r) })
			if len(names) > 0 && !strings.ContainsAny(item, "=.") {
				bind(names[0], names[len(names)-1])
			}
		}
	}
	return bound
}

// factoryParameter is the name under which a UMD's factory gets a require. It takes the text on both sides of the specifier.
func factoryParameter(before, after string) string {
	const longestHead = 3000
	call, factory := factoryCall.FindStringSubmatch(before), factoryHead.FindStringSubmatch(after[:min(len(after), longestHead)])
	if call == nil || factory == nil {
		return ""
	}
	if parameters, at := strings.Split(factory[1], ","), strings.Count(call[1], ","); at < len(parameters) {
		return strings.TrimSpace(parameters[at])
	}
	return ""
}

// usedAs reads the members and the use from the text on both sides of a name.
func (m mention) usedAs(before, after string) mention {
	chain := memberChain.FindString(after)
	m.members, after = slices.Concat(m.members, strings.FieldsFunc(chain, func(r rune) bool { return r == '.' })), after[len(chain):]
	m.at.End += len(chain)
	isIndirect := strings.HasPrefix(after, ")(") && strings.HasSuffix(strings.TrimRight(before, " "), "(0,")
	const longestOpening = 32
	switch before = before[max(0, len(before)-longestOpening):]; {
	case elementStart.MatchString(before):
		m.use = Renders
	case inheritStart.MatchString(before):
		m.use = rehearsal.Extends
	case strings.HasSuffix(before, "new "):
		m.use = rehearsal.Constructs
	case isIndirect, strings.HasPrefix(after, "("), strings.HasPrefix(after, "`"), strings.HasSuffix(before, "@"),
		strings.HasPrefix(after, "<") && m.from.isTypeScript():
		m.use = rehearsal.Calls
	default:
		m.use = rehearsal.Reads
	}
	return m
}

// mentionsIn lists each distinct use of what some imports of one file give, and then each of their bindings.
func mentionsIn(file *source.File, edges []*edge) (found []mention) {
	var bindings []mention
	byLocal := map[string]mention{}
	for _, e := range edges {
		for _, m := range boundBy(e) {
			if m.use != "" {
				found = append(found, m)
			} else {
				byLocal[m.binding.As], bindings = m, append(bindings, m)
			}
		}
	}
	text, isSeen := file.Text, map[[3]string]bool{}
	note := func(m mention) {
		if key := [3]string{m.written(), m.alias, string(m.use)}; !isSeen[key] && (m.use != rehearsal.Reads || len(m.members) > 0) {
			isSeen[key], found = true, append(found, m)
		}
	}
	for end := 0; end < len(text) && len(byLocal) > 0; end++ {
		start := end
		for end < len(text) && rehearsal.IsNameRune(rune(text[end])) {
			end++
		}
		m, isBound := byLocal[text[start:end]]
		before := text[max(0, start-around):start]
		if !isBound || start == end || isInCommentOrMember(before) {
			continue
		}
		m.at = source.Span{File: file, Start: start, End: end}
		m = m.usedAs(before, text[end:])
		// A variable that is given the value stands for it from here on.
		if m.use == rehearsal.Reads && valueEnd.MatchString(text[m.at.End:]) && strings.Contains(before, "=") {
			if assigned := assignedName.FindStringSubmatch(before); assigned != nil && byLocal[assigned[1]].edge == nil {
				alias := m
				alias.alias, alias.isWrapped = assigned[1], m.isWrapped || assigned[2] != ""
				byLocal[assigned[1]] = alias
			}
		}
		note(m)
	}
	for _, m := range mentionsInMarkup(file, byLocal) {
		note(m)
	}
	return slices.Concat(found, bindings)
}

func isInCommentOrMember(before string) bool {
	line := strings.TrimLeft(before[strings.LastIndexByte(before, '\n')+1:], " \t")
	return strings.HasPrefix(line, "//") || strings.HasPrefix(line, "* ") || strings.HasSuffix(before, "function ") ||
		strings.ContainsAny(before[max(0, len(before)-1):], `./'"-`) && !strings.HasSuffix(before, "...")
}
