// Package switches lists the points at which tools of one family differ. It is internal, so that they can change with the tools.
package switches

// Switches are the rules on which the tools of one family differ.
type Switches struct {
	// Node.

	// RequireESM lets require load an ES module.
	RequireESM bool `toml:"require-esm"`
	// DetectSyntax lets a file's syntax decide its format when no "type" does.
	DetectSyntax bool `toml:"detect-syntax"`
	// HashSlash allows specifiers that start with "#/".
	HashSlash bool `toml:"hash-slash"`
	// StripTypes loads TypeScript files outside node_modules.
	StripTypes bool `toml:"strip-types"`
	// Wasm imports .wasm files.
	Wasm bool `toml:"wasm"`
	// ImportAddons imports .node files.
	ImportAddons bool `toml:"import-addons"`
	// PackageMaps accepts a package map.
	PackageMaps bool `toml:"package-maps"`
	// SkimManifests reads only the fields of package.json that matter: a fault elsewhere passes, a "name" or "type"
	// that is no string is an error, and "exports" that is a boolean or a number is ignored.
	SkimManifests bool `toml:"skim-manifests"`
	// LazyExports leaves a malformed "exports" unnoticed when only "type" is needed.
	LazyExports bool `toml:"lazy-exports"`
	// MainIsURL reads "main" as a URL, not a path, under import.
	MainIsURL bool `toml:"main-is-url"`
	// MainRejectsBadEscapes fails on a stray % in such a URL, and does not go on to index.js.
	MainRejectsBadEscapes bool `toml:"main-rejects-bad-escapes"`
	// BracketsInURLs leaves [ ] ^ | and ~ unescaped in file URLs.
	BracketsInURLs bool `toml:"brackets-in-urls"`
	// DenoConfig puts deno.json and deno.lock before Node's rules.
	DenoConfig bool `toml:"deno-config"`

	// "exports" and "imports", outside Node.

	// RequireCondition is one more condition that is active under require alone.
	RequireCondition string `toml:"require-condition"`
	// FirstCondition lets the first active condition decide, even if nothing inside it is active.
	FirstCondition bool `toml:"first-condition"`
	// UncheckedTargets takes any string for a path, to which extensions may be added, and passes over whatever else an array holds.
	UncheckedTargets bool `toml:"unchecked-targets"`
	// NearestExports joins the subpath to the package's folder first, and asks the package.json nearest to that.
	NearestExports bool `toml:"nearest-exports"`
	// NoSelfReference does not let a package import itself by its name.
	NoSelfReference bool `toml:"no-self-reference"`
	// FolderKeys lets a key that ends in a slash map a folder, as Node did before version 17.
	FolderKeys bool `toml:"folder-keys"`
	// EmptyStar lets a * at the end of a key stand for nothing.
	EmptyStar bool `toml:"empty-star"`
	// TriesEveryTarget goes on to later conditions and items when a target is null, invalid or missing.
	TriesEveryTarget bool `toml:"tries-every-target"`
	// FlatArrays checks all of an array before it tries any item, and does not go on to a later condition after it.
	FlatArrays bool `toml:"flat-arrays"`
	// SearchesTargets adds extensions and index files to a target, and does not decode it.
	SearchesTargets bool `toml:"searches-targets"`
	// SearchesPatterns adds extensions to what a pattern gives.
	SearchesPatterns bool `toml:"searches-patterns"`
	// ForgivingExports gives package.json even if it is not exported, and tries a subpath again without its ".js".
	ForgivingExports bool `toml:"forgiving-exports"`
	// StrictSegments refuses ".." in a target even if it is escaped, and at the very start of what a * stands for.
	StrictSegments bool `toml:"strict-segments"`
	// FalsyExports does not take "exports" that is false or empty for absent.
	FalsyExports bool `toml:"falsy-exports"`
	// ExportsFallback goes on as if a package had no "exports" when that gives no file.
	ExportsFallback bool `toml:"exports-fallback"`
	// IgnoresExports reads neither "exports" nor "imports".
	IgnoresExports bool `toml:"ignores-exports"`

	// Files, in TypeScript and bundlers.

	// ExactImports adds no extension and looks in no folder for an import in an ES module.
	ExactImports bool `toml:"exact-imports"`
	// ExactTypeScript holds a bundler to that in a .ts file too.
	ExactTypeScript bool `toml:"exact-typescript"`
	// ResolveJSON is TypeScript's default for resolveJsonModule.
	ResolveJSON bool `toml:"resolve-json"`
	// TSConfigPaths applies "paths" and "baseUrl" in a bundler.
	TSConfigPaths bool `toml:"tsconfig-paths"`
	// BrowserObject is how the object form of "browser" is matched, and empty if it is not read.
	BrowserObject BrowserObject `toml:"browser-object"`
	// Suffixes is how a query and a fragment are told from a file's name, and empty if they never are.
	Suffixes Suffixes `toml:"suffixes"`
	// RequirePrefersMain passes over "module" under require if there is another entry point, and ImportPrefersMain under import.
	RequirePrefersMain bool `toml:"require-prefers-main"`
	ImportPrefersMain  bool `toml:"import-prefers-main"`
	// SlashStopsExtensions adds no extension to a subpath or a main field that ends in a slash, and SlashMeansFolder
	// takes it for no file at all. With neither, the slash counts only in a relative path.
	SlashStopsExtensions bool `toml:"slash-stops-extensions"`
	SlashMeansFolder     bool `toml:"slash-means-folder"`
	// FirstMainOnly takes the first main field that is there, and fails if that names no file.
	FirstMainOnly bool `toml:"first-main-only"`
	// SniffsBrowserEntry prefers "module", under import, to a "browser" entry point that is no ES module.
	SniffsBrowserEntry bool `toml:"sniffs-browser-entry"`
	// BrowserBeatsMJS prefers a "browser" entry point to an .mjs file that "exports" gives.
	BrowserBeatsMJS bool `toml:"browser-beats-mjs"`
	// NearestCopyOnly takes the nearest folder that has a package.json for the package, and never goes on to an outer copy.
	NearestCopyOnly bool `toml:"nearest-copy-only"`
	// EmptyBuiltins puts an empty module in the place of a built-in module of Node's that no package provides.
	EmptyBuiltins bool `toml:"empty-builtins"`
	// MainLosesSlash and PathsLoseSlash take no notice of a final slash in a main field, and in a relative specifier.
	MainLosesSlash bool `toml:"main-loses-slash"`
	PathsLoseSlash bool `toml:"paths-lose-slash"`
	// FolderExports enters a folder that a path names as it would a package, and takes its index file if that fails.
	FolderExports bool `toml:"folder-exports"`
	// NestedMain reads the package.json of a folder that a main field names.
	NestedMain bool `toml:"nested-main"`
	// DotsAreFolders never adds an extension to a path that ends in "." or "..".
	DotsAreFolders bool `toml:"dots-are-folders"`
	// LexicalSubpaths lets "a/../b" through even if there is no package a.
	LexicalSubpaths bool `toml:"lexical-subpaths"`
	// ExternalURLs leaves http:, https: and data: URLs as they are, and FileURLs takes a file: URL for its path.
	ExternalURLs bool `toml:"external-urls"`
	FileURLs     bool `toml:"file-urls"`
	// IgnoresBadManifests takes a package.json that does not parse for absent.
	IgnoresBadManifests bool `toml:"ignores-bad-manifests"`
}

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
