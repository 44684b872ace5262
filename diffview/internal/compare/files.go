package compare

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/trace"
)

// wrongFormatCodes are those of a file that is written in one module format and loaded as the other.
var wrongFormatCodes = []string{"COMMONJS_IN_ESM", "ESM_SYNTAX_IN_COMMONJS"}

// compareFiles finds the project's own files that another "type" or tsconfig leaves in the wrong module format. Each is one break,
// in place of those of the imports in it and of it.
func (c *comparison) compareFiles(pairs []pair) {
	if !c.changesSettings || !c.mayChangeFormats(pairs) {
		return
	}
	now := c.inWrongFormat(newSide)
	if len(now) == 0 {
		return
	}
	before, isBroken := c.inWrongFormat(oldSide), map[string]bool{}
	failures := slices.DeleteFunc(now, func(p trace.LoadProblem) bool {
		file := tree.Rel(c.New.Project.Root, p.At.File.Path)
		isKnown := slices.ContainsFunc(before, func(was trace.LoadProblem) bool { return tree.Rel(c.Old.Project.Root, was.At.File.Path) == file })
		isNew := !isKnown && !isBroken[p.At.File.Path] && c.Old.Project.Files.At(tree.Join(c.Old.Project.Root, file)).IsFile()
		isBroken[p.At.File.Path] = isBroken[p.At.File.Path] || isNew
		return !isNew
	})
	c.Imports = slices.DeleteFunc(c.Imports, func(change changes.ImportChange) bool {
		return isBroken[tree.Join(c.New.Project.Root, change.File)] || isBroken[change.New.Path]
	})
	c.Imports = append(parallel.Map(failures, c.brokenFile), c.Imports...)
}

func (c *comparison) mayChangeFormats(pairs []pair) bool {
	return slices.ContainsFunc(pairs, c.changesType) || slices.ContainsFunc(c.New.Resolver.ConfigFiles(), func(file string) bool {
		return strings.HasPrefix(path.Base(file), "tsconfig") && c.isEdited(tree.Rel(c.New.Project.Root, file))
	})
}

func (c *comparison) inWrongFormat(side int) (failures []trace.LoadProblem) {
	// What cannot be listed is reported with the imports.
	files, _ := c.versions()[side].Resolver.Modules(c.queryIn("."))
	files = slices.DeleteFunc(files, func(file string) bool { return !script.IsSource(file) })
	if loaded, err := c.loaders[side].Files(c.ctx, parallel.Map(files, c.queryIn), load.Options{}); err == nil {
		failures = loaded.Failures
	}
	// A file may run in further programs than the one that answers for it.
	programs, _ := c.versions()[side].Resolver.Programs()
	for _, program := range programs.List {
		q := c.queryIn(".")
		q.Program = program.Name
		if loaded, err := c.loaders[side].Program(c.ctx, q, load.Options{}); err == nil && c.ByTool {
			failures = append(failures, loaded.Failures...)
		}
	}
	return slices.DeleteFunc(failures, func(p trace.LoadProblem) bool {
		return !slices.Contains(wrongFormatCodes, p.Code) || p.At.IsZero() || tree.InNodeModules(p.At.File.Path)
	})
}

// brokenFile has the traces of the file's own name.
func (c *comparison) brokenFile(failure trace.LoadProblem) changes.ImportChange {
	file := tree.Rel(c.New.Project.Root, failure.At.File.Path)
	q := c.queryIn(file)
	q.Specifier, failure.Chain = "./"+path.Base(file), nil
	change := changes.ImportChange{Use: changes.Use{File: file, At: failure.At}, Kind: changes.Broken}
	change.Old, change.New = c.Old.Resolver.Trace(q), c.New.Resolver.Trace(q)
	change.Old.Failure, change.New.Failure = nil, nil
	change.Mode, change.New.Load = change.New.Query.Mode, &trace.Load{Outcome: trace.LoadFails, Failures: []trace.LoadProblem{failure}}
	change.OldStep, change.NewStep = trace.Parting(change.Old, change.New)
	return change
}
