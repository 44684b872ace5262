package graphview

import (
	"context"
	"errors"
	"reflect"
	"slices"

	"fyne.io/fyne/v2"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/programview"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// mostPrograms keeps the picker within the window.
const mostPrograms = 16

// bundle is what the picked program loads. It is zero while none is picked.
type bundle struct {
	name string
	// project and query are what was asked.
	project *state.Project
	query   trace.Query
	// program is nil until the first answer, and after a failure.
	program   *diagram.Program
	isLoading bool
	failure   string
	// isGuess is for a tool that has no exact profile.
	isGuess bool
	// lacksPackages reports that a download would let more imports be followed.
	lacksPackages bool
}

func (v *View) programItems() []*fyne.MenuItem {
	pick := func(name string) {
		rules := v.state.Rules
		rules.Profile, rules.Program = profile.Auto, name
		v.state.SetRules(rules)
		v.followProgram()
	}
	picked := v.state.Rules.Program
	items := []*fyne.MenuItem{kit.Choice("All that is declared", picked == "", func() {
		v.state.SetRules(v.state.Rules.WithoutProgram())
		v.followProgram()
	}), fyne.NewMenuItemSeparator()}
	// A type checker loads nothing.
	programs := slices.DeleteFunc(slices.Clone(v.state.KnownPrograms()), func(p trace.Program) bool { return p.Role == trace.Checks })
	items = append(items, programview.ForemostChoices(programs, mostPrograms, picked, pick)...)
	switch {
	case v.state.Programs == nil:
		items = append(items, &fyne.MenuItem{Label: "Finding the programs…", Disabled: true})
	case len(programs) == 0:
		items = append(items, &fyne.MenuItem{Label: "No program was found", Disabled: true})
	}
	return items
}

// followProgram draws what the picked program loads, or the whole project if none is picked.
func (v *View) followProgram() {
	project, query := v.state.Project, v.state.Rules.Query(state.Place{})
	switch {
	case query.Program == "" && v.bundle.name == "", project == v.bundle.project && reflect.DeepEqual(query, v.bundle.query):
		return
	case query.Program == "":
		v.loading.Cancel()
		v.showBundle(bundle{})
		return
	}
	asked := bundle{name: query.Program, project: project, query: query}
	v.bundle.name, v.bundle.project, v.bundle.query, v.bundle.isLoading = asked.name, project, query, true
	v.labelProgramPicker()
	v.describe()
	v.loading.Run(func(ctx context.Context) func() {
		found := asked.followed(ctx)
		return func() { v.showBundle(found) }
	})
}

// followed reads all that the program loads, so it belongs in the background.
func (b bundle) followed(ctx context.Context) bundle {
	load, crossings, err := b.project.Loader.Crossings(ctx, b.query)
	if err != nil {
		b.failure = tree.ShortError(b.project.Root, err)
		return b
	}
	if len(load.Packages) == 0 {
		b.failure = "It starts at no script or page."
		return b
	}
	described, _ := b.project.Resolver.Program(b.name)
	b.program, b.isGuess = diagram.ProgramOf(b.name, b.project.Graph, load, crossings), described.Approximate
	b.lacksPackages = slices.ContainsFunc(load.Unread, func(p trace.LoadProblem) bool {
		_, isUnavailable := errors.AsType[*tree.UnavailableError](p.Err)
		return isUnavailable
	})
	return b
}

func (v *View) showBundle(b bundle) {
	g, isAnother := v.state.Project.Graph, b.name != v.shownProgram
	if b.program != nil {
		g = b.program.Graph
	}
	v.bundle, v.shownProgram, v.panel.program = b, b.name, b.program
	v.listsUnfollowed = false
	v.canvas.Reload(g, b.program)
	v.setColouring(v.colouring)
	shown := v.installed(v.panel.shown)
	if isAnother {
		f := v.canvas.Filter()
		f.Without = nil
		v.canvas.SetFilter(f)
		v.canvas.Select(v.drawn(shown))
	}
	if isAnother && b.program != nil {
		// Whoever picks a program wants to know why it loads a package.
		v.panel.tab = usesTab
	}
	v.inspect(shown)
	v.labelProgramPicker()
	v.describe()
}

func (v *View) labelProgramPicker() {
	const mostRunes = 22
	label := "Program"
	if name := []rune(source.Printable(v.bundle.name)); len(name) > mostRunes {
		label = "…" + string(name[len(name)-mostRunes:])
	} else if len(name) > 0 {
		label += ": " + string(name)
	}
	v.programPicker.SetText(label)
	v.tools.Refresh()
}

// spans are the program's part of the status line.
func (b bundle) spans() (spans []kit.Span) {
	switch {
	case b.name == "":
		return nil
	case b.isLoading:
		return []kit.Span{kit.Text("  Following " + b.name + "…")}
	case b.program == nil:
		return []kit.Span{kit.Text("  ? " + b.name + " cannot be drawn, so this is all that is declared. " + b.failure).In(look.Warn)}
	}
	if b.isGuess {
		spans = append(spans, kit.Strong("  ? A guess: the tool has no exact profile.").In(look.Warn))
	}
	bytes, lazy := b.program.Size(b.program.Graph.Packages...)
	size := "  " + report.ByteSize(bytes-lazy) + " eager"
	if lazy > 0 {
		size += " and " + report.ByteSize(lazy) + " lazy"
	}
	return append(spans, kit.Text(size), kit.Muted(", before tree shaking and minifying"))
}
