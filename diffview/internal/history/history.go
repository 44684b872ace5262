// Package history finds the commits that changed where one import leads, or whether it loads.
package history

import (
	"cmp"
	"context"
	"path"
	"runtime"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/compare"
	"github.com/mapview-app/mapview/diffview/internal/sides"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Options say how far to look, and whom to tell on the way.
type Options struct {
	// Most is how many commits to examine. If it is 0, DefaultMost is.
	Most  int
	Fetch *model.Downloads
	// Progress and Found, if set, are called on the caller's goroutine: after each commit, and for each entry, the newest first.
	Progress func(done, all int)
	Found    func(Entry)
}

// DefaultMost is how many commits are examined unless the options say.
const DefaultMost = 500

// Entry is a commit that changed the import.
type Entry struct {
	// Commit has no hash for the changes that are not committed.
	Commit git.Commit
	// Before is the hash of the commit that it is compared with. Unexamined counts those between the two, any of which may be the cause instead.
	Before     string
	Unexamined int
	Change     changes.ImportChange
}

// History is what a search found, even if it was stopped.
type History struct {
	// Now is the import at the newest version.
	Now     *trace.Trace
	Entries []Entry
	// Examined and Unexamined count the commits. Reason is why the first of the latter could not be.
	Examined, Unexamined int
	Reason               string
	// Oldest is the last commit that was examined. IsCut reports older ones that were not, and IsShallow that the clone lacks some.
	Oldest           git.Commit
	IsCut, IsShallow bool
}

type search struct {
	Options
	*History
	ctx        context.Context
	repository *git.Repository
	project    *model.Project
	use        load.Use
	found      model.FoundPackages
	loads      loads
}

// Of searches back from the version that a resolver has. The import is asked as that version writes it.
// It gives what it has found beside the error of a cancelled context.
func Of(ctx context.Context, r *resolve.Resolver, q trace.Query, options Options) (*History, error) {
	project := r.Project()
	repository, err := git.Open(project.Root)
	if err != nil {
		return nil, err
	}
	s := &search{Options: options, History: &History{Now: r.Trace(q), IsShallow: repository.IsShallow()}, ctx: ctx, repository: repository, project: project}
	if failure := s.Now.Failure; failure != nil && failure.Cause == trace.BadQuery {
		return nil, failure
	}
	q.Written, q.Format = s.Now.Query.Written, true
	s.use = load.Use{Query: q}
	if file := project.Files.At(s.Now.Query.From); file.IsFile() {
		s.use.In = project.ModuleAt(file.Path())
	}
	s.Now.Load = load.New(r).Explain(ctx, s.use)
	most := cmp.Or(options.Most, DefaultMost)
	commits, err := repository.Log(ctx, cmp.Or(project.Revision, "HEAD"), "", s.patterns(r), most+1)
	if err != nil {
		return nil, err
	}
	s.IsCut, commits = len(commits) > most, commits[:min(len(commits), most)]
	// The newest commit and the working tree count too, for a change to the sources since.
	newest, err := repository.Log(ctx, cmp.Or(project.Revision, "HEAD"), "", nil, 1)
	if len(newest) > 0 && (len(commits) == 0 || commits[0].Hash != newest[0].Hash) {
		commits = append(newest, commits...)
	}
	if project.Revision == "" {
		commits = slices.Insert(commits, 0, git.Commit{Subject: "Changes that are not committed"})
	}
	return s.History, cmp.Or(err, s.walk(commits))
}

// patterns match the files that can change an import's answer, short of the sources.
func (s *search) patterns(r *resolve.Resolver) []string {
	root := strings.TrimPrefix(tree.Rel(s.repository.Root, s.project.Root)+"/", "./")
	var patterns []string
	for _, name := range append(model.LockfileNames(), "pnpm-workspace.yaml", ".npmrc", ".yarnrc.yml", ".nvmrc", ".node-version", model.ConfigName, "patches/**") {
		patterns = append(patterns, root+name)
	}
	for _, name := range []string{"package.json", "deno.json*", "[jt]sconfig*.json"} {
		patterns = append(patterns, root+"**/"+name)
	}
	for _, file := range r.ConfigFiles() {
		if s.project.Files.At(file).IsFile() && tree.Within(s.repository.Root, file) && !tree.InNodeModules(file) && path.Base(file) != "package.json" {
			patterns = append(patterns, tree.Rel(s.repository.Root, file))
		}
	}
	return patterns
}

// walk examines the commits on all cores, a little ahead of the one that it compares.
func (s *search) walk(commits []git.Commit) error {
	ahead := make(chan chan state, 2*runtime.GOMAXPROCS(0))
	ctx, stop := context.WithCancel(s.ctx)
	defer stop()
	go func() {
		defer close(ahead)
		for _, commit := range commits {
			next := make(chan state, 1)
			select {
			case ahead <- next:
				go func() { next <- s.stateAt(commit) }()
			case <-ctx.Done():
				return
			}
		}
	}()
	var newer *state
	skipped := 0
	for next := range ahead {
		older := <-next
		if s.ctx.Err() != nil {
			break
		}
		if older.unknown != "" {
			s.Unexamined, s.Reason, skipped = s.Unexamined+1, cmp.Or(s.Reason, older.unknown), skipped+1
		} else {
			if newer != nil {
				s.between(older, *newer, skipped)
			}
			s.Examined, s.Oldest, newer, skipped = s.Examined+1, older.commit, &older, 0
		}
		if s.Progress != nil {
			s.Progress(s.Examined+s.Unexamined, len(commits))
		}
	}
	return s.ctx.Err()
}

// between reports the changes from one state to a later one. A commit to the sources may lie between them, and halving finds it.
func (s *search) between(older, newer state, skipped int) {
	kind := compare.Classify(older.Outcome, newer.Outcome)
	if kind == "" || s.ctx.Err() != nil {
		return
	}
	if skipped == 0 && newer.commit.Hash != "" && newer.commit.Parent != older.commit.Hash {
		const most = 100_000
		// A failure here only costs precision.
		inner, _ := s.repository.Log(s.ctx, newer.commit.Parent, older.commit.Hash, nil, most)
		if len(inner) > 0 {
			// Most often it is the newer commit itself, so its parent is tried first.
			middle := inner[len(inner)/2]
			if !newer.isHalved {
				middle = inner[0]
			}
			if found := s.stateAt(middle); found.unknown == "" {
				found.isHalved, newer.isHalved = true, true
				s.between(found, newer, 0)
				s.between(older, found, 0)
				return
			}
			skipped = len(inner)
		}
	}
	change, err := compare.Explain(s.ctx, s.side(older.commit), s.side(newer.commit), s.use, kind, s.Fetch, &s.found)
	if err != nil {
		s.Unexamined, s.Reason = s.Unexamined+1, cmp.Or(s.Reason, err.Error())
		return
	}
	entry := Entry{Commit: newer.commit, Before: older.commit.Hash, Unexamined: skipped, Change: change}
	s.Entries = append(s.Entries, entry)
	if s.Found != nil {
		s.Found(entry)
	}
}

func (s *search) side(commit git.Commit) sides.Side {
	if commit.Hash == "" {
		return sides.Side{Label: sides.WorkingTree, Folder: model.Folder{Tree: git.Whole(s.project.Root), Path: s.project.Root}}
	}
	return sides.Side{Label: commit.Short(), Folder: model.Folder{Tree: s.repository.TreeOf(commit.Hash), Path: s.project.Root}}
}
