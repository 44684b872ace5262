package browsermap

import (
	"cmp"
	"context"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/parallel"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/profile"
)

// Unloadable is a package that an import map names, but that a browser cannot load.
type Unloadable struct {
	Package, Specifier, Reason string
}

// FindUnloadable finds the packages of a generated map whose entry point a browser cannot load as it is: because it is
// CommonJS, or because it imports one of Node's built-in modules, itself or through its package's other files.
func FindUnloadable(ctx context.Context, r *engine.Resolver, g *Generated) ([]Unloadable, error) {
	offers := slices.DeleteFunc(slices.Clone(g.offers), func(o *offer) bool { return o.users == 0 || o.files[o.name] == "" })
	reasons, err := parallel.MapUntil(ctx, offers, func(o *offer) string { return g.whyUnloadable(r, o.files[o.name]) })
	if err != nil {
		return nil, err
	}
	var list []Unloadable
	for i, o := range offers {
		if reasons[i] != "" {
			list = append(list, Unloadable{Package: o.pkg.Label(), Specifier: o.name, Reason: reasons[i]})
		}
	}
	slices.SortFunc(list, func(a, b Unloadable) int {
		return cmp.Or(strings.Compare(a.Package, b.Package), strings.Compare(a.Specifier, b.Specifier))
	})
	return slices.Compact(list), ctx.Err()
}

// whyUnloadable goes by the file's syntax, since a browser reads no "type".
func (g *Generated) whyUnloadable(r *engine.Resolver, file string) string {
	switch ext := path.Ext(file); {
	case file == emptyModule:
		return ""
	case !tree.Within(r.Project().Root, file):
		return "it lies outside the project's root"
	case ext == ".json":
		return ""
	case ext != ".js" && ext != ".mjs" && ext != ".cjs":
		return "it is a " + ext + " file"
	}
	if syntax, err := script.SyntaxOf(r.Project().Files.At(file)); err == nil && syntax.Module == "" && path.Ext(file) != ".mjs" {
		return "it is CommonJS"
	}
	if names := g.builtinsReached(r, file); len(names) > 0 {
		return "it imports Node's " + source.List(names, 4)
	}
	return ""
}

// builtinsReached follows the static imports inside one package.
func (g *Generated) builtinsReached(r *engine.Resolver, entry string) []string {
	q := g.Query
	q.From = entry
	// The map was made with this query, so it is good.
	begun, _ := r.Begin(q)
	begun.Setup = g.swapping
	rules := r.Chooser().Graph().For(begun.Run)
	node, _ := profile.Named(profile.Default)
	reached, seen := map[string]bool{}, map[string]bool{entry: true}
	for queue := []string{entry}; len(queue) > 0; queue = queue[1:] {
		file := r.Project().Files.At(queue[0])
		for _, in := range modules.ImportsIn(file) {
			isInside := run.IsRelative(in.Specifier) || strings.HasPrefix(in.Specifier, "#")
			if in.Kind != script.Static || in.IsErased() || !isInside && !node.IsBuiltin(in.Specifier) {
				continue
			}
			switch to := fileOf(rules.Node(queue[0], script.ModuleOf(file)).Edge(in.Index, q.Mode)); {
			case to == "" && !isInside:
				reached[strings.TrimPrefix(in.Specifier, "node:")] = true
			case to != "" && to != emptyModule && !seen[to]:
				seen[to], queue = true, append(queue, to)
			}
		}
	}
	return slices.Sorted(maps.Keys(reached))
}
