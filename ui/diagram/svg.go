package diagram

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"image"
	"image/color"
	"strings"

	"github.com/mapview-app/mapview/model/source"
)

// vector is paper that writes SVG elements.
type vector struct{ *bufio.Writer }

func startSVG(w *bufio.Writer, size Point, scale float64) vector {
	v := vector{w}
	v.put(fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%.0f" height="%.0f" viewBox="0 0 %.0f %.0f" stroke="none" font-family="Go, system-ui, sans-serif">`,
		size.X, size.Y, size.X*scale, size.Y*scale))
	return v
}

// writeSVG makes a link of each card for which linkOf gives an address.
func writeSVG(w *bufio.Writer, f Frame, size Point, linkOf func(*Card) string) {
	v := startSVG(w, size, f.Scale)
	paintWhole(v, f, size)
	for _, card := range f.Scene.Cards {
		address := linkOf(&card)
		if address != "" {
			v.put(`<a href="` + escapeXML(address) + `">`)
		}
		area := Rect{f.Camera.ToViewport(card.Rect.Min).times(f.Scale), f.Camera.ToViewport(card.Rect.Max).times(f.Scale)}
		v.tooltip(area, card.fullName())
		if address != "" {
			v.put("</a>")
		}
	}
	v.put("</svg>")
}

// tooltip has the whole of a name that may be shortened, to hover over and to search for.
func (v vector) tooltip(r Rect, text string) {
	v.put(fmt.Sprintf(`<rect x="%.0f" y="%.0f" width="%.0f" height="%.0f" fill="none" pointer-events="all"><title>%s</title></rect>`,
		r.Min.X, r.Min.Y, r.Size().X, r.Size().Y, escapeXML(text)))
}

// put leaves any error to the writer's Flush.
func (v vector) put(element string) { _, _ = v.WriteString(element + "\n") }

func escapeXML(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(source.Printable(text))) // A builder cannot fail.
	return escaped.String()
}

func hex(ink color.RGBA) string { return fmt.Sprintf("#%02x%02x%02x", ink.R, ink.G, ink.B) }

func (v vector) fill(r image.Rectangle, ink color.RGBA) { v.rounded(r, 0, ink) }

func (v vector) rounded(r image.Rectangle, radius float64, ink color.RGBA) {
	v.put(fmt.Sprintf(`<rect x="%d" y="%d" width="%d" height="%d" rx="%.0f" fill="%s"/>`,
		r.Min.X, r.Min.Y, r.Dx(), r.Dy(), clamp(radius, 0, float64(r.Dy())/2), hex(ink)))
}

func (v vector) curve(c bezier, p pen) {
	dashes := ""
	if p.period > 0 {
		dashes = fmt.Sprintf(` stroke-dasharray="%.1f %.1f"`, p.dash, p.period-p.dash)
	}
	v.put(fmt.Sprintf(`<path d="M%.1f %.1fC%.1f %.1f %.1f %.1f %.1f %.1f" fill="none" stroke="%s" stroke-width="%.1f"%s/>`,
		c[0].X, c[0].Y, c[1].X, c[1].Y, c[2].X, c[2].Y, c[3].X, c[3].Y, hex(p.ink), p.width, dashes))
}

func (v vector) arrow(tip Point, direction, length float64, ink color.RGBA) {
	v.put(fmt.Sprintf(`<path d="M%.1f %.1fl%.1f %.1fv%.1fz" fill="%s"/>`, tip.X, tip.Y, -direction*length, -0.55*length, 1.1*length, hex(ink)))
}

// write fixes the text's length, since the reader may not have the font that it was measured in.
func (v vector) write(face *typeface, size float64, text string, at Point, ink color.RGBA) float64 {
	style, width := "", face.width(text, size)
	switch face {
	case medium():
		style = ` font-weight="600"`
	case italic():
		style = ` font-style="italic"`
	}
	if text != "" {
		v.put(fmt.Sprintf(`<text x="%.1f" y="%.1f" font-size="%.1f" textLength="%.1f" lengthAdjust="spacingAndGlyphs" fill="%s"%s>%s</text>`,
			at.X, at.Y+size*0.34, size, width, hex(ink), style, escapeXML(text)))
	}
	return at.X + width
}
