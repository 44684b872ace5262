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
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// Unloadable is a package that an import map names, but that a browser cannot load.
type Unloadable struct {
	Package, Specifier, Reason string
}

// FindUnloadable finds the packages of a generated map whose entry point a browser cannot load as it is: because it is
// CommonJS, or because it imports one of Node's built-in modules, itself or through its package's other files.
func FindUnloadable(ctx context.Context, r *engine.Resolver, g *Generated) ([]Unloadable, error) {
	offers := slices.DeleteFunc(slices.Clone(g.offers), func(o *offer) bool { return o.users == 0 || o.files[o.name] == "" })
	reasons, err := parallel.MapUntil(ctx, offers, func(o *offer) string { return whyUnloadable(r, o.files[o.name]) })
	if err != nil {
		return nil, err
	}
	builtins := builtinsReached(ctx, r, offers, reasons, g.Query)
	var list []Unloadable
	for i, o := range offers {
		if names := slices.Sorted(maps.Keys(builtins[o])); len(names) > 0 {
			reasons[i] = "it imports Node's " + source.List(names, 4)
		}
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
func whyUnloadable(r *engine.Resolver, file string) string {
	switch ext := path.Ext(file); {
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
	return ""
}

// builtinsReached follows the static imports inside each package that has no other fault, a level at a time.
func builtinsReached(ctx context.Context, r *engine.Resolver, offers []*offer, faults []string, q trace.Query) map[*offer]map[string]bool {
	type visit struct {
		*offer
		file string
	}
	var level []visit
	seen := map[visit]bool{}
	for i, o := range offers {
		if faults[i] == "" {
			level = append(level, visit{o, o.files[o.name]})
		}
	}
	node, _ := profile.Named(profile.Default)
	reached := map[*offer]map[string]bool{}
	for len(level) > 0 && ctx.Err() == nil {
		modules := parallel.Map(level, func(v visit) *script.Module { return r.Project().ModuleAt(v.file) })
		var next []visit
		for i, m := range modules {
			for _, found := range m.Distinct() {
				q.Specifier, q.From = found.Specifier, level[i].file
				if found.Kind != script.Static || found.IsErased() || !node.IsBuiltin(q.Specifier) && !strings.ContainsAny(q.Specifier[:min(1, len(q.Specifier))], ".#") {
					continue
				}
				v := visit{level[i].offer, r.Resolve(q).Path}
				if v.file == "" && node.IsBuiltin(q.Specifier) {
					if reached[v.offer] == nil {
						reached[v.offer] = map[string]bool{}
					}
					reached[v.offer][strings.TrimPrefix(q.Specifier, "node:")] = true
				} else if script.IsSource(v.file) && !seen[v] {
					seen[v], next = true, append(next, v)
				}
			}
		}
		level = next
	}
	return reached
}
