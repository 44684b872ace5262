package load

import (
	"context"

	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Twice finds which of the packages of some names one program loads twice, among the programs that the query allows. It gives no fixes.
func (l *Loader) Twice(ctx context.Context, q trace.Query, names []string) []trace.LoadedTwice {
	own := (*loader.Loader)(l)
	return own.Twice(ctx, q, own.Running(q), names)
}
