package mappage

import (
	"cmp"
	"context"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/verdict"
)

// format is a kind of map. Its value is the name to show.
type format string

const (
	importMap    format = "Import map"
	packageMap   format = "Package map"
	importTable  format = "Table for import"
	requireTable format = "Table for require"
)

var formats = []format{importMap, packageMap, importTable, requireTable}

// suits reports whether a project can be shown in the format. A page has no packages and no require.
func (f format) suits(project *state.Project, query trace.Query) bool {
	return givenPath(project, query) == "" || f == importMap || f == importTable
}

// build reads files, so it belongs in the background.
func (f format) build(ctx context.Context, project *state.Project, query trace.Query, progress func(stage string)) (*sheet, error) {
	switch {
	case f == importMap && givenPath(project, query) != "":
		return givenMap(project, query)
	case f == importMap:
		return generatedMap(ctx, project, query, progress)
	case f == packageMap:
		return packageMapSheet(project)
	case f == requireTable:
		query.Mode = trace.Require
	}
	return tableSheet(ctx, project, query)
}

func packageMapSheet(project *state.Project) (*sheet, error) {
	layout, err := project.Layout()
	if err != nil {
		return nil, err
	}
	m, err := project.Resolver.PackageMap(project.Root)
	if err != nil {
		return nil, err
	}
	s := &sheet{about: "For Node: each package sees itself and what it declares"}
	s.writeJSON = func(w io.Writer, file string) error {
		placed, err := project.Resolver.PackageMap(folderOf(project, file))
		if err != nil {
			return err
		}
		return report.WriteJSON(w, placed)
	}
	s.warnOfLayout(project)
	for _, p := range layout.Packages {
		if p.Dir == "" {
			continue
		}
		id := resolve.MappedID(layout, p)
		mapped := m.Packages[id]
		scope := section{title: id, remark: mapped.URL}
		for _, name := range slices.Sorted(maps.Keys(mapped.Dependencies)) {
			row := entry{key: name, target: mapped.Dependencies[name], place: inside(project, p, name, trace.Import)}
			if row.target == id {
				row.remark = "itself"
			}
			scope.entries = append(scope.entries, row)
		}
		s.scopes = append(s.scopes, scope)
	}
	return s, nil
}

// folderOf is where a package map's URLs start. Node takes them from the map's real path; the demo is on no disk.
func folderOf(project *state.Project, file string) string {
	if project.Origin.Tree != tree.Disk() {
		return project.Root
	}
	if resolved := tree.RealPath(file); resolved != "" {
		return tree.Parent(resolved)
	}
	return tree.RealPath(tree.Parent(file))
}

func tableSheet(ctx context.Context, project *state.Project, query trace.Query) (*sheet, error) {
	table, err := project.Resolver.TableContext(ctx, query)
	if err != nil {
		return nil, err
	}
	s := &sheet{about: "What each scope can " + string(table.Query.Mode) + " under " + table.Query.Profile + with(query.Conditions)}
	s.writeJSON = func(w io.Writer, _ string) error { return report.WriteJSON(w, report.TableOf(project.Root, table)) }
	s.writeText = func(w io.Writer) error {
		_, err := io.WriteString(w, report.TableText(project.Root, table, report.Style{}))
		return err
	}
	unknown, open := section{title: unknownTitle}, 0
	for _, scope := range table.Scopes {
		shown := section{title: scope.Prefix, remark: scope.Package.Label()}
		if scope.Unexamined != nil {
			unknown.entries = append(unknown.entries, entry{key: shown.remark, target: whyUnknown(project, shown.remark, scope.Unexamined), ink: look.Muted})
		}
		for _, e := range scope.Entries {
			row := tableEntry(project, scope, e, query)
			row.place = inside(project, scope.Package, pattern(e.Specifier), table.Query.Mode)
			if givenPath(project, query) != "" {
				row.place.From = scope.From
			}
			shown.entries = append(shown.entries, row)
			if e.Failure.IsOpen() {
				open++
			}
		}
		if len(shown.entries) > 0 {
			s.scopes = append(s.scopes, shown)
		}
	}
	if open > 0 {
		s.warnings = append(s.warnings, "The answer is unknown for "+entries(open)+".")
	}
	unknown.warning = "The table lacks the exports of " + source.Count(len(unknown.entries), "package") + ", whose manifest could not be read."
	s.addFaults(unknown)
	return s, nil
}

func tableEntry(project *state.Project, scope resolve.Scope, e resolve.Entry, query trace.Query) entry {
	row := entry{key: e.Specifier, target: report.Destination(project.Root, e.Result), remark: string(e.Origin)}
	switch {
	case e.Failure.IsOpen() && e.Edge != nil && e.Edge.To != nil:
		row.target, row.ink = "? "+row.target+" file in "+e.Edge.To.Label(), look.Warn
	case e.Failure.IsOpen():
		row.target, row.ink = "? "+row.target, look.Warn
	case e.Failure != nil && verdict.OfEntry(project.Resolver, scope, e, query) == trace.NotBuilt:
		row.target, row.ink = "not built", look.Muted
	case e.Failure != nil:
		row.target, row.ink = "✗ "+row.target, look.Muted
	default:
		row.locate(project, e.Path)
	}
	return row
}

// locate names a target by its package and its file, if it is in a package.
func (e *entry) locate(project *state.Project, file string) {
	if owner, inside := project.Resolver.Owner(file); file != "" && owner != "" {
		e.owner, e.file = owner, cmp.Or(inside, "any file")
	}
}

// inside is the trace of an import in a package's folder.
func inside(project *state.Project, p *graph.Package, specifier string, mode trace.Mode) state.Place {
	place := state.Place{View: state.Trace, Specifier: specifier, Mode: mode}
	if p.Dir != project.Root {
		place.From = tree.Short(project.Root, p.Dir) + "/"
	}
	return place
}

// whyUnknown leaves out the clause that names the package, which its row does already.
func whyUnknown(project *state.Project, label string, err error) string {
	text := tree.ShortError(project.Root, err)
	if clause, cause, ok := strings.Cut(text, ": "); ok && strings.Contains(clause, " "+label+" ") {
		return cause
	}
	return text
}

func with(conditions []string) string {
	if len(conditions) == 0 {
		return ""
	}
	return ", with " + strings.Join(conditions, ", ")
}

func (s *sheet) addFaults(faults section) {
	if len(faults.entries) > 0 {
		s.faults = append(s.faults, faults)
	}
}

func (s *sheet) warnOfLayout(project *state.Project) {
	if project.Locked && !project.FixesLayout() {
		s.warnings = append(s.warnings, project.Manager+" chooses where packages go, so these addresses are mapview's own. For a map to load, install the project first.")
	}
}
