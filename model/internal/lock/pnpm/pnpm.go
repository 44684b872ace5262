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
	r.major, _, _ = strings.Cut(version.Str(), ".")
	if r.major != "5" && r.major != "6" && r.major != "9" {
		return nil, version.At.Errorf("lockfile version %s is unknown; mapview reads pnpm's versions 5, 6 and 9", version.Str())
	}
	if err := in.EndsOpen(); err != nil {
		return nil, err
	}
	if twice := doc.Repeated(); twice != nil {
		return nil, twice.At.Errorf("the key %q appears twice, as after a bad merge; pnpm refuses such a file too", twice.Key)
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
	// endsInReference is set if the file stops within a reference that leads nowhere.
	endsInReference bool
}

func (r *reader) read() error {
	settings, err := yamldoc.Settings(r.in.Root.At("pnpm-workspace.yaml"))
	if err != nil {
		r.file.Warnings = append(r.file.Warnings, err)
	}
	r.readSettings(settings)
	r.file.Sharing, r.file.PacksCopies = r.sharing(settings), true
	importers := r.doc.Get("importers").Members()
	if r.doc.Get("importers") == nil && r.major != "9" {
		importers = []yamldoc.Value{*r.doc}
	}
	if len(importers) == 0 && !strings.Contains(r.in.Text.Text, "importers: {}") || isPrelude(importers) {
		return r.in.EndsBefore(`the project's "importers"`)
	}
	if r.doc.Get("packages") == nil && len(importers) > 0 && r.lacksVersions(&importers[len(importers)-1]) {
		return r.in.EndsBefore("the versions of the project's dependencies")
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
	if r.endsInReference {
		return r.in.EndsBefore("the rest of its last line")
	}
	return cmp.Or(r.in.CutOff(last, r.missing), r.checkLastEntry(last))
}

// isPrelude recognises the importers of the document that locks the package manager.
func isPrelude(importers []yamldoc.Value) bool {
	return len(importers) == 1 && cmp.Or(importers[0].Get("packageManagerDependencies"), importers[0].Get("configDependencies")) != nil
}

// lacksVersions goes by the "specifiers" that version 5 writes for every importer, before a version for each.
func (r *reader) lacksVersions(importer *yamldoc.Value) bool {
	if r.major != "5" || strings.HasSuffix(r.file.Version, "-inlineSpecifiers") {
		return false
	}
	versions := 0
	for _, field := range fields {
		versions += len(importer.Get(field.key).Members())
	}
	return versions == 0 && (importer.Get("specifiers") == nil || len(importer.Get("specifiers").Members()) > 0)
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
	r.file.AllPlatforms = settings.Get("supportedArchitectures") != nil || m.Field("pnpm").Get("supportedArchitectures") != nil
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
		facts[i] = instance
		if shared != nil {
			// A folder's name may end in brackets too.
			facts[i] = shared[withoutSuffix(instance.Key)]
			if facts[i] == nil {
				facts[i] = shared[instance.Key]
			}
			described[facts[i]] = true
		}
		if facts[i].Get("resolution") == nil {
			r.file.Warnf(instance.At, "the lockfile has no resolution for %s", instance.Key)
		}
		r.describe(p, instance, facts[i])
		if i == len(instances)-1 && r.major != "9" && p.Name == instance.Key && p.Source != graph.Registry {
			return "", r.in.EndsBefore("the name of " + instance.Key)
		}
		last, r.byKey[instance.Key], r.file.Packages = instance.Key, p, append(r.file.Packages, p)
	}
	for i := range instances {
		r.connect(&packages[i], &instances[i], facts[i])
	}
	for i, all := 0, r.doc.Get("packages").Members(); shared != nil && i < len(all); i++ {
		switch entry := &all[i]; {
		case described[entry]:
		case entry.Key > last:
			return "", r.in.EndsBefore("the snapshot of " + entry.Key)
		default:
			r.file.Warnf(entry.At, "%s has no snapshot, so pnpm would not install it", entry.Key)
		}
	}
	return last, nil
}
