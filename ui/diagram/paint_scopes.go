package diagram

import (
	"bufio"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/resolve/scopes"
)

// ScopeFrame is everything that decides one picture of a scope map.
type ScopeFrame struct {
	// Map may be nil, for the background alone.
	Map     *ScopeMap
	Answers []*scopes.Answer
	// Scale is the pixels in a unit of the viewport.
	Scale   float64
	Palette Palette
	Hovered *scopes.Scope
}

// PaintScopes draws a frame over the whole of dst, whose top left must be (0, 0).
func (p *Painter) PaintScopes(dst *image.RGBA, f ScopeFrame) {
	if p.glyphs == nil {
		p.glyphs = glyphCache{}
	}
	paintScopes(raster{surface{dst}, p.glyphs}, f, Point{float64(dst.Rect.Dx()), float64(dst.Rect.Dy())}.times(1/f.Scale))
}

// ExportScopes writes a frame whose map was laid out for a viewport, as SVG or PNG.
func ExportScopes(out io.Writer, f ScopeFrame, viewport Point, format Format) error {
	f.Scale, f.Hovered = exportScale, nil
	switch format {
	case PNG:
		picture := image.NewRGBA(pixelsOf(Rect{Max: viewport.times(f.Scale)}))
		new(Painter).PaintScopes(picture, f)
		return png.Encode(out, picture)
	case SVG:
		v := startSVG(bufio.NewWriter(out), viewport, f.Scale)
		paintScopes(v, f, viewport)
		for _, t := range f.Map.tiles {
			v.tooltip(Rect{t.rect.Min.times(f.Scale), t.rect.Max.times(f.Scale)}, t.label())
		}
		v.put("</svg>")
		return v.Flush()
	}
	return fmt.Errorf("a scope map is svg or png, not %s", format)
}

func (t tile) label() string {
	if t.scope.Package == nil || t.scope.Package.Source == graph.Workspace {
		return t.scope.Name
	}
	return fullName(t.scope.Package)
}

// answerInks are told apart with any common colour blindness, and each has a letter beside it.
var answerInks = []color.RGBA{rgb(0x3b82e6), rgb(0xf08c1a), rgb(0x1aa884), rgb(0xb264d6), rgb(0xc9b400), rgb(0x22b8d6), rgb(0xe0609e), rgb(0x8f6b4a)}

func (p *Palette) answerInk(index int, answer *scopes.Answer) color.RGBA {
	return [...]color.RGBA{scopes.Gets: answerInks[index%len(answerInks)], scopes.Fails: p.Bad, scopes.Unknown: p.Muted, scopes.Invisible: p.Band}[answer.Outcome]
}

func paintScopes(dst paper, f ScopeFrame, viewport Point) {
	w := newPainting(dst, Frame{Camera: Camera{Zoom: 1}, Scale: f.Scale, Palette: f.Palette}, viewport)
	dst.fill(pixelsOf(Rect{Max: viewport.times(f.Scale)}), f.Palette.Background)
	if f.Map == nil {
		return
	}
	answerOf := make(map[*scopes.Scope]int, len(f.Map.tiles))
	for i, answer := range f.Answers {
		for _, s := range answer.Scopes {
			answerOf[s] = i + 1
		}
	}
	for _, t := range f.Map.tiles {
		fill, letter, isStrong := f.Palette.Badge, "", false
		switch i := answerOf[t.scope] - 1; {
		case i >= 0:
			answer := f.Answers[i]
			letter, isStrong = answer.Letter, answer.Strong[t.scope]
			fill = mix(f.Palette.Band, f.Palette.answerInk(i, answer), map[bool]float64{true: 0.6, false: 0.16}[isStrong])
			if answer.Outcome == scopes.Invisible && len(t.scope.Inner) == 0 {
				fill = mix(f.Palette.Band, f.Palette.Badge, 0.6)
			}
		case t.scope.Package == nil:
			fill = f.Palette.Background
		case len(f.Answers) == 0 && t.scope.Package.Source == graph.Workspace:
			fill = mix(f.Palette.Band, f.Palette.Accent, 0.14)
		}
		w.tile(t, fill, letter, isStrong)
	}
	if at := slices.IndexFunc(f.Map.tiles, func(t tile) bool { return t.scope == f.Hovered }); at >= 0 {
		r := w.rect(f.Map.tiles[at].rect)
		for _, side := range corners(r.Min, Point{r.Max.X, r.Min.Y}, r.Max, Point{r.Min.X, r.Max.Y}, r.Min) {
			dst.curve(side, pen{ink: f.Palette.Text, width: 1.5 * f.Scale})
		}
	}
	w.scopeLegend(f)
}

func (w *painting) tile(t tile, fill color.RGBA, letter string, isStrong bool) {
	r, size := w.rect(t.rect), t.rect.Size()
	box := image.Rect(int(math.Round(r.Min.X)), int(math.Round(r.Min.Y)), int(math.Round(r.Max.X)), int(math.Round(r.Max.Y)))
	if box.Dx() > 3*w.hairline() && box.Dy() > 3*w.hairline() {
		box.Max = box.Max.Sub(image.Pt(w.hairline(), w.hairline()))
	}
	isLeaf := len(t.scope.Inner) == 0
	if isLeaf {
		w.dst.fill(box, fill)
	} else {
		w.box(box, 0, w.hairline(), mix(fill, w.Palette.Line, 0.8), fill)
	}
	const smallest, padding, textSize = 11, 4, 11
	if size.X < smallest || size.Y < smallest || !isLeaf && !t.hasTitle {
		return
	}
	face, ink := regular(), mix(fill, w.Palette.Text, 0.75)
	if isStrong || !isLeaf {
		face, ink = medium(), w.Palette.Text
	}
	at, room := Point{r.Min.X + padding*w.Scale, r.Min.Y + min(size.Y, tileTitle)/2*w.Scale}, size.X-2*padding
	if room < 3*smallest {
		// A wall of pale letters would hide the few that matter.
		if isStrong || size.X > 2*smallest {
			w.dst.write(face, 10*w.Scale, letter, r.Center().Sub(Point{X: face.width(letter, 5*w.Scale)}), ink)
		}
		return
	}
	name, second := t.scope.Name, at.Add(Point{Y: 14 * w.Scale})
	switch {
	case letter != "" && isLeaf && size.Y > 2*tileTitle-padding:
		w.dst.write(medium(), 13*w.Scale, letter, second.Add(Point{Y: w.Scale}), ink)
	case letter != "":
		at.X = w.dst.write(medium(), textSize*w.Scale, letter+"  ", at, ink)
		room -= medium().width(letter+"  ", textSize)
	}
	if face.width(t.label(), textSize) <= room {
		name = t.label()
	} else if face.width(name, textSize) > room {
		// An npm scope is what neighbours share.
		name = name[strings.LastIndexByte(strings.TrimSuffix(name, "/"), '/')+1:]
	}
	if room > 2*smallest {
		w.dst.write(face, textSize*w.Scale, face.shorten(name, textSize, room), at, ink)
	}
}

func (w *painting) scopeLegend(f ScopeFrame) {
	size, at, end := 11*w.Scale, w.strip(), (w.viewport.X-viewMargin)*w.Scale
	at.X = cardPadding * w.Scale
	hasPale := false
	for i, answer := range f.Answers {
		hasPale = hasPale || answer.Outcome == scopes.Gets && len(answer.Strong) < len(answer.Scopes)
		text, count := regular().shorten(answer.Text, 11, 260), "  "+strconv.Itoa(len(answer.Scopes))
		if at.X+regular().width(text+count+" and 000 more", size)+24*w.Scale > end {
			at.X = w.dst.write(regular(), size, "and "+strconv.Itoa(len(f.Answers)-i)+" more", at, w.Palette.Muted)
			break
		}
		swatch := rectAt(at.X, at.Y-8*w.Scale, 16*w.Scale, 16*w.Scale)
		w.dst.rounded(pixelsOf(swatch), 3*w.Scale, mix(w.Palette.Band, w.Palette.answerInk(i, answer), 0.6))
		w.dst.write(medium(), size, answer.Letter, swatch.Center().Sub(Point{X: medium().width(answer.Letter, size) / 2}), w.Palette.Text)
		at.X = w.dst.write(regular(), size, text, at.Add(Point{X: 21 * w.Scale}), w.Palette.Text)
		at.X = w.dst.write(regular(), size, count, at, w.Palette.Muted) + 16*w.Scale
	}
	var remark string
	if hasPale {
		remark = "Pale: sees it, but does not declare it.  "
	}
	if f.Map.isEnlarged {
		remark += "Workspaces are enlarged."
	}
	if start := end - regular().width(remark, size); start > at.X {
		w.dst.write(regular(), size, remark, Point{start, at.Y}, w.Palette.Muted)
	}
}
