package diffpage

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/ui/diagram"
	"github.com/mapview-app/mapview/ui/internal/graphcanvas"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// illustrated is a list, with a picture in the height that it leaves.
type illustrated struct {
	*fyne.Container
	lines  *kit.List
	canvas *graphcanvas.Canvas
	// picture is nil if the list is alone.
	picture *diagram.Change
	// leastHeight is that below which the picture cannot be read.
	leastHeight float32
}

func newIllustrated(dispatch func(func())) *illustrated {
	p := &illustrated{lines: kit.NewList(), canvas: graphcanvas.New(dispatch)}
	p.Container = container.New(p, p.lines, kit.NewFill(look.Line), p.canvas)
	return p
}

// MinSize implements fyne.Layout, and hides the container's own method, so the container itself goes into the window.
func (p *illustrated) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

// Layout implements fyne.Layout.
func (p *illustrated) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	p.lines.Resize(fyne.NewSize(size.Width, p.lines.Size().Height))
	rule, top := objects[1], p.lines.FullHeight()
	if top > 0 {
		top += kit.Gap
	}
	if p.picture == nil || top > 0 && size.Height-top < p.leastHeight {
		rule.Hide()
		p.canvas.Hide()
		p.lines.Resize(size)
		return
	}
	p.lines.Resize(fyne.NewSize(size.Width, top))
	rule.Move(fyne.NewPos(0, top-1))
	rule.Resize(fyne.NewSize(size.Width, 1))
	p.canvas.Move(fyne.NewPos(0, top))
	p.canvas.Resize(fyne.NewSize(size.Width, size.Height-top))
	rule.Show()
	p.canvas.Show()
}

func (p *illustrated) arrange() { p.Layout(p.Objects, p.Size()) }

// mostWrapped is the longest list that is worth measuring, so that none of its lines is shortened.
const mostWrapped = 300

func (p *illustrated) set(count int, row func(int) kit.Row, picture *diagram.Change) {
	p.lines.Wrap = count <= mostWrapped
	p.lines.SetLazy(count, row)
	isNew := picture != p.picture
	if p.picture = picture; isNew && picture != nil {
		p.leastHeight = leastHeightOf(picture)
	}
	p.arrange()
	if isNew && picture != nil {
		p.canvas.SetChange(picture)
	} else if picture != nil {
		// A card that is still selected would not answer a click.
		p.canvas.Select(nil)
	}
}

func leastHeightOf(picture *diagram.Change) float32 {
	// A tall picture is laid out anew for a low pane, or can be dragged.
	const readableZoom, margins, enough = 0.65, 32, 240
	scene, _ := diagram.Layout(context.Background(), picture.View) // It has few cards, and fails only when cancelled.
	return float32(min(scene.Bounds.Size().Y*readableZoom+margins+diagram.LegendHeight, enough))
}

// raise brings a pane of the detail to the front, and drops what was on its way there.
func (r *result) raise(pane fyne.CanvasObject, title ...kit.Row) {
	r.preparing.Cancel()
	r.entitle(title...)
	r.deck.Raise(pane)
}

func (r *result) entitle(title ...kit.Row) {
	r.title.SetRows(title)
	r.detail.Layout.Layout(r.detail.Objects, r.detail.Size())
}

// showLines shows a list, with a picture that may be nil.
func (r *result) showLines(lines []kit.Row, picture *diagram.Change, title ...kit.Row) {
	r.raise(r.sheet.Container, title...)
	r.sheet.set(len(lines), func(i int) kit.Row { return lines[i] }, picture)
}

// followCard opens a card's package, or draws what a fold holds.
func (r *result) followCard(card *graph.Package) {
	switch own, folded := r.sheet.picture.At(card); {
	case own != nil:
		r.goTo(r.pages.Key(*own))
	case len(folded) > 0:
		back := kit.Link("Back to the summary", func() { r.open(summaryKey) })
		r.showLines(nil, diagram.ChangeOf(r.report, folded), kit.Row{Cells: []kit.Cell{kit.Flex(kit.Headline(card.Name)), back}})
	}
}
