package jsparse

// ImportKind is the syntax of an import.
type ImportKind string

// The kinds that JavaScript has. Static covers re-exports too.
const (
	Static  ImportKind = "static"
	Dynamic ImportKind = "dynamic"
	Require ImportKind = "require"
)

// The kinds that only a bundler follows.
const (
	// Address is new URL(…, import.meta.url), or a page's link to a style sheet.
	Address ImportKind = "url"
	// Worker is such a URL that a worker starts from.
	Worker ImportKind = "worker"
	// ComponentPart is the src of a block in a component, or a file in Angular's @Component.
	ComponentPart ImportKind = "component-part"
)

// The kinds that style sheets have.
const (
	// CSSImport is also an @import that Sass or Less leaves in its output, and Tailwind's @reference.
	CSSImport ImportKind = "css-import"
	// SassUse is also @forward and meta.load-css.
	SassUse    ImportKind = "sass-use"
	SassImport ImportKind = "sass-import"
	LessImport ImportKind = "less-import"
	// Composes is "composes" or @value with "from", in a CSS module.
	Composes ImportKind = "composes"
	CSSURL   ImportKind = "css-url"
	// TailwindPlugin is @plugin or @config, which names a script.
	TailwindPlugin ImportKind = "tailwind-plugin"
)

// IsScript reports whether the kind is one of JavaScript's own. One that is not known counts as such.
func (k ImportKind) IsScript() bool { return k == "" || k == Static || k == Dynamic || k == Require }

// IsStyle reports whether the kind is one that style sheets have.
func (k ImportKind) IsStyle() bool {
	switch k {
	case CSSImport, SassUse, SassImport, LessImport, Composes, CSSURL, TailwindPlugin:
		return true
	}
	return false
}
