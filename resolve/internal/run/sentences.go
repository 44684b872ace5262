package run

import (
	"path"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Every family records the same decision in the same way, so that their traces can be compared.

// SayBare records that a specifier names a package.
func (r *Run) SayBare(topic Topic, name, subpath string) {
	step := r.Step(topic, trace.Noted).About("bare")
	if subpath == "." {
		step.Say("A bare specifier: the package %s", name)
	} else {
		step.Say("A bare specifier: the package %s, subpath %q", name, subpath)
	}
}

// SayPrivate records that a specifier is one for "imports".
func (r *Run) SayPrivate(topic Topic) {
	r.Step(topic, trace.Noted).About("imports").Say(`It starts with "#", so the "imports" of the referrer's package decide`)
}

// SaySelf records that a package imports itself.
func (r *Run) SaySelf(topic Topic, m *manifest.Manifest, dir string) {
	r.Step(topic, trace.Found).About("self").At(m.Span("name")).On(dir).Say(`That is the referrer's own package, which imports itself through its "exports"`)
}

// SayPackageFound records that a node_modules folder has a package at candidate.
func (r *Run) SayPackageFound(topic Topic, modules, candidate string, found *tree.Node) {
	step := r.Step(topic, trace.Found).On(found.Path())
	if found.Path() == candidate {
		step.Say("Found in %p", modules)
	} else {
		step.Say("Found in %p, as a link to %p", modules, found.Path()).Through(candidate)
	}
}

// SayMain records that a field of a manifest names the entry point.
func (r *Run) SayMain(topic Topic, m *manifest.Manifest, field string) {
	r.Step(topic, trace.Chosen).About(field).At(m.Span(field)).Say("%q is %q", field, m.Field(field).Str())
}

// SayFileFound records that a file exists at a name, and where that really is.
func (r *Run) SayFileFound(topic Topic, name string, found Found) {
	if !r.Recording() {
		return
	}
	step := r.Step(topic, trace.Found).About(path.Base(name)).On(found.Path)
	if r.Setup != nil && r.Setup.Output.Compiles(found.Path) && path.Ext(name) != path.Ext(found.Path) {
		step.Say("%s will be there, compiled from %p", path.Base(name), found.Path)
		return
	}
	step.Say("The file %p exists", name)
	if found.Path != path.Clean(name) && r.Setup != nil && r.Setup.KeepsLinks {
		r.Step(Topic{Kind: trace.Link, Rule: topic.Rule}, trace.Noted).On(found.Path).Say("Its real path is %p, but links are not followed, so its own imports start from where it was found", found.Path)
	} else if found.Path != path.Clean(name) {
		r.Step(Topic{Kind: trace.Link, Rule: topic.Rule}, trace.Noted).On(found.Path).Say("Links are followed, so the module is known by its real path, %p", found.Path)
	}
}

// NoSuchPackage is the failure for a name that no node_modules folder has.
func (r *Run) NoSuchPackage(topic Topic, code, name string) *trace.Failure {
	return r.Failure(topic).About(name).Fail(trace.NoSuchPackage, code, "No node_modules folder above the referrer has a package %s", name)
}

// NoSuchFile is the failure of a search that added extensions and looked inside folders. pkg is the folder of the package, if any.
func (r *Run) NoSuchFile(topic Topic, code, name, pkg string) (failure *trace.Failure) {
	step := r.Failure(topic).About(path.Base(name)).On(name)
	if r.Find(name).IsDir() {
		failure = step.Fail(trace.NoEntryPoint, code, "%p is a folder in which %s finds no entry point", name, r.Profile)
	} else {
		failure = step.Fail(trace.NoSuchFile, code, "There is no file %p, with or without the extensions that %s tries", name, r.Profile)
	}
	failure.Package = pkg
	return failure
}

// PackageName is how a sentence refers to a package.
func (r *Run) PackageName(m *manifest.Manifest, dir string) string {
	if m != nil && m.Name != "" {
		return m.Name
	}
	return r.Sentence("the package in %p", dir)
}

// NearestManifest finds the package.json at or above a folder. Unlike Node, other tools look past node_modules.
func (r *Run) NearestManifest(dir string) (m *manifest.Manifest, at string) {
	for m, at := range r.ManifestsAbove(dir) {
		return m, at
	}
	return nil, ""
}

// Tool is how a sentence refers to the tool: by its version, where that is known.
func (r *Run) Tool() string {
	if r.Setup != nil && r.Setup.Tool != "" {
		return r.Setup.Tool
	}
	return r.Profile
}
