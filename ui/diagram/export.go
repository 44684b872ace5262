package diagram

import (
	"bufio"
	"fmt"
	"image"
	"image/png"
	"io"
	"math"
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
	f, size := f.whole()
	switch format {
	case SVG:
		writeSVG(w, f, size, func(*Card) string { return "" })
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

// whole is the frame that shows all of its scene, and the size which that takes.
func (f Frame) whole() (Frame, Point) {
	bounds := f.Scene.Bounds.grown(viewMargin)
	f.Camera, f.Scale, f.Hovered = Camera{bounds.Min, 1}, exportScale, nil
	// There is room on the right for the lines within the last band, and below for the legend.
	return f, Point{max(bounds.Size().X+bandGap/4, roomy.X), bounds.Size().Y + LegendHeight}
}

func paintWhole(dst paper, f Frame, size Point) {
	w := newPainting(dst, f, size)
	w.scene()
	w.legend()
}
