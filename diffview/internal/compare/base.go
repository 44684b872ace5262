package compare

import (
	"cmp"
	"context"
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

	searched   sync.Once
	undeclared undeclared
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
	return b.compare(ctx, label, changed, false)
}

// Judge is Compare for the imports and the packages alone. It leaves out the maps, the exports and the sizes.
func (b *Base) Judge(ctx context.Context, changed *model.Project) (*changes.Report, error) {
	return b.compare(ctx, "", changed, true)
}

func (b *Base) compare(ctx context.Context, label string, changed *model.Project, isBrief bool) (*changes.Report, error) {
	version, err := versionOf(label, changed)
	if err != nil {
		return nil, err
	}
	r := &changes.Report{Old: b.Version, New: version, Map: cmp.Or(b.options.Map, changes.Table)}
	c, err := newComparison(ctx, r, b.options.Query, b.loader)
	if err != nil {
		return nil, err
	}
	if c.isBrief = isBrief; isBrief {
		c.undeclared = func() undeclared { return b.findUndeclared(ctx) }
	}
	return c.run()
}

func (b *Base) findUndeclared(ctx context.Context) undeclared {
	b.searched.Do(func() {
		// The query has passed in the comparison that asks.
		if c, err := newComparison(ctx, &changes.Report{Old: b.Version, New: b.Version}, b.options.Query, b.loader); err == nil {
			b.undeclared = c.findUndeclared()
		}
	})
	return b.undeclared
}
