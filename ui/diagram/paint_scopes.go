package diagram

import (
	"bufio"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"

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
	viewport := Point{float64(dst.Rect.Dx()), float64(dst.Rect.Dy())}.times(1 / f.Scale)
	paintScopes(raster{surface{dst}, p.glyphs}, f, viewport, "Click to see what they would get.")
}

// ExportScopes writes a frame whose map was laid out for a viewport, as SVG or PNG.
func ExportScopes(out io.Writer, f ScopeFrame, viewport Point, format Format) error {
	f.Scale, f.Hovered = exportScale, nil
	switch format {
	case PNG:
		picture := image.NewRGBA(pixelsOf(Rect{Max: viewport.times(f.Scale)}))
		paintScopes(raster{surface{picture}, glyphCache{}}, f, viewport, "")
		return png.Encode(out, picture)
	case SVG:
		v := startSVG(bufio.NewWriter(out), viewport, f.Scale)
		paintScopes(v, f, viewport, "")
		for _, t := range f.Map.tiles {
			v.tooltip(Rect{t.rect.Min.times(f.Scale), t.rect.Max.times(f.Scale)}, scopeLabel(t.scope))
		}
		v.put("</svg>")
		return v.Flush()
	}
	return fmt.Errorf("a scope map is svg or png, not %s", format)
}

func scopeLabel(s *scopes.Scope) string {
	if version := scopeVersion(s); version != "" {
		return s.Name + "@" + version
	}
	return s.Name
}

func scopeVersion(s *scopes.Scope) string {
	if s.Package == nil || s.Package.Source == graph.Workspace {
		return ""
	}
	return s.Package.Version
}

// scopePainting is the work on one frame. Its methods take the viewport's units.
type scopePainting struct {
	ScopeFrame
	dst       paper
	byPackage map[*graph.Package]scopeAnswer
}

// paintScopes ends the strip with an invitation, which a file has no use for.
func paintScopes(dst paper, f ScopeFrame, viewport Point, invitation string) {
	dst.fill(pixelsOf(Rect{Max: viewport.times(f.Scale)}), f.Palette.Background)
	if f.Map == nil {
		return
	}
	w := scopePainting{f, dst, answersByPackage(f.Answers)}
	w.heading(viewport)
	for _, t := range f.Map.tiles {
		switch {
		case t.isFrame:
			w.frame(t)
		case len(t.scope.Inner) > 0:
			w.fold(t)
		default:
			w.leaf(t)
		}
	}
	if rest, r := f.Map.chart.Rest, f.Map.rest; rest != nil {
		w.shape(tile{scope: rest, rect: r}, f.Palette.CardBorder, f.Palette.Band)
		at := Point{r.Min.X + tilePadding, r.Center().Y}
		at.X = w.write(regular(), tileTextSize, rest.Name+". ", at, r.Max.X-tilePadding, f.Palette.Muted)
		w.write(regular(), tileTextSize, invitation, at, r.Max.X-tilePadding, f.Palette.Accent)
	}
}

// answerInks are told apart with any common colour blindness, and each has a letter beside it.
var answerInks = []color.RGBA{
	rgb(0x3b82e6), rgb(0xf08c1a), rgb(0x1aa884), rgb(0xb264d6), rgb(0xc9b400), rgb(0x22b8d6), rgb(0xe0609e), rgb(0x8f6b4a),
}

func (w scopePainting) hue(answer scopeAnswer) color.RGBA {
	return [...]color.RGBA{
		scopes.Gets: answerInks[answer.index%len(answerInks)], scopes.Fails: w.Palette.Bad,
		scopes.Unknown: w.Palette.Muted, scopes.Invisible: w.Palette.Line,
	}[answer.Outcome]
}

func (w scopePainting) textInk(answer scopeAnswer) color.RGBA {
	return mix(w.hue(answer), w.Palette.Text, 0.42)
}

// wash is pale for a scope that does not ask.
func (w scopePainting) wash(answer scopeAnswer) color.RGBA {
	switch {
	case answer.Answer == nil:
		return w.Palette.Badge
	case answer.isStrong:
		return mix(w.Palette.Background, w.hue(answer), 0.28)
	}
	return mix(w.Palette.Background, w.hue(answer), 0.11)
}

func (w scopePainting) pixels(r Rect) image.Rectangle {
	round := func(x float64) int { return int(math.Round(x * w.Scale)) }
	return image.Rect(round(r.Min.X), round(r.Min.Y), round(r.Max.X), round(r.Max.Y))
}

// write shortens text to end before right, and returns where it ends.
func (w scopePainting) write(face *typeface, size float64, text string, at Point, right float64, ink color.RGBA) float64 {
	const fewestEms = 3
	if room := right - at.X; text == "" || room < min(face.width(text, size), fewestEms*size) {
		return at.X
	}
	return w.dst.write(face, size*w.Scale, face.shorten(text, size, right-at.X), at.times(w.Scale), ink) / w.Scale
}

func (w scopePainting) shape(t tile, outline, inside color.RGBA) {
	const radius = 6
	r, border := w.pixels(t.rect), max(1, int(w.Scale))
	if t.scope == w.Hovered {
		outline, border = w.Palette.Accent, 2*border
	}
	w.dst.rounded(r, radius*w.Scale, outline)
	if outline != inside {
		w.dst.rounded(r.Inset(border), radius*w.Scale-float64(border), inside)
	}
}
