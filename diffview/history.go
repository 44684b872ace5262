package diffview

import (
	"context"

	"github.com/mapview-app/mapview/diffview/internal/history"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

type (
	// History is the commits that changed where one import leads, or whether it loads.
	History = history.History
	// HistoryEntry is one of them.
	HistoryEntry = history.Entry
	// HistoryOptions say how far to look, and whom to tell on the way.
	HistoryOptions = history.Options
)

// HistoryOf searches back from the version that a resolver has, and checks nothing out.
// It gives what it has found beside the error of a cancelled context.
func HistoryOf(ctx context.Context, r *resolve.Resolver, q trace.Query, options HistoryOptions) (*History, error) {
	return history.Of(ctx, r, q, options)
}
