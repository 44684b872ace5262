// Package modules is the module graph: the only code that lists a file's imports and keeps where they lead.
//
// A node is a file under one set of rules. Its edges are resolved on demand, once, by whichever goroutine asks first.
package modules

import (
	"fmt"
	"slices"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/memo"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Graph is that of one project. It is safe for concurrent use.
type Graph struct {
	project *model.Project
	rules   memo.Table[rulesKey, *Rules]
	// answers outlive the graph: an edit to one source file changes no answer in another.
	answers *memo.Table[rulesKey, *answersByFile]
}

type rulesKey struct {
	profile *profile.Profile
	setup   *setup.Setup
	// rest has the query's own conditions and maps, if it has any.
	rest string
}

type answersByFile = memo.Versions[string, *script.Module, []answer]

// New makes an empty graph.
func New(project *model.Project) *Graph {
	return &Graph{project: project, answers: new(memo.Table[rulesKey, *answersByFile])}
}

// Edited is the graph of a project that differs from this one's only in the text of some source files. It shares all other edges.
func (g *Graph) Edited(project *model.Project) *Graph {
	return &Graph{project: project, answers: g.answers}
}

// Rules are one way to resolve: a profile, a tool's configuration, and a query's conditions and maps.
type Rules struct {
	// state is a query whose specifier, referrer and mode are replaced for each import.
	state   run.Run
	answers *answersByFile
}

// Under gives the rules of a tool, with the project's own conditions.
func (g *Graph) Under(tool *setup.Setup) *Rules {
	return g.rulesFor(rulesKey{profile: tool.Rules, setup: tool}, trace.Query{Conditions: g.project.Config.Conditions})
}

// For gives the rules of a query whose defaults are filled in.
func (g *Graph) For(state *run.Run) *Rules {
	key := rulesKey{profile: state.Rules, setup: state.Setup}
	maps := []string{state.ImportMap, state.BaseURL, state.PackageMap}
	if slices.Max(maps) != "" || !slices.Equal(state.Conditions, g.project.Config.Conditions) {
		key.rest = fmt.Sprintf("%q", append(maps, state.Conditions...))
	}
	return g.rulesFor(key, state.Query)
}

func (g *Graph) rulesFor(key rulesKey, q trace.Query) *Rules {
	return g.rules.Get(key, func() *Rules {
		q := trace.Query{
			Profile: key.profile.Name, Conditions: q.Conditions, ImportMap: q.ImportMap, BaseURL: q.BaseURL, PackageMap: q.PackageMap,
		}
		p := g.project
		return &Rules{
			state:   run.Run{Query: q, Rules: key.profile, Setup: key.setup, Files: p.Files, PnP: p.PnP, Root: p.Root},
			answers: g.answers.Get(key, func() *answersByFile { return new(answersByFile) }),
		}
	})
}

// Run starts a query from a file under the rules.
func (r *Rules) Run(specifier, file string, mode trace.Mode) *run.Run {
	state := r.state
	state.Specifier, state.From, state.Dir, state.Mode = specifier, file, tree.Parent(file), mode
	return &state
}
