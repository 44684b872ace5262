package jsparse

import (
	"slices"

	"github.com/mapview-app/mapview/model/internal/jslex"
)

// names tracks the few names whose scope matters: require, which a file may declare for itself,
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
	// isBound is set once a declaration turns out to cover it.
	isBound bool
}

type declaration struct {
	name int32
	// hoists is true of var, which covers its whole function.
	hoists bool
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
	id, isTracked := p.lookUp(p.Text[start:end])
	if !isTracked || p.inAmbient {
		return value{}
	}
	p.uses = append(p.uses, use{name: id, previous: p.latest[id]})
	p.latest[id] = int32(len(p.uses) - 1)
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
	id, isTracked := p.lookUp(p.Token())
	if isTracked && how&ofType == 0 && !p.inAmbient && !p.makesRequire() {
		p.declared = append(p.declared, declaration{id, how&hoisted != 0})
	}
	p.Next()
}

// makesRequire recognises "require = createRequire(", by which an ES module gets the real thing.
func (p *parser) makesRequire() bool {
	l := p.Peek()
	if p.Token() != "require" || l.Kind != jslex.Equals {
		return false
	}
	for l.Next(); l.Kind.IsWord() || l.Kind == jslex.Dot; l.Next() {
		if isCreateRequire(l.Token()) {
			return true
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
			n.uses[at].isBound, n.latest[d.name] = true, n.uses[at].previous
		}
		if d.hoists && !isFunction && !slices.Contains(outward[max(s.declared, len(outward)-8):], d) {
			outward = append(outward, d)
		}
	}
	n.declared = outward
}
