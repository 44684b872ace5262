// Package locked is the locked install: a tree that looks like what a lockfile would install,
// with each package's files found only when something asks for them.
package locked

import (
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
)

// Contents finds a folder with a package's files, or fails with a *tree.UnavailableError.
type Contents func(*graph.Package) (*tree.Node, error)

type install struct {
	base           tree.Tree
	graph          *graph.Graph
	layout         func() *entry
	fixesLayout    bool
	lacksPlatforms bool
	sharing        lock.Sharing
	candidates     func() candidates
	contents       []func() (*tree.Node, error)
}

// New lays a placed graph over the tree that holds the project's own files.
func New(base tree.Tree, g *graph.Graph, file *lock.File, contents Contents) tree.Tree {
	t := &install{
		base:           base,
		graph:          g,
		fixesLayout:    file.FixesLayout,
		lacksPlatforms: file.LacksPlatforms,
		sharing:        file.Sharing,
		candidates:     sync.OnceValue(func() candidates { return candidatesIn(g) }),
		contents:       make([]func() (*tree.Node, error), len(g.Packages)),
	}
	t.layout = sync.OnceValue(func() *entry { return t.layOut(file) })
	own := tree.NewIndex(base)
	for i, p := range g.Packages {
		t.contents[i] = sync.OnceValues(func() (*tree.Node, error) {
			folder := lock.CopiedFrom(p)
			if folder == "" {
				return contents(p)
			}
			dir, err := own.Find(path.Join(g.Root().Dir, folder))
			if err == nil && !dir.IsDir() {
				return nil, &tree.UnavailableError{Package: p.Label(), Reason: "it is a copy of the folder " + folder + ", which is missing"}
			}
			if err == nil && file.PacksCopies {
				return published(dir)
			}
			return dir, err
		})
	}
	return t
}

// spot is what the layout knows about a path.
type spot struct {
	// entry is nil if the layout has nothing at exactly this path.
	entry *entry
	owned bool
	// pkg is the innermost package that holds the path, and inside is the rest of the path.
	pkg    *graph.Package
	inside string
}

func (t *install) locate(name string) spot {
	if !strings.Contains(name, "/node_modules") {
		return spot{}
	}
	s := spot{entry: t.layout()}
	for rest := name[1:]; rest != "" && s.entry != nil; {
		var part string
		part, rest, _ = strings.Cut(rest, "/")
		s.entry = s.entry.children[part]
		if s.entry == nil {
			break
		}
		// A path into the package itself does not call for its files yet.
		if tenant := s.entry.tenant; tenant != nil && !tree.Within(tenant.Dir, name) && rest != "" {
			s.entry = s.entry.whole()
		}
		s.owned = s.owned || s.entry.owned || s.entry.pkg != nil
		if s.entry.pkg != nil {
			if t.turnsOutForeign(s.entry.pkg) {
				return spot{owned: true}
			}
			s.pkg, s.inside = s.entry.pkg, rest
		}
	}
	return s
}

// turnsOutForeign asks an optional package's manifest whether it is for another platform, if the lockfile does not say.
func (t *install) turnsOutForeign(p *graph.Package) bool {
	if !t.lacksPlatforms || !p.Optional {
		return false
	}
	dir, _ := t.contents[p.Index]() // The error comes up again when a file is asked for.
	m, _ := manifest.In(dir)
	return lock.IsForeign(lock.ListsIn(m.Field))
}

// own finds a path among the files of the package that holds it.
func (t *install) own(s spot) (*tree.Node, error) {
	nested := tree.Within("node_modules", s.inside)
	if s.pkg == nil || nested && t.fixesLayout && !s.pkg.Install.Bundles {
		return nil, nil
	}
	files, err := t.contents[s.pkg.Index]()
	if err != nil || nested && !bundles(files) {
		return nil, err
	}
	return files.Find(s.inside)
}

// bundles reports whether a package's node_modules is its own, and not an accident of the install that lent its files.
func bundles(dir *tree.Node) bool {
	m, _ := manifest.In(dir)
	return lock.Bundles(m)
}

func (e *entry) kind() tree.Kind {
	switch {
	case e.link != "", e.unknown != nil:
		return tree.Link
	case e.pkg == nil && len(e.children) == 0:
		return tree.Missing
	}
	return tree.Dir
}

func (t *install) Stat(name string) (tree.Kind, error) {
	s := t.locate(name)
	switch {
	case !s.owned:
		return t.base.Stat(name)
	case s.entry != nil:
		return s.entry.kind(), nil
	}
	found, err := t.own(s)
	return kindOf(found), err
}

func kindOf(n *tree.Node) tree.Kind {
	switch {
	case n.IsDir():
		return tree.Dir
	case n.IsFile():
		return tree.File
	}
	return tree.Missing
}

func (t *install) List(dir string) ([]tree.Entry, error) {
	s := t.locate(dir)
	if s.entry != nil && s.entry.tenant != nil {
		s.entry = s.entry.whole()
	}
	var entries []tree.Entry
	var err error
	if s.owned {
		entries, err = t.listOwn(s)
	} else {
		entries, err = t.base.List(dir)
	}
	entries = slices.DeleteFunc(entries, func(e tree.Entry) bool {
		return e.Name == "node_modules" || s.owned && s.entry != nil && s.entry.children[e.Name] != nil
	})
	if s.owned && s.entry != nil {
		for name, child := range s.entry.children {
			if name != "node_modules" {
				entries = append(entries, tree.Entry{Name: name, Kind: child.kind()})
			}
		}
	}
	if kind, _ := t.Stat(tree.Join(dir, "node_modules")); kind != tree.Missing {
		entries = append(entries, tree.Entry{Name: "node_modules", Kind: kind})
	}
	return entries, err
}

func (t *install) listOwn(s spot) ([]tree.Entry, error) {
	dir, err := t.own(s)
	if err != nil {
		return nil, err
	}
	entries, err := dir.Entries()
	for i, entry := range entries {
		entries[i].Kind = kindOf(dir.At(entry.Name))
	}
	return slices.DeleteFunc(entries, func(e tree.Entry) bool { return e.Kind == tree.Missing }), err
}

func (t *install) Read(file string, limit int64) ([]byte, error) {
	s := t.locate(file)
	if !s.owned {
		return t.base.Read(file, limit)
	}
	found, err := t.own(s)
	if err != nil {
		return nil, err
	}
	if !found.IsFile() {
		return nil, fs.ErrNotExist
	}
	return found.Bytes(limit)
}

func (t *install) ReadLink(link string) (string, error) {
	s := t.locate(link)
	switch {
	case !s.owned:
		return t.base.ReadLink(link)
	case s.entry != nil && s.entry.unknown != nil:
		return "", s.entry.unknown
	case s.entry == nil || s.entry.link == "":
		return "", fs.ErrNotExist
	}
	return s.entry.link, nil
}

// FactsOf implements tree.Revision. The revisions that share a package's files, and have it at one path, share what is known of them.
func (t *install) FactsOf(file string) *tree.Facts {
	if s := t.locate(file); s.pkg != nil {
		if found, _ := t.own(s); found.IsFile() {
			return placesOf.Of(found).at(file)
		}
	} else if revision, ok := t.base.(tree.Revision); ok && !tree.InNodeModules(file) {
		return revision.FactsOf(file)
	}
	return nil
}

// places has the facts of one file of a package, for each path at which an install has it.
type places struct {
	mu     sync.Mutex
	byPath map[string]*tree.Facts
}

var placesOf = tree.NewFact(func(*tree.Node) *places { return &places{byPath: map[string]*tree.Facts{}} })

func (p *places) at(file string) *tree.Facts {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.byPath[file] == nil {
		p.byPath[file] = new(tree.Facts)
	}
	return p.byPath[file]
}

// IsOnDisk lets an index list the project's own folders, which needs no download.
func (t *install) IsOnDisk(dir string) bool {
	base, ok := t.base.(interface{ IsOnDisk(dir string) bool })
	return ok && !strings.Contains(dir, "/node_modules") && base.IsOnDisk(dir)
}
