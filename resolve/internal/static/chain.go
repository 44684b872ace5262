package static

import (
	"cmp"
	"slices"
	"strings"
)

// link is a value's place in a chain of calls on what a package exports, such as mix.js(…).vue().
type link struct {
	// start is the member that was called first, and method is the one that was read last.
	start, method string
}

// Chained lists the results of all calls on a package's exports, and on what those calls give.
func (m *Machine) Chained(pkg string) []Value {
	m.mu.Lock()
	defer m.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(m.chained), func(call Value) bool { return call.Package() != pkg })
}

// Method is the last name before the call that gave one of Chained.
func (v Value) Method() string { return v.ref.link.method }

// ChainStart is the member that the chain of one of Chained called first, such as "resolve.alias.set".
func (v Value) ChainStart() string { return v.ref.link.start }

// nextInChain reads a member of an unknown value.
func nextInChain(owner Value, name string) Value {
	next := owner.vague()
	if start := owner.ref.link.start; start != "" {
		next.ref.link = link{start: start, method: name}
	}
	return next
}

func (m *Machine) noteChained(function, result Value) {
	result.ref.link = function.ref.link
	if from := function.ref.origin; from.named && from.pkg != "" {
		start := cmp.Or(from.member, "default")
		result.ref.link = link{start: start, method: start[strings.LastIndexByte(start, '.')+1:]}
	}
	if result.ref.link.start != "" && m.undo == nil {
		m.chained = append(m.chained, result)
	}
}
