package pnpm

import (
	"cmp"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/internal/lock"
	"github.com/mapview-app/mapview/model/internal/lock/yamldoc"
)

// sharing follows https://pnpm.io/settings#dependency-hoisting-settings.
func (r *reader) sharing(settings *yamldoc.Value) lock.Sharing {
	from10, isKnown := r.in.ManagerIsAtLeast("10.0.0")
	from11, _ := r.in.ManagerIsAtLeast("11.0.0")
	// A list has line breaks between its items.
	setting := func(inYAML, inNpmrc string) (value string, isSet bool) {
		if own := settings.Get(inYAML); own != nil {
			return cmp.Or(own.Str(), strings.Join(settings.Strings(inYAML), "\n")), true
		}
		value, isSet = r.in.Npmrc[inNpmrc]
		return value, isSet && !from11
	}
	is := func(inYAML, inNpmrc, wanted string) bool {
		value, isSet := setting(inYAML, inNpmrc)
		return isSet && value == wanted
	}
	switch {
	case is("nodeLinker", "node-linker", "hoisted"):
		return lock.Sharing{Nests: true, Reach: r.hoistedReach()}
	case is("nodeLinker", "node-linker", "pnp"):
		return lock.Sharing{}
	}
	private, hasPrivate := setting("hoistPattern", "hoist-pattern")
	public, hasPublic := setting("publicHoistPattern", "public-hoist-pattern")
	if is("hoist", "hoist", "false") {
		private = ""
	} else if !hasPrivate {
		private = "*"
	}
	// Up to version 9, pnpm shares the tools that look for their plugins from the root.
	publicReach := lock.Everyone
	switch {
	case is("shamefullyHoist", "shamefully-hoist", "true"):
		public = "*"
	case hasPublic, from10:
	case r.file.Version == "5.3":
		public = "*eslint* *prettier* *types*"
	case r.major == "9" && !isKnown:
		public, publicReach = "*eslint* *prettier*", lock.Unsure
	default:
		public = "*eslint* *prettier*"
	}
	sharesWorkspaces := is("hoistWorkspacePackages", "hoist-workspace-packages", "true") ||
		r.major == "9" && !is("hoistWorkspacePackages", "hoist-workspace-packages", "false")
	publicNames, privateNames := strings.Fields(public), strings.Fields(private)
	return lock.Sharing{Reach: func(name string, p *graph.Package) lock.Reach {
		switch {
		case lock.StaysInPlace(p) && !sharesWorkspaces:
		case lock.MatchesNames(publicNames, name):
			return publicReach
		case lock.MatchesNames(privateNames, name):
			return lock.Packages
		}
		return lock.Nobody
	}}
}

// hoistedReach is everyone's, but for the workspaces, which only the newer versions link at the root.
func (r *reader) hoistedReach() func(string, *graph.Package) lock.Reach {
	from11, isKnown := r.in.ManagerIsAtLeast("11.0.0")
	return func(_ string, p *graph.Package) lock.Reach {
		switch {
		case p.Source != graph.Workspace, from11:
			return lock.Everyone
		case isKnown, r.major != "9":
			return lock.Nobody
		}
		return lock.Unsure
	}
}
