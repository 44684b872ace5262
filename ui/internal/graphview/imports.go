package graphview

import (
	"bytes"
	"cmp"
	"context"
	"errors"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// written is one import behind an edge. Its query's From is absolute.
type written struct {
	query  trace.Query
	line   int
	timing trace.Timing
}

// importFinder finds the imports behind edges. It reads files, so it belongs in the background.
type importFinder struct {
	project *state.Project
	// program is the one whose graph has the edges, or nil.
	program *diagram.Program
	// own has the imports of each package in the project's own files, by workspace.
	own map[*graph.Package]map[*graph.Package][]written
}

func newImportFinder(project *state.Project, program *diagram.Program) importFinder {
	return importFinder{project: project, program: program, own: map[*graph.Package]map[*graph.Package][]written{}}
}

// behind gives what it has found beside any error.
func (f importFinder) behind(ctx context.Context, edge *graph.Edge) (found []written, err error) {
	switch {
	case f.program != nil:
		for _, hop := range f.program.Imports(edge) {
			in := written{hop.Query, hop.At.Line(), trace.Eager}
			if hop.Lazy {
				in.timing = trace.Lazy
			}
			found = append(found, in)
		}
		return found, nil
	case edge.From.Source == graph.Workspace && edge.To.Dir != "":
		return f.inWorkspaces(edge.To)[edge.From], nil
	case edge.From.Dir == "" || edge.From.Source == graph.Workspace:
		return nil, errors.New("the imports are unknown, since it is not installed")
	}
	return f.inFolder(ctx, f.project.Files.At(edge.From.Dir), edge.Name)
}

// inWorkspaces goes by where each import resolves, so it also finds those through an alias.
func (f importFinder) inWorkspaces(target *graph.Package) map[*graph.Package][]written {
	if f.own[target] != nil {
		return f.own[target]
	}
	f.own[target] = map[*graph.Package][]written{}
	for _, edge := range f.project.Resolver.UsesOf("", f.project.Files.At(target.Dir).Path()).Imports {
		in := written{trace.Query{Specifier: edge.Specifier, From: edge.From}, edge.At.Line(), edge.Timing}
		for _, listed := range f.project.Resolver.Written(trace.Query{From: edge.From}) {
			if listed.At == edge.At {
				in.query = listed.Query
			}
		}
		workspace := f.project.WorkspaceOf(tree.Short(f.project.Root, edge.From))
		f.own[target][workspace] = append(f.own[target][workspace], in)
	}
	return f.own[target]
}

// inFolder lists the imports of a name in an installed package's files.
func (f importFinder) inFolder(ctx context.Context, dir *tree.Node, name string) (found []written, err error) {
	files, err := dir.Files(func(entry string, isDir bool) bool {
		return !isDir && !script.IsSource(entry)
	})
	for _, file := range files {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		more, failure := f.inFile(dir.At(file), name)
		found, err = append(found, more...), cmp.Or(err, failure)
	}
	return found, err
}

func (f importFinder) inFile(file *tree.Node, name string) (found []written, err error) {
	// A package may have thousands of files, and one that lacks the name need not be parsed and kept.
	if content, err := file.Bytes(script.MaxSize); err != nil || !bytes.Contains(content, []byte(name)) {
		return nil, err
	}
	for _, in := range f.project.Resolver.Written(trace.Query{From: file.Path()}) {
		if wanted, _ := manifest.SplitSpecifier(in.Query.Specifier); wanted == name {
			found = append(found, written{in.Query, in.At.Line(), in.Timing})
		}
	}
	return found, nil
}
