package modules

import (
	"iter"
	"sync"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// RequestsOf goes through every request of a record, where ImportsIn has one for each specifier and kind.
// It is for whoever needs each statement's own place, names or timing.
func RequestsOf(record *script.Module) iter.Seq[Import] {
	return func(yield func(Import) bool) {
		for i := range record.Requests {
			if !yield(Import{Request: &record.Requests[i], Guarded: record.Requests[i].Guarded, Index: i}) {
				return
			}
		}
	}
}

// Ask resolves a specifier that is in no record, as that of a mock is. The answer is not kept.
func (r *Rules) Ask(specifier, file string, mode trace.Mode) trace.Result {
	return r.AskFor(&script.Request{Specifier: specifier}, file, mode)
}

// AskFor is Ask for an import of any kind.
func (r *Rules) AskFor(request *script.Request, file string, mode trace.Mode) trace.Result {
	state := runs.Get().(*run.Run)
	defer runs.Put(state)
	*state = *r.Run(request.Specifier, file, mode)
	state.Written = request.Kind
	return dispatch.Answer(state)
}

// runs spares each import its largest allocation.
var runs = sync.Pool{New: func() any { return new(run.Run) }}

// MapImports works on the imports of one file. It does so side by side where each may wait for a download, and else in turn, which costs less.
func MapImports[T, R any](project *model.Project, imports []T, work func(T) R) []R {
	if project.MayDownload() {
		return parallel.Map(imports, work)
	}
	results := make([]R, len(imports))
	for i, in := range imports {
		results[i] = work(in)
	}
	return results
}
