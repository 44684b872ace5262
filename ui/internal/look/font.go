package look

import (
	"bytes"
	"encoding/binary"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

func (t *mapviewTheme) Font(style fyne.TextStyle) fyne.Resource {
	if style.Monospace {
		return monospace()
	}
	return t.Theme.Font(style)
}

// monospace is Fyne's fixed-width font with more room below the baseline. Its underscore lies on the very edge of the line,
// and Fyne rounds the baseline downward, so at many sizes node_modules would read as two words.
var monospace = sync.OnceValue(func() fyne.Resource {
	const (
		tableOffset = 8 // in an entry of the font's table directory
		descender   = 6 // in the hhea table
		extraRoom   = 180
	)
	font := bytes.Clone(theme.DefaultTextMonospaceFont().Content())
	hhea := binary.BigEndian.Uint32(font[bytes.Index(font, []byte("hhea"))+tableOffset:])
	field := font[hhea+descender:]
	binary.BigEndian.PutUint16(field, binary.BigEndian.Uint16(field)-extraRoom)
	return fyne.NewStaticResource("mapview-mono.ttf", font)
})
