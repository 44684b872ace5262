package tree

import (
	"iter"
	"slices"
)

// nameHashes finds a name in a listing without a look at the other entries, which lie all over memory.
// Each item has the hash of a name in its upper half and that name's index in the lower, and they are sorted.
type nameHashes []uint64

func hashNames(listed []*Node) nameHashes {
	hashes := make(nameHashes, len(listed))
	for i, n := range listed {
		hashes[i] = foldedHash(n.Name())<<32 | uint64(i)
	}
	slices.Sort(hashes)
	return hashes
}

// candidates yields the index of each entry that has a name in any letter case, and rarely that of another.
func (h nameHashes) candidates(name string) iter.Seq[int] {
	return func(yield func(int) bool) {
		hash := foldedHash(name)
		at, _ := slices.BinarySearch(h, hash<<32)
		for at < len(h) && h[at]>>32 == hash && yield(int(uint32(h[at]))) {
			at++
		}
	}
}

// foldedHash is the 32-bit FNV-1a of a name in lower case.
func foldedHash(name string) uint64 {
	hash := uint32(2166136261)
	for i := range len(name) {
		hash = (hash ^ uint32(lower(name[i]))) * 16777619
	}
	return uint64(hash)
}
