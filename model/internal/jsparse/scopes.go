package jsparse

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/internal/jslex"
)

// names tracks the few names whose scope matters: the global ones that a file may also declare for itself,
// and in TypeScript the imported ones, since an import whose names are never used as values is dropped.
type names struct {
	// initials has, for each length, a bit for the first character of each tracked name. It spares most names the lookup.
	initials [32]uint64
	tracked  map[string]int32
	// latest has for each tracked name the place of its last free use in uses, or none.
	latest   []int32
	uses     []use
	declared []declaration
	// scopes counts the open ones.
	scopes int
}

const none = -1

// use is a tracked name in an expression.
type use struct {
	name int32
	// previous is the name's free use before this one.
	previous int32
	// isBound is set once a declaration turns out to cover it, and isRequire if that is a working require.
	isBound, isRequire bool
	// test is set if a condition asks about it.
	test *test
}

type declaration struct {
	name int32
	// hoists is true of var, which covers its whole function.
	hoists bool
	// isRequire is true of a require that works as the real one does.
	isRequire bool
}

func (n *names) track(name string) {
	if _, isTracked := n.tracked[name]; !isTracked {
		n.initials[len(name)%32] |= 1 << (name[0] % 64)
		n.tracked[name], n.latest = int32(len(n.latest)), append(n.latest, none)
	}
}

func (n *names) lookUp(name string) (id int32, isTracked bool) {
	if name == "" || n.initials[len(name)%32]&(1<<(name[0]%64)) == 0 {
		return none, false
	}
	id, isTracked = n.tracked[name]
	return id, isTracked
}

// isUsed reports whether a tracked name is used where no inner declaration covers it.
func (n *names) isUsed(name string) bool { return n.latest[n.tracked[name]] != none }

// useName notes a name that is used as a value.
func (p *parser) useName(start, end int) value {
	if p.keepsMentions {
		p.mentions = append(p.mentions, mention{start: start, end: end})
	}
	id, isTracked := p.lookUp(p.Text[start:end])
	if !isTracked || p.inAmbient {
		return value{}
	}
	p.uses = append(p.uses, use{name: id, previous: p.latest[id]})
	p.latest[id] = int32(len(p.uses) - 1)
	if int(id) < len(wrapperNames) && p.run.Timing != Never {
		p.wrapperUses = append(p.wrapperUses, placed{use: p.latest[id], start: start, end: end, at: p.here()})
	}
	return value{kind: global, start: int32(start), end: int32(end), index: p.latest[id]}
}

// forgetUses keeps only the first ones.
func (n *names) forgetUses(kept int) {
	for _, u := range slices.Backward(n.uses[kept:]) {
		n.latest[u.name] = u.previous
	}
	n.uses = n.uses[:kept]
}

// declaring says how a name is declared.
type declaring uint8

const (
	hoisted declaring = 1 << iota
	// lexical is let, const or class.
	lexical
	exported
	// ofType is for what has no value.
	ofType
	// nameless follows "export default", where the name may be left out.
	nameless
)

// declare takes the name of a variable, a function, a class or a type.
func (p *parser) declare(how declaring) {
	if !p.Kind.IsName() {
		p.fail("")
		return
	}
	if how&exported != 0 {
		p.export(Binding{Name: p.Value(), As: p.Value(), At: p.span(), TypeOnly: how&ofType != 0})
	}
	if how&lexical != 0 && p.scopes == 0 && !p.inAmbient {
		p.noteRedeclaration()
	}
	if p.keepsMentions && how&ofType == 0 {
		p.mentions = append(p.mentions, mention{start: p.Start, end: p.End, value: none})
	}
	id, isTracked := p.lookUp(p.Token())
	if isTracked && how&ofType == 0 && !p.inAmbient {
		p.declared = append(p.declared, declaration{name: id, hoists: how&hoisted != 0, isRequire: p.makesRequire()})
	}
	p.Next()
}

// makesRequire recognises "require = createRequire(import.meta.url)", by which an ES module gets the real thing.
// One that is made for another place resolves from there, so its calls are not the file's imports.
func (p *parser) makesRequire() bool {
	l := p.Peek()
	if p.Token() != "require" || l.Kind != jslex.Equals {
		return false
	}
	for l.Next(); l.Kind.IsWord() || l.Kind == jslex.Dot; l.Next() {
		if isCreateRequire(l.Token()) {
			argument := strings.TrimLeft(l.Text[l.End:], "( \t\r\n")
			return strings.HasPrefix(argument, "import.meta.url") || strings.HasPrefix(argument, "import.meta.filename") || strings.HasPrefix(argument, "__filename")
		}
	}
	return false
}

// scope is where one began in the parser's lists.
type scope struct{ uses, declared int }

func (n *names) openScope() scope {
	n.scopes++
	return scope{len(n.uses), len(n.declared)}
}

// closeScope binds the uses inside a scope that its declarations cover. A block hands its hoisted ones outward.
func (n *names) closeScope(s scope, isFunction bool) {
	n.scopes--
	outward := n.declared[:s.declared]
	for _, d := range n.declared[s.declared:] {
		for at := n.latest[d.name]; int(at) >= s.uses; at = n.latest[d.name] {
			u := &n.uses[at]
			u.isBound, u.isRequire, n.latest[d.name] = true, d.isRequire, u.previous
			if u.test != nil {
				u.test.op = unknownValue
			}
		}
		if d.hoists && !isFunction && !slices.Contains(outward[max(s.declared, len(outward)-8):], d) {
			outward = append(outward, d)
		}
	}
	n.declared = outward
}
