// Package parallel spreads work that may wait for a download over goroutines.
package parallel

import (
	"context"
	"sync"
	"sync/atomic"
)

// workers is more than most machines have cores, since the work may be waiting.
const workers = 12

// Map applies work to every item on several goroutines, and keeps the order.
func Map[T, R any](items []T, work func(T) R) []R {
	results := make([]R, len(items))
	var next atomic.Int64
	var group sync.WaitGroup
	take := func() int { return int(next.Add(1) - 1) }
	// Each worker starts the next, so that while all cores are busy the caller does the work alone.
	var worker func(number int)
	worker = func(number int) {
		i := take()
		if number < workers && i+1 < len(items) {
			group.Go(func() { worker(number + 1) })
		}
		for ; i < len(items); i = take() {
			results[i] = work(items[i])
		}
	}
	worker(1)
	group.Wait()
	return results
}

// MapUntil is Map that starts no more work once ctx is done, and then gives its error.
func MapUntil[T, R any](ctx context.Context, items []T, work func(T) R) ([]R, error) {
	results := Map(items, func(item T) (result R) {
		if ctx.Err() == nil {
			result = work(item)
		}
		return result
	})
	return results, ctx.Err()
}
