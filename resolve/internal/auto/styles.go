package auto

import (
	"path"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/profile"
)

// likelyStyleKind is for a specifier that a style sheet does not have yet. It is empty for any other file.
func likelyStyleKind(file, specifier string) script.ImportKind {
	switch {
	case !script.IsStyleSheet(file):
		return ""
	case isMedia(specifier):
		return script.CSSURL
	case path.Ext(file) == ".less":
		return script.LessImport
	case setup.IsPreprocessed(file):
		return script.SassUse
	}
	return script.CSSImport
}

func isMedia(specifier string) bool {
	switch path.Ext(specifier) {
	case ".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif", ".svg", ".ico", ".woff", ".woff2", ".ttf", ".otf", ".eot":
		return true
	}
	return false
}

type guessedStyles struct {
	base     *setup.Setup
	includer string
}

// ForKind marks a tool's rules as approximate where those for one kind of import are. It accepts nil.
func (c *Chooser) ForKind(under *setup.Setup, in Import) *setup.Setup {
	if under == nil || !in.Kind.IsStyle() {
		return under
	}
	key := guessedStyles{base: under}
	if under.StartsFromIncluder(in.Kind, in.File) {
		if includer := c.programs.Includer(in.File); includer != "" {
			key.includer = tree.Parent(includer)
		}
	}
	if key.includer == "" && under.IsExactFor(in.Kind) {
		return under
	}
	return c.guessedStyles.Get(key, func() *setup.Setup {
		guess, rules, styles := *under, *under.Rules, *under.StyleRules()
		rules.Approximate, styles.Includer = true, key.includer
		guess.Rules, guess.Styles = &rules, &styles
		return &guess
	})
}

// plainStyles is a profile's tool with its usual rules for style sheets, in a project that does not use it.
func (c *Chooser) plainStyles(rules *profile.Profile) *setup.Setup {
	return c.unconfiguredStyles.Get(rules, func() *setup.Setup {
		under := setup.Of(rules)
		if pipeline, isKnown := setup.PipelineOf(rules); isKnown {
			under.Styles = &setup.Styles{Pipeline: pipeline, IsExact: true}
		}
		return under
	})
}
