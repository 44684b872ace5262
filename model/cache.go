package model

import "github.com/mapview-app/mapview/model/internal/cache"

// CacheUsage describes mapview's cache of packages.
type CacheUsage struct {
	// Dir is a folder of this system. It is empty if the system names none, and packages are then kept in memory.
	Dir      string
	Packages int
	Bytes    int64
}

// MeasureCache says where the cache is and what it holds.
func MeasureCache() (CacheUsage, error) {
	c := cache.Default()
	packages, size, err := c.Usage()
	return CacheUsage{Dir: string(c), Packages: packages, Bytes: size}, err
}

// ClearCache removes every package from the cache.
func ClearCache() error { return cache.Default().Clear() }
