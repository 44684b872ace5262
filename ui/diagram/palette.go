package diagram

import "image/color"

// Palette is the colours of a picture. All are opaque, so lines that share a way do not darken it.
type Palette struct {
	Background, Band, BandBorder color.RGBA
	Card, CardBorder, Badge      color.RGBA
	Text, Muted                  color.RGBA
	Line                         color.RGBA
	Accent, OnAccent             color.RGBA
	// Copies marks packages that are installed more than once, and Path the packages that are lit.
	Copies, Path color.RGBA
	// Good and Bad are the inks of tags.
	Good, Bad color.RGBA
}

// Light is the palette for a light window.
func Light() Palette {
	return Palette{
		Background: rgb(0xffffff), Band: rgb(0xf6f7f9), BandBorder: rgb(0xe9ebf0),
		Card: rgb(0xffffff), CardBorder: rgb(0xd5d9e2), Badge: rgb(0xeceef3),
		Text: rgb(0x1c212b), Muted: rgb(0x636c7c), Line: rgb(0x9aa3b5),
		Accent: rgb(0x3b5bdb), OnAccent: rgb(0xffffff), Copies: rgb(0xb35400), Path: rgb(0x0b8560),
		Good: rgb(0x17753a), Bad: rgb(0xc0272d),
	}
}

// Dark is the palette for a dark window.
func Dark() Palette {
	return Palette{
		Background: rgb(0x14171c), Band: rgb(0x1b1f26), BandBorder: rgb(0x252a33),
		Card: rgb(0x242933), CardBorder: rgb(0x373e4c), Badge: rgb(0x343b49),
		Text: rgb(0xe4e7ee), Muted: rgb(0x98a1b2), Line: rgb(0x626c80),
		Accent: rgb(0x8da2fb), OnAccent: rgb(0x14171c), Copies: rgb(0xf2b35c), Path: rgb(0x4fd6a3),
		Good: rgb(0x62cf8a), Bad: rgb(0xff8f8a),
	}
}

func rgb(hex uint32) color.RGBA {
	return color.RGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 255}
}

// mix is base with a share of tint.
func mix(base, tint color.RGBA, share float64) color.RGBA {
	channel := func(a, b uint8) uint8 { return uint8(float64(a) + (float64(b)-float64(a))*share + 0.5) }
	return color.RGBA{channel(base.R, tint.R), channel(base.G, tint.G), channel(base.B, tint.B), 255}
}
