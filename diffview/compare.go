// Package diffview compares two versions of a project, and renders what changed.
package diffview

import (
	"cmp"
	"context"
	"fmt"

	"golang.org/x/sync/errgroup"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Side is one of the two versions: a project's folder, or a lockfile.
type Side struct {
	// Label is what the report calls it.
	Label string
	model.Folder
}

// Version is a side once it is read.
type Version struct {
	Label    string
	Project  *model.Project
	Graph    *graph.Graph
	Resolver *resolve.Resolver
}

// Report is everything that differs between two versions.
type Report struct {
	Old, New Version
	// Query has the profile, mode and conditions under which both were resolved.
	Query trace.Query
	// Packages are sorted by name.
	Packages []PackageChange
	// Scopes are the parts of the resolution table that differ, the workspaces' first.
	Scopes []ScopeChange
	// Unexamined is what could not be compared for lack of a package's files. It may hide further changes.
	Unexamined []Unexamined
}

// Unexamined is a package whose files were needed and not at hand.
type Unexamined struct {
	Package, Reason string
}

// Compare reads both sides as their lockfiles describe them, and finds what differs under the query's profile,
// mode and conditions. Either side's installed packages lend their files to the other.
func Compare(ctx context.Context, before, after Side, q trace.Query) (*Report, error) {
	r := &Report{}
	var group errgroup.Group
	group.Go(func() error { return r.Old.open(before, after) })
	group.Go(func() error { return r.New.open(after, before) })
	if err := group.Wait(); err != nil {
		return nil, err
	}
	// Both sides get the new one's settings, so that only the packages differ.
	defaultProfile, _ := r.New.Resolver.DefaultProfile()
	q.Profile, q.Mode = cmp.Or(q.Profile, defaultProfile), cmp.Or(q.Mode, trace.Import)
	if q.Conditions == nil {
		q.Conditions = append([]string{}, r.New.Project.Config.Conditions...)
	}
	if _, err := r.New.Resolver.Profile(q.Profile); err != nil {
		return nil, err
	}
	r.Query = q
	c := comparison{Report: r, ctx: ctx, gaps: &gaps{}}
	pairs := pairUp(r.Old.Graph, r.New.Graph)
	r.Packages = packageChanges(pairs)
	r.Scopes = c.scopeChanges(pairs)
	r.Unexamined = c.gaps.sorted()
	return r, ctx.Err()
}

type comparison struct {
	*Report
	ctx  context.Context
	gaps *gaps
}

func (v *Version) open(side, other Side) (err error) {
	v.Label = side.Label
	options := model.Options{Locked: true, Lenders: []model.Folder{other.Folder}}
	if v.Project, err = options.Open(side.Tree, side.Path); err == nil {
		v.Graph, err = v.Project.Layout()
	}
	if err == nil {
		v.Resolver, err = resolve.New(v.Project)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", side.Label, err)
	}
	return nil
}

// IsEmpty reports that nothing differs and nothing went unexamined.
func (r *Report) IsEmpty() bool { return len(r.Packages)+len(r.Scopes)+len(r.Unexamined) == 0 }
