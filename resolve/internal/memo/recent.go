package memo

import (
	"slices"
	"sync"
)

// Recent is a Table for large results, which keeps only those that were asked for last.
type Recent[K comparable, V any] struct {
	mu     sync.Mutex
	latest []*keyed[K, V]
}

const mostRecent = 8

type keyed[K comparable, V any] struct {
	key K
	cell[V]
}

// Get gives the result for a key.
func (r *Recent[K, V]) Get(key K, work func() V) V {
	c := r.touch(key)
	c.once.Do(func() { c.value = work() })
	return c.value
}

func (r *Recent[K, V]) touch(key K) *keyed[K, V] {
	r.mu.Lock()
	defer r.mu.Unlock()
	c := &keyed[K, V]{key: key}
	if at := slices.IndexFunc(r.latest, func(known *keyed[K, V]) bool { return known.key == key }); at >= 0 {
		c = r.latest[at]
		r.latest = slices.Delete(r.latest, at, at+1)
	}
	r.latest = slices.Insert(r.latest[:min(len(r.latest), mostRecent-1)], 0, c)
	return c
}
