package locked

import (
	"crypto/sha256"
	"encoding/hex"
	"path"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/tree"
)

// Store is the folder in node_modules that holds the packages when the lockfile leaves the layout open.
// No package manager uses this name, so that no path in it is taken for a real one.
const Store = ".locked"

// Place sets the Dir of every package that an install would put in node_modules.
func Place(g *graph.Graph, file *lock.File, root *tree.Node) {
	taken := map[string]bool{}
	for _, p := range g.Packages {
		switch {
		case lock.StaysInPlace(p):
			p.Dir = path.Join(root.Path(), p.Place)
			// A workspace may be a link to a folder, from whose real path it then runs.
			if dir := root.At(p.Place); p.Source == graph.Workspace && dir.IsDir() && tree.Within(root.Path(), dir.Path()) {
				p.Dir = dir.Path()
			}
		case file.Omits(p):
		case file.FixesLayout:
			if lock.IsSlot(p.Place) {
				p.Dir = path.Join(root.Path(), p.Place)
			}
		case p.Source != graph.JSR && p.Source != graph.Remote && lock.IsInstallable(p.Name):
			slot := slotName.Replace(p.Label())
			for taken[slot] {
				sum := sha256.Sum256([]byte(p.ID))
				slot += "_" + hex.EncodeToString(sum[:4])
			}
			taken[slot] = true
			p.Dir = tree.Join(root.Path(), "node_modules/"+Store+"/"+slot+"/node_modules/"+folderName(p, file))
		}
	}
}

var slotName = strings.NewReplacer("/", "+", `\`, "+", ":", "+", "\x00", "+")

// entry is a part of the layout. Below an owned entry, the tree underneath does not show through.
type entry struct {
	children map[string]*entry
	pkg      *graph.Package
	link     string
	owned    bool
	// tenant is set on the node_modules that holds a package, and whole is that folder with its links.
	tenant *graph.Package
	whole  func() *entry
	// unknown is set in place of a link whose target the lockfile does not tell.
	unknown error
}

func (e *entry) make(name string) *entry {
	for part := range strings.SplitSeq(name[1:], "/") {
		if part == "" {
			continue
		}
		if e.children == nil {
			e.children = map[string]*entry{}
		}
		if e.children[part] == nil {
			e.children[part] = &entry{}
		}
		e = e.children[part]
	}
	return e
}

// layOut puts nothing outside the project, and lets no link's target add to what is in node_modules.
func (t *install) layOut(file *lock.File) *entry {
	top, g := &entry{}, t.graph
	for _, p := range g.Packages {
		switch {
		case p.Dir == "":
		case !lock.StaysInPlace(p):
			top.make(p.Dir).pkg = p
			if !file.FixesLayout {
				t.addSlot(top, p, file)
			}
		case lock.IsInside(p.Place) && !lock.InNodeModules(p.Place+"/"):
			modules := top.make(tree.Join(p.Dir, "node_modules"))
			modules.owned = true
			if !file.FixesLayout {
				linkDependencies(modules, p)
			}
		}
	}
	for place, to := range file.Links {
		if lock.IsSlot(place) {
			top.make(path.Join(g.Root().Dir, place)).link = to.Dir
		}
	}
	t.share(top)
	return top
}

// addSlot leaves a package's links until a lookup needs them, which for most packages none does.
func (t *install) addSlot(top *entry, p *graph.Package, file *lock.File) {
	modules := modulesAround(p)
	// A package that depends on another version of itself finds that one inside its own folder.
	if name := p.Dir[len(modules)+1:]; declares(p, name) {
		top.make(p.Dir + "/node_modules/" + name).link = p.Edge(name).To.Dir
	}
	slot := top.make(modules)
	slot.tenant, slot.whole = p, sync.OnceValue(func() *entry {
		whole := slot.clone()
		linkDependencies(whole, p)
		if file.LacksPeers {
			t.linkPeers(whole, p)
		}
		t.doubtNested(whole, p)
		return whole
	})
}

func linkDependencies(modules *entry, p *graph.Package) {
	for _, edge := range p.Edges {
		if edge.To == nil || edge.To.Dir == "" || !lock.IsInstallable(edge.Name) {
			continue
		}
		if at := modules.make("/" + edge.Name); at.pkg == nil {
			at.link = edge.To.Dir
		}
	}
}
