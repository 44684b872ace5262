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
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// View is the Overview.
type View struct {
	state                                  *state.State
	field                                  *kit.Completer
	content                                *fyne.Container
	page                                   *kit.Page
	wash                                   *kit.Fill
	verdict, programsCaption, morePrograms *kit.List
	attention, programs, lists             *cards

	// Each part shows as soon as it is known.
	branch                       []kit.Row
	weights                      map[string]weight
	listing, comparing, weighing *job.Latest
	// profiles has the one that the project opened with, unless that is auto.
	profiles []string
	// unfolded counts what the user has asked to see of each list, by its title, beyond its start.
	unfolded map[string]int
	// stale is set after a change. The work waits until the view is in front, since it reads the whole project.
	stale bool
}

// New makes the view.
func New(s *state.State) *View {
	layer := container.NewWithoutLayout()
	v := &View{
		state: s, field: kit.NewCompleter("Type a specifier or a file and press Enter, or paste an error", layer, s.Dispatch),
		wash: kit.NewFill(look.Panel), verdict: kit.NewParagraph(), programsCaption: kit.NewParagraph(), morePrograms: kit.NewParagraph(),
		attention: newCards(420, true), programs: newCards(255, false), lists: newCards(340, true),
		listing: job.New(s.Dispatch), comparing: job.New(s.Dispatch), weighing: job.New(s.Dispatch),
	}
	v.field.OnEdit, v.field.OnSubmitted = func() {}, v.submit
	v.field.OnPaste = func(text string) {
		if len(strings.Fields(text)) > 2 {
			v.submit(text)
		}
	}
	v.page = kit.NewPage(0, kit.Band(v.wash, kit.Pad(12, 12, v.verdict)), kit.Pad(14, 16, kit.Column(
		v.attention.Container, kit.Pad(2, 0, v.programsCaption), v.programs.Container, v.morePrograms, kit.Pad(6, 0, v.lists.Container))))
	bar := container.NewBorder(nil, nil, nil, kit.NewPicker("Save", v.saveItems), v.field)
	v.content = container.NewStack(kit.Column(kit.Toolbar(bar), container.NewStack(kit.NewFill(look.Panel), v.page)), layer)
	s.ProjectChanged.Listen(func() {
		if !s.Project.Reloaded {
			v.branch, v.profiles, v.unfolded, v.weights = nil, s.Rules.NamedProfiles(), map[string]int{}, map[string]weight{}
		}
		v.outdate()
	})
	s.ProgramsChanged.Listen(func() {
		if !v.stale {
			v.show()
			v.weigh()
		}
	})
	s.ProblemsChanged.Listen(func() {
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
	v.listing.Cancel()
	v.weighing.Cancel()
	v.comparing.Cancel()
	v.stale = true
}

// Content is the view's widgets.
func (v *View) Content() fyne.CanvasObject { return v.content }

// Find gives the field the keyboard.
func (v *View) Find() { kit.FocusAll(v.state.Window.Canvas(), v.field) }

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
	project, referrers := v.state.Project, v.state.Referrers()
	query := v.state.Chosen().WithoutProgram().Query(state.Place{})
	if query.Profile = profile.Auto; len(v.profiles) > 0 {
		query.Profile = v.profiles[0]
	}
	v.show()
	v.weigh()
	v.listing.Run(func(context.Context) func() {
		candidates := slices.Concat(project.Resolver.Importable(query), referrers)
		return func() { v.field.SetCandidates(candidates) }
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

func (v *View) show() {
	verdict, wash := v.verdictRows()
	branch := v.branch
	if len(branch) == 1 {
		verdict, branch = append(verdict, branch...), nil
	}
	v.verdict.SetRows(verdict)
	v.wash.SetColor(wash)
	v.attention.set(v.attentionRows(), branch)
	v.showPrograms()
	v.lists.set(v.duplicateRows(), v.rangeRows(), v.toolingRows(), v.unreachedRows(), v.nestedRows())
	v.page.Relayout()
}
