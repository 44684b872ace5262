package tracepane

import (
	"cmp"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/ui/internal/kit"
	"github.com/mapview-app/mapview/ui/internal/look"
	"github.com/mapview-app/mapview/ui/internal/state"
)

const (
	routeHeight = 96
	cardHeight  = 2*kit.RowHeight + 8
	arrowWidth  = 84
)

// Route is a small graph: the referrer's package, the answer's, and what that one depends on in turn.
type Route struct {
	widget.BaseWidget
	goTo  func(state.Place)
	stops []stop
}

// stop is a card, and the arrow that leads to it. A stop without a wash is not on the import's way.
type stop struct {
	arrow, name, detail string
	ink, wash           fyne.ThemeColorName
	pkg                 *graph.Package
}

func newRoute(goTo func(state.Place)) *Route {
	r := &Route{goTo: goTo}
	r.ExtendBaseWidget(r)
	return r
}

// String is the route in words.
func (r *Route) String() string {
	var text strings.Builder
	for i, s := range r.stops {
		if i > 0 {
			text.WriteString(" -" + s.arrow + "-> ")
		}
		text.WriteString(s.name)
	}
	return text.String()
}

func (r *Route) show(e Explained) {
	from := stop{name: "Referrer", detail: tree.Short(e.Root, e.Query.From), ink: look.Accent, wash: look.AccentWash, pkg: e.importer}
	if p := e.importer; p != nil {
		from.name = cmp.Or(p.Label(), p.ID)
		if p.Dir != "" {
			from.detail = strings.TrimPrefix(strings.TrimPrefix(e.Query.From, p.Dir), "/")
		}
	}
	from.detail = cmp.Or(from.detail, "any file here")
	mark := e.mark()
	to := stop{arrow: e.relation(), name: cmp.Or(e.Package, e.Query.Specifier), ink: mark.Ink, wash: mark.Wash, pkg: e.owner}
	if e.owner != nil {
		to.name = cmp.Or(e.owner.Label(), to.name)
	}
	to.detail = cmp.Or(e.InPackage, outcome(e.Trace))
	if e.Failure != nil {
		to.detail = strings.ReplaceAll(string(e.Failure.Cause), "-", " ")
	}
	to.detail = mark.Sign + " " + to.detail
	r.stops = []stop{from, to}
	if e.owner != e.importer && e.owner != nil {
		r.stops = append(r.stops, beyond(e.owner)...)
	}
	r.Refresh()
}

// relation says by what right the referrer's package reaches the answer's.
func (e Explained) relation() string {
	switch {
	case e.importer == nil || e.owner == nil || e.Query.ImportMap != "":
		return ""
	case e.importer == e.owner:
		return "itself"
	}
	for _, edge := range e.importer.Edges {
		if edge.To == e.owner {
			return string(edge.Kind)
		}
	}
	return "undeclared"
}

// beyond is one card for all that a package depends on.
func beyond(p *graph.Package) []stop {
	var next []*graph.Package
	for _, edge := range p.Edges {
		if edge.To != nil {
			next = append(next, edge.To)
		}
	}
	if len(next) == 0 {
		return nil
	}
	s := stop{name: next[0].Name, detail: next[0].Version, ink: look.Muted, pkg: next[0]}
	if len(next) > 1 {
		s.detail = "and " + strconv.Itoa(len(next)-1) + " more"
	}
	return []stop{s}
}

// CreateRenderer implements fyne.Widget.
func (r *Route) CreateRenderer() fyne.WidgetRenderer { return &routeRenderer{route: r} }

type routeRenderer struct {
	route   *Route
	objects []fyne.CanvasObject
	// texts are used again, since Fyne holds on to a dropped widget, and with it the graph that its card leads to.
	texts []*kit.List
}

func (r *routeRenderer) Destroy()                     {}
func (r *routeRenderer) Layout(fyne.Size)             { r.Refresh() }
func (r *routeRenderer) MinSize() fyne.Size           { return fyne.NewSize(0, routeHeight) }
func (r *routeRenderer) Objects() []fyne.CanvasObject { return r.objects }

func (r *routeRenderer) Refresh() {
	const widestCard, narrowestCard, faintArrow = 230, 130, 32
	width, stops := r.route.Size().Width, r.route.stops
	r.objects = nil
	r.place(canvas.NewRectangle(theme.Color(look.Panel)), 0, 0, width, routeHeight)
	r.place(canvas.NewRectangle(theme.Color(look.Line)), 0, 0, width, 1)
	room := width - 2*kit.Gap - arrowWidth
	var faint float32
	if len(stops) > 2 && room >= 3*narrowestCard+faintArrow {
		faint = narrowestCard + faintArrow
	} else {
		stops = stops[:min(len(stops), 2)]
	}
	card := float32(int(max(min((room-faint)/2, widestCard), 0)))
	x := float32(int((width - 2*card - arrowWidth - faint) / 2))
	for i, s := range stops {
		arrow := float32(arrowWidth)
		if s.wash == "" {
			card, arrow = narrowestCard, faintArrow
		}
		if i > 0 {
			r.arrow(s, x, arrow)
			x += arrow
		}
		r.card(s, r.text(i), x, card)
		x += card
	}
	canvas.Refresh(r.route)
}

func (r *routeRenderer) place(object fyne.CanvasObject, x, y, width, height float32) {
	object.Move(fyne.NewPos(x, y))
	object.Resize(fyne.NewSize(width, height))
	r.objects = append(r.objects, object)
}

func (r *routeRenderer) text(card int) *kit.List {
	if card == len(r.texts) {
		r.texts = append(r.texts, kit.NewList())
		r.texts[card].Snug = true
	}
	return r.texts[card]
}

func (r *routeRenderer) card(s stop, text *kit.List, x, width float32) {
	const top = (routeHeight - cardHeight) / 2
	box := &canvas.Rectangle{FillColor: theme.Color(look.Page), StrokeColor: theme.Color(look.Line), StrokeWidth: 1, CornerRadius: 6}
	name := kit.Muted(s.name)
	if s.wash != "" {
		box.FillColor, box.StrokeColor, name = theme.Color(s.wash), theme.Color(s.ink), kit.Strong(s.name)
	}
	rows := []kit.Row{kit.Line(name), kit.Line(kit.Code(s.detail).In(s.ink))}
	if s.pkg != nil {
		rows[0].Open = func() { r.route.goTo(state.Place{View: state.Graph, Package: s.pkg.ID}) }
	}
	text.SetRows(rows)
	r.place(box, x, top, width, cardHeight)
	r.place(text, x+1, top+4, width-2, 2*kit.RowHeight)
}

func (r *routeRenderer) arrow(s stop, x, width float32) {
	const y, head, margin = routeHeight / 2, 5, 4
	ink, tip := theme.Color(s.ink), x+width-margin
	for _, from := range []fyne.Position{{X: x + margin, Y: y}, {X: tip - head, Y: y - head}, {X: tip - head, Y: y + head}} {
		r.objects = append(r.objects, &canvas.Line{Position1: from, Position2: fyne.NewPos(tip, y), StrokeColor: ink, StrokeWidth: 1.5})
	}
	label := &canvas.Text{Text: source.Printable(s.arrow), Color: theme.Color(look.Muted), TextSize: 11, Alignment: fyne.TextAlignCenter}
	r.place(label, x, y-kit.RowHeight, width, kit.RowHeight-margin)
}
