package model

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/mapview-app/mapview/model/git"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/model/internal/installed"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/locked"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/packagemap"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
)

// Options say how to open a project. The zero value opens it as it is installed, or locked if nothing is.
type Options struct {
	// Locked shows what the lockfile would install even if something is installed.
	Locked bool
	// Lockfile is the path of a lockfile to read in place of the project's own.
	Lockfile string
	// ImportMap takes the path for a page or an import map, whatever the file looks like.
	ImportMap bool
	// Fetch allows downloads of locked packages. If it is nil, mapview makes no connection.
	Fetch *Downloads
	// Lenders are further installs from which a locked package's files may come.
	Lenders []Folder
	// Found, if set, is shared with other revisions of the project, so that each install and each package is read once.
	Found *FoundPackages
}

// Folder is a folder in a tree.
type Folder struct {
	Tree tree.Tree
	Path string
}

// Open opens the project that holds a folder, or the one that a file describes: a lockfile, a page or an import map.
// It reads the lockfile only when nothing is installed or the graph is asked for.
func Open(t tree.Tree, path string) (*Project, error) { return Options{}.Open(t, path) }

// Open is the package's Open with these options.
func (o Options) Open(t tree.Tree, path string) (*Project, error) {
	o.Found = cmp.Or(o.Found, new(FoundPackages))
	return opening{Options: o, tree: t, path: path, files: tree.NewIndex(t)}.open()
}

// opening is how a project was opened.
type opening struct {
	Options
	tree tree.Tree
	path string
	// files is the tree with the changes that have been made since, and without a locked install.
	files *tree.Index
	// changes has the latest one for each path.
	changes map[string]tree.Change
	// upgrades has the versions that take the place of the lockfile's. Unless it is nil, an install stands in for a missing lockfile.
	upgrades map[string]string
	// unupgraded has the manifests that the upgrades have rewritten, as they were. The lockfile is read beside those.
	unupgraded []tree.Change
	// isNested is set where the files are another project's too.
	isNested bool
	// guard is set once the project has been opened, and stays until a change may move what is secret.
	guard *guard
}

func (o opening) open() (*Project, error) {
	t := o.tree
	p, err := o.openUnlocked()
	if err != nil {
		return nil, err
	}
	p.opening, p.opening.guard = o, p.guard
	if p.ImportMap == "" && p.PackageMap == "" && !p.isInstalled() {
		if err := refuseUnsupported(p.Files.At(p.Root), p.Lockfile != ""); err != nil {
			return nil, err
		}
	}
	installs := append([]Folder{{Tree: t, Path: p.Root}}, o.Lenders...)
	if commit, ok := t.(*git.Tree); ok {
		p.Revision, installs = commit.Revision, append(installs, Folder{Tree: tree.Disk(), Path: p.Root})
	}
	if p.lockfile == nil || !o.Locked && p.isInstalled() {
		return p, p.checkRevision()
	}
	if t == tree.Disk() && o.changes == nil && o.upgrades == nil {
		// The lockfile is read on one core, and most questions need the project's folders next.
		ctx, stop := context.WithCancel(context.Background())
		defer stop()
		go listAhead(ctx, p.Files.At(p.Root))
	}
	read, err := p.lockfile()
	if err != nil {
		return nil, err
	}
	locked.Place(read.graph, read.file, p.Files.At(p.Root))
	// Through the index, so that each folder is listed once, and a later opening shares the files' records.
	own := o.files.With().Tree()
	p.Files = tree.NewIndex(locked.New(own, read.graph, read.file, newPackageFiles(p, installs, o.Fetch, o.Found).files))
	p.Files.SetGuard(p.guard)
	p.Locked = true
	if read.file.Sharing.PnP {
		p.PnP = &PnP{project: p, graph: read.graph, sharing: read.file.Sharing}
	}
	return p, nil
}

// checkRevision refuses a revision whose packages nothing records, since every one of them would seem to be missing.
func (p *Project) checkRevision() error {
	if p.Revision == "" || p.ImportMap != "" || p.isInstalled() {
		return nil
	}
	g, err := p.Layout()
	if err != nil {
		return nil // There is no graph to be wrong about, and whoever asks for one gets the error.
	}
	for _, workspace := range g.Packages {
		if slices.ContainsFunc(workspace.Edges, func(edge graph.Edge) bool { return edge.To == nil }) {
			return &source.Error{Path: tree.Join(workspace.Dir, "package.json"), Cause: "it has dependencies, but the revision has no lockfile to say which versions they were"}
		}
	}
	return nil
}

func (o opening) openUnlocked() (*Project, error) {
	files, path := o.files, o.path
	p := &Project{Files: files}
	if o.ImportMap {
		p.ImportMap = path
	}
	root, format, err := p.locate(path)
	if err != nil {
		return nil, err
	}
	if o.Lockfile != "" {
		text, err := p.Files.Text(o.Lockfile, lock.MaxSize)
		if err != nil {
			return nil, err
		}
		p.Exists, p.Lockfile, format = true, o.Lockfile, formatOf(text)
		if format == nil {
			return nil, text.Errorf("not a lockfile that mapview knows")
		}
	}
	p.Root, p.Name = root.Path(), root.Name()
	if p.guard = o.guard; p.guard == nil {
		p.guard = newGuard(p, path, o.Lockfile)
	}
	if !o.isNested {
		files.SetGuard(p.guard)
	}
	if m, _ := manifest.In(root); p.ImportMap != "" {
		p.Name = p.Files.At(p.ImportMap).Name()
	} else if m != nil && m.Name != "" {
		p.Name = m.Name
	}
	p.Config, err = readConfig(p.Files, root.Path())
	if err != nil {
		return nil, err
	}
	p.scan = sync.OnceValues(func() (*reading, error) {
		g, warnings, err := installed.Scan(root)
		return &reading{graph: g, warnings: withoutRepeats(warnings)}, err
	})
	if format != nil {
		p.Manager = format.manager
		amend := o.upgrading(p)
		p.lockfile = sync.OnceValues(func() (*reading, error) {
			own := o.beforeUpgrades()
			return readLockfile(own, p.Lockfile, format, own.At(p.Root), amend)
		})
	} else if o.upgrades != nil && p.isInstalled() {
		amend := o.upgrading(p)
		p.lockfile = sync.OnceValues(func() (*reading, error) { return readInstall(o.beforeUpgrades().At(p.Root), amend) })
	}
	if p.PackageMap != "" {
		p.scan = sync.OnceValues(p.readPackageMap)
	}
	p.bind, p.byDir = sync.OnceValues(p.bindToInstall), sync.OnceValue(p.indexByDir)
	p.localPlaces, p.listing = sync.OnceValue(p.findLocalPlaces), sync.OnceValue(p.listSources)
	return p, nil
}

func (p *Project) locate(path string) (root *tree.Node, format *lockFormat, err error) {
	start, err := p.Files.Find(path)
	switch {
	case err != nil:
		return nil, nil, &source.Error{Path: path, Cause: err.Error()}
	case start == nil:
		return nil, nil, &source.Error{Path: path, Cause: "no such file or folder"}
	case p.ImportMap != "":
		p.Exists, p.ImportMap = true, start.Path()
		return start.Parent(), nil, nil
	case start.IsFile() && start.Name() == "package.json":
		start = start.Parent()
	case start.IsFile():
		format, err = p.recognise(start)
		return start.Parent(), format, err
	}
	root = workspace.Root(start, append(LockfileNames(), ConfigName, "pnpm-workspace.yaml"))
	p.Exists = root != nil
	if !p.Exists {
		return start, nil, nil
	}
	format, p.IgnoredLockfiles = chooseLockfile(root)
	if format != nil {
		p.Lockfile = tree.Join(root.Path(), format.file)
	}
	return root, format, nil
}

func (p *Project) recognise(file *tree.Node) (*lockFormat, error) {
	text, err := file.Text(lock.MaxSize)
	if err != nil {
		return nil, err
	}
	p.Exists = true
	if format := formatOf(text); format != nil {
		p.Lockfile = file.Path()
		return format, nil
	}
	switch {
	case packagemap.Recognise(text):
		p.PackageMap = file.Path()
	case importmap.Recognise(text):
		p.ImportMap = file.Path()
	default:
		return nil, text.Errorf("neither a page, a map nor a lockfile that mapview knows")
	}
	return nil, nil
}

// IsLockfile reports whether a file is a lockfile, whatever its name.
func IsLockfile(file *tree.Node) bool {
	text, err := file.Text(lock.MaxSize)
	return err == nil && formatOf(text) != nil
}

// isInstalled does not count a node_modules that holds only a tool's cache, or that Plug'n'Play ignores.
// It counts one that cannot be read, for which the lockfile would be a guess.
func (p *Project) isInstalled() bool {
	root := p.Files.At(p.Root)
	if root.At(".pnp.cjs").IsFile() {
		return false
	}
	return len(InstalledIn(root)) > 0 || installed.Unreadable(root) != nil || workspace.HasAny(root, []string{"node_modules/.modules.yaml", "node_modules/.package-lock.json"}) ||
		root.At("node_modules/.bun").IsDir() || root.At("node_modules/.deno").IsDir()
}
