package compare

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/sides"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/resolve/load"
)

// Base is the old side of any number of comparisons with changes that exist only in memory. They share all that is read of it,
// and may run at the same time.
type Base struct {
	changes.Version
	options Options
	loader  *load.Loader

	surveyed sync.Once
	survey   survey
}

// OpenBase reads a side as its lockfile describes it. If isForUpgrades, its node_modules stands in for a lockfile that it lacks.
func OpenBase(side sides.Side, options Options, isForUpgrades bool) (*Base, error) {
	project, err := model.Options{Locked: true, Fetch: options.Fetch}.Open(side.Tree, side.Path)
	switch {
	case err != nil:
		return nil, err
	case isForUpgrades:
		return LockedBase(side.Label, project, options)
	}
	version, err := versionOf(side.Label, project)
	return BaseOf(version, options), err
}

// LockedBase is for upgrades of a project that is open, whether as it is installed or as it is locked.
func LockedBase(label string, project *model.Project, options Options) (base *Base, err error) {
	if !project.Locked {
		if project, err = project.Upgraded(nil); err != nil {
			return nil, err
		}
	}
	version, err := versionOf(label, project)
	return BaseOf(version, options), err
}

// BaseOf is for a side that has been read.
func BaseOf(version changes.Version, options Options) *Base {
	return &Base{Version: version, options: options, loader: load.New(version.Resolver)}
}

// Compare finds all that differs in a project that was made from the base.
func (b *Base) Compare(ctx context.Context, label string, changed *model.Project) (*changes.Report, error) {
	c, err := b.start(ctx, label, changed)
	if err != nil {
		return nil, err
	}
	return c.run()
}

// Shortcuts say what the caller of Judge knows, and spare it work.
type Shortcuts struct {
	// IsOnlyUpgrades promises that nothing but the packages differs from the base.
	IsOnlyUpgrades bool
	// Suspects are imports that are likely to break. If one does, the report has no other import.
	Suspects []changes.ImportChange
}

// Judge is Compare for the imports and the packages alone. It leaves out the maps, the exports and the sizes,
// and does not count the imports that the change cannot reach.
func (b *Base) Judge(ctx context.Context, changed *model.Project, shortcuts Shortcuts) (*changes.Report, error) {
	c, err := b.start(ctx, "", changed)
	if err != nil {
		return nil, err
	}
	c.isBrief, c.Shortcuts, c.survey = true, shortcuts, func() survey { return b.surveyOnce(ctx) }
	return c.run()
}

func (b *Base) start(ctx context.Context, label string, changed *model.Project) (*comparison, error) {
	version, err := versionOf(label, changed)
	if err != nil {
		return nil, err
	}
	r := &changes.Report{Old: b.Version, New: version, Map: cmp.Or(b.options.Map, changes.Table)}
	return newComparison(ctx, r, b.options.Query, b.loader)
}

func (b *Base) surveyOnce(ctx context.Context) survey {
	b.surveyed.Do(func() {
		// The query has passed in the comparison that asks.
		if c, err := newComparison(ctx, &changes.Report{Old: b.Version, New: b.Version}, b.options.Query, b.loader); err == nil {
			b.survey = c.makeSurvey()
		}
	})
	return b.survey
}

// breaksAgain judges the first few suspects, and puts those that break into the report.
func (c *comparison) breaksAgain() bool {
	if len(c.Suspects) == 0 {
		return false
	}
	const most = 4
	isSuspect := map[usePlace]bool{}
	for _, change := range c.Suspects[:min(most, len(c.Suspects))] {
		isSuspect[placeOf(change.Use)] = true
	}
	uses := slices.DeleteFunc(c.usesInNew(), func(u use) bool { return u.isForTypes || !isSuspect[placeOf(u.Use)] })
	for _, j := range c.judgeAll(uses) {
		if j.kind == changes.Broken {
			c.Imports = append(c.Imports, c.explain(j))
		}
	}
	return len(c.Imports) > 0
}
