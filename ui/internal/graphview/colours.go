package graphview

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"sync"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// colouring is a fact that colours the cards. Its value is the words to show.
type colouring string

const (
	byProblems   colouring = "Problems"
	byDuplicates colouring = "Duplicates"
	byFormat     colouring = "Module format"
	bySize       colouring = "Size"
)

func (v *View) colourItems() (items []*fyne.MenuItem) {
	for _, c := range []colouring{byDuplicates, byProblems, byFormat, bySize} {
		items = append(items, kit.Choice(string(c), c == v.colouring, func() { v.setColouring(c) }))
	}
	return items
}

func (v *View) setColouring(c colouring) {
	v.colouring = c
	project := v.state.Project
	if project.Graph == nil {
		return
	}
	var chosen diagram.Colouring
	switch c {
	case byDuplicates:
		chosen = diagram.ByDuplicates(v.canvas.Graph(), project.Graph)
	case byProblems:
		chosen = asInstalled(project, problems(project, v.state.Problems))
	case byFormat:
		chosen = asInstalled(project, formats(project, v.state.Rules.WithoutProgram().Query(state.Place{})))
	case bySize:
		chosen = asInstalled(project, sizes(project))
	}
	v.canvas.SetColouring(chosen)
}

// asInstalled asks a colouring about the project's own packages, of which a program's graph has copies.
func asInstalled(project *state.Project, c diagram.Colouring) diagram.Colouring {
	tag := c.Tag
	c.Tag = func(packages []*graph.Package) diagram.Tag {
		installed := make([]*graph.Package, len(packages))
		for i, p := range packages {
			installed[i] = cmp.Or(project.Graph.ByID(p.ID), p)
		}
		return tag(installed)
	}
	return c
}

// commonest tags a fold as the most of its packages are, and says how many those are.
func commonest(tag func(*graph.Package) diagram.Tag) func([]*graph.Package) diagram.Tag {
	return func(packages []*graph.Package) (best diagram.Tag) {
		counts := map[diagram.Tag]int{}
		for _, p := range packages {
			if found := tag(p); found.Word != "" {
				if counts[found]++; counts[found] > counts[best] {
					best = found
				}
			}
		}
		if best.Word != "" && len(packages) > 1 {
			best.Word = strconv.Itoa(counts[best]) + " " + best.Word
		}
		return best
	}
}

func outOfRange(p *graph.Package) diagram.Tag {
	if slices.ContainsFunc(p.Dependents, (*graph.Edge).IsOutOfRange) {
		return diagram.Tag{Word: "out of range"}
	}
	return diagram.Tag{}
}

// faultsByPackage counts each fault for the workspace that has it, and for the dependency that its import names.
func faultsByPackage(project *state.Project, checked *check.Report) map[*graph.Package]int {
	counts := map[*graph.Package]int{}
	for _, f := range checked.Findings {
		if !f.Kind.IsFault() {
			continue
		}
		workspace := project.WorkspaceOf(f.File)
		counts[workspace]++
		name, _ := manifest.SplitSpecifier(f.Query.Specifier)
		if edge := workspace.Edge(name); edge != nil && edge.To != nil && edge.To.Source != graph.Workspace && f.Project == "" {
			counts[edge.To]++
		}
	}
	return counts
}

// problems colours by the window's check, which is nil until it has run.
func problems(project *state.Project, checked *state.Problems) diagram.Colouring {
	var counts map[*graph.Package]int
	if checked != nil && checked.Report != nil {
		counts = faultsByPackage(project, checked.Report)
	}
	versions := commonest(outOfRange)
	return diagram.Colouring{
		Legend: []diagram.Tag{
			{Word: "imports in it, or of it, that fail or do not load", Tone: diagram.Bad},
			{Word: "outside a dependent's range, or not checked"},
		},
		Tag: func(packages []*graph.Package) diagram.Tag {
			var count int
			for _, p := range packages {
				count += counts[p]
			}
			if counts == nil && packages[0].IsLocal() {
				return diagram.Tag{Word: "? not checked"}
			} else if count > 0 {
				return diagram.Tag{Word: source.Count(count, "problem"), Tone: diagram.Bad}
			}
			return versions(packages)
		},
	}
}

func formats(project *state.Project, query trace.Query) diagram.Colouring {
	esm, commonJS := diagram.Tag{Word: "ESM", Tone: diagram.Good}, diagram.Tag{Word: "CommonJS"}
	dual := diagram.Tag{Word: "dual", Tone: diagram.Accent}
	// Formats are Node's, whichever tool builds the project.
	query.Profile, _ = project.Resolver.DefaultProfile()
	query.Format = true
	return diagram.Colouring{
		Legend: []diagram.Tag{{Word: "ES modules only", Tone: esm.Tone}, {Word: "CommonJS only"}, {Word: "both formats", Tone: dual.Tone}},
		Tag: commonest(func(p *graph.Package) diagram.Tag {
			var isModule, isCommonJS bool
			for _, mode := range []trace.Mode{trace.Import, trace.Require} {
				if q := query; p.Dir != "" && p.Name != "" {
					q.Mode = mode
					format := project.Resolver.Resolve(resolve.Into(p, ".", q)).Format
					isModule, isCommonJS = isModule || format.IsModule(), isCommonJS || format.IsCommonJS()
				}
			}
			return map[[2]bool]diagram.Tag{{true, false}: esm, {false, true}: commonJS, {true, true}: dual}[[2]bool{isModule, isCommonJS}]
		}),
	}
}

func sizes(project *state.Project) diagram.Colouring {
	const large, huge = 1e6, 10e6
	// Each selection lays the cards out again.
	var known sync.Map
	return diagram.Colouring{
		Legend: []diagram.Tag{
			{Word: "own files under 1 MB", Tone: diagram.Good}, {Word: "1 to 10 MB"}, {Word: "10 MB or more", Tone: diagram.Bad},
		},
		Tag: func(packages []*graph.Package) diagram.Tag {
			var total int64
			for _, p := range packages {
				bytesOf := func() (int64, error) { return project.BytesOf(context.Background(), p) }
				measure, _ := known.LoadOrStore(p, sync.OnceValues(bytesOf))
				size, err := measure.(func() (int64, error))()
				if total += size; err != nil {
					return diagram.Tag{}
				}
			}
			tag := diagram.Tag{Word: report.ByteSize(int(total)), Tone: diagram.Good}
			if total >= huge {
				tag.Tone = diagram.Bad
			} else if total >= large {
				tag.Tone = diagram.Warning
			}
			return tag
		},
	}
}
