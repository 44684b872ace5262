package look

import (
	"math"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"
)

func luminance(t fyne.Theme, name fyne.ThemeColorName) float64 {
	r, g, b, _ := t.Color(name, theme.VariantLight).RGBA()
	linear := func(channel uint32) float64 { return math.Pow((float64(channel)/0xffff+0.055)/1.055, 2.4) }
	return 0.2126*linear(r) + 0.7152*linear(g) + 0.0722*linear(b)
}

func TestEveryInkIsReadableOnEveryBackground(t *testing.T) {
	const wcagAA = 4.5
	for _, appearance := range []Appearance{Light, Dark} {
		for _, ink := range []fyne.ThemeColorName{Ink, Muted, Accent, Good, Bad, Warn, Key, String, Literal} {
			for _, paper := range []fyne.ThemeColorName{Page, Panel, AccentWash, GoodWash, BadWash, WarnWash} {
				a, b := luminance(Theme(appearance), ink)+0.05, luminance(Theme(appearance), paper)+0.05
				if contrast := max(a, b) / min(a, b); contrast < wcagAA {
					t.Errorf("%s: %s on %s has a contrast of %.2f", appearance, ink, paper, contrast)
				}
			}
		}
	}
}

func TestUnderscoreIsDrawnAtEveryScale(t *testing.T) {
	test.NewTempApp(t).Settings().SetTheme(Theme(Light))
	for _, scale := range []float32{1, 1.1, 1.3, 1.5, 2} {
		size, ascent := fyne.CurrentApp().Driver().RenderedTextSize("_", 12, fyne.TextStyle{Monospace: true}, nil)
		const depth = 0.236 * 12 // of the underscore below the baseline
		if bottom := math.Ceil(float64(ascent*scale)) + float64(depth*scale); bottom > math.Ceil(float64(size.Height*scale)) {
			t.Errorf("at scale %v the underscore reaches %.1f, in a line of %.1f", scale, bottom, size.Height*scale)
		}
	}
}
