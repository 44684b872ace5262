// Package report writes traces and tables as text, Markdown and JSON.
package report

import (
	"strings"

	"github.com/mapview-app/mapview/model/source"
)

// Style says whether text gets a terminal's colours. Either way, what it is given comes out as harmless text.
type Style struct{ Colour bool }

// Tone is the meaning of a colour.
type Tone string

// The tones, as a terminal's codes for them.
const (
	Plain   Tone = ""
	Strong  Tone = "1"
	Faint   Tone = "2"
	Good    Tone = "32"
	Bad     Tone = "31"
	Warning Tone = "33"
	Accent  Tone = "36"
	// Added and Removed mark the changed part of a line.
	Added   Tone = "1;4;32"
	Removed Tone = "1;4;31"
)

// Paint makes text printable and colours it.
func (s Style) Paint(tone Tone, text string) string {
	text = source.Printable(text)
	if !s.Colour || tone == Plain || text == "" {
		return text
	}
	return "\x1b[" + string(tone) + "m" + text + "\x1b[0m"
}

// Pad fills text with spaces up to a width.
func Pad(text string, width int) string {
	return text + strings.Repeat(" ", max(width-len([]rune(text)), 0))
}
