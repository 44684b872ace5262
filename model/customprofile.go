package model

// CustomProfile is a profile that a project defines in mapview.toml, under [profiles.NAME].
type CustomProfile struct {
	// Extends names a built-in profile, or another of the project's.
	Extends string `toml:"extends"`
	Summary string `toml:"summary"`
	// Conditions add to the inherited ones; "!name" takes one away.
	Conditions []string `toml:"conditions"`
	// MainFields and Extensions replace the inherited ones.
	MainFields []string `toml:"main-fields"`
	Extensions []string `toml:"extensions"`
	// Builtins add to the inherited built-in modules.
	Builtins []string `toml:"builtins"`
	// Switches turn on the open questions of a historical profile.
	Switches []string `toml:"switches"`
	// Aliases replace a specifier, or its start up to a slash, by another specifier or by a path from the project's root.
	Aliases map[string]string `toml:"aliases"`
	// Alias is tried in order after Aliases, and before the tool's own aliases. Fallback is tried once all else has failed.
	Alias    []CustomAlias `toml:"alias"`
	Fallback []CustomAlias `toml:"fallback"`
	// Modules take the place of node_modules: each is a folder's name, or a path from the project's root that starts with a dot.
	Modules []string `toml:"modules"`
	// Externals and Virtual have patterns for the modules that a bundler leaves out, and for those that a plugin supplies.
	Externals []string `toml:"externals"`
	Virtual   []string `toml:"virtual"`
	// IgnoreConfig leaves the tool's configuration files unread, for a profile that says it all.
	IgnoreConfig bool `toml:"ignore-config"`
}

// CustomAlias is one of a profile's ordered aliases. It has Find or Pattern, and To or Empty.
type CustomAlias struct {
	// Find matches a specifier, or its start up to a slash. Pattern is a JavaScript regular expression.
	Find    string `toml:"find"`
	Pattern string `toml:"pattern"`
	// To replaces the match by a specifier, or by a path from the project's root. $1 is a pattern's first group.
	To string `toml:"to"`
	// Empty makes the module an empty one.
	Empty bool `toml:"empty"`
}
