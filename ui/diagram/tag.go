package diagram

import (
	"image/color"

	"github.com/mapview-app/mapview/model/graph"
)

// Tag colours a card, and says in a word what the colour means.
type Tag struct {
	Word string
	Tone Tone
}

// Tone is the colour of a tag.
type Tone int

// The tones.
const (
	Warning Tone = iota
	Good
	Bad
	Accent
)

// TaggedView shows every package with its tag. It counts no copies, since its graph may mix two versions of a project.
func TaggedView(g *graph.Graph, tags map[*graph.Package]Tag) View {
	v := fullView(g)
	v.tags, v.nesting = tags, nesting{}
	return v
}

func (p *Palette) ink(tone Tone) color.RGBA {
	return [...]color.RGBA{Warning: p.Copies, Good: p.Good, Bad: p.Bad, Accent: p.Accent}[tone]
}
