// Package memo does a piece of work once for each key, whichever goroutines ask.
package memo

import "sync"

// Table keeps the results. The zero Table is empty. The work for a key must not ask for the same key.
type Table[K comparable, V any] struct {
	mu     sync.RWMutex
	values map[K]*cell[V]
}

type cell[V any] struct {
	once  sync.Once
	value V
}

// Get gives the result for a key.
func (t *Table[K, V]) Get(key K, work func() V) V {
	t.mu.RLock()
	c := t.values[key]
	t.mu.RUnlock()
	if c == nil {
		c = t.add(key)
	}
	c.once.Do(func() { c.value = work() })
	return c.value
}

func (t *Table[K, V]) add(key K) *cell[V] {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.values == nil {
		t.values = map[K]*cell[V]{}
	}
	if t.values[key] == nil {
		t.values[key] = &cell[V]{}
	}
	return t.values[key]
}
