package graphview

import (
	"bytes"
	"cmp"
	"context"
	"errors"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/profile"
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
	// sources has the project's own files by workspace.
	sources map[*graph.Package][]string
	// uses has the imports that resolve to each package, so far as they have been asked for.
	uses map[*graph.Package]map[source.Span]bool
}

func newImportFinder(project *state.Project, program *diagram.Program) importFinder {
	f := importFinder{project, program, map[*graph.Package][]string{}, map[*graph.Package]map[source.Span]bool{}}
	for _, file := range project.Importers() {
		workspace := project.WorkspaceOf(file)
		f.sources[workspace] = append(f.sources[workspace], tree.Join(project.Root, file))
	}
	return f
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
	case edge.From.Source == graph.Workspace:
		return f.inWorkspace(edge), nil
	case edge.From.Dir == "":
		return nil, errors.New("the imports are unknown, since it is not installed")
	}
	return f.inFolder(ctx, f.project.Files.At(edge.From.Dir), edge.Name)
}

// inWorkspace takes the imports that name the dependency, even if that is not built, and those that reach it by an alias or a path.
func (f importFinder) inWorkspace(edge *graph.Edge) (found []written) {
	if dir := f.project.Files.At(edge.To.Dir); f.uses[edge.To] == nil && edge.To.Dir != "" && dir.IsDir() {
		f.uses[edge.To] = map[source.Span]bool{}
		for _, use := range f.project.Resolver.UsesOf("", dir.Path()).Imports {
			f.uses[edge.To][use.At] = true
		}
	}
	for _, file := range f.sources[edge.From] {
		for _, in := range f.project.Resolver.Written(trace.Query{From: file, Profile: profile.Auto}) {
			if importsByName(in, edge.Name) || f.uses[edge.To][in.At] {
				found = append(found, written{in.Query, in.At.Line(), in.Timing})
			}
		}
	}
	return found
}

func importsByName(in trace.Imported, dependency string) bool {
	name, _ := manifest.SplitSpecifier(in.Query.Specifier)
	return name == dependency && !in.IsName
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
		if importsByName(in, name) {
			found = append(found, written{in.Query, in.At.Line(), in.Timing})
		}
	}
	return found, nil
}
