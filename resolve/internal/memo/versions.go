package memo

import "sync/atomic"

// Versions is a Table for what follows from a file's text. It keeps only the version that was asked for last, so that saves do not add up.
type Versions[K, Version comparable, V any] struct {
	slots Table[K, *atomic.Pointer[keyed[Version, V]]]
}

// Get gives the result for one version of a key.
func (v *Versions[K, Version, V]) Get(key K, version Version, work func() V) V {
	slot := v.slots.Get(key, func() *atomic.Pointer[keyed[Version, V]] { return new(atomic.Pointer[keyed[Version, V]]) })
	c := slot.Load()
	if c == nil || c.key != version {
		c = &keyed[Version, V]{key: version}
		slot.Store(c)
	}
	c.once.Do(func() { c.value = work() })
	return c.value
}
