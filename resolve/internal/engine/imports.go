package engine

import (
	"cmp"
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/auto"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/verdict"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Modules lists the project's own files whose imports count, relative to its root. It returns what it could list beside any error.
// Under auto those are no fixtures, templates or texts, but also the style sheets and pages that a program builds.
// Under a query's program they are those that it reaches.
func (r *Resolver) Modules(q trace.Query) ([]string, error) {
	names, err := r.project.Sources()
	all, program := r.chooser.Programs(), r.programNamed(q.Program)
	if isAuto(q) {
		for _, file := range all.OtherModules() {
			names = append(names, tree.Rel(r.project.Root, file))
		}
	}
	counts := parallel.Map(names, func(name string) bool {
		switch file := tree.Join(r.project.Root, name); {
		case verdict.IsExcluded(r.project, file):
			return false
		case program != nil:
			return all.Reaches(program, file)
		default:
			return !isAuto(q) || all.IsModule(file)
		}
	})
	kept := names[:0]
	for i, name := range names {
		if counts[i] {
			kept = append(kept, name)
		}
	}
	return slices.Clip(kept), err
}

// Written lists the imports of a query's referrer as queries, without resolving them.
func (r *Resolver) Written(q trace.Query) []trace.Imported {
	imports := r.importsIn(q)
	listed := make([]trace.Imported, 0, len(imports))
	for _, in := range imports {
		if written := asWritten(in, q); !setup.IsForBundlers(in.Kind) || r.isFollowed(written.Query) {
			listed = append(listed, written)
		}
	}
	return listed
}

// importsIn has the names in a configuration only where auto finds the rules, since each has those of its own tool.
func (r *Resolver) importsIn(q trace.Query) []modules.Import {
	file := tree.FromOS(r.project.Root, q.From)
	if r.takesNames(q, file) {
		return r.chooser.ImportsIn(file)
	}
	return modules.ImportsIn(r.project.Files.At(file))
}

func (r *Resolver) takesNames(q trace.Query, file string) bool {
	pinned, _ := r.chooser.Pinned(file)
	return q.Profile == profile.Auto && pinned == "" && cmp.Or(q.Program, q.ImportMap, q.PackageMap, r.project.ImportMap, r.project.PackageMap) == ""
}

// NamingFiles lists the configurations and manifests that may name modules by strings and are none of Modules, relative to the root.
func (r *Resolver) NamingFiles(q trace.Query) (names []string) {
	if q.Profile != profile.Auto {
		return nil
	}
	for _, file := range r.chooser.Programs().NamingFiles() {
		if !script.IsSource(file) && !verdict.IsExcluded(r.project, file) && r.takesNames(q, file) {
			names = append(names, tree.Rel(r.project.Root, file))
		}
	}
	return names
}

// recordOf is empty for a file that has only names.
func recordOf(file *tree.Node) *script.Module {
	if !script.MayImport(file.Path()) {
		return noRecord
	}
	return script.ModuleOf(file)
}

var noRecord = new(script.Module)

func (r *Resolver) isFollowed(q trace.Query) bool {
	var state run.Run
	return r.Start(&state, q) == nil && state.Setup.Follows(state.Written)
}

func asWritten(in modules.Import, q trace.Query) trace.Imported {
	q.Specifier, q.Written, q.TypeOnly = in.Specifier, in.Kind, in.TypeOnly
	return trace.Imported{Query: q, At: in.At, Timing: in.Timing(), Locates: in.Locates, IsName: setup.IsNamed(in.Kind)}
}

// ImportsOf is Written with each import's edge in the module graph, and its verdict.
func (r *Resolver) ImportsOf(q trace.Query) ([]trace.Imported, error) {
	placed := runs.Get().(*run.Run)
	defer runs.Put(placed)
	if err := r.place(placed, q); err != nil {
		return nil, err
	}
	imports := r.importsIn(q)
	if len(imports) == 0 {
		return []trace.Imported{}, nil
	}
	file := r.project.Files.At(tree.FromOS(r.project.Root, q.From))
	record := recordOf(file)
	return modules.MapImports(r.project, imports, func(in modules.Import) trace.Imported {
		state := runs.Get().(*run.Run)
		defer runs.Put(state)
		*state = *placed
		state.Specifier, state.Written, state.TypeOnly = in.Specifier, in.Kind, in.TypeOnly
		chosen := r.chooseFor(state, isAuto(q), in)
		edge := r.chooser.Graph().For(state).Node(state.From, record).EdgeOf(in, state.Mode)
		listed := asWritten(in, q)
		listed.Mode, listed.Result = state.Mode, marked(edge, state, chosen)
		listed.Verdict = r.judge(state, auto.Import{Specifier: in.Specifier, File: file.Path(), Kind: in.Kind, Written: in}, chosen, edge)
		return listed
	}), nil
}

// Judge gives the verdict on one import. It has no status for a query that cannot be asked.
func (r *Resolver) Judge(q trace.Query) trace.Verdict {
	var state run.Run
	chosen, err := r.choose(&state, q)
	if err != nil {
		return trace.Verdict{}
	}
	return r.judge(&state, r.chooser.AsWritten(importOf(&state, modules.Import{})), chosen, answer(state.Quiet(), chosen))
}

func (r *Resolver) judge(state *run.Run, in auto.Import, chosen *auto.Choice, result trace.Result) trace.Verdict {
	in.TypeOnly = state.TypeOnly
	c := cases.Get().(*verdict.Case)
	defer cases.Put(c)
	*c = verdict.Case{Project: r.project, Chooser: r.chooser, Builds: &r.builds, State: state, Import: in, Choice: chosen, Result: result}
	return c.Judge()
}

// cases spares each verdict its largest allocation.
var cases = sync.Pool{New: func() any { return new(verdict.Case) }}

// JudgeEdge gives the verdict on an import that a load meets. first is the choice for the file at which the load began.
func (r *Resolver) JudgeEdge(state *run.Run, written modules.Import, first *auto.Choice, result trace.Result) trace.Verdict {
	in := auto.Import{Specifier: state.Specifier, File: state.From, Kind: state.Written, Written: written}
	if first == nil {
		return r.judge(state, in, nil, result)
	}
	chosen := *first
	if state.Setup = r.chooser.ForKind(state.Setup, in); state.Setup != nil {
		state.Rules = state.Setup.Rules
	}
	chosen.Import, chosen.Setup = in, state.Setup
	return r.judge(state, in, &chosen, result)
}

// IsUnbuilt reports that the last path of a failure is one that a build has yet to make.
func (r *Resolver) IsUnbuilt(failure *trace.Failure) bool {
	return (&verdict.Case{Project: r.project, Chooser: r.chooser, Builds: &r.builds}).IsUnbuilt(failure)
}
