package compare

import (
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/trace"
)

// isAdded is true of an import that the old side does not have. It is false if the old file cannot be read.
func (c *comparison) isAdded(u use) bool {
	if !u.isEdited {
		return false
	}
	if script.IsSource(u.File) && c.Old.Project.ModuleAt(u.File).Err != nil {
		if file, err := c.Old.Project.Files.Find(tree.Join(c.Old.Project.Root, u.File)); file.IsFile() || err != nil {
			return false
		}
	}
	return !c.hadImport(u)
}

func (c *comparison) hadImport(u use) bool {
	return slices.ContainsFunc(c.Old.Resolver.Written(c.queryIn(u.File)), func(in trace.Imported) bool {
		return in.Query.Specifier == u.Specifier && (u.isForTypes || in.Timing != trace.ForTypes)
	})
}

// decideAdded judges an import that had no outcome to change, and that the old packages would not have served either.
func (c *comparison) decideAdded(j *judgement) {
	j.kind = ""
	after := j.outcomes[newSide]
	status := after.Status
	if after.Load.Fails() {
		status = after.Load.Failures[0].Verdict.Status
	}
	switch {
	case status != trace.Fault && status != trace.Doubt && !after.isLikelyToFail():
	// A folder with no sources only stands for its lockfile.
	case !c.oldHasSources() || c.failedBefore(j):
	case status == trace.Fault:
		j.kind = changes.Broken
	default:
		j.doubt = c.doubtOf(j)
	}
}

func (c *comparison) doubtOf(j *judgement) *changes.ImportDoubt {
	after := j.outcomes[newSide]
	if after.Load.Fails() {
		failure := after.Load.Failures[0]
		return &changes.ImportDoubt{Use: j.Use, Failure: failure.Message, Unknown: failure.Verdict.Reason}
	}
	return &changes.ImportDoubt{Use: j.Use, Failure: after.Failure.Likeliest().Message, Unknown: c.New.Resolver.Judge(j.asked[newSide].Query).Reason}
}

// failedBefore reports that the old side has the same import with the same failure: of a package anywhere,
// and of a path in a file that is gone, which may only have been renamed.
func (c *comparison) failedBefore(j *judgement) bool {
	after := j.outcomes[newSide]
	return slices.ContainsFunc(c.oldImports()[j.Specifier], func(q trace.Query) bool {
		if j.Specifier != "" && j.Specifier[0] == '.' && c.New.Project.Files.At(tree.FromOS(c.New.Project.Root, q.From)).IsFile() {
			return false
		}
		q.TypeOnly = j.isForTypes
		if after.Failure != nil {
			return c.Old.Resolver.Resolve(q).Failure != nil
		}
		before := c.loaders[oldSide].Each(c.ctx, []load.Use{{Query: q}})[0]
		if j.isForTypes {
			before = c.loaders[oldSide].TypeCheck(load.Use{Query: q})
		}
		return hasProblem(before, after.Load.Failures[0])
	})
}

func hasProblem(l *trace.Load, wanted trace.LoadProblem) bool {
	return l != nil && slices.ContainsFunc(slices.Concat(l.Failures, l.Doubts), func(p trace.LoadProblem) bool {
		return p.Code == wanted.Code && p.Name == wanted.Name
	})
}

// findOldImports has the old side's own imports by their specifiers.
func (c *comparison) findOldImports() map[string][]trace.Query {
	// What cannot be listed only narrows the search.
	files, _ := c.Old.Resolver.Modules(c.queryIn("."))
	bySpecifier := map[string][]trace.Query{}
	for _, in := range slices.Concat(parallel.Map(files, func(file string) []trace.Imported { return c.Old.Resolver.Written(c.queryIn(file)) })...) {
		bySpecifier[in.Query.Specifier] = append(bySpecifier[in.Query.Specifier], in.Query)
	}
	return bySpecifier
}

func (c *comparison) findOldSources() bool {
	sources, _ := c.Old.Project.Sources()
	return len(sources) > 0
}
