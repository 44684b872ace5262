package setup

import "github.com/mapview-app/mapview/model/source"

// Styles is how a tool finds what a style sheet names.
type Styles struct {
	Pipeline Pipeline
	// Sass and Less are the folders that each searches besides the file's own.
	Sass, Less LoadPaths
}

// Pipeline is the code through which a tool passes style sheets.
type Pipeline uint8

// The pipelines.
const (
	ViteStyles Pipeline = iota
	WebpackStyles
	TurbopackStyles
	AngularStyles
)

// LoadPaths are a preprocessor's folders. Unread is set if there may be others.
type LoadPaths struct {
	Dirs   []string
	At     source.Span
	Unread *Doubt
}
