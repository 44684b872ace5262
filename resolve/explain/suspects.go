package explain

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/internal/tools"
	"github.com/mapview-app/mapview/resolve/profile"
	"github.com/mapview-app/mapview/resolve/trace"
)

// suspect is an import that fits a message. It has no specifier if the file is a program's first, and fails itself.
type suspect struct {
	from string
	script.Request
	// compiler is set if the log is about what that makes of the file.
	compiler *tools.Tool
	// isCompiledUnseen is set if the log shows the file compiled, by nothing that the project configures.
	isCompiledUnseen bool
	// isOnlyLogged is set if the file does not have the import as the log has it.
	isOnlyLogged bool
}

// suspects looks in the file that the message names, then in the first file of its stack, and then ever wider.
func (e *explainer) suspects(c complaint.Complaint) []suspect {
	if c.IsEntry {
		return nil
	}
	if found := e.inSources(c); found != nil {
		return found
	}
	named, frame := e.inProject(c.From, (*tree.Node).IsFile), e.inProject(c.Frame, (*tree.Node).IsFile)
	if found := e.behindOutput(c, slices.Concat(named, frame)); found != nil {
		return found
	}
	if found := e.fitting(c, named); found != nil {
		return found
	}
	if found := e.inTwins(c, named); found != nil {
		return found
	}
	if found := e.inConfigurations(c, named); found != nil {
		return found
	}
	if found := e.inTemplates(c, named); found != nil {
		return found
	}
	// The specifier may be computed, or the file may have changed.
	if specifier := specifierOf(c); specifier != "" && len(named) == 1 {
		if e.leadsOutside(specifier, named[0]) || e.isMangled(c, named[0]) {
			return nil
		}
		return []suspect{{from: named[0], Request: script.Request{Specifier: specifier}, isOnlyLogged: true}}
	}
	if found := e.fitting(c, frame); found != nil {
		return found
	}
	isForeign := named == nil && path.Ext(c.From) != "" && !strings.Contains(c.From, "node_modules")
	if namesNothing(c) {
		return nil
	}
	if isForeign {
		return e.inBundle(c)
	}
	files := e.everyFile(c)
	if folders := e.inProject(c.Folder, (*tree.Node).IsDir); folders != nil {
		files = slices.DeleteFunc(files, func(file string) bool { return !tree.Within(folders[0], file) })
		if found := e.fitting(c, keep(files, func(file string) bool { return tree.Parent(file) == folders[0] })); found != nil {
			return found
		}
	}
	if found := e.fitting(c, files); found != nil {
		return found
	}
	name := packageOf(c)
	if found := e.fitting(c, e.inDependents(name)); found != nil {
		return found
	}
	if found := e.inTemplates(c, files); found != nil {
		return found
	}
	// The same import may lead to another file of the package here.
	if name != "" && specifierOf(c)+c.Manifest == "" {
		for _, place := range [][]string{slices.Concat(named, frame), files} {
			if found := e.fitting(complaint.Complaint{Tool: c.Tool, Package: name}, place); found != nil {
				return found
			}
		}
	}
	return e.fitting(c, e.mentioning(c))
}

// narrowed applies each of the log's clues that some import fits: the missing name, and that a compiler reads no package's scripts.
func (e *explainer) narrowed(c complaint.Complaint, all []suspect) []suspect {
	// An import that cannot take the name is not at fault, whatever its module lacks.
	if c.Code == "MISSING_EXPORT" && c.Name != "" && c.Name != "default" && len(all) > 1 {
		all = keep(all, func(s suspect) bool { return e.has(s.from, c.Name) })
	}
	for _, fits := range []func(suspect) bool{
		func(s suspect) bool { return c.Code == "MISSING_EXPORT" && s.takes(c.Name) },
		func(s suspect) bool {
			return c.Tool.Types && (script.IsTypeScript(s.from) || !tree.InNodeModules(s.from))
		},
	} {
		if slices.ContainsFunc(all, fits) {
			all = slices.DeleteFunc(all, func(s suspect) bool { return !fits(s) })
		}
	}
	return all
}

func (s suspect) takes(name string) bool {
	return slices.ContainsFunc(s.Names, func(b script.Binding) bool { return b.Name == name })
}

func manifestFolder(c complaint.Complaint) string {
	return strings.TrimSuffix(normal(c.Manifest), "/package.json")
}

func namesNothing(c complaint.Complaint) bool {
	return c.Specifier+c.Named+c.Package+c.Manifest+c.Target+c.Note+c.Name == ""
}

// inConfigurations finds the preset, plugin or loader that a message is about. named has the importer that it gives.
func (e *explainer) inConfigurations(c complaint.Complaint, named []string) (found []suspect) {
	asked := specifierOf(c)
	if asked == "" || c.Code != "" || c.Tool.Types && !c.IsConfigured || c.Tool.Lints {
		return nil
	}
	files := e.chooser().Programs().NamingFiles()
	if own := keep(named, func(file string) bool { return slices.Contains(files, file) }); own != nil {
		files = own
	} else if !c.IsConfigured && named != nil && !tree.InNodeModules(named[0]) {
		return nil
	}
	for _, file := range files {
		for _, name := range e.chooser().Finder().NamedIn(file) {
			meant := name.Package(name.Specifier)
			isPackage := meant != "" && meant == packageOf(c)
			if name.Kind == setup.Command || !isPackage && (name.Specifier != asked || meant != "" && !c.IsConfigured) {
				continue
			}
			// Words that any import may get are about such a name only if that fails.
			s := suspect{from: file, Request: name.Request}
			if c.IsConfigured || e.resolver.Resolve(e.queries(c, s)[0]).Failure != nil {
				found = append(found, s)
			}
		}
	}
	return found
}

// leadsOutside is true of a specifier that only the log has, if to follow it could mean to open a file that is not the project's.
func (e *explainer) leadsOutside(specifier, from string) bool {
	root, written := e.resolver.Project().Root, strings.ReplaceAll(specifier, `\`, "/")
	if run.IsRelative(written) && !tree.Within(root, path.Join(tree.Parent(from), written)) {
		return true
	}
	return slices.ContainsFunc([]trace.Mode{trace.Require, trace.Import}, func(mode trace.Mode) bool {
		found := e.resolver.Resolve(trace.Query{Specifier: specifier, From: from, Mode: mode, Profile: profile.Auto}).Path
		return found != "" && !tree.Within(root, found) && (!tree.InNodeModules(found) || strings.Contains(written, "..") || tree.IsAbs(root, specifier))
	})
}

// failingThemselves is for a file that nothing imports.
func (e *explainer) failingThemselves(c complaint.Complaint) (found []suspect) {
	if c.Code == "" {
		return nil
	}
	for _, file := range e.inProject(c.Target, (*tree.Node).IsFile) {
		s := suspect{from: file}
		for r := range modules.RequestsOf(e.resolver.Project().ModuleAt(file)) {
			if r.At.Line() == c.Line && s.Specifier == "" {
				s.Request = *r.Request
			}
		}
		found = append(found, s)
	}
	return found
}

// packageOf names the package that the import asks for, if the message shows one.
func packageOf(c complaint.Complaint) string {
	specifier := specifierOf(c)
	if file := normal(c.Target + c.Manifest + c.Named); specifier == "" && tree.InNodeModules(file) {
		specifier = file[strings.LastIndex(file, "/node_modules/")+len("/node_modules/"):]
	}
	if specifier == "" || run.IsRelative(specifier) {
		return ""
	}
	name, _ := manifest.SplitSpecifier(specifier)
	return name
}

// isPath tells a path from a specifier, which may be an alias such as "~/a".
func isPath(named string) bool { return isAbsolute(named) && strings.IndexAny(named, "~$") != 0 }

// mayEndPath is true of a name that may be what someone has left of a path, which is all that Node's import prints.
func mayEndPath(c complaint.Complaint) bool {
	return c.IsByImport && c.From != "" && strings.Contains(c.Named, "/") && !run.IsRelative(c.Named)
}

// isMangled is true of a name that no tool can have looked for, since it would have refused that with another error.
func (e *explainer) isMangled(c complaint.Complaint, from string) bool {
	if c.Named == "" {
		return false
	}
	failure := e.resolver.Resolve(e.queries(c, suspect{from: from, Request: script.Request{Specifier: c.Named}})[0]).Failure
	return failure != nil && failure.Cause == trace.InvalidSpecifier
}

// specifierOf is empty unless the message spells it out.
func specifierOf(c complaint.Complaint) string {
	switch {
	case c.Specifier != "":
		return c.Specifier
	case c.Package != "":
		return c.Package + strings.TrimPrefix(c.Subpath, ".")
	case isPath(c.Named):
		return ""
	}
	return c.Named
}

// everyFile lists the project's sources and style sheets, and the files in its dependencies that they load.
func (e *explainer) everyFile(c complaint.Complaint) []string {
	key := c.Tool.Name + c.Node + c.Platform
	if _, isKnown := e.loaded[key]; !isKnown {
		var entries []trace.Query
		files := e.sources
		// A folder with no package.json has only what its page loads.
		if page := e.page(c, ""); files == nil && page != "" {
			files = append(files, page)
			for r := range modules.RequestsOf(e.resolver.Project().ModuleAt(page)) {
				files = append(files, e.inProject("/"+r.Specifier, (*tree.Node).IsFile)...)
			}
		}
		for _, file := range files {
			entries = append(entries, e.queries(c, suspect{from: file})[0])
		}
		e.loaded[key] = e.loader.Importers(e.ctx, entries)
	}
	files := slices.Concat(e.sources, e.sheets, e.loaded[key])
	slices.Sort(files)
	return slices.Compact(files)
}

func (e *explainer) fitting(c complaint.Complaint, files []string) []suspect {
	return e.fittingUnder(nil, c, files)
}

func (e *explainer) fittingUnder(compiler *tools.Tool, c complaint.Complaint, files []string) (found []suspect) {
	for _, file := range files {
		var own []suspect
		for r := range modules.RequestsOf(e.resolver.Project().ModuleAt(file)) {
			s := suspect{from: file, Request: *r.Request, compiler: compiler}
			isRepeat := slices.ContainsFunc(own, func(other suspect) bool { return other.Specifier == r.Specifier && other.Kind == r.Kind })
			if !isRepeat && (c.Tool.Types || c.Tool.Lints || !r.TypeOnly) && e.fits(c, s) {
				own = append(own, s)
			}
		}
		// Several imports may ask for one name, and the line then tells them apart.
		if atLine := slices.IndexFunc(own, func(s suspect) bool { return s.At.Line() == c.Line }); atLine >= 0 && c.From != "" && compiler == nil {
			own = own[atLine : atLine+1]
		}
		found = append(found, own...)
	}
	return found
}

func (e *explainer) fits(c complaint.Complaint, s suspect) bool {
	name, subpath := manifest.SplitSpecifier(s.Specifier)
	switch {
	case c.Specifier != "":
		// Vite puts the file's path in place of the specifier when it bundles its configuration.
		return s.Specifier == c.Specifier || strings.Contains(c.Specifier, "node_modules/") && e.leadsTo(c, s, c.Specifier)
	case c.Note != "":
		return !run.IsRelative(s.Specifier) && hasNote(e.resolver.Trace(e.queries(c, s)[0]), c.Note)
	case c.Named != "" && !isPath(c.Named):
		return s.Specifier == c.Named || mayEndPath(c) && run.IsRelative(s.Specifier) && e.leadsTo(c, s, c.Named)
	case c.Named != "":
		return s.Specifier == c.Named || e.leadsTo(c, s, c.Named)
	case c.Package != "":
		return (name == c.Package || s.Specifier == c.Package) && (c.Subpath == "" || subpath == c.Subpath)
	case c.Manifest != "":
		dir := manifestFolder(c)
		if run.IsRelative(s.Specifier) || subpath != "."+strings.TrimPrefix(c.Subpath, ".") {
			return false
		}
		failure := e.resolver.Resolve(e.queries(c, s)[0]).Failure
		return strings.HasSuffix(dir, "/node_modules/"+name) || failure != nil && e.isSame(dir, failure.Package)
	case c.Target != "":
		return e.leadsTo(c, s, c.Target)
	case c.Name != "":
		return s.takes(c.Name)
	}
	return s.At.Line() == c.Line
}

var declarationSuffix = regexp.MustCompile(`(?:\.d)?\.[cm]?tsx?$`)

func (e *explainer) leadsTo(c complaint.Complaint, s suspect, printed string) bool {
	if run.IsRelative(s.Specifier) && e.isSame(printed, path.Join(tree.Parent(s.from), s.Specifier)) || strings.HasSuffix(normal(printed), "/node_modules/"+s.Specifier) {
		return true
	}
	result := e.resolver.Resolve(e.queries(c, s)[0])
	if s.compiler != nil && e.leadsToOutput(s, result, printed) {
		return true
	}
	// The compiler names a declaration without its extension.
	if c.Tool.Types && e.isSame(printed, declarationSuffix.ReplaceAllString(result.Path, "")) {
		return true
	}
	return e.isSame(printed, result.Path) || result.Failure != nil && e.isSame(printed, result.Failure.Path)
}
