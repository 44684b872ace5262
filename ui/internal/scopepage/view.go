// Package scopepage is the Scopes view: which packages have several copies, and who gets which.
package scopepage

import (
	"context"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"github.com/mapview-app/mapview/model/why"
	"github.com/mapview-app/mapview/resolve/scopes"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/graphcanvas"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// View is the Scopes view.
type View struct {
	state     *state.State
	specifier *kit.Completer
	controls  controls
	table     *table
	canvas    *graphcanvas.Scopes
	side      *side
	busy      *kit.Busy
	fault     *sourcepane.Fault
	deck      kit.Deck

	picture, body, content *fyne.Container

	arrangement arrangement
	mode        trace.Mode
	// roots are the project's scopes as far as they have been read, by whether they are measured in bytes.
	roots map[bool]*scopes.Scope
	// drawn is the place whose picture is on show, if one is.
	drawn state.Place

	asking, waiting, completing *job.Latest
}

// New makes the view.
func New(s *state.State) *View {
	layer := container.NewWithoutLayout()
	v := &View{
		state: s, specifier: kit.NewCompleter("Type a specifier, to see who gets which copy", layer, s.Dispatch),
		table: newTable(s), canvas: graphcanvas.NewScopes(s.Dispatch), side: newSide(), busy: kit.NewBusy(), fault: sourcepane.NewFault(),
		roots: map[bool]*scopes.Scope{}, asking: job.New(s.Dispatch), waiting: job.New(s.Dispatch), completing: job.New(s.Dispatch),
	}
	v.specifier.OnEdit, v.specifier.OnSubmitted = v.show, func(string) { v.focusList() }
	v.canvas.OnOpen, v.canvas.OnZoom, v.canvas.Menu, v.canvas.PathOf = v.open, v.showControls, v.menuOf, v.pathOf
	v.controls = v.newControls()
	v.picture = kit.LeftFirst(0.76, v.canvas, v.side.Container)
	v.deck = kit.NewDeck(v.busy.Container, v.picture, v.fault.Container)
	v.body = container.New(tableOverMap{v.table}, v.table.Container, v.deck.Container, kit.NewFill(look.Line))
	v.table.Hide()
	page := kit.Column(kit.Toolbar(v.controls.Container), v.body)
	v.content = container.New(widthWatcher(func(float32) { v.showSide() }), page, layer)

	s.ProjectChanged.Listen(v.forget)
	s.RulesChanged.Listen(func() {
		if s.Place.View == state.Scopes && s.Project != nil {
			v.show()
		}
	})
	return v
}

// forget drops what was read of the project before.
func (v *View) forget() {
	v.asking.Cancel()
	v.waiting.Cancel()
	v.busy.Stop()
	clear(v.roots)
	if !v.state.Project.Reloaded {
		v.specifier.Fill("")
		v.arrangement, v.mode, v.drawn = byDependency, "", state.Place{}
		v.canvas.SetChart(scopes.Chart{})
	}
}

// Content is the view's widgets.
func (v *View) Content() fyne.CanvasObject { return v.content }

// Visit shows the map of the place's specifier, or without one the duplicates.
func (v *View) Visit(place state.Place) {
	if place != (state.Place{View: state.Scopes}) {
		v.specifier.Fill(place.Specifier)
		v.mode, v.arrangement = place.Mode, arrangementOf(place)
	}
	v.show()
	project := v.state.Project
	v.completing.Run(func(context.Context) func() {
		names := specifiersOf(project)
		return func() { v.specifier.SetCandidates(names) }
	})
	v.state.Window.Canvas().Focus(v.specifier)
}

// Find gives the specifier's field the keyboard.
func (v *View) Find() { kit.FocusAll(v.state.Window.Canvas(), v.specifier) }

// Escape zooms out, and from the whole map goes back to the duplicates. It reports whether it did either.
func (v *View) Escape() bool {
	switch {
	case v.showsPicture() && v.canvas.IsZoomed():
		v.canvas.ZoomOut()
	case !v.place().Duplicates:
		v.showDuplicates()
	default:
		return false
	}
	return true
}

func (v *View) showDuplicates() { v.state.Go(state.Place{View: state.Scopes, Duplicates: true}) }

func (v *View) typed() string { return strings.TrimSpace(v.specifier.Text) }

func (v *View) place() state.Place {
	place := state.Place{View: state.Scopes, Specifier: v.typed(), Mode: v.mode}
	place.OnDisk, place.Bytes = v.arrangement == onDisk, v.arrangement == onDiskByBytes
	place.Duplicates = place.Specifier == "" && v.arrangement == byDependency
	return place
}

func specifiersOf(project *state.Project) (names []string) {
	seen := map[string]bool{}
	for i := 0; project.Graph != nil && i < len(project.Graph.Packages); i++ {
		for _, edge := range project.Graph.Packages[i].Edges {
			if !seen[edge.Name] {
				seen[edge.Name], names = true, append(names, edge.Name)
			}
		}
	}
	return names
}

// show brings up what the controls ask for. Under a short table goes the map of its foremost duplicate.
func (v *View) show() {
	place, project := v.place(), v.state.Project
	v.state.Amend(place)
	if place != v.drawn {
		v.showBusySoon()
	}
	root, query := v.roots[place.Bytes], v.state.Rules.Query(place)
	if place.Duplicates {
		v.table.update()
		if v.table.Show(); !v.table.isShort() {
			v.asking.Cancel()
			v.raise(nil)
			return
		}
		query.Specifier = v.table.foremost()
		if place != v.drawn {
			v.deck.Hide()
		}
		v.layOut()
	}
	v.asking.Run(func(ctx context.Context) func() {
		var err error
		if root == nil {
			root, err = scopes.Of(ctx, project.Project, place.Bytes)
		}
		if err != nil {
			return func() { v.fail(err) }
		}
		v.asking.Post(ctx, func() { v.roots[place.Bytes] = root })
		chart, err := chartOf(ctx, project, root, query, place)
		if err != nil {
			return func() { v.fail(err) }
		}
		reasons := reasonsFor(project, query.Specifier)
		return func() { v.draw(place, chart, reasons) }
	})
}

func (v *View) draw(place state.Place, chart scopes.Chart, reasons []why.Reason) {
	v.side.show(chart, reasons, v)
	v.showSide()
	v.raise(v.picture)
	v.canvas.SetChart(chart)
	v.drawn = place
}

func (v *View) fail(err error) {
	v.raise(v.fault.Container)
	v.fault.Set("The scopes cannot be drawn", v.state.Project.Root, err)
}

// showBusySoon waits, so that the picture does not flash at each keystroke where the answer is quick.
func (v *View) showBusySoon() {
	const patience = 250 * time.Millisecond
	v.waiting.Run(func(ctx context.Context) func() {
		job.Pause(ctx, patience)
		return func() {
			v.raise(v.busy.Container)
			v.busy.Start("Reading the scopes", arrangementNames[v.arrangement])
		}
	})
}

// raise shows one of the deck's objects, or for nil the table alone.
func (v *View) raise(top fyne.CanvasObject) {
	v.drawn = state.Place{}
	v.waiting.Cancel()
	v.busy.Stop()
	v.table.Hidden, v.deck.Hidden = !v.place().Duplicates, top == nil
	v.layOut()
	if top != nil {
		v.deck.Raise(top)
	}
	v.showControls()
}

func (v *View) layOut() {
	v.body.Layout.Layout(v.body.Objects, v.body.Size())
	canvas.Refresh(v.body)
}

func (v *View) showsPicture() bool { return v.deck.Visible() && v.picture.Visible() }

// focusList takes the keyboard from the field to what it has brought up.
func (v *View) focusList() {
	list := v.table.rows
	if !v.table.Visible() {
		list = v.side.askers
	}
	if v.table.Visible() || v.side.Visible() {
		list.FocusOn(v.state.Window.Canvas())
		list.Step(1)
	}
}
