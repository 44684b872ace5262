// Package berry reads the yarn.lock of Yarn 2 and later, also known as Yarn Berry.
package berry

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/lock/yamldoc"
	"github.com/mapview-app/mapview/model/manifest"
)

const oldestVersion, newestVersion = 4, 10

// Read reads a lockfile of version 4 to 10.
func Read(in lock.Input) (*lock.File, error) {
	docs, err := yamldoc.Parse(in.Text)
	if err != nil {
		return nil, err
	}
	if len(docs) != 1 || docs[0].Get("__metadata").Get("version") == nil {
		return nil, in.Text.Errorf(`not a Yarn lockfile, or one that is cut off: it has no version under "__metadata"`)
	}
	version := docs[0].Get("__metadata").Get("version")
	if number, _ := strconv.Atoi(version.Str()); number < oldestVersion || number > newestVersion {
		return nil, version.At.Errorf("lockfile version %s is unknown; mapview reads Yarn's versions 1 and %d to %d", version.Str(), oldestVersion, newestVersion)
	}
	// Of an entry that a merge has left twice, Yarn takes the last.
	var entries []yamldoc.Value
	all, byKey := docs[0].Members(), docs[0].Index()
	for i := range all {
		if all[i].Key != "__metadata" && byKey[all[i].Key] == &all[i] {
			entries = append(entries, all[i])
		}
	}
	if err := cmp.Or(in.CheckCount(len(entries)), in.EndsOpen()); err != nil {
		return nil, err
	}
	r := reader{
		in: in, file: &lock.File{Version: version.Str()}, byDescriptor: make(map[string]*graph.Package, 2*len(entries)),
		builtins: map[string]*graph.Package{}, workspaces: map[string]*graph.Package{}, byName: map[string][]*graph.Package{},
	}
	r.locals = lock.NewLocals(in, r.file)
	r.readSettings()
	return r.file, r.read(entries)
}

type reader struct {
	in     lock.Input
	file   *lock.File
	locals *lock.Locals
	// byDescriptor has a descriptor that is bound to its dependent both with and without that dependent's locator.
	byDescriptor map[string]*graph.Package
	// builtins are the packages that Yarn patches unasked, by the descriptor that they stand in for.
	builtins    map[string]*graph.Package
	workspaces  map[string]*graph.Package
	byName      map[string][]*graph.Package
	rootLocator string
	catalogs    lock.Catalogs
	resolutions map[string][]resolution
	extensions  map[string][]extension
	missing     []string
}

func (r *reader) read(entries []yamldoc.Value) error {
	packages := make([]*graph.Package, len(entries))
	for i := range entries {
		entry := &entries[i]
		if entry.Get("resolution").Str() == "" || i == len(entries)-1 && !hasLinkType(entry) && entries[0].Get("linkType") != nil {
			return entry.At.Errorf("the entry for %s is incomplete; the file may be cut off", entry.Key)
		}
		packages[i] = r.add(entry)
		r.index(entry.Key, packages[i])
	}
	if r.rootLocator == "" {
		return r.in.EndsBefore("the entry for the project itself")
	}
	for i, p := range packages {
		// The entry of a link: has no dependencies, and may name a folder that is also a workspace or a portal.
		if locator := entries[i].Get("resolution").Str(); !strings.Contains(locator, "@link:") {
			r.connect(p, &entries[i], locator)
		}
	}
	if err := r.in.CutOff(entries[len(entries)-1].Key, r.missing); err != nil {
		return err
	}
	r.dropPatchSources()
	r.file.SplitByPeers(r.in, true)
	r.file.MarkOptional()
	return nil
}

// hasLinkType reports whether an entry has all of the line that Yarn writes last.
func hasLinkType(entry *yamldoc.Value) bool {
	return slices.Contains([]string{"hard", "soft"}, strings.ToLower(entry.Get("linkType").Str()))
}

func (r *reader) add(entry *yamldoc.Value) *graph.Package {
	locator, patches := r.unpatch(entry.Get("resolution").Str())
	name, text := graph.SplitLabel(locator)
	ref, folder := parseReference(text), r.folderOf(locator, 0)
	switch {
	case ref.protocol == "workspace" && patches == nil:
		p := r.locals.Workspace(folder, name)
		p.Name, r.workspaces[name] = name, p
		if folder == "." {
			r.rootLocator = locator
		}
		return p
	case (ref.protocol == "link" || ref.protocol == "portal") && folder != "" && patches == nil:
		return r.locals.Link(folder, name)
	}
	p := &graph.Package{
		Name: name, Version: entry.Get("version").Str(), Source: graph.Tarball, Resolved: ref.String(),
		Checksum: entry.Get("checksum").Str(), Patch: strings.Join(patches, "\n"), Optional: entry.Get("conditions") != nil,
	}
	switch {
	case ref.protocol == "npm":
		p.Source, p.Resolved = graph.Registry, ref.parameter("__archiveUrl")
	case lock.IsGit(p.Resolved), strings.Contains(text, "#commit="), strings.Contains(text, "#commit:"):
		p.Source = graph.Git
	case lock.IsArchive(folder):
		p.Resolved = "file:" + folder
	case folder != "":
		r.in.Copy(p, folder)
	case ref.isPath():
		// It lies inside its dependent's archive, and the path means nothing in the project.
		p.Resolved = ""
	case !lock.IsURL(p.Resolved) && ref.protocol != "exec":
		r.file.Warnf(entry.At, "the files of %s cannot be found from %q", p.Label(), p.Resolved)
	}
	r.file.NotePlatform(p, conditionsOf(entry))
	r.file.Packages, r.byName[name] = append(r.file.Packages, p), append(r.byName[name], p)
	return p
}

func (r *reader) index(descriptors string, p *graph.Package) {
	for descriptor := range strings.SplitSeq(descriptors, ",") {
		name, asked := graph.SplitLabel(strings.TrimSpace(descriptor))
		key, ref := canonical(name, asked), parseReference(asked)
		r.byDescriptor[key] = p
		if owner := ref.parameter("locator"); owner != "" {
			r.byDescriptor[key+"::"+owner] = p
		}
		if inner, patches := ref.patched(); ref.protocol == "patch" && builtinPatch.MatchString(patches) {
			r.builtins[canonical(graph.SplitLabel(inner))] = p
		}
	}
}

func (r *reader) connect(p *graph.Package, entry *yamldoc.Value, locator string) {
	var edges lock.Edges
	all := r.fieldsOf(p, entry)
	for _, fields := range slices.Backward(all) {
		meta := fields.Get("dependenciesMeta").Index()
		for _, d := range fields.Get("dependencies").Members() {
			edge := graph.Edge{Name: d.Key, Kind: graph.Prod, Range: r.catalogs.Range(d.Key, plainRange(d.Str()))}
			if meta[d.Key].Get("optional").IsTrue() {
				edge.Kind = graph.Optional
			}
			edge.To = r.find(p, locator, d.Key, edge.Range)
			if edge.To == nil {
				r.file.Warnf(d.At, "%s depends on %s@%s, which the lockfile does not have", p.Label(), d.Key, d.Str())
				// A change to the settings can also leave a gap: an extension is added, or a resolution dropped.
				if fields == entry && len(r.byName[d.Key]) == 0 && r.workspaces[d.Key] == nil {
					r.missing = append(r.missing, d.Key+"@"+d.Str())
				}
			}
			edges.Set(edge)
		}
	}
	for _, fields := range all {
		for _, peer := range fields.Get("peerDependencies").Members() {
			if edge := edges.At(peer.Key); edge.Kind == "" || p.Source != graph.Workspace {
				edge.Kind, edge.Range = graph.Peer, r.catalogs.Range(peer.Key, peer.Str())
			}
		}
	}
	if p.Source == graph.Workspace {
		// The lockfile lists a workspace's development dependencies among the others.
		m, _ := manifest.In(r.in.Root.At(p.Place))
		listed := entry.Get("dependencies").Index()
		for _, declared := range lock.Declarations(m.Field, true) {
			if declared.Kind == graph.Dev && listed[declared.Name] != nil {
				edges.At(declared.Name).Kind = graph.Dev
			}
		}
	}
	p.Edges = edges.List
}

func (r *reader) find(from *graph.Package, locator, name, asked string) *graph.Package {
	if forced := r.resolved(from, name, asked); forced != "" {
		if to := r.lookUp(r.rootLocator, name, forced); to != nil {
			return to
		}
	}
	if to := r.lookUp(locator, name, asked); to != nil {
		return to
	}
	// Without the settings, as beside a lockfile on its own, a catalog's or a resolution's range is not known.
	// There is no doubt if only one package could be meant.
	if copies := r.byName[name]; len(copies) == 1 && (strings.HasPrefix(asked, "catalog:") || r.in.Root.At("package.json") == nil) {
		return copies[0]
	}
	return nil
}

func (r *reader) lookUp(owner, name, asked string) *graph.Package {
	key := canonical(name, asked)
	if to := cmp.Or(r.builtins[key], r.byDescriptor[key+"::"+owner], r.byDescriptor[key]); to != nil {
		return to
	}
	if rest, ok := strings.CutPrefix(asked, "jsr:"); ok {
		// Yarn gets JSR's packages from JSR's npm registry, under other names.
		if !strings.HasPrefix(rest, "@") {
			rest = name + "@" + rest
		}
		return r.byDescriptor[name+"@npm:@jsr/"+strings.Replace(rest[1:], "/", "__", 1)]
	}
	if strings.HasPrefix(asked, "workspace:") {
		return r.workspaces[name]
	}
	return nil
}

// dropPatchSources removes the entries that are there only to be patched, since Yarn does not install them.
func (r *reader) dropPatchSources() {
	used := r.file.Reached(func(*graph.Edge) bool { return true })
	patched := map[string]bool{}
	for _, p := range r.file.Packages {
		if p.Patch == "" || !used[p] {
			continue
		}
		patched[p.Label()] = true
		for _, plain := range r.byName[p.Name] {
			if plain.Patch == "" && plain.Version == p.Version {
				p.Install.Unpatched = plain.Checksum
			}
		}
	}
	for _, p := range r.file.Packages {
		for _, edge := range p.Edges {
			used[edge.To] = true
		}
	}
	r.file.Packages = slices.DeleteFunc(r.file.Packages, func(p *graph.Package) bool { return !used[p] && !p.IsLocal() && patched[p.Label()] })
}
