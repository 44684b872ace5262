package source

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Printable spells out the characters with which a stranger's text could move a terminal's cursor,
// start a new line or reverse the text around it.
func Printable(text string) string {
	if utf8.ValidString(text) && !strings.ContainsFunc(text, isControl) {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		if isControl(r) {
			fmt.Fprintf(&out, `\u%04x`, r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

func isControl(r rune) bool {
	return unicode.IsControl(r) || r > unicode.MaxLatin1 && unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}

// PrintableJSON escapes the characters that JSON allows raw and Printable does not. It gives the same slice if there are none.
func PrintableJSON(encoded []byte) []byte {
	isRaw := func(r rune) bool { return r >= unicode.MaxASCII && isControl(r) }
	// Each of them is DEL, or starts with one of these bytes.
	mayHave := slices.ContainsFunc([]byte{0x7F, 0xC2, 0xD8, 0xE2}, func(first byte) bool { return bytes.IndexByte(encoded, first) >= 0 })
	if !mayHave {
		return encoded
	}
	var escaped []byte
	for at := bytes.IndexFunc(encoded, isRaw); at >= 0; at = bytes.IndexFunc(encoded, isRaw) {
		r, size := utf8.DecodeRune(encoded[at:])
		escaped, encoded = fmt.Appendf(append(escaped, encoded[:at]...), `\u%04x`, r), encoded[at+size:]
	}
	if escaped == nil {
		return encoded
	}
	return append(escaped, encoded...)
}
