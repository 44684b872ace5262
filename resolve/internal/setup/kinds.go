package setup

import "github.com/mapview-app/mapview/model/script"

// The kinds of name that more than their own reader knows of.
const (
	// Command is a dependency's command in a script.
	Command script.ImportKind = "command"
	// TSConfigExtends is the "extends" of a tsconfig.
	TSConfigExtends script.ImportKind = "tsconfig-extends"
)

// IsForBundlers reports whether only a bundler follows a kind of import, by its rules for style sheets and addresses.
func IsForBundlers(kind script.ImportKind) bool {
	return kind.IsStyle() || kind == script.Address || kind == script.Worker || kind == script.ComponentPart
}

// IsNamed reports whether a kind is that of a string in a configuration or a script.
func IsNamed(kind script.ImportKind) bool { return !kind.IsScript() && !IsForBundlers(kind) }
