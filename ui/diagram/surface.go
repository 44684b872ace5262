package diagram

import (
	"image"
	"image/color"
	"math"
)

// surface draws antialiased shapes on an opaque image, in pixels. A general rasteriser visits every pixel of a shape's
// bounding box, which for long thin curves is most of the frame; this one visits only those that it changes.
type surface struct{ *image.RGBA }

func blend(pixel []uint8, ink color.RGBA, alpha uint8) {
	a, rest := uint32(alpha), uint32(255-alpha)
	_ = pixel[2]
	pixel[0] = uint8((uint32(pixel[0])*rest + uint32(ink.R)*a + 255) >> 8)
	pixel[1] = uint8((uint32(pixel[1])*rest + uint32(ink.G)*a + 255) >> 8)
	pixel[2] = uint8((uint32(pixel[2])*rest + uint32(ink.B)*a + 255) >> 8)
}

func (s surface) cover(x, y int, ink color.RGBA, coverage float64) {
	if coverage > 0 {
		blend(s.Pix[s.PixOffset(x, y):], ink, uint8(clamp(coverage, 0, 1)*255))
	}
}

// pixelsOf rounds a rectangle to whole pixels, so that its sides are sharp. It keeps at least one.
func pixelsOf(r Rect) image.Rectangle {
	x, y := int(math.Round(r.Min.X)), int(math.Round(r.Min.Y))
	return image.Rect(x, y, max(x+1, int(math.Round(r.Max.X))), y+max(1, int(math.Round(r.Size().Y))))
}

// around is the pixels of the image that a rectangle touches.
func (s surface) around(r Rect) image.Rectangle {
	return image.Rect(int(r.Min.X), int(r.Min.Y), int(r.Max.X)+1, int(r.Max.Y)+1).Intersect(s.Rect)
}

func (s surface) fill(r image.Rectangle, ink color.RGBA) {
	r = r.Intersect(s.Rect)
	if r.Empty() {
		return
	}
	first := s.Pix[s.PixOffset(r.Min.X, r.Min.Y):][:4*r.Dx()]
	first[0], first[1], first[2], first[3] = ink.R, ink.G, ink.B, 255
	for done := 4; done < len(first); done *= 2 {
		copy(first[done:], first[:done])
	}
	for y := r.Min.Y + 1; y < r.Max.Y; y++ {
		copy(s.Pix[s.PixOffset(r.Min.X, y):], first)
	}
}

func (s surface) rounded(r image.Rectangle, radius float64, ink color.RGBA) {
	n := min(int(radius+0.5), r.Dx()/2, r.Dy()/2)
	if n <= 0 {
		s.fill(r, ink)
		return
	}
	s.fill(image.Rect(r.Min.X+n, r.Min.Y, r.Max.X-n, r.Min.Y+n), ink)
	s.fill(image.Rect(r.Min.X, r.Min.Y+n, r.Max.X, r.Max.Y-n), ink)
	s.fill(image.Rect(r.Min.X+n, r.Max.Y-n, r.Max.X-n, r.Max.Y), ink)
	for y := range n {
		for x := range n {
			coverage := float64(n) + 0.5 - Point{float64(n-x) - 0.5, float64(n-y) - 0.5}.length()
			left, right, top, bottom := r.Min.X+x, r.Max.X-1-x, r.Min.Y+y, r.Max.Y-1-y
			for _, p := range [...]image.Point{{left, top}, {right, top}, {left, bottom}, {right, bottom}} {
				if p.In(s.Rect) {
					s.cover(p.X, p.Y, ink, coverage)
				}
			}
		}
	}
}

func (s surface) stamp(mask *image.Alpha, at image.Point, ink color.RGBA) {
	r := mask.Rect.Add(at).Intersect(s.Rect)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		row := s.Pix[s.PixOffset(r.Min.X, y):]
		for x, alpha := range mask.Pix[mask.PixOffset(r.Min.X-at.X, y-at.Y):][:r.Dx()] {
			if alpha != 0 {
				blend(row[4*x:], ink, alpha)
			}
		}
	}
}

// pen is a way to draw lines. Of each period along a dashed line, the first dash pixels are inked.
type pen struct {
	ink                 color.RGBA
	width, dash, period float64
}

func (s surface) curve(c bezier, p pen) {
	if s.around(c.bounds().grown(p.width)).Empty() {
		return
	}
	steps := 1
	if c[0] != c[1] || c[2] != c[3] {
		steps = 2 + int(math.Sqrt(c.bounds().Size().length())*1.2)
	}
	// A straight line counts its dashes from the image's left, so those of lines that share a gap coincide.
	from, travelled := c[0], 0.0
	if steps == 1 {
		travelled = from.X * math.Copysign(1, c[3].X-from.X)
	}
	for i := range steps {
		to := c.at(float64(i+1) / float64(steps))
		s.segment(from, to, travelled, p)
		from, travelled = to, travelled+to.Sub(from).length()
	}
}

func (s surface) segment(a, b Point, travelled float64, p pen) {
	length := b.Sub(a).length()
	if length == 0 {
		return
	}
	along, reach := b.Sub(a).times(1/length), p.width/2+0.5
	area := s.around(Rect{a, a}.Union(Rect{b, b}).grown(reach))
	for y := area.Min.Y; y < area.Max.Y; y++ {
		dy := float64(y) + 0.5 - a.Y
		left, right := area.Min.X, area.Max.X
		if math.Abs(along.Y) > 1e-3 {
			middle, half := a.X+dy*along.X/along.Y, reach/math.Abs(along.Y)
			left, right = max(left, int(middle-half)), min(right, int(middle+half)+1)
		}
		for x := left; x < right; x++ {
			dx := float64(x) + 0.5 - a.X
			forward := dx*along.X + dy*along.Y
			coverage := clamp(reach-math.Abs(dx*along.Y-dy*along.X), 0, 1) * clamp(forward+0.8, 0, 1) * clamp(length-forward+0.8, 0, 1)
			if p.period > 0 {
				phase := travelled + forward
				phase -= math.Floor(phase/p.period) * p.period
				coverage *= clamp(p.dash/2+0.5-math.Abs(phase-p.period/2), 0, 1)
			}
			s.cover(x, y, p.ink, coverage)
		}
	}
}

// arrow draws a level arrowhead that points right (1) or left (-1).
func (s surface) arrow(tip Point, direction, length float64, ink color.RGBA) {
	area := s.around(Rect{tip, tip}.grown(length + 1))
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			behind := (tip.X - float64(x) - 0.5) * direction
			s.cover(x, y, ink, 0.5+min(length-behind, behind*0.55-math.Abs(float64(y)+0.5-tip.Y)))
		}
	}
}
