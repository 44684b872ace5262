// Package compare finds what differs between two versions of a project.
package compare

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/sides"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Options say how to compare. The zero value compares the tables under the new side's settings, and downloads nothing.
type Options struct {
	// Query has the profile and conditions for both sides, and the mode of the table. Under profile.Auto each import
	// is judged by its own tool, and the table has the project's default.
	Query trace.Query
	Map   changes.MapKind
	Fetch *model.Downloads
}

// The places in a pair.
const (
	oldSide = iota
	newSide
)

type comparison struct {
	*changes.Report
	*changes.Review
	ctx  context.Context
	gaps gaps
	// isBrief asks only what becomes of the imports and the packages.
	isBrief bool
	// survey is set where many comparisons share the old side.
	survey func() survey
	Shortcuts
	// patches has the text of each patched package's patch, since its file may change and keep its name.
	patches map[*graph.Package]string
	reach   reach
	loaders [2]*load.Loader
	shipped func() map[*graph.Package]bool
	node    func() projectNode
	// twice has what findTwice says of a package.
	twice map[*graph.Package][]string
	// twiceIn has, for each program, the packages that it newly loads twice.
	twiceIn map[string][]string
	// changesSettings and changesTools report another configuration, and another version of a tool.
	changesSettings, changesTools bool
	oldImports                    func() map[string][]trace.Query
	oldHasSources                 func() bool
	// keepsTool has the programs that a change of tools leaves alone.
	keepsTool map[string]bool
	// judged are all the new side's imports. The rest is what the coverage tells.
	judged                             []*judgement
	hasCheckedTypes, hasUncheckedTypes bool
	hasUnlisted                        bool
	unweighed                          []string
	// searched has the packages for which noteNeeded has run.
	searched sync.Map
	// tolerated has the labels of the packages that could not be read and are no gaps.
	tolerated sync.Map
}

func (c *comparison) versions() [2]*changes.Version { return [2]*changes.Version{&c.Old, &c.New} }

func start(ctx context.Context, before, after sides.Side, options Options, found *model.FoundPackages) (*comparison, error) {
	r := &changes.Report{Map: cmp.Or(options.Map, changes.Table)}
	var group errgroup.Group
	group.Go(func() error { return open(&r.Old, before, after, options.Fetch, found) })
	errAfter := open(&r.New, after, before, options.Fetch, found)
	if err := cmp.Or(group.Wait(), errAfter); err != nil {
		return nil, err
	}
	if err := checkComparable(r, before, after); err != nil {
		return nil, err
	}
	return newComparison(ctx, r, options.Query, load.New(r.Old.Resolver))
}

func newComparison(ctx context.Context, r *changes.Report, q trace.Query, oldLoader *load.Loader) (*comparison, error) {
	if err := settle(r, q); err != nil {
		return nil, err
	}
	c := &comparison{Report: r, Review: changes.ReviewOf(r), ctx: ctx, gaps: gaps{root: r.New.Project.Root}}
	c.loaders = [2]*load.Loader{oldLoader, load.New(r.New.Resolver)}
	c.shipped, c.oldImports = sync.OnceValue(c.findShipped), sync.OnceValue(c.findOldImports)
	c.oldHasSources, c.node = sync.OnceValue(c.findOldSources), sync.OnceValue(c.findNode)
	c.readPatches()
	return c, nil
}

func compareProject(ctx context.Context, before, after sides.Side, options Options) (*changes.Report, error) {
	c, err := start(ctx, before, after, options, new(model.FoundPackages))
	if err != nil {
		return nil, err
	}
	return c.run()
}

func (c *comparison) run() (*changes.Report, error) {
	if c.New.Project.ImportMap != "" {
		return c.Report, c.compareImportMaps()
	}
	if err := checkAcceptances(c.New.Project.Config); err != nil {
		return nil, fmt.Errorf("%s: %w", c.New.Label, err)
	}
	pairs := pairUp(c.Old.Graph, c.New.Graph)
	c.findReach(pairs)
	c.noteMoves(pairs)
	c.noteWorkspaceEdges(pairs)
	c.findTwice(pairs)
	c.comparePackages(pairs, c.risks)
	if !c.isBrief {
		c.compareScopes(pairs)
	}
	if c.New.Project.PackageMap == "" && c.Old.Project.PackageMap == "" {
		c.compareCode(pairs)
	}
	c.noteUnread()
	c.Unexamined = c.gaps.sorted()
	c.accept()
	return c.Report, c.ctx.Err()
}

// compareCode finds what the change does to the project's own imports, to its programs, and to what each package offers.
func (c *comparison) compareCode(pairs []pair) {
	c.findChangedRules(pairs)
	if c.breaksAgain() {
		return
	}
	var programs []programLoad
	if c.ByTool {
		programs = c.loadPrograms()
	}
	c.compareImports(pairs, programs)
	c.compareFiles(pairs)
	if !c.isBrief {
		c.compareSurfaces(pairs)
		c.comparePrograms(programs)
		c.compareUsedRows(pairs, programs)
	}
	c.findUses(programs)
	c.noteCoverage()
}

// Explain tells how one import differs between two sides, of which the kind is already known.
func Explain(ctx context.Context, before, after sides.Side, u load.Use, kind changes.ImportKind, fetch *model.Downloads, found *model.FoundPackages) (changes.ImportChange, error) {
	c, err := start(ctx, before, after, Options{Fetch: fetch}, found)
	if err != nil {
		return changes.ImportChange{}, err
	}
	pairs := pairUp(c.Old.Graph, c.New.Graph)
	c.comparePackages(pairs, func(pair) []changes.Flag { return nil })
	j := &judgement{kind: kind, asked: [2]load.Use{u, u}, isLoadedAgain: [2]bool{true, true}}
	j.Specifier, j.File = u.Query.Specifier, tree.Short(c.New.Project.Root, tree.FromOS(c.New.Project.Root, u.Query.From))
	change := c.explain(j)
	change.Mode, change.Written = change.New.Query.Mode, change.New.Query.Written
	return change, ctx.Err()
}

// settle gives both sides the new one's settings, so that only the packages and the sources differ.
func settle(r *changes.Report, q trace.Query) error {
	switch before, after := r.Old.Project, r.New.Project; {
	case (before.ImportMap == "") != (after.ImportMap == ""):
		return errors.New("an import map or a page can be compared only with another")
	case after.ImportMap != "":
		r.Map = changes.ImportMap
	case before.PackageMap != "" || after.PackageMap != "":
		r.Map = changes.PackageMap
	}
	if q.Program != "" {
		return errors.New("a comparison covers every program, so it takes no program's name")
	}
	r.ByTool = q.Profile == profile.Auto
	if r.ByTool {
		q.Profile = ""
	}
	defaultProfile, _ := r.New.Resolver.DefaultProfile()
	q.Profile, q.Mode = cmp.Or(q.Profile, defaultProfile), cmp.Or(q.Mode, trace.Import)
	if q.Conditions == nil {
		q.Conditions = append([]string{}, r.New.Project.Config.Conditions...)
	}
	r.Query = q
	return r.New.Resolver.Check(q)
}

// mapQuery has the rules of the map that is compared.
func (c *comparison) mapQuery() trace.Query {
	if c.Map == changes.ImportMap {
		return trace.Query{Profile: profile.Unbundled, Mode: trace.Import, Conditions: c.Query.Conditions}
	}
	return c.Query
}

func open(v *changes.Version, side, other sides.Side, fetch *model.Downloads, found *model.FoundPackages) (err error) {
	options := model.Options{Locked: true, Lockfile: side.Lockfile, Fetch: fetch, Found: found, Lenders: []model.Folder{other.Folder}}
	project, err := options.Open(side.Tree, side.Path)
	if err == nil {
		*v, err = versionOf(side.Label, project)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", side.Label, err)
	}
	return nil
}

func versionOf(label string, project *model.Project) (v changes.Version, err error) {
	v.Label, v.Project = label, project
	if v.Graph, err = project.Layout(); err == nil {
		v.Resolver, err = resolve.New(project)
	}
	return v, err
}
