package compare

import (
	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Outcome is what becomes of an import on one side.
type Outcome struct {
	trace.Result
	// File is its place within its package, whatever the package's version and folder.
	File string
	// Status is the verdict on a failure, and is empty for an import that resolves.
	Status trace.Status
	// Load is nil if it was not followed.
	Load *trace.Load
}

// OutcomeOf resolves a query, and loads nothing.
func OutcomeOf(r *resolve.Resolver, q trace.Query) Outcome {
	result := r.Resolve(q)
	o := Outcome{Result: result, File: result.URL}
	if result.Failure != nil {
		o.Status = r.Judge(q).Status
	}
	if o.Status == trace.Fault {
		// It fails whatever is not known of its tool.
		o.Failure = o.Failure.Likeliest()
	}
	if result.Path == "" {
		return o
	}
	o.File = tree.Rel(r.Project().Root, result.Path)
	if isInstalled(o.File) {
		pkg, inside := r.Owner(result.Path)
		name, _ := graph.SplitLabel(pkg)
		o.File = name + "/" + inside
	}
	return o
}

// works is also true of an import that fails only until the project is built, or that something else supplies.
func (o Outcome) works() bool {
	return o.Failure == nil || o.Status == trace.NotBuilt || o.Status == trace.Supplied
}

// Classify says how two known outcomes differ. It is empty if they do not.
func Classify(before, after Outcome) changes.ImportKind {
	worked, works := before.works(), after.works()
	switch {
	case worked && !works:
		return changes.Broken
	case !worked && works:
		return changes.Fixed
	case before.Failure != nil || after.Failure != nil:
		return ""
	case after.Load.Fails() && !before.Load.Fails():
		return changes.Broken
	case before.Load.Fails() && !after.Load.Fails():
		return changes.Fixed
	case before.Format != after.Format:
		return changes.FormatChanged
	case before.File != after.File:
		return changes.Moved
	}
	return ""
}

// isLikelyToFail reports a failure that only a plugin or a setting which could not be read may mend.
func (o Outcome) isLikelyToFail() bool {
	return o.Status == trace.Unanswered && o.Failure.Likely != nil && o.Failure.Likely.Failure != nil
}
