// Package specifiers lists what a referrer can import, and what a package offers.
package specifiers

import (
	"maps"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/jsondoc"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/internal/proposal"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// InMap lists the keys of the import map that apply to the referrer.
func InMap(state *run.Run) []string {
	site, err := dispatch.SiteOf(state)
	if err != nil {
		return nil
	}
	var keys []string
	for _, scope := range site.Map.Covering(site.Referrer(state)) {
		keys = slices.AppendSeq(keys, maps.Keys(scope.Entries))
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}

// Visible lists the names of the packages and built-in modules that the referrer can see.
func Visible(installed packages.Finder, state *run.Run) []string {
	_, m := installed.Scope(state.Dir)
	names := m.Field("imports").Keys()
	if m.Field("exports") != nil && m.Name != "" {
		names = append(names, m.Name)
	}
	for at := range tree.Upward(state.Dir) {
		names = append(names, model.InstalledIn(state.Files.At(at))...)
	}
	for _, builtin := range state.Rules.Builtins {
		if !strings.HasPrefix(builtin, "_") {
			names = append(names, "node:"+strings.TrimPrefix(builtin, "node:"))
		}
	}
	return names
}

// Private lists the "#" imports of the referrer's package that resolve.
func Private(installed packages.Finder, state *run.Run) []string {
	dir, m := installed.Scope(state.Dir)
	return expand(state, m.Field("imports").Keys(), dir)
}

// Subpaths lists the specifiers under a package's name that resolve.
func Subpaths(installed packages.Finder, state *run.Run, name string) []string {
	dir := installed.Named(state.Dir, name)
	m, err := manifest.In(dir)
	if dir == nil || err != nil {
		return nil
	}
	return expand(state, OfferedUnder(state, name, m), dir)
}

// expand replaces each pattern by the specifiers that reach files of the package, and drops whatever does not resolve.
func expand(start *run.Run, specifiers []string, pkg *tree.Node) []string {
	var expanded []string
	for _, specifier := range specifiers {
		for _, entry := range Instances(start, specifier, pkg) {
			expanded = append(expanded, entry.Specifier)
		}
	}
	return expanded
}

var filesIn = tree.NewFact(func(dir *tree.Node) []string {
	files, _ := dir.Files(nil) // A file that cannot be listed cannot be offered.
	return files
})

// Instance is a specifier with its answer.
type Instance struct {
	Specifier string
	trace.Result
}

// Instances resolves a specifier, or each specifier that a pattern stands for.
func Instances(start *run.Run, pattern string, pkg *tree.Node) []Instance {
	ask := func(specifier string, wildcard bool) Instance {
		state := start.Quiet()
		state.Specifier, state.Wildcard, state.Format = specifier, wildcard, false
		return Instance{Specifier: specifier, Result: dispatch.Answer(state)}
	}
	row := ask(pattern, true)
	before, _, isPattern := strings.Cut(row.Path, "*")
	switch {
	case row.Failure != nil || !isPattern && strings.Contains(pattern, "*"):
		return nil
	case !isPattern:
		return []Instance{row}
	case !tree.Within(pkg.Path(), before):
		pkg = start.Files.At(tree.Parent(before + "*"))
	}
	var entries []Instance
	for _, file := range filesIn.Of(pkg) {
		if star, ok := StarOf(row.Path, tree.Join(pkg.Path(), file)); ok {
			if entry := ask(strings.Replace(pattern, "*", star, 1), false); entry.Failure == nil {
				entries = append(entries, entry)
			}
		}
	}
	return entries
}

// StarOf finds the text that turns a target into a path when it replaces every * in it.
func StarOf(target, name string) (string, bool) {
	stars, first := strings.Count(target, "*"), strings.IndexByte(target, '*')
	spare := len(name) - (len(target) - stars)
	if stars == 0 || spare <= 0 || spare%stars != 0 {
		return "", false
	}
	star := name[first : first+spare/stars]
	return star, strings.HasPrefix(name, target[:first]) && strings.ReplaceAll(target, "*", star) == name
}

// OfferedUnder is Offered for a run, which may be nil.
func OfferedUnder(state *run.Run, name string, m *manifest.Manifest) []string {
	if state != nil && state.Rules.Historical {
		return proposal.Offered(state, name, m)
	}
	return Offered(name, m)
}

// Offered lists the specifiers that a package answers to under a name, with patterns as they are written.
func Offered(name string, m *manifest.Manifest) []string {
	exports := m.Field("exports")
	if exports.Kind() <= jsondoc.Number {
		return []string{name, name + "/*"}
	}
	var specifiers []string
	for _, key := range exports.Keys() {
		if key == "." || strings.HasPrefix(key, "./") && !strings.HasSuffix(key, "/") {
			specifiers = append(specifiers, name+key[1:])
		}
	}
	if len(specifiers) == 0 {
		return []string{name}
	}
	return specifiers
}
