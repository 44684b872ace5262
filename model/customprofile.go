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
}
