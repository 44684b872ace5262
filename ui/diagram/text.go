package diagram

import (
	"image"
	"image/color"
	"image/draw"
	"math"
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goitalic"
	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

// The fonts are parsed on first use, so a command that draws nothing pays nothing.
var (
	regular = lazyTypeface(goregular.TTF)
	medium  = lazyTypeface(gomedium.TTF)
	italic  = lazyTypeface(goitalic.TTF)
)

// typeface measures text. Any goroutine may use it.
type typeface struct {
	font  *opentype.Font
	ascii [128]float64
}

func lazyTypeface(ttf []byte) func() *typeface {
	return sync.OnceValue(func() *typeface {
		t := &typeface{font: builtIn(opentype.Parse(ttf))}
		for r := range t.ascii {
			t.ascii[r] = t.measure(rune(r))
		}
		return t
	})
}

// builtIn unwraps a call on a font that is compiled in, which no input can make fail.
func builtIn[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (t *typeface) measure(r rune) float64 {
	const em = 1 << 14
	holder := t.fontFor(r)
	// A system's font may be damaged, and then its glyph has no width.
	index, _ := holder.GlyphIndex(nil, r)
	advance, _ := holder.GlyphAdvance(nil, index, em, font.HintingNone)
	return float64(advance) / em
}

// advance is a rune's width at a size of 1.
func (t *typeface) advance(r rune) float64 {
	if int(r) < len(t.ascii) {
		return t.ascii[r]
	}
	return t.measure(r)
}

func (t *typeface) width(text string, size float64) (width float64) {
	for _, r := range text {
		width += t.advance(r)
	}
	return width * size
}

// shorten cuts the middle out of text that is too wide.
func (t *typeface) shorten(text string, size, room float64) string {
	if t.width(text, size) <= room {
		return text
	}
	runes := []rune(text)
	head, tail := 0, len(runes)
	for left := room/size - t.advance('…'); head < tail; {
		next := tail - 1
		if 2*head <= len(runes)-tail {
			next = head
		}
		left -= t.advance(runes[next])
		if left < 0 {
			break
		}
		if next == head {
			head++
		} else {
			tail--
		}
	}
	return string(runes[:head]) + "…" + string(runes[tail:])
}

const (
	// phases is the number of places within a pixel at which a glyph is rendered, for even spacing.
	phases = 3
	// maxStrikes bounds the cache, to which each zoom adds.
	maxStrikes = 96
)

type strikeKey struct {
	face *typeface
	size float64
}

// strike holds the glyphs of one typeface at one size in pixels.
type strike struct {
	size  float64
	faces map[*opentype.Font]font.Face
	ascii [128]*glyph
	other map[rune]*glyph
}

type glyph struct {
	advance float64
	masks   [phases]*image.Alpha
}

type glyphCache map[strikeKey]*strike

func (c glyphCache) strike(face *typeface, size float64) *strike {
	key := strikeKey{face, size}
	if c[key] == nil {
		if len(c) >= maxStrikes {
			clear(c)
		}
		c[key] = &strike{size: size, faces: map[*opentype.Font]font.Face{}, other: map[rune]*glyph{}}
	}
	return c[key]
}

func (s *strike) glyph(face *typeface, r rune) *glyph {
	if int(r) < len(s.ascii) {
		if s.ascii[r] == nil {
			s.ascii[r] = &glyph{advance: face.advance(r)}
		}
		return s.ascii[r]
	}
	if s.other[r] == nil {
		s.other[r] = &glyph{advance: face.advance(r)}
	}
	return s.other[r]
}

func (s *strike) render(holder *opentype.Font, r rune, phase int) *image.Alpha {
	if s.faces[holder] == nil {
		s.faces[holder] = builtIn(opentype.NewFace(holder, &opentype.FaceOptions{Size: s.size, DPI: 72}))
	}
	bounds, shared, from, _, _ := s.faces[holder].Glyph(fixed.Point26_6{X: fixed.Int26_6(phase * 64 / phases)}, r)
	mask := image.NewAlpha(bounds)
	if shared != nil {
		draw.Draw(mask, bounds, shared, from, draw.Src)
	}
	// Unhinted stems are pale at small sizes; this gives them back their weight.
	for i, a := range mask.Pix {
		mask.Pix[i] += uint8(int(a) * int(255-a) / 640)
	}
	return mask
}

// write draws text that starts at at.X and is centred on at.Y, and returns where it ends.
func (c glyphCache) write(dst surface, face *typeface, size float64, text string, at Point, ink color.RGBA) float64 {
	size = math.Floor(size*4) / 4
	s := c.strike(face, size)
	baseline := int(math.Round(at.Y + size*0.34))
	for _, r := range text {
		g := s.glyph(face, r)
		x := math.Floor(at.X)
		phase := min(int((at.X-x)*phases), phases-1)
		if g.masks[phase] == nil {
			g.masks[phase] = s.render(face.fontFor(r), r, phase)
		}
		dst.stamp(g.masks[phase], image.Pt(int(x), baseline), ink)
		at.X += g.advance * size
	}
	return at.X
}
