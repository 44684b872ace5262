package record

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model"
	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/resolve/internal/jsregexp"
	"github.com/mapview-app/mapview/resolve/internal/setup"
)

// What a plugin does is in no setting. It shows only in the imports that still differ once the settings are right.

// mostInferred keeps a patch from becoming a list of answers.
const mostInferred = 12

// withPlugins adds the modules that plugins supplied or left out, and the aliases that explain where they led an import.
func (r *recording) withPlugins(custom model.CustomProfile, b *build, sofar answers) (_ model.CustomProfile, isChanged bool) {
	var inferred []model.CustomAlias
	add := func(list *[]string, pattern string) {
		if !setup.Covers(*list, pattern) {
			*list, isChanged = append(slices.Clip(*list), pattern), true
		}
	}
	for i, in := range r.imports {
		at := slices.Index(in.builds, b)
		specifier, _, _ := strings.Cut(in.request.Specifier, "?")
		if at < 0 || sofar.standings[i] != differs || !setup.IsBare(specifier) || strings.ContainsAny(specifier, "!*") || strings.Contains(specifier, "//") {
			continue
		}
		name, _ := manifest.SplitSpecifier(specifier)
		switch o := in.outcomes[at]; {
		case o.kind == isSupplied && r.isAllSupplied(b, name):
			add(&custom.Virtual, name)
		case o.kind == isSupplied:
			add(&custom.Virtual, specifier)
		case o.kind == isLeftOut && !b.runsUnbundled:
			add(&custom.Externals, name)
		case o.kind == isEmptied:
			inferred = append(inferred, model.CustomAlias{Pattern: exactly(specifier), Empty: true})
		case o.kind == isFile && sofar.results[i].Failure != nil:
			inferred = r.appendAlias(inferred, specifier, o.path)
		}
	}
	for _, a := range inferred {
		if isNew := !slices.Contains(custom.Fallback, a) && !slices.Contains(custom.Alias, a); isNew && len(custom.Fallback) < mostInferred+mostUnused {
			custom.Fallback, isChanged = append(slices.Clip(custom.Fallback), a), true
		}
	}
	return custom, isChanged
}

// isAllSupplied reports that a plugin answered every import that starts with a name.
func (r *recording) isAllSupplied(b *build, name string) bool {
	return !slices.ContainsFunc(b.links, func(l link) bool { return l.kind == isFile && setup.Covers([]string{name}, l.specifier) })
}

// appendAlias takes the part of a specifier that its file's path does not end in for an alias of the rest of that path.
func (r *recording) appendAlias(aliases []model.CustomAlias, specifier, file string) []model.CustomAlias {
	find, target := specifier, file
	withoutExtension := strings.TrimSuffix(file, path.Ext(file))
	for _, stem := range []string{file, withoutExtension, strings.TrimSuffix(withoutExtension, "/index")} {
		if strings.Contains(specifier, "/") && path.Base(stem) == path.Base(specifier) {
			for target = stem; strings.Contains(find, "/") && path.Base(find) == path.Base(target); {
				find, target = path.Dir(find), path.Dir(target)
			}
			break
		}
	}
	to, isPortable := r.portable(target)
	found := model.CustomAlias{Find: find, To: to}
	if target == file {
		found = model.CustomAlias{Pattern: exactly(specifier), To: to}
	}
	if !isPortable || slices.Contains(aliases, found) {
		return aliases
	}
	return append(aliases, found)
}

func exactly(specifier string) string { return "^" + jsregexp.Quote(specifier) + "$" }
