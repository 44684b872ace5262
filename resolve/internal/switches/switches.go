// Package switches lists the points at which tools of one family differ. It is internal, so that they can change with the tools.
package switches

// Switches are the rules on which the tools of one family differ.
type Switches struct {
	// Node.

	// Line is the release line, by which the errors of loading and the names of the built-in modules go.
	Line int `toml:"line"`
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
	// Manifests is how much of a package.json is read, and empty if all of it is.
	Manifests Manifests `toml:"manifests"`
	// MainAs is how "main" is read under import, and empty if it is a path.
	MainAs MainAs `toml:"main-as"`
	// BracketsInURLs leaves [ ] ^ | and ~ unescaped in file URLs.
	BracketsInURLs bool `toml:"brackets-in-urls"`
	// DenoConfig puts deno.json and deno.lock before Node's rules, which Deno follows inside npm packages.
	DenoConfig bool `toml:"deno-config"`
	// SloppyImports is Deno's flag of that name.
	SloppyImports bool `toml:"sloppy-imports"`

	// "exports" and "imports", outside Node.

	// RequireCondition is one more condition that is active under require alone.
	RequireCondition string `toml:"require-condition"`
	// FirstCondition lets the first active condition decide, even if nothing inside it is active.
	FirstCondition bool `toml:"first-condition"`
	// DefaultLast refuses a "default" that it reaches before the last condition.
	DefaultLast bool `toml:"default-last"`
	// Targets is how a target is looked for, and empty if it names exactly one file.
	Targets Targets `toml:"targets"`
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
	// AfterExports is what is tried when "exports" gives no file, and empty if nothing is.
	AfterExports AfterExports `toml:"after-exports"`
	// StrictSegments refuses ".." in a target even if it is escaped, and at the very start of what a * stands for.
	StrictSegments bool `toml:"strict-segments"`
	// FalsyExports does not take "exports" that is false or empty for absent.
	FalsyExports bool `toml:"falsy-exports"`
	// IgnoresExports reads neither "exports" nor "imports".
	IgnoresExports bool `toml:"ignores-exports"`

	// Files, in TypeScript and bundlers.

	// ExactImports says in which ES modules an import gets no extension and looks in no folder. It is empty if in none.
	ExactImports ExactImports `toml:"exact-imports"`
	// ResolveJSON is TypeScript's default for resolveJsonModule.
	ResolveJSON bool `toml:"resolve-json"`
	// TSConfigPaths applies "paths" and "baseUrl" in a bundler.
	TSConfigPaths bool `toml:"tsconfig-paths"`
	// BrowserObject is how the object form of "browser" is matched, and empty if it is not read.
	BrowserObject BrowserObject `toml:"browser-object"`
	// Suffixes is how a query and a fragment are told from a file's name, and empty if they never are.
	Suffixes Suffixes `toml:"suffixes"`
	// PrefersMain says when "module" is skipped if there is another entry point. It is empty if never.
	PrefersMain PrefersMain `toml:"prefers-main"`
	// FinalSlash is what a slash at the end of a subpath or a main field means. If it is empty, one counts only in a relative path.
	FinalSlash FinalSlash `toml:"final-slash"`
	// FirstMainOnly takes the first main field that is there, and fails if that names no file.
	FirstMainOnly bool `toml:"first-main-only"`
	// BrowserEntry is how a "browser" entry point is weighed against the others, and empty if only its place in the main fields counts.
	BrowserEntry BrowserEntry `toml:"browser-entry"`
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
