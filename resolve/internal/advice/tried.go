package advice

import (
	"slices"

	"github.com/mapview-app/mapview/resolve/internal/engine"
	"github.com/mapview-app/mapview/resolve/internal/literal"
	"github.com/mapview-app/mapview/resolve/trace"
)

// TriedPatch makes a patch of some edits to one of the user's files. It is empty unless they mend the project.
func TriedPatch(r *engine.Resolver, made []literal.Edit, isMended func(*engine.Resolver) bool) string {
	if len(made) == 0 || slices.Contains(made, literal.Edit{}) || !isUsers(r.Project().Root, made[0].At.File) {
		return ""
	}
	file := made[0].At.File
	changed := literal.Apply(file.Text, made)
	passes := func(patched *engine.Resolver) (trace.Result, bool) { return trace.Result{}, isMended(patched) }
	if _, ok := try(r, file.Path, changed, passes); !ok {
		return ""
	}
	return patchFor(r.Project(), file, changed)
}
