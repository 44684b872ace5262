// Package pnpm reads pnpm-lock.yaml.
package pnpm

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/lock/yamldoc"
	"github.com/mapview-app/mapview/model/internal/workspace"
	"github.com/mapview-app/mapview/model/manifest"
)

// Read reads a lockfile of version 5, 6 or 9.
func Read(in lock.Input) (*lock.File, error) {
	docs, err := yamldoc.Parse(in.Text)
	if err != nil {
		return nil, err
	}
	// An earlier document locks the package manager itself.
	var doc *yamldoc.Value
	if len(docs) > 0 {
		doc = &docs[len(docs)-1]
	}
	version := doc.Get("lockfileVersion")
	if version == nil {
		return nil, in.Text.Errorf(`not a pnpm lockfile, or one that is cut off: it has no "lockfileVersion"`)
	}
	r := reader{in: in, doc: doc, file: &lock.File{Version: version.Str()}, catalogs: lock.Catalogs{}}
	if r.major, _, _ = strings.Cut(version.Str(), "."); r.major != "5" && r.major != "6" && r.major != "9" {
		return nil, version.At.Errorf("lockfile version %s is unknown; mapview reads pnpm's versions 5, 6 and 9", version.Str())
	}
	return r.file, r.read()
}

type reader struct {
	in       lock.Input
	doc      *yamldoc.Value
	major    string
	file     *lock.File
	locals   *lock.Locals
	byKey    map[string]*graph.Package
	catalogs lock.Catalogs
	patches  patches
	missing  []string
	// allPlatforms is set if the project asks for the packages of other platforms too.
	allPlatforms bool
}

func (r *reader) read() error {
	settings, err := yamldoc.Settings(r.in.Root.At("pnpm-workspace.yaml"))
	if err != nil {
		r.file.Warnings = append(r.file.Warnings, err)
	}
	r.readSettings(settings)
	importers := r.doc.Get("importers").Members()
	if r.doc.Get("importers") == nil && r.major != "9" {
		importers = []yamldoc.Value{*r.doc}
	}
	if len(importers) == 0 && !strings.Contains(r.in.Text.Text, "importers: {}") || isPrelude(importers) {
		return r.in.End().Errorf(`the file is cut off: it ends before the project's "importers"`)
	}
	r.locals = lock.NewLocals(r.in, r.file)
	for _, importer := range importers {
		r.locals.Workspace(importer.Key, "")
	}
	last, err := r.readPackages()
	if err != nil {
		return err
	}
	for i := range importers {
		r.connectImporter(r.locals.Workspace(importers[i].Key, ""), &importers[i])
	}
	return r.in.CutOff(last, r.missing)
}

// isPrelude recognises the importers of the document that locks the package manager.
func isPrelude(importers []yamldoc.Value) bool {
	return len(importers) == 1 && cmp.Or(importers[0].Get("packageManagerDependencies"), importers[0].Get("configDependencies")) != nil
}

func (r *reader) readSettings(settings *yamldoc.Value) {
	for _, catalog := range r.doc.Get("catalogs").Members() {
		for _, entry := range catalog.Members() {
			r.catalogs[[2]string{catalog.Key, entry.Key}] = entry.Get("specifier").Str()
		}
	}
	overridden := map[string]bool{}
	for _, override := range r.doc.Get("overrides").Members() {
		// A ">" separates a parent from its dependency, and may also be part of either's range.
		for selector := range strings.SplitSeq(override.Key, ">") {
			name, _ := graph.SplitLabel(selector)
			overridden[name] = true
		}
	}
	hooked := r.doc.Get("pnpmfileChecksum") != nil || r.in.Root.At(".pnpmfile.cjs") != nil
	r.file.Recorded = &lock.Recorded{
		Workspaces: workspace.PnpmPatterns(settings),
		Catalogs:   lock.CatalogsIn(settings),
		Rewrites:   func(name string) bool { return hooked || overridden[name] },
	}
	m, _ := manifest.In(r.in.Root)
	r.allPlatforms = settings.Get("supportedArchitectures") != nil || m.Field("pnpm").Get("supportedArchitectures") != nil
	r.patches = readPatches(r.in, r.doc, settings)
}

// readPackages gives the key of the last entry. Version 9 has a snapshot for each instance, and keeps what
// instances share under "packages"; before, one entry held both.
func (r *reader) readPackages() (last string, err error) {
	instances := r.doc.Get("packages").Members()
	var shared map[string]*yamldoc.Value
	if r.major == "9" {
		instances, shared = r.doc.Get("snapshots").Members(), r.doc.Get("packages").Index()
	}
	if err := r.in.CheckCount(max(len(instances), len(shared))); err != nil {
		return "", err
	}
	r.byKey = make(map[string]*graph.Package, len(instances))
	packages, facts := make([]graph.Package, len(instances)), make([]*yamldoc.Value, len(instances))
	described := make(map[*yamldoc.Value]bool, len(shared))
	for i := range instances {
		instance, p := &instances[i], &packages[i]
		if facts[i] = instance; shared != nil {
			facts[i] = shared[withoutSuffix(instance.Key)]
			described[facts[i]] = true
		}
		if facts[i].Get("resolution") == nil {
			r.file.Warnf(instance.At, "the lockfile has no resolution for %s", instance.Key)
		}
		r.describe(p, instance, facts[i])
		last, r.byKey[instance.Key], r.file.Packages = instance.Key, p, append(r.file.Packages, p)
	}
	for i := range instances {
		r.connect(&packages[i], &instances[i], facts[i])
	}
	for i, all := 0, r.doc.Get("packages").Members(); shared != nil && i < len(all); i++ {
		switch entry := &all[i]; {
		case described[entry]:
		case entry.Key > last:
			return "", r.in.End().Errorf("the file is cut off: it ends before the snapshot of %s", entry.Key)
		default:
			r.file.Warnf(entry.At, "%s has no snapshot, so pnpm would not install it", entry.Key)
		}
	}
	return last, nil
}

var fields = [...]struct {
	key  string
	kind graph.Kind
}{{"devDependencies", graph.Dev}, {"dependencies", graph.Prod}, {"optionalDependencies", graph.Optional}}

// connect reads an instance's edges. pnpm lists the peers that it found among the dependencies.
func (r *reader) connect(p *graph.Package, instance, facts *yamldoc.Value) {
	var edges lock.Edges
	for _, field := range fields[1:] {
		for _, entry := range instance.Get(field.key).Members() {
			edges.Set(graph.Edge{Name: entry.Key, Kind: field.kind, To: r.find(p, ".", &entry, entry.Str())})
		}
	}
	for _, peer := range facts.Get("peerDependencies").Members() {
		edge := edges.At(peer.Key)
		edge.Kind, edge.Range = graph.Peer, peer.Str()
	}
	p.Edges = edges.List
}

func (r *reader) connectImporter(p *graph.Package, importer *yamldoc.Value) {
	var edges lock.Edges
	specifiers := importer.Get("specifiers").Index()
	for _, field := range fields {
		for _, entry := range importer.Get(field.key).Members() {
			written := cmp.Or(entry.Get("specifier").Str(), specifiers[entry.Key].Str())
			to := r.find(p, p.Place, &entry, cmp.Or(entry.Get("version").Str(), entry.Str()))
			edges.Set(graph.Edge{Name: entry.Key, Kind: field.kind, Range: r.catalogs.Range(entry.Key, written), To: to})
		}
	}
	// Only the manifest tells which of them are peers that pnpm installed unasked, and has the links that pnpm may leave out.
	m, _ := manifest.In(r.in.Root.At(p.Place))
	omitsLinks := r.doc.Get("settings").Get("excludeLinksFromLockfile").IsTrue()
	for _, declared := range lock.Declarations(m.Field, true) {
		if folder, isLink := strings.CutPrefix(declared.Range, "link:"); isLink && omitsLinks {
			declared.To = r.locals.Link(r.in.Place(p.Place, folder), declared.Name)
			edges.Set(declared.Edge)
		} else if declared.Kind == graph.Peer {
			edge := edges.At(declared.Name)
			edge.Kind, edge.Range = graph.Peer, r.catalogs.Range(declared.Name, declared.Range)
		}
	}
	p.Edges = edges.List
}

// find follows a reference, which is a link from the folder base, a version of the entry's name, or a whole key.
func (r *reader) find(from *graph.Package, base string, entry *yamldoc.Value, reference string) *graph.Package {
	if folder, ok := strings.CutPrefix(reference, "link:"); ok {
		return r.locals.Link(r.in.Place(base, folder), entry.Key)
	}
	key := entry.Key + "@" + reference
	switch r.major {
	case "5":
		key = "/" + entry.Key + "/" + reference
	case "6":
		key = "/" + key
	}
	to := cmp.Or(r.byKey[key], r.byKey[reference])
	if to == nil {
		r.file.Warnf(entry.At, "%s depends on %s %s, which the lockfile does not have", from.Label(), entry.Key, reference)
		if isKey := strings.HasPrefix(reference, "/") || r.major == "9" && strings.LastIndexByte(withoutSuffix(reference), '@') > 0; isKey {
			key = reference
		}
		r.missing = append(r.missing, key)
	}
	return to
}
