package history

import (
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/diffview/internal/compare"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/trace"
)

// state is the import at one commit.
type state struct {
	compare.Outcome
	commit git.Commit
	// unknown says why there is no outcome.
	unknown  string
	isHalved bool
}

func (s *search) stateAt(commit git.Commit) state {
	found := state{commit: commit}
	side := s.side(commit)
	project, err := model.Options{Locked: true, Fetch: s.Fetch, Found: &s.found}.Open(side.Tree, side.Path)
	var r *resolve.Resolver
	if err == nil {
		r, err = resolve.New(project)
	}
	if err != nil {
		found.unknown = tree.ShortError(s.project.Root, err)
		return found
	}
	found.Outcome = compare.OutcomeOf(r, s.use.Query)
	if found.Failure.IsOpen() {
		found.unknown = tree.ShortError(project.Root, found.Failure.Err)
	} else if found.Failure == nil {
		found.Load, found.unknown = s.loadAt(r, found.Outcome)
	}
	return found
}

// loads keeps the last few, since most commits change none of the packages that one import loads.
type loads struct {
	mu     sync.Mutex
	recent []keptLoad
}

type keptLoad struct {
	// names are those of the packages that had a part in it, and fingerprint is all that it depends on.
	names       []string
	fingerprint string
	load        *trace.Load
}

const mostKept = 8

func (s *search) loadAt(r *resolve.Resolver, outcome compare.Outcome) (loaded *trace.Load, unknown string) {
	s.loads.mu.Lock()
	recent := slices.Clone(s.loads.recent)
	s.loads.mu.Unlock()
	isInstalled := tree.InNodeModules(outcome.Path) && r.Project().Locked
	for _, kept := range slices.Backward(recent) {
		if isInstalled && kept.fingerprint == fingerprint(r, s.use.Query, outcome, kept.names) {
			return kept.load, ""
		}
	}
	loaded = load.New(r).Explain(s.ctx, s.use)
	if loaded == nil {
		return nil, ""
	}
	if at := slices.IndexFunc(loaded.Unread, func(p trace.LoadProblem) bool { return p.Err != nil }); at >= 0 && !loaded.Fails() {
		return nil, loaded.Unread[at].Err.Error()
	}
	if isInstalled && s.ctx.Err() == nil {
		names := namesIn(loaded)
		s.loads.mu.Lock()
		defer s.loads.mu.Unlock()
		s.loads.recent = append(s.loads.recent[max(len(s.loads.recent)+1-mostKept, 0):], keptLoad{names, fingerprint(r, s.use.Query, outcome, names), loaded})
	}
	return loaded, ""
}

func namesIn(l *trace.Load) (names []string) {
	for _, p := range l.Packages {
		name, _ := graph.SplitLabel(p.Label)
		names = append(names, name)
	}
	for _, p := range slices.Concat(l.Failures, l.Unread) {
		for _, hop := range p.Chain {
			name, _ := manifest.SplitSpecifier(hop.Query.Specifier)
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// fingerprint has the tool and its configuration, and every copy of some packages with what it depends on.
func fingerprint(r *resolve.Resolver, q trace.Query, outcome compare.Outcome, names []string) string {
	project := r.Project()
	choice, _ := r.Choose(q)
	parts := []string{choice.Profile, string(choice.Mode), outcome.URL, choice.Version}
	if text, err := project.Files.Text(choice.ConfigFile, manifest.MaxSize); err == nil && choice.ConfigFile != "" {
		parts = append(parts, text.Text)
	}
	// A project that is locked has its graph.
	g, _ := project.Graph()
	for _, name := range names {
		for _, p := range g.Copies(name) {
			parts = append(parts, p.Dir, p.Version, p.Integrity, p.Checksum, p.Patch)
			for _, edge := range p.Edges {
				if edge.To != nil {
					parts = append(parts, edge.To.Dir)
				}
			}
		}
	}
	return strings.Join(parts, "\x00")
}
