package load

import (
	"context"

	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Crossings is Program with its sizes and its lazy imports, and without advice. It also lists the imports between the packages.
func (l *Loader) Crossings(ctx context.Context, q trace.Query) (*trace.Load, []trace.Crossing, error) {
	return (*loader.Loader)(l).Crossings(ctx, q)
}
