package loader

import (
	"cmp"
	"path"
	"slices"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/dispatch"
	"github.com/mapview-app/mapview/resolve/internal/packages"
	"github.com/mapview-app/mapview/resolve/internal/tsconfig"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// The errors are those of resolveExternalModule in https://github.com/microsoft/TypeScript/blob/v5.9.3/src/compiler/checker.ts.

// askCompiler judges an import as tsc does, which must accept it before Node runs the output.
func (h *host) askCompiler(e *edge) *problem {
	q := trace.Query{Specifier: e.request.Specifier, From: e.from.path, Profile: profile.Auto, Written: e.request.Kind, TypeOnly: true}
	checker, state, err := h.loader.hostFor(q)
	if err != nil || checker == nil || checker.kind != typesHost {
		return nil
	}
	return checker.refuseInTypeScript(&edge{
		from: e.from, request: e.request, mode: state.Mode, result: checker.rules.Ask(q.Specifier, q.From, state.Mode),
	})
}

func (h *host) refuseInTypeScript(e *edge) *problem {
	r, file := e.request, e.result.Path
	config, _ := tsconfig.For(h.state.Files, e.from.path)
	// A plain require is no import to TypeScript in a .ts file, and a JavaScript file is not checked.
	if config == nil || file == "" || !e.from.isTypeScript() || r.Kind == script.Require {
		return nil
	}
	isTrue := func(option string) bool { return config.Option(option).Value().IsTrue() }
	isSet := func(option string) bool { return config.Option(option).Member != nil }
	version := ""
	if h.state.Setup != nil {
		version = h.state.Setup.Version
	}
	isBefore := func(release string) bool { return version != "" && graph.CompareVersions(version, release) < 0 }
	isStrict := isTrue("noImplicitAny") || !isSet("noImplicitAny") && (isTrue("strict") || !isSet("strict") && version != "" && !isBefore("6.0.0"))
	isUntyped := slices.Contains([]string{".js", ".jsx", ".mjs", ".cjs"}, path.Ext(file)) &&
		(!config.AllowsJS() || tree.InNodeModules(file) && !isSet("maxNodeModuleJsDepth"))
	switch module := config.Module(); {
	case isUntyped:
		isOnlyRun := r.Kind == script.Static && len(r.Names) == 0 && !r.At.IsZero() && !r.TypeOnly
		isChecked := isStrict && !isOnlyRun && !r.IsSilenced()
		if isChecked && !h.loader.engine.Chooser().IsDeclaredFor(r.Specifier, e.from.path) && !h.awaitsTypes(file) {
			return e.from.problem("TS7016", r.At, "%p has no types, and noImplicitAny is on; install its @types package, or add \"declare module\" for it", file)
		}
	case e.mode != trace.Require || r.TypeOnly || r.IsSilenced() || !h.isModuleToCompiler(e):
	case module == "node16" || module == "node18" || module == "nodenext" && isBefore("5.8.0"):
		return e.from.problem("TS1479", r.At, `%p is CommonJS and %p is an ES module, which "module": %q does not let it require; use import(), or "module": "node20"`, e.from.path, file, module)
	}
	return nil
}

func (h *host) isModuleToCompiler(e *edge) bool {
	asked := h.rules.Run(e.request.Specifier, e.from.path, e.mode)
	asked.Format = true
	return dispatch.Answer(asked).Format.IsModule()
}

// awaitsTypes is true of a file in a package whose "types" a build has yet to make.
func (h *host) awaitsTypes(file string) bool {
	dir, m := packages.In(h.loader.engine.Project()).Scope(tree.Parent(file))
	types := cmp.Or(m.Field("types").Str(), m.Field("typings").Str())
	if types == "" || dir.At(types) != nil {
		return false
	}
	return h.loader.engine.IsUnbuilt(&trace.Failure{Cause: trace.TargetMissing, Path: tree.FromOS(dir.Path(), types)})
}
