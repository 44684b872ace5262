// Package complete lists the candidates for completing a specifier.
package complete

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/specifiers"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Candidates lists candidates for completing the query's specifier, for the caller to rank: the entries of the folder
// that a path or an alias has reached, the subpaths of the package that it names, or else every name that the referrer can see.
// A candidate that ends in a slash is a folder.
func Candidates(r *engine.Resolver, q trace.Query) []string {
	var state run.Run
	if err := r.Start(&state, q); err != nil {
		return nil
	}
	if state.Rules.TakesMap() {
		return append(specifiers.InMap(&state), entriesAt(r, state.Dir, q.Specifier)...)
	}
	engine.FollowReferrer(&state)
	if state.Dir == "" {
		return nil
	}
	if run.IsRelative(q.Specifier) {
		return entriesAt(r, state.Dir, q.Specifier)
	}
	name, subpath := manifest.SplitSpecifier(q.Specifier)
	if aliased := entriesBehindAlias(r, &state); aliased != nil && r.Packages().Named(state.Dir, name) == nil {
		return aliased
	}
	if strings.HasPrefix(q.Specifier, "#") {
		return specifiers.Private(r.Packages(), &state)
	}
	names := specifiers.Subpaths(r.Packages(), &state, name)
	if subpath == "." || len(names) == 0 {
		names = append(names, specifiers.Visible(r.Packages(), &state)...)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func entriesAt(r *engine.Resolver, dir, typed string) []string {
	if dir == "" || !run.IsRelative(typed) {
		return nil
	}
	prefix := typed[:strings.LastIndexByte(typed, '/')+1]
	if prefix == "" {
		prefix = typed + "/"
	}
	return entriesOf(r.Project().Files.At(path.Join(dir, prefix)), prefix)
}

// entriesBehindAlias lists the folder that a configuration makes of the specifier up to its last slash.
func entriesBehindAlias(r *engine.Resolver, start *run.Run) []string {
	prefix := start.Specifier[:strings.LastIndexByte(start.Specifier, '/')+1]
	state := start.Quiet()
	state.Specifier, state.Wildcard, state.Format = prefix+"*", true, false
	dir, _, isFolder := strings.Cut(dispatch.Answer(state).Path, "/*")
	if prefix == "" || !isFolder || strings.HasPrefix(prefix, "#") && !state.Aliased {
		return nil
	}
	return entriesOf(r.Project().Files.At(dir), prefix)
}

func entriesOf(folder *tree.Node, prefix string) (names []string) {
	entries, _ := folder.Entries() // What cannot be listed is not offered.
	for _, entry := range entries {
		switch {
		case entry.Name == "node_modules", strings.HasPrefix(entry.Name, "."):
		case folder.At(entry.Name).IsDir():
			names = append(names, prefix+entry.Name+"/")
		default:
			names = append(names, prefix+entry.Name)
		}
	}
	return names
}
