package diagram

import (
	"bufio"
	"fmt"
	"image"
	"image/png"
	"io"
	"math"
	"strings"
	"unicode"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/source"
)

// Format is a way to write a scene to a file. Its value is the word on the command line.
type Format string

// The formats.
const (
	SVG     Format = "svg"
	PNG     Format = "png"
	DOT     Format = "dot"
	Mermaid Format = "mermaid"
)

// IsPicture tells the formats that hold a layout from those that another tool lays out.
func (f Format) IsPicture() bool { return f == SVG || f == PNG }

const (
	exportScale = 2
	// mostPixels bounds the memory that a PNG takes. A larger scene gets a lower resolution.
	mostPixels = 20e6
)

// Export writes the whole of a frame's scene, whatever its camera shows.
func Export(out io.Writer, f Frame, format Format) error {
	// A buffered writer keeps the first error for Flush.
	w := bufio.NewWriter(out)
	bounds := f.Scene.Bounds.grown(viewMargin)
	// There is room on the right for the lines within the last band, and below for the legend.
	size := Point{max(bounds.Size().X+bandGap/4, roomy.X), bounds.Size().Y + cardHeight + cardPadding}
	f.Camera, f.Scale, f.Hovered = Camera{bounds.Min, 1}, exportScale, nil
	switch format {
	case SVG:
		writeSVG(w, f, size)
	case PNG:
		f.Scale = min(f.Scale, math.Sqrt(mostPixels/(size.X*size.Y)))
		picture := image.NewRGBA(pixelsOf(Rect{Max: size.times(f.Scale)}))
		paintWhole(raster{surface{picture}, glyphCache{}}, f, size)
		if err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(w, picture); err != nil {
			return err
		}
	case DOT:
		_, _ = w.WriteString(f.Scene.text(dot))
	case Mermaid:
		_, _ = w.WriteString(f.Scene.text(mermaid))
	default:
		return fmt.Errorf("unknown format %q", format)
	}
	return w.Flush()
}

func paintWhole(dst paper, f Frame, size Point) {
	w := newPainting(dst, f, size)
	w.scene()
	w.legend()
}

// language is a graph description language, as format strings. Nodes are numbered, so a name is only ever a label.
type language struct {
	head, foot, node, workspace, frame, frameEnd string
	// edges take the two nodes. A labelled one takes its label too.
	edge, labelled string
	escape         func(string) string
}

var dot = language{
	head: "digraph packages {\n  rankdir=LR\n  node [shape=box]\n", foot: "}\n",
	node: `n%d [label="%s"]`, workspace: `n%d [label="%s", style="rounded,bold"]`,
	frame: `subgraph cluster_%d { label="%s"`, frameEnd: "}",
	edge: "n%d -> n%d", labelled: `n%d -> n%d [style=dashed, label="%s"]`,
	escape: strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;").Replace,
}

var mermaid = language{
	head: "flowchart LR\n",
	node: `n%d["%s"]`, workspace: `n%d(["%s"])`,
	frame: `subgraph s%d["%s"]`, frameEnd: "end",
	edge: "n%d --> n%d", labelled: `n%[1]d -.->|%[3]s| n%[2]d`,
	escape: escapeMermaid,
}

// escapeMermaid spells all that could be read as HTML, Markdown or a directive as an entity.
func escapeMermaid(text string) string {
	var escaped strings.Builder
	for _, r := range text {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("@/.-+ ×", r) {
			escaped.WriteRune(r)
		} else {
			fmt.Fprintf(&escaped, "#%d;", r)
		}
	}
	return escaped.String()
}

func (s *Scene) text(l language) string {
	var text strings.Builder
	text.WriteString(l.head)
	var frameEnds []int
	indent := func() string { return strings.Repeat("  ", 1+len(frameEnds)) }
	for i := range s.Cards {
		card := &s.Cards[i]
		node, label := l.node, l.escape(source.Printable(strings.TrimSpace(fullName(card.Package)+" "+card.tagWord())))
		if card.isWorkspace() {
			node = l.workspace
		}
		if card.Holds > 0 {
			fmt.Fprintf(&text, indent()+l.frame+"\n", card.Package.Index, "scope of "+l.escape(source.Printable(fullName(card.Package))))
			frameEnds = append(frameEnds, i+card.Holds)
		}
		fmt.Fprintf(&text, indent()+node+"\n", card.Package.Index, label)
		for len(frameEnds) > 0 && frameEnds[len(frameEnds)-1] == i {
			frameEnds = frameEnds[:len(frameEnds)-1]
			text.WriteString(indent() + l.frameEnd + "\n")
		}
	}
	for i := range s.Cards {
		for edge := range s.edges(&s.Cards[i]) {
			if edge.Kind == graph.Prod {
				fmt.Fprintf(&text, "  "+l.edge+"\n", edge.From.Index, edge.To.Index)
			} else {
				fmt.Fprintf(&text, "  "+l.labelled+"\n", edge.From.Index, edge.To.Index, edge.Kind)
			}
		}
	}
	return text.String() + l.foot
}

func fullName(p *graph.Package) string {
	if p.Name == "" {
		return p.ID
	}
	return p.Label()
}
