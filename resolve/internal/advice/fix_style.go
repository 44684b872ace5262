package advice

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/source"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/spelling"
	"github.com/mapview-app/mapview/resolve/internal/styles"
	"github.com/mapview-app/mapview/resolve/internal/switches"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// fixStyle is for an import in a style sheet, and for an address. No other mode or Node would help there.
func (a *advisor) fixStyle(failure *trace.Failure) {
	plain := styles.InPackage(a.state.Specifier, a.state.Written)
	if a.name != "" {
		a.name, a.subpath = manifest.SplitSpecifier(plain)
	}
	switch {
	case failure.Subject == styles.Ambiguous:
		a.edit(source.Span{}, "Delete or rename one of the two files")
	case a.fixPackageMark(failure, plain), a.fixLoadPath(plain), a.fixPathFromRoot():
	case failure.Cause == trace.NoSuchPackage:
		a.fixPackage(failure)
	case a.fixMisspeltPath(failure), a.offerSheetsOfPackage(failure, plain):
	case failure.Cause == trace.NotExported, failure.Cause == trace.Excluded:
		a.fixSubpath(failure)
	case failure.Cause == trace.Refused:
		a.edit(source.Span{}, "Name a style sheet inside the package")
	}
	if len(a.t.Fixes) == 0 {
		a.suggestEdit(failure)
	}
}

// TakesTilde is true of a tool that takes a "~" in a style sheet for the mark of a package. The setup may be nil.
func TakesTilde(rules *profile.Profile, under *setup.Setup) bool {
	return rules.Traits.Tool == switches.Webpack || under.StyleRules().TakesTilde
}

// fixPackageMark is for a "~" or a "pkg:" that the tool does not know.
func (a *advisor) fixPackageMark(failure *trace.Failure, plain string) bool {
	mark := strings.TrimSuffix(a.state.Specifier, plain)
	if mark == "~" && TakesTilde(a.state.Rules, a.state.Setup) {
		return false
	}
	isOffered := mark != "" && a.offerSpecifier(plain, `without the "`+mark+`"`)
	if isOffered && mark == "~" {
		a.diagnose(`Only webpack's loaders take a "~" for the mark of a package; %s does not`, a.state.Tool())
	}
	if failure.Subject != styles.PackageURL {
		return isOffered
	}
	if a.state.Setup.StyleRules().Pipeline == setup.SassAlone {
		a.edit(a.state.Setup.StyleRules().Sass.At, "Add --pkg-importer=node to the command")
	} else {
		a.edit(source.Span{}, "Add new NodePackageImporter() to the importers in the options for Sass")
	}
	return true
}

// fixLoadPath is for Sass's own command, which does not look in node_modules.
func (a *advisor) fixLoadPath(plain string) bool {
	installed := a.Packages().Named(a.state.Dir, a.name)
	if a.name == "" || installed == nil || a.state.Setup.StyleRules().Pipeline != setup.SassAlone {
		return false
	}
	modules := strings.TrimSuffix(installed.Path(), "/"+a.name)
	if !a.offerSpecifier(joinSpecifier(tree.Rel(a.state.Dir, modules), plain), "a path into the package") {
		return false
	}
	a.diagnose("Sass does not look in node_modules unless that is a load path")
	if plain == a.state.Specifier {
		a.edit(source.Span{}, "Add --load-path=%s to the command", tree.Rel(a.state.Setup.StyleRules().Dir, modules))
	}
	return true
}

// fixPathFromRoot is for a path that starts where Sass's own command runs, which is no load path.
func (a *advisor) fixPathFromRoot() bool {
	rules := a.state.Setup.StyleRules()
	if a.name == "" || rules.Pipeline != setup.SassAlone {
		return false
	}
	_, result := a.ask(func(q *trace.Query) { q.Specifier = joinSpecifier("./"+tree.Rel(a.state.Dir, rules.Dir), q.Specifier) })
	if result.Path != "" {
		a.diagnose("The path starts at the folder in which Sass runs, and that is no load path")
		a.edit(rules.Sass.At, "Add --load-path=. to the command")
	}
	return result.Path != ""
}

// offerSheetsOfPackage has those of the name that was asked for, or those nearest the top for a package that names no style sheet.
func (a *advisor) offerSheetsOfPackage(failure *trace.Failure, plain string) bool {
	installed := a.Packages().Named(a.state.Dir, a.name)
	if a.name == "" || installed == nil || !a.state.Written.IsStyle() || a.state.Written == script.TailwindPlugin {
		return false
	}
	// What cannot be listed is not offered.
	sheets, _ := installed.Files(func(name string, isDir bool) bool { return !isDir && !a.mayBeMeant(name, plain) })
	slices.SortStableFunc(sheets, func(x, y string) int { return strings.Count(x, "/") - strings.Count(y, "/") })
	mark := strings.TrimSuffix(a.state.Specifier, plain)
	for _, sheet := range sheets[:min(len(sheets), mostTries)] {
		if len(a.t.Fixes) < 2 && !a.offerSpecifier(mark+path.Join(a.name, sheet), "a file that the package does have") {
			a.offerExportedSheet(installed.At(sheet), mark)
		}
	}
	return len(a.t.Fixes) > 0 && failure.Cause != trace.NotExported
}

// offerExportedSheet is for a style sheet that "exports" has under another subpath.
func (a *advisor) offerExportedSheet(sheet *tree.Node, mark string) {
	for _, specifier := range a.specifiersFor(sheet, a.name) {
		_, result := a.ask(func(q *trace.Query) { q.Specifier = mark + specifier })
		if result.Path == sheet.Path() && a.offerSpecifier(mark+specifier, `under which "exports" has that file`) {
			return
		}
	}
}

func (a *advisor) mayBeMeant(file, request string) bool {
	stemOf := func(name string) string { return strings.TrimPrefix(spelling.Stem(name), "_") }
	if a.subpath == "." {
		return path.Ext(file) == ".css" || path.Ext(file) == path.Ext(a.state.From)
	}
	return stemOf(file) == stemOf(request) && (script.IsStyleSheet(file) || path.Ext(file) == path.Ext(request))
}
