package check

import (
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Document is a report as JSON has it.
type Document struct {
	// Clean is true only if there is no problem and nothing went unchecked.
	Clean        bool                 `json:"clean"`
	Faults       int                  `json:"faults"`
	Unchecked    int                  `json:"unchecked"`
	Files        int                  `json:"files"`
	Guesses      int                  `json:"guesses"`
	Imports      int                  `json:"imports"`
	Expectations int                  `json:"expectations"`
	Profiles     []ProfileUse         `json:"profiles"`
	Findings     []DocumentFinding    `json:"findings"`
	OutOfRange   []DocumentRange      `json:"outOfRange,omitempty"`
	Twice        []report.LoadedTwice `json:"twice,omitempty"`
	Nested       []string             `json:"nested,omitempty"`
}

// DocumentRange is a version outside the range that its dependent declares.
type DocumentRange struct {
	Dependent string     `json:"dependent"`
	Name      string     `json:"name"`
	Kind      graph.Kind `json:"kind"`
	Range     string     `json:"range"`
	Version   string     `json:"version"`
}

// DocumentFinding is a finding as JSON has it.
type DocumentFinding struct {
	Kind      Kind       `json:"kind"`
	File      string     `json:"file"`
	Line      int        `json:"line,omitempty"`
	Column    int        `json:"column,omitempty"`
	Specifier string     `json:"specifier,omitempty"`
	Mode      trace.Mode `json:"mode,omitempty"`
	Package   string     `json:"package,omitempty"`
	Profiles  []string   `json:"profiles,omitempty"`
	Program   string     `json:"program,omitempty"`
	Project   string     `json:"project,omitempty"`
	Code      string     `json:"code,omitempty"`
	Cause     string     `json:"cause"`
	// Doubt says what is not known of a doubt, and how to settle it.
	Doubt string          `json:"doubt,omitempty"`
	Fixes []report.Remark `json:"fixes"`
	Load  *report.Load    `json:"load,omitempty"`
}

// Document makes the report ready for JSON.
func (r *Report) Document() Document {
	d := Document{
		Clean: len(r.Findings) == 0, Faults: r.Faults(), Unchecked: r.Unchecked(), Files: r.Files, Guesses: r.Guesses, Imports: r.Imports,
		Expectations: r.Expectations, Profiles: append([]ProfileUse{}, r.Profiles...), Findings: make([]DocumentFinding, len(r.Findings)),
	}
	d.Twice, d.Nested = report.TwiceOf(r.Root, r.Twice), r.Nested
	for i, f := range r.Findings {
		d.Findings[i] = DocumentFinding{
			Kind: f.Kind, File: f.File, Specifier: f.Query.Specifier, Mode: f.Query.Mode, Package: f.Package,
			Profiles: f.Profiles, Program: f.Program, Project: f.Project, Code: f.Code, Cause: f.Cause, Fixes: report.FixesOf(r.Root, f.Fixes),
		}
		if f.Kind == Doubt {
			d.Findings[i].Doubt = f.Verdict.Reason + ". " + f.Verdict.Settle
		}
		if f.Kind == Unloadable {
			d.Findings[i].Load = report.LoadOf(r.Root, &trace.Load{Outcome: trace.LoadFails, Failures: []trace.LoadProblem{*f.Load}})
		}
		if !f.At.IsZero() {
			d.Findings[i].Line, d.Findings[i].Column = f.At.Line(), f.At.Column()
		}
	}
	for _, e := range r.OutOfRange {
		d.OutOfRange = append(d.OutOfRange, DocumentRange{Dependent: e.From.Label(), Name: e.Name, Kind: e.Kind, Range: e.Range, Version: e.To.Version})
	}
	return d
}
