package load

import (
	"context"

	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/trace"
)

// TypeCheck says whether an import has declarations, and whether those have its names. It is nil unless a script checks its file's types.
func (l *Loader) TypeCheck(u Use) *trace.Load { return (*loader.Loader)(l).TypeCheck(u) }

// Share is what one program loads of some packages.
type Share = loader.Share

// Shares follows each program that runs, but enters an installed package only if enters is true of its folder. It judges nothing.
func (l *Loader) Shares(ctx context.Context, q trace.Query, enters func(dir string) bool) []Share {
	return (*loader.Loader)(l).Shares(ctx, q, enters)
}

// OtherCommands lists the commands in the project's scripts that no dependency is known to have. They are no imports of their files.
func (l *Loader) OtherCommands() []trace.Hop { return (*loader.Loader)(l).OtherCommands() }
