// Package yarn reads the yarn.lock of Yarn 1, also known as Yarn classic.
package yarn

import (
	"cmp"
	"path"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/manifest"
)

// Read reads a lockfile of version 1. It has neither workspaces nor peers: the manifests give the former,
// and the locked install finds the latter when it has a package's files.
func Read(in lock.Input) (*lock.File, error) {
	entries, err := parse(in.Text)
	if err != nil {
		return nil, err
	}
	if err := cmp.Or(in.CheckCount(len(entries)), in.EndsOpen(), checkEnd(in, entries)); err != nil {
		return nil, err
	}
	entries = withoutShadowed(entries)
	r := reader{
		in: in, file: &lock.File{Version: "1", LacksPeers: true, LacksPlatforms: true},
		byPattern: map[string]*graph.Package{}, workspaces: map[string]*graph.Package{}, forced: map[string]string{},
	}
	r.locals = lock.NewLocals(in, r.file)
	root := r.file.Manifest(in, ".")
	r.file.Sharing = lock.Sharing{Nests: true, Reach: lock.Always(lock.Everyone)}
	if root.Field("workspaces").Get("nohoist") != nil {
		r.file.Sharing.Reach = lock.Always(lock.Unsure)
	}
	for _, place := range workspace.PatternsOf(root.Field("workspaces")).Find(in.Root) {
		p := r.locals.Workspace(place, "")
		r.workspaces[p.Name] = p
	}
	for _, resolution := range root.Field("resolutions").Members() {
		r.forced[lastName(resolution.Key)] = resolution.Str()
	}
	workspaces := r.file.Packages
	packages := make([]*graph.Package, len(entries))
	for i := range entries {
		if entries[i].version == "" {
			return nil, entries[i].at.Errorf("%s has no version; the file may be cut off", entries[i].patterns[0])
		}
		packages[i] = r.add(&entries[i])
	}
	for i, p := range packages {
		if p.Source != graph.Workspace {
			r.connect(p, &entries[i])
		}
	}
	r.connectWorkspace(workspaces[0], root)
	for _, p := range workspaces[1:] {
		r.connectWorkspace(p, r.file.Manifest(in, p.Place))
	}
	// Without the manifests, a lone missing name may be a workspace's.
	mayBeWorkspace := root == nil && strings.HasSuffix(in.Text.Text, "\n") && haveOneName(r.missing)
	if len(entries) > 0 && !mayBeWorkspace {
		if err := in.CutOff(entries[len(entries)-1].patterns[0], r.missing); err != nil {
			return nil, err
		}
	}
	r.file.MarkOptional()
	if root != nil {
		r.noteUnasked(entries, packages)
	}
	return r.file, nil
}

type reader struct {
	in         lock.Input
	file       *lock.File
	locals     *lock.Locals
	byPattern  map[string]*graph.Package
	workspaces map[string]*graph.Package
	// forced are the ranges of "resolutions", by the name of the package.
	forced  map[string]string
	missing []string
}

// lastName is the package at the end of a resolution's path, such as "a/**/@b/c".
func lastName(selector string) string {
	if scope := path.Base(path.Dir(selector)); strings.HasPrefix(scope, "@") {
		return scope + "/" + path.Base(selector)
	}
	return path.Base(selector)
}

func (r *reader) add(e *entry) *graph.Package {
	name, asked := graph.SplitLabel(e.patterns[0])
	p := &graph.Package{Name: name, Version: e.version, Resolved: e.resolved, Integrity: e.integrity, Source: graph.Registry}
	address, hash, _ := strings.Cut(e.resolved, "#")
	for _, pattern := range e.patterns {
		_, asked := graph.SplitLabel(pattern)
		if alias, ok := strings.CutPrefix(asked, "npm:"); ok {
			p.Name, _ = graph.SplitLabel(alias)
		} else if bare, _, _ := strings.Cut(asked, "#"); bare == address && address != "" && len(e.patterns) == 1 {
			p.Source = graph.Tarball
		}
	}
	folder, isLink := r.localPath(".", asked)
	switch {
	case lock.IsGit(e.resolved):
		p.Source = graph.Git
	case isLink:
		p = r.locals.Link(folder, name)
	case folder != "" && e.resolved == "":
		p.Name = ""
		r.in.Copy(p, folder)
		if r.in.Root.At(folder) == nil {
			p.Name = name
		}
	default:
		p.Resolved = address
		if folder != "" || lock.IsURL(address) && !strings.Contains(address, e.version) {
			p.Source = graph.Tarball
		}
		p.Integrity = cmp.Or(p.Integrity, lock.IntegrityOfSHA1(hash))
	}
	if !lock.StaysInPlace(p) {
		r.file.Packages = append(r.file.Packages, p)
	}
	if p.Source == graph.Git || p.Source == graph.Tarball {
		p.Name = cmp.Or(e.name, p.Name)
	}
	for _, pattern := range e.patterns {
		name, asked := graph.SplitLabel(pattern)
		r.byPattern[r.key(".", name, asked)] = p
	}
	return p
}

// localPath is the place that a range written in the folder from names, if it names one.
func (r *reader) localPath(from, asked string) (place string, isLink bool) {
	if written, ok := strings.CutPrefix(asked, "link:"); ok {
		return r.in.Place(from, written), true
	}
	if written, ok := strings.CutPrefix(asked, "file:"); ok || strings.HasPrefix(asked, "./") || strings.HasPrefix(asked, "../") || strings.HasPrefix(asked, "/") {
		return r.in.Place(from, written), false
	}
	return "", false
}

// key makes paths comparable: a manifest's start from its folder, and the lockfile's from the root.
func (r *reader) key(from, name, asked string) string {
	if place, _ := r.localPath(from, asked); place != "" {
		return name + "@file:" + place
	}
	return name + "@" + asked
}

func (r *reader) find(from, name, asked string) *graph.Package {
	locked := r.byPattern[r.key(from, name, asked)]
	if member := r.workspaces[name]; member != nil {
		if fits, _ := graph.Satisfies(member.Version, cmp.Or(asked, "*")); fits || locked == nil && (asked == "*" || r.forced[name] != "") {
			return member
		}
	}
	if place, isLink := r.localPath(from, asked); isLink {
		return r.locals.Link(place, name)
	}
	return locked
}

func (r *reader) connect(p *graph.Package, e *entry) {
	var edges lock.Edges
	for _, d := range e.dependencies {
		edge := graph.Edge{Name: d.name, Kind: graph.Prod, Range: d.asked, To: r.find(".", d.name, d.asked)}
		if d.isOptional {
			edge.Kind = graph.Optional
		}
		if edge.To == nil {
			edge.To = r.byPattern[r.key(".", d.name, r.forced[d.name])]
		}
		if edge.To == nil && !d.isOptional {
			r.file.Warnf(d.at, "%s depends on %s@%s, which the lockfile does not have", p.Label(), d.name, d.asked)
			r.missing = append(r.missing, d.name+"@"+d.asked)
		}
		edges.Set(edge)
	}
	p.Edges = edges.List
}

func (r *reader) connectWorkspace(p *graph.Package, m *manifest.Manifest) {
	hint := ""
	if m != nil && p.Place != "." && (m.Name == "" || m.Version == "") {
		hint = ", and Yarn ignores a workspace that lacks a name or a version"
	}
	for _, d := range lock.Declarations(m.Field, true) {
		if d.Kind != graph.Peer {
			d.To = r.find(p.Place, d.Name, d.Range)
		}
		if d.To == nil && d.IsRequired() {
			r.file.Stalef("%s asks for %s %s, which the lockfile does not have%s", path.Join(p.Place, "package.json"), d.Name, d.Range, hint)
			// The manifest may as well have moved on, unless the lockfile also stops within a line.
			if !strings.HasSuffix(r.in.Text.Text, "\n") && hint == "" {
				r.missing = append(r.missing, d.Name+"@"+d.Range)
			}
		}
		p.Edges = append(p.Edges, d.Edge)
	}
}
