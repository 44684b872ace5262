// Package traceview is the Trace view: an import, its answer, and the steps that lead there beside the lines that decide them.
package traceview

import (
	"cmp"
	"context"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve"
	"github.com/mapview-app/mapview/resolve/explain"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/loadpane"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
	"github.com/mapview-app/mapview/ui/internal/tracepane"
)

// View is the Trace view.
type View struct {
	state                   *state.State
	specifier, from, expect *kit.Completer
	modePicker              *widget.Button
	// mode is empty while the tool decides it, by how the import is written if that is known.
	mode    trace.Mode
	written script.ImportKind
	trace   *tracepane.Debugger
	panel   *panel
	loads   *loadpane.Panel
	file    *filePage
	// source shows the referrer, above the trace's evidence.
	source   *sourcepane.Pane
	referrer *tracedFile
	timeline *timeline
	// history is the most commits for the timeline, and 0 while that is hidden. with has the profiles to compare, if not all.
	history int
	with    string
	// question is for the Load panel. line and skipsLoad are the place's Line and NoLoad.
	question  loadpane.Question
	line      int
	skipsLoad bool
	// comparing and showingLoad are set while that panel takes the place of the trace.
	comparing, showingLoad     bool
	examples                   *kit.List
	bar, empty, split, content *fyne.Container
	// bench has the sources beside one of the reports: the trace's, or the file's.
	bench, sources *fyne.Container
	deck, reports  kit.Deck
	// typed is the specifier field's text before the edit in hand.
	typed   string
	offered offered
	// pasted has the errors in the last text that was pasted, as far as they have a trace. explained has them all.
	pasted    []explain.Error
	explained *explain.Report
	// untraced is that text while the Load panel explains it, since none of its errors has a trace.
	untraced string

	reading, tracing, listing, locating, gathering, asking, loading, explaining, saving *job.Latest
}

// New makes the view.
func New(s *state.State) *View {
	layer := container.NewWithoutLayout()
	v := &View{
		state:      s,
		specifier:  kit.NewCompleter("a package or ./file", layer, s.Dispatch),
		from:       kit.NewCompleter("the project's root", layer, s.Dispatch),
		expect:     kit.NewCompleter("this file?", layer, s.Dispatch),
		locating:   job.New(s.Dispatch),
		gathering:  job.New(s.Dispatch),
		examples:   kit.NewParagraph(),
		reading:    job.New(s.Dispatch),
		source:     sourcepane.New(),
		tracing:    job.New(s.Dispatch),
		asking:     job.New(s.Dispatch),
		loading:    job.New(s.Dispatch),
		explaining: job.New(s.Dispatch),
		saving:     job.New(s.Dispatch),
		listing:    job.New(s.Dispatch),
	}
	v.trace = tracepane.NewDebugger(s, v.try)
	v.panel = newPanel(s, v.try, func() { v.setComparing(false) })
	v.loads = loadpane.New(s, v.askOfLoad, func() { v.setShowingLoad(false) })
	v.file, v.timeline = newFilePage(s, func() { v.setShowingLoad(true) }), newTimeline(s)
	v.specifier.OnEdit, v.from.OnEdit, v.expect.OnEdit = v.specifierEdited, v.fromEdited, v.refresh
	v.specifier.OnPaste = v.explain
	v.specifier.OnSubmitted = func(text string) {
		v.tidy()
		v.focus()
		// Left as a specifier, "TypeError: …" would resolve as a URL.
		v.explain(text)
	}
	v.from.OnSubmitted = func(string) { v.focus() }
	v.expect.OnSubmitted = v.from.OnSubmitted
	v.modePicker = kit.NewPicker("import", v.modeItems)
	v.empty = kit.Empty("Trace an import",
		"Open a file from the sidebar, or type a specifier and the file that it is in. "+
			"You can also paste an error message, an import statement or a file:line:column.", v.examples)
	v.source.OnOpen = s.OpenInEditor
	v.sources, v.reports = kit.Tiers(0.5, v.source.Container, v.trace.Evidence), kit.NewDeck(v.trace.Container, v.file.Container)
	v.bench = kit.RightFirst(0.55, v.sources, v.reports.Container)
	v.deck = kit.NewDeck(v.empty, v.bench, v.panel.Container, v.loads.Container)
	v.split = kit.LeftFirst(0.68, v.deck.Container, v.timeline.Container)
	kit.ShowSide(v.split, false)
	v.bar = kit.Flow(4,
		// Tab follows the order of the objects, and NewBorder would put the picker after the field.
		kit.Stretch(290, container.New(layout.NewBorderLayout(nil, nil, v.modePicker, nil), v.modePicker, v.specifier)),
		kit.Stretch(300, container.NewBorder(nil, nil, kit.NewLabel(kit.Muted("from")), nil, v.from)),
		kit.Stretch(170, container.NewBorder(nil, nil, kit.NewLabel(kit.Muted("why not")), nil, v.expect)),
		container.NewHBox(widget.NewButton("History", v.toggleHistory), kit.NewPicker("Share", v.copyItems)))
	v.content = container.NewStack(kit.Column(kit.Toolbar(v.bar), v.split), layer)

	s.ProjectChanged.Listen(v.load)
	s.RulesChanged.Listen(v.refresh)
	s.ProgramsChanged.Listen(func() {
		if v.from.SetCandidates(s.Referrers()); v.referrer != nil && v.referrer.text != nil {
			v.markImports(v.place())
		}
	})
	return v
}

// Content is the view's widgets.
func (v *View) Content() fyne.CanvasObject { return v.content }

// Find gives the specifier's field the keyboard.
func (v *View) Find() { kit.FocusAll(v.state.Window.Canvas(), v.specifier) }

// Escape closes the panel in front, and reports whether there was one.
func (v *View) Escape() bool {
	switch {
	case v.comparing:
		v.setComparing(false)
	case v.showingLoad, v.untraced != "":
		v.setShowingLoad(false)
	case v.history > 0:
		v.toggleHistory()
	default:
		return false
	}
	return true
}

// Visit traces the place's import.
func (v *View) Visit(place state.Place) {
	if place.Specifier != "" || place.From != "" || place.Load {
		v.ask(place)
	} else if place.Pasted != "" {
		v.ask(state.Place{Specifier: strings.Join(strings.Fields(place.Pasted), " ")})
		v.tidy()
		v.refresh()
		v.explain(place.Pasted)
	}
	v.state.Amend(v.place())
	v.state.Window.Canvas().Focus(v.specifier)
}

func (v *View) load() {
	project := v.state.Project
	v.from.SetCandidates(v.state.Referrers())
	v.offered, v.pasted, v.explained, v.referrer = offered{}, nil, nil, nil
	v.explaining.Cancel()
	if untraced := v.untraced; project.Reloaded {
		v.refresh()
		// After a fix, the same message is asked about again.
		v.explain(untraced)
		return
	}
	v.trace.Forget()
	v.deck.Raise(v.empty)
	v.ask(project.Origin.Example)
}

func (v *View) ask(place state.Place) {
	v.specifier.Fill(place.Specifier)
	v.from.Fill(place.From)
	v.expect.Fill(place.Expect)
	v.mode, v.written, v.comparing, v.showingLoad = place.Mode, place.Written, place.Compare, place.Load
	v.history, v.with = place.History, place.With
	v.question = loadpane.Question{Why: place.Why, Lazy: place.Lazy, ListsAll: place.All}
	v.line, v.skipsLoad = place.Line, place.NoLoad
	v.locating.Cancel()
	v.refresh()
}

// try goes to a changed query, so that Back undoes it. What the query leaves as it was stays as the user wrote it.
func (v *View) try(query trace.Query) {
	place, shown := v.place(), v.trace.Trace()
	place.Specifier, place.Profile = query.Specifier, cmp.Or(query.Profile, v.state.Rules.Profile)
	place.Compare, place.Load = false, false
	if place.Profile == profile.Auto {
		place.Program = query.Program
	}
	place.Conditions = strings.Join(query.Conditions, ",")
	if query.From != shown.Query.From {
		place.From = tree.Short(shown.Root, query.From)
	}
	if query.Mode != shown.Query.Mode {
		place.Mode = query.Mode
	}
	v.state.Go(v.state.Borrowing(place))
	v.trace.Focus()
}

func (v *View) place() state.Place {
	place := state.Place{View: state.Trace, From: resolve.PastedReferrer(v.from.Text), Expect: resolve.PastedReferrer(v.expect.Text), Compare: v.comparing, Load: v.showingLoad}
	place.History, place.With = v.history, v.with
	place.Why, place.Lazy, place.All = v.question.Why, v.question.Lazy, v.question.ListsAll
	place.Line, place.NoLoad = v.line, v.skipsLoad
	place.Specifier, place.Written = resolve.PastedImport(v.specifier.Text)
	if place.Written == "" {
		place.Mode, place.Written = v.mode, v.written
	}
	return place
}

func (v *View) modeItems() []*fyne.MenuItem {
	var items []*fyne.MenuItem
	for _, mode := range []trace.Mode{"", trace.Import, trace.Require} {
		items = append(items, kit.Choice(cmp.Or(string(mode), "As in the file"), mode == v.mode, func() {
			v.tidy()
			v.mode, v.written = mode, ""
			v.refresh()
		}))
	}
	return items
}

// refresh traces and completes apart, so that listing a large package never holds up the answer.
func (v *View) refresh() {
	place := v.place()
	project, query := v.state.Project, v.state.Rules.Query(place)
	v.typed, v.untraced = v.specifier.Text, ""
	if project == nil {
		return
	}
	v.state.Amend(place)
	v.asking.Cancel()
	v.loading.Cancel()
	v.timeline.searching.Cancel()
	kit.ShowSide(v.split, v.history > 0 && query.Specifier != "")
	if v.timeline.Visible() {
		v.timeline.search(project, query, v.history)
	}
	v.file.finding.Cancel()
	v.tracing.Cancel()
	v.followReferrer(project, query, place)
	switch {
	case v.loadsEntry(place):
		v.loadEntry(project, query)
	case query.Specifier == "":
		v.trace.Forget()
	default:
		v.tracing.Run(func(context.Context) func() {
			explained := tracepane.Explain(project, query, place.Expect)
			return func() { v.show(project, query, explained) }
		})
	}
	v.listing.Run(func(context.Context) func() {
		importable := project.Resolver.Importable(query)
		return func() {
			v.specifier.SetCandidates(importable)
			if query.Specifier == "" {
				v.showExamples(examples(project, importable))
			}
		}
	})
}

func (v *View) show(project *state.Project, query trace.Query, explained tracepane.Explained) {
	if mode := string(explained.Query.Mode); mode != "" && mode != v.modePicker.Text {
		v.modePicker.SetText(mode)
		v.bar.Refresh()
	}
	switch {
	case v.comparing:
		v.deck.Raise(v.panel.Container)
	case v.showingLoad && isLoadable(explained.Trace) && !v.skipsLoad:
		v.deck.Raise(v.loads.Container)
	default:
		v.deck.Raise(v.bench)
		v.reports.Raise(v.trace.Container)
	}
	v.trace.Show(explained)
	v.trace.SetPasted(v.pasted, v.openError)
	v.followLoad(project, explained.Trace)
	v.compare(project, query)
	v.offerFiles(explained.Owner())
}
