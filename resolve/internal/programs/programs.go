// Package programs finds out which program loads each file, by following the imports from each program's entries, as its tool does.
// A file that none reaches gets a guess.
package programs

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/memo"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tools"
)

// Map has the programs of one project, and what each reaches. It works on demand, and is safe for concurrent use.
type Map struct {
	*catalogue
	project *model.Project
	graph   *modules.Graph

	// searched is set once global has ended, and from the start where an edit has changed nothing of what that found.
	searched atomic.Pointer[projectSearch]

	local     memo.Table[string, *search]
	global    func() *search
	reaches   memo.Table[*tools.Tool, *search]
	answerers memo.Table[string, Answerer]
	installed memo.Table[*tools.Tool, *search]
	injected  memo.Table[*tools.Tool, *search]
	direct    memo.Table[string, *search]
	hooks     memo.Table[*tools.Tool, string]
	leading   memo.Table[string, []*tools.Tool]
	folders   func() map[string]*tools.Tool
	importers func() map[string][]link
}

// catalogue is what follows from the names of the files and from the configurations, and so survives an edit to a source file.
type catalogue struct {
	finder    *tools.Finder
	root      string
	declared  func() []*tools.Tool
	setupFor  func(t *tools.Tool, file string) *setup.Setup
	layout    func() *layout
	all       func() []*tools.Tool
	around    memo.Table[string, []*tools.Tool]
	claimants memo.Table[string, claimants]
	claims    memo.Table[string, []*visit]
	entries   memo.Table[*tools.Tool, []string]
	checkers  memo.Table[string, *tools.Tool]
	links     memo.Versions[linksKey, *script.Module, []link]
}

// layout has the project's source files by package.
type layout struct {
	sources, homes []string
	// own has the files whose nearest package is a home, and under has those of the packages inside it too.
	own, under map[string][]string
	sorted     func() []string
}

// Settings are what the project adds to its tools' own configurations.
type Settings struct {
	// Declared gives the programs of mapview.toml.
	Declared func() []*tools.Tool
	// SetupFor gives all of a program's rules for a file.
	SetupFor func(t *tools.Tool, file string) *setup.Setup
}

// New makes a map.
func New(project *model.Project, graph *modules.Graph, finder *tools.Finder, settings Settings) *Map {
	c := &catalogue{finder: finder, root: project.Root, declared: sync.OnceValue(settings.Declared), setupFor: settings.SetupFor}
	c.layout = sync.OnceValue(func() *layout { return c.layOut(project) })
	c.all = sync.OnceValue(c.listAll)
	return newMap(c, project, graph)
}

func newMap(c *catalogue, project *model.Project, graph *modules.Graph) *Map {
	m := &Map{catalogue: c, project: project, graph: graph}
	m.global, m.folders, m.importers = sync.OnceValue(m.searchProject), sync.OnceValue(m.mostInFolders), sync.OnceValue(m.indexImporters)
	return m
}

func (c *catalogue) layOut(project *model.Project) *layout {
	l := &layout{homes: []string{c.root}, own: map[string][]string{}, under: map[string][]string{c.root: nil}}
	// What cannot be listed is reported by a check.
	l.sources, _ = project.Sources()
	l.sorted = sync.OnceValue(func() []string { return slices.Sorted(slices.Values(l.sources)) })
	for i, name := range l.sources {
		l.sources[i] = tree.Join(c.root, name)
	}
	for i, homes := range parallel.Map(l.sources, c.homesOf) {
		file := l.sources[i]
		l.own[homes[0]] = append(l.own[homes[0]], file)
		for _, home := range homes {
			if _, isKnown := l.under[home]; !isKnown {
				l.homes = append(l.homes, home)
			}
			l.under[home] = append(l.under[home], file)
		}
	}
	return l
}

// Sources lists the real paths of the project's own source files. The list must not be changed.
func (c *catalogue) Sources() []string { return c.layout().sources }

// homesOf lists the folders whose programs may take a file, the nearest first. The root is always one.
func (c *catalogue) homesOf(file string) []string {
	homes := c.finder.Homes(tree.Parent(file))
	if len(homes) == 0 || homes[len(homes)-1] != c.root {
		return append(slices.Clip(homes), c.root)
	}
	return homes
}

// Home is the folder of a file's package. A package.json that only sets "type" makes none.
func (m *Map) Home(file string) string {
	for _, dir := range m.finder.Homes(tree.Parent(file)) {
		pkg, _ := manifest.In(m.project.Files.At(dir))
		if pkg == nil || pkg.Name != "" || pkg.Field("scripts") != nil || pkg.Field("dependencies") != nil {
			return dir
		}
	}
	return m.root
}

// in lists the programs of one package, those of mapview.toml first.
func (c *catalogue) in(home string) []*tools.Tool {
	if home == c.root {
		return slices.Concat(c.declared(), c.finder.In(home, ""))
	}
	return c.finder.In(home, "")
}

// Around lists the programs of the packages around a file, the nearest first. The list must not be changed.
func (c *catalogue) Around(file string) []*tools.Tool {
	homes := c.homesOf(file)
	return c.around.Get(homes[0], func() (around []*tools.Tool) {
		for _, home := range homes {
			around = append(around, c.in(home)...)
		}
		return slices.Clip(around)
	})
}

// All lists every program, what ships first. The list must not be changed.
func (c *catalogue) All() []*tools.Tool { return c.all() }

func (c *catalogue) listAll() []*tools.Tool {
	all := slices.Concat(parallel.Map(c.layout().homes, c.in)...)
	slices.SortStableFunc(all, byRank)
	return all
}

// rank orders the programs that reach one file: the lowest answers for it.
type rank int

const (
	declared rank = iota
	builds
	runs
	compiles
	publishes
	configures
	tests
	// A package whose files only a bundler can load says less of their rules than its tests do.
	publishesForBundlers
)

func rankOf(t *tools.Tool) rank {
	switch {
	case t.IsDeclared && !t.RanksByRole:
		return declared
	case t.Rules.Approximate && t.Role == tools.Runs && t.IsPresumed():
		return publishesForBundlers
	case t.Rules.Approximate && (t.Role == tools.Publishes || t.Role == tools.Compiles && t.Output == nil):
		return publishesForBundlers
	}
	return ranks[t.Role]
}

var ranks = [...]rank{
	tools.Builds: builds, tools.Runs: runs, tools.Compiles: compiles,
	tools.Publishes: publishes, tools.Configures: configures, tools.Tests: tests,
}

// byRank puts a declared program before an exact one of the same rank, and that before an approximate one.
func byRank(a, b *tools.Tool) int {
	inexactness := func(t *tools.Tool) int {
		switch {
		case t.IsDeclared:
			return -1
		case t.Rules.Approximate:
			return 1
		}
		return 0
	}
	return cmp.Or(cmp.Compare(rankOf(a), rankOf(b)), inexactness(a)-inexactness(b))
}

// EntriesOf lists where a program starts: the files that it names, and those that its patterns match. The list must not be changed.
func (c *catalogue) EntriesOf(t *tools.Tool) []string {
	return c.entries.Get(t, func() []string {
		var entries []string
		isNamed := map[string]bool{}
		for _, file := range t.Entries {
			if !isNamed[file] {
				isNamed[file], entries = true, append(entries, file)
			}
		}
		if t.Claims == nil {
			return entries
		}
		for _, file := range c.layout().under[cmp.Or(t.Home, c.root)] {
			if !isNamed[file] && t.IsClaimed(file) {
				entries = append(entries, file)
			}
		}
		return entries
	})
}

func setOf(items []string) map[string]bool {
	set := make(map[string]bool, len(items))
	for _, item := range items {
		set[item] = true
	}
	return set
}

func first(list []*tools.Tool, fits func(*tools.Tool) bool) *tools.Tool {
	if at := slices.IndexFunc(list, fits); at >= 0 {
		return list[at]
	}
	return nil
}

func isFolder(file string) bool { return strings.HasSuffix(file, "/") }
