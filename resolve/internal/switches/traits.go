package switches

// Traits describe a tool beyond how it finds a file. Code asks these and never a profile's name, so a profile inherits them all.
type Traits struct {
	// Tool is the product, by which its configuration is looked for. Its profiles differ in a side, a mode or a version.
	Tool Tool `toml:"tool"`
	// IsAuxiliary marks a profile that serves one special job, so that no import of the project's code is compared under it.
	IsAuxiliary bool `toml:"auxiliary"`
	// ModeByFormat is TypeScript's nodenext: an import statement becomes a require in a file that Node takes for CommonJS.
	ModeByFormat bool `toml:"mode-by-format"`
	// HandsPackagesToNode leaves the installed packages for Node to load.
	HandsPackagesToNode bool `toml:"hands-packages-to-node"`
	// ExternalizesPackages bundles the project's own files, and leaves the packages for whatever runs the output.
	ExternalizesPackages bool `toml:"externalizes-packages"`
	// TestsInDOM runs tests under jsdom, which makes the condition "browser" active.
	TestsInDOM bool `toml:"tests-in-dom"`
	// PrintsNodeErrors words its failures as Node does.
	PrintsNodeErrors bool `toml:"prints-node-errors"`

	// What it refuses.

	// Loader is how it runs the files that it has found.
	Loader Loader `toml:"loader"`
	// LinksUsedNames refuses a missing export even under a lenient loader, if the code uses it.
	LinksUsedNames bool `toml:"links-used-names"`
	// RefusesPlainJSON wants type: "json" on an import of JSON.
	RefusesPlainJSON bool `toml:"refuses-plain-json"`
	// RefusesInstalledTypeScript loads no TypeScript from a node_modules that another package manager made.
	RefusesInstalledTypeScript bool `toml:"refuses-installed-typescript"`
	// RefusesAssets cannot import a style sheet, an image or a component.
	RefusesAssets bool `toml:"refuses-assets"`
	// StubsOptionalPeers puts a stub in the place of an optional peer that is not installed.
	StubsOptionalPeers bool `toml:"stubs-optional-peers"`
	// CallsNamespaces hands a require of an ES module something that can be called.
	CallsNamespaces bool `toml:"calls-namespaces"`
	// SkipsBarrels may leave out a file that only re-exports, though its package says nothing of side effects.
	SkipsBarrels bool `toml:"skips-barrels"`
	// Interop is what it gives a default import of CommonJS.
	Interop Interop `toml:"interop"`

	// Where its configuration takes a fix.

	// Aliases is the setting that takes an alias. It is empty if mapview knows none.
	Aliases Aliases `toml:"aliases"`
	// TakesFallbacks has resolve.fallback, for Node's built-in modules.
	TakesFallbacks bool `toml:"takes-fallbacks"`
	// BuiltinFixes say, in a framework's own terms, what to do about a module of Node's that its build lacks, one to a line.
	// "{module}" stands for that module, and "{config}" for the configuration.
	BuiltinFixes string `toml:"builtin-fixes"`
	// PathsFix says how to make it read the "paths" of a tsconfig.
	PathsFix string `toml:"paths-fix"`
	// ExportsFix says how to make it read "exports", or to do without.
	ExportsFix string `toml:"exports-fix"`
	// BuildFindsPathsSince is the version from which its build follows "paths" unasked, though its development server does not.
	BuildFindsPathsSince string `toml:"build-finds-paths-since"`
}

// Tool is a product that one or more profiles describe. It is empty for a design that none implements.
type Tool string

// The tools.
const (
	Browsers   Tool = "browsers"
	Bun        Tool = "bun"
	Deno       Tool = "deno"
	Esbuild    Tool = "esbuild"
	Jest       Tool = "jest"
	Metro      Tool = "metro"
	Next       Tool = "next"
	Node       Tool = "node"
	Sass       Tool = "sass"
	Tsx        Tool = "tsx"
	TypeScript Tool = "typescript"
	Vite       Tool = "vite"
	Vitest     Tool = "vitest"
	Webpack    Tool = "webpack"
	Wrangler   Tool = "wrangler"
)

// Loader is a way of running files. It says which refusals a tool has, besides an import that does not resolve.
type Loader string

// The ways.
const (
	// LenientLoader has few that are known: Bun, Deno, tsx, Metro, and Node with hooks.
	LenientLoader Loader = "lenient"
	NodeLoader    Loader = "node"
	BrowserLoader Loader = "browser"
	BundlerLoader Loader = "bundler"
	JestLoader    Loader = "jest"
	VitestLoader  Loader = "vitest"
	// TypesLoader judges an import, and loads nothing.
	TypesLoader Loader = "types"
)

// Aliases is a setting that maps specifiers.
type Aliases string

// The settings.
const (
	// ResolveAlias is resolve.alias.
	ResolveAlias Aliases = "resolve.alias"
	// ResolveAliasWithDollar is a resolve.alias in which a final $ makes a key exact.
	ResolveAliasWithDollar Aliases = "resolve.alias$"
	// ModuleNameMapper has regular expressions for keys.
	ModuleNameMapper Aliases = "moduleNameMapper"
	// PackageAlias is an "alias" at the top, which takes only the names of packages.
	PackageAlias Aliases = "alias"
)
