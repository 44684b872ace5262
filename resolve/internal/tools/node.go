package tools

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/scripts"
	"github.com/mapview-app/mapview/resolve/profile"
)

// NodeVersion is the project's Node.
type NodeVersion struct {
	// Profile is that of its line, and Origin says where the line is written, as At does.
	Profile, Origin string
	At              source.Span
	// Exact is the oldest release that the project allows, as "20.4", or "21" for the last of a line that has no profile.
	// It is empty where the project names only a line that has one. IsFloor reports that later releases are allowed too.
	Exact   string
	IsFloor bool
	// Versions is the range that it stands for, such as "20.x". It is empty if the project names none. IsOldest reports that it comes from "engines".
	Versions string
	IsOldest bool
	// Newest is the profile of the newest line that "engines" allows, where that is a later one.
	Newest string
}

// backports are the features that came in a minor release: each with the first release of a line that has it.
// The lines after the last of those have it from the start, and the others never.
var backports = []struct {
	since  string
	remove func(*Tool)
}{
	{"20.19 22.12", withoutRequireESM},
	{"20.19 22.7", func(t *Tool) { t.Rules.Switches.DetectSyntax = false }},
	{"22.18 23.6", func(t *Tool) { t.Rules.Switches.StripTypes = false }},
	{"22.19 24.5", func(t *Tool) { t.Rules.Switches.Wasm = false }},
	{"24.14 25.4", func(t *Tool) { t.Rules.Switches.HashSlash = false }},
	{"20.12 21.7", func(t *Tool) { t.amend(nil, []string{"!node:sea"}) }},
	{"22.13 23.4", func(t *Tool) { t.amend(nil, []string{"!node:sqlite"}) }},
}

func withoutRequireESM(t *Tool) {
	t.addConditions("!module-sync")
	t.Rules.Switches.RequireESM = false
}

// Node is the project's Node, with no flags.
func (f *Finder) Node() *Tool {
	return f.plain.Get(request{profile: "node"}, func() *Tool {
		t := &Tool{Role: Runs, Origin: f.node.Origin, At: f.node.At}
		f.useNode(t)
		return t
	})
}

// useNode holds tests to the line of "engines", but not to its oldest release, which is for the package's users.
func (f *Finder) useNode(t *Tool) {
	t.Rules = ownRules(f.node.Profile)
	t.Tool = t.Rules.Summary
	if f.node.Exact == "" || f.node.IsFloor && (t.Role == Tests || t.Role == Configures) {
		return
	}
	t.useRelease(f.node.Exact)
}

// useRelease takes from Node's rules what came after a release.
func (t *Tool) useRelease(release string) {
	t.Tool = "Node.js " + release
	t.Rules.Summary = t.Tool
	for _, feature := range backports {
		if !hasBackport(version(release), strings.Fields(feature.since)) {
			feature.remove(t)
		}
	}
}

func hasBackport(release version, firsts []string) bool {
	for _, first := range firsts {
		if version(first).major() == release.major() {
			return !strings.Contains(string(release), ".") || (release + ".0").atLeast(first+".0")
		}
	}
	return release.major() > version(firsts[len(firsts)-1]).major()
}

// useDevelopersNode is for what runs only where the project is worked on. "engines" speaks of its users, whose Node may be far older.
func (f *Finder) useDevelopersNode(t *Tool) {
	if f.node.Newest == "" && !f.node.IsFloor {
		f.useNode(t)
		return
	}
	t.Rules = ownRules(cmp.Or(f.node.Newest, f.node.Profile))
	t.Tool = t.Rules.Summary
}

// applyFeatureFlags turns on or off what a release has behind a flag.
func applyFeatureFlags(t *Tool, flags scripts.Command) {
	if t.Rules.Family != profile.Node {
		return
	}
	if flags.Has("--experimental-sqlite") {
		t.amend(nil, []string{"node:sqlite"})
	}
	if flags.Has("--no-experimental-sqlite") {
		t.amend(nil, []string{"!node:sqlite"})
	}
	if flags.Has("--experimental-require-module") {
		t.addConditions("module-sync")
		t.Rules.Switches.RequireESM = true
	}
	if flags.Has("--no-experimental-detect-module") {
		t.Rules.Switches.DetectSyntax = false
	}
	if flags.Has("--no-addons") {
		t.addConditions("!node-addons")
	}
}

// isForDevelopers is true of a script that maintains a project, and of TypeScript that Node is to run as it is.
func isForDevelopers(home, file string) bool {
	return has("scripts script tools .github", topFolder(home, file)) || script.IsTypeScript(file)
}

// IsTooling reports whether a file lies where a package keeps the scripts that build it.
func IsTooling(home, file string) bool {
	return has("scripts script tools build config", topFolder(home, file))
}
