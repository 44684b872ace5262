package trial

import (
	"cmp"
	"context"
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/compare"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
)

// search looks for versions under which a change breaks no import.
type search struct {
	ctx  context.Context
	base *compare.Base
	// from is the project to which each choice of versions is applied.
	from  *model.Project
	asked upgrades
	// failed is the report of the versions that were asked for.
	failed *changes.Report
}

// mostCulprits bounds the searches for one report, since each takes several comparisons.
const mostCulprits = 4

// Remedies is for a change that has been made. It is empty if the lists of versions are not at hand.
func Remedies(ctx context.Context, r *changes.Report, options compare.Options) []changes.Remedy {
	if !r.New.Project.Locked || len(brokenIn(r)) == 0 {
		return nil
	}
	s := search{ctx: ctx, base: compare.BaseOf(r.Old, options), from: r.New.Project, failed: r}
	was := dependenciesOf(r.Old.Graph)
	for _, p := range r.Packages {
		if d, isKnown := was[p.Name()]; isKnown && p.Kind == changes.Upgraded && p.In == "" && p.Old == d.oldest && d.isDirect {
			s.asked = append(s.asked, upgrade{d, p.New.Version})
		}
	}
	// A break that no upgrade of a direct dependency has brought takes an override.
	for _, change := range brokenIn(r) {
		p := change.Because
		if p != nil && p.Kind == changes.Upgraded && !s.asked.has(p.Cause) && !s.asked.has(p.Name()) && was[p.Name()].oldest != nil {
			s.asked = append(s.asked, upgrade{dependency{name: p.Name(), oldest: p.Old}, p.New.Version})
		}
	}
	var remedies []changes.Remedy
	for _, group := range s.culprits() {
		remedies = s.appendOlder(remedies, group, nil)
	}
	return remedies
}

func brokenIn(r *changes.Report) []changes.ImportChange {
	return slices.DeleteFunc(slices.Clone(r.Imports), func(c changes.ImportChange) bool { return c.Kind != changes.Broken || c.In != "" })
}

func (s search) remedies() (remedies []changes.Remedy) {
	if len(brokenIn(s.failed)) == 0 {
		return nil
	}
	for _, group := range s.culprits() {
		remedies = s.appendOlder(remedies, group, s.asked)
	}
	if companions := s.companions(); len(companions) > 0 {
		all := slices.Concat(s.asked, companions)
		if found, r := s.try(all, nil); found == works {
			remedies = append(remedies, changes.Remedy{Versions: all.labels(), Companions: companions.labels(), Risks: risksIn(r, all)})
		}
	}
	return remedies
}

// culprits has the upgrades behind the breaks. Those that go from one version to another together, as react and react-dom do, are one.
func (s search) culprits() (groups []upgrades) {
	for _, u := range s.asked {
		isGrouped := slices.ContainsFunc(groups, func(group upgrades) bool { return group.has(u.name) })
		isBlamed := slices.ContainsFunc(brokenIn(s.failed), func(c changes.ImportChange) bool { return s.blames(c, upgrades{u}) })
		if isGrouped || !isBlamed || len(groups) == mostCulprits {
			continue
		}
		groups = append(groups, slices.DeleteFunc(slices.Clone(s.asked), func(other upgrade) bool {
			return other.version != u.version || other.oldest.Version != u.oldest.Version
		}))
	}
	return groups
}

func (s search) isLoneTrial() bool { return len(s.asked) == 1 && changes.ReviewOf(s.failed).IsTrial }

// blames reports that a break comes from some upgrades. One without a package behind it, as when a tool changes, is the only upgrade's.
func (s search) blames(broken changes.ImportChange, group upgrades) bool {
	return s.isLoneTrial() || broken.Because != nil && slices.ContainsFunc(group, func(u upgrade) bool {
		return u.oldest.Name == broken.Because.Cause || u.oldest.Name == broken.Because.Name()
	})
}

// appendOlder adds the newest version short of the one asked for. The others are the upgrades that from does not have yet.
func (s search) appendOlder(remedies []changes.Remedy, group, others upgrades) []changes.Remedy {
	versions := s.versionsBetween(group)
	if len(versions) == 0 {
		return remedies
	}
	excused := slices.DeleteFunc(brokenIn(s.failed), func(c changes.ImportChange) bool { return s.blames(c, group) })
	others = slices.DeleteFunc(slices.Clone(others), func(u upgrade) bool { return group.has(u.name) })
	risks := map[string][]changes.Risk{}
	b := bisection{versions: versions, try: func(version string) outcome {
		found, r := s.try(slices.Concat(others, group.at(version)), excused)
		if found == works {
			risks[version] = risksIn(r, group)
		}
		return found
	}}
	found := b.newest()
	if found == "" {
		return remedies
	}
	return append(remedies, changes.Remedy{
		Versions: group.at(found).labels(), IsUnchanged: found == group[0].oldest.Version,
		Tried: len(b.outcomes), Candidates: len(versions), Risks: risks[found],
		Unknown: slices.DeleteFunc(b.unknown(), func(version string) bool { return graph.CompareVersions(version, found) < 0 }),
	})
}

// versionsBetween are those that each of a group has, from just below the one asked for down to the project's own.
func (s search) versionsBetween(group upgrades) (versions []string) {
	for i, u := range group {
		releases, err := s.from.Releases(u.oldest.Name)
		if err != nil {
			return nil
		}
		if i == 0 {
			versions = slices.Clone(releases.Versions)
		}
		versions = slices.DeleteFunc(versions, func(version string) bool {
			isBetween := graph.CompareVersions(version, u.version) < 0 && graph.CompareVersions(version, u.oldest.Version) >= 0
			return !isBetween || i > 0 && !slices.Contains(releases.Versions, version)
		})
	}
	return versions
}

// try judges a choice of versions. Some breaks may be excused, since other upgrades bring them.
func (s search) try(choice upgrades, excused []changes.ImportChange) (outcome, *changes.Report) {
	if s.ctx.Err() != nil {
		return unknown, nil
	}
	isNew := func(c changes.ImportChange) bool {
		return !slices.ContainsFunc(excused, func(other changes.ImportChange) bool {
			return other.Place() == c.Place() && other.Specifier == c.Specifier
		})
	}
	// Most versions that break do so where the one asked for does.
	r, err := s.judge(choice, slices.DeleteFunc(brokenIn(s.failed), func(c changes.ImportChange) bool { return !isNew(c) }))
	switch {
	case err != nil:
		return unknown, nil
	case slices.ContainsFunc(brokenIn(r), isNew):
		return breaks, r
	case len(r.UnexaminedImports) > 0 && s.hasNewGap(r, choice), slices.ContainsFunc(changes.ReviewOf(r).Doubts, s.isOwnDoubt):
		return unknown, r
	}
	return works, r
}

// isOwnDoubt is false of a doubt that another part of the change may have raised, whatever the version.
func (s search) isOwnDoubt(doubt changes.ImportDoubt) bool {
	return s.isLoneTrial() || !slices.ContainsFunc(changes.ReviewOf(s.failed).Doubts, func(other changes.ImportDoubt) bool {
		return other.Place() == doubt.Place() && other.Specifier == doubt.Specifier
	})
}

// risksIn has the risks that some upgrades bring, their own packages' first.
func risksIn(r *changes.Report, group upgrades) []changes.Risk {
	var own, others []changes.Risk
	isAmong := func(name string) bool {
		return slices.ContainsFunc(group, func(u upgrade) bool { return u.oldest.Name == name })
	}
	for _, p := range r.Packages {
		for _, flag := range p.Flags {
			switch risk := (changes.Risk{Package: cmp.Or(p.New, p.Old).Label(), Flag: flag}); {
			case !flag.IsRisk():
			case isAmong(p.Name()):
				own = append(own, risk)
			case isAmong(p.Cause):
				others = append(others, risk)
			}
		}
	}
	return append(own, others...)
}

// hasNewGap is false where all that is unknown was so under the versions asked for too, and is none of the packages tried.
func (s search) hasNewGap(r *changes.Report, choice upgrades) bool {
	return len(r.Unexamined) == 0 || slices.ContainsFunc(r.Unexamined, func(gap changes.Unexamined) bool {
		name, _ := graph.SplitLabel(gap.Package)
		return choice.has(name) || len(s.asked) == 1 || !slices.Contains(s.failed.Unexamined, gap)
	})
}

func (s search) judge(choice upgrades, suspects []changes.ImportChange) (*changes.Report, error) {
	changed, err := s.from.Upgraded(choice.versions())
	if err != nil {
		return nil, err
	}
	return s.base.Judge(s.ctx, changed, compare.Shortcuts{IsOnlyUpgrades: s.from == s.base.Project, Suspects: suspects})
}

// companions are the direct dependencies whose peer range the upgrades leave unmet, at their latest,
// and those that an upgrade itself asks for at another version.
func (s search) companions() (found upgrades) {
	direct := dependenciesOf(s.base.Graph)
	for _, edge := range s.failed.New.Graph.OutOfRange() {
		name, wanted := edge.From.Name, "latest"
		if s.asked.has(edge.From.Name) {
			name, wanted = edge.Name, edge.Range
		} else if !s.asked.has(edge.Name) {
			continue
		}
		d := direct[name]
		if edge.Kind != graph.Peer || !d.isDirect || s.asked.has(name) || found.has(name) {
			continue
		}
		if version, err := s.from.Release(d.oldest.Name, wanted); err == nil && version != d.oldest.Version {
			found = append(found, upgrade{d, version})
		}
	}
	return found
}
