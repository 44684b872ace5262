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
	// tenant is set on the node_modules that holds a package, if that has more links which are costly to find: whole has them too.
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
		if p.Dir == "" {
			continue
		}
		modules := tree.Join(p.Dir, "node_modules")
		switch {
		case !lock.StaysInPlace(p):
			top.make(p.Dir).pkg = p
			modules = modulesAround(p)
			if file.LacksPeers || file.Sharing.Nests {
				slot := top.make(modules)
				slot.tenant, slot.whole = p, sync.OnceValue(func() *entry {
					whole := slot.clone()
					if file.LacksPeers {
						t.linkPeers(whole, p)
					}
					t.doubtNested(whole, p)
					return whole
				})
			}
		case lock.IsInside(p.Place) && !lock.InNodeModules(p.Place+"/"):
			top.make(modules).owned = true
		default:
			continue
		}
		if !file.FixesLayout {
			linkDependencies(top, p, modules)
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

func linkDependencies(top *entry, p *graph.Package, modules string) {
	for _, edge := range p.Edges {
		if edge.To == nil || edge.To.Dir == "" || !lock.IsInstallable(edge.Name) {
			continue
		}
		// A package that depends on another version of itself finds that one inside its own folder.
		at := modules + "/" + edge.Name
		if at == p.Dir {
			at = p.Dir + "/node_modules/" + edge.Name
		}
		top.make(at).link = edge.To.Dir
	}
}
