package styles

import (
	"path"
	"slices"

	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The resolvers are those of https://github.com/vitejs/vite/blob/main/packages/vite/src/node/plugins/css.ts.

func (s *search) viteLookup(kind script.ImportKind) lookup {
	stage := "production"
	if slices.Contains(s.Rules.Conditions, "development") {
		stage = "development"
	}
	with := lookup{extensions: []string{".css"}, mainFields: []string{"style"}, conditions: []string{"style", stage}, mode: trace.Import}
	switch kind {
	case script.SassUse, script.SassImport:
		with.extensions, with.mainFields = []string{".scss", ".sass", ".css"}, []string{"sass", "style"}
		with.conditions = append([]string{"sass"}, with.conditions...)
	case script.LessImport:
		with.extensions, with.mainFields = []string{".less", ".css"}, []string{"less", "style", "main"}
		with.conditions = append([]string{"less"}, with.conditions...)
	case script.CSSURL:
		with.extensions, with.mainFields, with.conditions = nil, s.Rules.MainFields, s.Rules.Conditions
	default:
		with.mainFields = append(with.mainFields, "main")
	}
	return with
}

func (s *search) viteAttempts() []attempt {
	by := func(kind script.ImportKind) attempt { return noScripts(viteEntry(s.viteLookup(kind))) }
	switch s.Written {
	case script.SassUse, script.SassImport:
		if s.isPackageURL() {
			return []attempt{sassPackage}
		}
		return []attempt{onlySassSheets(viteSass), sassLoadPaths, quietly(s.unlessExact(sassAnywhere))}
	case script.LessImport:
		return []attempt{withBraces(by(s.Written)), lessOwn}
	case script.Composes:
		return []attempt{by(script.CSSImport), quietly(viteSass), quietly(by(script.LessImport))}
	case script.CSSImport:
		if s.HasTailwind {
			isCSS := func(file string) bool { return path.Ext(file) == ".css" }
			if node, _ := profile.Named(profile.Default); node.IsBuiltin(s.Specifier) {
				return []attempt{tailwindOwn}
			}
			return []attempt{only(isCSS, by(s.Written)), quietly(withBraces(tailwindOwn))}
		}
		return []attempt{publicFile, by(s.Written), quietly(inFolder(s.Styles.Dir))}
	}
	return []attempt{publicFile, through(s.name(), new(s.viteLookup(s.Written)))}
}

// tailwindOwn is the search that Tailwind makes where Vite's finds no style sheet.
func tailwindOwn(s *search) (run.Found, *trace.Failure) {
	return s.ask(s.name(), &lookup{
		extensions: []string{".css"}, mainFields: []string{"style"}, conditions: []string{"style"}, indexes: []string{"index"}, isPlain: true,
	})
}

// viteEntry takes no style sheet for the index file of a package whose manifest names no entry point.
func viteEntry(with lookup) attempt {
	return func(s *search) (run.Found, *trace.Failure) {
		found, failure := through(s.name(), &with)(s)
		m, dir := s.NearestManifest(tree.Parent(found.Path))
		isEntry := found.Path != "" && m != nil && m.Name == s.Specifier && dir == tree.Parent(found.Path)
		if !isEntry || slices.ContainsFunc(append(with.mainFields, "exports"), func(field string) bool { return m.Field(field) != nil }) {
			return found, failure
		}
		const text = "%s names no style sheet as its entry point, and %s tries no index file there"
		failure = s.Failure(loading).On(dir).Fail(trace.Refused, notFound, text, m.Name, s.Tool())
		failure.Package = dir
		return run.Found{}, failure
	}
}

// viteSass tries a partial and an index file only where the plain name has led nowhere, be that through an alias or "exports".
func viteSass(s *search) (run.Found, *trace.Failure) {
	with := s.viteLookup(script.SassUse)
	return s.preferringPath(s.name(), func(s *search, request string) (run.Found, *trace.Failure) {
		found, failure := s.ask(request, &with)
		if failure == nil || failure.Path == "" || s.Blocked() != nil {
			return found, failure
		}
		names := []string{partial(failure.Path)}
		for _, stem := range []string{partial(failure.Path), failure.Path + "/index", failure.Path + "/_index"} {
			for _, extension := range with.extensions {
				names = append(names, stem+extension)
			}
		}
		if found = s.firstFile(names...); found.IsZero() {
			return found, failure
		}
		return found, nil
	})
}
