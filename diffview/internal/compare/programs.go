package compare

import (
	"cmp"
	"maps"
	"slices"
	"sync"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/load"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// programLoad is one program on both sides. A side that lacks it has an empty share.
type programLoad struct {
	name   string
	shares [2]load.Share
}

// loadPrograms enters only the packages that the change affects. The others load the same files on both sides, and need no
// download, unless one side asks for another of their files. Then it enters those too, with all below and above them.
func (c *comparison) loadPrograms() []programLoad {
	entered := maps.Clone(c.reach.names)
	programs := c.sharesOf(entered)
	var differing []string
	for _, p := range programs {
		before, after := c.unentered(oldSide, p.shares[oldSide], entered), c.unentered(newSide, p.shares[newSide], entered)
		for _, file := range unionOfKeys(before, after) {
			if before[file] != after[file] {
				differing = append(differing, cmp.Or(before[file], after[file]))
			}
		}
	}
	if differing == nil {
		return programs
	}
	below := c.closure(differing, func(p *graph.Package) (names []string) {
		for _, edge := range p.Edges {
			if edge.To != nil {
				names = append(names, edge.To.Name)
			}
		}
		return names
	})
	maps.Copy(entered, c.closure(slices.Collect(maps.Keys(below)), func(p *graph.Package) (names []string) {
		for _, edge := range p.Dependents {
			names = append(names, edge.From.Name)
		}
		return names
	}))
	return c.sharesOf(entered)
}

// closure has some names of installed packages, and all that follow from them on either side.
func (c *comparison) closure(queue []string, next func(*graph.Package) []string) map[string]bool {
	names := map[string]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		if name := queue[0]; !names[name] {
			names[name] = true
			for _, p := range slices.Concat(c.Old.Graph.Copies(name), c.New.Graph.Copies(name)) {
				if !p.IsLocal() {
					queue = append(queue, next(p)...)
				}
			}
		}
	}
	return names
}

func (c *comparison) sharesOf(entered map[string]bool) (programs []programLoad) {
	var shares [2][]load.Share
	var group sync.WaitGroup
	for side, v := range c.versions() {
		group.Go(func() {
			shares[side] = c.loaders[side].Shares(c.ctx, trace.Query{Profile: profile.Auto, Conditions: c.Query.Conditions}, func(dir string) bool {
				p := v.Project.PackageAt(dir)
				return p == nil || entered[p.Name]
			})
		})
	}
	group.Wait()
	position := map[string]int{}
	for _, side := range []int{newSide, oldSide} {
		for _, share := range shares[side] {
			if _, isKnown := position[share.Program]; !isKnown {
				position[share.Program], programs = len(programs), append(programs, programLoad{name: share.Program})
			}
			programs[position[share.Program]].shares[side] = share
		}
	}
	return programs
}

// unentered has the files at which a program's walk stopped, each with the name of its package.
func (c *comparison) unentered(side int, share load.Share, entered map[string]bool) map[string]string {
	files := map[string]string{}
	for _, in := range share.Imports {
		if p := c.versions()[side].Project.PackageAt(in.ToDir); p != nil && !p.IsLocal() && !entered[p.Name] {
			files[p.Label()+"/"+tree.Rel(in.ToDir, in.To)] = p.Name
		}
	}
	return files
}

func (c *comparison) comparePrograms(programs []programLoad) {
	for _, p := range programs {
		change := changes.ProgramChange{Name: p.name, Twice: c.twiceIn[p.name]}
		change.IsNew, change.IsGone = p.shares[oldSide].Program == "", p.shares[newSide].Program == ""
		if c.isWeighable(p) && !c.breaksIn(p) {
			change.Packages = c.loadChanges(p)
		} else {
			c.unweighed = append(c.unweighed, p.name)
		}
		if len(change.Packages)+len(change.Twice) > 0 {
			c.Programs = append(c.Programs, change)
		}
	}
}

// breaksIn reports a program that stops at an import which no longer loads, and so would seem to shrink.
func (c *comparison) breaksIn(p programLoad) bool {
	return slices.ContainsFunc(c.Imports, func(change changes.ImportChange) bool {
		if change.Kind != changes.Broken || change.LoadFailure() == nil || changes.ExtentOf(&change).IsForTypes {
			return false
		}
		return changes.IsOfFile(change) || cmp.Or(changes.ExtentOf(&change).OnlyIn, change.New.Program) == p.name
	})
}

// isWeighable reports that whatever could not be read is the same on both sides.
func (c *comparison) isWeighable(p programLoad) bool {
	before, after := p.shares[oldSide].Unfollowed, p.shares[newSide].Unfollowed
	return slices.Equal(before, after) && !slices.ContainsFunc(after, func(label string) bool {
		name, version := graph.SplitLabel(label)
		return version != "" && c.reach.names[name]
	})
}

func (c *comparison) loadChanges(p programLoad) (list []changes.LoadChange) {
	var bytes [2]map[string]int
	for side, v := range c.versions() {
		bytes[side] = map[string]int{}
		for _, loaded := range p.shares[side].Packages {
			if pkg := v.Project.PackageAt(loaded.Dir); pkg != nil && !pkg.IsLocal() {
				bytes[side][pkg.Name] += loaded.Bytes
			}
		}
	}
	for _, name := range unionOfKeys(bytes[oldSide], bytes[newSide]) {
		if was, is := bytes[oldSide][name], bytes[newSide][name]; was != is {
			list = append(list, changes.LoadChange{Name: name, OldBytes: was, NewBytes: is})
		}
	}
	size := func(l changes.LoadChange) int { return max(l.NewBytes-l.OldBytes, l.OldBytes-l.NewBytes) }
	slices.SortStableFunc(list, func(a, b changes.LoadChange) int { return size(b) - size(a) })
	return list
}
