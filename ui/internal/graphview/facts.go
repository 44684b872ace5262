package graphview

import (
	"cmp"
	"strconv"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/storepath"
)

// factRows are the head of the panel. Surface is nil while it is being resolved, and if there is none.
func factRows(project *state.Project, pkg *graph.Package, surface *resolve.Surface) []kit.Row {
	where := kit.Text("Its files are not installed.").In(look.Warn)
	_, inStore := storepath.Shorten(tree.Short(project.Root, pkg.Dir))
	switch {
	case project.ImportMap != "":
		where = kit.Code(cmp.Or(pkg.Resolved, "The top level of the map")).In(look.Muted)
	case pkg.Dir == project.Root:
		where = kit.Muted("The project's root")
	case project.Locked && !pkg.IsLocal():
		// Its folder is one that mapview lays out, and is not on disk.
		where = kit.Muted("Known from the lockfile, not from an install")
	case len(inStore) > 0:
		// Its path says no more than its name and version. The tooltip and the menu have it.
		where = kit.Muted("In the package manager's store")
	case pkg.Dir != "":
		where = kit.Code(tree.Short(project.Root, pkg.Dir)).In(look.Muted)
	}
	title := kit.Flex(kit.Headline(cmp.Or(pkg.Name, pkg.ID)), kit.Text("  "+pkg.Version))
	if copies := len(project.Graph.Copies(pkg.Name)); copies > 1 {
		title.Spans = append(title.Spans, kit.Text("   one of "+strconv.Itoa(copies)+" copies").In(look.Warn))
	}
	origin := string(pkg.Source)
	if project.ImportMap != "" && pkg.Source == graph.Workspace {
		origin = "scope"
	}
	if pkg.Patch != "" {
		origin += ", patched"
	}
	rows := []kit.Row{{Cells: []kit.Cell{title, kit.Aside(kit.Muted(origin))}}, {Cells: []kit.Cell{kit.Flex(where)}, Paths: inStore}}
	if pkg.Source == graph.Git || pkg.Source == graph.Tarball {
		rows = append(rows, kit.Line(kit.Code(pkg.Resolved).In(look.Muted)))
	}
	if project.ImportMap == "" && pkg.Dir != "" {
		rows = append(rows, formatRow(surface))
	}
	return rows
}

func formatRow(surface *resolve.Surface) kit.Row {
	if surface == nil {
		return kit.Line(kit.Muted("Format: unknown"))
	}
	var spans []kit.Span
	for _, mode := range []trace.Mode{trace.Import, trace.Require} {
		result := surface.Main[mode]
		format := kit.Text(cmp.Or(string(result.Format), "a file of unknown format"))
		if result.Failure.IsOpen() {
			format = kit.Text("? unknown").In(look.Warn)
		} else if result.Failure != nil {
			format = kit.Text("no entry")
		}
		spans = append(spans, kit.Muted(string(mode)+" gives "), format, kit.Text("    "))
	}
	return kit.Line(spans...)
}
