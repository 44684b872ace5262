// Package overview is the first screen: what the project is, and what is wrong with it.
package overview

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/mapview-app/mapview/diffview"
	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/check"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// View is the Overview.
type View struct {
	state           *state.State
	field           *kit.Completer
	problems, facts *kit.List
	content         *fyne.Container

	// Each part shows as soon as it is known.
	imports, branch     []kit.Row
	checking, comparing *job.Latest
	// profiles has the one that the project opened with, unless that is auto.
	// One that is picked for a trace would fail every file of another tool.
	profiles []string
	// unfolded counts what the user has asked to see of each list, beyond its start.
	unfolded map[list]int
	// stale is set after a change. The work waits until the view is in front, since it reads the whole project.
	stale bool
}

// New makes the view.
func New(s *state.State) *View {
	layer := container.NewWithoutLayout()
	v := &View{
		state: s, field: kit.NewCompleter("Type a specifier or a file and press Enter, or paste an error", layer, s.Dispatch),
		problems: kit.NewList(), facts: kit.NewList(), checking: job.New(s.Dispatch), comparing: job.New(s.Dispatch),
	}
	v.problems.Wrap, v.facts.Wrap = true, true
	v.field.OnEdit, v.field.OnSubmitted = func() {}, v.submit
	v.field.OnPaste = func(text string) {
		if len(strings.Fields(text)) > 2 {
			v.submit(text)
		}
	}
	v.content = container.NewStack(kit.Column(kit.Toolbar(v.field), kit.Split(0.5, v.problems, v.facts)), layer)
	s.ProjectChanged.Listen(func() {
		if !s.Project.Reloaded {
			v.imports, v.branch, v.profiles, v.unfolded = nil, nil, s.Rules.NamedProfiles(), map[list]int{}
		}
		v.outdate()
	})
	s.ProgramsChanged.Listen(func() {
		if !v.stale {
			v.show()
		}
	})
	s.RulesChanged.Listen(func() {
		if v.outdate(); s.Place.View == state.Overview && s.Project != nil {
			v.examine()
		}
	})
	return v
}

func (v *View) outdate() {
	v.checking.Cancel()
	v.comparing.Cancel()
	v.stale = true
}

// Content is the view's widgets.
func (v *View) Content() fyne.CanvasObject { return v.content }

// Visit brings the view up to date.
func (v *View) Visit(state.Place) {
	if v.stale {
		v.examine()
	}
	v.state.Window.Canvas().Focus(v.field)
}

func (v *View) submit(text string) {
	file := resolve.PastedReferrer(text)
	place := state.Place{View: state.Trace, Pasted: text}
	if strings.TrimSpace(text) == "" {
		return
	} else if strings.HasSuffix(text, file) && slices.Contains(v.state.Referrers(), file) {
		place = state.Place{View: state.Trace, From: file}
	}
	v.field.Fill("")
	v.state.Go(place)
}

func (v *View) examine() {
	v.stale = false
	project, options, referrers := v.state.Project, v.state.Rules.CheckOptions(v.profiles), v.state.Referrers()
	query := options.Query
	if query.Profile = profile.Auto; len(v.profiles) > 0 {
		query.Profile = v.profiles[0]
	}
	v.show()
	v.checking.Run(func(ctx context.Context) func() {
		candidates := slices.Concat(project.Resolver.Importable(query), referrers)
		v.checking.Post(ctx, func() { v.field.SetCandidates(candidates) })
		// Resolving takes a moment, and loading may take some seconds.
		resolving := options
		resolving.Load = false
		report, err := v.state.Check(ctx, project, resolving)
		if err == nil {
			resolved := report
			v.checking.Post(ctx, func() { v.showCheck(resolved, resolving, nil) })
			report, err = v.state.Check(ctx, project, options)
		}
		return func() { v.showCheck(report, options, err) }
	})
	if project.ImportMap != "" || project.Origin.Earlier == "" && len(project.Refs)+len(project.Commits) == 0 {
		return
	}
	v.comparing.Run(func(ctx context.Context) func() {
		var report *diffview.Report
		before, after, err := diffview.Sides(model.Folder{Tree: project.Origin.Tree, Path: project.Root}, project.Origin.Earlier, project.Origin.Revision)
		if err == nil {
			report, err = diffview.Compare(ctx, before, after, diffview.Options{Query: query, Fetch: project.Downloads})
		}
		return func() {
			v.branch = v.branchRows(report, err)
			v.show()
		}
	})
}

func (v *View) showCheck(report *check.Report, options check.Options, err error) {
	v.imports = v.importRows(report, options, err)
	v.show()
}

func (v *View) show() {
	imports := v.imports
	if imports == nil {
		imports = section("Imports", "", kit.Line(kit.Muted("Checking…")))
	}
	v.problems.Replace(slices.Concat(imports, v.branch, v.duplicateRows(), v.rangeRows()))
	v.facts.Replace(slices.Concat(v.projectRows(), v.programRows(), v.unreachedRows(), v.nestedRows()))
}
