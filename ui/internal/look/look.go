// Package look is the window's theme: its colours in light and dark, and its sizes.
package look

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// The colours that views paint with. The first group is ink, the second goes behind it.
const (
	Ink     = theme.ColorNameForeground
	Muted   = theme.ColorNamePlaceHolder
	Accent  = theme.ColorNamePrimary
	Good    = theme.ColorNameSuccess
	Bad     = theme.ColorNameError
	Warn    = theme.ColorNameWarning
	Key     = fyne.ThemeColorName("mapview.key")
	String  = fyne.ThemeColorName("mapview.string")
	Literal = fyne.ThemeColorName("mapview.literal")

	Page       = theme.ColorNameBackground
	Line       = theme.ColorNameSeparator
	Panel      = fyne.ThemeColorName("mapview.panel")
	AccentWash = fyne.ThemeColorName("mapview.accentWash")
	AccentMark = theme.ColorNameSelection
	Selected   = fyne.ThemeColorName("mapview.selected")
	GoodWash   = fyne.ThemeColorName("mapview.goodWash")
	GoodMark   = fyne.ThemeColorName("mapview.goodMark")
	BadWash    = fyne.ThemeColorName("mapview.badWash")
	BadMark    = fyne.ThemeColorName("mapview.badMark")
	WarnWash   = fyne.ThemeColorName("mapview.warnWash")
	WarnMark   = fyne.ThemeColorName("mapview.warnMark")
)

// shades holds a colour's light and dark form, as 0xRRGGBBAA.
type shades struct{ light, dark uint32 }

var palette = map[fyne.ThemeColorName]shades{
	Ink:     {0x1c2128ff, 0xdfe3eaff},
	Muted:   {0x5f6875ff, 0x939cabff},
	Accent:  {0x3b5bdbff, 0x8da2fbff},
	Good:    {0x17753aff, 0x62cf8aff},
	Bad:     {0xc0272dff, 0xff8f8aff},
	Warn:    {0x8a5a00ff, 0xe8b95bff},
	Key:     {0x2f49b5ff, 0xa5b6fcff},
	String:  {0x0b6b60ff, 0x7fd1bfff},
	Literal: {0x9a4a00ff, 0xf0b27aff},

	Page:       {0xffffffff, 0x14171cff},
	Panel:      {0xf6f7f9ff, 0x1b1f26ff},
	Line:       {0xdfe2e8ff, 0x2c323cff},
	AccentWash: {0xedf1feff, 0x1f2740ff},
	AccentMark: {0xd3dcfcff, 0x2d3a69ff},
	Selected:   {0x3b5bdb47, 0x8da2fb52},
	GoodWash:   {0xebf8efff, 0x15261eff},
	GoodMark:   {0xb9ebc8ff, 0x1f5133ff},
	BadWash:    {0xfef0f0ff, 0x2b1a1dff},
	BadMark:    {0xfbcacaff, 0x66282cff},
	WarnWash:   {0xfff7e3ff, 0x2a2415ff},
	WarnMark:   {0xfde8b8ff, 0x453818ff},

	theme.ColorNameButton:              {0xebedf2ff, 0x282e38ff},
	theme.ColorNameDisabledButton:      {0xf1f2f5ff, 0x1f242cff},
	theme.ColorNameDisabled:            {0x6f7785ff, 0x8891a0ff},
	theme.ColorNameFocus:               {0x3b5bdb33, 0x8da2fb33},
	theme.ColorNameForegroundOnPrimary: {0xffffffff, 0x14171cff},
	theme.ColorNameHeaderBackground:    {0xf6f7f9ff, 0x1b1f26ff},
	theme.ColorNameHover:               {0x1c21280d, 0xffffff0f},
	theme.ColorNameHyperlink:           {0x3b5bdbff, 0x8da2fbff},
	theme.ColorNameInputBackground:     {0xffffffff, 0x14171cff},
	theme.ColorNameInputBorder:         {0xcbd0d9ff, 0x3a424fff},
	theme.ColorNameMenuBackground:      {0xffffffff, 0x222730ff},
	theme.ColorNameOverlayBackground:   {0xffffffff, 0x1b1f26ff},
	theme.ColorNamePressed:             {0x1c21281f, 0xffffff24},
	theme.ColorNameScrollBar:           {0x1c212847, 0xffffff40},
	theme.ColorNameScrollBarBackground: {0, 0},
	theme.ColorNameShadow:              {0x1c21281c, 0x00000059},
}

var sizes = map[fyne.ThemeSizeName]float32{
	theme.SizeNameText:            13,
	theme.SizeNameCaptionText:     11,
	theme.SizeNameSubHeadingText:  15,
	theme.SizeNameHeadingText:     22,
	theme.SizeNamePadding:         3,
	theme.SizeNameInnerPadding:    6,
	theme.SizeNameInlineIcon:      16,
	theme.SizeNameInputRadius:     5,
	theme.SizeNameSelectionRadius: 3,
	theme.SizeNameScrollBar:       10,
	theme.SizeNameScrollBarSmall:  4,
}

// Appearance chooses between light and dark.
type Appearance string

// The appearances.
const (
	System Appearance = "System"
	Light  Appearance = "Light"
	Dark   Appearance = "Dark"
)

// Theme is mapview's theme in one appearance.
func Theme(appearance Appearance) fyne.Theme { return &mapviewTheme{theme.DefaultTheme(), appearance} }

type mapviewTheme struct {
	fyne.Theme
	appearance Appearance
}

func (t *mapviewTheme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	switch t.appearance {
	case Light:
		variant = theme.VariantLight
	case Dark:
		variant = theme.VariantDark
	}
	pair, ok := palette[name]
	if !ok {
		return t.Theme.Color(name, variant)
	}
	rgba := pair.light
	if variant == theme.VariantDark {
		rgba = pair.dark
	}
	shade := color.NRGBA{R: uint8(rgba >> 24), G: uint8(rgba >> 16), B: uint8(rgba >> 8), A: uint8(rgba)}
	if name == Ink {
		return legibleInMenus(shade)
	}
	return shade
}

// legibleInMenus works around Fyne, which draws a menu's shortcuts with the low byte of 95% of the ink's 16-bit alpha.
// That is 50 for an opaque ink, and 239 for this one, which no eye can tell from opaque.
func legibleInMenus(ink color.Color) color.Color {
	r, g, b, _ := ink.RGBA()
	return color.RGBA64{R: uint16(r), G: uint16(g), B: uint16(b), A: 0xffb9}
}

func (t *mapviewTheme) Size(name fyne.ThemeSizeName) float32 {
	if size, ok := sizes[name]; ok {
		return size
	}
	return t.Theme.Size(name)
}
