package job

import (
	"context"
	"slices"
	"testing"
)

func TestOnlyTheNewestResultIsApplied(t *testing.T) {
	queue := make(chan func(), 1)
	latest := New(func(f func()) { queue <- f })
	var applied []string
	start := func(name string) func() {
		latest.Run(func(context.Context) func() { return func() { applied = append(applied, name) } })
		return <-queue
	}
	// Each result is already on its way to the UI goroutine when it goes stale.
	stale := start("stale")
	start("newest")()
	stale()
	cancelled := start("cancelled")
	latest.Cancel()
	cancelled()
	if !slices.Equal(applied, []string{"newest"}) {
		t.Errorf("applied %q", applied)
	}
}
