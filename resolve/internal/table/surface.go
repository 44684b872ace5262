package table

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/exports"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/specifiers"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Surface is what a package offers to whoever imports it: a table of subpath by condition.
type Surface struct {
	HasExports bool
	// Main is the answer for the package's name under each mode, with its format.
	Main    map[trace.Mode]trace.Result
	Columns []SurfaceColumn
	// Rows are sorted by subpath.
	Rows []SurfaceRow
}

// SurfaceColumn is a mode, with one further condition or none.
type SurfaceColumn struct {
	Mode      trace.Mode
	Condition string
}

func (c SurfaceColumn) String() string {
	if c.Condition == "" {
		return string(c.Mode)
	}
	return c.Condition
}

// SurfaceRow is one subpath, which may be a pattern, with a cell for each column.
type SurfaceRow struct {
	Subpath string
	Cells   []SurfaceCell
}

// SurfaceCell is a query and the file in the package that it leads to. File is empty if it fails.
type SurfaceCell struct {
	Query trace.Query
	File  string
}

// Row finds a subpath's row, which has no cells if the package does not list it.
func (s *Surface) Row(subpath string) SurfaceRow {
	if at, ok := slices.BinarySearchFunc(s.Rows, subpath, func(row SurfaceRow, subpath string) int { return strings.Compare(row.Subpath, subpath) }); ok {
		return s.Rows[at]
	}
	return SurfaceRow{}
}

// Into is the query for a subpath of a package, as one of its dependents would write it, or else the package itself.
func Into(p *graph.Package, subpath string, q trace.Query) trace.Query {
	q.Specifier, q.From = p.Name+subpath[1:], p.Dir+"/"
	if at := slices.IndexFunc(p.Dependents, func(edge *graph.Edge) bool { return edge.From.Dir != "" }); at >= 0 {
		q.Specifier, q.From = p.Dependents[at].Name+subpath[1:], p.Dependents[at].From.Dir+"/"
	}
	return q
}

// ConditionsOf lists the conditions that a package's "exports" names, besides the modes, "default" and "types".
func ConditionsOf(r *engine.Resolver, p *graph.Package) []string {
	m, _ := manifest.In(r.Project().Files.At(p.Dir))
	var conditions []string
	for _, way := range exports.Conditions(m.Field("exports")) {
		for _, condition := range way {
			if !slices.Contains([]string{"", "import", "require", "default"}, condition) && !strings.HasPrefix(condition, ".") &&
				!strings.HasPrefix(condition, "types") && !slices.Contains(conditions, condition) {
				conditions = append(conditions, condition)
			}
		}
	}
	return conditions
}

// SurfaceOf resolves each subpath of an installed package under both modes, and under import with each of the
// conditions that the query's profile does not have anyway.
func SurfaceOf(r *engine.Resolver, p *graph.Package, q trace.Query, conditions []string) (*Surface, error) {
	var state run.Run
	if err := r.Start(&state, q); err != nil {
		return nil, err
	}
	m, err := manifest.In(r.Project().Files.At(p.Dir))
	if err != nil {
		return nil, err
	}
	s := &Surface{HasExports: m.Field("exports").Kind() > jsondoc.Number, Main: map[trace.Mode]trace.Result{}}
	for _, mode := range []trace.Mode{trace.Import, trace.Require} {
		main := Into(p, ".", q)
		main.Mode, main.Format = mode, true
		s.Main[mode], s.Columns = r.Resolve(main), append(s.Columns, SurfaceColumn{Mode: mode})
	}
	for _, condition := range conditions {
		if !state.IsActive(condition) {
			s.Columns = append(s.Columns, SurfaceColumn{Mode: trace.Import, Condition: condition})
		}
	}
	q.Conditions = state.Conditions
	for _, subpath := range slices.Sorted(slices.Values(specifiers.Offered(".", m))) {
		s.Rows = append(s.Rows, surfaceRow(r, p, subpath, q, s.Columns))
	}
	return s, nil
}

func surfaceRow(r *engine.Resolver, p *graph.Package, subpath string, q trace.Query, columns []SurfaceColumn) SurfaceRow {
	row := SurfaceRow{Subpath: subpath, Cells: make([]SurfaceCell, len(columns))}
	for i, column := range columns {
		cell := &row.Cells[i]
		cell.Query = Into(p, subpath, q)
		cell.Query.Mode = column.Mode
		if column.Condition != "" {
			cell.Query.Conditions = append(slices.Clone(q.Conditions), column.Condition)
		}
		if entry := entriesFrom(r, path.Clean(cell.Query.From), cell.Query, []string{cell.Query.Specifier}, Entry{})[0]; entry.Path != "" {
			cell.File = tree.Rel(p.Dir, entry.Path)
		}
	}
	return row
}
