package resolve

import (
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Importable lists candidates for completing the query's specifier, for the caller to rank: the entries of the folder
// that a path or an alias has reached, the subpaths of the package that it names, or else every name that the referrer can see.
// A candidate that ends in a slash is a folder.
func (r *Resolver) Importable(q trace.Query) []string {
	var state run.Run
	if err := r.start(&state, q); err != nil {
		return nil
	}
	if state.Rules.TakesMap() {
		return append(mapKeys(&state), r.entriesAt(state.Dir, q.Specifier)...)
	}
	if followReferrer(&state); state.Dir == "" {
		return nil
	}
	if run.IsRelative(q.Specifier) {
		return r.entriesAt(state.Dir, q.Specifier)
	}
	name, subpath := manifest.SplitSpecifier(q.Specifier)
	if aliased := r.entriesBehindAlias(&state); aliased != nil && r.packageNamed(state.Dir, name) == nil {
		return aliased
	}
	if strings.HasPrefix(q.Specifier, "#") {
		return r.privateSpecifiers(&state)
	}
	specifiers := r.subpaths(&state, name)
	if subpath == "." || len(specifiers) == 0 {
		specifiers = append(specifiers, r.visibleNames(&state)...)
	}
	slices.Sort(specifiers)
	return slices.Compact(specifiers)
}

func mapKeys(state *run.Run) []string {
	site, err := siteOf(state)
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

func (r *Resolver) entriesAt(dir, typed string) []string {
	if dir == "" || !run.IsRelative(typed) {
		return nil
	}
	prefix := typed[:strings.LastIndexByte(typed, '/')+1]
	if prefix == "" {
		prefix = typed + "/"
	}
	return entriesOf(r.project.Files.At(path.Join(dir, prefix)), prefix)
}

// entriesBehindAlias lists the folder that a configuration makes of the specifier up to its last slash.
func (r *Resolver) entriesBehindAlias(start *run.Run) []string {
	prefix := start.Specifier[:strings.LastIndexByte(start.Specifier, '/')+1]
	state := start.Quiet()
	state.Specifier, state.Wildcard, state.Format = prefix+"*", true, false
	dir, _, isFolder := strings.Cut(dispatch.Answer(state).Path, "/*")
	if prefix == "" || !isFolder || strings.HasPrefix(prefix, "#") && !state.Aliased {
		return nil
	}
	return entriesOf(r.project.Files.At(dir), prefix)
}

func entriesOf(folder *tree.Node, prefix string) (specifiers []string) {
	entries, _ := folder.Entries() // What cannot be listed is not offered.
	for _, entry := range entries {
		switch {
		case entry.Name == "node_modules", strings.HasPrefix(entry.Name, "."):
		case folder.At(entry.Name).IsDir():
			specifiers = append(specifiers, prefix+entry.Name+"/")
		default:
			specifiers = append(specifiers, prefix+entry.Name)
		}
	}
	return specifiers
}

// scopeOf is the nearest folder at or above dir with a manifest.
func (r *Resolver) scopeOf(dir string) (*tree.Node, *manifest.Manifest) {
	for at := range tree.Upward(dir) {
		if strings.HasSuffix(at, "/node_modules") {
			break
		}
		if m, _ := manifest.In(r.project.Files.At(at)); m != nil {
			return r.project.Files.At(at), m
		}
	}
	return nil, nil
}

func (r *Resolver) visibleNames(state *run.Run) []string {
	_, m := r.scopeOf(state.Dir)
	names := m.Field("imports").Keys()
	if m.Field("exports") != nil && m.Name != "" {
		names = append(names, m.Name)
	}
	for at := range tree.Upward(state.Dir) {
		names = append(names, model.InstalledIn(r.project.Files.At(at))...)
	}
	for _, builtin := range state.Rules.Builtins {
		if !strings.HasPrefix(builtin, "_") {
			names = append(names, "node:"+strings.TrimPrefix(builtin, "node:"))
		}
	}
	return names
}

func (r *Resolver) privateSpecifiers(state *run.Run) []string {
	dir, m := r.scopeOf(state.Dir)
	return expand(state, m.Field("imports").Keys(), dir)
}

// subpaths lists the specifiers under a package's name that resolve.
func (r *Resolver) subpaths(state *run.Run, name string) []string {
	dir := r.packageNamed(state.Dir, name)
	m, err := manifest.In(dir)
	if dir == nil || err != nil {
		return nil
	}
	return expand(state, offeredUnder(state, name, m), dir)
}

// packageNamed is the package that a name means from dir: the referrer's own, or the nearest installed one.
func (r *Resolver) packageNamed(dir, name string) *tree.Node {
	if scope, m := r.scopeOf(dir); m.Field("exports") != nil && m.Name == name {
		return scope
	}
	if holders := r.holders(dir, name); name != "" && len(holders) > 0 {
		return holders[0].copy
	}
	return nil
}

// expand replaces each pattern by the specifiers that reach files of the package, and drops whatever does not resolve.
func expand(start *run.Run, specifiers []string, pkg *tree.Node) []string {
	var expanded []string
	for _, specifier := range specifiers {
		for _, entry := range instances(start, specifier, pkg) {
			expanded = append(expanded, entry.Specifier)
		}
	}
	return expanded
}

var filesIn = tree.NewFact(func(dir *tree.Node) []string {
	files, _ := dir.Files(nil) // A file that cannot be listed cannot be offered.
	return files
})

// instances resolves a specifier, or each specifier that a pattern stands for.
func instances(start *run.Run, pattern string, pkg *tree.Node) []Entry {
	ask := func(specifier string, wildcard bool) Entry {
		state := start.Quiet()
		state.Specifier, state.Wildcard, state.Format = specifier, wildcard, false
		return Entry{Specifier: specifier, Result: dispatch.Answer(state)}
	}
	row := ask(pattern, true)
	before, _, isPattern := strings.Cut(row.Path, "*")
	switch {
	case row.Failure != nil || !isPattern && strings.Contains(pattern, "*"):
		return nil
	case !isPattern:
		return []Entry{row}
	case !tree.Within(pkg.Path(), before):
		pkg = start.Files.At(tree.Parent(before + "*"))
	}
	var entries []Entry
	for _, file := range filesIn.Of(pkg) {
		if star, ok := starOf(row.Path, tree.Join(pkg.Path(), file)); ok {
			if entry := ask(strings.Replace(pattern, "*", star, 1), false); entry.Failure == nil {
				entries = append(entries, entry)
			}
		}
	}
	return entries
}

// starOf finds the text that turns a target into a path when it replaces every * in it.
func starOf(target, name string) (string, bool) {
	stars, first := strings.Count(target, "*"), strings.IndexByte(target, '*')
	spare := len(name) - (len(target) - stars)
	if stars == 0 || spare <= 0 || spare%stars != 0 {
		return "", false
	}
	star := name[first : first+spare/stars]
	return star, strings.HasPrefix(name, target[:first]) && strings.ReplaceAll(target, "*", star) == name
}
