package changes

import (
	"cmp"

	"github.com/mapview-app/mapview/model"
	"github.com/pelletier/go-toml/v2"
)

// UnexaminedKind is the name under which gaps are counted, and SurfaceCount that of all changes to exports.
const (
	UnexaminedKind = "unexamined"
	SurfaceCount   = "surface"
)

// Accepted is a finding that mapview.toml accepts, and that so fails no gate but its own.
type Accepted struct {
	// Package is a name and version, and Kind is a name that --fail-on takes.
	Package, Kind string
	// Finding is what was found, and Reason is the project's.
	Finding, Reason string
}

// LabelOf is the name and version by which a finding about the package is accepted.
func LabelOf(c PackageChange) string { return cmp.Or(c.New, c.Old).Label() }

// InTOML is an entry as mapview.toml has it.
func InTOML(entry model.Acceptance) string {
	// Strings always encode.
	text, _ := toml.Marshal(map[string][]model.Acceptance{"accept": {entry}})
	return string(text)
}
