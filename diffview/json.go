package diffview

import (
	"io"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/resolve/report"
)

type jsonReport struct {
	Old        string           `json:"old"`
	New        string           `json:"new"`
	Profile    string           `json:"profile"`
	Unexamined []jsonUnexamined `json:"unexamined"`
	Packages   jsonPackages     `json:"packages"`
	Mappings   []jsonMapping    `json:"mappings"`
}

type jsonUnexamined struct {
	Package string `json:"package"`
	Reason  string `json:"reason"`
}

type jsonPackages struct {
	Added   []jsonPackage `json:"added"`
	Removed []jsonPackage `json:"removed"`
	Changes []jsonChange  `json:"changes"`
}

type jsonPackage struct {
	Name    string       `json:"name"`
	Version string       `json:"version"`
	Source  graph.Source `json:"source"`
}

type jsonChange struct {
	Name string       `json:"name"`
	Kind PackageKind  `json:"kind"`
	Old  *jsonPackage `json:"old"`
	New  *jsonPackage `json:"new"`
}

type jsonMapping struct {
	Scope      string  `json:"scope"`
	Specifier  string  `json:"specifier"`
	Old        *string `json:"old"`
	New        *string `json:"new"`
	Unexamined bool    `json:"unexamined,omitempty"`
}

// WriteJSON writes the report for other programs.
func (r *Report) WriteJSON(w io.Writer) error {
	out := jsonReport{
		Old: r.Old.Label, New: r.New.Label, Profile: r.Query.Profile,
		Unexamined: []jsonUnexamined{}, Mappings: []jsonMapping{},
		Packages: jsonPackages{Added: []jsonPackage{}, Removed: []jsonPackage{}, Changes: []jsonChange{}},
	}
	for _, gap := range r.Unexamined {
		out.Unexamined = append(out.Unexamined, jsonUnexamined(gap))
	}
	for _, change := range r.Packages {
		out.Packages.add(change)
	}
	for _, scope := range r.Scopes {
		for _, row := range scope.Rows {
			out.Mappings = append(out.Mappings, jsonMapping{Scope: scope.Name, Specifier: row.Specifier, Old: orNull(row.Old), New: orNull(row.New), Unexamined: row.Unexamined})
		}
	}
	return report.WriteJSON(w, out)
}

func (p *jsonPackages) add(change PackageChange) {
	before, after := packageInJSON(change.Old), packageInJSON(change.New)
	p.Changes = append(p.Changes, jsonChange{Name: change.Name(), Kind: change.Kind, Old: before, New: after})
	if before != nil && after != nil && *before == *after {
		return
	}
	if before != nil {
		p.Removed = append(p.Removed, *before)
	}
	if after != nil {
		p.Added = append(p.Added, *after)
	}
}

func packageInJSON(p *graph.Package) *jsonPackage {
	if p == nil {
		return nil
	}
	return &jsonPackage{Name: p.Name, Version: p.Version, Source: p.Source}
}

func orNull(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}
