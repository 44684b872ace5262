package tree

import (
	"cmp"
	"sync"
	"sync/atomic"
)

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
	n = n.holder()
	return f.in(&n.facts, n)
}

// OfContent is Of for a fact that follows from a file's path and content alone, which the revisions that have the same file share.
func (f *Fact[T]) OfContent(n *Node) T {
	n = n.holder()
	return f.in(n.contentFacts(), n)
}

func (n *Node) contentFacts() *Facts {
	if known := n.shared.Load(); known != nil {
		return known
	}
	facts := &n.facts
	if revision, ok := n.index.tree.(Revision); ok {
		facts = cmp.Or(revision.FactsOf(n.Path()), facts)
	}
	n.shared.Store(facts)
	return facts
}

// Revision is a Tree that knows which of its files are the same in others.
type Revision interface {
	// FactsOf is the same for the same path and content. It may be nil.
	FactsOf(file string) *Facts
}

// Facts holds what is known of one file. The zero value is empty.
type Facts struct{ first atomic.Pointer[factCell] }

func (f *Fact[T]) in(facts *Facts, n *Node) T {
	cell := f.cell(facts)
	cell.once.Do(func() { cell.value = f.derive(n) })
	value, _ := cell.value.(T)
	return value
}

func (f *Fact[T]) cell(facts *Facts) *factCell {
	for {
		first := facts.first.Load()
		for cell := first; cell != nil; cell = cell.next {
			if cell.fact == f {
				return cell
			}
		}
		if cell := (&factCell{next: first, fact: f}); facts.first.CompareAndSwap(first, cell) {
			return cell
		}
	}
}
