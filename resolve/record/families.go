package record

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

// foldFamilies replaces aliases that each name one file of a folder, as a framework makes for a theme, by one for the folder.
// That one is a fallback, since its prefix may be the scope of real packages too.
func (r *recording) foldFamilies(aliases []model.CustomAlias) (kept, families []model.CustomAlias) {
	familyOf, sizes := map[model.CustomAlias]model.CustomAlias{}, map[model.CustomAlias]int{}
	// A prefix can lead to one folder only.
	largest := map[string]model.CustomAlias{}
	for _, a := range aliases {
		if family, hasOne := r.familyOf(a); hasOne {
			familyOf[a] = family
			if sizes[family]++; sizes[family] > sizes[largest[family.Find]] {
				largest[family.Find] = family
			}
		}
	}
	canFold := func(a model.CustomAlias) bool {
		family := familyOf[a]
		return sizes[family] >= leastForPattern && largest[family.Find] == family
	}
	for _, a := range aliases {
		wouldShadow := func(other model.CustomAlias) bool {
			return other.Find != "" && !canFold(other) && setup.Covers([]string{other.Find}, a.Find)
		}
		switch {
		case !canFold(a) || slices.ContainsFunc(aliases, wouldShadow):
			kept = append(kept, a)
		case !slices.Contains(families, familyOf[a]):
			families = append(families, familyOf[a])
		}
	}
	return kept, families
}

// familyOf is the alias of a folder that leads where an alias of a file does. There is none if an installed package would answer first.
func (r *recording) familyOf(a model.CustomAlias) (family model.CustomAlias, hasOne bool) {
	name, _ := manifest.SplitSpecifier(a.Find)
	if a.Find == "" || !strings.HasPrefix(a.To, "./") || r.project.Files.At(r.project.Root).At("node_modules/"+name).IsDir() {
		return family, false
	}
	found := r.appendAlias(nil, a.Find, path.Join(r.project.Root, a.To))
	if len(found) == 0 || found[0].Find == "" {
		return family, false
	}
	return found[0], true
}
