package published

import (
	"io"
	"slices"

	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

type document struct {
	// Clean is true only if there is no problem and nothing went unchecked.
	Clean     bool              `json:"clean"`
	Faults    int               `json:"faults"`
	Unchecked int               `json:"unchecked"`
	Packages  []documentPackage `json:"packages"`
}

type documentPackage struct {
	Name     string            `json:"name"`
	Version  string            `json:"version,omitempty"`
	Path     string            `json:"path"`
	Manager  string            `json:"manager,omitempty"`
	NotBuilt string            `json:"notBuilt,omitempty"`
	Files    []string          `json:"files"`
	Entries  []documentEntry   `json:"entries"`
	Findings []documentFinding `json:"findings"`
}

type documentEntry struct {
	Name    string         `json:"name"`
	Pattern string         `json:"pattern,omitempty"`
	Results []documentCell `json:"results"`
}

type documentCell struct {
	Column
	Status trace.Status `json:"status"`
	File   string       `json:"file,omitempty"`
	Format trace.Format `json:"format,omitempty"`
	Reason string       `json:"reason,omitempty"`
	// Findings are places in the package's list.
	Findings []int `json:"findings,omitempty"`
}

type documentFinding struct {
	Kind     Kind          `json:"kind"`
	Level    string        `json:"level"`
	File     string        `json:"file"`
	Line     int           `json:"line,omitempty"`
	Column   int           `json:"column,omitempty"`
	Code     string        `json:"code,omitempty"`
	Cause    string        `json:"cause"`
	Entries  []string      `json:"entries,omitempty"`
	Profiles []string      `json:"profiles,omitempty"`
	Chain    []string      `json:"chain,omitempty"`
	Fixes    []documentFix `json:"fixes"`
}

type documentFix struct {
	Text string `json:"text"`
}

// WriteJSON writes the whole report.
func (r *Report) WriteJSON(w io.Writer) error {
	d := document{Faults: r.Count(trace.Fault), Unchecked: r.Count(trace.Doubt) + r.Count(trace.Unanswered) + r.Count(trace.NotBuilt)}
	for _, p := range r.Packages {
		if d.Packages = append(d.Packages, p.document()); p.Unbuilt != "" {
			d.Unchecked++
		}
	}
	d.Clean = d.Faults+d.Unchecked == 0
	return report.WriteJSON(w, d)
}

func (p *Package) document() documentPackage {
	d := documentPackage{
		Name: p.Name, Version: p.Version, Path: p.Dir, Manager: p.Manager, NotBuilt: p.Unbuilt,
		Files: append([]string{}, p.Files...), Entries: []documentEntry{}, Findings: []documentFinding{},
	}
	for _, row := range p.Rows {
		e := documentEntry{Name: row.Name, Pattern: row.Pattern}
		for i, cell := range row.Cells {
			result := documentCell{Column: p.Columns[i], Status: cell.Status, File: cell.File, Format: cell.Format, Reason: cell.Reason}
			for _, f := range cell.Findings {
				result.Findings = append(result.Findings, slices.Index(p.Findings, f))
			}
			e.Results = append(e.Results, result)
		}
		d.Entries = append(d.Entries, e)
	}
	for _, f := range p.Findings {
		d.Findings = append(d.Findings, f.document())
	}
	return d
}

func (f *Finding) document() documentFinding {
	d := documentFinding{
		Kind: f.Kind, Level: f.Level(), File: f.File, Code: f.Code, Cause: f.Cause,
		Entries: f.Entries, Profiles: f.Profiles, Chain: f.Chain, Fixes: []documentFix{},
	}
	if !f.At.IsZero() {
		d.Line, d.Column = f.At.Line(), f.At.Column()
	}
	for _, fix := range f.Fixes {
		d.Fixes = append(d.Fixes, documentFix{fix.Text})
	}
	return d
}
