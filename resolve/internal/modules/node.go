package modules

import (
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Import is one thing that a file asks for. It stands for all of the file's requests with that specifier and kind.
type Import struct {
	*script.Request
	// Guarded reports that the file handles the failure of each of them.
	Guarded bool
	// Index is the request's place in the module record. It is negative for one that is in none.
	Index int
}

// Unrecorded is an import that a file's syntax alone does not show, such as a name in a configuration.
func Unrecorded(request *script.Request) Import { return Import{Request: request, Index: -1} }

// Timing says when the import is made.
func (in Import) Timing() trace.Timing {
	switch {
	case in.IsErased():
		return trace.ForTypes
	case in.Guarded:
		return trace.Guarded
	case in.IsOnDemand():
		return trace.Lazy
	}
	return trace.Eager
}

// IsOnDemand reports that the import is made only later, whether or not its failure is handled.
func (in Import) IsOnDemand() bool {
	return !in.IsErased() && (in.Kind == script.Dynamic || in.Kind == script.Worker || in.Request.Timing == script.Lazy)
}

var importsIn = tree.NewFact(func(file *tree.Node) []Import {
	record := script.ModuleOf(file)
	distinct := record.Distinct()
	imports := make([]Import, len(distinct))
	for i, found := range distinct {
		at, isFound := slices.BinarySearchFunc(record.Requests, found.At.Start, func(r script.Request, start int) int { return r.At.Start - start })
		if !isFound {
			at = slices.IndexFunc(record.Requests, func(r script.Request) bool { return r.At == found.At })
		}
		imports[i] = Import{Request: &record.Requests[at], Guarded: found.Guarded, Index: at}
	}
	return imports
})

// ImportsIn lists what a file imports, those that run before those of types. It is empty for a file that can have none.
func ImportsIn(file *tree.Node) []Import {
	if !file.IsFile() || !script.MayImport(file.Path()) {
		return nil
	}
	return importsIn.OfContent(file)
}

// Node is a file under one set of rules.
type Node struct {
	rules *Rules
	// path is the one by which the tool knows the file.
	path    string
	record  *script.Module
	answers []answer
}

// answer has a request's result in the mode that was asked first, which is nearly always the only one.
type answer struct {
	once   sync.Once
	mode   trace.Mode
	result trace.Result
}

// Node is the node for a file with this record.
func (r *Rules) Node(path string, record *script.Module) Node {
	answers := r.answers.Get(path, record, func() []answer { return make([]answer, len(record.Requests)) })
	return Node{rules: r, path: path, record: record, answers: answers}
}

// EdgeOf is Edge for any import of the file.
func (n Node) EdgeOf(in Import, mode trace.Mode) trace.Result {
	if in.Index < 0 {
		return n.rules.AskFor(in.Request, n.path, mode)
	}
	return n.Edge(in.Index, mode)
}

// Edge is where the request at an index of the record leads. It has no format, which depends on the text of another file.
func (n Node) Edge(index int, mode trace.Mode) trace.Result {
	resolve := func() trace.Result {
		return n.rules.AskFor(&n.record.Requests[index], n.path, mode)
	}
	known := &n.answers[index]
	known.once.Do(func() { known.mode, known.result = mode, resolve() })
	if known.mode != mode {
		return resolve()
	}
	return known.result
}
