package parallel

import (
	"slices"
	"sync"
	"testing"
)

func TestMapKeepsTheOrder(t *testing.T) {
	for _, count := range []int{0, 1, 2, workers, 1000} {
		items := make([]int, count)
		for i := range items {
			items[i] = i
		}
		if got := Map(items, func(item int) int { return item }); !slices.Equal(got, items) {
			t.Errorf("%d items give %v", count, got)
		}
	}
}

// It hangs unless all the items wait at once, as downloads do.
func TestMapWaitsSideBySide(t *testing.T) {
	var arrived sync.WaitGroup
	arrived.Add(workers)
	done := Map(make([]bool, workers), func(bool) bool {
		arrived.Done()
		arrived.Wait()
		return true
	})
	if slices.Contains(done, false) {
		t.Errorf("not all are done: %v", done)
	}
}
