package switches

// Manifests is a way of reading a package.json.
type Manifests string

// The ways.
const (
	// Skimmed reads only the fields that matter: an error elsewhere passes, a "name" or "type" that is no string
	// is an error, and "exports" that is a boolean or a number is ignored.
	Skimmed Manifests = "skimmed"
	// SkimmedLazily also leaves a malformed "exports" unnoticed when only "type" is needed.
	SkimmedLazily Manifests = "skimmed-lazily"
)

// MainAs is a way of reading "main".
type MainAs string

// The ways.
const (
	// URL decodes it, and goes on to index.js after a stray %.
	URL MainAs = "url"
	// StrictURL fails on a stray %.
	StrictURL MainAs = "strict-url"
)

// Targets is a way of looking for a target of "exports" or "imports".
type Targets string

// The ways.
const (
	// PatternsSearched adds extensions to what a pattern gives.
	PatternsSearched Targets = "patterns-searched"
	// Searched adds extensions and index files to any target, and does not decode it.
	Searched Targets = "searched"
	// Unchecked takes any string for a path, to which extensions may be added, and passes over whatever else an array holds.
	Unchecked Targets = "unchecked"
)

// AfterExports is a second chance for a subpath.
type AfterExports string

// The ways.
const (
	// Forgive gives package.json even if it is not exported, and tries a subpath again without its ".js".
	Forgive AfterExports = "forgive"
	// FallBack goes on as if the package had no "exports".
	FallBack AfterExports = "fall-back"
)

// ExactImports is a set of files whose imports must be complete.
type ExactImports string

// The ways.
const (
	// InOwnLanguage is JavaScript for a bundler, and any source for TypeScript.
	InOwnLanguage ExactImports = "in-own-language"
	// InTypeScriptToo holds a bundler to it in a .ts file as well.
	InTypeScriptToo ExactImports = "in-typescript-too"
)

// PrefersMain is a set of modes.
type PrefersMain string

// The ways.
const (
	// UnderRequire leaves import to "module".
	UnderRequire PrefersMain = "under-require"
	// Always is both modes.
	Always PrefersMain = "always"
)

// FinalSlash is a meaning of a final slash.
type FinalSlash string

// The ways.
const (
	// NoExtension adds no extension to the name.
	NoExtension FinalSlash = "no-extension"
	// Folder takes it for no file at all.
	Folder FinalSlash = "folder"
)

// BrowserEntry is a way of weighing "browser".
type BrowserEntry string

// The ways.
const (
	// Sniffed prefers "module", under import, to a "browser" file that is no ES module.
	Sniffed BrowserEntry = "sniffed"
	// SniffedBeforeMJS also prefers "browser" to an .mjs file that "exports" gives.
	SniffedBeforeMJS BrowserEntry = "sniffed-before-mjs"
)

// BrowserObject is a way of matching the keys of the "browser" object.
type BrowserObject string

// The ways.
const (
	// ByFile looks up the request, and then each file that is tried, exactly.
	ByFile BrowserObject = "by-file"
	// ByStem looks up a path once, with each extension and as a folder.
	ByStem BrowserObject = "by-stem"
	// ByReferrer looks a request up in the referrer's own package, with ".js" or "/index.js", and ignores any "./".
	ByReferrer BrowserObject = "by-referrer"
	// ByMainFields reads every main field that is an object, and looks each path up with ".js" or ".json".
	ByMainFields BrowserObject = "by-main-fields"
)

// Suffixes is a way of treating "?" and "#" in a specifier.
type Suffixes string

// The ways.
const (
	// WholeFirst cuts them off only if the whole specifier leads nowhere.
	WholeFirst Suffixes = "whole-first"
	// SplitFirst cuts a query off first, but puts it back for "exports".
	SplitFirst Suffixes = "split-first"
	// CutFirst cuts them off first, for "exports" too.
	CutFirst Suffixes = "cut-first"
	// QueryOnly cuts a query off first, and takes a "#" for part of the name.
	QueryOnly Suffixes = "query-only"
)
