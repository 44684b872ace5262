// Package scopepage is the Scopes view: who gets which copy of a package.
package scopepage

import (
	"context"
	"io"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/resolve/scopes"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/graphcanvas"
	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/saving"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// View is the Scopes view.
type View struct {
	state                 *state.State
	specifier             *kit.Completer
	canvas                *graphcanvas.Scopes
	status, answers       *kit.List
	size, out             *widget.Button
	busy                  *kit.Busy
	fault                 *sourcepane.Fault
	bar, picture, content *fyne.Container
	deck                  kit.Deck

	// root is nil while the scopes are read, and while they are out of date.
	root            *scopes.Scope
	inBytes         bool
	mode            trace.Mode
	nesting, asking *job.Latest
}

// New makes the view.
func New(s *state.State) *View {
	layer := container.NewWithoutLayout()
	v := &View{
		state: s, specifier: kit.NewCompleter("Type a specifier, to see who gets which copy", layer, s.Dispatch), canvas: graphcanvas.NewScopes(s.Dispatch),
		status: kit.NewList(), answers: kit.NewList(), busy: kit.NewBusy(), fault: sourcepane.NewFault(), nesting: job.New(s.Dispatch), asking: job.New(s.Dispatch),
	}
	v.specifier.OnEdit, v.canvas.OnOpen, v.canvas.OnChange = v.ask, v.open, v.describe
	v.size = kit.NewPicker(sizeNames[false], v.sizeItems)
	v.out = &widget.Button{Text: "Zoom out", Icon: theme.ZoomOutIcon(), Importance: widget.LowImportance, OnTapped: func() { v.canvas.TappedSecondary(nil) }}
	v.status.SetMinLines(1)
	v.bar = container.NewBorder(nil, nil, nil, container.NewHBox(v.out, v.size, kit.NewPicker("Export", v.exportItems)), v.specifier)
	v.picture = kit.Split(0.76, kit.Column(kit.Pad(4, 0, v.status), v.canvas), v.answers)
	v.deck = kit.NewDeck(v.busy.Container, v.picture, v.fault.Container)
	v.content = container.NewStack(kit.Column(kit.Toolbar(v.bar), v.deck.Container), layer)

	s.ProjectChanged.Listen(func() {
		v.nesting.Cancel()
		v.asking.Cancel()
		v.busy.Stop()
		if v.root = nil; !s.Project.Reloaded {
			v.specifier.Fill(mostCopied(s.Project))
			v.inBytes, v.mode = false, ""
			v.canvas.Zoom(nil)
		}
	})
	s.RulesChanged.Listen(v.ask)
	return v
}

// Content is the view's widgets.
func (v *View) Content() fyne.CanvasObject { return v.content }

// Visit colours the scopes by the place's specifier.
func (v *View) Visit(place state.Place) {
	if place != (state.Place{View: state.Scopes}) {
		v.specifier.Fill(place.Specifier)
		if v.mode = place.Mode; place.Bytes != v.inBytes {
			v.root, v.inBytes = nil, place.Bytes
		}
	}
	if v.root == nil {
		v.nest()
	} else {
		v.ask()
	}
	v.state.Window.Canvas().Focus(v.specifier)
}

// mostCopied is the specifier to open on: the one with the most to show.
func mostCopied(project *state.Project) string {
	if names := project.Duplicates(); len(names) > 0 {
		return names[0]
	}
	return ""
}

func (v *View) place() state.Place {
	return state.Place{View: state.Scopes, Specifier: strings.TrimSpace(v.specifier.Text), Mode: v.mode, Bytes: v.inBytes}
}

var sizeNames = map[bool]string{false: "Size: packages", true: "Size: bytes"}

func (v *View) sizeItems() (items []*fyne.MenuItem) {
	for _, inBytes := range []bool{false, true} {
		items = append(items, kit.Choice(sizeNames[inBytes], inBytes == v.inBytes, func() {
			v.inBytes = inBytes
			v.nest()
		}))
	}
	return items
}

func (v *View) exportItems() (items []*fyne.MenuItem) {
	frame, viewport := v.canvas.Frame(), v.canvas.Viewport()
	for _, format := range []diagram.Format{diagram.SVG, diagram.PNG} {
		name := strings.ToUpper(string(format))
		items = append(items, &fyne.MenuItem{Label: name + "…", Disabled: v.root == nil, Action: func() {
			saving.Ask(v.state, "Export what is shown as "+name, "scopes."+string(format), func(w io.Writer) error {
				return diagram.ExportScopes(w, frame, viewport, format)
			})
		}})
	}
	return items
}

func (v *View) nest() {
	project, inBytes := v.state.Project, v.inBytes
	v.root = nil
	v.asking.Cancel()
	v.size.SetText(sizeNames[inBytes])
	v.deck.Raise(v.busy.Container)
	v.busy.Start("Reading the scopes", sizeNames[inBytes])
	v.nesting.Run(func(ctx context.Context) func() {
		root, err := scopes.Of(ctx, project.Project, inBytes)
		return func() {
			if v.busy.Stop(); err != nil {
				v.deck.Raise(v.fault.Container)
				v.fault.Set("The scopes cannot be drawn", project.Root, err)
				return
			}
			v.root = root
			v.specifier.SetCandidates(specifiersOf(project))
			v.deck.Raise(v.picture)
			v.canvas.SetAnswers(nil)
			v.canvas.Zoom(counterpart(root, v.canvas.Top()))
			v.ask()
		}
	})
}

// counterpart finds in a new reading the scope that the user had zoomed into.
func counterpart(root, old *scopes.Scope) *scopes.Scope {
	for _, s := range root.All() {
		if old != nil && s.Name == old.Name && s.From == old.From {
			return s
		}
	}
	return root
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

func (v *View) ask() {
	if v.root == nil {
		return
	}
	place := v.place()
	v.state.Amend(place)
	resolver, root, query := v.state.Project.Resolver, v.root, v.state.Rules.Query(place)
	v.asking.Run(func(ctx context.Context) func() {
		var answers []*scopes.Answer
		var err error
		if query.Specifier != "" {
			answers, err = scopes.Ask(ctx, resolver, root, query)
		}
		return func() {
			if err != nil {
				v.state.Tell(err.Error())
			}
			v.canvas.SetAnswers(answers)
			v.answers.SetRows(v.answerRows(answers))
			kit.ShowSide(v.picture, len(answers) > 0)
			v.describe()
		}
	})
}

// open traces the specifier from a scope. Without one, it shows the package.
func (v *View) open(s *scopes.Scope) {
	place := v.place()
	if place.Specifier == "" {
		v.state.Go(state.Place{View: state.Graph, Package: s.Package.ID})
		return
	}
	v.state.Go(state.Place{View: state.Trace, Specifier: place.Specifier, Mode: place.Mode, From: strings.TrimPrefix(s.From, v.state.Project.Root+"/")})
}
