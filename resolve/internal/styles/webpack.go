package styles

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The resolvers are those that css-loader, sass-loader and less-loader ask webpack for.

func (s *search) webpackLookup() lookup {
	usual := s.Rules
	with := lookup{
		extensions: slices.Concat([]string{".css"}, usual.Extensions), indexes: []string{"index"},
		mainFields: slices.Concat([]string{"css", "style", "main"}, usual.MainFields), conditions: []string{"style"},
	}
	switch s.Written {
	case script.SassUse, script.SassImport:
		with.extensions, with.mainFields, with.indexes = sassExtensions, []string{"sass", "style", "main"}, []string{"_index", "index"}
		with.conditions = slices.Concat([]string{"sass", "style"}, usual.Conditions)
		if s.Written == script.SassImport {
			with.indexes = []string{"_index.import", "_index", "index.import", "index"}
		}
	case script.LessImport:
		with.extensions, with.mainFields = []string{".less", ".css"}, slices.Concat([]string{"less", "style", "main"}, usual.MainFields)
		with.conditions = slices.Concat([]string{"less", "style"}, usual.Conditions)
	case script.CSSURL:
		with.extensions, with.mainFields, with.conditions = usual.Extensions, usual.MainFields, usual.Conditions
	}
	return with
}

// withoutTilde drops the mark that webpack's loaders once needed for a package.
func withoutTilde(specifier string) string { return strings.TrimPrefix(specifier, "~") }

func (s *search) webpackAttempts() []attempt {
	with, name := s.webpackLookup(), s.name()
	asks := []attempt{through(name, &with)}
	if request := withoutTilde(name); request != name {
		if s.Written == script.LessImport {
			request = asFolder(name, request)
		}
		asks = []attempt{through(request, &with), quietly(through(name, &with))}
		if s.isAliased(name) {
			asks = []attempt{quietly(through(request, &with)), through(name, &with)}
		}
	}
	if s.Written != script.CSSURL {
		for i, ask := range asks {
			asks[i] = noScripts(ask)
		}
	}
	switch s.Written {
	case script.SassUse, script.SassImport:
		attempts := []attempt{sassBeside, s.ownPackageImporter(), sassLoader, sassLoadPaths}
		// Only the loader knows a "~", so no load path finds what that does not.
		if withoutTilde(s.Specifier) != s.Specifier {
			return attempts
		}
		return append(attempts, quietly(s.unlessExact(sassAnywhere)))
	case script.LessImport:
		return append([]attempt{lessOwn}, asks...)
	}
	if strings.HasPrefix(name, "/") {
		public := s.unlessExact(inFolder(tree.Join(s.workingFolder(), "public")))
		return []attempt{quietly(inFolder(s.workingFolder())), quietly(public), asks[0]}
	}
	return append(asks, quietly(inFolder(s.Includer)))
}

func (s *search) isPackageURL() bool { return strings.HasPrefix(s.Specifier, "pkg:") }

// ownPackageImporter comes before sass-loader's importer, which knows "pkg:" too.
func (s *search) ownPackageImporter() attempt {
	if s.HasPackageImporter {
		return sassPackage
	}
	return nothing
}

func nothing(*search) (run.Found, *trace.Failure) { return run.Found{}, nil }

// sassLoader spells the partial itself, and lets webpack add the extension.
func sassLoader(s *search) (run.Found, *trace.Failure) {
	with := s.webpackLookup()
	request := strings.TrimPrefix(withoutTilde(s.Specifier), "pkg:")
	keepsTilde := path.Ext(request) == ".css" && !s.isPackageURL() && s.IsExact
	if keepsTilde || s.isAliased(s.Specifier) && !s.isAliased(request) {
		request = s.Specifier
	}
	var spellings []string
	if ext := path.Ext(request); s.Written == script.SassImport {
		importOnly := strings.TrimSuffix(request, ext) + ".import" + ext
		spellings = []string{partial(importOnly), importOnly}
	}
	var attempts []attempt
	if !s.isPackageURL() && path.Ext(request) != ".css" {
		for _, spelling := range append(spellings, partial(request)) {
			attempts = append(attempts, quietly(onlySassSheets(through(spelling, &with))))
		}
	}
	request = asFolder(s.Specifier, request)
	attempts = append(attempts, onlySassSheets(through(request, &with)))
	// webpack passes over a field that names no style sheet.
	for i := range with.mainFields {
		later := with
		later.mainFields = with.mainFields[i+1:]
		attempts = append(attempts, quietly(onlySassSheets(through(request, &later))))
	}
	return s.firstOf(attempts...)
}

// asFolder ends a package's name in a slash if it was written with a tilde, as the loaders do. "exports" has nothing for that.
func asFolder(written, request string) string {
	if _, subpath := manifest.SplitSpecifier(request); subpath == "." && written == "~"+request && !strings.HasPrefix(request, "@/") {
		return request + "/"
	}
	return request
}

// unlessExact is for a place that some tools or some of their versions search.
func (s *search) unlessExact(try attempt) attempt {
	if s.IsExact {
		return nothing
	}
	return try
}

// sassAnywhere has the folders that Sass's old API adds, and the one that most tools do.
func sassAnywhere(s *search) (run.Found, *trace.Failure) {
	from := func(dir string) attempt {
		return func(s *search) (run.Found, *trace.Failure) {
			return s.sassFile(path.Join(dir, withoutTilde(s.Specifier)))
		}
	}
	attempts := []attempt{from(s.workingFolder())}
	for dir := range tree.Upward(s.Run.Dir) {
		attempts = append(attempts, from(tree.Join(dir, "node_modules")))
	}
	return s.firstOf(attempts...)
}
