package main

import "runtime/debug"

// version is set by the linker in a release.
var version string

// builtVersion is what Go noted of the checkout: its tag, or else its commit.
func builtVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}
