package advice

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/nodeline"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// OfLoad gives the cause behind a load's failure, where that says more than its message, and what the project's author can do.
func OfLoad(r *engine.Resolver, p trace.LoadProblem) (cause string, fixes []trace.Fix) {
	if len(p.Chain) == 0 {
		return "", fixesForSyntax(p)
	}
	last := p.Chain[len(p.Chain)-1]
	var state run.Run
	t, _ := r.RecordIn(&state, last.Query)
	a := newAdvisor(r, &state, t)
	if t.Failure != nil {
		a.advise()
		if t.Diagnosis != p.Message {
			cause = t.Diagnosis
		}
		return cause, t.Fixes
	}
	cause, _ = a.fixVersion()
	if cause == "" {
		cause = a.fixLoad(p, t.Path)
	}
	return cause, t.Fixes[:min(len(t.Fixes), mostFixes)]
}

func (a *advisor) fixLoad(p trace.LoadProblem, file string) (cause string) {
	owner, _ := manifest.In(a.Packages().DirOf(file))
	isInstalled := owner != nil && strings.Contains(file, "/node_modules/")
	none := source.Span{}
	switch {
	case p.Code == "TS7016":
		return a.fixHiddenTypes(file)
	case p.Code == "ERR_REQUIRE_ESM":
		a.edit(none, "Use Node 20.19, 22.12 or later, which can require an ES module")
		if _, importer := a.importer(); isInstalled && a.isInDependency() && importer != nil {
			a.edit(none, "Or hold %s at a version that is CommonJS: %s", owner.Name, a.override(importer.Name, owner.Name, "<"+owner.Version))
		} else {
			a.edit(none, "Or write await import(%q)", a.state.Specifier)
		}
	case strings.HasPrefix(a.state.Profile, "jest") && isInstalled && (p.Code == "ESM_SYNTAX_IN_COMMONJS" || p.Code == "NOT_JAVASCRIPT"):
		a.fixForJest(file)
	case p.Code == "MISSING_EXPORT" && a.t.Format.IsCommonJS() && !a.isInDependency() && p.Name != "default":
		a.edit(none, "Write: import all from %q; const { %s } = all;", a.state.Specifier, p.Name)
	case isInstalled && p.Code != "TS1479" && (a.isInDependency() || p.Code != "MISSING_EXPORT" && !strings.Contains(p.Code, "IMPORT_A") && p.Code != "ERR_REQUIRE_ASYNC_MODULE"):
		if _, importer := a.importer(); a.isInDependency() && importer != nil && p.At.File != nil && p.At.File.Path != file {
			owner = importer
		}
		if slices.Contains(nodeline.Profiles(), a.state.Profile) {
			a.bundleIt(owner.Name)
		}
		a.edit(none, "Take another version of %s, or patch it with %s", cmp.Or(owner.Name, "the package"), a.patchCommand(owner.Name))
	default:
		a.t.Fixes = fixesForSyntax(p)
	}
	return ""
}

func (a *advisor) fixForJest(file string) {
	if !script.IsSource(file) {
		a.edit(source.Span{}, "Map such files to a stub in moduleNameMapper")
		return
	}
	if _, inNode := a.ask(func(q *trace.Query) { q.Profile = "jest"; q.Conditions = []string{"node"} }); a.state.Profile == "jest-jsdom" && inNode.Path != "" && inNode.Path != file {
		a.edit(source.Span{}, `jsdom takes the build for browsers; set testEnvironmentOptions: { customExportConditions: ["node"] } to get %p`, inNode.Path)
	}
	// The pattern must spare each node_modules on the way.
	var spared []string
	for _, rest := range strings.Split(tree.Rel(a.Project().Root, file), "node_modules/")[1:] {
		name, _ := manifest.SplitSpecifier(rest)
		spared = append(spared, name+"/")
	}
	a.edit(source.Span{}, "Have Jest transform it: transformIgnorePatterns: [%q], with a transform that takes JavaScript, such as babel-jest with @babel/preset-env",
		"/node_modules/(?!"+strings.Join(spared, "|")+")")
}

// fixesForSyntax is for one of the project's own files.
func fixesForSyntax(p trace.LoadProblem) []trace.Fix {
	var text string
	switch name := p.At.Text(); {
	case p.Code == "ESM_SYNTAX_IN_COMMONJS" && !strings.Contains(p.Message, "Jest"):
		text = `Rename the file to .mjs, or set "type": "module" in its package.json`
	case p.Code != "COMMONJS_IN_ESM":
		return nil
	case name == "__dirname" || name == "__filename":
		text = "Write import.meta." + name[2:] + " (Node 20.11 or later), or rename the file to .cjs"
	default:
		text = "Write import and export, or rename the file to .cjs"
	}
	return []trace.Fix{{Text: text}}
}
