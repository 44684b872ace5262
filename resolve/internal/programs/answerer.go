package programs

import (
	"maps"
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/tools"
)

// Answerer is the program whose rules answer for a file.
type Answerer struct {
	Program *tools.Tool
	// IsReached is false for a guess, and Because then says what it rests on, as in "which builds the files beside it". That may be empty.
	IsReached bool
	Because   string
	// IsEntry reports that the program starts at the file.
	IsEntry bool
	// IsOnDemand reports that the way from the entry has an import(), or a require inside a function.
	IsOnDemand bool
	// IsByPattern reports that the file, or one on the way to it, only fits a name that is computed as the program runs.
	IsByPattern bool
	// KnownAs is the path by which the program knows the file, which differs if it follows no links. It is empty for a guess.
	KnownAs string
	// Through is the program whose imports lead to an installed file, if it leaves the loading to Node.
	Through *tools.Tool
	// Source is the file, if the program reaches it and builds only a part of some files.
	Source *tree.Node
}

func (v *visit) answerer() Answerer {
	return Answerer{
		Program: v.program, IsReached: true, IsEntry: v.parent == nil, KnownAs: v.by.knownAs,
		IsOnDemand: v.isOnDemand, IsByPattern: v.isByPattern,
	}
}

// answererOf also knows what a program leaves to Node, or to another side.
func (m *Map) answererOf(v *visit) Answerer {
	a := v.answerer()
	if v.isHanded {
		a.Program, a.Through = m.finder.ServerNode(), v.program
	} else if v.program.Split != nil {
		a.Source = m.project.Files.At(v.file())
	}
	return a
}

// Of finds the answerer for a real path, which ends in a slash if it stands for any file in a folder.
func (m *Map) Of(file string) Answerer {
	return m.answerers.Get(file, func() Answerer {
		if tree.InNodeModules(file) {
			return m.ofInstalled(file)
		}
		if v := m.firstVisit(file); v != nil {
			return m.answererOf(v)
		}
		return m.ofUnreached(file)
	})
}

// WayTo lists the files by which the program that answers for one of the project's own comes to it, from its entry.
func (m *Map) WayTo(file string) (way []string) {
	for v := m.firstVisit(file); v != nil; v = v.parent {
		way = append(way, v.file())
	}
	slices.Reverse(way)
	return way
}

// Under is the answerer for a file in a program that the user has named.
func (m *Map) Under(t *tools.Tool, file string) Answerer {
	asked := Answerer{Program: t, Because: "which was asked for"}
	switch {
	case isFolder(file), t.ChecksOnly():
		return Answerer{Program: t, IsReached: true}
	case tree.InNodeModules(file):
		asked.IsReached = slices.Contains(m.leadingTo(packageDir(file)), t)
		if asked.IsReached && t.Handover != nil && !m.project.Locked {
			if v := m.searchInstalled(t).at(file); v != nil && v.isHanded {
				return m.answererOf(v)
			}
		}
		return m.inPackage(t, asked)
	}
	if v := m.reachOf(t).shared[visitKey{file, t}]; v != nil {
		return m.answererOf(v)
	}
	return asked
}

// firstVisit looks beyond a file's own package only if nothing that ships there reaches it.
func (m *Map) firstVisit(file string) *visit {
	if isFolder(file) {
		return nil
	}
	if v := m.searchPackage(m.homesOf(file)[0]).at(file); v != nil {
		return v
	}
	return m.global().at(file)
}

// claimsIn has the files of one package that are a program's whatever imports them: tests, configurations and routes.
func (c *catalogue) claimsIn(home string) []*visit {
	return c.claims.Get(home, func() (claims []*visit) {
		files := c.layout().own[home]
		for i, t := range parallel.Map(files, c.claimantsIn(home).of) {
			if t != nil {
				claims = append(claims, entry(t, files[i]))
			}
		}
		return claims
	})
}

// claimants are the programs that may take a package's files whatever imports them.
type claimants struct {
	// byPattern has the strongest claim first, and byName has the files that some start at.
	byPattern []*tools.Tool
	byName    map[string]*tools.Tool
}

func (c *catalogue) claimantsIn(home string) claimants {
	return c.claimants.Get(home, func() claimants { return claimantsAmong(c.Around(tree.Join(home, ""))) })
}

func claimantsAmong(around []*tools.Tool) claimants {
	found := claimants{byName: map[string]*tools.Tool{}}
	for _, ofRank := range []rank{declared, tests, configures, runs, builds} {
		for _, t := range around {
			if rankOf(t) != ofRank {
				continue
			}
			if t.Claims != nil {
				found.byPattern = append(found.byPattern, t)
			}
			for _, entry := range t.Entries {
				if found.byName[entry] == nil && ofRank != builds && ofRank != runs {
					found.byName[entry] = t
				}
			}
		}
	}
	return found
}

func (c claimants) of(file string) *tools.Tool {
	if starter := c.byName[file]; starter != nil {
		return starter
	}
	return first(c.byPattern, func(t *tools.Tool) bool { return t.IsClaimed(file) })
}

// searchPackage follows what ships in one package, as far as that package goes.
func (m *Map) searchPackage(home string) *search {
	if whole := m.searched.Load(); whole != nil && whole.packages[home] != nil {
		return whole.packages[home]
	}
	return m.local.Get(home, func() *search {
		s := m.newSearch(func(file string) bool { return isOwn(file) && m.homesOf(file)[0] == home })
		s.expect(len(m.layout().own[home]))
		claimed := byProgram(s.takeAll(m.claimsIn(home)))
		for _, t := range slices.SortedStableFunc(slices.Values(m.Around(tree.Join(home, ""))), byRank) {
			if rankOf(t) > compiles {
				break
			}
			if t.Home == home {
				claimed[t] = append(claimed[t], s.takeAll(entries(t, t.Entries))...)
			}
			s.follow(claimed[t])
		}
		return s
	})
}

func byProgram(visits []*visit) map[*tools.Tool][]*visit {
	grouped := map[*tools.Tool][]*visit{}
	for _, v := range visits {
		grouped[v.program] = append(grouped[v.program], v)
	}
	return grouped
}

// searchProject goes on from where the packages' searches end. Each file is entered once, by the first program to reach it,
// so that a thousand workspaces cost a thousand times one.
func (m *Map) searchProject() *search {
	if whole := m.searched.Load(); whole != nil {
		return whole.search
	}
	s := m.newSearch(isOwn)
	s.expect(len(m.Sources()))
	packages := map[string]*search{}
	var exits, claims []*visit
	for i, local := range parallel.Map(m.layout().homes, m.searchPackage) {
		packages[m.layout().homes[i]] = local
		maps.Copy(s.first, local.first)
		maps.Copy(s.texts, local.texts)
		s.order, exits = append(s.order, local.order...), append(exits, local.exits...)
		for _, v := range local.order {
			if rankOf(v.program) > compiles {
				claims = append(claims, v)
			}
		}
	}
	slices.SortStableFunc(exits, func(a, b *visit) int { return byRank(a.program, b.program) })
	s.inTurn(exits, s.start)
	s.startAt(func(t *tools.Tool) bool {
		return rankOf(t) == compiles && len(t.Entries) == 0 || rankOf(t) == publishes
	})
	slices.SortStableFunc(claims, func(a, b *visit) int { return byRank(a.program, b.program) })
	s.inTurn(claims, s.follow)
	// What is left are entries that git ignores, and files that tsc compiles though nothing imports them.
	s.startAt(func(t *tools.Tool) bool { return t.Role == tools.Compiles || rankOf(t) > publishes })
	s.followTypes()
	m.searched.Store(&projectSearch{search: s, packages: packages, byLinks: sync.OnceValue(s.visitsByLinks)})
	return s
}

// inTurn does the visits of one rank together, so that many small programs still use all cores.
func (s *search) inTurn(visits []*visit, step func([]*visit)) {
	for len(visits) > 0 {
		end := slices.IndexFunc(visits, func(v *visit) bool { return byRank(v.program, visits[0].program) != 0 })
		if end < 0 {
			end = len(visits)
		}
		step(visits[:end])
		visits = visits[end:]
	}
}

func (s *search) startAt(fits func(*tools.Tool) bool) {
	starts := parallel.Map(s.All(), func(t *tools.Tool) []*visit {
		switch {
		case !fits(t):
			return nil
		case t.Role == tools.Tests:
			return entries(t, t.Entries)
		}
		return entries(t, s.EntriesOf(t))
	})
	s.inTurn(slices.Concat(starts...), s.start)
}

// followTypes gives TypeScript the files that only imports of types lead to.
func (s *search) followTypes() {
	hasGap := slices.ContainsFunc(s.Sources(), func(file string) bool { return script.IsTypeScript(file) && s.at(file) == nil })
	if !hasGap {
		return
	}
	typed := parallel.Map(s.order, func(v *visit) (visits []*visit) {
		for _, l := range s.linksOf(v.program, v.by.knownAs, true) {
			if next := s.typesVisit(v, l); next != nil {
				visits = append(visits, next)
			}
		}
		return visits
	})
	s.start(slices.Concat(typed...))
}

// Reaches reports whether a program loads one of the project's own files, whichever program answers for it.
func (m *Map) Reaches(t *tools.Tool, file string) bool {
	return m.reachOf(t).shared[visitKey{file, t}] != nil
}

// Reached lists all of the project's own files that a program loads, the nearest to its entries first.
func (m *Map) Reached(t *tools.Tool) (files []string) {
	for _, v := range m.reachOf(t).order {
		if v.program == t {
			files = append(files, v.file())
		}
	}
	return files
}

func (m *Map) reachOf(t *tools.Tool) *search {
	return m.reaches.Get(t, func() *search { return m.searchProgram(t, isOwn) })
}

// searchProgram starts at a framework's other sides too, since their imports may cross to this one.
func (m *Map) searchProgram(t *tools.Tool, enters func(file string) bool) *search {
	s := m.newSearch(enters)
	s.shared = map[visitKey]*visit{}
	starts := entries(t, m.EntriesOf(t))
	for _, side := range t.Sides {
		if side != t {
			starts = append(starts, entries(side, m.EntriesOf(side))...)
		}
	}
	s.start(starts)
	return s
}

// HookIn is the first of the project's files that a program loads and that changes how Node loads modules. It may be empty.
func (m *Map) HookIn(t *tools.Tool) string {
	return m.hooks.Get(t, func() string {
		for _, file := range m.Reached(t) {
			if script.IsSource(file) && m.project.ModuleAt(file).HooksLoading() {
				return file
			}
		}
		return ""
	})
}
