package tools

import "slices"

// isForNativeApps is true of a library that needs React Native, which is written in Flow, so that plain Node cannot load it.
func (f *Finder) isForNativeApps(home string) bool {
	m := f.manifest(home)
	isOptional := m.Field("peerDependenciesMeta").Get("react-native").Get("optional").IsTrue()
	return m.Field("peerDependencies").Member("react-native") != nil && !isOptional
}

// useSomeMetro gives a tool the rules that stand for the Metro of an app which is not known.
// It has Node's modules, since such a library may ship a plugin for the app's build too.
func (f *Finder) useSomeMetro(t *Tool, home string) {
	f.useSomeBundler(t, home)
	t.Rules, t.Tool = ownRules("react-native"), "Metro"
	t.Rules.Approximate, t.Rules.Extensions = true, append(slices.Clone(t.Rules.Extensions), ".mjs", ".cjs")
	t.amend(nil, nodeBuiltins())
}
