package model

import (
	"errors"
	"slices"
	"strings"
	"sync"

	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/contents"
	"github.com/mapview-app/mapview/model/internal/pack"
	"github.com/mapview-app/mapview/model/internal/patch"
	"github.com/mapview-app/mapview/model/internal/releases"
	"github.com/mapview-app/mapview/model/internal/stores"
	"github.com/mapview-app/mapview/model/tree"
)

// packageFiles finds the files of locked packages.
type packageFiles struct {
	root     *tree.Node
	installs []func() *Project
	finder   *contents.Finder
	shared   *FoundPackages
	found    once[*graph.Package, *tree.Node]
}

// FoundPackages keeps the packages' files that were found for some revisions of one project. The zero value is ready, and must not be copied.
type FoundPackages struct {
	installs once[string, *Project]
	machine  contents.Machine
	byHash   once[[3]string, *tree.Node]
	lists    once[listKey, *releases.List]
}

// SelfContained marks a tree whose projects take no package's files from this machine's caches, or from a registry,
// and so give the same answers everywhere.
func SelfContained(t tree.Tree) tree.Tree { return selfContained{t} }

type selfContained struct{ tree.Tree }

// The project's Files must still be its own tree, where its patches and its Yarn cache are. The first install is the project itself.
func newPackageFiles(p *Project, installs []Folder, fetch *Downloads, shared *FoundPackages) *packageFiles {
	s := &packageFiles{root: p.Files.At(p.Root), finder: newFinder(p, installs[0].Tree, fetch, shared), shared: shared}
	for _, install := range installs {
		s.installs = append(s.installs, sync.OnceValue(func() *Project {
			if install.Tree != tree.Disk() {
				return installIn(install)
			}
			found, _ := shared.installs.do(install.Path, func() (*Project, error) { return installIn(install), nil })
			return found
		}))
	}
	return s
}

// newFinder is for a project whose Files are still its own, from the tree t.
func newFinder(p *Project, t tree.Tree, fetch *Downloads, shared *FoundPackages) *contents.Finder {
	if _, alone := t.(selfContained); alone {
		return contents.InProject(p.Files.At(p.Root))
	}
	var download contents.Download
	if fetch != nil {
		download = fetch.download
	}
	project := contents.Project{Files: p.Files, Root: p.Root, Manager: p.Manager}
	if _, isCommit := t.(*git.Tree); isCommit {
		project.Checkout = tree.NewIndex(tree.Disk()).At(p.Root)
	}
	return contents.New(project, &shared.machine, download)
}

func installIn(folder Folder) *Project {
	if p, err := (opening{files: tree.NewIndex(folder.Tree), path: folder.Path}).openUnlocked(); err == nil && p.isInstalled() {
		return p
	}
	return nil
}

// files gives the folder with a package's files, or fails with a *tree.UnavailableError.
func (s *packageFiles) files(wanted *graph.Package) (*tree.Node, error) {
	return s.found.do(wanted, func() (*tree.Node, error) {
		if dir := s.fromInstalls(wanted); dir != nil {
			return dir, nil
		}
		if wanted.Patch != "" {
			return s.patched(wanted)
		}
		if holder := holderOf(wanted); holder != nil {
			return s.bundled(wanted, holder)
		}
		if wanted.Source != graph.Registry || wanted.Integrity == "" {
			return s.finder.Find(wanted)
		}
		return s.shared.byHash.do([3]string{wanted.Name, wanted.Version, wanted.Integrity}, func() (*tree.Node, error) { return s.finder.Find(wanted) })
	})
}

const builtinPatch = "builtin:"

func patchFiles(p *graph.Package) []string {
	return slices.DeleteFunc(strings.Split(p.Patch, "\n"), func(name string) bool { return name == "" || strings.HasPrefix(name, builtinPatch) })
}

// MayLackPatch reports whether Files may show a package without a patch that Yarn itself applies to it.
// Such a patch changes no manifest. A package whose own patch cannot be applied is not shown at all.
func (p *Project) MayLackPatch(pkg *graph.Package) bool {
	return p.Locked && pkg != nil && strings.Contains("\n"+pkg.Patch, "\n"+builtinPatch)
}

func readPatch(root *tree.Node, name string) (string, error) {
	file := root.At(name)
	if !file.IsFile() {
		return "", errors.New("the project has no such file")
	}
	text, err := file.Text(patch.MaxSize)
	if err != nil {
		return "", err
	}
	return text.Text, nil
}

func (s *packageFiles) patched(wanted *graph.Package) (*tree.Node, error) {
	if dir := s.finder.Patched(wanted); dir != nil {
		return dir, nil
	}
	failed := func(name string, err error) error {
		if _, unavailable := errors.AsType[*tree.UnavailableError](err); unavailable {
			return err
		}
		return contents.Unavailable(wanted, "its patch %s could not be applied: %v", name, err)
	}
	// The patches come first: without them, a download would not help.
	names := patchFiles(wanted)
	patches := make([]string, len(names))
	for i, name := range names {
		var err error
		patches[i], err = readPatch(s.root, name)
		if err != nil {
			return nil, failed(name, err)
		}
	}
	plain := *wanted
	plain.Patch, plain.Checksum = "", wanted.Install.Unpatched
	dir, err := s.files(&plain)
	if err != nil || len(names) == 0 {
		return dir, err
	}
	files, err := pack.FromFolder(dir)
	if err != nil {
		return nil, failed(names[0], err)
	}
	for i, name := range names {
		if err := patch.Apply(files, patches[i]); err != nil {
			return nil, failed(name, err)
		}
	}
	return files.Folder(), nil
}

// holderOf finds the package in whose tarball a bundled one comes. What a workspace bundles is installed as usual.
func holderOf(wanted *graph.Package) *graph.Package {
	seen := map[*graph.Package]bool{wanted: true}
	for queue := []*graph.Package{wanted}; wanted.Bundled && len(queue) > 0; queue = queue[1:] {
		for _, edge := range queue[0].Dependents {
			switch from := edge.From; {
			case seen[from], from.IsLocal():
			case from.Bundled:
				seen[from], queue = true, append(queue, from)
			case wanted.Place == "" || tree.Within(from.Place, wanted.Place):
				return from
			}
		}
	}
	return nil
}

func (s *packageFiles) bundled(wanted, holder *graph.Package) (*tree.Node, error) {
	outer, err := s.files(holder)
	if missing, ok := errors.AsType[*tree.UnavailableError](err); ok {
		return nil, &tree.UnavailableError{
			Package: wanted.Label(), Fetchable: missing.Fetchable,
			Reason: "it comes inside " + holder.Label() + ", and " + missing.Reason,
		}
	}
	for _, place := range []string{strings.TrimPrefix(wanted.Place, holder.Place), "node_modules/" + wanted.Name} {
		if dir := outer.At(place); dir != outer && dir.IsDir() && (wanted.Version == "" || stores.HasVersion(dir, wanted.Version)) {
			return dir, nil
		}
	}
	return nil, contents.Unavailable(wanted, "the lockfile says that it comes inside %s, which does not hold it", holder.Label())
}
