package source

import (
	"io"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// NewReader is Decode for a stream: it drops a byte-order mark, and decodes UTF-16 that has one.
func NewReader(stream io.Reader) io.Reader { return &reader{stream: stream} }

type reader struct {
	stream  io.Reader
	decoded io.Reader
}

func (r *reader) Read(p []byte) (int, error) {
	if r.decoded != nil {
		return r.decoded.Read(p)
	}
	n, err := r.stream.Read(p)
	if n == 0 {
		return 0, err
	}
	// Every mark starts with one of these bytes, and plain text never does. It then needs no decoder.
	r.decoded = r.stream
	if p[0] != 0xEF && p[0] != 0xFE && p[0] != 0xFF {
		return n, err
	}
	r.decoded = transform.NewReader(io.MultiReader(strings.NewReader(string(p[:n])), r.stream), unicode.BOMOverride(transform.Nop))
	return r.decoded.Read(p)
}
