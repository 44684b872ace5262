package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/exports"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/specifiers"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Declared lays out the "exports" or the "imports" of two versions of a manifest, with the same rows and columns.
// It looks for no file, so a target that a build makes counts. Its cells have no Query.
func Declared(r *engine.Resolver, before, after *manifest.Manifest, field string) (was, is *Surface) {
	var keys []string
	columns := []SurfaceColumn{{Mode: trace.Import}, {Mode: trace.Require}}
	for _, m := range []*manifest.Manifest{before, after} {
		if field == "imports" {
			keys = append(keys, m.Field(field).Keys()...)
		} else if m.Field(field) != nil {
			keys = append(keys, specifiers.Offered(".", m)...)
		}
		for _, way := range exports.Conditions(m.Field(field)) {
			if column := columnOf(way); !slices.Contains(columns, column) {
				columns = append(columns, column)
			}
		}
	}
	slices.Sort(keys)
	keys = slices.Compact(keys)
	return declared(r, before, field, keys, columns), declared(r, after, field, keys, columns)
}

// columnOf takes one way through a field's conditions, which may start with a key.
func columnOf(way []string) SurfaceColumn {
	column := SurfaceColumn{Mode: trace.Import}
	conditions := slices.DeleteFunc(slices.Clone(way), func(key string) bool { return strings.HasPrefix(key, ".") || strings.HasPrefix(key, "#") })
	if slices.Contains(conditions, string(trace.Require)) {
		column.Mode = trace.Require
	}
	if slices.ContainsFunc(conditions, func(condition string) bool { return condition != string(column.Mode) }) {
		column.Condition = strings.Join(conditions, " ")
	}
	return column
}

func declared(r *engine.Resolver, m *manifest.Manifest, field string, keys []string, columns []SurfaceColumn) *Surface {
	s := &Surface{HasExports: m.Field("exports") != nil, Columns: columns}
	if m.Field(field) == nil {
		return s
	}
	for _, key := range keys {
		row := SurfaceRow{Subpath: key}
		for _, column := range columns {
			row.Cells = append(row.Cells, SurfaceCell{File: declaredTarget(r, exports.Place{Manifest: m, Field: field, Request: key}, column)})
		}
		s.Rows = append(s.Rows, row)
	}
	return s
}

// declaredTarget is empty if the request leads nowhere. Only the column's conditions are active.
func declaredTarget(r *engine.Resolver, place exports.Place, column SurfaceColumn) string {
	conditions := strings.Fields(column.Condition)
	// The profile is built in.
	rules, _ := r.Profile(profile.Default)
	for _, condition := range rules.Conditions {
		if !slices.Contains(conditions, condition) {
			conditions = append(conditions, "!"+condition)
		}
	}
	var state run.Run
	if r.Start(&state, trace.Query{Specifier: place.Request, Profile: profile.Default, Mode: column.Mode, Conditions: conditions}) != nil {
		return ""
	}
	walk := exports.Walk{Run: &state, Place: place, Load: func(t exports.Target) (run.Found, *trace.Failure) {
		return run.Found{Path: cmp.Or(strings.TrimPrefix(t.Text, "./"), ".")}, nil
	}}
	found, _ := walk.Resolve()
	return found.Path
}
