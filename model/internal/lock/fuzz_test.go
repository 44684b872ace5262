package lock_test

import (
	"path"
	"regexp"
	"strings"
	"testing"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/installed"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/model/why"
)

func FuzzNpm(f *testing.F)   { fuzzReader(f, "npm*") }
func FuzzPnpm(f *testing.F)  { fuzzReader(f, "*pnpm*") }
func FuzzYarn(f *testing.F)  { fuzzReader(f, "*yarn*") }
func FuzzBerry(f *testing.F) { fuzzReader(f, "*berry*") }
func FuzzBun(f *testing.F)   { fuzzReader(f, "bun*") }
func FuzzDeno(f *testing.F)  { fuzzReader(f, "deno*") }

const shortestLockfile = 16

var word = regexp.MustCompile(`[^\s"',:{}\[\]]+`)

// fuzzProjects varies the lockfiles of some fixtures, and checks each project that opens.
func fuzzProjects(f *testing.F, pattern string, check func(*testing.T, *model.Project, *graph.Graph)) {
	all := fixtures(f, pattern)
	for i, seed := range all {
		f.Add(uint8(i), seed.text, uint16(0), "")
		for j, odd := range []string{"", ".", "..", "@a", "A/node_modules/b", "file:.", "link:../..", "workspace:.", "npm:"} {
			f.Add(uint8(i), "", uint16(7*j+5), odd)
		}
	}
	f.Fuzz(func(t *testing.T, which uint8, text string, nth uint16, replacement string) {
		seed := all[int(which)%len(all)]
		// Changed bytes mostly break the syntax. A word that is changed throughout keeps it, and the references too.
		if len(text) < shortestLockfile {
			words := word.FindAllString(seed.text, -1)
			text = strings.ReplaceAll(seed.text, words[int(nth)%len(words)], replacement)
		}
		p, err := model.Open(tree.NewMemory(root, seed.with(seed.lockfile, text)), root)
		if err != nil {
			if !strings.HasPrefix(err.Error(), root) {
				t.Fatalf("the error names no file: %v", err)
			}
			return
		}
		g, err := p.Graph()
		if err != nil {
			t.Fatalf("a locked project has no graph: %v", err)
		}
		check(t, p, g)
	})
}

func fuzzReader(f *testing.F, pattern string) {
	fuzzProjects(f, pattern, func(t *testing.T, p *model.Project, g *graph.Graph) {
		if g.Root().ID != "." || g.Root().Source != graph.Workspace || g.Root().Dir != root {
			t.Fatalf("the root is %+v", g.Root())
		}
		for i, pkg := range g.Packages {
			if pkg.ID == "" || g.ByID(pkg.ID) != pkg || pkg.Index != i || pkg.Source == "" {
				t.Fatalf("the package %+v lacks an ID of its own, or a source", pkg)
			}
			for j, edge := range pkg.Edges {
				if edge.From != pkg || edge.Kind == "" || pkg.Edge(edge.Name) != &pkg.Edges[j] || edge.To != nil && g.ByID(edge.To.ID) != edge.To {
					t.Fatalf("%s has the edge %+v, which is repeated or leaves the graph", pkg.ID, edge)
				}
			}
		}
		if _, err := why.Explain(p, g.Packages[len(g.Packages)-1].Name+"@*"); err != nil && !strings.Contains(err.Error(), "is not a version") {
			t.Fatal(err)
		}
	})
}

// FuzzLockedInstall holds that a lockfile adds only to node_modules, and that a name leads where the graph says.
func FuzzLockedInstall(f *testing.F) {
	fuzzProjects(f, "*", func(t *testing.T, p *model.Project, g *graph.Graph) {
		if entries, _ := p.Files.At("/").Entries(); len(entries) != 1 {
			t.Fatalf("beside the project there is %v", entries)
		}
		for _, pkg := range g.Packages {
			if pkg.Dir == "" || pkg.IsLocal() {
				continue
			}
			if pkg.Dir != path.Clean(pkg.Dir) || !tree.Within(root, pkg.Dir) || !strings.Contains(pkg.Dir, "/node_modules/") {
				t.Fatalf("%s is laid out at %q", pkg.ID, pkg.Dir)
			}
			dir := p.Files.At(pkg.Dir)
			_, _ = dir.Entries() // The files are not available, which must be an error and no crash.
			if p.FixesLayout() {
				continue
			}
			if dir == nil || dir.Path() != pkg.Dir || p.PackageAt(pkg.Dir) != pkg {
				t.Fatalf("%s does not have %q to itself", pkg.ID, pkg.Dir)
			}
			for _, edge := range pkg.Edges {
				if edge.To == nil || edge.To.Dir == "" || edge.To.IsLocal() || edge.Name == pkg.Name || !lock.IsInstallable(edge.Name) {
					continue
				}
				if found, _ := installed.Visible(dir, edge.Name); found == nil || found.Path() != edge.To.Dir {
					t.Fatalf("from %s, %s does not lead to %s", pkg.ID, edge.Name, edge.To.ID)
				}
			}
		}
	})
}
