package tracepane

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/programview"
	"github.com/mapview-app/mapview/ui/internal/searchtree"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// Explained is a trace with all that is needed to show it without reading a file.
type Explained struct {
	*trace.Trace
	// Expectation is the answer to "why not this file?", if that was asked.
	Expectation *trace.Expectation

	// importer is the package in the graph that holds the referrer. Owner holds the answer, or is the one that refused.
	importer, owner *graph.Package
	answerer        programview.Answerer
	// imagined reports that the referrer does not exist.
	imagined bool
	// written is the import in the referrer, if it has it. fixes are the trace's, each with a patch if one can be made.
	written source.Span
	fixes   []trace.Fix
	// finding is the problem with an import that resolves, if the check has one.
	finding *check.Finding
	// search is the trace as a tree. It leaves out some more copies of the package named copiesOf.
	search     []searchtree.Line
	moreCopies int
	copiesOf   string
}

// Explain traces a query, and asks why it misses the expected file unless that is empty.
// It reads files, so it belongs in the background.
func Explain(project *state.Project, query trace.Query, expected string) Explained {
	e := Explained{Trace: project.Resolver.Trace(query), answerer: programview.AnswererOf(project.Resolver, query)}
	// An answer can be a guess though its program is known, as declarations are for an import that runs.
	e.answerer.Guess = e.Guess
	e.imagined = strings.HasPrefix(e.Query.From, "/") && project.Files.At(e.Query.From) == nil
	if project.Graph != nil {
		e.findPackages(project)
	}
	e.drawSearch(project)
	for _, fix := range e.Fixes {
		e.fixes = append(e.fixes, project.Resolver.WithPatch(e.Trace, fix))
	}
	for _, imported := range project.Resolver.Written(e.Query) {
		if e.written.IsZero() && imported.Query.Specifier == query.Specifier {
			e.written = imported.At
		}
	}
	if expected != "" && query.Specifier != "" {
		e.Expectation = new(project.Resolver.Expect(e.Trace, e.expectedFile(project, expected)))
	}
	return e
}

func (e *Explained) drawSearch(project *state.Project) {
	search := searchtree.Search{Trace: e.Trace, FromFolder: project.Files.At(e.Query.From).IsDir()}
	if project.Graph != nil && e.Query.Specifier != "" {
		e.copiesOf, _ = manifest.SplitSpecifier(e.Query.Specifier)
		search.Copies = project.Graph.Copies(e.copiesOf)
	}
	e.search, e.moreCopies = search.Lines()
}

// Owner is the package in the graph that holds the answer or refused the import, or nil.
func (e Explained) Owner() *graph.Package { return e.owner }

// expectedFile also reads "name/file" as a file of the owner, whose real path may be too long to type.
func (e Explained) expectedFile(project *state.Project, typed string) string {
	if e.owner == nil || e.owner.Dir == "" || project.Files.At(tree.FromOS(project.Root, typed)).IsFile() {
		return typed
	}
	if inside, ok := strings.CutPrefix(typed, e.owner.Name+"/"); ok {
		return tree.Join(e.owner.Dir, inside)
	}
	return typed
}

func (e *Explained) findPackages(project *state.Project) {
	e.importer = holder(project.Graph, e.Query.From, e.Query.From)
	if e.Failure == nil {
		e.owner = holder(project.Graph, e.Path, e.URL)
	} else if asked := project.Resolver.PackageFor(e.Asked()); asked != nil {
		e.owner = project.Graph.ByID(asked.ID)
	}
	if e.importer == nil && e.Query.ImportMap != "" {
		e.importer = project.Graph.Root()
	}
}

// holder finds the innermost package around a file, or the one at a URL.
func holder(g *graph.Graph, file, url string) *graph.Package {
	var found *graph.Package
	for _, p := range g.Packages {
		if url != "" && p.Resolved == url {
			return p
		}
		if p.Dir != "" && tree.Within(p.Dir, file) && (found == nil || len(p.Dir) > len(found.Dir)) {
			found = p
		}
	}
	// What lies in a package's node_modules is another package, though the graph lacks it.
	if found != nil && tree.InNodeModules(file[len(found.Dir):]) {
		return nil
	}
	return found
}

func sameImport(a, b trace.Query) bool { return a.Specifier == b.Specifier && a.From == b.From }

func sameRules(a, b trace.Query) bool {
	return a.Mode == b.Mode && a.Profile == b.Profile && a.Program == b.Program && slices.Equal(a.Conditions, b.Conditions)
}
