package advice

import (
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/specifiers"
	"github.com/mapview-app/mapview/resolve/trace"
)

// fixName is for a string in a configuration, which its tool may lengthen into a package's name.
func (a *advisor) fixName(failure *trace.Failure) {
	switch {
	case a.state.Written == setup.Command:
		a.edit(a.importLine(), "Use a command that the installed version has, or install the package that has this one")
	case failure.Cause == trace.Refused:
		a.edit(a.importLine(), "Replace this name by one that %s takes here", a.state.Tool())
	case failure.Cause == trace.NoSuchPackage:
		a.fixNamedPackage(failure)
	case failure.Cause == trace.NotExported, failure.Cause == trace.Excluded:
		a.name, a.subpath = manifest.SplitSpecifier(a.state.Specifier)
		a.fixSubpath(failure)
	default:
		a.fixPath(failure)
	}
	if len(a.t.Fixes) == 0 {
		a.suggestEdit(failure)
	}
}

func (a *advisor) fixNamedPackage(failure *trace.Failure) {
	named, _ := a.Chooser().Finder().NamedAs(a.state.From, a.state.Specifier, a.state.Written)
	a.name, a.subpath = named.Package(a.state.Specifier), "."
	if a.name == "" || a.fixDeclared() {
		return
	}
	for _, near := range source.Nearest(a.name, specifiers.Visible(a.Packages(), a.state)) {
		if slices.ContainsFunc(shortForms(a.state.Specifier, a.name, near), func(short string) bool { return a.offerSpecifier(short, "") }) {
			a.diagnose("There is no package %s, but there is %s: this looks like a typo", a.name, near)
			return
		}
	}
	if !a.fixInvisible() {
		a.diagnose("%s is neither declared nor installed", a.name)
		a.suggestAdding(failure.Span, "Add it, or remove the name:")
	}
}

// shortForms spell another package as a configuration has spelt one, and then in full.
func shortForms(written, full, other string) []string {
	for start := range len(full) {
		isWordStart := start == 0 || strings.ContainsRune("-/", rune(full[start-1]))
		if short, hasPrefix := strings.CutPrefix(other, full[:start]); isWordStart && hasPrefix && strings.Contains(written, full[start:]) {
			return []string{strings.Replace(written, full[start:], short, 1), other}
		}
	}
	return []string{other}
}
