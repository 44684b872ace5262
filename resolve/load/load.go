// Package load says whether an import that resolves also loads. It follows every import that is sure to run, through the
// dependencies, and runs none of them.
package load

import (
	"cmp"
	"context"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/loader"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Loader answers for one project. It is safe for concurrent use, and reads each module once however many questions reach it.
type Loader loader.Loader

// New makes a loader.
func New(r *resolve.Resolver) *Loader { return (*Loader)(loader.New((*engine.Resolver)(r))) }

// Options say what more to find out. The zero value asks only whether it loads.
type Options = loader.Options

// Import loads what a query resolves to. The load is nil if the import does not resolve, or if its profile is historical.
func (l *Loader) Import(ctx context.Context, q trace.Query, options Options) (*trace.Load, error) {
	return (*loader.Loader)(l).Import(ctx, q, options)
}

// File loads the query's From as a program's first file. If that is a page, its module scripts are the entries.
func (l *Loader) File(ctx context.Context, q trace.Query, options Options) (*trace.Load, error) {
	return (*loader.Loader)(l).File(ctx, q, options)
}

// Files loads the From of each query as the entries of one program, so a module that several reach counts once.
func (l *Loader) Files(ctx context.Context, queries []trace.Query, options Options) (*trace.Load, error) {
	return (*loader.Loader)(l).Files(ctx, queries, options)
}

// Program loads all the entries of the program that the query names.
func (l *Loader) Program(ctx context.Context, q trace.Query, options Options) (*trace.Load, error) {
	return (*loader.Loader)(l).Program(ctx, q, options)
}

// Use is an import as some version of its file has it.
type Use = loader.Use

// Each loads what each import leads to, as far as that lies in a dependency. It counts a name that the file uses or calls and the
// module lacks, even under a tool that lets that pass until the code runs. A load is nil if its import does not resolve.
func (l *Loader) Each(ctx context.Context, uses []Use) []*trace.Load {
	return (*loader.Loader)(l).Each(ctx, uses)
}

// Explain is Each for one import, with advice, and with the packages that it loads.
func (l *Loader) Explain(ctx context.Context, u Use) *trace.Load {
	return (*loader.Loader)(l).Explain(ctx, u)
}

// Provides reports that an import's module is known to have a name.
func (l *Loader) Provides(ctx context.Context, q trace.Query, name string) bool {
	return (*loader.Loader)(l).Provides(ctx, q, name)
}

// Compare sets the Load of each trace in a comparison.
func (l *Loader) Compare(ctx context.Context, c *resolve.Comparison, options Options) error {
	var traces []*trace.Trace
	for _, g := range c.Groups {
		traces = append(traces, g.Traces...)
	}
	return cmp.Or(parallel.Map(traces, func(t *trace.Trace) (err error) {
		t.Load, err = l.Import(ctx, t.Asked(), options)
		return err
	})...)
}

// Beneath lists the imports by a name in the installed files that some imports load. It judges nothing.
func (l *Loader) Beneath(ctx context.Context, uses []Use) []trace.Crossing {
	return (*loader.Loader)(l).Beneath(ctx, uses)
}
