// Package listing is the frame of a view that works out a long list: a search field, a summary, and an index beside the rows.
package listing

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/ui/internal/job"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/sourcepane"
	"github.com/mapview-app/mapview/ui/internal/state"
)

// Spec is what sets one such view apart.
type Spec struct {
	View state.View
	// Picker comes before the search field, and Action, which may be nil, after it.
	Picker *widget.Button
	Action fyne.CanvasObject
	// Body, if set, is shown in place of the index and the rows.
	Body *fyne.Container
	// Empty, if set, can take the place of the index and the rows.
	Empty fyne.CanvasObject
	// IndexShare is the part of the width that the index starts with.
	IndexShare float32
	// Failed is the title of an error, and Cancelled says what was given up.
	Failed, Cancelled string
	// Make brings the list up to date, by a call of Run.
	Make func()
}

// Page shows the work, then its result or why there is none.
type Page struct {
	Search               *kit.Entry
	Summary, Index, Rows *kit.List
	Fault                *sourcepane.Fault

	spec                                         Spec
	state                                        *state.State
	busy                                         *kit.Busy
	bar, band, lists, result, cancelled, content *fyne.Container
	deck, body                                   kit.Deck
	making                                       *job.Latest
	// stale is set after a change that came while another view was in front.
	stale bool
}

// New makes a page.
func New(s *state.State, spec Spec) *Page {
	p := &Page{
		Search: kit.NewEntry(), Summary: kit.NewParagraph(), Index: kit.NewList(), Rows: kit.NewList(), Fault: sourcepane.NewFault(),
		spec: spec, state: s, busy: kit.NewBusy(), cancelled: kit.Cancelled(spec.Cancelled, spec.Make), making: job.New(s.Dispatch),
	}
	p.Search.OnSubmitted = func(string) {
		p.Rows.Focus()
		p.Rows.Step(1)
	}
	p.busy.OnCancel(p.cancel)
	p.bar = container.NewBorder(nil, nil, spec.Picker, spec.Action, p.Search)
	if p.lists = spec.Body; p.lists == nil {
		p.lists = kit.Split(spec.IndexShare, p.Index, p.Rows)
	}
	p.body = kit.NewDeck(p.lists)
	if spec.Empty != nil {
		p.body = kit.NewDeck(p.lists, spec.Empty)
	}
	p.band = kit.Band(kit.NewFill(look.Page), kit.Pad(6, 0, p.Summary))
	p.result = kit.Column(p.band, p.body.Container)
	p.deck = kit.NewDeck(p.busy.Container, p.result, p.Fault.Container, p.cancelled)
	p.content = kit.Column(kit.Toolbar(p.bar), p.deck.Container)
	return p
}

// Content is the view's widgets.
func (p *Page) Content() fyne.CanvasObject { return p.content }

// Visit shows the list as the user left it.
func (p *Page) Visit(state.Place) {
	if p.stale {
		p.spec.Make()
	}
	p.state.Window.Canvas().Focus(p.Search)
}

// Find gives the search field the keyboard.
func (p *Page) Find() { kit.FocusAll(p.state.Window.Canvas(), p.Search) }

// Outdate makes the list again, but not while nobody looks, since that reads the whole project.
func (p *Page) Outdate() {
	p.making.Cancel()
	p.busy.Stop()
	p.stale = true
	if p.state.Place.View == p.spec.View && p.state.Project != nil {
		p.spec.Make()
	}
}

// Work runs in the background. The function that it returns shows its result.
type Work func(ctx context.Context, progress func(stage string)) (show func(), err error)

// Run starts the work for what the picker now says, under a title and its first stage.
func (p *Page) Run(picked, title, stage string, work Work) {
	p.stale = false
	p.spec.Picker.SetText(picked)
	p.bar.Refresh()
	p.deck.Raise(p.busy.Container)
	p.busy.Start(title, stage)
	p.making.Run(func(ctx context.Context) func() {
		show, err := work(ctx, func(stage string) { p.making.Post(ctx, func() { p.busy.Start(title, stage) }) })
		return func() {
			p.busy.Stop()
			if err == nil {
				show()
				return
			}
			p.deck.Raise(p.Fault.Container)
			p.Fault.Set(p.spec.Failed, p.state.Project.Root, err)
		}
	})
}

func (p *Page) cancel() {
	p.making.Cancel()
	p.busy.Stop()
	p.deck.Raise(p.cancelled)
}

// Show brings the result to the front, under a summary.
func (p *Page) Show(summary []kit.Row, isEmpty bool) {
	p.deck.Raise(p.result)
	if isEmpty {
		p.body.Raise(p.spec.Empty)
	} else {
		p.body.Raise(p.lists)
	}
	p.Summary.SetRows(summary)
	p.band.Hidden = len(summary) == 0
	p.result.Layout.Layout(p.result.Objects, p.result.Size())
}
