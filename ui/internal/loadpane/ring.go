package loadpane

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/report"
	"github.com/mapview-app/mapview/resolve/trace"
	"github.com/mapview-app/mapview/ui/internal/look"
)

// The measures of a ring, and the most modules that it shows.
const (
	stationHeight = 30
	stationStep   = 56
	ringMargin    = 14
	loopWidth     = 30
	arrowHead     = 5
	mostStations  = 6
)

// Ring draws an import cycle from the top down: each module with its turn to run, and the import that leads back.
type Ring struct {
	widget.BaseWidget
	stations []station
	// from and to are the stations of the import that closes the cycle. to is -1 if it leads to none.
	from, to int
}

type station struct {
	file, name, remark string
	// turn is its place in the order, from 1.
	turn int
	// arrival labels the arrow from the station above. It is empty if no import leads from there to here.
	arrival   string
	ink, wash fyne.ThemeColorName
}

func newRing() *Ring {
	r := &Ring{}
	r.ExtendBaseWidget(r)
	r.Hide()
	return r
}

// set hides the ring for nil.
func (r *Ring) set(root string, c *trace.Cycle) {
	if r.stations, r.Hidden = nil, c == nil || len(c.Imports) == 0; r.Hidden {
		return
	}
	add := func(file, arrival string) {
		s := station{file: file, name: tree.Short(root, file), remark: report.TurnText(c, file), arrival: arrival, ink: look.Muted, wash: look.Panel}
		switch s.turn = slices.Index(c.Order, file) + 1; file {
		case c.Running:
			s.ink, s.wash = look.Bad, look.BadWash
		case c.Declarer:
			s.ink, s.wash = look.Accent, look.AccentWash
		}
		r.stations = append(r.stations, s)
	}
	at := func(file string) int {
		return slices.IndexFunc(r.stations, func(s station) bool { return s.file == file })
	}
	closing := c.Imports[len(c.Imports)-1]
	add(c.Imports[0].Query.From, "")
	for _, hop := range c.Imports[:len(c.Imports)-1] {
		add(hop.To, report.Statement(hop.Query))
	}
	r.shorten(closing.To, c.Declarer)
	r.from = len(r.stations) - 1
	if at(closing.To) < 0 {
		add(closing.To, report.Statement(closing.Query))
	}
	if r.to = at(closing.To); r.to > r.from {
		r.to = -1
	}
	if at(c.Declarer) < 0 {
		add(c.Declarer, "")
	}
	r.Refresh()
}

// shorten puts a gap in the place of the modules in the middle, apart from some files.
func (r *Ring) shorten(kept ...string) {
	if len(r.stations) <= mostStations {
		return
	}
	var shown []station
	skipped := 0
	for i, s := range r.stations {
		if i > 0 && i < len(r.stations)-2 && !slices.Contains(kept, s.file) {
			skipped++
			continue
		}
		if skipped > 0 {
			s.arrival, skipped = "through "+source.Count(skipped, "more module"), 0
		}
		shown = append(shown, s)
	}
	r.stations = shown
}

// String has a line for each module.
func (r *Ring) String() (text string) {
	for _, s := range r.stations {
		text += strconv.Itoa(s.turn) + " " + s.name + " " + s.remark + "\n"
	}
	return text
}

// CreateRenderer implements fyne.Widget.
func (r *Ring) CreateRenderer() fyne.WidgetRenderer { return &ringRenderer{ring: r} }

type ringRenderer struct {
	ring    *Ring
	objects []fyne.CanvasObject
}

func (p *ringRenderer) Destroy() {}

func (p *ringRenderer) Objects() []fyne.CanvasObject { return p.objects }

func (p *ringRenderer) Layout(fyne.Size) { p.Refresh() }

func (p *ringRenderer) MinSize() fyne.Size {
	return fyne.NewSize(0, stationTop(len(p.ring.stations)-1)+stationHeight+ringMargin)
}

func stationTop(index int) float32 { return ringMargin + stationStep/2 + float32(index)*stationStep }

func (p *ringRenderer) Refresh() {
	const left = ringMargin + loopWidth
	r := p.ring
	p.objects = nil
	p.text("THE CYCLE, NUMBERED IN THE ORDER IN WHICH IT RUNS", look.Muted, fyne.TextStyle{Bold: true}, theme.CaptionTextSize(), ringMargin, ringMargin+4)
	for i, s := range r.stations {
		top := stationTop(i)
		if s.arrival != "" {
			const x = left + stationHeight/2
			p.arrow(look.Muted, fyne.NewPos(x, top-stationStep+stationHeight), fyne.NewPos(x, top-1))
			p.text(s.arrival, look.Muted, fyne.TextStyle{Monospace: true}, theme.CaptionTextSize(), x+12, top-(stationStep-stationHeight)/2)
		}
		p.station(s, left, top)
	}
	if r.to >= 0 && len(r.stations) > 0 {
		low, high := stationTop(r.from)+stationHeight/2, stationTop(r.to)+stationHeight/2
		p.arrow(look.Bad, fyne.NewPos(left, low), fyne.NewPos(ringMargin, low), fyne.NewPos(ringMargin, high), fyne.NewPos(left-1, high))
	}
	canvas.Refresh(r)
}

func (p *ringRenderer) station(s station, left, top float32) {
	const inset = 5
	middle, width := top+stationHeight/2, p.ring.Size().Width-left-ringMargin
	box := &canvas.Rectangle{FillColor: theme.Color(s.wash), StrokeColor: theme.Color(look.Line), StrokeWidth: 1, CornerRadius: stationHeight / 2}
	box.Move(fyne.NewPos(left, top))
	box.Resize(fyne.NewSize(width, stationHeight))
	disc := canvas.NewCircle(theme.Color(s.ink))
	disc.Move(fyne.NewPos(left+inset, top+inset))
	disc.Resize(fyne.NewSquareSize(stationHeight - 2*inset))
	p.objects = append(p.objects, box, disc)

	bold, mono, size := fyne.TextStyle{Bold: true}, fyne.TextStyle{Monospace: true}, theme.TextSize()
	turn := strconv.Itoa(s.turn)
	p.text(turn, look.Page, bold, size, left+(stationHeight-fyne.MeasureText(turn, size, bold).Width)/2, middle)
	remarkWidth := fyne.MeasureText(s.remark, size, fyne.TextStyle{}).Width
	p.text(s.remark, s.ink, fyne.TextStyle{}, size, left+width-remarkWidth-ringMargin, middle)
	name, room := []rune(s.name), width-remarkWidth-stationHeight-2*ringMargin
	for len(name) > 2 && fyne.MeasureText(string(name), size, mono).Width > room {
		name = append([]rune("…"), name[2:]...)
	}
	p.text(string(name), look.Ink, mono, size, left+stationHeight+4, middle)
}

func (p *ringRenderer) text(words string, ink fyne.ThemeColorName, style fyne.TextStyle, size, x, middle float32) {
	text := &canvas.Text{Text: source.Printable(words), Color: theme.Color(ink), TextSize: size, TextStyle: style}
	text.Move(fyne.NewPos(x, middle-text.MinSize().Height/2))
	p.objects = append(p.objects, text)
}

// arrow goes through some points, and ends downward or to the right.
func (p *ringRenderer) arrow(ink fyne.ThemeColorName, points ...fyne.Position) {
	line := func(from, to fyne.Position) {
		p.objects = append(p.objects, &canvas.Line{Position1: from, Position2: to, StrokeColor: theme.Color(ink), StrokeWidth: 1.5})
	}
	for i := range points[1:] {
		line(points[i], points[i+1])
	}
	tip, before := points[len(points)-1], points[len(points)-2]
	line(tip.SubtractXY(arrowHead, arrowHead), tip)
	if tip.X == before.X {
		line(tip.AddXY(arrowHead, -arrowHead), tip)
	} else {
		line(tip.AddXY(-arrowHead, arrowHead), tip)
	}
}
