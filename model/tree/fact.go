package tree

import "sync"

// Fact is something that is derived from a file or folder once and then kept with its node, such as a parsed manifest.
type Fact[T any] struct{ derive func(*Node) T }

// NewFact declares a fact. derive must depend on the tree alone, and must not ask for the same fact of the same node.
func NewFact[T any](derive func(*Node) T) *Fact[T] { return &Fact[T]{derive: derive} }

// factCell is a link in a node's list of facts, which are of different types.
type factCell struct {
	next  *factCell
	fact  any
	once  sync.Once
	value any
}

// Of gives the fact for a node.
func (f *Fact[T]) Of(n *Node) T {
	cell := f.cell(n)
	cell.once.Do(func() { cell.value = f.derive(n) })
	value, _ := cell.value.(T)
	return value
}

func (f *Fact[T]) cell(n *Node) *factCell {
	for {
		first := n.facts.Load()
		for cell := first; cell != nil; cell = cell.next {
			if cell.fact == f {
				return cell
			}
		}
		if cell := (&factCell{next: first, fact: f}); n.facts.CompareAndSwap(first, cell) {
			return cell
		}
	}
}
