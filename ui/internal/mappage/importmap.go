package mappage

import (
	"cmp"
	"context"
	"io"
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/importmap"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// givenPath is the import map that the project is or was opened with, if there is one.
func givenPath(project *state.Project, query trace.Query) string {
	return cmp.Or(query.ImportMap, project.ImportMap)
}

// givenMap is the map of a project that is a page or an import map.
func givenMap(project *state.Project, query trace.Query) (*sheet, error) {
	m, err := project.Resolver.ImportMap(trace.Query{ImportMap: query.ImportMap, BaseURL: query.BaseURL})
	if err != nil {
		return nil, err
	}
	s := importMapSheet(m, func(scope *importmap.Scope, e *importmap.Entry) state.Place {
		return state.Place{View: state.Trace, Specifier: pattern(e.Key), From: scope.Prefix}
	})
	s.about = "The import map of " + tree.Short(project.Root, givenPath(project, query)) + ", in normal form"
	dropped := section{title: "Dropped or blocked", warning: "A browser warns of " + entries(len(m.Warnings)) + " in this map."}
	for _, warning := range m.Warnings {
		place := cmp.Or(report.Place(project.Root, warning.Span), tree.Short(project.Root, warning.Path))
		dropped.entries = append(dropped.entries, entry{key: place, target: warning.Cause, ink: look.Ink})
	}
	s.addFaults(dropped)
	return s, nil
}

func generatedMap(ctx context.Context, project *state.Project, query trace.Query, progress func(stage string)) (*sheet, error) {
	generated, err := project.Resolver.GenerateImportMapContext(ctx, query)
	if err != nil {
		return nil, err
	}
	layout, err := project.Layout()
	if err != nil {
		return nil, err
	}
	// An entry that blocks has no file to go by, so it takes the referrer of the package's other entries.
	topLevel := map[string]*graph.Package{}
	for key, e := range generated.Imports.Entries {
		if name, _ := manifest.SplitSpecifier(key); e.Address != "" && (topLevel[name] == nil || key == name) {
			topLevel[name] = packageAt(project, generated.Map, e.Address)
		}
	}
	s := importMapSheet(generated.Map, func(scope *importmap.Scope, e *importmap.Entry) state.Place {
		if scope.Prefix != "" {
			return unbundled(project, packageAt(project, generated.Map, scope.Prefix), e.Key)
		}
		name, _ := manifest.SplitSpecifier(e.Key)
		return unbundled(project, cmp.Or(importer(topLevel[name], name), layout.Root()), e.Key)
	})
	s.about = "For a browser, with the project's root served at " + generated.BaseURL + with(query.Conditions)
	s.warnOfLayout(project)
	for i, scope := range generated.All() {
		if p := packageAt(project, generated.Map, scope.Prefix); p != nil {
			s.scopes[i].remark = p.Label()
		}
		for j, e := range scope.Sorted() {
			if file := fileAt(project, generated.Map, e.Address); strings.HasSuffix(e.Address, "/") {
				s.scopes[i].entries[j].locate(project, file+"/*")
			} else {
				s.scopes[i].entries[j].locate(project, file)
			}
		}
	}
	s.scopes = slices.DeleteFunc(s.scopes, func(scope section) bool { return len(scope.entries) == 0 })

	unknown := section{
		title:   unknownTitle,
		warning: "The map lacks " + source.Count(len(generated.Unknown), "package") + ", which are not installed or cached.",
	}
	for _, label := range slices.Sorted(maps.Keys(generated.Unknown)) {
		name, _ := graph.SplitLabel(label)
		unknown.entries = append(unknown.entries, entry{
			key: label, target: whyUnknown(project, label, generated.Unknown[label]), ink: look.Muted,
			place: unbundled(project, importer(labelled(layout, label), name), name),
		})
	}
	s.addFaults(unknown)
	progress("Finding what a browser cannot load")
	list, err := project.Resolver.UnloadableContext(ctx, generated)
	if err != nil {
		return nil, err
	}
	s.addFaults(unloadable(project, layout, list))
	return s, nil
}

func unloadable(project *state.Project, layout *graph.Graph, list []resolve.Unloadable) section {
	faults := section{title: "A browser cannot load", warning: "A browser cannot load " + source.Count(len(list), "package") + " in the map without a build."}
	for _, u := range list {
		faults.entries = append(faults.entries, entry{
			key: u.Package, target: u.Reason, ink: look.Ink,
			place: unbundled(project, importer(labelled(layout, u.Package), u.Specifier), u.Specifier),
		})
	}
	return faults
}

func importMapSheet(m *importmap.Map, place func(*importmap.Scope, *importmap.Entry) state.Place) *sheet {
	s := &sheet{writeJSON: func(w io.Writer, _ string) error { return report.WriteJSON(w, m.Document()) }}
	short := func(href string) string {
		if strings.HasPrefix(href, "file:") {
			return m.Short(href)
		}
		return href
	}
	for _, scope := range m.All() {
		shown := section{title: cmp.Or(short(scope.Prefix), "Top level")}
		for _, e := range scope.Sorted() {
			row := entry{key: short(e.Key), target: short(e.Address), place: place(scope, e)}
			if e.Address == "" {
				row.target, row.ink = strings.TrimSuffix("blocked: "+e.Blocked, ": "), look.Muted
			}
			if e.Implied {
				row.remark = "implied"
			}
			shown.entries = append(shown.entries, row)
		}
		s.scopes = append(s.scopes, shown)
	}
	return s
}

// pattern writes a key that maps a prefix as the table would.
func pattern(key string) string {
	if strings.HasSuffix(key, "/") {
		return key + "*"
	}
	return key
}

// unbundled is the trace that explains a key of a generated map. It is nowhere if no package imports the key.
func unbundled(project *state.Project, from *graph.Package, key string) state.Place {
	if from == nil {
		return state.Place{}
	}
	place := inside(project, from, pattern(key), trace.Import)
	place.Profile = profile.Unbundled
	return place
}

// fileAt is the path of an address of a generated map. It is empty for none.
func fileAt(project *state.Project, m *importmap.Map, address string) string {
	file, err := url.PathUnescape(strings.TrimSuffix(strings.TrimPrefix(address, m.BaseURL), "/"))
	if err != nil || address == "" {
		return ""
	}
	return tree.Join(project.Root, file)
}

// packageAt finds the package that holds an address of a generated map.
func packageAt(project *state.Project, m *importmap.Map, address string) *graph.Package {
	file := fileAt(project, m, address)
	if file == "" {
		return nil
	}
	for dir := range tree.Upward(file) {
		if p := project.PackageAt(dir); p != nil {
			return p
		}
	}
	return nil
}

// importer finds a package that reaches p by a name, the root if it does. The top level holds packages that the root cannot see.
func importer(p *graph.Package, name string) *graph.Package {
	if p == nil {
		return nil
	}
	var first *graph.Package
	for _, edge := range p.Dependents {
		if edge.Name == name && edge.From.Dir != "" && (first == nil || edge.From.Index < first.Index) {
			first = edge.From
		}
	}
	return cmp.Or(first, p)
}

func labelled(layout *graph.Graph, label string) *graph.Package {
	name, _ := graph.SplitLabel(label)
	for _, p := range layout.Copies(name) {
		if p.Label() == label && p.Dir != "" {
			return p
		}
	}
	return nil
}
