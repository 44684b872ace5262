package explain

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mapview-app/mapview/model/graph"
	"github.com/mapview-app/mapview/model/script"
	"github.com/mapview-app/mapview/model/tree"
	"github.com/mapview-app/mapview/resolve/internal/complaint"
	"github.com/mapview-app/mapview/resolve/internal/modules"
	"github.com/mapview-app/mapview/resolve/internal/setup"
	"github.com/mapview-app/mapview/resolve/trace"
)

// These look for the import behind a message whose importer is not named, or is no file.

// inDependents lists the scripts of the packages that depend on one. It finds the importer in a tool that no source imports.
func (e *explainer) inDependents(name string) []string {
	if name == "" {
		return nil
	}
	return e.scriptsOf(func(p *graph.Package) bool { return p.Edge(name) != nil })
}

// mentioning lists the scripts of the project's direct dependencies that have a message's specifier, which they may not declare.
func (e *explainer) mentioning(c complaint.Complaint) []string {
	specifier := specifierOf(c)
	if specifier == "" || !setup.IsBare(specifier) {
		return nil
	}
	isDirect := func(p *graph.Package) bool {
		return slices.ContainsFunc(p.Dependents, func(edge *graph.Edge) bool { return edge.From.IsLocal() })
	}
	return keep(e.scriptsOf(isDirect), func(file string) bool { return e.has(file, specifier+`"`) || e.has(file, specifier+"'") })
}

// has is false of a file that cannot be read.
func (e *explainer) has(file, text string) bool {
	found, err := e.resolver.Project().Files.Text(file, script.MaxSize)
	return err == nil && strings.Contains(found.Text, text)
}

func (e *explainer) scriptsOf(isSearched func(*graph.Package) bool) (files []string) {
	const mostFiles = 20_000
	project := e.resolver.Project()
	if project.Locked {
		return nil
	}
	g, err := project.Layout()
	if err != nil {
		return nil
	}
	var folders []*tree.Node
	for _, p := range g.Packages {
		if !p.IsLocal() && tree.Within(project.Root, p.Dir) && isSearched(p) {
			folders = append(folders, project.Files.At(p.Dir))
		}
	}
	for ; len(folders) > 0 && len(files) < mostFiles; folders = folders[1:] {
		// What cannot be listed only narrows the search.
		entries, _ := folders[0].Entries()
		for _, entry := range entries {
			if entry.Kind == tree.Dir && entry.Name != "node_modules" {
				folders = append(folders, folders[0].At(entry.Name))
			} else if entry.Kind == tree.File && (strings.HasSuffix(entry.Name, "js") || script.IsTypeScript(entry.Name)) {
				files = append(files, tree.Join(folders[0].Path(), entry.Name))
			}
		}
	}
	return files
}

// templatesIn has the folder of each pattern in a file as an import, since a bundler resolves that first.
func (e *explainer) templatesIn(file string) (found []suspect) {
	for _, pattern := range e.resolver.Project().ModuleAt(file).Patterns {
		fixed, _, _ := strings.Cut(pattern.Globs[0], "*")
		if end := strings.LastIndexByte(fixed, '/'); end > 0 {
			folder := strings.ReplaceAll(fixed[:end], `\`, "")
			found = append(found, suspect{from: file, Request: script.Request{Specifier: folder, Kind: script.Dynamic, At: pattern.At}})
		}
	}
	return found
}

func (e *explainer) inTemplates(c complaint.Complaint, files []string) (found []suspect) {
	if c.Code != "" || c.Tool.Types || namesNothing(c) {
		return nil
	}
	for _, file := range files {
		found = append(found, slices.DeleteFunc(e.templatesIn(file), func(s suspect) bool { return !e.fits(c, s) })...)
	}
	return found
}

// packagesFailingSo is for a message that has lost its paths. It tries one import of each package, and then the variations of those.
func (e *explainer) packagesFailingSo(c complaint.Complaint) []Error {
	if c.Code == "" || !namesNothing(c) || c.From != "" || c.Tool.Types {
		return nil
	}
	var tried []Error
	isTried := map[string]bool{}
	for _, file := range e.sources {
		for r := range modules.RequestsOf(e.resolver.Project().ModuleAt(file)) {
			if !r.TypeOnly && setup.IsBare(r.Specifier) && !isTried[r.Specifier] && len(isTried) < mostJudged {
				isTried[r.Specifier] = true
				tried = append(tried, e.judge(c, suspect{from: file, Request: *r.Request}))
			}
		}
	}
	if found := e.quotedIn(c, slices.DeleteFunc(slices.Clone(tried), func(f Error) bool { return !f.Reproduced })); len(found) > 0 {
		return found
	}
	const mostVaried = 4 * mostSuspects
	tried = tried[:min(len(tried), mostVaried)]
	for i := range tried {
		tried[i] = e.infer(c, tried[i])
	}
	return e.quotedIn(c, slices.DeleteFunc(tried, func(f Error) bool { return !f.isInferred }))
}

// quotedIn keeps the errors whose failing file has the line that the log quotes, if any has.
func (e *explainer) quotedIn(c complaint.Complaint, all []Error) []Error {
	lacksLine := func(f Error) bool {
		return c.Quoted == "" || f.Load == nil || !slices.ContainsFunc(f.Load.Failures, func(p trace.LoadProblem) bool {
			return p.At.File != nil && strings.Contains(p.At.File.Text, c.Quoted)
		})
	}
	if quoted := slices.DeleteFunc(slices.Clone(all), lacksLine); len(quoted) > 0 {
		return quoted
	}
	return all
}

// inQuotedFile is for a message without a path. It takes an installed file that has the line which the log quotes, if only a few have.
func (e *explainer) inQuotedFile(c complaint.Complaint) []Error {
	const shortestLine, mostCopies = 20, 5
	if c.Code == "" || !namesNothing(c) || len(c.Quoted) < shortestLine {
		return nil
	}
	files := keep(e.scriptsOf(func(*graph.Package) bool { return true }), func(file string) bool {
		return !script.IsTypeScript(file) && e.has(file, c.Quoted)
	})
	if len(files) > mostCopies {
		return nil
	}
	var found []Error
	for _, file := range files {
		c.Target = file
		for _, judged := range e.judgeAll(c, e.failingThemselves(c)) {
			if !judged.Reproduced {
				judged = e.infer(c, judged)
			}
			found = append(found, judged)
		}
	}
	return keep(found, Error.isAccountedFor)
}

// fromRoot is for a package that code without a file imports, such as a plugin's virtual module. A tool looks for that from the project.
// fitting are the imports in files that fit the message, and do not fail.
func (e *explainer) fromRoot(c complaint.Complaint, fitting []Error) []Error {
	mayBeImporter := func(f Error) bool {
		return !tree.InNodeModules(f.Query.From) || c.From == "" || tree.InNodeModules(normal(c.From))
	}
	if slices.ContainsFunc(fitting, mayBeImporter) {
		return nil
	}
	specifier, root := specifierOf(c), e.resolver.Project().Root
	if specifier == "" && c.Manifest != "" {
		specifier = packageOf(c) + strings.TrimPrefix(c.Subpath, ".")
	}
	if c.Code != "" || c.Fix != "" || c.IsEntry || packageOf(c) == "" || !setup.IsBare(specifier) || e.leadsOutside(specifier, root+"/_") {
		return nil
	}
	if e.isMangled(c, root+"/_") {
		return nil
	}
	found := e.judge(c, suspect{from: tree.Join(root, "package.json"), Request: script.Request{Specifier: specifier}})
	if !found.Reproduced || found.Trace.Failure == nil || !hasKindOf(c, found.Trace.Failure) {
		return nil
	}
	asker := "a virtual module, generated code or a tool's setting"
	found.Reproduced, found.Cause = false, "it cannot be found from the project's own folder. No file of yours has that import, so "+
		cmp.Or(c.From, asker)+" seems to ask for it from there"
	return []Error{found}
}
