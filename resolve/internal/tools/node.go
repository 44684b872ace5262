package tools

import (
	"strings"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
)

// NodeVersion is the project's Node.
type NodeVersion struct {
	// Profile is that of its line, and Origin says where the line is written, as At does.
	Profile, Origin string
	At              source.Span
	// Exact is set where the project names a minor release.
	Exact string
	// Versions is the range that it stands for, such as "20.x". It is empty if the project names none. IsOldest reports that it comes from "engines".
	Versions string
	IsOldest bool
	// Newest is the profile of the newest line that "engines" allows, where that is a later one.
	Newest string
}

// backports are the features that came in a minor release: each with the first release of a line that has it.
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

func (f *Finder) useNode(t *Tool) {
	t.Rules = ownRules(f.node.Profile)
	t.Tool = t.Rules.Summary
	exact := version(f.node.Exact)
	if exact == "" {
		return
	}
	t.Tool = exact.label("Node.js")
	t.Rules.Summary = t.Tool
	for _, feature := range backports {
		for since := range strings.FieldsSeq(feature.since) {
			if version(since).major() == exact.major() && exact.before(since+".0") {
				feature.remove(t)
			}
		}
	}
}

// useDevelopersNode is for what runs only where the project is worked on. "engines" speaks of its users, whose Node may be far older.
func (f *Finder) useDevelopersNode(t *Tool) {
	if f.node.Newest == "" {
		f.useNode(t)
		return
	}
	t.Rules = ownRules(f.node.Newest)
	t.Tool = t.Rules.Summary
}

// isForDevelopers is true of a script that maintains a project, and of TypeScript that Node is to run as it is.
func isForDevelopers(home, file string) bool {
	return has("scripts script tools .github", topFolder(home, file)) || script.IsTypeScript(file)
}
