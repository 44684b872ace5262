package trial

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/compare"
	"github.com/mapview-app/mapview/diffview/internal/sides"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

const (
	// mostAsked is the number of lists that are asked for at once.
	mostAsked = 16
	// A comparison uses all cores only in part, and may wait for the registry, so several run at once. Each holds a module graph.
	leastTried, mostTried = 2, 6
)

// Rank tries the latest version of each outdated direct dependency, one at a time. progress, if set, gets the ranking so far
// whenever it grows, from one goroutine at a time. If the context is cancelled, Rank gives what it has beside the error.
func Rank(ctx context.Context, side sides.Side, options compare.Options, progress func(changes.Ranking)) (changes.Ranking, error) {
	base, err := compare.OpenBase(side, options, true)
	if err != nil {
		return changes.Ranking{}, err
	}
	k := &ranker{ctx: ctx, base: base, progress: progress}
	outdated := k.findOutdated()
	switch {
	case ctx.Err() != nil:
		return changes.Ranking{}, ctx.Err()
	case k.ranking.Listed.IsZero() && k.firstErr != nil:
		// One cause would fill the whole ranking.
		return changes.Ranking{}, cannotTry("the upgrades", k.firstErr)
	}
	k.update(func(r *changes.Ranking) { r.Waiting, r.IsListed = len(outdated), true })
	var trying errgroup.Group
	trying.SetLimit(min(max(runtime.GOMAXPROCS(0), leastTried), mostTried))
	for _, u := range outdated {
		trying.Go(func() error {
			if ctx.Err() == nil {
				k.add(k.judge(u))
			}
			return nil
		})
	}
	_ = trying.Wait() // Each upgrade has its own error.
	return k.ranking, ctx.Err()
}

type ranker struct {
	ctx      context.Context
	base     *compare.Base
	progress func(changes.Ranking)

	mu      sync.Mutex
	ranking changes.Ranking
	// firstErr is why the versions of firstFailed, the first by name, could not be listed.
	firstErr    error
	firstFailed string
}

func (k *ranker) update(change func(*changes.Ranking)) {
	k.mu.Lock()
	defer k.mu.Unlock()
	// Whoever was told keeps the earlier list.
	k.ranking.Upgrades = slices.Clone(k.ranking.Upgrades)
	change(&k.ranking)
	changes.SortUpgrades(k.ranking.Upgrades)
	if k.progress != nil {
		k.progress(k.ranking)
	}
}

// add drops what a cancelled comparison has left half done.
func (k *ranker) add(judged changes.Upgrade) {
	if k.ctx.Err() == nil {
		k.update(func(r *changes.Ranking) { r.Upgrades, r.Waiting = append(r.Upgrades, judged), r.Waiting-1 })
	}
}

// findOutdated also ranks those whose versions cannot be listed.
func (k *ranker) findOutdated() (outdated upgrades) {
	known := dependenciesOf(k.base.Graph)
	var asking errgroup.Group
	asking.SetLimit(mostAsked)
	for _, name := range slices.Sorted(maps.Keys(known)) {
		d := known[name]
		if !d.isDirect || d.oldest.Source != graph.Registry || d.oldest.Version == "" {
			continue
		}
		asking.Go(func() error {
			if k.ctx.Err() != nil {
				return nil
			}
			releases, err := k.base.Project.Releases(d.oldest.Name)
			k.update(func(r *changes.Ranking) {
				r.Dependencies++
				switch {
				case err != nil:
					r.Upgrades = append(r.Upgrades, failed(upgrade{dependency: d}, err))
					if k.firstErr == nil || name < k.firstFailed {
						k.firstErr, k.firstFailed = err, name
					}
				case len(releases.Versions) > 0 && graph.CompareVersions(releases.Versions[0], d.oldest.Version) > 0:
					outdated = append(outdated, upgrade{d, releases.Versions[0]})
				}
				if err == nil && (r.Listed.IsZero() || releases.Fetched.Before(r.Listed)) {
					r.Listed = releases.Fetched
				}
			})
			return nil
		})
	}
	_ = asking.Wait() // Each dependency has its own error.
	slices.SortFunc(outdated, func(a, b upgrade) int { return cmp.Compare(a.name, b.name) })
	return outdated
}

func failed(u upgrade, err error) changes.Upgrade {
	judged := changes.Upgrade{Name: u.name, Old: u.oldest.Version, New: u.version, Verdict: changes.UpgradeUnknown, Reason: err.Error()}
	if missing, isMissing := errors.AsType[*tree.UnavailableError](err); isMissing {
		judged.Reason, judged.Fetchable = unavailableError{u.oldest.Name + "@" + u.version, missing}.reason(), missing.Fetchable
	}
	return judged
}

func (k *ranker) judge(u upgrade) changes.Upgrade {
	s := search{ctx: k.ctx, base: k.base, from: k.base.Project, asked: upgrades{u}}
	r, err := s.judge(s.asked, nil)
	if err != nil {
		return failed(u, err)
	}
	review := changes.ReviewOf(r)
	review.IsTrial, s.failed = true, r
	judged := changes.Upgrade{Name: u.name, Old: u.oldest.Version, New: u.version, Verdict: changes.UpgradeHolds, Imports: importsReaching(r)}
	judged.Risks = risksIn(r, s.asked)
	broken := brokenIn(r)
	switch {
	case len(broken) > 0:
		judged.Verdict, judged.Broken, judged.Remedies = changes.UpgradeBreaks, len(broken), s.remedies()
		judged.Place, judged.Statement, judged.Reason = broken[0].Place(), broken[0].Statement(), changes.FailureInWords(broken[0])
	case len(review.Doubts) > 0:
		doubt := review.Doubts[0]
		judged.Verdict, judged.Place, judged.Statement = changes.UpgradeUnknown, doubt.Place(), doubt.Statement()
		judged.Reason = "it may fail: " + doubt.Failure
	case len(r.Unexamined) > 0:
		gap := r.Unexamined[0]
		judged.Verdict, judged.Reason, judged.Fetchable = changes.UpgradeUnknown, gap.Package+": "+gap.Reason, gap.Fetchable
	case len(r.UnexaminedImports) > 0:
		judged.Verdict, judged.Reason = changes.UpgradeUnknown, source.Count(len(r.UnexaminedImports), "import")+" could not be examined"
	}
	return judged
}

// importsReaching counts the project's imports that lead to a changed package.
func importsReaching(r *changes.Report) int {
	reaching := map[changes.Use]bool{}
	for _, p := range r.Packages {
		for _, use := range changes.UsesOf(p) {
			reaching[use.Use] = true
		}
	}
	return len(reaching)
}
