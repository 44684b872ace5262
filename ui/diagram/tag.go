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

// Colouring gives cards a colour and a word by some fact of their packages.
type Colouring struct {
	// Tag is asked once for each card, during the layout. A tag with no word leaves the card plain.
	Tag func(packages []*graph.Package) Tag
	// Legend says what each tone means.
	Legend []Tag
}

// Coloured is the view under a colouring. The zero one counts each card's copies.
func (v View) Coloured(c Colouring) View {
	v.colouring = c
	return v
}

func (v View) tagOf(packages ...*graph.Package) Tag {
	if v.colouring.Tag != nil {
		return v.colouring.Tag(packages)
	}
	return v.tags[packages[0]]
}

func (s *Scene) noteTones() {
	s.hasTone = map[Tone]bool{}
	for i := range s.Cards {
		if tag := s.Cards[i].Tag; tag.Word != "" {
			s.hasTone[tag.Tone] = true
		}
	}
}
