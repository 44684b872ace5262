// Package json renders a report for other programs.
package json

import (
	"io"
	"slices"

	"github.com/mapview-app/mapview/diffview/internal/changes"
	"github.com/mapview-app/mapview/diffview/internal/outline"
	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
)

type jsonReport struct {
	Old               string           `json:"old"`
	New               string           `json:"new"`
	Profile           string           `json:"profile"`
	Verdict           string           `json:"verdict"`
	Counts            map[string]int   `json:"counts"`
	Unexamined        []jsonUnexamined `json:"unexamined"`
	UnexaminedImports []jsonUse        `json:"unexaminedImports"`
	Imports           []Import         `json:"imports"`
	Surfaces          []jsonSurface    `json:"surfaces"`
	Packages          jsonPackages     `json:"packages"`
	Map               changes.MapKind  `json:"map"`
	Mappings          []jsonMapping    `json:"mappings"`
	Notes             []string         `json:"notes,omitempty"`
	Projects          []string         `json:"projects,omitempty"`
	UsedMappings      []jsonMapping    `json:"usedMappings,omitempty"`
	Programs          []jsonProgram    `json:"programs,omitempty"`
	Doubts            []jsonDoubt      `json:"doubts,omitempty"`
	Accepted          []jsonAccepted   `json:"accepted,omitempty"`
	Checked           []string         `json:"checked,omitempty"`
	NotChecked        []string         `json:"notChecked,omitempty"`
	Remedies          []jsonRemedy     `json:"remedies,omitempty"`
	Caveat            string           `json:"caveat,omitempty"`
}

type jsonUnexamined struct {
	Package string `json:"package,omitempty"`
	File    string `json:"file,omitempty"`
	Reason  string `json:"reason"`
}

type jsonUse struct {
	File      string `json:"file"`
	Line      int    `json:"line"`
	Column    int    `json:"column"`
	Specifier string `json:"specifier"`
	// Written is left out for JavaScript's own kinds.
	Written script.ImportKind `json:"written,omitempty"`
	Mode    trace.Mode        `json:"mode"`
}

// Import is one changed import.
type Import struct {
	jsonUse
	Kind    changes.ImportKind `json:"kind"`
	Old     report.Answer      `json:"old"`
	New     report.Answer      `json:"new"`
	Parting jsonParting        `json:"parting"`
	Fixes   []report.Remark    `json:"fixes"`
	Because *jsonChange        `json:"because,omitempty"`
	Added   bool               `json:"added,omitempty"`
	Types   bool               `json:"types,omitempty"`
	Program string             `json:"program,omitempty"`
}

type jsonParting struct {
	Old *report.Step `json:"old"`
	New *report.Step `json:"new"`
}

type jsonSurface struct {
	Name  string              `json:"name"`
	Old   string              `json:"old"`
	New   string              `json:"new"`
	Kind  changes.SurfaceKind `json:"kind"`
	Text  string              `json:"text"`
	Items []string            `json:"items,omitempty"`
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
	Name    string              `json:"name"`
	Kind    changes.PackageKind `json:"kind"`
	Old     *jsonPackage        `json:"old"`
	New     *jsonPackage        `json:"new"`
	Cause   string              `json:"cause,omitempty"`
	Flags   []jsonFlag          `json:"flags,omitempty"`
	Project string              `json:"project,omitempty"`
}

type jsonFlag struct {
	Kind changes.FlagKind `json:"kind"`
	Text string           `json:"text"`
}

type jsonMapping struct {
	Scope      string  `json:"scope"`
	Specifier  string  `json:"specifier"`
	Old        *string `json:"old"`
	New        *string `json:"new"`
	Unexamined bool    `json:"unexamined,omitempty"`
	Used       bool    `json:"used,omitempty"`
	Condition  string  `json:"condition,omitempty"`
}

// Write writes the report for other programs.
func Write(r *changes.Report, w io.Writer) error {
	review := changes.ReviewOf(r)
	out := jsonReport{
		Old: r.Old.Label, New: r.New.Label, Profile: r.Query.Profile, Counts: r.Counts(), Map: r.Map, Notes: r.Notes, Projects: r.Projects,
		Unexamined: outline.Mapped(r.Unexamined, gapInJSON), UnexaminedImports: outline.Mapped(r.UnexaminedImports, useInJSON),
		Imports: outline.Mapped(r.Imports, ImportOf), Surfaces: outline.Mapped(r.Surfaces, surfaceInJSON), Mappings: mappingsInJSON(r.Scopes),
		UsedMappings: mappingsInJSON(review.Used), Programs: outline.Mapped(review.Programs, programInJSON), Doubts: outline.Mapped(review.Doubts, doubtInJSON),
		Accepted: outline.Mapped(review.Accepted, acceptedInJSON), Checked: review.Checked, NotChecked: review.NotChecked,
		Remedies: outline.Mapped(review.Remedies, remedyInJSON), Caveat: review.Caveat,
		Packages: jsonPackages{Added: []jsonPackage{}, Removed: []jsonPackage{}, Changes: []jsonChange{}},
	}
	out.Verdict, _ = r.Verdict()
	for _, change := range r.Packages {
		converted := changeInJSON(change)
		before, after := converted.Old, converted.New
		out.Packages.Changes = append(out.Packages.Changes, converted)
		if before != nil && after != nil && *before == *after {
			continue
		}
		if before != nil && (change.In != "" || !has(r.New.Graph, *before)) {
			out.Packages.Removed = append(out.Packages.Removed, *before)
		}
		if after != nil && (change.In != "" || !has(r.Old.Graph, *after)) {
			out.Packages.Added = append(out.Packages.Added, *after)
		}
	}
	return report.WriteJSON(w, out)
}

func has(g *graph.Graph, wanted jsonPackage) bool {
	return slices.ContainsFunc(g.Copies(wanted.Name), func(p *graph.Package) bool { return *packageInJSON(p) == wanted })
}

func gapInJSON(gap changes.Unexamined) jsonUnexamined {
	if gap.IsFile {
		return jsonUnexamined{File: gap.Package, Reason: gap.Reason}
	}
	return jsonUnexamined{Package: gap.Package, Reason: gap.Reason}
}

func useInJSON(use changes.Use) jsonUse {
	converted := jsonUse{File: use.File, Specifier: use.Specifier, Mode: use.Mode}
	if !use.Written.IsScript() {
		converted.Written = use.Written
	}
	if !use.At.IsZero() {
		converted.Line, converted.Column = use.At.Line(), use.At.Column()
	}
	return converted
}

func changeInJSON(change changes.PackageChange) jsonChange {
	return jsonChange{
		Name: change.Name(), Kind: change.Kind, Old: packageInJSON(change.Old), New: packageInJSON(change.New), Cause: change.Cause, Project: change.In,
		Flags: outline.Mapped(change.Flags, func(flag changes.Flag) jsonFlag { return jsonFlag(flag) }),
	}
}

// ImportOf converts a change.
func ImportOf(change changes.ImportChange) Import {
	converted := Import{
		jsonUse: useInJSON(change.Use), Kind: change.Kind, Old: answerInJSON(change.Old), New: answerInJSON(change.New),
		Parting: jsonParting{Old: stepInJSON(change.Old, change.OldStep), New: stepInJSON(change.New, change.NewStep)},
		Fixes:   report.FixesOf(change.New.Root, change.New.Fixes), Added: change.IsAdded, Types: changes.ExtentOf(&change).IsForTypes,
		Program: changes.ExtentOf(&change).OnlyIn,
	}
	if failure := change.LoadFailure(); failure != nil && change.Kind == changes.Broken {
		converted.Fixes = report.FixesOf(change.New.Root, failure.Fixes)
	}
	if change.Because != nil {
		converted.Because = new(changeInJSON(*change.Because))
	}
	return converted
}

func answerInJSON(t *trace.Trace) report.Answer {
	answer := report.AnswerOf(t.Result)
	if t.Load.Fails() {
		answer.Load = report.LoadOf(t.Root, &trace.Load{Outcome: t.Load.Outcome, Failures: t.Load.Failures})
	}
	return answer
}

func stepInJSON(t *trace.Trace, index int) *report.Step {
	if index < 0 {
		return nil
	}
	return new(report.StepOf(t.Root, t.Steps[index]))
}

func surfaceInJSON(change changes.SurfaceChange) jsonSurface {
	p := change.Package
	return jsonSurface{Name: p.Name(), Old: p.Old.Version, New: p.New.Version, Kind: change.Kind, Text: change.Text, Items: change.Items}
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
