package setup

import (
	"path"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/profile"
)

// Styles is how a tool finds what a style sheet names, and the file behind an address.
type Styles struct {
	Pipeline Pipeline
	// IsExact reports that the pipeline is tested against the real tool, and that its options were read.
	IsExact bool
	// Dir is the folder in which the tool runs.
	Dir string
	// Sass and Less are the folders that each searches besides the file's own.
	Sass, Less LoadPaths
	// HasPackageImporter reports that Sass is given the importer for "pkg:".
	HasPackageImporter bool
	// HasTailwind reports Tailwind's plugin for Vite, which follows @import itself.
	HasTailwind bool
	// TakesTilde is set for a framework that is known to build with webpack's loaders, where the pipeline is a guess.
	TakesTilde bool
	// IgnoresPaths is set where a plugin applies the "paths" of a tsconfig to scripts alone.
	IgnoresPaths bool
	// LeavesURLs and LeavesImports are set where url() and the @import of CSS stay as they are written.
	LeavesURLs, LeavesImports bool
	// LacksDefault reports that a CSS module exports its classes only by their names.
	LacksDefault bool
	// TakesAddresses reports that the file in a new URL(…, import.meta.url) is part of the build.
	TakesAddresses bool
	// Includer, if set, is the folder of the sheet into whose output the referrer goes.
	Includer string
}

// Pipeline is the code through which a tool passes style sheets.
type Pipeline uint8

// The pipelines. webpack's loaders accept the most, so they stand in for a pipeline that is not known.
const (
	WebpackStyles Pipeline = iota
	ViteStyles
	SassAlone
)

// PipelineOf reports whether a profile's tool has one that is known.
func PipelineOf(rules *profile.Profile) (pipeline Pipeline, isKnown bool) {
	pipeline, isKnown = pipelines[rules.Traits.Tool]
	return pipeline, isKnown
}

var pipelines = map[switches.Tool]Pipeline{switches.Webpack: WebpackStyles, switches.Vite: ViteStyles, switches.Sass: SassAlone}

// LoadPaths are a preprocessor's folders. Unread is set if there may be others.
type LoadPaths struct {
	Dirs   []string
	At     source.Span
	Unread *Doubt
}

// StyleRules gives Styles, or else the guess for a tool that has none. It accepts nil.
func (s *Setup) StyleRules() *Styles {
	if s == nil || s.Styles == nil {
		return &Styles{}
	}
	return s.Styles
}

// Follows reports whether the tool looks for the file that an import of some kind names. It accepts nil.
func (s *Setup) Follows(kind script.ImportKind) bool {
	switch {
	case !IsForBundlers(kind):
		return true
	case s == nil:
		return false
	case kind == script.Worker && s.Rules.Family == profile.Node:
		return true
	case s.Rules.Traits.Loader != switches.BundlerLoader:
		return false
	}
	switch styles := s.StyleRules(); kind {
	case script.Worker:
		return s.Styles != nil
	case script.Address:
		return styles.TakesAddresses
	case script.CSSURL:
		return !styles.LeavesURLs
	case script.CSSImport:
		return !styles.LeavesImports
	case script.Composes, script.TailwindPlugin:
		return styles.Pipeline != SassAlone
	}
	return true
}

// IsExactFor reports whether the tool's rules for a kind of import that is not JavaScript's are known.
func (s *Setup) IsExactFor(kind script.ImportKind) bool {
	styles := s.StyleRules()
	switch {
	case kind == script.TailwindPlugin:
		return styles.IsExact && styles.HasTailwind
	case kind.IsStyle():
		return styles.IsExact
	}
	return true
}

// StartsFromIncluder is true of an address that Sass or Less copies into its output, where a tool may take it from the including sheet.
func (s *Setup) StartsFromIncluder(kind script.ImportKind, file string) bool {
	isCopied := kind == script.CSSURL || kind == script.CSSImport
	return isCopied && IsPreprocessed(file) && s.StyleRules().Pipeline != ViteStyles
}

// IsPreprocessed reports whether a file's name is that of Sass or Less.
func IsPreprocessed(file string) bool {
	ext := path.Ext(file)
	return ext == ".scss" || ext == ".sass" || ext == ".less"
}
