package explain

import (
	"path"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/manifest"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/run"
	"github.com/mapview-app/mapview/resolve/trace"
)

// suspect is an import that fits a message. It has no specifier if the file is a program's first, and fails itself.
type suspect struct {
	from string
	script.Request
}

// suspects looks in the file that the message names, then in the first file of its stack, and then in the whole module graph.
func (e *explainer) suspects(c complaint.Complaint) []suspect {
	named := e.inProject(c.From, (*tree.Node).IsFile)
	if found := e.fitting(c, named); found != nil {
		return found
	}
	// The specifier may be computed, or the file may have changed.
	if specifier := specifierOf(c); specifier != "" && len(named) == 1 {
		return []suspect{{named[0], script.Request{Specifier: specifier}}}
	}
	if found := e.fitting(c, e.inProject(c.Frame, (*tree.Node).IsFile)); found != nil {
		return found
	}
	if c.Specifier+c.Named+c.Package+c.Manifest+c.Target == "" || c.From != "" && named == nil && !strings.Contains(c.From, "node_modules") && path.Ext(c.From) != "" {
		return nil
	}
	files := e.everyFile(c)
	if folders := e.inProject(c.Folder, (*tree.Node).IsDir); folders != nil {
		files = slices.DeleteFunc(files, func(file string) bool { return !tree.Within(folders[0], file) })
	}
	if found := e.fitting(c, files); found != nil || c.Code == "" {
		return found
	}
	var first []suspect
	for _, file := range e.inProject(c.Target, (*tree.Node).IsFile) {
		s := suspect{from: file}
		for _, r := range e.resolver.Project().ModuleAt(file).Requests {
			if r.At.Line() == c.Line && s.Specifier == "" {
				s.Request = r
			}
		}
		first = append(first, s)
	}
	return first
}

// specifierOf is empty unless the message spells it out.
func specifierOf(c complaint.Complaint) string {
	switch {
	case c.Specifier != "":
		return c.Specifier
	case c.Package != "":
		return c.Package + strings.TrimPrefix(c.Subpath, ".")
	case isAbsolute(c.Named):
		return ""
	}
	return c.Named
}

// everyFile lists the project's sources, and the files in its dependencies that they load.
func (e *explainer) everyFile(c complaint.Complaint) []string {
	files := slices.Clone(e.sources)
	var entries []trace.Query
	for _, file := range e.sources {
		entries = append(entries, e.queries(c, suspect{from: file})[0])
	}
	key := c.Tool.Name + c.Node
	if _, isKnown := e.graphs[key]; !isKnown {
		e.graphs[key] = e.loader.Imports(e.ctx, entries)
	}
	for _, found := range e.graphs[key] {
		files = append(files, found.From)
	}
	slices.Sort(files)
	return slices.Compact(files)
}

func (e *explainer) fitting(c complaint.Complaint, files []string) (found []suspect) {
	for _, file := range files {
		var own []suspect
		for _, r := range e.resolver.Project().ModuleAt(file).Requests {
			s := suspect{file, r}
			isRepeat := slices.ContainsFunc(own, func(other suspect) bool { return other.Specifier == r.Specifier && other.Kind == r.Kind })
			if !isRepeat && (c.Tool.Types || !r.TypeOnly) && e.fits(c, s) {
				own = append(own, s)
			}
		}
		found = append(found, own...)
	}
	return found
}

func (e *explainer) fits(c complaint.Complaint, s suspect) bool {
	name, subpath := manifest.SplitSpecifier(s.Specifier)
	switch {
	case c.Specifier != "":
		return s.Specifier == c.Specifier
	case c.Named != "" && !isAbsolute(c.Named):
		return s.Specifier == c.Named || name == c.Named && !run.IsRelative(s.Specifier)
	case c.Named != "":
		return s.Specifier == c.Named || e.leadsTo(c, s, c.Named)
	case c.Package != "":
		return name == c.Package && (c.Subpath == "" || subpath == c.Subpath)
	case c.Manifest != "":
		dir := strings.TrimSuffix(normal(c.Manifest), "/package.json")
		if run.IsRelative(s.Specifier) || subpath != "."+strings.TrimPrefix(c.Subpath, ".") {
			return false
		}
		failure := e.resolver.Resolve(e.queries(c, s)[0]).Failure
		return strings.HasSuffix(dir, "/node_modules/"+name) || failure != nil && e.isSame(dir, failure.Package)
	case c.Target != "":
		return e.leadsTo(c, s, c.Target)
	case c.Name != "":
		return slices.ContainsFunc(s.Names, func(b script.Binding) bool { return b.Name == c.Name })
	}
	return s.At.Line() == c.Line
}

func (e *explainer) leadsTo(c complaint.Complaint, s suspect, printed string) bool {
	if run.IsRelative(s.Specifier) && e.isSame(printed, path.Join(tree.Parent(s.from), s.Specifier)) || strings.HasSuffix(normal(printed), "/node_modules/"+s.Specifier) {
		return true
	}
	result := e.resolver.Resolve(e.queries(c, s)[0])
	return e.isSame(printed, result.Path) || result.Failure != nil && e.isSame(printed, result.Failure.Path)
}
