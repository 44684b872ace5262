package memo

import "sync"

// Versions is a Table for what follows from a file's text. It keeps only the version that was asked for last, so that saves do not add up.
type Versions[K, Version comparable, V any] struct {
	mu     sync.RWMutex
	latest map[K]*keyed[Version, V]
}

// Get gives the result for one version of a key.
func (v *Versions[K, Version, V]) Get(key K, version Version, work func() V) V {
	v.mu.RLock()
	c := v.latest[key]
	v.mu.RUnlock()
	if c == nil || c.key != version {
		c = v.replace(key, version)
	}
	c.once.Do(func() { c.value = work() })
	return c.value
}

func (v *Versions[K, Version, V]) replace(key K, version Version) *keyed[Version, V] {
	v.mu.Lock()
	defer v.mu.Unlock()
	if v.latest == nil {
		v.latest = map[K]*keyed[Version, V]{}
	}
	c := v.latest[key]
	if c == nil || c.key != version {
		c = &keyed[Version, V]{key: version}
		v.latest[key] = c
	}
	return c
}
