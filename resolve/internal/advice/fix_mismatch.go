package advice

import (
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

func advisorFor(r *engine.Resolver, q trace.Query) *advisor {
	var state run.Run
	t, _ := r.RecordIn(&state, q, trace.Verdict{})
	return newAdvisor(r, &state, t)
}

// OfMismatch is for an import of a package that is not what the importer was written for. name is what it lacks, and may be empty.
// The cause is empty unless a declared range shows it.
func OfMismatch(r *engine.Resolver, q trace.Query, name string) (cause string, fixes []trace.Fix) {
	a := advisorFor(r, q)
	if cause, _ = a.fixVersion(); cause == "" {
		a.fixMismatch(name)
	}
	return cause, a.t.Fixes
}

func (a *advisor) fixMismatch(name string) {
	imported, _ := manifest.In(a.Packages().DirOf(a.t.Path))
	_, importer := a.importer()
	none := source.Span{}
	switch {
	case imported == nil || !tree.InNodeModules(a.t.Path):
	case importer == nil || !a.isInDependency():
		if name != "" {
			a.edit(none, "Use a version of %s that has %s, or what this version has in its place; its changelog says which", imported.Name, name)
		}
	case importer.File.Path == imported.File.Path:
		a.edit(none, "Both files are %s's own, so reinstall it, or take another version", importer.Name)
	case name != "":
		const text = "Take a version of %s that is made for %s: a later one if %s has dropped %s, and an earlier one if it has yet to get that"
		a.edit(none, text+"%s", importer.Name, imported.Label(), imported.Name, name, a.whoBringsImporter())
		a.edit(none, "Or install a version of %s that has %s; its changelog says which", imported.Name, name)
		a.suggestUnmetPeers()
	default:
		a.edit(none, "Upgrade %s to a version that is made for %s", importer.Name, imported.Label())
		earlier := beforeLastBreak(imported.Version)
		// An override reaches only what a package declares.
		if importer.Declaration(imported.Name) == nil {
			text := "Or, since it does not declare " + imported.Name + ", add the version that it was written for:"
			a.suggestAdding(none, text, imported.Name+"@"+earlier)
			break
		}
		a.override(importer.Name, imported.Name, earlier, "Or hold %s at the version that it was written for", imported.Name)
	}
}

// whoBringsImporter is a sentence on the direct dependencies through which the importer's package comes. It is empty if it is one.
func (a *advisor) whoBringsImporter() string {
	dir, _ := a.importer()
	var direct []string
	for _, p := range dependentsAbove(a.Project().PackageAt(dir.Path())) {
		if isDirect(p) {
			direct = append(direct, p.Name)
		}
	}
	if direct == nil {
		return ""
	}
	return ". It comes with " + source.List(direct, 3) + ", so change the version of that"
}

func isDirect(p *graph.Package) bool {
	return slices.ContainsFunc(p.Dependents, func(edge *graph.Edge) bool { return edge.From.IsLocal() })
}

// dependentsAbove lists the packages between one and the project, the nearest first. It accepts nil.
func dependentsAbove(start *graph.Package) []*graph.Package {
	if start == nil {
		return nil
	}
	found, seen := []*graph.Package{start}, map[*graph.Package]bool{start: true}
	for i := 0; i < len(found); i++ {
		if isDirect(found[i]) {
			continue
		}
		for _, edge := range found[i].Dependents {
			if !seen[edge.From] {
				seen[edge.From], found = true, append(found, edge.From)
			}
		}
	}
	return found[1:]
}

// OfWrappedDefault is for a dependency that gets all of module.exports for a default import. onChain are the packages up to it.
func OfWrappedDefault(r *engine.Resolver, q trace.Query, onChain []string) []trace.Fix {
	a := advisorFor(r, q)
	_, importer := a.importer()
	if importer == nil {
		return nil
	}
	if a.onChain = onChain; a.state.Rules.Family == profile.Node {
		a.bundleIt(importer.Name)
	} else if a.state.Rules.Switches.ExactImports != "" {
		a.edit(source.Span{}, `Add to webpack's module.rules: { test: /\.m?js$/, include: /node_modules/, type: "javascript/auto" }`)
	}
	a.edit(source.Span{}, "Take another version of %s, or patch it with %s to take .default", importer.Name, a.patchingWay(importer.Name))
	return a.t.Fixes
}
